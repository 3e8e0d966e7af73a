//! The encoders that search work on four blocks at once, one in each lane of a vector.
//!
//! Only operations that IEEE 754 defines exactly are used, so every processor gives the same
//! bits. A step that a block does not need is masked for it, so its neighbours never matter.

use super::tile::Tile;
pub use crate::simd::{Floats4, Ints4, ROUNDER};

pub const LANES: usize = 4;
/// All bits set in some lanes, and none in the others.
pub type Mask = Floats4;
/// One channel of each block.
pub type Plane = Tile<Floats4>;

pub const ZERO: Floats4 = splat(0.0);
pub const ONE: Floats4 = splat(1.0);
pub const INFINITY: Floats4 = splat(f32::INFINITY);
pub const ALWAYS: Mask = splat(f32::from_bits(!0));
pub const NEVER: Mask = ZERO;
pub const EVERY_TEXEL: &Tile<Mask> = &[ALWAYS; 16];

pub const fn splat(value: f32) -> Floats4 {
    Floats4::splat(value)
}

pub fn mask(condition: bool) -> Mask {
    if condition { ALWAYS } else { NEVER }
}

#[inline]
pub fn per_lane(value: impl Fn(usize) -> f32) -> Floats4 {
    Floats4::from(array::<_, LANES>(value))
}

/// The whole number in one lane.
#[inline]
pub fn int(lanes: &Floats4, lane: usize) -> i32 {
    lanes.fast_trunc_int().as_array()[lane % LANES]
}

#[inline]
pub fn round(value: Floats4) -> Floats4 {
    value + ROUNDER - ROUNDER
}

#[inline]
pub fn floor(value: Floats4) -> Floats4 {
    let nearest = round(value);
    nearest - (nearest.simd_gt(value) & ONE)
}

#[inline]
pub fn truncate(value: Floats4) -> Floats4 {
    from_ints(value.fast_trunc_int())
}

#[inline]
pub fn from_ints(ints: Ints4) -> Floats4 {
    Floats4::from_i32x4(ints)
}

#[inline]
pub fn clamp(value: Floats4, least: f32, most: f32) -> Floats4 {
    value.fast_max(splat(least)).fast_min(splat(most))
}

#[inline]
pub fn square(value: Floats4) -> Floats4 {
    value * value
}

/// Like `array::from_fn`, but always inlined, so that short arrays stay in registers.
#[inline(always)]
pub fn array<T: Copy, const N: usize>(item: impl Fn(usize) -> T) -> [T; N] {
    let mut all = [item(0); N];
    let mut i = 1;
    while i < N {
        all[i] = item(i);
        i += 1;
    }
    all
}

/// The sum of `N` terms, of which there is at least one.
#[inline(always)]
pub fn sum<const N: usize>(term: impl Fn(usize) -> Floats4) -> Floats4 {
    let mut total = term(0);
    for i in 1..N {
        total += term(i);
    }
    total
}

/// The least and the greatest value.
#[inline]
pub fn bounds<const N: usize>(plane: &[Floats4; N]) -> [Floats4; 2] {
    plane.iter().fold([plane[0]; 2], |[low, high], &it| [low.fast_min(it), high.fast_max(it)])
}

/// The same error in the `wanted` lanes, and one that never wins in the others.
#[inline]
pub fn only(wanted: Mask, error: Floats4) -> Floats4 {
    wanted.select(error, INFINITY)
}

/// Vectors and arrays of them, some of whose lanes can be replaced.
pub trait Merge {
    fn merge(&mut self, lanes: Mask, other: &Self);
}

impl Merge for Floats4 {
    #[inline]
    fn merge(&mut self, lanes: Mask, other: &Self) {
        *self = lanes.select(*other, *self);
    }
}

impl<T: Merge, const N: usize> Merge for [T; N] {
    #[inline]
    fn merge(&mut self, lanes: Mask, other: &Self) {
        self.iter_mut().zip(other).for_each(|(ours, theirs)| ours.merge(lanes, theirs));
    }
}

impl<A: Merge, B: Merge> Merge for (A, B) {
    #[inline]
    fn merge(&mut self, lanes: Mask, other: &Self) {
        self.0.merge(lanes, &other.0);
        self.1.merge(lanes, &other.1);
    }
}

/// For each lane, the choice with the least error so far. The first of equals stays.
pub struct Best<T> {
    pub error: Floats4,
    pub choice: T,
}

impl<T> Best<T> {
    pub fn new(choice: T) -> Self {
        Self { error: INFINITY, choice }
    }

    #[inline]
    fn improve(&mut self, error: Floats4) -> Mask {
        let better = error.simd_lt(self.error);
        self.error = self.error.fast_min(error);
        better
    }
}

impl<T: Merge> Best<T> {
    #[inline]
    pub fn offer(&mut self, error: Floats4, choice: &T) {
        let better = self.improve(error);
        self.choice.merge(better, choice);
    }
}

impl<T> Best<[T; LANES]> {
    /// Packs a block only for the lanes that it improves.
    #[inline]
    pub fn offer_packed(&mut self, error: Floats4, pack: impl Fn(usize) -> T) {
        let better = self.improve(error).to_bitmask();
        for lane in (0..LANES).filter(|lane| better >> lane & 1 == 1) {
            self.choice[lane] = pack(lane);
        }
    }
}

/// Sixteen indices of up to four bits as one number for each block, the first in the lowest bits.
#[inline]
pub fn pack_indices(bits: u32, index: impl Fn(usize) -> Floats4) -> [u64; LANES] {
    let radix = (1 << bits) as f32;
    let rows: [Ints4; 4] = array(|y| {
        (0..3).rfold(index(4 * y + 3), |row, x| row * radix + index(4 * y + x)).fast_trunc_int()
    });
    array(|lane| rows.iter().rfold(0, |all, row| all << (4 * bits) | row.as_array()[lane] as u64))
}
