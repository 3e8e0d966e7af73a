//! The texels of one block, and how a row of decoded blocks reaches its image.

use std::array::from_fn;

use crate::pixel::PixelsMut;

/// The texels along each side of a tile.
pub const SIDE: usize = 4;

/// Something for each texel of a block, row after row.
pub type Tile<T> = [T; 16];

pub type Rgba = [u8; 4];

/// Eight bytes of a block, read as a little-endian number.
pub type Word = u64;

/// Decodes blocks of `WORDS` words into texels of `BYTES` bytes.
pub fn decode_row<const WORDS: usize, const BYTES: usize>(
    blocks: &[u8],
    texels: PixelsMut,
    decode: impl Fn([Word; WORDS]) -> Tile<[u8; BYTES]>,
) {
    let blocks = blocks.as_chunks::<8>().0.as_chunks::<WORDS>().0;
    place_tiles(blocks.iter().map(|block| decode(block.map(Word::from_le_bytes))), texels);
}

/// Lays tiles side by side, dropping the texels past the edges.
pub fn place_tiles<const BYTES: usize>(
    tiles: impl Iterator<Item = Tile<[u8; BYTES]>>,
    texels: PixelsMut,
) {
    let PixelsMut { bytes, grid } = texels;
    let [width, height, _] = grid.size;
    for (x, tile) in (0..width).step_by(SIDE).zip(tiles) {
        for (y, row) in tile.as_chunks::<4>().0.iter().enumerate().take(height) {
            let (from, to) = (row.as_flattened(), &mut bytes[x * BYTES + y * grid.row_pitch..]);
            // A copy of constant length is a move or two; any other is a call.
            match width - x {
                SIDE.. => to[..from.len()].copy_from_slice(from),
                left => to[..left * BYTES].copy_from_slice(&from[..left * BYTES]),
            }
        }
    }
}

pub fn with_alpha(colors: Tile<Rgba>, alphas: Tile<u8>) -> Tile<Rgba> {
    from_fn(|i| {
        (u32::from_le_bytes(colors[i]) & 0xff_ffff | u32::from(alphas[i]) << 24).to_le_bytes()
    })
}

pub fn interleave(reds: Tile<[u8; 2]>, greens: Tile<[u8; 2]>) -> Tile<[u8; 4]> {
    from_fn(|i| [reds[i][0], reds[i][1], greens[i][0], greens[i][1]])
}

/// Looks each texel up by its index; texel 0 has the lowest bits.
pub fn look_up<T: Copy, const N: usize>(palette: [T; N], indices: u64) -> Tile<T> {
    from_fn(|i| palette[(indices >> (i as u32 * N.ilog2())) as usize % N])
}

/// Swaps a texel's x and y: ETC2 and EAC count down the columns.
pub const fn transposed(texel: usize) -> usize {
    texel % 4 * 4 + texel / 4
}

/// `count` bits of `word`, from bit `lowest` up.
pub const fn field(word: u64, lowest: u32, count: u32) -> i32 {
    (word >> lowest & ((1 << count) - 1)) as i32
}

pub const fn sign_extend(value: i32, bits: u32) -> i32 {
    value << (32 - bits) >> (32 - bits)
}

/// Widens a value of 4 to 8 bits to 8 by repeating its highest bits.
pub const fn replicate(value: i32, bits: u32) -> i32 {
    value << (8 - bits) | value >> (2 * bits - 8)
}

/// The whole number nearest to the quotient, with halves away from zero.
pub const fn rounded(dividend: i32, divisor: i32) -> i32 {
    (dividend + if dividend < 0 { -(divisor / 2) } else { divisor / 2 }) / divisor
}
