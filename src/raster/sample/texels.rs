//! One image of a texture, while its store is locked.

use super::bytes::WHOLE;
use super::wrap::{Axis, Wrap};
use crate::pixel::Format;
use crate::simd::lanes::{Ints, LANES, Lanes, each};
use crate::texture::{Kind, Shape};

pub struct Texels<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) format: &'static Format,
    /// Inside the border.
    pub(super) size: [i32; 3],
    pub(super) border: [i32; 3],
    pub(super) scale: [f32; 3],
    /// The bytes from a stored unit, texel or block, to the next along each axis.
    pub(super) pitch: [usize; 3],
    /// The same in units. A compressed image of 2^32 blocks would be 32 GiB or more.
    pub(super) unit_pitch: [i32; 3],
    /// Whether the texels are stored one by one, with no border, at offsets that fit in a lane.
    pub(super) is_plain: bool,
    /// `scale` in the steps of the byte filter's weights.
    pub(super) fine_scale: [f32; 3],
    /// The last texel along each axis that has another after it.
    pub(super) last_pair: [i32; 3],
    /// The last offset with eight bytes to read in the next row, and of a volume, the next slice.
    pub(super) last_offset: i32,
}

impl<'a> Texels<'a> {
    /// `bytes` is the whole image.
    pub(super) fn new(bytes: &'a [u8], shape: &Shape, kind: Kind) -> Self {
        let (units, size) = (shape.units(), shape.inner_size().map(|side| side as i32));
        assert!(bytes.len() == shape.bytes() && !size.contains(&0));
        let scale = if kind == Kind::Rectangle { [1.0; 3] } else { size.map(|side| side as f32) };
        let reach = 8 + units.row_pitch + if kind == Kind::D3 { units.image_pitch } else { 0 };
        Self {
            bytes,
            format: shape.format,
            unit_pitch: [1, units.size[0], units.size[0] * units.size[1]].map(|it| it as i32),
            size,
            border: shape.border.map(|it| it as i32),
            scale,
            fine_scale: scale.map(|it| it * WHOLE as f32),
            last_pair: size.map(|side| side - 2),
            last_offset: bytes
                .len()
                .checked_sub(reach)
                .and_then(|it| it.try_into().ok())
                .unwrap_or(-1),
            pitch: [units.layout.bytes(), units.row_pitch, units.image_pitch],
            is_plain: shape.format.block.is_none()
                && shape.border == [0; 3]
                && bytes.len() <= i32::MAX as usize,
        }
    }

    #[inline(always)]
    pub(super) fn axis(&self, axis: usize, wraps: &[Wrap; 3]) -> Axis {
        Axis { wrap: wraps[axis], size: self.size[axis], scale: self.scale[axis] }
    }
}

/// The word at each offset. Bytes past the end read as zeros.
#[inline(always)]
pub fn gather<V: Lanes>(bytes: &[u8], offsets: Ints<V>) -> Ints<V> {
    let last = bytes.len().min(i32::MAX as usize) as i32 - 4;
    if (offsets | (Ints::splat(last) - offsets)).any() {
        return Ints::new(gather_near_end(bytes, offsets.lanes()));
    }
    // SAFETY: every offset is from zero to four bytes before the end.
    Ints(unsafe { V::gather(bytes.as_ptr(), offsets.as_offsets()) })
}

#[inline(never)]
fn gather_near_end(bytes: &[u8], offsets: [i32; LANES]) -> [i32; LANES] {
    each!(LANES, |lane| word_at(bytes, offsets[lane] as usize))
}

/// Bytes past the end read as zeros.
#[inline(always)]
pub fn word_at(bytes: &[u8], offset: usize) -> i32 {
    let rest = bytes.get(offset..).unwrap_or_default();
    match rest.first_chunk() {
        Some(word) => i32::from_le_bytes(*word),
        None => rest.iter().rfold(0, |word, byte| word << 8 | i32::from(*byte)),
    }
}

impl super::Sampler {
    /// `bytes` is the whole of one of `images`.
    pub(in crate::raster) fn texels<'a>(&self, shape: &Shape, bytes: &'a [u8]) -> Texels<'a> {
        Texels::new(bytes, shape, self.kind)
    }
}
