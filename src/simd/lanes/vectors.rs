//! Eight floats and eight integers, with operators.

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Shl, Shr, Sub};

use bytemuck::{Pod, Zeroable, cast, cast_ref};

use super::{LANES, Lanes, each};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Floats<V>(pub V);

/// Signed, and wrapping. Masks are of this type too.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Ints<V>(pub V);

// SAFETY: each is nothing but its `V`, which is plain bits.
unsafe impl<V: Lanes> Zeroable for Floats<V> {}
// SAFETY: as above.
unsafe impl<V: Lanes> Pod for Floats<V> {}
// SAFETY: as above.
unsafe impl<V: Lanes> Zeroable for Ints<V> {}
// SAFETY: as above.
unsafe impl<V: Lanes> Pod for Ints<V> {}

/// Operators whose right side is a vector, or a number for all lanes.
macro_rules! operators {
    ($vector:ident, $number:ty: $($operator:ident $name:ident $method:ident;)*) => {$(
        impl<V: Lanes> $operator for $vector<V> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }

        impl<V: Lanes> $operator<$number> for $vector<V> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, other: $number) -> Self {
                Self(self.0.$method(Self::splat(other).0))
            }
        }
    )*};
}

operators! { Floats, f32:
    Add add float_add;
    Sub sub float_sub;
    Mul mul float_mul;
    Div div float_div;
}

operators! { Ints, i32:
    Add add add;
    Sub sub sub;
    Mul mul mul;
    BitAnd bitand and;
    BitOr bitor or;
    BitXor bitxor xor;
}

/// Methods that hand their arguments on to one of `Lanes`.
macro_rules! forward {
    ($($name:ident($($other:ident)?) -> $result:ident = $method:ident;)*) => {$(
        #[inline(always)]
        pub fn $name(self $(, $other: Self)?) -> $result<V> {
            $result(self.0.$method($($other.0)?))
        }
    )*};
}

impl<V: Lanes> Neg for Floats<V> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        (self.bits() ^ i32::MIN).as_floats()
    }
}

impl<V: Lanes> Not for Ints<V> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        self ^ -1
    }
}

impl<V: Lanes> Shl<u32> for Ints<V> {
    type Output = Self;
    #[inline(always)]
    fn shl(self, bits: u32) -> Self {
        Self(self.0.shift_left(bits))
    }
}

/// Shifts zeros in.
impl<V: Lanes> Shr<u32> for Ints<V> {
    type Output = Self;
    #[inline(always)]
    fn shr(self, bits: u32) -> Self {
        Self(self.0.shift_right(bits))
    }
}

impl<V: Lanes> Floats<V> {
    #[inline(always)]
    pub fn splat(value: f32) -> Self {
        Self(V::splat(value.to_bits() as i32))
    }

    #[inline(always)]
    pub fn new(lanes: [f32; LANES]) -> Self {
        cast(lanes)
    }

    #[inline(always)]
    pub fn lanes(self) -> [f32; LANES] {
        cast(self)
    }

    #[inline(always)]
    pub fn bits(self) -> Ints<V> {
        Ints(self.0)
    }

    forward! {
        min(other) -> Floats = float_min;
        max(other) -> Floats = float_max;
        less(other) -> Ints = float_less;
        equals(other) -> Ints = float_equal;
        floor() -> Floats = floor;
        sqrt() -> Floats = sqrt;
        round() -> Ints = to_int;
        swap_columns() -> Floats = swap_columns;
        swap_rows() -> Floats = swap_rows;
    }

    /// A NaN becomes `low`.
    #[inline(always)]
    pub fn clamp(self, low: f32, high: f32) -> Self {
        self.max(Self::splat(low)).min(Self::splat(high))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        (self.bits() & i32::MAX).as_floats()
    }

    #[inline(always)]
    pub fn is_finite(self) -> Ints<V> {
        self.abs().less(Self::splat(f32::INFINITY))
    }

    #[inline(always)]
    pub fn ceil(self) -> Self {
        -(-self).floor()
    }

    #[inline(always)]
    pub fn complement(self) -> Self {
        Self::splat(1.0) - self
    }

    /// Exact between equal values.
    #[inline(always)]
    pub fn mix(self, other: Self, share: Self) -> Self {
        self + (other - self) * share
    }

    /// Like `mix`, for a share between 0 and 1 and values whose difference may not be finite.
    #[inline(always)]
    pub fn mix_extremes(self, other: Self, share: Self) -> Self {
        let is_tame = (other - self).is_finite();
        is_tame.select(self.mix(other, share), self * share.complement() + other * share)
    }

    /// Within 0.0002, and exact at powers of two. Zero gives -127.
    #[inline(always)]
    pub fn log2(self) -> Self {
        let exponent = ((self.bits() >> 23 & 0xff) - 127).to_floats();
        let x = (self.bits() & 0x7f_ffff | 0x3f80_0000).as_floats() - 1.0;
        exponent + x * (((x * -0.080_010_9 + 0.315_467_6) * x - 0.672_934_2) * x + 1.437_477_5)
    }

    /// Within three parts in ten million, and exact at whole numbers from -126 to 126.
    #[inline(always)]
    pub fn exp2(self) -> Self {
        let power = self.clamp(-126.0, 126.0);
        let whole = power.floor();
        let x = power - whole;
        let tail = ((x * 0.001_877_576_7 + 0.008_989_34) * x + 0.055_826_318) * x + 0.240_153_61;
        ((tail * x + 0.693_153_1) * x + 1.0) * ((whole.round() + 127) << 23).as_floats()
    }

    /// For the work that has no vector form.
    #[inline(always)]
    pub fn map(self, function: impl Fn(f32) -> f32) -> Self {
        let lanes = self.lanes();
        Self::new(each!(LANES, |lane| function(lanes[lane])))
    }
}

impl<V: Lanes> Ints<V> {
    #[inline(always)]
    pub fn splat(value: i32) -> Self {
        Self(V::splat(value))
    }

    #[inline(always)]
    pub fn new(lanes: [i32; LANES]) -> Self {
        cast(lanes)
    }

    /// A mask that is the same in all lanes.
    #[inline(always)]
    pub fn all_if(is_set: bool) -> Self {
        Self::splat(-i32::from(is_set))
    }

    /// The mask whose `signs` are `bits`.
    #[inline(always)]
    pub fn from_signs(bits: u32) -> Self {
        let own = Self::new([1, 2, 4, 8, 16, 32, 64, 128]);
        (own & bits as i32).equals(own)
    }

    #[inline(always)]
    pub fn lanes(self) -> [i32; LANES] {
        cast(self)
    }

    #[inline(always)]
    pub fn as_offsets(&self) -> &[u32; LANES] {
        cast_ref(self)
    }

    #[inline(always)]
    pub fn as_floats(self) -> Floats<V> {
        Floats(self.0)
    }

    forward! {
        min(other) -> Ints = min;
        max(other) -> Ints = max;
        greater(other) -> Ints = greater;
        equals(other) -> Ints = equal;
        to_floats() -> Floats = to_float;
    }

    #[inline(always)]
    pub fn clamp(self, low: i32, high: i32) -> Self {
        self.max(Self::splat(low)).min(Self::splat(high))
    }

    #[inline(always)]
    pub fn shift_right_signed(self, bits: u32) -> Self {
        Self(self.0.shift_right_signed(bits))
    }

    #[inline(always)]
    pub fn is_negative(self) -> Self {
        self.shift_right_signed(31)
    }

    #[inline(always)]
    pub fn signs(self) -> u32 {
        self.0.signs()
    }

    /// Whether any lane is negative, as those that a mask sets are.
    #[inline(always)]
    pub fn any(self) -> bool {
        self.signs() != 0
    }

    #[inline(always)]
    pub fn all(self) -> bool {
        self.signs() == 0xff
    }

    /// Takes `set` in the lanes of this mask, and `clear` in the others.
    #[inline(always)]
    pub fn select<T: Pod>(self, set: T, clear: T) -> T {
        cast(self.0.select(cast(set), cast(clear)))
    }

    /// Like `select`, bit by bit.
    #[inline(always)]
    pub fn merge(self, set: Self, clear: Self) -> Self {
        set & self | clear & !self
    }
}
