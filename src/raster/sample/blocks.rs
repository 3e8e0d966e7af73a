//! The compressed blocks that a thread has lately decoded.

use super::texels::{Texels, gather};
use crate::codec;
use crate::memory::{OutOfMemory, zeroed};
use crate::pixel::{Block, PixelsMut};
use crate::simd::lanes::{Ints, LANES, Lanes, each};

/// Enough for two levels of several textures, or of the faces about a cube's corner.
const IMAGES: usize = 8;
const ENTRIES: usize = 128;
/// How far a block's entry is from that of the next block along each axis. The blocks under a
/// tile's row of fragments then seldom evict each other, whichever way the row runs.
const STRIDES: [i32; 3] = [1, 37, 67];
/// FXT1's 32 texels of four bytes are the most.
const DECODED_BYTES: usize = 128;

/// It lasts no longer than the locks on the images.
pub struct BlockCache {
    /// The address of each image, and how it is decoded, since views may differ in that.
    sources: [Option<(usize, Option<Block>)>; IMAGES],
    next_evicted: usize,
    /// For each image, the index of the block in each entry, or -1.
    tags: Vec<[i32; ENTRIES]>,
    texels: Vec<[[u8; DECODED_BYTES]; ENTRIES]>,
}

impl BlockCache {
    pub fn new(is_needed: bool) -> Result<Self, OutOfMemory> {
        let images = if is_needed { IMAGES } else { 0 };
        Ok(Self {
            sources: [None; IMAGES],
            next_evicted: 0,
            tags: zeroed(images)?,
            texels: zeroed(images)?,
        })
    }

    /// The first words of eight texels of a compressed image, all of which lie in it.
    #[inline(always)]
    pub fn fetch<V: Lanes, const WORDS: usize>(
        &mut self,
        image: &Texels,
        [x, y, z]: [Ints<V>; 3],
    ) -> [Ints<V>; WORDS] {
        let part = self.part_for(image);
        let width = image.format.block.map_or(1, |block| block.size()[0]);
        let (column, row) = (x >> width.trailing_zeros(), y >> Block::HEIGHT.trailing_zeros());
        let [_, per_row, per_slice] = image.unit_pitch;
        let blocks = column + row * per_row + z * per_slice;
        let entries = (column + row * STRIDES[1] + z * STRIDES[2]) & (ENTRIES as i32 - 1);
        let within = (y & 3) << width.trailing_zeros() | x & (width as i32 - 1);
        let offsets = entries * DECODED_BYTES as i32 + within * image.format.layout.bytes() as i32;
        if gather(bytemuck::cast_slice(&self.tags[part]), entries << 2).equals(blocks).all() {
            let texels = self.texels[part].as_flattened();
            return each!(WORDS, |word| gather(texels, offsets + 4 * word as i32));
        }
        let words = self.decode_and_fetch(part, image, [blocks.lanes(), offsets.lanes()]);
        each!(WORDS, |word| Ints::new(words[word]))
    }

    #[inline(always)]
    fn part_for(&mut self, image: &Texels) -> usize {
        let source = Some((image.bytes.as_ptr().addr(), image.format.block));
        self.sources.iter().position(|known| *known == source).unwrap_or_else(|| {
            let part = self.next_evicted;
            (self.sources[part], self.next_evicted) = (source, (part + 1) % IMAGES);
            self.tags[part].fill(-1);
            part
        })
    }

    /// A lane at a time, since one lane's block may evict another's.
    #[inline(never)]
    fn decode_and_fetch(
        &mut self,
        part: usize,
        image: &Texels,
        [blocks, offsets]: [[i32; LANES]; 2],
    ) -> [[i32; LANES]; 2] {
        let (mut words, layout) = ([[0; LANES]; 2], image.format.layout);
        let Some(kind) = image.format.block else { return words };
        let [width, height] = kind.size();
        for lane in 0..LANES {
            let (block, offset) = (blocks[lane], offsets[lane] as usize);
            let (entry, within) = (offset / DECODED_BYTES, offset % DECODED_BYTES);
            let texels = &mut self.texels[part][entry];
            if std::mem::replace(&mut self.tags[part][entry], block) != block {
                let to = &mut texels[..width * height * layout.bytes()];
                let from = &image.bytes[block as u32 as usize * kind.bytes()..][..kind.bytes()];
                codec::decode(kind, from, PixelsMut::tight(to, layout, [width, height, 1]));
            }
            for (word, lanes) in words.iter_mut().enumerate() {
                lanes[lane] = super::texels::word_at(texels, within + 4 * word);
            }
        }
        words
    }
}
