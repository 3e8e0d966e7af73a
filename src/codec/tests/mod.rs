mod fxt1;
mod known_blocks;
mod round_trips;

use super::{Effort, decode, encode};
use crate::pixel::{Block, Format, Layout, Number, Pixels, PixelsMut};

const EFFORTS: [Effort; 2] = [Effort::Quick, Effort::Thorough];

/// A seeded xorshift generator.
struct Random(u64);

impl Random {
    fn new() -> Self {
        Self(0x9e37_79b9_7f4a_7c15)
    }

    fn byte(&mut self) -> u8 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 32) as u8
    }

    fn bytes(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.byte()).collect()
    }
}

fn all_blocks() -> Vec<Block> {
    let mut blocks: Vec<_> = Format::all().iter().filter_map(|format| format.block).collect();
    blocks.sort_by_key(|&block| block as u8);
    blocks.dedup();
    blocks
}

fn layout_of(block: Block) -> Layout {
    Format::all().iter().find(|format| format.block == Some(block)).unwrap().layout
}

/// Compresses four tight rows.
fn encoded(block: Block, effort: Effort, texels: &[u8]) -> Vec<u8> {
    let layout = layout_of(block);
    let width = texels.len() / layout.bytes() / 4;
    let mut blocks = vec![0; width.div_ceil(block.size()[0]) * block.bytes()];
    encode(block, effort, Pixels::tight(texels, layout, [width, 4, 1]), &mut blocks);
    blocks
}

fn decoded(block: Block, blocks: &[u8]) -> Vec<u8> {
    let (layout, width) = (layout_of(block), blocks.len() / block.bytes() * block.size()[0]);
    let mut texels = vec![0; 4 * width * layout.bytes()];
    decode(block, blocks, PixelsMut::tight(&mut texels, layout, [width, 4, 1]));
    texels
}

/// Every component as an integer; a half gives its bits.
fn components(block: Block, texels: &[u8]) -> Vec<i32> {
    let layout = layout_of(block);
    let read = |bytes: &[u8]| match (bytes, layout.fields()[0].number) {
        (&[low, high], Number::Snorm) => i16::from_le_bytes([low, high]).into(),
        (&[low, high], _) => u16::from_le_bytes([low, high]).into(),
        _ => i32::from(bytes[0]),
    };
    texels.chunks(layout.element_bytes()).map(read).collect()
}
