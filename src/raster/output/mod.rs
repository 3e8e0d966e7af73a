//! The per-fragment operations (chapter 17), from a batch to a tile.

mod blend;
mod clear;
mod color;
mod depth_stencil;

pub use clear::{Clear, ClearColor, Fills};
pub use color::ColorOutput;
pub use depth_stencil::{Attached, DepthStencil};

use super::AlphaTest;
use super::batch::{Batch, Register};
use super::field::Comparison;
use crate::simd::lanes::{Floats, Ints, Lanes, compiled};

/// `steps` is the largest value of the fixed-point numbers to compare as, if any.
pub fn test_alpha<V: Lanes>(
    test: AlphaTest,
    steps: Option<f32>,
    alpha: &Register<V>,
    batch: &mut Batch<V>,
) {
    compiled!(V, {
        let (comparison, reference) =
            (Comparison::new(test.function), Floats::splat(test.reference));
        for (block, &alpha) in alpha[..batch.count()].iter().enumerate() {
            let passes = match steps {
                Some(steps) => comparison.of_ints(
                    (alpha.clamp(0.0, 1.0) * steps).round(),
                    (reference.clamp(0.0, 1.0) * steps).round(),
                ),
                None => comparison.of_floats(alpha, reference),
            };
            batch.masks[block] = batch.masks[block] & passes;
        }
    })
}

/// A tile starts at a corner of the pattern, so places in the tile serve as places in the window.
pub fn stipple<V: Lanes>(pattern: &[u32; 32], batch: &mut Batch<V>) {
    compiled!(V, {
        for block in 0..batch.count() {
            let [x, y] = batch.places[block].corner();
            let row = |y: i32| pattern[y as usize % 32].reverse_bits() >> (x % 32) & 0xf;
            batch.masks[block] = batch.masks[block] & Ints::from_signs(row(y) | row(y + 1) << 4);
        }
    })
}
