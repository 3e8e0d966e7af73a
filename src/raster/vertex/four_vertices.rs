//! Arithmetic on four vertices at a time. It uses only operations that IEEE 754 defines exactly,
//! so every processor gives the same bits.

use bytemuck::must_cast;

use super::Vector;
use crate::matrix::Matrix;
/// One number of each vertex, or the four numbers of one.
pub use crate::simd::Floats4;
use crate::simd::{Ints4, ROUNDER};

pub const LANES: usize = 4;

/// A vector for each vertex.
pub type Group = [Floats4; LANES];
/// The x, y, z and w of each vertex: a `Group`, transposed.
pub type Xyzw = [Floats4; 4];
pub type Xyz = [Floats4; 3];

pub const ZERO: Floats4 = Floats4::ZERO;
pub const ONE: Floats4 = Floats4::ONE;

#[inline(always)]
pub fn splat(number: f32) -> Floats4 {
    Floats4::splat(number)
}

#[inline(always)]
pub fn spread([x, y, z, w]: Vector) -> Xyzw {
    [splat(x), splat(y), splat(z), splat(w)]
}

#[inline(always)]
pub fn transpose(rows: [Floats4; 4]) -> [Floats4; 4] {
    Floats4::transpose(rows)
}

#[inline(always)]
pub fn xyz([x, y, z, _]: Xyzw) -> Xyz {
    [x, y, z]
}

/// Joins two arrays item by item. Unlike `array::map`, it is always inlined.
#[inline(always)]
pub fn zip<const N: usize>(
    mut left: [Floats4; N],
    right: [Floats4; N],
    join: impl Fn(Floats4, Floats4) -> Floats4,
) -> [Floats4; N] {
    for index in 0..N {
        left[index] = join(left[index], right[index]);
    }
    left
}

#[inline(always)]
pub fn scale<const N: usize>(vector: [Floats4; N], factor: Floats4) -> [Floats4; N] {
    zip(vector, [factor; N], |part, factor| part * factor)
}

#[inline(always)]
pub fn dot(left: Xyz, right: Xyz) -> Floats4 {
    left[0] * right[0] + left[1] * right[1] + left[2] * right[2]
}

#[inline(always)]
pub fn dot4(left: Xyzw, right: Xyzw) -> Floats4 {
    dot(xyz(left), xyz(right)) + left[3] * right[3]
}

/// Zero for a vector of no length.
#[inline(always)]
pub fn inverse_length(squared: Floats4) -> Floats4 {
    squared.simd_gt(ZERO) & (ONE / squared.sqrt())
}

#[inline(always)]
pub fn normalised(vector: Xyz) -> Xyz {
    scale(vector, inverse_length(dot(vector, vector)))
}

/// A NaN becomes zero too.
#[inline(always)]
pub fn positive(numbers: Floats4) -> Floats4 {
    numbers.simd_gt(ZERO) & numbers
}

#[inline(always)]
pub fn saturate(numbers: Floats4) -> Floats4 {
    positive(numbers).fast_min(ONE)
}

/// For an exponent that is not negative. A base below zero counts as zero, and 0 to the 0 is 1.
#[inline(always)]
pub fn power(base: Floats4, exponent: Floats4) -> Floats4 {
    // Smaller results show in no colour, and would lead to slow subnormal products.
    const LEAST: f32 = -60.0;
    let logarithm = log2(positive(base)) * exponent;
    let counts = base.simd_gt(ZERO) | exponent.simd_eq(ZERO);
    let counts = counts & logarithm.simd_gt(splat(LEAST));
    counts & exp2((counts & logarithm).fast_min(splat(-LEAST)))
}

#[inline(always)]
fn log2(numbers: Floats4) -> Floats4 {
    // Splits off a power of two so that the rest lies between the roots of a half and of two.
    let bits: Ints4 = must_cast(numbers);
    let exponent: Ints4 = (bits - Ints4::splat(0x3f35_04f3)) >> 23;
    let rest: Floats4 = must_cast::<Ints4, _>(bits - (exponent << 23));
    let ratio = (rest - ONE) / (rest + ONE);
    let series = polynomial(ratio * ratio, [1.0 / 7.0, 1.0 / 5.0, 1.0 / 3.0, 1.0]);
    Floats4::from_i32x4(exponent) + series * ratio * splat(2.0 * std::f32::consts::LOG2_E)
}

#[inline(always)]
fn exp2(numbers: Floats4) -> Floats4 {
    let shifted = numbers + splat(ROUNDER);
    let rest = (numbers - (shifted - splat(ROUNDER))) * splat(std::f32::consts::LN_2);
    let series = polynomial(rest, [1.0 / 720.0, 1.0 / 120.0, 1.0 / 24.0, 1.0 / 6.0, 0.5, 1.0, 1.0]);
    let exponent: Ints4 = must_cast::<_, Ints4>(shifted) << 23;
    must_cast(must_cast::<_, Ints4>(series) + exponent)
}

/// The coefficients begin with that of the highest power.
#[inline(always)]
fn polynomial<const N: usize>(x: Floats4, coefficients: [f32; N]) -> Floats4 {
    coefficients[1..].iter().fold(splat(coefficients[0]), |sum, next| sum * x + splat(*next))
}

/// A matrix's rows, with each entry in every lane.
#[derive(Clone, Copy, Default)]
pub struct Rows([Xyzw; 4]);

impl Rows {
    #[inline]
    pub fn set(&mut self, matrix: &Matrix) {
        for (column, entries) in matrix.0.iter().enumerate() {
            for (row, entry) in self.0.iter_mut().zip(entries) {
                row[column] = splat(*entry as f32);
            }
        }
    }

    #[inline(always)]
    pub fn transform(&self, point: Xyzw) -> Xyzw {
        let [x, y, z, w] = &self.0;
        [dot4(*x, point), dot4(*y, point), dot4(*z, point), dot4(*w, point)]
    }

    #[inline(always)]
    pub fn turn(&self, direction: Xyz) -> Xyz {
        let [x, y, z, _] = &self.0;
        [dot(xyz(*x), direction), dot(xyz(*y), direction), dot(xyz(*z), direction)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn power_of(base: f32, exponent: f32) -> f32 {
        power(splat(base), splat(exponent)).to_array()[0]
    }

    #[test]
    fn powers_are_within_a_hundred_thousandth() {
        for exponent in [0.01, 0.5, 1.0, 7.3, 50.0, 128.0] {
            for base in (1..=1000).map(|step| step as f32 / 1000.0) {
                let exact = libm::pow(base.into(), exponent.into());
                let error = (f64::from(power_of(base, exponent)) - exact).abs();
                assert!(error < 1e-5 * exact + 1e-17, "{base} to the {exponent}");
            }
        }
    }

    #[test]
    fn powers_at_the_edges_are_exact() {
        assert_eq!(power_of(0.0, 0.0), 1.0);
        assert_eq!(power_of(-0.5, 0.0), 1.0);
        assert_eq!(power_of(0.0, 0.001), 0.0);
        assert_eq!(power_of(f32::NAN, 2.0), 0.0);
        assert_eq!(power_of(1.0, 128.0), 1.0);
        assert!(power_of(f32::INFINITY, 128.0).is_finite());
    }
}
