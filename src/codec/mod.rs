//! Block compression. Texels have the layout of the format's row in the format table.

mod batch;
mod bptc;
mod eac;
mod eight_blocks;
mod etc2;
mod four_blocks;
mod fxt1;
mod line;
mod rgtc;
mod s3tc;
#[cfg(test)]
mod tests;
mod tile;

use self::Sign::{Signed, Unsigned};
use self::batch::encode_row;
use self::eight_blocks::{Decoding, Encoding};
use self::tile::{decode_row, interleave, place_tiles, with_alpha};
use crate::pixel::{Block, Pixels, PixelsMut};
use crate::simd::Level;
use crate::simd::lanes::dispatch;

/// How hard an encoder tries; `GL_TEXTURE_COMPRESSION_HINT` chooses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    Quick,
    Thorough,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sign {
    Unsigned,
    Signed,
}

impl Sign {
    fn of(block: Block) -> Self {
        use Block::*;
        match block {
            Bc4Signed | Bc5Signed | Bc6hSigned | EacRSigned | EacRgSigned => Signed,
            _ => Unsigned,
        }
    }
}

/// Compresses one row of blocks from `texels`, which are 1 to 4 rows high and of any width.
pub fn encode(block: Block, effort: Effort, texels: Pixels, blocks: &mut [u8]) {
    use Block::*;
    let length = texels.grid.size[0].div_ceil(block.size()[0]) * block.bytes();
    let blocks = &mut blocks[..length];
    let by_fours =
        |texels: Pixels, blocks: &mut [u8]| encode_by_fours(block, effort, texels, blocks);
    match (effort, block) {
        (Effort::Quick, Bc3 | Bc4 | Bc4Signed | Bc5 | Bc5Signed | Bc6h | Bc6hSigned | Bc7) => {
            if block == Bc3 {
                by_fours(texels, blocks);
            }
            dispatch(Level::chosen(), Encoding { block, texels, blocks, fallback: &by_fours });
        }
        _ => by_fours(texels, blocks),
    }
}

/// The encoders that search. They leave the quick alpha of DXT5 to `eight_blocks`.
fn encode_by_fours(block: Block, effort: Effort, texels: Pixels, blocks: &mut [u8]) {
    use Block::*;
    let sign = Sign::of(block);
    let channel: fn(&four_blocks::Plane, Sign, Effort) -> batch::Words = match block {
        Bc4 | Bc4Signed | Bc5 | Bc5Signed => |values: &_, sign, _| rgtc::encode(values, sign),
        _ => eac::encode,
    };
    match block {
        Bc1 | Bc1Alpha | Etc2 | Etc2Punchthrough => encode_row(texels, blocks, &|batch| {
            let rgba = batch.rgba();
            [match block {
                Bc1 => s3tc::encode(&rgba, s3tc::Kind::Opaque, effort),
                Bc1Alpha => s3tc::encode(&rgba, s3tc::Kind::Cutout, effort),
                Etc2 => etc2::encode(&rgba, etc2::Kind::Opaque, effort),
                _ => etc2::encode(&rgba, etc2::Kind::Punchthrough, effort),
            }]
        }),
        Bc2 | Bc3 | Etc2Eac | Bc7 => encode_row(texels, blocks, &|batch| {
            let rgba @ [.., alpha] = &batch.rgba();
            let s3tc = || s3tc::encode(rgba, s3tc::Kind::FourColors, effort);
            let etc2 = || etc2::encode(rgba, etc2::Kind::Opaque, effort);
            match block {
                Bc2 => [s3tc::encode_alpha(alpha), s3tc()],
                Bc3 if effort == Effort::Quick => [[0; _], s3tc()],
                Bc3 => [rgtc::encode_alpha(alpha), s3tc()],
                Etc2Eac => [eac::encode_alpha(alpha, effort), etc2()],
                _ => bptc::bc7_encode::encode(rgba),
            }
        }),
        Bc4 | Bc4Signed | EacR | EacRSigned => encode_row::<1, 2>(texels, blocks, &|batch| {
            [channel(&batch.shorts(0, sign), sign, effort)]
        }),
        Bc5 | Bc5Signed | EacRg | EacRgSigned => encode_row::<2, 4>(texels, blocks, &|batch| {
            [0, 1].map(|c| channel(&batch.shorts(c, sign), sign, effort))
        }),
        Bc6h | Bc6hSigned => encode_row::<2, 6>(texels, blocks, &|batch| {
            bptc::bc6h_encode::encode(&[0, 1, 2].map(|c| batch.shorts(c, Unsigned)), sign, effort)
        }),
        Fxt1 | Fxt1Alpha => encode_row(texels, blocks, &|batch| {
            [fxt1::encode(&batch.rgba(), fxt1::Kind::of(block), effort)]
        }),
    }
}

/// Decodes one row of blocks into `texels`, which are 1 to 4 rows high and of any width.
pub fn decode(block: Block, blocks: &[u8], texels: PixelsMut) {
    use Block::*;
    let sign = Sign::of(block);
    let eac = |bytes| eac::decode(bytes, sign);
    match block {
        Bc1 | Bc1Alpha | Bc2 | Bc3 | Bc4 | Bc4Signed | Bc5 | Bc5Signed => {
            dispatch(Level::chosen(), Decoding { block, blocks, texels });
        }
        Bc6h | Bc6hSigned => decode_row(blocks, texels, |words| bptc::bc6h::decode(words, sign)),
        Bc7 => decode_row(blocks, texels, bptc::bc7::decode),
        Etc2 => decode_row(blocks, texels, |[rgb]| etc2::decode(rgb, etc2::Kind::Opaque)),
        Etc2Punchthrough => {
            decode_row(blocks, texels, |[rgb]| etc2::decode(rgb, etc2::Kind::Punchthrough))
        }
        Etc2Eac => decode_row(blocks, texels, |[alpha, rgb]| {
            with_alpha(etc2::decode(rgb, etc2::Kind::Opaque), eac::decode_alpha(alpha))
        }),
        EacR | EacRSigned => decode_row(blocks, texels, |[red]| eac(red)),
        EacRg | EacRgSigned => decode_row(blocks, texels, |[r, g]| interleave(eac(r), eac(g))),
        Fxt1 | Fxt1Alpha => {
            let decode = |&bytes| fxt1::decode(u128::from_le_bytes(bytes), fxt1::Kind::of(block));
            place_tiles(blocks.as_chunks().0.iter().flat_map(decode), texels);
        }
    }
}
