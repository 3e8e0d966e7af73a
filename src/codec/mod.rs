//! Block compression. Texels have the layout of the format's row in the format table.

mod bptc;
mod eac;
mod etc2;
mod rgtc;
mod s3tc;
mod tile;

use self::Sign::{Signed, Unsigned};
use self::tile::{decode_row, interleave, with_alpha};
use crate::pixel::{Block, Pixels, PixelsMut};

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
pub fn encode(_block: Block, _effort: Effort, _texels: Pixels, _blocks: &mut [u8]) {}

/// Decodes one row of blocks into `texels`, which are 1 to 4 rows high and of any width.
pub fn decode(block: Block, blocks: &[u8], texels: PixelsMut) {
    use Block::*;
    let sign = Sign::of(block);
    let rgtc = |bytes| rgtc::decode(bytes, sign);
    let eac = |bytes| eac::decode(bytes, sign);
    match block {
        Bc1 => decode_row(blocks, texels, |[rgb]| s3tc::decode(rgb, s3tc::Kind::Opaque)),
        Bc1Alpha => decode_row(blocks, texels, |[rgb]| s3tc::decode(rgb, s3tc::Kind::Cutout)),
        Bc2 => decode_row(blocks, texels, |[alpha, rgb]| {
            with_alpha(s3tc::decode(rgb, s3tc::Kind::FourColors), s3tc::decode_alpha(alpha))
        }),
        Bc3 => decode_row(blocks, texels, |[alpha, rgb]| {
            with_alpha(s3tc::decode(rgb, s3tc::Kind::FourColors), rgtc::decode_alpha(alpha))
        }),
        Bc4 | Bc4Signed => decode_row(blocks, texels, |[red]| rgtc(red)),
        Bc5 | Bc5Signed => decode_row(blocks, texels, |[r, g]| interleave(rgtc(r), rgtc(g))),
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
    }
}
