//! The eight modes of BC7, and their decoder.

use std::array::from_fn;

use super::Reader;
use super::partition::Partition;
use crate::codec::tile::{Rgba, Tile, Word, replicate};

/// Whether endpoints have one more bit, the lowest, common to all their channels.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Parity {
    Absent,
    PerSubset,
    PerEndpoint,
}

pub struct Mode {
    pub subsets: usize,
    pub partition_bits: u32,
    /// The stored bits of red, green, blue and alpha in an endpoint.
    pub channel_bits: [u32; 4],
    pub parity: Parity,
    pub index_bits: u32,
    /// If not 0, one channel has indices of its own, and a rotation tells which.
    pub second_index_bits: u32,
}

/// The mode in which a bit tells which of the two sets of indices serves the colour.
pub const SELECTING_MODE: usize = 4;

pub const MODES: [Mode; 8] = [
    mode(3, 4, [4, 0], Parity::PerEndpoint, [3, 0]),
    mode(2, 6, [6, 0], Parity::PerSubset, [3, 0]),
    mode(3, 6, [5, 0], Parity::Absent, [2, 0]),
    mode(2, 6, [7, 0], Parity::PerEndpoint, [2, 0]),
    mode(1, 0, [5, 6], Parity::Absent, [2, 3]),
    mode(1, 0, [7, 8], Parity::Absent, [2, 2]),
    mode(1, 0, [7, 7], Parity::PerEndpoint, [4, 0]),
    mode(2, 6, [5, 5], Parity::PerEndpoint, [2, 0]),
];

const fn mode(
    subsets: usize,
    partition_bits: u32,
    [color, alpha]: [u32; 2],
    parity: Parity,
    [index_bits, second_index_bits]: [u32; 2],
) -> Mode {
    let channel_bits = [color, color, color, alpha];
    Mode { subsets, partition_bits, channel_bits, parity, index_bits, second_index_bits }
}

impl Mode {
    /// The bits of an endpoint's channel, with the parity bit.
    pub fn precision(&self, channel: usize) -> u32 {
        self.channel_bits[channel] + u32::from(self.parity != Parity::Absent)
    }

    pub fn stores_parity(&self, endpoint: usize) -> bool {
        self.parity == Parity::PerEndpoint
            || self.parity == Parity::PerSubset && endpoint.is_multiple_of(2)
    }
}

pub fn decode(words: [Word; 2]) -> Tile<Rgba> {
    // A copy for each mode lets the compiler fold the mode's numbers away.
    let decode = match words[0].trailing_zeros() {
        0 => decode_mode::<0>,
        1 => decode_mode::<1>,
        2 => decode_mode::<2>,
        3 => decode_mode::<3>,
        4 => decode_mode::<4>,
        5 => decode_mode::<5>,
        6 => decode_mode::<6>,
        7 => decode_mode::<7>,
        // The reserved mode is transparent black.
        _ => return [[0; 4]; 16],
    };
    decode(Reader::new(words))
}

fn decode_mode<const NUMBER: usize>(mut reader: Reader) -> Tile<Rgba> {
    let mode = &MODES[NUMBER];
    reader.take(NUMBER as u32 + 1);
    let partition = Partition::new(mode.subsets, reader.take(mode.partition_bits) as usize);
    let rotation = reader.take(if mode.second_index_bits > 0 { 2 } else { 0 }) as usize;
    let selects_second = reader.take(u32::from(NUMBER == SELECTING_MODE)) == 1;
    let mut ends = take_endpoints(&mut reader, mode);
    let mut weights = [reader.take_weights(mode.index_bits, partition); 2];
    if mode.second_index_bits > 0 {
        weights[usize::from(!selects_second)] =
            reader.take_weights(mode.second_index_bits, partition);
    }
    let lone_channel = (rotation + 3) % 4;
    ends[..2].iter_mut().for_each(|end| end.swap(lone_channel, 3));

    // Four channels of 16 bits are interpolated at once in one number.
    const EACH: u64 = 0x0001_0001_0001_0001;
    let ends = ends.map(|end| end.iter().rfold(0, |all, &value| all << 16 | value as u64));
    let lone = if mode.second_index_bits > 0 { 0xffff << (16 * lone_channel) } else { 0 };
    let spread: Tile<u64> = from_fn(|i| {
        let subset = partition.subset_of(i);
        let (from, to) = (ends[2 * subset], ends[2 * subset + 1]);
        let mix = |weight: u8| from * u64::from(64 - weight) + to * u64::from(weight) + 32 * EACH;
        (mix(weights[0][i]) & !lone | mix(weights[1][i]) & lone) >> 6 & (0xff * EACH)
    });
    spread.map(|channels| {
        let pairs = channels | channels >> 8;
        (pairs as u32 & 0xffff | ((pairs >> 32) as u32) << 16).to_le_bytes()
    })
}

/// There is room for four subsets, so that no subset's number is out of bounds.
#[inline(always)]
fn take_endpoints(reader: &mut Reader, mode: &Mode) -> [[i32; 4]; 8] {
    let mut all = [[0; 4]; 8];
    let ends = &mut all[..2 * mode.subsets];
    for (c, bits) in mode.channel_bits.into_iter().enumerate() {
        ends.iter_mut().for_each(|end| end[c] = reader.take(bits) as i32);
    }
    let mut parity = 0;
    for (number, end) in ends.iter_mut().enumerate() {
        if mode.stores_parity(number) {
            parity = reader.take(1) as i32;
        }
        *end = from_fn(|c| match (mode.channel_bits[c], mode.precision(c)) {
            (0, _) => 255,
            (bits, precision) => replicate(end[c] << (precision - bits) | parity, precision),
        });
    }
    all
}
