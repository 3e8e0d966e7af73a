//! Vectors of eight lanes, for the rasteriser and the codecs.
//!
//! Code is written once, over `Lanes`, and compiled for each implementation. These give the same
//! bits for every operation, so none is fused or approximate.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod portable;
pub mod untyped;
mod vectors;

use bytemuck::Pod;
pub use vectors::{Floats, Ints};

use super::Level;

pub const LANES: usize = 8;

/// 256 bits. A mask has all the bits of a lane set, or none.
pub trait Lanes: Pod + Send + Sync {
    /// The same level, for `untyped::Vector`.
    type Untyped: untyped::Instructions;

    /// Runs `body`, an `#[inline(always)]` closure, as a function that is compiled for these
    /// vectors. All code that works on them must be inlined into such a body.
    fn compiled<R>(body: impl FnOnce() -> R) -> R;

    fn splat(value: i32) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn select(self, set: Self, clear: Self) -> Self;
    /// The top bit of each lane.
    fn signs(self) -> u32;

    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    fn greater(self, other: Self) -> Self;
    fn equal(self, other: Self) -> Self;
    fn shift_left(self, bits: u32) -> Self;
    fn shift_right(self, bits: u32) -> Self;
    fn shift_right_signed(self, bits: u32) -> Self;

    fn float_add(self, other: Self) -> Self;
    fn float_sub(self, other: Self) -> Self;
    fn float_mul(self, other: Self) -> Self;
    fn float_div(self, other: Self) -> Self;
    /// `other` if either is a NaN.
    fn float_min(self, other: Self) -> Self;
    /// `other` if either is a NaN.
    fn float_max(self, other: Self) -> Self;
    fn float_less(self, other: Self) -> Self;
    fn float_equal(self, other: Self) -> Self;
    fn floor(self) -> Self;
    fn sqrt(self) -> Self;
    /// To the nearest, the even one in a tie; `i32::MIN` for a float that no integer holds.
    fn to_int(self) -> Self;
    fn to_float(self) -> Self;

    // These see sixteen unsigned halves of lanes.
    fn half_add(self, other: Self) -> Self;
    fn half_sub(self, other: Self) -> Self;
    fn half_mul(self, other: Self) -> Self;
    fn half_mul_high(self, other: Self) -> Self;
    fn half_high_byte(self) -> Self;
    fn half_from_low_byte(self) -> Self;

    // These see two rows of four lanes.
    /// Swaps the first column with the second, and the third with the fourth.
    fn swap_columns(self) -> Self;
    fn swap_rows(self) -> Self;
    /// Clamps four integers to bytes, and joins them, the first lowest.
    fn pack_bytes(bytes: [Self; 4]) -> Self;

    /// The word at each offset.
    ///
    /// # Safety
    /// Four bytes can be read at each offset from `base`.
    unsafe fn gather(base: *const u8, offsets: &[u32; LANES]) -> Self;

    /// The word at each offset, and the word after it.
    ///
    /// # Safety
    /// Eight bytes can be read at each offset from `base`.
    unsafe fn gather_pairs(base: *const u8, offsets: &[u32; LANES]) -> [Self; 2];
}

/// Work that can be done with any vectors.
pub trait Kernel {
    type Output;
    fn run<V: Lanes>(self) -> Self::Output;
}

/// Runs a kernel with the best vectors that the level allows.
pub fn dispatch<K: Kernel>(level: Level, kernel: K) -> K::Output {
    #[cfg(target_arch = "x86_64")]
    if level.has_avx2() {
        return kernel.run::<avx2::Avx2>();
    }
    let _ = level;
    kernel.run::<portable::Portable>()
}

/// `std::array::from_fn` without a closure, which might be left out of line, and so be compiled
/// without the vector instructions.
macro_rules! each {
    ($count:expr, |$index:ident| $value:expr) => {{
        let mut array = [bytemuck::Zeroable::zeroed(); $count];
        let mut $index = 0;
        while $index < $count {
            array[$index] = $value;
            $index += 1;
        }
        array
    }};
}

/// A block of code as a function of its own, compiled for the vectors `V`.
macro_rules! compiled {
    ($lanes:ty, $body:expr) => {
        <$lanes as $crate::simd::lanes::Lanes>::compiled(
            #[inline(always)]
            move || $body,
        )
    };
}

pub(crate) use {compiled, each};
