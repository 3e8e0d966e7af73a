//! Puts the numbers of each ETC2 mode in their bits. The caller adds indices and the differential bit.

use super::{Color, FLIP, H_RUNS, PLANAR_FIELDS, PLANAR_RUNS, Runs, T_RUNS};
use crate::codec::tile::field;

pub fn halves(bases: [Color; 2], tables: [i32; 2], individual: bool, flip: bool) -> u64 {
    let colors = (0..3).fold(0, |all, c| {
        let (first, second) = (bases[0][c], bases[1][c]);
        all << 8 | if individual { first << 4 | second } else { first << 3 | (second - first) & 7 }
    });
    ((colors << 6 | tables[0] << 3 | tables[1]) as u64) << 34 | if flip { FLIP } else { 0 }
}

pub fn t_mode(colors: [Color; 2], distance: i32) -> u64 {
    overflow(scatter(pair_444(colors) << 3 | distance as u64, T_RUNS), 0)
}

/// The order of the colours must already tell the lowest bit of the distance.
pub fn h_mode(colors: [Color; 2], distance: i32) -> u64 {
    overflow(scatter(pair_444(colors) << 2 | distance as u64 >> 1, H_RUNS), 1)
}

pub fn planar(colors: [Color; 3]) -> u64 {
    let join =
        |color: Color| (0..3).fold(0, |all, c| all | (color[c] as u64) << PLANAR_FIELDS[c].0);
    overflow(scatter(colors.into_iter().fold(0, |all, it| all << 19 | join(it)), PLANAR_RUNS), 2)
}

fn pair_444(colors: [Color; 2]) -> u64 {
    colors.as_flattened().iter().fold(0, |all, &code| all << 4 | code as u64)
}

fn scatter(mut payload: u64, runs: Runs) -> u64 {
    let mut bits = 0;
    for &(lowest, count) in runs.iter().rev() {
        bits |= (payload & ((1 << count) - 1)) << lowest;
        payload >>= count;
    }
    bits
}

/// Sets the spare bits so that `channel` is the first whose differential sum overflows.
fn overflow(mut bits: u64, channel: u32) -> u64 {
    for earlier in 0..channel {
        // A base from 8 to 23 stays in range with any delta.
        bits |= (!bits >> (62 - 8 * earlier) & 1) << (63 - 8 * earlier);
    }
    let lowest = 56 - 8 * channel;
    let upward = field(bits, lowest + 3, 2) + field(bits, lowest, 2) >= 4;
    bits | if upward { 0b1110_0000 } else { 0b100 } << lowest
}
