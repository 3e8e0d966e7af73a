//! RGTC: one channel between two 8-bit endpoints. DXT5 keeps its alpha the same way.

use super::Sign;
use super::tile::{Tile, Word, look_up, rounded};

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
