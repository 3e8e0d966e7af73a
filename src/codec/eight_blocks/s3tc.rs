//! The decoder of the colour of DXT1, DXT3 and DXT5, and of DXT3's alpha.

use super::Plane;
use crate::codec::s3tc::FIELDS;
use crate::pixel::Block;
use crate::simd::lanes::untyped::{Instructions, Vector, each};

const OPAQUE: u32 = 0xff00_0000;

/// Gives RGBA bytes. The alpha of DXT3 and DXT5 is left zero.
#[inline(always)]
pub fn decode<I: Instructions>([ends, indices]: [Vector<I>; 2], block: Block) -> Plane<I> {
    let is_dxt1 = matches!(block, Block::Bc1 | Block::Bc1Alpha);
    let descending = ends.field(0, 16).float().above(ends.field(16, 16).float());
    let has_four = if is_dxt1 { descending } else { Vector::bits(!0) };
    let mut palette = [Vector::bits(if is_dxt1 { OPAQUE } else { 0 }); 4];
    if block == Block::Bc1Alpha {
        palette[3] = palette[3] & has_four;
    }
    for (shift, (lowest, bits)) in [0, 8, 16].into_iter().zip(FIELDS) {
        let unit = 255.0 / ((1 << bits) - 1) as f32;
        let (first, second) =
            (ends.field(lowest, bits).float() * unit, ends.field(16 + lowest, bits).float() * unit);
        let third = first + (second - first) * has_four.select(1.0 / 3.0, 0.5);
        let values = [first, second, third, has_four & (first + second - third)];
        // A little over a half makes ties round up; no other value is so near to one.
        palette = each!(4, |n| palette[n] | (values[n] + 0.501).int() << shift);
    }
    each!(16, |i| {
        let (odd, mixed) =
            (indices.signed_field(2 * i as u32, 1), indices.signed_field(2 * i as u32 + 1, 1));
        mixed.select(odd.select(palette[3], palette[2]), odd.select(palette[1], palette[0]))
    })
}

#[inline(always)]
pub fn with_alpha<I: Instructions>(colors: &Plane<I>, alphas: [Vector<I>; 2]) -> Plane<I> {
    each!(16, |i| {
        let alpha = alphas[i / 8] >> (i as u32 % 8 * 4) << 28;
        colors[i] | alpha | alpha >> 4
    })
}
