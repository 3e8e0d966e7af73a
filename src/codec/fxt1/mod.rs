//! FXT1: 128 bits for two tiles side by side. The indices come first, the left tile's lowest, then
//! colours of 5 bits a channel, and the mode in the highest bits.

mod encode;

use std::array::from_fn;

pub use self::encode::encode;
use super::tile::{Rgba, Tile, look_up, replicate};
use crate::pixel::Block;

/// The three highest bits of `CC_CHROMA` and `CC_ALPHA`. Less is `CC_HI`, and more `CC_MIXED`.
const CHROMA: i32 = 0b010;
const ALPHA: i32 = 0b011;

/// The lowest bit of each field.
const HI_COLORS: usize = 96;
const COLORS: usize = 64;
const ALPHAS: usize = 109;
/// Set where `CC_MIXED` has a transparent index, and where `CC_ALPHA` interpolates.
const VARIANT: usize = 124;
const MODE: usize = 125;
/// In `CC_MIXED`, the sixth bit of green in each tile's second colour.
const LOW_GREENS: usize = 125;

/// The lowest bit of red, green and blue in a colour.
const CHANNELS: [usize; 3] = [10, 5, 0];
const COLOR_BITS: usize = 15;
/// The indices of one tile, in every mode but `CC_HI`.
const INDEX_BITS: usize = 32;

const TRANSPARENT: Rgba = [0; 4];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Alpha is 1, whatever the block says.
    Opaque,
    Translucent,
}

impl Kind {
    pub fn of(block: Block) -> Self {
        if block == Block::Fxt1 { Self::Opaque } else { Self::Translucent }
    }
}

pub fn decode(block: u128, kind: Kind) -> [Tile<Rgba>; 2] {
    let least_alpha = if kind == Kind::Opaque { 255 } else { 0 };
    let shown = |[red, green, blue, alpha]: Rgba| [red, green, blue, alpha | least_alpha];
    from_fn(|tile| match field(block, MODE, 3) {
        ..CHROMA => look_up(hi_palette(block).map(shown), (block >> (48 * tile)) as u64),
        _ => look_up(palette(block, tile).map(shown), (block >> (INDEX_BITS * tile)) as u64),
    })
}

fn hi_palette(block: u128) -> [Rgba; 8] {
    let ends = [0, 1].map(|end| opaque(block, HI_COLORS + COLOR_BITS * end));
    from_fn(|step| if step == 7 { TRANSPARENT } else { mix(ends, step, 6) })
}

/// The four colours of a tile, in every mode but `CC_HI`.
fn palette(block: u128, tile: usize) -> [Rgba; 4] {
    let color = |index| opaque(block, COLORS + COLOR_BITS * index);
    let with_alpha = |index| {
        let [red, green, blue, _] = color(index);
        [red, green, blue, widened(block, ALPHAS + 5 * index)]
    };
    let with_green = |index, low_bit: i32| {
        let [red, green, blue, alpha] = color(index);
        [red, replicate(i32::from(green >> 3) << 1 | low_bit, 6) as u8, blue, alpha]
    };
    let thirds = |ends| from_fn(|step| mix(ends, step, 3));
    let low_green = field(block, LOW_GREENS + tile, 1);
    match (field(block, MODE, 3), field(block, VARIANT, 1)) {
        (CHROMA, _) => from_fn(color),
        (ALPHA, 0) => [with_alpha(0), with_alpha(1), with_alpha(2), TRANSPARENT],
        (ALPHA, _) => thirds([with_alpha(2 * tile), with_alpha(1)]),
        (_, 0) => {
            // The first texel's index tells whether the two low bits of green differ.
            let differ = field(block, INDEX_BITS * tile + 1, 1);
            thirds([with_green(2 * tile, low_green ^ differ), with_green(2 * tile + 1, low_green)])
        }
        _ => {
            let (from, to) = (color(2 * tile), with_green(2 * tile + 1, low_green));
            [from, from_fn(|c| from[c].midpoint(to[c])), to, TRANSPARENT]
        }
    }
}

fn field(block: u128, lowest: usize, count: u32) -> i32 {
    super::tile::field((block >> lowest) as u64, 0, count)
}

fn widened(block: u128, lowest: usize) -> u8 {
    replicate(field(block, lowest, 5), 5) as u8
}

fn opaque(block: u128, lowest: usize) -> Rgba {
    let [red, green, blue] = CHANNELS.map(|channel| widened(block, lowest + channel));
    [red, green, blue, 255]
}

fn mix([from, to]: [Rgba; 2], step: usize, steps: usize) -> Rgba {
    from_fn(|c| {
        let sum = (steps - step) * usize::from(from[c]) + step * usize::from(to[c]);
        ((sum + steps / 2) / steps) as u8
    })
}
