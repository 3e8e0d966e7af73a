//! Which bytes of the program's memory an image covers, worked out from the specification and not
//! from the library's code.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

use crate::call::Call;
use crate::catalog::ENUMS;
use crate::gl::*;
use crate::library::{gl, integer, query};

/// Counted from the pointer. It saturates.
pub type Span = Range<usize>;

/// The pixel store modes of one direction.
pub struct Modes {
    pub buffer: u32,
    /// The row length and the image height.
    pub lengths: [usize; 2],
    pub skip: [usize; 3],
    pub alignment: usize,
    /// Along how many axes the others apply to compressed blocks.
    pub block_axes: usize,
}

impl Modes {
    /// None between `glBegin` and `glEnd`.
    pub fn current(packs: bool) -> Option<Self> {
        let get = |pack, unpack| Some(integer(if packs { pack } else { unpack })? as usize);
        let block = |step| {
            get(PACK_COMPRESSED_BLOCK_WIDTH + step, UNPACK_COMPRESSED_BLOCK_WIDTH + step) != Some(0)
        };
        Some(Self {
            buffer: get(PIXEL_PACK_BUFFER_BINDING, PIXEL_UNPACK_BUFFER_BINDING)? as u32,
            lengths: [
                get(PACK_ROW_LENGTH, UNPACK_ROW_LENGTH)?,
                get(PACK_IMAGE_HEIGHT, UNPACK_IMAGE_HEIGHT)?,
            ],
            skip: [
                get(PACK_SKIP_PIXELS, UNPACK_SKIP_PIXELS)?,
                get(PACK_SKIP_ROWS, UNPACK_SKIP_ROWS)?,
                get(PACK_SKIP_IMAGES, UNPACK_SKIP_IMAGES)?,
            ],
            alignment: get(PACK_ALIGNMENT, UNPACK_ALIGNMENT)?,
            block_axes: (0..3).take_while(|step| block(3) && block(*step)).count(),
        })
    }

    pub fn span(&self, bits: usize, size: [usize; 3], is_volume: bool) -> Span {
        if size.contains(&0) || bits == 0 {
            return 0..0;
        }
        let [width, height, depth] = size.map(|side| side as u128);
        let [x, y, z] = self.skip.map(|skip| skip as u128);
        let length =
            |axis: usize, own| Some(self.lengths[axis] as u128).filter(|it| *it > 0).unwrap_or(own);
        let bits = bits as u128;
        let row = (length(0, width) * bits).div_ceil(8).next_multiple_of(self.alignment as u128);
        let image = if is_volume { row * length(1, height) } else { 0 };
        let start = z * image + y * row + x * bits / 8;
        let end =
            (z + depth - 1) * image + (y + height - 1) * row + ((x + width) * bits).div_ceil(8);
        let saturate = |bytes| usize::try_from(bytes).unwrap_or(usize::MAX);
        saturate(start)..saturate(end)
    }

    fn block_span(&self, format: u32, size: [usize; 3], is_volume: bool) -> Span {
        let Some((sides, bytes)) = block_of(format) else { return 0..0 };
        let counted = |axis: usize, mode: usize| match axis < self.block_axes {
            true => mode.div_ceil(sides[axis]),
            false => 0,
        };
        let in_blocks = Self {
            lengths: [0, 1].map(|axis| counted(axis, self.lengths[axis])),
            skip: [0, 1, 2].map(|axis| counted(axis, self.skip[axis])),
            alignment: 1,
            ..*self
        };
        in_blocks.span(8 * bytes, [0, 1, 2].map(|axis| size[axis].div_ceil(sides[axis])), is_volume)
    }
}

/// The sides and the bytes of a compressed format's block. The first call needs a compatibility
/// context.
pub fn block_of(format: u32) -> Option<([usize; 3], usize)> {
    static BLOCKS: LazyLock<HashMap<u32, ([usize; 3], usize)>> = LazyLock::new(|| {
        let describe = |format: u32| {
            let ask = |pname| {
                let answer = query!(glGetInternalformativ(TEXTURE_2D, format, pname, 1));
                answer.filter(|it| *it > 0).map(|it| it as usize)
            };
            let sides =
                [ask(TEXTURE_COMPRESSED_BLOCK_WIDTH)?, ask(TEXTURE_COMPRESSED_BLOCK_HEIGHT)?, 1];
            Some((format, (sides, ask(TEXTURE_COMPRESSED_BLOCK_SIZE)?)))
        };
        ENUMS.values().filter_map(|it| describe(it.0)).collect()
    });
    BLOCKS.get(&format).copied()
}

/// The `imageSize` that a compressed call should give.
pub fn compressed_bytes(call: &Call) -> Option<usize> {
    let (sides, bytes) = block_of(call.token("format"))?;
    let mut blocks = call.size().into_iter().zip(sides).map(|(size, side)| size.div_ceil(side));
    blocks.try_fold(bytes, usize::checked_mul).filter(|it| *it <= i32::MAX as usize)
}

pub fn type_bytes(kind: u32) -> usize {
    match kind {
        BYTE | UNSIGNED_BYTE => 1,
        SHORT | UNSIGNED_SHORT | HALF_FLOAT => 2,
        INT | UNSIGNED_INT | FLOAT => 4,
        DOUBLE => 8,
        _ => 0,
    }
}

/// Zero if the pair has no meaning.
pub fn pixel_bits(format: u32, kind: u32) -> usize {
    let components = match format {
        COLOR_INDEX..=ALPHA | LUMINANCE | RED_INTEGER..=ALPHA_INTEGER | LUMINANCE_INTEGER_EXT => 1,
        RG | RG_INTEGER | LUMINANCE_ALPHA | LUMINANCE_ALPHA_INTEGER_EXT => 2,
        RGB | BGR | RGB_INTEGER | BGR_INTEGER => 3,
        RGBA | BGRA | ABGR_EXT | RGBA_INTEGER | BGRA_INTEGER => 4,
        _ => 0,
    };
    match kind {
        BITMAP => 1,
        UNSIGNED_BYTE_3_3_2 | UNSIGNED_BYTE_2_3_3_REV => 8,
        UNSIGNED_SHORT_4_4_4_4 | UNSIGNED_SHORT_5_5_5_1 => 16,
        UNSIGNED_SHORT_5_6_5..=UNSIGNED_SHORT_1_5_5_5_REV => 16,
        UNSIGNED_INT_8_8_8_8 | UNSIGNED_INT_8_8_8_8_REV => 32,
        UNSIGNED_INT_10_10_10_2 | UNSIGNED_INT_2_10_10_10_REV => 32,
        UNSIGNED_INT_24_8 | UNSIGNED_INT_10F_11F_11F_REV | UNSIGNED_INT_5_9_9_9_REV => 32,
        FLOAT_32_UNSIGNED_INT_24_8_REV => 64,
        DOUBLE => 0,
        _ => 8 * components * type_bytes(kind),
    }
}

/// The span behind the pointer `name` of a call that moves an image.
pub fn span_of(call: &Call, name: &str, modes: &Modes) -> Span {
    let (target, reads_texture) = (call.token("target"), call.is(&["Get"]) && call.is(&["Tex"]));
    let (mut size, mut is_volume) = (call.size(), call.position("depth").is_some());
    let mut format = call.token("format");
    let ask = |answer: Option<u32>| answer.unwrap_or(0) as usize;
    let filter = |pname| ask(query!(glGetConvolutionParameteriv(target, pname)));
    if reads_texture {
        let level = Level::of(call);
        (size, is_volume) = (if is_volume { size } else { level.size }, level.is_volume);
        format = if call.is(&["Compressed"]) { level.internal } else { format };
    } else if call.is(&["PixelMap"]) {
        let len = match call.is(&["Get"]) {
            true => ask(integer(
                call.token("map").wrapping_add(PIXEL_MAP_I_TO_I_SIZE - PIXEL_MAP_I_TO_I),
            )),
            false => call.count("size"),
        };
        return 0..len * if call.is(&["usv"]) { 2 } else { 4 };
    } else if call.is(&["Stipple"]) {
        size = [32, 32, 1];
    } else if call.is(&["SubTable"]) {
        size[0] = call.count("count");
    } else if call.is(&["Minmax"]) {
        size[0] = 2;
    } else if call.is(&["Histogram"]) {
        size[0] = ask(query!(glGetHistogramParameteriv(target, HISTOGRAM_WIDTH)));
    } else if call.is(&["Get"]) && call.is(&["ColorTable"]) {
        size[0] = ask(query!(glGetColorTableParameteriv(target, COLOR_TABLE_WIDTH)));
    } else if call.is(&["Get"]) {
        let height = if target == CONVOLUTION_1D { 1 } else { filter(CONVOLUTION_HEIGHT) };
        size = [filter(CONVOLUTION_WIDTH), height, 1];
    }
    let size = match name {
        "row" => [size[0], 1, 1],
        "column" => [size[1], 1, 1],
        _ => size,
    };
    match call.get("kind") {
        _ if call.is(&["Compressed"]) => modes.block_span(format, size, is_volume),
        Some(kind) => modes.span(pixel_bits(format, kind as u32), size, is_volume),
        None => modes.span(1, size, false),
    }
}

/// What a readback finds.
struct Level {
    size: [usize; 3],
    is_volume: bool,
    internal: u32,
}

impl Level {
    fn of(call: &Call) -> Self {
        let (level, texture) = (call.token("level"), call.get("texture"));
        let target = match texture {
            Some(name) => query!(glGetTextureParameteriv(name, TEXTURE_TARGET)).unwrap_or(0),
            None => call.token("target"),
        };
        let ask = |pname| {
            let mut answer = 0u32;
            match texture {
                Some(name) => {
                    gl!(glGetTextureLevelParameteriv(name, level, pname, &raw mut answer))
                }
                None => gl!(glGetTexLevelParameteriv(target, level, pname, &raw mut answer)),
            };
            answer
        };
        let depth = if target == TEXTURE_CUBE_MAP { 6 } else { ask(TEXTURE_DEPTH) };
        let volumes = [TEXTURE_3D, TEXTURE_2D_ARRAY, TEXTURE_CUBE_MAP, TEXTURE_CUBE_MAP_ARRAY];
        Self {
            size: [ask(TEXTURE_WIDTH), ask(TEXTURE_HEIGHT), depth].map(|side| side as usize),
            is_volume: volumes.contains(&target),
            internal: ask(TEXTURE_INTERNAL_FORMAT),
        }
    }
}
