//! RGTC: one channel between two 8-bit endpoints. DXT5 keeps its alpha the same way.

use super::batch::Words;
use super::lanes::*;
use super::line::{Cloud, Ends, Fit, Pins, Scale, ends_first};
use super::tile::{Tile, Word, look_up, rounded};
use super::{Effort, Sign};

pub fn decode(word: Word, sign: Sign) -> Tile<[u8; 2]> {
    let palette = match sign {
        Sign::Unsigned => palette::<255, 65535>(word, sign),
        Sign::Signed => palette::<127, 32767>(word, sign),
    };
    look_up(palette.map(|value| (value as u16).to_le_bytes()), word >> 16)
}

pub fn decode_alpha(word: Word) -> Tile<u8> {
    look_up(palette::<255, 255>(word, Sign::Unsigned).map(|value| value as u8), word >> 16)
}

/// The eight values, where 1.0 is `CODE_ONE` in an endpoint and `ONE` in the result.
#[inline]
fn palette<const CODE_ONE: i32, const ONE: i32>(word: Word, sign: Sign) -> [i32; 8] {
    let (codes, least) = match sign {
        Sign::Unsigned => ([word as u8, (word >> 8) as u8].map(i32::from), 0),
        Sign::Signed => ([word as i8, (word >> 8) as i8].map(i32::from), -ONE),
    };
    // -128 means -1.0, as -127 does, but it is the codes that choose the mode.
    let [first, second] = codes.map(|code| code.max(-CODE_ONE));
    let mix = |step: i32, steps: i32| {
        rounded((first * (steps - step) + second * step) * ONE, steps * CODE_ONE)
    };
    if codes[0] > codes[1] {
        [0, 7, 1, 2, 3, 4, 5, 6].map(|step| mix(step, 7))
    } else {
        [mix(0, 5), mix(5, 5), mix(1, 5), mix(2, 5), mix(3, 5), mix(4, 5), least, ONE]
    }
}

pub fn encode(values: &Plane, sign: Sign, effort: Effort) -> Words {
    let range = match sign {
        Sign::Unsigned => Range { limits: [0.0, 65535.0], per_code: 257.0 },
        Sign::Signed => Range { limits: [-32767.0, 32767.0], per_code: 32767.0 / 127.0 },
    };
    range.encode(values, effort)
}

pub fn encode_alpha(alpha: &Plane, effort: Effort) -> Words {
    Range { limits: [0.0, 255.0], per_code: 1.0 }.encode(alpha, effort)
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
    fn encode(&self, values: &Plane, effort: Effort) -> Words {
        let [least, most] = self.limits;
        let texels = [values.map(|value| value.fast_max(splat(least)))];
        let [values] = &texels;
        let mut best = Best::new([0; LANES]);

        let cloud = Cloud::new(&texels, EVERY_TEXEL);
        let pins = Pins::new(&cloud, self.limits, ALWAYS);
        let fit = cloud.fit(EIGHT_VALUES, effort, &|ends| self.quantize(pins.apply(ends)));
        self.offer(&mut best, fit.error, &fit, &cloud, EIGHT_VALUES);

        // A texel takes a limit if that is about as near as a step would be.
        let [low, high] = bounds(values);
        let margin = (high - low) * (1.0 / 10.0);
        let near_limit = (low - least).fast_min(most - high).simd_le(margin);
        let wanted = best.error.simd_gt(ZERO) & (near_limit | mask(effort == Effort::Thorough));
        if wanted.any() {
            let to_limit = values.map(|value| (value - least).fast_min(most - value));
            let inner = to_limit.map(|distance| distance.simd_gt(margin * 0.5));
            let cloud = Cloud::new(&texels, &inner);
            let fit = cloud.fit(SIX_VALUES, effort, &|ends| self.quantize(ends));
            let error = fit.error + sum::<16>(|i| !inner[i] & square(to_limit[i]));
            self.offer(&mut best, only(wanted, error), &fit, &cloud, SIX_VALUES);
        }
        best.choice
    }

    fn code(&self, value: Lanes) -> Lanes {
        round(clamp(value, self.limits[0], self.limits[1]) * (1.0 / self.per_code))
    }

    fn quantize(&self, ends: Ends<1>) -> Ends<1> {
        ends.map(|[end]| [self.code(end) * self.per_code])
    }

    /// Texels outside the cloud get the index of the nearer limit.
    fn offer(
        &self,
        best: &mut Best<Words>,
        error: Lanes,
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
