//! How a row of texels reaches an encoder: as many blocks at a time as a vector has lanes.

use super::Sign;
use super::four_blocks::{Floats4, Ints4, LANES, Plane, array, from_ints};
use super::tile::{SIDE, Word};
use crate::pixel::Pixels;

const WIDTH: usize = LANES * SIDE;

/// One word of each block.
pub type Words = [Word; LANES];

/// Four rows of texels of `BYTES` bytes.
pub struct Batch<'a, const BYTES: usize>([&'a [[u8; BYTES]; WIDTH]; 4]);

impl<const BYTES: usize> Batch<'_, BYTES> {
    #[inline]
    fn gather(&self, texel: usize, read: impl Fn([u8; BYTES]) -> i32) -> Ints4 {
        Ints4::from(array::<_, LANES>(|lane| read(self.0[texel / 4][4 * lane + texel % 4])))
    }

    /// A channel of 16-bit integers.
    pub fn shorts(&self, channel: usize, sign: Sign) -> Plane {
        assert!(2 * channel < BYTES);
        array(|i| {
            let bits = self.gather(i, |texel| {
                u16::from_le_bytes([texel[2 * channel], texel[2 * channel + 1]]).into()
            });
            from_ints(if sign == Sign::Signed { (bits << 16) >> 16 } else { bits })
        })
    }
}

impl Batch<'_, 4> {
    pub fn rgba(&self) -> [Plane; 4] {
        let mut planes = [[Floats4::ZERO; 16]; 4];
        for i in 0..16 {
            let texels = self.gather(i, i32::from_le_bytes);
            for (c, plane) in planes.iter_mut().enumerate() {
                plane[i] = from_ints(texels >> (8 * c as u32) & Ints4::splat(255));
            }
        }
        planes
    }
}

/// Fills `blocks` with `WORDS` words a tile. The last row and column repeat past the edges.
pub fn encode_row<const WORDS: usize, const BYTES: usize>(
    texels: Pixels,
    blocks: &mut [u8],
    encode: &dyn Fn(Batch<BYTES>) -> [Words; WORDS],
) {
    if texels.grid.is_empty() {
        return;
    }
    let [width, height, _] = texels.grid.size;
    let rows: [&[[u8; BYTES]]; 4] = array(|y| texels.row(y.min(height - 1), 0).as_chunks().0);
    let blocks = blocks.as_chunks_mut::<8>().0.as_chunks_mut::<WORDS>().0;
    let (mut previous, mut words) = (None, [[0; LANES]; WORDS]);
    for (x, blocks) in (0..width).step_by(WIDTH).zip(blocks.chunks_mut(LANES)) {
        words = match rows.map(|row| row[x..].first_chunk()) {
            // Flat areas are common, and comparing is far cheaper than encoding.
            [Some(a), Some(b), Some(c), Some(d)] => match previous.replace([a, b, c, d]) {
                Some(same) if same == [a, b, c, d] => words,
                _ => encode(Batch([a, b, c, d])),
            },
            _ => {
                let padded = rows.map(|row| array(|i| row[(x + i).min(width - 1)]));
                encode(Batch(padded.each_ref()))
            }
        };
        for (lane, block) in blocks.iter_mut().enumerate() {
            *block = array(|word| words[word][lane].to_le_bytes());
        }
    }
}
