//! Encodes the colour block of DXT1, DXT3 and DXT5, and DXT3's alpha. DXT5's alpha is RGTC.

use super::Effort;
use super::batch::Words;
use super::four_blocks::*;
use super::line::{Cloud, Ends, Fit, Scale, ends_first};

/// What a colour block means when its first endpoint is not the greater.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Three colours and black.
    Opaque,
    /// Three colours and transparent black.
    Cutout,
    /// Four colours all the same, as in DXT3 and DXT5.
    FourColors,
}

/// The lowest bit and the width of red, green and blue in an endpoint.
pub const FIELDS: [(u32, u32); 3] = [(11, 5), (5, 6), (0, 5)];

const FOUR_COLORS: Scale = Scale::even(3);
const THREE_COLORS: Scale = Scale::even(2);
/// The squared length up to which a colour is tried as black.
const NEARLY_BLACK: f32 = 3.0 * 16.0 * 16.0;

pub fn encode([rgb @ .., alpha]: &[Plane; 4], kind: Kind, effort: Effort) -> Words {
    let mut best = Best::new([0; LANES]);
    let visible = alpha.map(|alpha| mask(kind != Kind::Cutout) | alpha.simd_ge(splat(128.0)));
    let opaque = visible.iter().fold(ALWAYS, |all, &texel| all & texel);
    let cloud = Cloud::new(rgb, &visible);
    if opaque.any() {
        let fit = cloud.fit(FOUR_COLORS, effort, &quantize);
        offer(&mut best, only(opaque, fit.error), &fit, &cloud, FOUR_COLORS);
    }
    if kind == Kind::FourColors {
        return best.choice;
    }

    let thorough = effort == Effort::Thorough;
    // The midpoint reaches some flat colours that the thirds miss.
    let wanted =
        best.error.simd_gt(ZERO) & (mask(thorough) | !opaque | cloud.spread().simd_eq(ZERO));
    if wanted.any() {
        let fit = cloud.fit(THREE_COLORS, effort, &quantize);
        offer(&mut best, only(wanted, fit.error), &fit, &cloud, THREE_COLORS);
    }

    if thorough && kind == Kind::Opaque {
        let as_black: Plane = array(|i| sum::<3>(|c| square(rgb[c][i])));
        let lit = as_black.map(|error| error.simd_gt(splat(NEARLY_BLACK)));
        let wanted = lit.iter().fold(NEVER, |any, &lit| any | !lit);
        if wanted.any() {
            let cloud = Cloud::new(rgb, &lit);
            let fit = cloud.fit(THREE_COLORS, effort, &quantize);
            let error = fit.error + sum::<16>(|i| !lit[i] & as_black[i]);
            offer(&mut best, only(wanted, error), &fit, &cloud, THREE_COLORS);
        }
    }
    best.choice
}

pub fn encode_alpha(alpha: &Plane) -> Words {
    pack_indices(4, |i| round(alpha[i] * (1.0 / 17.0)))
}

fn largest_code(channel: usize) -> f32 {
    ((1 << FIELDS[channel].1) - 1) as f32
}

fn code(value: Floats4, channel: usize) -> Floats4 {
    round(clamp(value, 0.0, 255.0) * (largest_code(channel) / 255.0))
}

fn quantize(ends: Ends<3>) -> Ends<3> {
    array(|end| array(|c| code(ends[end][c], c) * (255.0 / largest_code(c))))
}

/// Texels outside the cloud get the fourth index.
fn offer(best: &mut Best<Words>, error: Floats4, fit: &Fit<3>, cloud: &Cloud<3>, scale: Scale) {
    let (ends, steps) = &fit.choice;
    let [from, to] = ends.map(|end| sum::<3>(|c| code(end[c], c) * (1 << FIELDS[c].0) as f32));
    let reversed =
        if scale.steps == FOUR_COLORS.steps { from.simd_lt(to) } else { from.simd_gt(to) };
    let (first, second) = (reversed.select(to, from), reversed.select(from, to));
    let index =
        |i: usize| cloud.members[i].select(ends_first(steps[i], scale, reversed), splat(3.0));
    let indices = pack_indices(2, index);
    best.offer_packed(error, |lane| {
        indices[lane] << 32 | (int(&second, lane) as u64) << 16 | int(&first, lane) as u64
    });
}
