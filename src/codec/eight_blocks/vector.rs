//! A vector whose lanes are floats, integers or masks by turns, as a codec's are.
//!
//! Every function on it is `#[inline(always)]`, and `each!` and `total!` stand in for closures,
//! since only what is inlined into a `compiled!` block gets the vector instructions.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Shl, Shr, Sub};

use bytemuck::{Zeroable, cast};

use crate::simd::ROUNDER;
use crate::simd::lanes::{LANES, Lanes};

/// Arithmetic takes the lanes as floats.
#[derive(Clone, Copy)]
pub struct Vector<V>(V);

// SAFETY: it is nothing but its `V`, which is plain bits.
unsafe impl<V: Lanes> Zeroable for Vector<V> {}

/// A vector, or a number for all its lanes.
pub trait Operand<V: Lanes>: Copy {
    fn lanes(self) -> Vector<V>;
}

impl<V: Lanes> Operand<V> for Vector<V> {
    #[inline(always)]
    fn lanes(self) -> Self {
        self
    }
}

impl<V: Lanes> Operand<V> for f32 {
    #[inline(always)]
    fn lanes(self) -> Vector<V> {
        Vector::bits(self.to_bits())
    }
}

/// Operators, and then methods, that hand an operand on to one of `Lanes`.
macro_rules! binary {
    ($($operator:ident $name:ident $by:ident),*; $($method:ident $through:ident),*) => {
        $(impl<V: Lanes, T: Operand<V>> $operator<T> for Vector<V> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, other: T) -> Self { Self(self.0.$by(other.lanes().0)) }
        })*
        impl<V: Lanes> Vector<V> {
            $(#[inline(always)]
            pub fn $method(self, other: impl Operand<V>) -> Self {
                Self(self.0.$through(other.lanes().0))
            })*
        }
    };
}

binary! {
    Add add float_add, Sub sub float_sub, Mul mul float_mul, Div div float_div,
    BitAnd bitand and, BitOr bitor or;
    min float_min, max float_max, unless and_not, below float_less, equals float_equal
}

macro_rules! shifts {
    ($($operator:ident $name:ident $by:ident),*) => {
        $(impl<V: Lanes> $operator<u32> for Vector<V> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, count: u32) -> Self { Self(self.0.$by(count)) }
        })*
    };
}

shifts!(Shl shl shift_left, Shr shr shift_right);

impl<V: Lanes> Vector<V> {
    #[inline(always)]
    pub fn new(words: [u32; LANES]) -> Self {
        Self(cast(words))
    }

    #[inline(always)]
    pub fn words(self) -> [u32; LANES] {
        cast(self.0)
    }

    #[inline(always)]
    pub fn bits(bits: u32) -> Self {
        Self(V::splat(bits as i32))
    }

    #[inline(always)]
    pub fn of(value: f32) -> Self {
        value.lanes()
    }

    #[inline(always)]
    pub fn select(self, if_set: impl Operand<V>, if_clear: impl Operand<V>) -> Self {
        Self(self.0.select(if_set.lanes().0, if_clear.lanes().0))
    }

    #[inline(always)]
    pub fn not(self) -> Self {
        Self::bits(!0).unless(self)
    }

    /// Whether this mask has any lane.
    #[inline(always)]
    pub fn any(self) -> bool {
        self.0.signs() != 0
    }

    #[inline(always)]
    pub fn above(self, other: impl Operand<V>) -> Self {
        other.lanes().below(self)
    }

    /// Rounds towards zero, to integers.
    #[inline(always)]
    pub fn int(self) -> Self {
        Self(self.0.truncate())
    }

    #[inline(always)]
    pub fn float(self) -> Self {
        Self(self.0.to_float())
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
    pub fn clamp(self, least: impl Operand<V>, most: impl Operand<V>) -> Self {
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
        Self((self << (32 - lowest - count)).0.shift_right_signed(32 - count))
    }
}
