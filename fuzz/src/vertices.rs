//! How many vertices the enabled arrays of client memory have. A draw must keep below that.

use std::ops::Range;

use crate::call::Call;
use crate::gl::*;
use crate::images::type_bytes;
use crate::library::{gl, integer};

/// For each array: its capability, the queries of its pointer, buffer, stride, type and size, and
/// its size if that is fixed.
#[rustfmt::skip]
const ARRAYS: [[u32; 7]; 8] = [
    [VERTEX_ARRAY, VERTEX_ARRAY_POINTER, VERTEX_ARRAY_BUFFER_BINDING,
        VERTEX_ARRAY_STRIDE, VERTEX_ARRAY_TYPE, VERTEX_ARRAY_SIZE, 0],
    [NORMAL_ARRAY, NORMAL_ARRAY_POINTER, NORMAL_ARRAY_BUFFER_BINDING,
        NORMAL_ARRAY_STRIDE, NORMAL_ARRAY_TYPE, 0, 3],
    [COLOR_ARRAY, COLOR_ARRAY_POINTER, COLOR_ARRAY_BUFFER_BINDING,
        COLOR_ARRAY_STRIDE, COLOR_ARRAY_TYPE, COLOR_ARRAY_SIZE, 0],
    [SECONDARY_COLOR_ARRAY, SECONDARY_COLOR_ARRAY_POINTER, SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
        SECONDARY_COLOR_ARRAY_STRIDE, SECONDARY_COLOR_ARRAY_TYPE, SECONDARY_COLOR_ARRAY_SIZE, 0],
    [FOG_COORD_ARRAY, FOG_COORD_ARRAY_POINTER, FOG_COORD_ARRAY_BUFFER_BINDING,
        FOG_COORD_ARRAY_STRIDE, FOG_COORD_ARRAY_TYPE, 0, 1],
    [INDEX_ARRAY, INDEX_ARRAY_POINTER, INDEX_ARRAY_BUFFER_BINDING,
        INDEX_ARRAY_STRIDE, INDEX_ARRAY_TYPE, 0, 1],
    [EDGE_FLAG_ARRAY, EDGE_FLAG_ARRAY_POINTER, EDGE_FLAG_ARRAY_BUFFER_BINDING,
        EDGE_FLAG_ARRAY_STRIDE, 0, 0, 1],
    [TEXTURE_COORD_ARRAY, TEXTURE_COORD_ARRAY_POINTER, TEXTURE_COORD_ARRAY_BUFFER_BINDING,
        TEXTURE_COORD_ARRAY_STRIDE, TEXTURE_COORD_ARRAY_TYPE, TEXTURE_COORD_ARRAY_SIZE, 0],
];

/// Stands for no limit: every enabled array is in a buffer, which the library must not overrun.
pub const ANY_NUMBER: usize = usize::MAX;

/// The arrays lie in `memory`. None if the context cannot be asked.
pub fn available(memory: &Range<usize>) -> Option<usize> {
    let active = integer(CLIENT_ACTIVE_TEXTURE)?;
    let in_unit = |unit| {
        gl!(glClientActiveTexture(TEXTURE0 + unit));
        in_array(&ARRAYS[7], memory)
    };
    let others = ARRAYS[..7].iter().map(|array| in_array(array, memory));
    let least = others.chain((0..8).map(in_unit)).min();
    gl!(glClientActiveTexture(active));
    least
}

fn in_array(array: &[u32; 7], memory: &Range<usize>) -> usize {
    let [capability, pointer, buffer, stride, kind, size, fixed_size] = *array;
    let ask = |pname, otherwise| if pname == 0 { otherwise } else { integer(pname).unwrap() };
    if ask(capability, 0) == 0 || ask(buffer, 0) != 0 {
        return ANY_NUMBER;
    }
    let mut address = 0usize;
    gl!(glGetPointerv(pointer, &raw mut address));
    let bytes = element_bytes(ask(size, fixed_size), ask(kind, UNSIGNED_BYTE));
    let stride = Some(ask(stride, 0) as usize).filter(|it| *it > 0).unwrap_or(bytes);
    let room = memory.end.checked_sub(address + bytes).filter(|_| memory.contains(&address));
    room.map_or(0, |room| room / stride + 1)
}

fn element_bytes(size: u32, kind: u32) -> usize {
    size.min(4) as usize * type_bytes(kind)
}

/// The bytes that `count` vertices of the array that a call describes take.
pub fn array_bytes(call: &Call, count: usize) -> usize {
    let size = call.get("size").unwrap_or(if call.is(&["Normal"]) { 3 } else { 1 }) as u32;
    let bytes = match call.get("kind") {
        Some(kind) => element_bytes(size, kind as u32),
        None if call.is(&["Interleaved"]) => 60,
        None => 1,
    };
    (count - 1) * Some(call.count("stride")).filter(|it| *it > 0).unwrap_or(bytes) + bytes
}

/// Keeps a draw within the `available` vertices; false if it must not be made at all.
pub fn confine(call: &mut Call, available: usize) -> bool {
    if available == ANY_NUMBER {
        return true;
    }
    if call.is(&["Elements"]) {
        let bases = ["base", "bases"].into_iter().filter_map(|name| call.position(name));
        let has_base = bases.flat_map(|index| &call.arguments[index]).any(|base| *base != 0.0);
        // The indices in a buffer could be any.
        return available > 0 && !has_base && integer(ELEMENT_ARRAY_BUFFER_BINDING) == Some(0);
    }
    call.limit("index", available.saturating_sub(1));
    for (first, count) in [("first", "count"), ("firsts", "counts")] {
        call.limit(first, available / 2);
        let Some(index) = call.position(first) else { continue };
        let greatest = call.arguments[index].iter().fold(0.0, |most, it| it.max(most));
        call.limit(count, available - greatest as usize);
    }
    available > 0
}
