//! Block compression. Texels have the layout of the format's row in the format table.

use crate::pixel::{Block, Pixels, PixelsMut};

/// How hard an encoder tries; `GL_TEXTURE_COMPRESSION_HINT` chooses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    Quick,
    Thorough,
}

/// Compresses one row of blocks from `texels`, which are 1 to 4 rows high and of any width.
pub fn encode(_block: Block, _effort: Effort, _texels: Pixels, _blocks: &mut [u8]) {}

/// Decodes one row of blocks into `texels`, which are 1 to 4 rows high and of any width.
pub fn decode(_block: Block, _blocks: &[u8], _texels: PixelsMut) {}
