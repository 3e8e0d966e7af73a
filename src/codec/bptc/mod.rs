//! BPTC: what its two formats, BC6H and BC7, have in common.

pub mod bc6h;
pub mod bc6h_encode;
pub mod bc6h_modes;
pub mod bc7;
pub mod bc7_encode;
pub mod hdr;
mod partition;
mod ranking;

use self::partition::Partition;
use super::batch::Words;
use super::four_blocks::LANES;
use super::line::Scale;
use super::tile::Word;

/// The share of the second endpoint, in 64ths, for each index of 2, 3 or 4 bits.
fn weights(index_bits: u32) -> &'static [u8; 16] {
    match index_bits {
        2 => &[0, 21, 43, 64, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        3 => &[0, 9, 18, 27, 37, 46, 55, 64, 0, 0, 0, 0, 0, 0, 0, 0],
        _ => &[0, 4, 9, 13, 17, 21, 26, 30, 34, 38, 43, 47, 51, 55, 60, 64],
    }
}

/// The bits of a block that are yet to be read, lowest first.
struct Reader(u128);

impl Reader {
    fn new([low, high]: [Word; 2]) -> Self {
        Self(u128::from(high) << 64 | u128::from(low))
    }

    /// Takes fewer than 64 bits.
    fn take(&mut self, count: u32) -> u64 {
        let bits = self.0 as u64 & ((1 << count) - 1);
        self.0 >>= count % 64;
        bits
    }

    /// Takes the sixteen indices, restores the zero that tops each anchor's, and gives each
    /// texel's weight.
    #[inline(always)]
    fn take_weights(&mut self, bits: u32, partition: Partition) -> [u8; 16] {
        let mut indices = self.take(16 * bits - partition.subsets as u32);
        for anchor in partition.ascending_anchors() {
            let below = (1 << (anchor * bits + bits - 1)) - 1;
            indices = indices & below | (indices & !below) << 1;
        }
        let weights = weights(bits);
        std::array::from_fn(|i| weights[(indices >> (i as u32 * bits)) as usize % (1 << bits)])
    }
}

/// The bits of a block that have been written, lowest first.
#[derive(Default)]
struct Writer {
    bits: u128,
    length: u32,
}

impl Writer {
    /// Puts the lowest bits of `value`, fewer than 64.
    #[inline]
    fn put(&mut self, value: u64, count: u32) {
        self.bits |= u128::from(value & ((1 << count) - 1)) << (self.length % 128);
        self.length += count;
    }

    /// Puts sixteen indices, without the zero that tops each anchor's.
    #[inline]
    fn put_indices(&mut self, mut indices: u64, bits: u32, partition: Partition) {
        for anchor in partition.ascending_anchors().rev() {
            let below = (1 << (anchor * bits + bits - 1)) - 1;
            indices = indices & below | (indices >> 1) & !below;
        }
        self.put(indices, 16 * bits - partition.subsets as u32);
    }
}

/// Reverses each subset whose anchor has its highest bit set, and calls `swap_ends` for it.
#[inline(always)]
fn orient(indices: &mut u64, bits: u32, partition: Partition, mut swap_ends: impl FnMut(usize)) {
    for (subset, anchor) in partition.anchors.into_iter().enumerate().take(partition.subsets) {
        if *indices >> (anchor * bits + bits - 1) & 1 == 1 {
            let index = |texel: usize| ((1 << bits) - 1) << (texel as u32 * bits);
            *indices ^= match partition.subsets {
                1 => u64::MAX >> (64 - 16 * bits),
                _ => partition.texels_of(subset).map(index).sum(),
            };
            swap_ends(subset);
        }
    }
}

const fn scale(index_bits: u32) -> Scale {
    Scale { in_64ths: true, ..Scale::even((1 << index_bits) - 1) }
}

fn to_words(blocks: [u128; LANES]) -> [Words; 2] {
    [blocks.map(|block| block as Word), blocks.map(|block| (block >> 64) as Word)]
}
