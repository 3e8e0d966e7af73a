//! The FXT1 encoder. `CC_MIXED` has a line for each tile, which the lanes fit. The modes whose
//! colours serve both tiles are fitted a block at a time, in whole numbers.

use super::*;
use crate::codec::Effort;
use crate::codec::batch::Words;
use crate::codec::four_blocks::*;
use crate::codec::line::{Cloud, Ends, Scale};
use crate::codec::tile::rounded;

const BLOCKS: usize = LANES / 2;

/// The left tile, then the right.
type Texels = [Rgba; 32];
type Colors = [Rgba; 4];

/// More than all other errors of a block, so that transparent and opaque texels stay so.
const LOST_LIMIT: u32 = 32 * 4 * 255 * 255 + 1;

/// Each two lanes hold the tiles of one block, and get its low and its high word.
pub fn encode(rgba @ [rgb @ .., alpha]: &[Plane; 4], kind: Kind, effort: Effort) -> Words {
    let alpha = if kind == Kind::Opaque { &[splat(255.0); 16] } else { alpha };
    let is_opaque = bounds(alpha)[0].simd_eq(splat(255.0));
    let mut blocks = mixed(rgb, None, effort);

    if !is_opaque.all() || effort == Effort::Thorough {
        let visible = alpha.map(|alpha| alpha.simd_gt(ZERO));
        let cutouts = if is_opaque.all() { blocks } else { mixed(rgb, Some(&visible), effort) };
        let extremes = Cloud::new(rgba, EVERY_TEXEL).extremes();
        let planes = [&rgb[0], &rgb[1], &rgb[2], alpha];
        for (at, block) in blocks.iter_mut().enumerate() {
            let texels: Texels =
                array(|i| planes.map(|plane| int(&plane[i % 16], 2 * at + i / 16) as u8));
            let mut best = Trial::of(*block, &texels);
            if texels.iter().any(|texel| texel[3] < 255) {
                let ends = array(|tile| {
                    extremes.map(|end| end.map(|channel| int(&channel, 2 * at + tile) as u8))
                });
                best = (best.min(Trial::of(cutouts[at], &texels)))
                    .min(joined(ends, &texels, effort))
                    .min(Shared::ThreeColors.fit(far_apart(&texels), &texels, effort));
            } else if effort == Effort::Thorough {
                best = best.min(Shared::FourColors.fit(far_apart(&texels), &texels, effort));
            }
            *block = best.block;
        }
    }
    array(|lane| (blocks[lane / 2] >> (64 * (lane % 2))) as u64)
}

/// `CC_MIXED` with four colours a tile, or with three for the `visible` texels alone.
fn mixed(rgb: &[Plane; 3], visible: Option<&Tile<Mask>>, effort: Effort) -> [u128; BLOCKS] {
    let is_cutout = visible.is_some();
    let quantize = |mut ends: Ends<3>| {
        if is_cutout {
            // Only the second colour has six bits of green, so the end that needs them goes there.
            let [from, to] = ends;
            let loss = |end: [Floats4; 3]| square(end[1] - storable(end[1], 5));
            ends.merge(loss(from).simd_gt(loss(to)), &[to, from]);
        }
        let bits = |end, c| if c == 1 && (end == 1 || !is_cutout) { 6 } else { 5 };
        array(|end| array(|c| storable(ends[end][c], bits(end, c))))
    };
    let cloud = Cloud::new(rgb, visible.unwrap_or(EVERY_TEXEL));
    let scale = Scale::even(if is_cutout { 2 } else { 3 });
    let (ends, steps) = cloud.fit(scale, effort, &quantize).choice;
    let indices = pack_indices(2, |i| cloud.members[i].select(steps[i], splat(3.0)));

    let tile_bits = |lane: usize| {
        let (tile, mut indices) = (lane % 2, indices[lane] as u32);
        let [mut from, mut to] = array(|end| array(|c| int(&ends[end][c], lane) as u8));
        let low_green = |color: [u8; 3]| u32::from(color[1] >> 2 & 1);
        // Turning the line round flips the index bit that must match the low bits of green.
        if !is_cutout && low_green(from) ^ low_green(to) != indices >> 1 & 1 {
            (from, to, indices) = (to, from, !indices);
        }
        u128::from(indices) << (INDEX_BITS * tile)
            | color_bits(2 * tile, from)
            | color_bits(2 * tile + 1, to)
            | u128::from(low_green(to)) << (LOW_GREENS + tile)
    };
    let mode = 1 << 127 | u128::from(is_cutout) << VARIANT;
    array(|at| mode | tile_bits(2 * at) | tile_bits(2 * at + 1))
}

/// The nearest value that a channel of so many bits widens to.
fn storable(value: Floats4, bits: u32) -> Floats4 {
    let code = round(clamp(value, 0.0, 255.0) * (((1 << bits) - 1) as f32 / 255.0));
    code * (1 << (8 - bits)) as f32 + floor(code / (1 << (2 * bits - 8)) as f32)
}

/// A colour in its place in the block. Each channel keeps its five highest bits.
fn color_bits(index: usize, color: [u8; 3]) -> u128 {
    let channel = |c: usize| u128::from(color[c] >> 3) << CHANNELS[c];
    (channel(0) | channel(1) | channel(2)) << (COLORS + COLOR_BITS * index)
}

/// A block, which is the lesser for missing its texels by less.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Trial {
    error: u32,
    block: u128,
}

impl Trial {
    fn of(block: u128, texels: &Texels) -> Self {
        let decoded = decode(block, Kind::Translucent);
        let pairs = texels.iter().zip(decoded.as_flattened());
        Self { error: pairs.map(|(&texel, &color)| miss(texel, color)).sum(), block }
    }
}

fn is_limit(alpha: u8) -> bool {
    matches!(alpha, 0 | 255)
}

fn distance(one: Rgba, other: Rgba) -> u32 {
    (0..4).map(|c| u32::from(one[c].abs_diff(other[c])).pow(2)).sum()
}

fn miss(texel: Rgba, color: Rgba) -> u32 {
    distance(texel, color) + LOST_LIMIT * u32::from(is_limit(texel[3]) && texel[3] != color[3])
}

/// The most opaque texel, and then each time the one furthest from those before.
fn far_apart(texels: &Texels) -> Colors {
    let greatest = |key: &dyn Fn(Rgba) -> u32| {
        texels.iter().copied().max_by_key(|&texel| key(texel)).unwrap_or(TRANSPARENT)
    };
    let mut colors = [greatest(&|texel| texel[3].into()); 4];
    for next in 1..4 {
        colors[next] =
            greatest(&|texel| colors.map(|it| distance(texel, it)).into_iter().fold(!0, u32::min));
    }
    colors
}

/// Joins an end of each tile's line in the second colour.
fn joined([left, right]: [[Rgba; 2]; 2], texels: &Texels, effort: Effort) -> Trial {
    let joints = [(0, 0), (0, 1), (1, 0), (1, 1)]
        .map(|(l, r)| [left[1 - l], mix([left[l], right[r]], 1, 2), right[1 - r], TRANSPARENT])
        .into_iter();
    let fit = |colors| Shared::Lines.fit(colors, texels, effort);
    match effort {
        Effort::Quick => joints.min_by_key(|&colors| Shared::Lines.assign(colors, texels)).map(fit),
        Effort::Thorough => joints.map(fit).min(),
    }
    .expect("there are four joints")
}

/// The modes whose colours serve both tiles.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shared {
    /// `CC_CHROMA`.
    FourColors,
    /// `CC_ALPHA` with three colours and transparent black.
    ThreeColors,
    /// `CC_ALPHA` with a line for each tile, both ending in the second colour.
    Lines,
}

impl Shared {
    /// Takes turns at choosing indices for the colours, and colours for the indices.
    fn fit(self, mut colors: Colors, texels: &Texels, effort: Effort) -> Trial {
        let mut best = self.assign(colors, texels);
        for _ in 0..if effort == Effort::Thorough { 8 } else { 4 } {
            let mut next = colors;
            for moved in 0..4 {
                next[moved] = self.refit(next, moved, best.block, texels);
            }
            let trial = self.assign(next, texels);
            if trial.error >= best.error {
                break;
            }
            (best, colors) = (trial, next);
        }
        if effort == Effort::Thorough { self.polish(colors, texels) } else { best }
    }

    /// Rounding each channel alone is seldom best, so this tries its neighbours.
    fn polish(self, mut colors: Colors, texels: &Texels) -> Trial {
        let mut best = self.assign(colors, texels);
        for channel in (0..16).cycle().take(2 * 16) {
            for step in [-8, 8] {
                let mut next = colors;
                let value = &mut next.as_flattened_mut()[channel];
                *value = value.saturating_add_signed(step);
                let trial = self.assign(next, texels);
                if trial.error < best.error {
                    (best, colors) = (trial, next);
                }
            }
        }
        best
    }

    /// Stores the colours, and gives each texel the nearest.
    fn assign(self, colors: Colors, texels: &Texels) -> Trial {
        let (mode, count) = if self == Self::FourColors { (CHROMA, 4) } else { (ALPHA, 3) };
        let mut block = (mode as u128) << MODE | u128::from(self == Self::Lines) << VARIANT;
        for (index, color) in colors.into_iter().enumerate().take(count) {
            let [rgb @ .., alpha] = color.map(|it| (rounded(31 * i32::from(it), 255) << 3) as u8);
            block |= color_bits(index, rgb);
            if mode == ALPHA {
                block |= u128::from(alpha >> 3) << (ALPHAS + 5 * index);
            }
        }
        let (palettes, mut error) = ([0, 1].map(|tile| palette(block, tile)), 0);
        for (i, &texel) in texels.iter().enumerate() {
            let choices = palettes[i / 16].map(|color| miss(texel, color)).into_iter().zip(0..);
            let (least, index): (u32, u128) = choices.min().unwrap_or_default();
            error += least;
            block |= index << (2 * i);
        }
        Trial { error, block }
    }

    /// The thirds that each colour has in what an index of a tile stands for.
    fn shares(self, tile: usize, index: i32) -> [i32; 4] {
        match (self, tile) {
            (Self::Lines, 0) => [3 - index, index, 0, 0],
            (Self::Lines, _) => [0, index, 3 - index, 0],
            _ => array(|color| 3 * i32::from(color as i32 == index)),
        }
    }

    /// The least-squares value of one colour, given the others and the indices of `block`.
    fn refit(self, colors: Colors, moved: usize, block: u128, texels: &Texels) -> Rgba {
        let (mut pull, mut weight, mut pinned) = ([0; 4], 0, None);
        for (i, texel) in texels.iter().enumerate() {
            let shares = self.shares(i / 16, field(block, 2 * i, 2));
            let share = shares[moved];
            if share == 0 {
                continue;
            }
            for (c, pull) in pull.iter_mut().enumerate() {
                let mixed: i32 = (0..4).map(|it| shares[it] * i32::from(colors[it][c])).sum();
                *pull += share * (3 * i32::from(texel[c]) - mixed);
            }
            weight += share * share;
            if share >= 2 && is_limit(texel[3]) {
                pinned = pinned.max(Some(texel[3]));
            }
        }
        let [red, green, blue, alpha] = array(|c| {
            (i32::from(colors[moved][c]) + rounded(pull[c], weight.max(1))).clamp(0, 255) as u8
        });
        [red, green, blue, pinned.unwrap_or(alpha)]
    }
}
