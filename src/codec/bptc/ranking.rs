//! Guesses which partitions suit a block, without fitting any.

use super::partition::Partition;
use crate::codec::four_blocks::*;
use crate::codec::line::{Cloud, add_products};
use crate::codec::tile::Tile;

/// Estimates the error of a line from the lower triangle of a scatter matrix: the spread off the
/// axis, and the share `coarseness` of the spread along it.
#[inline]
pub fn line_error<const N: usize>(
    coarseness: f32,
    scatter: impl Fn(usize, usize) -> Floats4,
) -> Floats4 {
    let (mut trace, mut squares) = (ZERO, ZERO);
    for a in 0..N {
        trace += scatter(a, a);
        squares += square(scatter(a, a));
        (0..a).for_each(|b| squares += square(scatter(a, b)) * 2.0);
    }
    // The Frobenius norm is close to the greatest eigenvalue when the others are small.
    trace - squares.sqrt() * (1.0 - coarseness)
}

/// The estimated error of each partition that has not been taken yet.
pub struct Ranking {
    subsets: usize,
    errors: [Floats4; 64],
}

impl Ranking {
    pub fn new<const N: usize>(
        cloud: &Cloud<N>,
        subsets: usize,
        count: usize,
        coarseness: f32,
    ) -> Self {
        let error_of = |sums: &[Floats4; N], products: &[[Floats4; N]; N], size: u32| {
            let mean = sums.map(|sum| sum * (1.0 / size as f32));
            line_error::<N>(coarseness, |a, b| products[a][b] - sums[a] * mean[b])
        };
        let mut errors = [INFINITY; 64];
        for (number, error) in errors.iter_mut().enumerate().take(count) {
            let partition = Partition::new(subsets, number);
            // Subset 0 is what the others leave of the whole.
            let (mut sums_left, mut products_left, mut size_left) = ([ZERO; N], cloud.scatter, 16);
            *error = ZERO;
            for subset in 1..subsets {
                let (mut sums, mut products, mut size) = ([ZERO; N], [[ZERO; N]; N], 0);
                for texel in partition.texels_of(subset) {
                    sums = array(|c| sums[c] + cloud.offsets[texel][c]);
                    add_products(&mut products, cloud.offsets[texel]);
                    size += 1;
                }
                *error += error_of(&sums, &products, size);
                sums_left = array(|c| sums_left[c] - sums[c]);
                products_left = array(|a| array(|b| products_left[a][b] - products[a][b]));
                size_left -= size;
            }
            *error += error_of(&sums_left, &products_left, size_left);
        }
        Self { subsets, errors }
    }

    pub fn take_best(&mut self) -> Split {
        let mut best = Best::new(ZERO);
        for (number, &error) in self.errors.iter().enumerate() {
            best.offer(error, &splat(number as f32));
        }
        let numbers: [usize; LANES] = array(|lane| int(&best.choice, lane) as usize);
        for (lane, number) in numbers.into_iter().enumerate() {
            self.errors[number].as_mut_array()[lane] = f32::INFINITY;
        }
        let partitions = numbers.map(|number| Partition::new(self.subsets, number));
        Split {
            numbers,
            subset_of: array(|i| per_lane(|lane| partitions[lane].subset_of(i) as f32)),
        }
    }
}

/// A partition for each block.
pub struct Split {
    pub numbers: [usize; LANES],
    subset_of: Plane,
}

impl Split {
    pub const WHOLE: Self = Self { numbers: [0; LANES], subset_of: [ZERO; 16] };

    pub fn members(&self, subset: usize) -> Tile<Mask> {
        self.subset_of.map(|it| it.simd_eq(splat(subset as f32)))
    }
}
