//! Which lane operations take one field's number to another's.

use super::arithmetic::Op;
use super::reference::{is_index, ones};
use crate::pixel::{Channel, Field, Number};

/// A number's type and its place in a 32-bit lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub number: Number,
    pub bits: u8,
    pub shift: u8,
}

impl Slot {
    pub const FLOAT: Self = Self::new(Number::Float, 32);

    pub const fn new(number: Number, bits: u8) -> Self {
        Self { number, bits, shift: 0 }
    }

    pub fn of(field: &Field) -> Self {
        Self { number: field.number, bits: field.bits, shift: field.shift % 32 }
    }

    #[inline(always)]
    pub const fn is_signed(self) -> bool {
        matches!(self.number, Number::Snorm | Number::Sint)
    }

    /// The bits of an integer's or a normalised number's magnitude.
    #[inline(always)]
    pub const fn precision(self) -> u8 {
        self.bits - self.is_signed() as u8
    }

    /// The largest integer, which for a normalised number stands for 1.
    #[inline(always)]
    pub const fn max(self) -> u32 {
        ones(self.precision())
    }

    /// The bits of the number 1.
    pub const fn one(self) -> u32 {
        match (self.number, self.bits) {
            (_, 0) => 0,
            (Number::Uint | Number::Sint, _) => 1,
            (Number::Float, 32) => 1f32.to_bits(),
            (Number::Float, _) => half::f16::ONE.to_bits() as u32,
            _ => self.max(),
        }
    }

    const fn is_normalised(self) -> bool {
        matches!(self.number, Number::Unorm | Number::Snorm)
    }

    const fn is_unsigned_float(self) -> bool {
        matches!(self.number, Number::Float) && self.bits < 16
    }

    const fn is_half(self) -> bool {
        matches!(self.number, Number::Float) && self.bits == 16
    }

    const fn is_single(self) -> bool {
        matches!(self.number, Number::Float) && self.bits == 32
    }
}

/// The operations in order. Each hands a 32-bit float to the next.
pub type Route = [Option<Op>; 3];

pub const COPY: Route = only(Op::Copy);

/// The bits of a field whose channel the source lacks.
pub fn default_bits(field: &Field) -> u32 {
    if matches!(field.channel, Channel::Alpha | Channel::One) { Slot::of(field).one() } else { 0 }
}

/// Whether the bits of `from` serve for `to` as they are.
#[inline]
pub fn keeps_bits(from: &Field, to: &Field) -> bool {
    (from.number, from.bits) == (to.number, to.bits)
        && match to.channel {
            Channel::Depth => to.number == Number::Unorm,
            channel => !is_index(channel) || to.number == Number::Uint,
        }
}

/// `None` for a pair that no GL call can ask for, such as integer to normalised.
pub fn route(from: &Field, to: Slot, channel: Channel) -> Option<Route> {
    let from = Slot::of(from);
    let (from_integer, to_integer) = (from.number.is_integer(), to.number.is_integer());
    if is_index(channel) {
        match (from.number, to.number) {
            _ if from_integer && to_integer => Some(only(Op::MaskIndex)),
            (Number::Float, Number::Float) => Some(through_float(from, Some(Op::Floor), to)),
            (Number::Float, _) if to_integer && to.bits <= 16 => {
                Some([decoder(from, to), None, Some(Op::FloatToShortIndex)])
            }
            (Number::Float, _) if to_integer => {
                Some([decoder(from, to), Some(Op::Floor), Some(Op::FloatToIndex)])
            }
            (_, Number::Float) if from_integer => color_route(from, to),
            _ => None,
        }
    } else if channel != Channel::Depth || [from.number, to.number].contains(&Number::Unorm) {
        color_route(from, to)
    } else {
        let has_float = [from.number, to.number].contains(&Number::Float);
        has_float.then(|| through_float(from, Some(Op::ClampToUnit), to))
    }
}

const fn color_route(from: Slot, to: Slot) -> Option<Route> {
    let (from_integer, to_integer) = (from.number.is_integer(), to.number.is_integer());
    Some(if from.number as u8 == to.number as u8 && from.bits == to.bits {
        COPY
    } else if from_integer && to_integer {
        only(if from.is_signed() { Op::ClampSigned } else { Op::ClampUnsigned })
    } else if from.is_normalised() && to.is_normalised() {
        only(match from.bits {
            _ if !from.is_signed() && 2 * from.bits + to.bits <= 32 => Op::Scale,
            ..=16 if from.is_signed() && to.is_signed() => Op::Rescale,
            ..=16 => Op::RescalePositive,
            _ => Op::RescaleWide,
        })
    } else if from_integer && to.is_normalised() || from.is_normalised() && to_integer {
        return None;
    } else if from.is_normalised() && from.bits <= 16 && to.is_unsigned_float() {
        only(Op::NormToUnsignedFloat)
    } else if from.is_unsigned_float() && to.is_normalised() && to.bits <= 16 {
        only(Op::UnsignedFloatToNorm)
    } else if from.is_unsigned_float() && to.is_half() {
        only(Op::UnsignedFloatToHalf)
    } else if from.is_half() && to.is_unsigned_float() {
        only(Op::HalfToUnsignedFloat)
    } else {
        through_float(from, None, to)
    })
}

/// The whole route of a fused kernel, which is worked out while compiling.
pub const fn single_op(from: Slot, to: Slot) -> Op {
    match color_route(from, to) {
        Some([Some(op), None, None] | [None, None, Some(op)]) => op,
        _ => panic!("a fused kernel has one operation"),
    }
}

const fn only(op: Op) -> Route {
    [Some(op), None, None]
}

const fn through_float(from: Slot, between: Option<Op>, to: Slot) -> Route {
    let encoder = match to.number {
        _ if to.is_single() => None,
        Number::Unorm | Number::Snorm if to.bits <= 16 => Some(Op::FloatToNorm),
        Number::Unorm | Number::Snorm => Some(Op::FloatToWideNorm),
        Number::Uint | Number::Sint => Some(Op::FloatToInteger),
        _ if to.is_unsigned_float() && from.is_normalised() => Some(Op::UnitToUnsignedFloat),
        Number::Float => Some(Op::FloatToSmallFloat),
        // This takes three channels at once, after their routes.
        Number::SharedExponent => None,
    };
    [decoder(from, to), between, encoder]
}

const fn decoder(from: Slot, to: Slot) -> Option<Op> {
    Some(match from.number {
        _ if from.is_single() => return None,
        Number::Unorm | Number::Snorm => match from.bits {
            // The binary digits of c / (2^b - 1) repeat every b places. To round onto a tie of a
            // smaller float takes 13 equal digits in a row, which so short a period cannot have.
            ..=13 => Op::NormToFloat,
            _ if !to.is_single() => Op::NormToOddFloat,
            14..=24 => Op::NormToFloat,
            _ => Op::WideNormToFloat,
        },
        Number::Uint | Number::Sint => Op::IntegerToFloat,
        Number::Float => Op::SmallFloatToFloat,
        Number::SharedExponent => Op::SharedToFloat,
    })
}
