//! ETC2 colour blocks: how the five modes lie in 64 big-endian bits, and the decoder.

mod encode;
mod pack;

use std::array::from_fn;

pub use self::encode::encode;
use super::tile::{Rgba, Tile, Word, field, replicate, sign_extend, transposed};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Opaque,
    /// Has no individual mode; the differential bit tells whether the block is opaque.
    Punchthrough,
}

const FLIP: u64 = 1 << 32;
const DIFFERENTIAL: u64 = 1 << 33;
/// The index that is transparent in a punch-through block that is not opaque.
const HOLE: usize = 2;

/// The small and the large modifier of each table.
const MODIFIERS: [[i32; 2]; 8] =
    [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
const DISTANCES: [i32; 8] = [3, 6, 11, 16, 23, 32, 41, 64];

/// The lowest bit and the length of each run of a mode's payload, highest first. The bits between
/// them serve to make a differential sum overflow, which is how the mode is told.
type Runs = &'static [(u32, u32)];
/// Two 4:4:4 colours and a distance of three bits.
const T_RUNS: Runs = &[(59, 2), (34, 24), (32, 1)];
/// Two 4:4:4 colours and two bits of a distance; the order of the colours gives the third.
const H_RUNS: Runs = &[(56, 7), (51, 2), (34, 16), (32, 1)];
/// Three 6:7:6 colours: the origin, four texels to its right and four texels below it.
const PLANAR_RUNS: Runs = &[(56, 7), (48, 7), (43, 2), (34, 8), (0, 33)];
/// The lowest bit and the width of red, green and blue in a planar colour of 19 bits.
const PLANAR_FIELDS: [(u32, u32); 3] = [(13, 6), (6, 7), (0, 6)];

type Color = [i32; 3];

pub fn decode(word: Word, kind: Kind) -> Tile<Rgba> {
    let bits = word.swap_bytes();
    let has_holes = kind == Kind::Punchthrough && bits & DIFFERENTIAL == 0;
    let halves = |bases: [Color; 2]| {
        [(bases[0], 37), (bases[1], 34)].map(|(base, table)| {
            let [small, large] = MODIFIERS[field(bits, table, 3) as usize];
            let small = if has_holes { 0 } else { small };
            [small, large, -small, -large].map(|modifier| paint(base, modifier))
        })
    };
    let first: Color = [59, 51, 43].map(|lowest| field(bits, lowest, 5));
    let second: Color = from_fn(|c| first[c] + sign_extend(field(bits, 56 - 8 * c as u32, 3), 3));
    let mut palettes = if kind == Kind::Opaque && bits & DIFFERENTIAL == 0 {
        halves([[60, 52, 44], [56, 48, 40]].map(|at| at.map(|lowest| field(bits, lowest, 4) * 17)))
    } else {
        match second.map(|value| (0..32).contains(&value)) {
            [false, _, _] => [t_palette(gather(bits, T_RUNS)); 2],
            [_, false, _] => [h_palette(gather(bits, H_RUNS)); 2],
            [_, _, false] => return planar(gather(bits, PLANAR_RUNS)),
            _ => halves([first, second].map(|base| base.map(|value| replicate(value, 5)))),
        }
    };
    if has_holes {
        palettes.iter_mut().for_each(|palette| palette[HOLE] = [0; 4]);
    }
    from_fn(|i| {
        let index =
            field(bits, transposed(i) as u32, 1) | field(bits, 16 + transposed(i) as u32, 1) << 1;
        palettes[if bits & FLIP == 0 { transposed(i) } else { i } / 8][index as usize]
    })
}

fn gather(bits: u64, runs: Runs) -> u64 {
    runs.iter().fold(0, |all, &(lowest, count)| all << count | bits >> lowest & ((1 << count) - 1))
}

fn paint(base: Color, modifier: i32) -> Rgba {
    let [red, green, blue] = base.map(|value| (value + modifier).clamp(0, 255) as u8);
    [red, green, blue, 255]
}

fn color_444(payload: u64, lowest: u32) -> Color {
    [8, 4, 0].map(|offset| field(payload, lowest + offset, 4) * 17)
}

fn t_palette(payload: u64) -> [Rgba; 4] {
    let (lone, middle) = (color_444(payload, 15), color_444(payload, 3));
    let distance = DISTANCES[field(payload, 0, 3) as usize];
    [paint(lone, 0), paint(middle, distance), paint(middle, 0), paint(middle, -distance)]
}

fn h_palette(payload: u64) -> [Rgba; 4] {
    let (first, second) = (color_444(payload, 14), color_444(payload, 2));
    let descending = field(payload, 14, 12) >= field(payload, 2, 12);
    let distance = DISTANCES[field(payload, 0, 2) as usize * 2 + usize::from(descending)];
    [
        paint(first, distance),
        paint(first, -distance),
        paint(second, distance),
        paint(second, -distance),
    ]
}

fn planar(payload: u64) -> Tile<Rgba> {
    let [origin, right, below] = [38, 19, 0].map(|color| {
        PLANAR_FIELDS
            .map(|(lowest, bits)| replicate(field(payload, color + lowest, bits), bits) as i16)
    });
    let [red, green, blue]: [Tile<i16>; 3] = from_fn(|c| {
        let (across, down) = (right[c] - origin[c], below[c] - origin[c]);
        from_fn(|i| (i as i16 % 4 * across + i as i16 / 4 * down + 4 * origin[c] + 2) >> 2)
    });
    from_fn(|i| [red[i], green[i], blue[i], 255].map(|value| value.clamp(0, 255) as u8))
}
