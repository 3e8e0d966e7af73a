//! Fits BC6H endpoints by the error in linear value.
//!
//! BC6H interpolates the bits of halves, which are roughly logarithms. A straight line through
//! the bits serves a block that spans few octaves. Near zero it spends most of its points on
//! values too small to matter, so there the curve of the palette must be reckoned with.

use crate::codec::Sign;
use crate::codec::four_blocks::*;
use crate::codec::line::{Ends, Fit, Scale};
use crate::codec::tile::Tile;

/// The distance in bits from a half to its double.
pub const OCTAVE: f32 = 1024.0;
pub const LARGEST: f32 = half::f16::MAX.to_bits() as f32;
pub const INFINITE: f32 = half::f16::INFINITY.to_bits() as f32;
const SIGN_BIT: f32 = 32768.0;

/// Makes the bits of halves into signed magnitudes that the format can hold: NaN becomes 0, and
/// the rest is clamped.
pub fn signed_bits(halves: &Plane, sign: Sign) -> Plane {
    halves.map(|half| {
        let negative = half.simd_ge(splat(SIGN_BIT));
        let magnitude = half - (negative & splat(SIGN_BIT));
        let magnitude = magnitude.simd_le(splat(INFINITE)) & magnitude;
        storable(negative.select(-magnitude, magnitude), sign)
    })
}

#[inline]
pub fn storable(bits: Floats4, sign: Sign) -> Floats4 {
    clamp(bits, if sign == Sign::Signed { -LARGEST } else { 0.0 }, LARGEST)
}

/// The value of a half, whose bits may have a fraction.
#[inline]
pub fn linear(bits: Floats4) -> Floats4 {
    let magnitude = bits.abs();
    let rebiased = (magnitude * 8192.0).fast_trunc_int() + Ints4::splat((127 - 15) << 23);
    let normal = Floats4::from_bits(rebiased.cast_unsigned());
    let subnormal = magnitude * (1.0 / (1 << 24) as f32);
    magnitude.simd_lt(splat(OCTAVE)).select(subnormal, normal).copysign(bits)
}

/// Texels as bits and as values. An error counts as it is below 1, and relative to the value above.
pub struct Curve<'a> {
    bits: &'a [Plane; 3],
    values: [Plane; 3],
    weights: [Plane; 3],
    sign: Sign,
}

impl<'a> Curve<'a> {
    pub fn new(bits: &'a [Plane; 3], sign: Sign) -> Self {
        let values = bits.each_ref().map(|plane| plane.map(linear));
        let weights = values.each_ref().map(|plane| plane.map(|it| ONE / square(it.abs() + 1.0)));
        Self { bits, values, weights, sign }
    }

    /// The error of making every texel black.
    pub fn energy(&self) -> Floats4 {
        sum::<16>(|i| self.error(i, &[ZERO; 3]))
    }

    /// The error of the whole block on one line.
    pub fn measure(&self, scale: Scale, (ends, steps): &(Ends<3>, Plane)) -> Floats4 {
        sum::<16>(|i| self.error(i, &point(ends, scale.share(steps[i])).map(linear)))
    }

    /// Gives each member the step that is nearest in value. Other texels get step 0.
    pub fn assign(&self, members: &Tile<Mask>, scale: Scale, ends: Ends<3>) -> Fit<3> {
        let mut palette = [[ZERO; 3]; 16];
        let palette = &mut palette[..=scale.steps as usize];
        for (step, entry) in palette.iter_mut().enumerate() {
            *entry = point(&ends, scale.share(splat(step as f32))).map(linear);
        }
        let mut fit = Best { error: ZERO, choice: (ends, [ZERO; 16]) };
        for (i, &member) in members.iter().enumerate() {
            let (mut least, mut nearest, mut step) = (INFINITY, ZERO, ZERO);
            for entry in &*palette {
                let error = self.error(i, entry);
                // Steps only rise, so a maximum does the work of a selection.
                nearest = nearest.fast_max(error.simd_lt(least) & step);
                least = least.fast_min(error);
                step += ONE;
            }
            fit.error += member & least;
            fit.choice.1[i] = member & nearest;
        }
        fit
    }

    /// One damped Gauss-Newton step of the endpoints.
    pub fn refit(&self, members: &Tile<Mask>, scale: Scale, fit: &(Ends<3>, Plane)) -> Ends<3> {
        let (mut ends, steps) = *fit;
        for c in 0..3 {
            let [mut from_from, mut from_to, mut to_to, mut from_pull, mut to_pull] = [ZERO; 5];
            for (i, &member) in members.iter().enumerate() {
                let to = scale.share(steps[i]);
                let from = ONE - to;
                let bits = ends[0][c] * from + ends[1][c] * to;
                let miss = self.values[c][i] - linear(bits);
                // The tangent alone would overshoot from a small value towards a large one.
                let tangent = linear(bits.abs().fast_max(splat(OCTAVE))) * (0.7 / OCTAVE);
                let secant = miss.abs() / (self.bits[c][i] - bits).abs().fast_max(ONE);
                let slope = tangent.fast_max(secant);
                let weighted = member & (slope * self.weights[c][i]);
                from_from += weighted * slope * from * from;
                from_to += weighted * slope * from * to;
                to_to += weighted * slope * to * to;
                from_pull += weighted * miss * from;
                to_pull += weighted * miss * to;
            }
            let normal = ONE / (from_from + to_to).fast_max(splat(1e-30));
            let [first, second] = [from_from, to_to].map(|it| it * normal * 1.01 + 1e-5);
            let shared = from_to * normal;
            let determinant = first * second - square(shared);
            let moves =
                [from_pull * second - to_pull * shared, to_pull * first - from_pull * shared];
            for (end, by) in ends.iter_mut().zip(moves) {
                let by = clamp(by * normal / determinant, -2.0 * OCTAVE, 2.0 * OCTAVE);
                end[c] = storable(end[c] + by, self.sign);
            }
        }
        ends
    }

    /// The bits, with those more than `depth` below the members' peak raised to that depth. A
    /// channel that reaches as far on the other side of zero stays as it is.
    pub fn raised(&self, members: &Tile<Mask>, depth: f32) -> [Plane; 3] {
        self.bits.each_ref().map(|plane| {
            let [low, high] = bounds::<16>(&array(|i| members[i] & plane[i]));
            let limit = (high.fast_max(-low) - depth).fast_max(ZERO);
            let floor = (low.simd_ge(-limit) & high.simd_gt(limit)).select(limit, -INFINITY);
            let ceiling = (high.simd_le(limit) & low.simd_lt(-limit)).select(-limit, INFINITY);
            plane.map(|bits| bits.fast_max(floor).fast_min(ceiling))
        })
    }

    #[inline]
    fn error(&self, texel: usize, decoded: &[Floats4; 3]) -> Floats4 {
        sum::<3>(|c| square(self.values[c][texel] - decoded[c]) * self.weights[c][texel])
    }
}

#[inline]
fn point([from, to]: &Ends<3>, share: Floats4) -> [Floats4; 3] {
    array(|c| from[c] + (to[c] - from[c]) * share)
}
