//! RGTC, and the alpha of DXT5: the decoder and the quick encoder.

use super::line::{Regression, bounds};
use super::{Plane, Writer};
use crate::codec::Sign;
use crate::pixel::Block;
use crate::simd::lanes::untyped::{Instructions, Vector, each, total};

/// The values that a channel decodes to.
#[derive(Clone, Copy)]
pub struct Range {
    sign: Sign,
    /// What stands for 1.0 in an endpoint, and in a texel.
    largest_code: i32,
    largest: i32,
}

impl Range {
    #[inline(always)]
    pub fn of(block: Block) -> Self {
        match Sign::of(block) {
            sign @ Sign::Signed => Self { sign, largest_code: 127, largest: 32767 },
            sign if block == Block::Bc3 => Self { sign, largest_code: 255, largest: 255 },
            sign => Self { sign, largest_code: 255, largest: 65535 },
        }
    }

    #[inline(always)]
    fn code_limits(self) -> [f32; 2] {
        let most = self.largest_code as f32;
        [if self.sign == Sign::Signed { -most } else { 0.0 }, most]
    }

    /// Gives 16-bit integers.
    #[inline(always)]
    pub fn decode<I: Instructions>(self, [low, high]: [Vector<I>; 2]) -> Plane<I> {
        let codes: [Vector<I>; 2] = each!(2, |end| match self.sign {
            Sign::Unsigned => low.field(8 * end as u32, 8).float(),
            Sign::Signed => low.signed_field(8 * end as u32, 8).float(),
        });
        // -128 means -1.0, as -127 does, but it is the codes that choose the mode.
        let (has_eight, [least, most]) = (codes[0].above(codes[1]), self.code_limits());
        let (from, to) = (codes[0].max(least), codes[1].max(least));
        let steps = has_eight.select(7.0, 5.0);
        // The factor is split, since a float is too short to round the whole product exactly.
        let divisor = steps * most;
        let whole = (Vector::of(self.largest as f32) / divisor).truncate();
        let fraction = (Vector::of(self.largest as f32) - whole * divisor) / divisor;
        let halves = [low >> 16 | high << 16, high >> 8];
        each!(16, |i| {
            let index = halves[i / 8].field(i as u32 % 8 * 3, 3).float();
            let step = index.equals(1.0).select(steps, (index - 1.0).max(0.0));
            let limit = index.equals(6.0).select(least * 5.0, most * 5.0);
            let sum = index.above(steps).select(limit, from * steps + (to - from) * step);
            (sum * whole + (sum * fraction).round()).int().field(0, 16)
        })
    }

    #[inline(always)]
    pub fn encode<I: Instructions>(self, values: &Plane<I>) -> [Vector<I>; 2] {
        let (per_code, [least, most]) =
            (self.largest as f32 / self.largest_code as f32, self.code_limits());
        let values: Plane<I> = each!(16, |i| values[i] / per_code);
        let [low, high] = bounds(&values);
        let (mut words, error) = self.fit::<I, 7>(&values, &[Vector::bits(!0); 16]);

        // A texel takes a limit if that is about as near as a step would be.
        let margin = (high - low) * 0.1;
        let wanted =
            error.above(1e-3).unless((low - least).min(Vector::of(most) - high).above(margin));
        if wanted.any() {
            let to_limit: Plane<I> =
                each!(16, |i| (values[i] - least).min(Vector::of(most) - values[i]));
            let inner: Plane<I> = each!(16, |i| to_limit[i].above(margin * 0.5));
            let (six, inner_error) = self.fit::<I, 5>(&values, &inner);
            let outer_error = total!(16, |i| to_limit[i].square().unless(inner[i]));
            let better = wanted & (inner_error + outer_error).below(error);
            words = each!(2, |n| better.select(six[n], words[n]));
        }
        words
    }

    /// The block and its members' error. Other texels get the index of the nearer limit.
    #[inline(always)]
    fn fit<I: Instructions, const STEPS: u32>(
        self,
        values: &Plane<I>,
        members: &Plane<I>,
    ) -> ([Vector<I>; 2], Vector<I>) {
        let (steps, [least, most]) = (STEPS as f32, self.code_limits());
        let count = total!(16, |i| members[i] & 1.0).max(1.0);
        let mean = total!(16, |i| members[i] & values[i]) / count;
        let low = total!(min, 16, |i| members[i].select(values[i], most));
        let high = total!(max, 16, |i| members[i].select(values[i], least));
        let per_length = Vector::of(steps) / (high - low).max(1e-3);
        let mut regression = Regression::new();
        for (&value, &member) in values.iter().zip(members) {
            regression.add(member & ((value - low) * per_length).round(), [value - mean]);
        }
        let [[from], [to]] = regression.ends(&[mean], count, steps);
        // An endpoint stays on each limit that a texel reaches.
        let from = low.above(least).select(from.clamp(least, most).round(), least);
        let to = high.below(most).select(to.clamp(least, most).round(), most);
        // A nearly flat block is better off between two codes than on one.
        let is_flat = from.below(to).not();
        let floor = (mean - 0.5).round().clamp(least, most - 1.0);
        let (from, to) = (is_flat.select(floor, from), is_flat.select(floor + 1.0, to));

        let (per_length, step_length) = (Vector::of(steps) / (to - from), (to - from) / steps);
        let mut error = Vector::of(0.0);
        let indices: Plane<I> = each!(16, |i| {
            let step = ((values[i] - from) * per_length).clamp(0.0, steps).round();
            error = error + (members[i] & (from + step * step_length - values[i]).square());
            // The greater endpoint comes first for eight values, and the lesser for six.
            let step = if STEPS == 7 { Vector::of(steps) - step } else { step };
            let limit = values[i].above(least.midpoint(most)).select(7.0, 6.0);
            members[i].select(step.equals(steps).select(1.0, step + step.min(1.0)), limit)
        });
        let mut writer = Writer::new();
        writer.put(if STEPS == 7 { to } else { from }, 8);
        writer.put(if STEPS == 7 { from } else { to }, 8);
        writer.put_indices(&indices, 3, 3);
        ([writer.words[0], writer.words[1]], error)
    }
}
