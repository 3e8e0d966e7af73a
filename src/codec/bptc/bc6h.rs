//! The BC6H decoder: three halves for each texel, interpolated as integers.

use std::array::from_fn;

use super::Reader;
use super::bc6h_modes::{MODES, Mode};
use super::partition::Partition;
use crate::codec::Sign;
use crate::codec::tile::{Tile, Word, sign_extend};

pub fn decode(words: [Word; 2], sign: Sign) -> Tile<[u8; 6]> {
    let number = words[0] as u8 & if words[0] & 2 == 0 { 1 } else { 31 };
    let Some(mode) = MODES.iter().find(|mode| mode.number == number) else {
        // The reserved modes are black.
        return [[0; 6]; 16];
    };
    let mut reader = Reader::new(words);
    let ends = take_endpoints(&mut reader, mode, sign);
    let (partition, weights) = if mode.subsets == 1 {
        (Partition::WHOLE, reader.take_weights(4, Partition::WHOLE))
    } else {
        let partition = Partition::new(2, reader.take(5) as usize);
        (partition, reader.take_weights(3, partition))
    };
    let in_second: Tile<bool> = from_fn(|i| partition.subset_of(i) == 1);
    let mut tile = [[0; 6]; 16];
    for c in 0..3 {
        let halves: Tile<u16> = from_fn(|i| {
            let from = if in_second[i] { ends[2][c] } else { ends[0][c] };
            let to = if in_second[i] { ends[3][c] } else { ends[1][c] };
            to_half(from + (((to - from) * i32::from(weights[i]) + 32) >> 6), sign)
        });
        for (texel, half) in tile.iter_mut().zip(halves) {
            texel[2 * c..][..2].copy_from_slice(&half.to_le_bytes());
        }
    }
    tile
}

fn take_endpoints(reader: &mut Reader, mode: &Mode, sign: Sign) -> [[i32; 3]; 4] {
    reader.take(mode.number_bits());
    let mut ends = [[0; 3]; 4];
    for &(component, lowest, count) in mode.runs {
        ends.as_flattened_mut()[usize::from(component)] |=
            (reader.take(count.into()) as i32) << lowest;
    }
    let base = ends[0];
    for (number, end) in ends.iter_mut().enumerate().take(2 * mode.subsets) {
        for (c, code) in end.iter_mut().enumerate() {
            if number > 0 && mode.has_deltas() {
                *code = (base[c] + sign_extend(*code, mode.other_bits[c]))
                    & ((1 << mode.precision) - 1);
            }
            if sign == Sign::Signed {
                *code = sign_extend(*code, mode.precision);
            }
            *code = unquantize(*code, mode.precision, sign);
        }
    }
    ends
}

/// Widens an endpoint's component to the 16 bits in which it is interpolated.
fn unquantize(code: i32, precision: u32, sign: Sign) -> i32 {
    let sign_bits = u32::from(sign == Sign::Signed);
    let magnitude = match code.abs() {
        exact if precision == 16 || exact == 0 => exact,
        largest if largest >= (1 << (precision - sign_bits)) - 1 => 0xffff >> sign_bits,
        other => (2 * other + 1) << (15 - precision),
    };
    if code < 0 { -magnitude } else { magnitude }
}

fn to_half(value: i32, sign: Sign) -> u16 {
    match sign {
        Sign::Unsigned => ((value * 31) >> 6) as u16,
        Sign::Signed => ((value.abs() * 31) >> 5) as u16 | if value < 0 { 0x8000 } else { 0 },
    }
}
