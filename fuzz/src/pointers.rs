//! Gives each pointer of a call just the memory that GL may touch through it, with a page that
//! cannot be touched right after it or right before.

use std::ops::Range;

use crate::call::Call;
use crate::catalog::{Parameter, Passed, Type};
use crate::gl::*;
use crate::guarded::{Guarded, fill};
use crate::images::{self, Modes, Span, pixel_bits, type_bytes};
use crate::library::integer;
use crate::restraint::{MOST_ITEMS, walks_every_pixel};
use crate::vertices::array_bytes;

const SLOT_BYTES: usize = 4 << 20;
/// For the answer to a query, whose length we do not know.
const ANSWER_ITEMS: usize = 32;
const UNWRITTEN: u8 = 0x5a;

pub struct Memory {
    /// For each pointer of a call in turn.
    slots: Vec<Guarded>,
    /// Zeros, for the spans that are too long for a slot.
    vast: Guarded,
    /// These two outlast the calls that are given them.
    pub vertices: Guarded,
    pub feedback: Guarded,
    /// What the call in hand may write.
    outputs: Vec<Range<usize>>,
    used_slots: usize,
    has_used_vast: bool,
}

impl Memory {
    pub fn new() -> Self {
        let mut vertices = Guarded::new(64 << 10);
        fill(vertices.end(64 << 10, true), 3);
        fill(vertices.end(512, false), 2);
        Self {
            slots: (0..6).map(|_| Guarded::new(SLOT_BYTES)).collect(),
            vast: Guarded::new(16 << 30),
            vertices,
            feedback: Guarded::new(4 * MOST_ITEMS),
            outputs: Vec::new(),
            used_slots: 0,
            has_used_vast: false,
        }
    }

    /// Takes back the memory of the last call.
    pub fn reset(&mut self) {
        self.outputs.clear();
        self.used_slots = 0;
        if std::mem::take(&mut self.has_used_vast) {
            self.vast.clear();
        }
    }

    pub fn outputs(&self) -> impl Iterator<Item = &[u8]> {
        // SAFETY: each is a part of a slot.
        let bytes =
            |it: &Range<usize>| unsafe { std::slice::from_raw_parts(it.start as _, it.len()) };
        self.outputs.iter().map(bytes)
    }

    pub fn has_been_written(&self) -> bool {
        self.outputs().any(|bytes| bytes.chunks(256).any(|it| *it != [UNWRITTEN; 256][..it.len()]))
    }

    /// The pointer for an argument; none if the call must not be made. Indices stay below
    /// `vertices`.
    pub fn pointer(&mut self, call: &Call, index: usize, vertices: usize) -> Option<usize> {
        let (parameter, numbers) = (&call.function.parameters[index], &call.arguments[index]);
        let Some(seed) = numbers.first().map(|it| *it as i64 as usize) else { return Some(0) };
        let name = parameter.name;
        let is_image = matches!(name, "pixels" | "row" | "column" | "bitmap" | "pattern")
            || call.is(&["Compressed", "PixelMap"]);
        Some(match name {
            "sync" | "user_data" => seed,
            "pointer" if parameter.passed == Passed::ToRead => self.array(call, seed)?,
            "buffer" => self.feedback.end(4 * call.count("size"), false).as_ptr() as usize,
            "indices" => self.indices(call, parameter, numbers, vertices)?,
            _ if is_image => self.image(call, parameter, seed)?,
            "data" | "lists" => self.untyped(0..untyped_bytes(call), parameter.passed, seed),
            "message" | "label" if call.get("length") < Some(0) && !call.is(&["Get"]) => self
                .items(
                    Type::Integer(1, false),
                    &[&[65.0; 5000][..seed % 5000], &[0.0]].concat(),
                    seed % 5000 + 1,
                ),
            _ => match (parameter.passed, length(call, parameter)) {
                (Passed::ToRead, len) if len <= MOST_ITEMS => {
                    self.items(parameter.of, numbers, len)
                }
                (passed, len) => self.untyped(0..len * parameter.of.bytes(), passed, 0),
            },
        })
    }

    fn slot(&mut self, len: usize, is_first: bool) -> &mut [u8] {
        self.used_slots += 1;
        self.slots[self.used_slots - 1].end(len, is_first)
    }

    fn items(&mut self, of: Type, numbers: &[f64], len: usize) -> usize {
        let bytes = self.slot(len * of.bytes(), false);
        for (item, number) in bytes.chunks_mut(of.bytes()).zip(numbers.iter().cycle()) {
            item.copy_from_slice(&of.bits(*number).to_le_bytes()[..of.bytes()]);
        }
        bytes.as_ptr() as usize
    }

    /// Null if the span is too long even for the vast memory.
    fn untyped(&mut self, span: Span, passed: Passed, seed: usize) -> usize {
        if span.end > self.vast.len {
            return 0;
        }
        if span.len() > SLOT_BYTES {
            self.has_used_vast = true;
            return self.vast.addresses().end - span.end;
        }
        let bytes = self.slot(span.len(), seed % 5 == 4);
        let start = bytes.as_ptr() as usize;
        if passed == Passed::ToRead {
            fill(bytes, seed as u64);
        } else {
            bytes.fill(UNWRITTEN);
            self.outputs.push(start..start + span.len());
        }
        start - span.start
    }

    fn image(&mut self, call: &Call, parameter: &Parameter, seed: usize) -> Option<usize> {
        let modes = Modes::current(parameter.passed == Passed::ToWrite)?;
        if modes.buffer != 0 {
            return Some(seed);
        }
        let mut span = images::span_of(call, parameter.name, &modes);
        let own_room = call.get(&format!("{}_room", parameter.name));
        if let Some(room) = own_room.or(call.get("room")).map(|it| it.max(0) as usize) {
            span = if room < span.end { 0..room } else { span };
        }
        let is_slow = span.len() > SLOT_BYTES && walks_every_pixel(call);
        Some(if is_slow { 0 } else { self.untyped(span, parameter.passed, seed) })
    }

    fn array(&mut self, call: &Call, seed: usize) -> Option<usize> {
        if integer(ARRAY_BUFFER_BINDING)? != 0 {
            return Some(seed);
        }
        let bytes = array_bytes(call, [1, 8, 24, 24, 300, 2000][seed % 6]);
        Some(self.vertices.end(bytes.min(self.vertices.len), false).as_ptr() as usize)
    }

    fn indices(
        &mut self,
        call: &Call,
        parameter: &Parameter,
        numbers: &[f64],
        vertices: usize,
    ) -> Option<usize> {
        let mut pointers = numbers.to_vec();
        if integer(ELEMENT_ARRAY_BUFFER_BINDING)? == 0 {
            let bytes = type_bytes(call.token("kind")).max(1);
            let counts = &call.arguments[call.position("count").or(call.position("counts"))?];
            let most = counts.iter().fold(0.0, |most, it| it.max(most)) as usize;
            let within = |it: &f64| (*it as i64 as u32 as usize % vertices) as f64;
            let indices: Vec<_> = numbers.iter().map(within).collect();
            let end = self.items(Type::Integer(bytes, false), &indices, most) + most * bytes;
            pointers =
                counts.iter().map(|it| (end - it.max(0.0) as usize * bytes) as f64).collect();
        }
        Some(match parameter.of {
            Type::Address => self.items(Type::Address, &pointers, call.count("runs")),
            _ => pointers[0] as i64 as usize,
        })
    }
}

/// Bounds the arguments that say how long an array is.
pub fn limit_lengths(call: &mut Call) {
    let has_arrays = call.function.parameters.iter().any(|it| it.passed != Passed::ByValue);
    if has_arrays && !call.is(&["Pointer"]) {
        call.limit("count", MOST_ITEMS);
        call.limit("runs", 64);
        call.limit("counts", MOST_ITEMS / 16);
        call.limit("length", MOST_ITEMS);
    }
    if call.is(&["SelectBuffer", "FeedbackBuffer"]) {
        call.limit("size", MOST_ITEMS);
    }
    if call.get("bytes") == Some(0) {
        call.set("bytes", images::compressed_bytes(call).unwrap_or(0));
    }
}

fn untyped_bytes(call: &Call) -> usize {
    match call.token("kind") {
        kind if call.is(&["Clear"]) => pixel_bits(call.token("format"), kind).div_ceil(8),
        // GL_2_BYTES to GL_4_BYTES.
        kind @ 0x1407..=0x1409 => call.count("count") * (kind as usize - 0x1405),
        kind if call.is(&["CallLists"]) => call.count("count") * type_bytes(kind),
        _ => call.count("size"),
    }
}

/// The items of a typed array.
fn length(call: &Call, parameter: &Parameter) -> usize {
    let has = |name| call.position(name).is_some();
    match parameter.name {
        "entries" => 16,
        "equation" => 4,
        "points" => map_length(call),
        "length" | "pointer" => 1,
        "message" | "label" if !has("room") => call.count("length"),
        "label" | "texts" => call.count("room"),
        _ if has("runs") => call.count("runs"),
        _ if has("count") => call.count("count"),
        _ if has("query") && has("target") && has("room") => {
            call.count("room") / parameter.of.bytes()
        }
        _ if has("query") && has("target") => 4 * 30 * 30,
        _ if has("room") => call.count("room"),
        _ if parameter.passed == Passed::ToWrite => ANSWER_ITEMS,
        _ if has("pname") => parameter_length(call.token("pname")),
        _ if call.is(&["Clear"]) && call.token("buffer") == COLOR => 4,
        _ if call.is(&["Rect"]) => 2,
        _ => call.function.name.chars().find_map(|it| it.to_digit(10)).unwrap_or(1) as usize,
    }
}

fn map_length(call: &Call) -> usize {
    let kind = call.token("target") as usize % 32;
    let components = [4, 1, 3, 1, 2, 3, 4, 3, 4].get(kind.wrapping_sub(16)).unwrap_or(&0);
    let along = |order, stride| call.count(order).saturating_sub(1).min(64) * call.count(stride);
    along("uorder", "ustride") + along("vorder", "vstride") + components
}

fn parameter_length(pname: u32) -> usize {
    match pname {
        AMBIENT | DIFFUSE | SPECULAR | EMISSION | AMBIENT_AND_DIFFUSE | POSITION => 4,
        LIGHT_MODEL_AMBIENT | OBJECT_PLANE | EYE_PLANE | FOG_COLOR | TEXTURE_ENV_COLOR => 4,
        TEXTURE_BORDER_COLOR | TEXTURE_SWIZZLE_RGBA | CONVOLUTION_BORDER_COLOR => 4,
        COLOR_TABLE_SCALE | COLOR_TABLE_BIAS => 4,
        CONVOLUTION_FILTER_SCALE | CONVOLUTION_FILTER_BIAS => 4,
        SPOT_DIRECTION | COLOR_INDEXES | POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    }
}
