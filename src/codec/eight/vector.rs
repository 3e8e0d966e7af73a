//! Eight 32-bit lanes, on AVX2 or on any processor. Every operation is exact or is rounded as
//! IEEE 754 says, so both give the same bits.
//!
//! Code on these is compiled for AVX2 only where it is inlined into `run`. So every function is
//! `#[inline(always)]`, and `each!` and `total!` stand in for closures.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Shl, Shr, Sub};

use bytemuck::{Pod, must_cast as cast};
use wide::{f32x8, i32x8, u32x8};

use crate::codec::lanes::ROUNDER;

pub const LANES: usize = 8;

/// Work that can be compiled for either set of instructions.
pub trait Kernel {
    fn run<I: Instructions>(self);
}

pub fn run(kernel: impl Kernel) {
    #[cfg(target_arch = "x86_64")]
    if crate::codec::vectors::has_avx2() {
        #[target_feature(enable = "avx2")]
        fn with_avx2(kernel: impl Kernel) {
            kernel.run::<Avx2>();
        }
        // SAFETY: the processor has AVX2.
        return unsafe { with_avx2(kernel) };
    }
    run_portably(kernel);
}

#[inline(never)]
pub fn run_portably(kernel: impl Kernel) {
    kernel.run::<Portable>();
}

/// Private, so that only `run` can choose it.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
struct Avx2;
#[derive(Clone, Copy)]
struct Portable;

/// Lanes of floats, of integers or of masks. Arithmetic takes them as floats.
#[derive(Clone, Copy)]
pub struct V<I: Instructions>(I::Register);

macro_rules! instructions {
    ($($name:ident($($register:ident),* $(; $count:ident)?) => $portable:expr, $avx2:expr;)*) => {
        pub trait Instructions: Copy {
            type Register: Pod;
            fn register(words: [u32; LANES]) -> Self::Register;
            fn words(register: Self::Register) -> [u32; LANES];
            $(fn $name($($register: Self::Register),* $(, $count: u32)?) -> Self::Register;)*
        }
        instructions!(@impl Portable, f32x8, $($name($($register),* $(; $count)?) => $portable;)*);
        #[cfg(target_arch = "x86_64")]
        const _: () = {
            use std::arch::x86_64::*;
            // SAFETY: `Avx2` is chosen only on a processor that has it.
            instructions!(@impl Avx2, __m256, $($name($($register),* $(; $count)?) => unsafe { $avx2 };)*);
        };
    };
    (@impl $set:ty, $type:ty, $($name:ident($($register:ident),* $(; $count:ident)?) => $body:expr;)*) => {
        impl Instructions for $set {
            type Register = $type;
            #[inline(always)]
            fn register(words: [u32; LANES]) -> $type { cast(words) }
            #[inline(always)]
            fn words(register: $type) -> [u32; LANES] { cast(register) }
            $(#[inline(always)]
            fn $name($($register: $type),* $(, $count: u32)?) -> $type { cast($body) })*
        }
    };
}

instructions! {
    add(a, b) => a + b, _mm256_add_ps(a, b);
    sub(a, b) => a - b, _mm256_sub_ps(a, b);
    mul(a, b) => a * b, _mm256_mul_ps(a, b);
    div(a, b) => a / b, _mm256_div_ps(a, b);
    min(a, b) => a.fast_min(b), _mm256_min_ps(a, b);
    max(a, b) => a.fast_max(b), _mm256_max_ps(a, b);
    bitand(a, b) => a & b, _mm256_and_ps(a, b);
    bitor(a, b) => a | b, _mm256_or_ps(a, b);
    unless(a, mask) => a & !mask, _mm256_andnot_ps(mask, a);
    below(a, b) => a.simd_lt(b), _mm256_cmp_ps::<_CMP_LT_OQ>(a, b);
    equals(a, b) => a.simd_eq(b), _mm256_cmp_ps::<_CMP_EQ_OQ>(a, b);
    select(mask, a, b) => mask.select(a, b), _mm256_blendv_ps(b, a, mask);
    int(a) => a.fast_trunc_int(), _mm256_cvttps_epi32(a);
    float(a) => f32x8::from_i32x8(cast(a)), _mm256_cvtepi32_ps(cast(a));
    shl(a; n) => cast::<_, u32x8>(a) << n, _mm256_sll_epi32(cast(a), _mm_cvtsi32_si128(n as i32));
    shr(a; n) => cast::<_, u32x8>(a) >> n, _mm256_srl_epi32(cast(a), _mm_cvtsi32_si128(n as i32));
    sar(a; n) => cast::<_, i32x8>(a) >> n, _mm256_sra_epi32(cast(a), _mm_cvtsi32_si128(n as i32));
}

/// A vector, or a number for all its lanes.
pub trait Operand<I: Instructions>: Copy {
    fn lanes(self) -> V<I>;
}

impl<I: Instructions> Operand<I> for V<I> {
    #[inline(always)]
    fn lanes(self) -> Self {
        self
    }
}

impl<I: Instructions> Operand<I> for f32 {
    #[inline(always)]
    fn lanes(self) -> V<I> {
        V::bits(self.to_bits())
    }
}

macro_rules! binary {
    ($($operator:ident $name:ident),*; $($method:ident),*) => {
        $(impl<I: Instructions, T: Operand<I>> $operator<T> for V<I> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, other: T) -> Self { Self(I::$name(self.0, other.lanes().0)) }
        })*
        impl<I: Instructions> V<I> {
            $(#[inline(always)]
            pub fn $method(self, other: impl Operand<I>) -> Self {
                Self(I::$method(self.0, other.lanes().0))
            })*
        }
    };
}
binary!(Add add, Sub sub, Mul mul, Div div, BitAnd bitand, BitOr bitor; min, max, unless, below, equals);

macro_rules! shifts {
    ($($operator:ident $name:ident),*) => {
        $(impl<I: Instructions> $operator<u32> for V<I> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, count: u32) -> Self { Self(I::$name(self.0, count)) }
        })*
    };
}
shifts!(Shl shl, Shr shr);

impl<I: Instructions> V<I> {
    #[inline(always)]
    pub fn new(words: [u32; LANES]) -> Self {
        Self(I::register(words))
    }

    #[inline(always)]
    pub fn words(self) -> [u32; LANES] {
        I::words(self.0)
    }

    #[inline(always)]
    pub fn bits(bits: u32) -> Self {
        Self::new([bits; LANES])
    }

    #[inline(always)]
    pub fn of(value: f32) -> Self {
        value.lanes()
    }

    #[inline(always)]
    pub fn select(self, if_set: impl Operand<I>, if_clear: impl Operand<I>) -> Self {
        Self(I::select(self.0, if_set.lanes().0, if_clear.lanes().0))
    }

    #[inline(always)]
    pub fn not(self) -> Self {
        Self::bits(!0).unless(self)
    }

    #[inline(always)]
    pub fn any(self) -> bool {
        self.words() != [0; LANES]
    }

    #[inline(always)]
    pub fn above(self, other: impl Operand<I>) -> Self {
        other.lanes().below(self)
    }

    /// Rounds towards zero, to integers.
    #[inline(always)]
    pub fn int(self) -> Self {
        Self(I::int(self.0))
    }

    #[inline(always)]
    pub fn float(self) -> Self {
        Self(I::float(self.0))
    }

    #[inline(always)]
    pub fn round(self) -> Self {
        self + ROUNDER - ROUNDER
    }

    #[inline(always)]
    pub fn truncate(self) -> Self {
        self.int().float()
    }

    #[inline(always)]
    pub fn clamp(self, least: impl Operand<I>, most: impl Operand<I>) -> Self {
        self.max(least).min(most)
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.unless(-0.0)
    }

    /// Gives a magnitude the sign of `other`.
    #[inline(always)]
    pub fn signed_as(self, other: Self) -> Self {
        self | other & -0.0
    }

    #[inline(always)]
    pub fn square(self) -> Self {
        self * self
    }

    /// Some bits of each integer.
    #[inline(always)]
    pub fn field(self, lowest: u32, count: u32) -> Self {
        self >> lowest & Self::bits(u32::MAX >> (32 - count))
    }

    #[inline(always)]
    pub fn signed_field(self, lowest: u32, count: u32) -> Self {
        Self(I::sar((self << (32 - lowest - count)).0, 32 - count))
    }
}

/// An array with a value for each index.
macro_rules! each {
    ($i:ident < $count:expr => $value:expr) => {{
        let mut all = [$crate::codec::eight::vector::Blank::blank(); $count];
        for ($i, item) in all.iter_mut().enumerate() {
            *item = $value;
        }
        all
    }};
}

/// The sum of a vector for each index, or their fold by another method.
macro_rules! total {
    ($i:ident < $count:expr => $value:expr) => { total!(add, $i < $count => $value) };
    ($fold:ident, $i:ident < $count:expr => $value:expr) => {{
        #[allow(unused_imports)]
        use std::ops::{Add, BitOr};
        let mut total = { let $i = 0; $value };
        #[allow(clippy::needless_range_loop)]
        for $i in 1..$count {
            total = total.$fold($value);
        }
        total
    }};
}
pub(super) use {each, total};

/// What `each!` fills an array with first.
pub trait Blank: Copy {
    fn blank() -> Self;
}

impl<I: Instructions> Blank for V<I> {
    #[inline(always)]
    fn blank() -> Self {
        Self::bits(0)
    }
}

impl Blank for u32 {
    #[inline(always)]
    fn blank() -> Self {
        0
    }
}

impl<T: Blank, const N: usize> Blank for [T; N] {
    #[inline(always)]
    fn blank() -> Self {
        [T::blank(); N]
    }
}
