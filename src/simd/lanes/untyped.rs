//! Eight lanes that are floats, integers or masks by turns, as a codec's are.
//!
//! They have instructions and an `each!` of their own, which hold them as floats. On those of
//! `Lanes`, the compiler's code for the codecs takes up to 45% more instructions.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Shl, Shr, Sub};

use bytemuck::{Pod, must_cast as cast};
use wide::{f32x8, i32x8, u32x8};

use super::LANES;
use crate::simd::ROUNDER;

/// Private, so that only the `Lanes` of the same name leads to one.
mod levels {
    #[cfg(target_arch = "x86_64")]
    #[derive(Clone, Copy)]
    pub struct Avx2;
    #[derive(Clone, Copy)]
    pub struct Portable;
}

pub(super) use levels::*;

/// Arithmetic takes the lanes as floats.
#[derive(Clone, Copy)]
pub struct Vector<I: Instructions>(I::Register);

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
    fn lanes(self) -> Vector<I>;
}

impl<I: Instructions> Operand<I> for Vector<I> {
    #[inline(always)]
    fn lanes(self) -> Self {
        self
    }
}

impl<I: Instructions> Operand<I> for f32 {
    #[inline(always)]
    fn lanes(self) -> Vector<I> {
        Vector::bits(self.to_bits())
    }
}

macro_rules! binary {
    ($($operator:ident $name:ident),*; $($method:ident),*) => {
        $(impl<I: Instructions, T: Operand<I>> $operator<T> for Vector<I> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, other: T) -> Self { Self(I::$name(self.0, other.lanes().0)) }
        })*
        impl<I: Instructions> Vector<I> {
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
        $(impl<I: Instructions> $operator<u32> for Vector<I> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, count: u32) -> Self { Self(I::$name(self.0, count)) }
        })*
    };
}
shifts!(Shl shl, Shr shr);

impl<I: Instructions> Vector<I> {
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
    ($count:expr, |$i:ident| $value:expr) => {{
        let mut all = [$crate::simd::lanes::untyped::Blank::blank(); $count];
        for ($i, item) in all.iter_mut().enumerate() {
            *item = $value;
        }
        all
    }};
}

/// The sum of a vector for each index, or their fold by another method.
macro_rules! total {
    ($count:expr, |$i:ident| $value:expr) => {
        total!(add, $count, |$i| $value)
    };
    ($fold:ident, $count:expr, |$i:ident| $value:expr) => {{
        #[allow(unused_imports)]
        use std::ops::{Add, BitOr};
        let mut total = {
            let $i = 0;
            $value
        };
        #[allow(clippy::needless_range_loop)]
        for $i in 1..$count {
            total = total.$fold($value);
        }
        total
    }};
}

pub(crate) use {each, total};

/// What `each!` fills an array with first.
pub trait Blank: Copy {
    fn blank() -> Self;
}

impl<I: Instructions> Blank for Vector<I> {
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
