//! The compressed blocks that a thread has lately decoded.

use crate::codec;
use crate::memory::{OutOfMemory, filled};
use crate::pixel::{Block, Format, PixelsMut};

use super::Texels;

/// The cache is a square of blocks that tiles every image, so neighbours never evict each other.
const SIDE: usize = 16;
/// FXT1's 32 texels of four bytes are the most.
const DECODED_BYTES: usize = 128;

#[derive(Clone)]
struct Entry {
    /// Its address, and how it was decoded, since views may differ in that.
    source: Option<(usize, Block)>,
    texels: [u8; DECODED_BYTES],
}

/// It lasts no longer than the locks on the images.
pub struct BlockCache(Vec<Entry>);

impl BlockCache {
    pub fn new(is_needed: bool) -> Result<Self, OutOfMemory> {
        let empty = Entry { source: None, texels: [0; DECODED_BYTES] };
        filled(empty, if is_needed { 2 * SIDE * SIDE } else { 0 }).map(Self)
    }

    /// The decoded bytes from a texel on.
    #[inline(always)]
    pub fn texel(
        &mut self,
        format: &Format,
        block: Block,
        image: &Texels,
        at: [usize; 3],
    ) -> &[u8] {
        let width = block.size()[0];
        let [column, row] = [at[0] >> width.trailing_zeros(), at[1] / Block::HEIGHT];
        let bytes = &image.bytes[column * image.pitch[0] + row * image.pitch[1]..];
        let bytes = &bytes[at[2] * image.pitch[2]..];
        // Adjacent slices, and adjacent levels, take turns at the two halves.
        let half = (at[2] + image.size[0].leading_zeros() as usize) % 2;
        let entry = &mut self.0[(half * SIDE + row % SIDE) * SIDE + column % SIDE];
        let source = Some((bytes.as_ptr().addr(), block));
        if entry.source != source {
            entry.source = source;
            decode(format, block, bytes, &mut entry.texels);
        }
        let index = at[1] % Block::HEIGHT * width + (at[0] & (width - 1));
        &entry.texels[index * format.layout.bytes()..]
    }
}

#[inline(never)]
fn decode(format: &Format, block: Block, bytes: &[u8], texels: &mut [u8]) {
    let [width, height] = block.size();
    let texels = &mut texels[..width * height * format.layout.bytes()];
    let texels = PixelsMut::tight(texels, format.layout, [width, height, 1]);
    codec::decode(block, &bytes[..block.bytes()], texels);
}
