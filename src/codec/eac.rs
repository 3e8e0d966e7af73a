//! EAC: one channel as a base plus scaled modifiers, in 8 bits for alpha or else in 11.

use std::array::from_fn;

use super::Sign;
use super::tile::{Tile, Word, field, transposed};

/// The first half of each table. Entry `4 + i` is `-1 - entry[i]`.
#[rustfmt::skip]
const NEGATIVE_MODIFIERS: [[i8; 4]; 16] = [
    [-3, -6, -9, -15], [-3, -7, -10, -13], [-2, -5, -8, -13], [-2, -4, -6, -13],
    [-3, -6, -8, -12], [-3, -7, -9, -11],  [-4, -7, -8, -11], [-3, -5, -8, -11],
    [-2, -6, -8, -10], [-2, -5, -8, -10],  [-2, -4, -8, -10], [-2, -5, -7, -10],
    [-3, -4, -7, -10], [-1, -2, -3, -10],  [-4, -6, -8, -9],  [-3, -5, -7, -9],
];

fn modifiers(table: usize) -> [i32; 8] {
    let [a, b, c, d] = NEGATIVE_MODIFIERS[table % 16].map(i32::from);
    [a, b, c, d, -1 - a, -1 - b, -1 - c, -1 - d]
}

pub fn decode(word: Word, sign: Sign) -> Tile<[u8; 2]> {
    decode_with(word, |base, multiplier, modifier| {
        let offset = modifier * (multiplier * 8).max(1);
        let widened = match sign {
            Sign::Unsigned => {
                let value = (i32::from(base) * 8 + 4 + offset).clamp(0, 2047);
                value << 5 | value >> 6
            }
            Sign::Signed => {
                let value = (i32::from(base as i8).max(-127) * 8 + offset).clamp(-1023, 1023);
                value * 32 + value / 32
            }
        };
        (widened as u16).to_le_bytes()
    })
}

pub fn decode_alpha(word: Word) -> Tile<u8> {
    decode_with(word, |base, multiplier, modifier| {
        (i32::from(base) + multiplier * modifier).clamp(0, 255) as u8
    })
}

fn decode_with<T: Copy>(word: Word, value: impl Fn(u8, i32, i32) -> T) -> Tile<T> {
    let bits = word.swap_bytes();
    let palette = modifiers(field(bits, 48, 4) as usize)
        .map(|modifier| value(word as u8, field(bits, 52, 4), modifier));
    from_fn(|i| palette[field(bits, 45 - 3 * transposed(i) as u32, 3) as usize])
}
