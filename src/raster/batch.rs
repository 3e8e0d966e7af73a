//! Blocks of fragments that wait for the same stages. They may come from many primitives, so that
//! tiny ones share the cost of going through the stages. Every stage takes them in order.

use bytemuck::Zeroable;

use super::shapes::Interpolants;
use super::tile::Place;
use crate::memory::{OutOfMemory, boxed};
use crate::simd::lanes::{Floats, Ints, Lanes};

/// So few that the registers of a common program stay in the first cache.
pub const BLOCKS: usize = 32;

/// One number for each fragment of a batch.
pub type Register<V> = [Floats<V>; BLOCKS];

/// What the fragments bring with them, in place of what is interpolated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Given {
    Nothing,
    Coverage,
    Colors,
    Depths,
}

pub struct Batch<V> {
    count: usize,
    pub places: [Place; BLOCKS],
    pub masks: [Ints<V>; BLOCKS],
    /// The index of each block's primitive. It never falls.
    owners: [u8; BLOCKS],
    primitives: Box<[Interpolants; BLOCKS]>,
    /// The primitive that is being scanned.
    current: u8,
    pub given: Given,
    pub given_values: Box<[Register<V>; 4]>,
}

impl<V: Lanes> Batch<V> {
    pub fn new() -> Result<Self, OutOfMemory> {
        Ok(Self {
            count: 0,
            places: [Place::default(); BLOCKS],
            masks: [Ints::zeroed(); BLOCKS],
            owners: [0; BLOCKS],
            primitives: boxed(Interpolants::default())?,
            current: 0,
            given: Given::Nothing,
            given_values: boxed([Floats::zeroed(); BLOCKS])?,
        })
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.count.min(BLOCKS)
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.count >= BLOCKS
    }

    /// The place for the primitive whose blocks come next. The batch is not full.
    #[inline(always)]
    pub fn begin_primitive(&mut self) -> &mut Interpolants {
        let last = self.count.checked_sub(1);
        self.current = last.map_or(0, |last| self.owners[last % BLOCKS] + 1);
        &mut self.primitives[usize::from(self.current) % BLOCKS]
    }

    /// Adds blocks from `first` rightward, as many as are sure to fit and at most `wanted`, and
    /// returns how many. Those with an empty mask are left out, without a branch.
    #[inline(always)]
    pub fn extend(
        &mut self,
        first: Place,
        wanted: usize,
        mut mask: impl FnMut() -> Ints<V>,
    ) -> usize {
        let (mut count, owner) = (self.count, self.current);
        let taken = wanted.min(BLOCKS - self.count());
        for step in 0..taken {
            let (at, mask) = (count % BLOCKS, mask());
            (self.places[at], self.masks[at], self.owners[at]) = (first.after(step), mask, owner);
            count += usize::from(mask.any());
        }
        self.count = count;
        taken
    }

    /// Sets a given value of the block that is added next.
    #[inline(always)]
    pub fn give(&mut self, index: usize, value: Floats<V>) {
        self.given_values[index][self.count % BLOCKS] = value;
    }

    /// Drops the blocks, but keeps the primitive that is being scanned.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.count = 0;
        let current = usize::from(std::mem::take(&mut self.current));
        if let [first, .., last] = &mut self.primitives[..=current] {
            *first = *last;
        }
    }

    /// Drops the blocks that have no fragment left, unless given values would have to move too.
    #[inline(always)]
    pub fn drop_empty_blocks(&mut self) {
        if self.given != Given::Nothing {
            return;
        }
        let mut kept = 0;
        for block in 0..self.count() {
            let (mask, to) = (self.masks[block], kept % BLOCKS);
            (self.places[to], self.owners[to]) = (self.places[block], self.owners[block]);
            self.masks[to] = mask;
            kept += usize::from(mask.any());
        }
        self.count = kept;
    }

    #[inline(always)]
    pub fn primitive(&self, block: usize) -> &Interpolants {
        &self.primitives[usize::from(self.owners[block]) % BLOCKS]
    }

    /// Those from the first block's to the last block's. The batch is not empty.
    #[inline(always)]
    pub fn primitives(&self) -> &[Interpolants] {
        &self.primitives[usize::from(self.owners[0])..=usize::from(self.owners[self.count() - 1])]
    }

    /// Visits each block with something of its primitive's, which is read only once where all the
    /// blocks have the same primitive.
    #[inline(always)]
    pub fn for_each_block<T: Copy>(
        &self,
        read: impl Fn(&Interpolants) -> T,
        mut visit: impl FnMut(usize, T),
    ) {
        if let [only] = self.primitives() {
            let value = read(only);
            for block in 0..self.count() {
                visit(block, value);
            }
        } else {
            for block in 0..self.count() {
                visit(block, read(self.primitive(block)));
            }
        }
    }
}

/// Some of the blocks of a batch.
#[derive(Clone, Copy)]
pub struct BlockSet(u32);

impl BlockSet {
    pub const EMPTY: Self = Self(0);

    #[inline(always)]
    pub fn first(count: usize) -> Self {
        Self(((1_u64 << count) - 1) as u32)
    }

    #[inline(always)]
    pub fn add_if(&mut self, block: usize, condition: bool) {
        self.0 |= u32::from(condition) << block;
    }

    #[inline(always)]
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

impl IntoIterator for BlockSet {
    type Item = usize;
    type IntoIter = Blocks;

    #[inline(always)]
    fn into_iter(self) -> Blocks {
        Blocks(self.0)
    }
}

pub struct Blocks(u32);

impl Iterator for Blocks {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let block = std::num::NonZero::new(self.0)?.trailing_zeros();
        self.0 &= self.0 - 1;
        Some(block as usize)
    }
}
