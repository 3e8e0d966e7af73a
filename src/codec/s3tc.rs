//! S3TC: the colour block of DXT1, DXT3 and DXT5, and DXT3's alpha. DXT5's alpha is RGTC.

use std::array::from_fn;

use super::tile::{Rgba, Tile, Word, field, look_up, rounded};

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
const FIELDS: [(u32, u32); 3] = [(11, 5), (5, 6), (0, 5)];

pub fn decode(word: Word, kind: Kind) -> Tile<Rgba> {
    let mix = |first: i32, second: i32| {
        let [red, green, blue] = FIELDS.map(|(lowest, bits)| {
            let sum = first * field(word, lowest, bits) + second * field(word, 16 + lowest, bits);
            rounded(255 * sum, (first + second) * ((1 << bits) - 1)) as u8
        });
        [red, green, blue, 255]
    };
    let [third, fourth] = if kind == Kind::FourColors || field(word, 0, 16) > field(word, 16, 16) {
        [mix(2, 1), mix(1, 2)]
    } else {
        [mix(1, 1), [0, 0, 0, if kind == Kind::Cutout { 0 } else { 255 }]]
    };
    look_up([mix(1, 0), mix(0, 1), third, fourth], word >> 32)
}

pub fn decode_alpha(word: Word) -> Tile<u8> {
    from_fn(|i| field(word, 4 * i as u32, 4) as u8 * 17)
}
