//! The thorough encoder of RGTC: one channel between two 8-bit endpoints.
//! DXT5 keeps its alpha the same way.

use super::batch::Words;
use super::four_blocks::*;
use super::line::{Cloud, Ends, Fit, Pins, Scale, ends_first};
use super::{Effort, Sign};

pub fn encode(values: &Plane, sign: Sign) -> Words {
    let range = match sign {
        Sign::Unsigned => Range { limits: [0.0, 65535.0], per_code: 257.0 },
        Sign::Signed => Range { limits: [-32767.0, 32767.0], per_code: 32767.0 / 127.0 },
    };
    range.encode(values)
}

pub fn encode_alpha(alpha: &Plane) -> Words {
    Range { limits: [0.0, 255.0], per_code: 1.0 }.encode(alpha)
}

const EIGHT_VALUES: Scale = Scale::even(7);
/// Leaves two indices for the limits.
const SIX_VALUES: Scale = Scale::even(5);

/// The values that a channel decodes to.
struct Range {
    limits: [f32; 2],
    per_code: f32,
}

impl Range {
    fn encode(&self, values: &Plane) -> Words {
        let [least, most] = self.limits;
        let texels = [values.map(|value| value.fast_max(splat(least)))];
        let [values] = &texels;
        let mut best = Best::new([0; LANES]);

        let cloud = Cloud::new(&texels, EVERY_TEXEL);
        let pins = Pins::new(&cloud, self.limits, ALWAYS);
        let fit =
            cloud.fit(EIGHT_VALUES, Effort::Thorough, &|ends| self.quantize(pins.apply(ends)));
        self.offer(&mut best, fit.error, &fit, &cloud, EIGHT_VALUES);

        // A texel takes a limit if that is about as near as a step would be.
        let [low, high] = bounds(values);
        let margin = (high - low) * (1.0 / 10.0);
        let wanted = best.error.simd_gt(ZERO);
        if wanted.any() {
            let to_limit = values.map(|value| (value - least).fast_min(most - value));
            let inner = to_limit.map(|distance| distance.simd_gt(margin * 0.5));
            let cloud = Cloud::new(&texels, &inner);
            let fit = cloud.fit(SIX_VALUES, Effort::Thorough, &|ends| self.quantize(ends));
            let error = fit.error + sum::<16>(|i| !inner[i] & square(to_limit[i]));
            self.offer(&mut best, only(wanted, error), &fit, &cloud, SIX_VALUES);
        }
        best.choice
    }

    fn code(&self, value: Floats4) -> Floats4 {
        round(clamp(value, self.limits[0], self.limits[1]) * (1.0 / self.per_code))
    }

    fn quantize(&self, ends: Ends<1>) -> Ends<1> {
        ends.map(|[end]| [self.code(end) * self.per_code])
    }

    /// Texels outside the cloud get the index of the nearer limit.
    fn offer(
        &self,
        best: &mut Best<Words>,
        error: Floats4,
        fit: &Fit<1>,
        cloud: &Cloud<1>,
        scale: Scale,
    ) {
        let (ends, steps) = &fit.choice;
        let [from, to] = ends.map(|[end]| self.code(end));
        let reversed =
            if scale.steps == EIGHT_VALUES.steps { from.simd_lt(to) } else { from.simd_gt(to) };
        let codes = [reversed.select(to, from), reversed.select(from, to)];
        let middle = splat(self.limits[0].midpoint(self.limits[1]));
        let indices = pack_indices(3, |i| {
            let limit = (cloud.texels[0][i].simd_gt(middle) & ONE) + 6.0;
            cloud.members[i].select(ends_first(steps[i], scale, reversed), limit)
        });
        best.offer_packed(error, |lane| {
            indices[lane] << 16
                | u64::from(u16::from_le_bytes(codes.map(|it| int(&it, lane) as u8)))
        });
    }
}
