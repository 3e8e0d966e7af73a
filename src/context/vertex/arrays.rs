//! Describing vertex arrays (section 10.3).

use std::array::from_fn;
use std::ffi::c_void;
use std::ops::RangeInclusive;

use crate::buffer::Buffer;
use crate::context::Context;
use crate::error::{Result, ensure, error, non_negative, one_of};
use crate::gl::{self, *};
use crate::object::{Handle, name_of};
use crate::raster::TEXTURE_UNITS;
use crate::raster::vertex::{Attribute, Encoding};
use crate::values::Values;

/// A pointer that the program gave for an array or for indices: an address, or an offset.
#[derive(Clone, Copy, Default)]
pub struct Address(pub(super) usize);

impl Address {
    /// # Safety
    /// Unless it is an offset into a buffer, what any draw reads through it must be readable then.
    pub unsafe fn new(pointer: *const c_void) -> Self {
        Self(pointer.expose_provenance())
    }

    pub(super) fn pointer(self) -> *const u8 {
        std::ptr::with_exposed_provenance(self.0)
    }
}

/// In the order of `Attribute`.
#[derive(Clone, Copy, PartialEq)]
pub enum ArrayKind {
    Vertex,
    Normal,
    Color,
    SecondaryColor,
    FogCoordinate,
    Index,
    EdgeFlag,
    TextureCoordinates,
}

struct Rules {
    sizes: RangeInclusive<GLint>,
    types: &'static [GLenum],
    /// Its capability, and the queries of its size, type, stride, buffer, count and pointer; 0 for
    /// none.
    names: [GLenum; 7],
}

const ANY_TYPE: &[GLenum] =
    &[BYTE, SHORT, INT, HALF_FLOAT, FLOAT, DOUBLE, UNSIGNED_BYTE, UNSIGNED_SHORT, UNSIGNED_INT];
const SIGNED_TYPES: &[GLenum] = ANY_TYPE.split_at(6).0;
const COORDINATE_TYPES: &[GLenum] = SIGNED_TYPES.split_at(1).1;

#[rustfmt::skip]
static RULES: [Rules; 8] = [
    Rules { sizes: 2..=4, types: COORDINATE_TYPES, names: [
        VERTEX_ARRAY, VERTEX_ARRAY_SIZE, VERTEX_ARRAY_TYPE, VERTEX_ARRAY_STRIDE,
        VERTEX_ARRAY_BUFFER_BINDING, VERTEX_ARRAY_COUNT_EXT, VERTEX_ARRAY_POINTER] },
    Rules { sizes: 3..=3, types: SIGNED_TYPES, names: [
        NORMAL_ARRAY, 0, NORMAL_ARRAY_TYPE, NORMAL_ARRAY_STRIDE,
        NORMAL_ARRAY_BUFFER_BINDING, NORMAL_ARRAY_COUNT_EXT, NORMAL_ARRAY_POINTER] },
    Rules { sizes: 3..=4, types: ANY_TYPE, names: [
        COLOR_ARRAY, COLOR_ARRAY_SIZE, COLOR_ARRAY_TYPE, COLOR_ARRAY_STRIDE,
        COLOR_ARRAY_BUFFER_BINDING, COLOR_ARRAY_COUNT_EXT, COLOR_ARRAY_POINTER] },
    Rules { sizes: 3..=3, types: ANY_TYPE, names: [
        SECONDARY_COLOR_ARRAY, SECONDARY_COLOR_ARRAY_SIZE, SECONDARY_COLOR_ARRAY_TYPE,
        SECONDARY_COLOR_ARRAY_STRIDE, SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
        0, SECONDARY_COLOR_ARRAY_POINTER] },
    Rules { sizes: 1..=1, types: &[HALF_FLOAT, FLOAT, DOUBLE], names: [
        FOG_COORD_ARRAY, 0, FOG_COORD_ARRAY_TYPE, FOG_COORD_ARRAY_STRIDE,
        FOG_COORD_ARRAY_BUFFER_BINDING, 0, FOG_COORD_ARRAY_POINTER] },
    Rules { sizes: 1..=1, types: &[UNSIGNED_BYTE, SHORT, INT, FLOAT, DOUBLE], names: [
        INDEX_ARRAY, 0, INDEX_ARRAY_TYPE, INDEX_ARRAY_STRIDE,
        INDEX_ARRAY_BUFFER_BINDING, INDEX_ARRAY_COUNT_EXT, INDEX_ARRAY_POINTER] },
    Rules { sizes: 1..=1, types: &[UNSIGNED_BYTE], names: [
        EDGE_FLAG_ARRAY, 0, 0, EDGE_FLAG_ARRAY_STRIDE,
        EDGE_FLAG_ARRAY_BUFFER_BINDING, EDGE_FLAG_ARRAY_COUNT_EXT, EDGE_FLAG_ARRAY_POINTER] },
    Rules { sizes: 1..=4, types: COORDINATE_TYPES, names: [
        TEXTURE_COORD_ARRAY, TEXTURE_COORD_ARRAY_SIZE, TEXTURE_COORD_ARRAY_TYPE,
        TEXTURE_COORD_ARRAY_STRIDE, TEXTURE_COORD_ARRAY_BUFFER_BINDING,
        TEXTURE_COORD_ARRAY_COUNT_EXT, TEXTURE_COORD_ARRAY_POINTER] },
];

/// From `GL_V2F` on, the sizes of the texture coordinates, the colour, the normal and the vertex.
/// A colour of size 1 stands for four bytes.
#[rustfmt::skip]
const INTERLEAVED: [[u8; 4]; 14] = [
    [0, 0, 0, 2], [0, 0, 0, 3], [0, 1, 0, 2], [0, 1, 0, 3], [0, 3, 0, 3], [0, 0, 3, 3], [0, 4, 3, 3],
    [2, 0, 0, 3], [4, 0, 0, 4], [2, 1, 0, 3], [2, 3, 0, 3], [2, 0, 3, 3], [2, 4, 3, 3], [4, 4, 3, 4],
];

#[derive(Clone)]
pub(super) struct Array {
    pub is_enabled: bool,
    pub encoding: Encoding,
    pub stride: usize,
    /// The hint of `GL_EXT_vertex_array`, which is only kept.
    count: GLsizei,
    pub address: Address,
    pub buffer: Option<Handle<Buffer>>,
}

/// By `Attribute`.
#[derive(Clone)]
pub(super) struct Arrays(pub [Array; Attribute::FIRST_MATERIAL]);

impl Default for Arrays {
    fn default() -> Self {
        Self(from_fn(|index| {
            let Rules { sizes, types, .. } = &RULES[index.min(RULES.len() - 1)];
            let encoding = Encoding {
                kind: if types.contains(&FLOAT) { FLOAT } else { types[0] },
                components: *sizes.end() as usize,
                is_bgra: false,
                is_normalised: false,
            };
            Array {
                is_enabled: false,
                encoding,
                stride: 0,
                count: 0,
                address: Address(0),
                buffer: None,
            }
        }))
    }
}

impl Context {
    /// The array that a row of `RULES` stands for.
    fn array_index(&self, row: usize) -> usize {
        let is_per_unit = row == ArrayKind::TextureCoordinates as usize;
        row + if is_per_unit { self.vertex.client.active_unit } else { 0 }
    }

    /// The array that a name belongs to, and the name's place in its rules.
    fn array_named(&self, name: GLenum) -> Option<(usize, usize)> {
        let is_candidate = (VERTEX_ARRAY..=FOG_COORD_ARRAY_BUFFER_BINDING).contains(&name);
        let mut rows = RULES.iter().enumerate().take_while(|_| is_candidate && self.flavor.legacy);
        rows.find_map(|(row, rules)| {
            Some((self.array_index(row), rules.names.iter().position(|it| *it == name)?))
        })
    }

    pub fn set_array(
        &mut self,
        array: ArrayKind,
        size: GLint,
        kind: GLenum,
        [stride, count]: [GLsizei; 2],
        address: Address,
    ) -> Result {
        use ArrayKind::*;
        self.require_legacy()?;
        let Rules { sizes, types, .. } = &RULES[array as usize];
        let is_color = matches!(array, Color | SecondaryColor);
        let is_bgra = is_color && size == BGRA as GLint;
        let stride = non_negative("stride", stride)?;
        non_negative("count", count)?;
        one_of("type", kind, types)?;
        ensure!(is_bgra || sizes.contains(&size), INVALID_VALUE, "size {size} is not in {sizes:?}");
        ensure!(
            !is_bgra || kind == UNSIGNED_BYTE,
            INVALID_OPERATION,
            "size GL_BGRA needs the type GL_UNSIGNED_BYTE"
        );
        let buffer = self.buffers.array().clone();
        ensure!(
            buffer.is_some() || address.0 == 0 || self.vertex.client.takes_client_memory(),
            INVALID_OPERATION,
            "a vertex array object is bound, so the array must be in a buffer"
        );
        let components = if is_bgra { 4 } else { size as usize };
        let is_normalised = is_color || array == Normal;
        let encoding = Encoding { kind, components, is_bgra, is_normalised };
        let index = self.array_index(array as usize);
        let array = &mut self.vertex.client.arrays.0[index];
        *array = Array { is_enabled: array.is_enabled, encoding, stride, count, address, buffer };
        Ok(())
    }

    pub fn set_interleaved(&mut self, format: GLenum, stride: GLsizei, start: Address) -> Result {
        use ArrayKind::*;
        non_negative("stride", stride)?;
        let sizes = INTERLEAVED.get(format.wrapping_sub(V2F) as usize).ok_or_else(|| {
            error!(INVALID_ENUM, "format {} is not an interleaved format", Named(format))
        })?;
        let stride = if stride == 0 { 4 * GLsizei::from(sizes.iter().sum::<u8>()) } else { stride };
        let (mut address, mut enabled) = (start, [false; RULES.len()]);
        for (array, &size) in [TextureCoordinates, Color, Normal, Vertex].into_iter().zip(sizes) {
            let (components, kind) = if size == 1 { (4, UNSIGNED_BYTE) } else { (size, FLOAT) };
            if size > 0 {
                self.set_array(array, components.into(), kind, [stride, 0], address)?;
            }
            enabled[array as usize] = size > 0;
            address.0 = address.0.wrapping_add(4 * usize::from(size));
        }
        RULES.iter().zip(enabled).try_for_each(|(rules, on)| self.enable_array(rules.names[0], on))
    }

    pub fn enable_array(&mut self, capability: GLenum, on: bool) -> Result {
        self.require_legacy()?;
        let Some((index, 0)) = self.array_named(capability) else {
            return Err(error!(INVALID_ENUM, "{} is not a vertex array", Named(capability)));
        };
        self.vertex.client.arrays.0[index].is_enabled = on;
        Ok(())
    }

    pub fn array_is_enabled(&self, capability: GLenum) -> Option<bool> {
        let (index, _) = self.array_named(capability).filter(|it| it.1 == 0)?;
        Some(self.vertex.client.arrays.0[index].is_enabled)
    }

    pub fn set_client_active_unit(&mut self, texture: GLenum) -> Result {
        self.require_legacy()?;
        self.vertex.client.active_unit = Self::coordinate_set(texture)?;
        Ok(())
    }

    /// The unit that `GL_TEXTUREi` names, if it has coordinates.
    #[inline]
    pub fn coordinate_set(texture: GLenum) -> Result<usize> {
        let unit = texture.wrapping_sub(TEXTURE0) as usize;
        ensure!(
            unit < TEXTURE_UNITS,
            INVALID_ENUM,
            "{} is not one of the {TEXTURE_UNITS} units that have coordinates",
            Named(texture)
        );
        Ok(unit)
    }

    pub(super) fn array_state(&self, pname: GLenum) -> Option<Values> {
        let client = &self.vertex.client;
        match pname {
            CLIENT_ACTIVE_TEXTURE => return Some((TEXTURE0 + client.active_unit as GLenum).into()),
            ARRAY_ELEMENT_LOCK_FIRST_EXT => return Some(client.locked[0].into()),
            ARRAY_ELEMENT_LOCK_COUNT_EXT => return Some(client.locked[1].into()),
            _ => {}
        }
        let (index, name) = self.array_named(pname)?;
        let Array { encoding, stride, count, buffer, .. } = &client.arrays.0[index];
        let size = if encoding.is_bgra { gl::BGRA } else { encoding.components as GLenum };
        let answers = [size, encoding.kind, *stride as GLenum, name_of(buffer), *count as GLenum];
        answers.get(name.checked_sub(1)?).map(|answer| (*answer).into())
    }

    /// The answer to `glGetPointerv`.
    pub fn vertex_pointer(&self, pname: GLenum) -> Option<*mut c_void> {
        match self.array_named(pname) {
            Some((index, 6)) => Some(self.vertex.client.arrays.0[index].address.pointer() as _),
            _ => self.vertex.render.pointer(pname).filter(|_| self.flavor.legacy),
        }
    }
}
