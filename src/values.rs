//! State as it crosses the API: every type of `glGet*` and `gl*Parameter*` is converted here,
//! by the rules of sections 2.2.1 and 2.2.2.

use std::hint::black_box;

use crate::error::{Result, ensure};
use crate::gl::{GLenum, Named};
use crate::simd::DefaultFloatMode;

const INT_ONE: f64 = i32::MAX as f64;

/// For arithmetic on a call's arguments before its guard, where the host's mode could trap on them
/// or flush them to zero. The black boxes keep the compiler from moving it out.
#[inline]
pub fn in_default_float_mode<R>(work: impl FnOnce() -> R) -> R {
    let _mode = DefaultFloatMode::enter();
    black_box(black_box(work)())
}

/// Even this much depends on the mode.
#[inline]
pub fn widened<T: Into<f64>, const N: usize>(numbers: [T; N]) -> [f64; N] {
    in_default_float_mode(move || numbers.map(T::into))
}

/// How a number becomes an integer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// Rounded, and clamped to the type.
    Quantity,
    /// A colour or a depth: 1 becomes the largest integer.
    Fraction,
    /// A name, an enum or a mask: its 32 bits are kept.
    Bits,
}

/// The answer to a query. A double holds every value of our state exactly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Values {
    numbers: [f64; Self::MOST],
    len: usize,
    meaning: Meaning,
}

impl Values {
    const MOST: usize = 32;

    pub fn list<T: Into<f64>>(meaning: Meaning, items: impl IntoIterator<Item = T>) -> Self {
        let mut values = Self { numbers: [0.0; Self::MOST], len: 0, meaning };
        for item in items {
            values.numbers[values.len] = item.into();
            values.len += 1;
        }
        values
    }

    pub fn get<T: Scalar>(&self) -> impl Iterator<Item = T> {
        self.numbers[..self.len].iter().map(|number| T::from_state(*number, self.meaning))
    }
}

macro_rules! single_values {
    ($($type:ty: $meaning:ident),*) => {$(
        impl From<$type> for Values {
            fn from(value: $type) -> Self {
                Self::list(Meaning::$meaning, [value as f64])
            }
        }
    )*};
}

single_values!(u8: Quantity, i32: Quantity, usize: Quantity, f32: Quantity, u32: Bits);

impl From<bool> for Values {
    fn from(value: bool) -> Self {
        u8::from(value).into()
    }
}

/// A type that state is asked for in.
pub trait Scalar: Copy {
    fn from_state(number: f64, meaning: Meaning) -> Self;
}

impl Scalar for f64 {
    fn from_state(number: f64, _: Meaning) -> Self {
        number
    }
}

impl Scalar for f32 {
    fn from_state(number: f64, _: Meaning) -> Self {
        number as f32
    }
}

/// `GLboolean`.
impl Scalar for u8 {
    fn from_state(number: f64, _: Meaning) -> Self {
        u8::from(number != 0.0)
    }
}

impl Scalar for i64 {
    fn from_state(number: f64, meaning: Meaning) -> Self {
        match meaning {
            Meaning::Fraction => (number.clamp(-1.0, 1.0) * INT_ONE).round() as i64,
            _ => number.round() as i64,
        }
    }
}

impl Scalar for i32 {
    fn from_state(number: f64, meaning: Meaning) -> Self {
        match (i64::from_state(number, meaning), meaning) {
            (bits, Meaning::Bits) => bits as i32,
            (wide, _) => wide.clamp(i32::MIN.into(), i32::MAX.into()) as i32,
        }
    }
}

impl Scalar for u32 {
    fn from_state(number: f64, meaning: Meaning) -> Self {
        i32::from_state(number, meaning) as u32
    }
}

/// The type that a `gl*Parameter*` call gave its numbers in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Given {
    Float,
    Integer,
    /// The `Iiv` and `Iuiv` forms, whose colours are not normalised.
    PureInteger,
}

/// The value of a `gl*Parameter*` call.
#[derive(Clone, Copy, Debug)]
pub struct Arguments {
    pub pname: GLenum,
    numbers: [f64; 4],
    len: usize,
    given: Given,
}

impl Arguments {
    pub fn new<T: Into<f64> + Copy>(pname: GLenum, given: Given, items: &[T]) -> Self {
        let number = |index: usize| items.get(index).map_or(0.0, |it: &T| (*it).into());
        let numbers = in_default_float_mode(|| std::array::from_fn(number));
        Self { pname, numbers, len: items.len(), given }
    }

    pub fn integer(pname: GLenum, value: i32) -> Self {
        Self::new(pname, Given::Integer, &[value])
    }

    pub fn float(pname: GLenum, value: f32) -> Self {
        Self::new(pname, Given::Float, &[value])
    }

    /// As if the vector form of the call had given it, with zeros after a single number.
    pub fn padded(self) -> Self {
        Self { len: 4, ..self }
    }

    pub fn name(&self) -> Named {
        Named(self.pname)
    }

    pub fn as_bool(&self) -> bool {
        self.numbers[0] != 0.0
    }

    pub fn as_integer(&self) -> i32 {
        i32::from_state(self.numbers[0], Meaning::Quantity)
    }

    pub fn as_float(&self) -> f32 {
        self.numbers[0] as f32
    }

    pub fn as_enum(&self) -> GLenum {
        u32::from_state(self.numbers[0], Meaning::Bits)
    }

    /// All four numbers, which only the vector forms of a call can give.
    pub fn as_vector(&self) -> Result<[f64; 4]> {
        ensure!(
            self.len == 4,
            INVALID_ENUM,
            "{} has four values; use the vector form of the call",
            self.name()
        );
        Ok(self.numbers)
    }

    /// Four numbers that are not normalised, even if they were given as integers.
    pub fn as_floats(&self) -> Result<[f32; 4]> {
        Ok(self.as_vector()?.map(|number| number as f32))
    }

    pub fn as_color(&self) -> Result<[f32; 4]> {
        Ok(self.as_color_bits()?.map(f32::from_bits))
    }

    /// A colour, as the bits of four floats or of four pure integers.
    pub fn as_color_bits(&self) -> Result<[u32; 4]> {
        Ok(self.as_vector()?.map(|number| match self.given {
            Given::Float => (number as f32).to_bits(),
            Given::Integer => ((number / INT_ONE).max(-1.0) as f32).to_bits(),
            Given::PureInteger => number as i64 as u32,
        }))
    }
}

/// Clamps to [0, 1]. Unlike `clamp`, it makes 0 of a NaN.
pub fn saturate<T: PartialOrd + From<u8>>(value: T) -> T {
    match value {
        _ if value > T::from(1) => T::from(1),
        _ if value > T::from(0) => value,
        _ => T::from(0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn first<T: Scalar>(values: impl Into<Values>) -> T {
        values.into().get().next().unwrap()
    }

    #[test]
    fn integers_round_clamp_scale_or_wrap_by_meaning() {
        assert_eq!(first::<i32>(2.5f32), 3);
        assert_eq!(first::<i32>(5usize << 30), i32::MAX);
        assert_eq!(first::<i64>(5usize << 30), 5 << 30);
        assert_eq!(first::<i32>(u32::MAX), -1);
        assert_eq!(first::<i32>(Values::list(Meaning::Fraction, [1.0])), i32::MAX);
        assert_eq!(first::<u8>(0.25f32), 1);
    }
}
