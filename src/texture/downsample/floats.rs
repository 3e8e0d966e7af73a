//! Means of 2x2 texels of floats, summed as doubles in the order of the weighted filter.

use std::array::from_fn;

use super::weighted::{Sum, end_texel};
use crate::simd::prefer_avx2;

/// For texels of `N` floats.
pub fn halve<const N: usize>(rows: [&[u8]; 2], to: &mut [u8]) {
    let [upper, lower] =
        rows.map(|row| row.as_chunks::<4>().0.as_chunks::<N>().0.as_chunks::<2>().0);
    prefer_avx2(
        to.as_chunks_mut::<4>().0.as_chunks_mut::<N>().0,
        #[inline(always)]
        move |to| {
            for ((to, [a, b]), [c, d]) in to.iter_mut().zip(upper).zip(lower) {
                let [a, b, c, d] = [*a, *b, *c, *d];
                *to = from_fn(|i| {
                    let value = |texel: [[u8; 4]; N]| f64::from(f32::from_le_bytes(texel[i]));
                    let sum = (value(a) + value(c)) + (value(b) + value(d));
                    (sum * 0.25).single().to_le_bytes()
                });
                end_texel::<N>();
            }
        },
    );
}
