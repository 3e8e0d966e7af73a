//! The codecs that work on eight blocks at once, one in each lane: the quick encoders of RGTC and
//! BPTC, and the decoders of RGTC and S3TC.

mod bc6h;
mod bc7;
mod line;
mod rgtc;
mod s3tc;

use super::Sign;
use super::tile::{SIDE, Tile};
use crate::pixel::{Block, Pixels, PixelsMut};
use crate::simd::lanes::untyped::{Instructions, Vector, each};
use crate::simd::lanes::{Kernel, LANES, Lanes, compiled};

const WIDTH: usize = LANES * SIDE;
/// Of a texel of three halves.
const WIDEST_TEXEL: usize = 6;

/// One channel of each block.
type Plane<I> = Tile<Vector<I>>;
/// Each block as 32-bit words. A block of eight bytes has the first two.
type Words<I> = [Vector<I>; 4];

/// Is given the texels and the place of a block that needs a more careful encoder.
pub type Fallback<'a> = &'a dyn Fn(Pixels, &mut [u8]);

/// Of DXT5, this encodes the alpha and leaves the colour as it is.
pub struct Encoding<'a> {
    pub block: Block,
    pub texels: Pixels<'a>,
    pub blocks: &'a mut [u8],
    pub fallback: Fallback<'a>,
}

pub struct Decoding<'a> {
    pub block: Block,
    pub blocks: &'a [u8],
    pub texels: PixelsMut<'a>,
}

impl Kernel for Encoding<'_> {
    type Output = ();

    fn run<V: Lanes>(self) {
        compiled!(V, self.encode_row::<V::Untyped>())
    }
}

impl Encoding<'_> {
    #[inline(always)]
    fn encode_row<I: Instructions>(self) {
        let Self { block, texels, blocks, fallback } = self;
        let ([width, height, _], bytes) = (texels.grid.size, texels.grid.layout.bytes());
        let mut padded = [[0; WIDTH * WIDEST_TEXEL]; SIDE];
        for (x, blocks) in (0..width).step_by(WIDTH).zip(blocks.chunks_mut(LANES * block.bytes())) {
            let mut rows = [&[][..]; SIDE];
            for (y, (row, padded)) in rows.iter_mut().zip(&mut padded).enumerate() {
                *row = &texels.row(y.min(height - 1), 0)[x * bytes..];
                if x + WIDTH > width {
                    *row = pad(row, bytes, padded);
                }
            }
            let (words, doubtful) = encode::<I>(block, rows);
            match block {
                Block::Bc3 => scatter::<I, 2, 16>(&words, blocks),
                Block::Bc4 | Block::Bc4Signed => scatter::<I, 2, 8>(&words, blocks),
                _ => scatter::<I, 4, 16>(&words, blocks),
            }
            if doubtful.any() {
                let texels = texels.window([x, 0, 0], [WIDTH.min(width - x), height, 1]);
                encode_again(texels, doubtful.words(), blocks, fallback);
            }
        }
    }
}

/// The last texel repeats past the edge.
fn pad<'a>(row: &[u8], bytes: usize, padded: &'a mut [u8]) -> &'a [u8] {
    let (inside, outside) = padded[..WIDTH * bytes].split_at_mut(row.len());
    inside.copy_from_slice(row);
    outside.chunks_mut(bytes).for_each(|texel| texel.copy_from_slice(&row[row.len() - bytes..]));
    padded
}

#[inline(never)]
fn encode_again(texels: Pixels, doubtful: [u32; LANES], blocks: &mut [u8], fallback: Fallback) {
    let mut careful = [[0; 16]; LANES];
    fallback(texels, careful.as_flattened_mut());
    for ((block, careful), doubt) in blocks.as_chunks_mut().0.iter_mut().zip(careful).zip(doubtful)
    {
        if doubt != 0 {
            *block = careful;
        }
    }
}

/// The blocks, and the lanes in which they will not do.
#[inline(always)]
fn encode<I: Instructions>(block: Block, rows: [&[u8]; SIDE]) -> (Words<I>, Vector<I>) {
    let (sign, mut words) = (Sign::of(block), [Vector::bits(0); 4]);
    let texels: Plane<I> = match block {
        Block::Bc6h | Block::Bc6hSigned => {
            let pairs = each!(4, |y| gather::<I, 6>(rows[y]));
            return bc6h::encode(
                &each!(3, |c| each!(16, |i| {
                    let half = i % 4 * 3 + c;
                    pairs[i / 4][half / 2].field(half as u32 % 2 * 16, 16)
                })),
                sign,
            );
        }
        Block::Bc4 | Block::Bc4Signed => {
            let pairs = each!(4, |y| gather::<I, 2>(rows[y]));
            each!(16, |i| pairs[i / 4][i % 4 / 2] >> (i as u32 % 2 * 16))
        }
        _ => {
            let rows = each!(4, |y| gather::<I, 4>(rows[y]));
            each!(16, |i| rows[i / 4][i % 4])
        }
    };
    if block == Block::Bc7 {
        let rgba = each!(4, |c| each!(16, |i| texels[i].field(8 * c as u32, 8).float()));
        return (bc7::encode(&rgba), Vector::bits(0));
    }
    let channels = if matches!(block, Block::Bc5 | Block::Bc5Signed) { 2 } else { 1 };
    for (lowest, words) in [0, 16].into_iter().zip(words.as_chunks_mut().0).take(channels) {
        let values = each!(16, |i| match (block, sign) {
            (Block::Bc3, _) => texels[i].field(24, 8).float(),
            (_, Sign::Unsigned) => texels[i].field(lowest, 16).float(),
            (_, Sign::Signed) => texels[i].signed_field(lowest, 16).float().max(-32767.0),
        });
        *words = rgtc::Range::of(block).encode(&values);
    }
    (words, Vector::bits(0))
}

impl Kernel for Decoding<'_> {
    type Output = ();

    fn run<V: Lanes>(self) {
        compiled!(V, self.decode_row::<V::Untyped>())
    }
}

impl Decoding<'_> {
    #[inline(always)]
    fn decode_row<I: Instructions>(self) {
        let Self { block, blocks, mut texels } = self;
        let ([width, height, _], bytes) = (texels.grid.size, texels.grid.layout.bytes());
        for (x, mut blocks) in (0..width).step_by(WIDTH).zip(blocks.chunks(LANES * block.bytes())) {
            let mut padded = [0; LANES * 16];
            if blocks.len() < LANES * block.bytes() {
                padded[..blocks.len()].copy_from_slice(blocks);
                blocks = &padded;
            }
            let tile = decode::<I>(block, blocks);
            for (y, row) in tile.as_chunks::<SIDE>().0.iter().enumerate().take(height) {
                let to = &mut texels.row(y, 0)[x * bytes..];
                if bytes == 2 {
                    scatter::<I, 2, 8>(&each!(2, |i| row[2 * i] | row[2 * i + 1] << 16), to);
                } else {
                    scatter::<I, 4, 16>(row, to);
                }
            }
        }
    }
}

#[inline(always)]
fn decode<I: Instructions>(block: Block, blocks: &[u8]) -> Plane<I> {
    use Block::*;
    let words = if block.bytes() == 8 {
        let [low, high] = gather::<I, 2>(blocks);
        [[low, high]; 2]
    } else {
        let [a, b, c, d] = gather::<I, 4>(blocks);
        [[a, b], [c, d]]
    };
    let mut tile = match block {
        Bc1 | Bc1Alpha | Bc2 | Bc3 => s3tc::decode(words[1], block),
        _ => [Vector::bits(0); 16],
    };
    let shifts: &[u32] = match block {
        Bc1 | Bc1Alpha => &[],
        Bc2 => return s3tc::with_alpha(&tile, words[0]),
        Bc3 => &[24],
        Bc4 | Bc4Signed => &[0],
        _ => &[0, 16],
    };
    for (&shift, words) in shifts.iter().zip(words) {
        let channel = rgtc::Range::of(block).decode(words);
        tile = each!(16, |i| tile[i] | channel[i] << shift);
    }
    tile
}

/// Gives each lane `N` consecutive words.
#[inline(always)]
fn gather<I: Instructions, const N: usize>(bytes: &[u8]) -> [Vector<I>; N] {
    let words = &bytes.as_chunks().0[..N * LANES];
    each!(N, |n| Vector::new(each!(LANES, |lane| u32::from_le_bytes(words[lane * N + n]))))
}

/// Writes `N` words of each lane, `PITCH` bytes after the last lane's, as far as `to` reaches.
#[inline(always)]
fn scatter<I: Instructions, const N: usize, const PITCH: usize>(
    words: &[Vector<I>],
    to: &mut [u8],
) {
    let words: [[u32; LANES]; N] = each!(N, |n| words[n].words());
    let Some(to) = to.get_mut(..LANES * PITCH) else {
        return scatter_some(&words, PITCH, to);
    };
    for (lane, to) in to.as_chunks_mut::<PITCH>().0.iter_mut().enumerate() {
        for (to, words) in to.as_chunks_mut().0.iter_mut().zip(&words) {
            *to = words[lane].to_le_bytes();
        }
    }
}

#[inline(never)]
fn scatter_some(words: &[[u32; LANES]], pitch: usize, to: &mut [u8]) {
    for (lane, to) in to.chunks_mut(pitch).enumerate() {
        // A row may end halfway through a word.
        for (to, words) in to.chunks_mut(4).zip(words) {
            match to.first_chunk_mut() {
                Some(whole) => *whole = words[lane].to_le_bytes(),
                None => to.copy_from_slice(&words[lane].to_le_bytes()[..2]),
            }
        }
    }
}

/// The bits of each block that have been written, lowest first.
struct Writer<I: Instructions> {
    words: Words<I>,
    length: u32,
}

impl<I: Instructions> Writer<I> {
    #[inline(always)]
    fn new() -> Self {
        Self { words: [Vector::bits(0); 4], length: 0 }
    }

    /// Puts the lowest bits of whole numbers that are held as floats.
    #[inline(always)]
    fn put(&mut self, value: Vector<I>, count: u32) {
        let (bits, word, at) =
            (value.int().field(0, count), self.length as usize / 32, self.length % 32);
        self.words[word] = self.words[word] | bits << at;
        if at + count > 32 {
            self.words[word + 1] = bits >> (32 - at);
        }
        self.length += count;
    }

    /// Puts sixteen indices, of which the first has `first_bits`.
    #[inline(always)]
    fn put_indices(&mut self, indices: &Plane<I>, first_bits: u32, bits: u32) {
        let radix = (1 << bits) as f32;
        let fives: [Vector<I>; 3] = each!(3, |n| {
            let [a, b, c, d, e] = each!(5, |i| indices[1 + 5 * n + i]);
            a + (b + (c + (d + e * radix) * radix) * radix) * radix
        });
        self.put(indices[0], first_bits);
        self.put(fives[0], 5 * bits);
        self.put(fives[1], 5 * bits);
        self.put(fives[2], 5 * bits);
    }
}
