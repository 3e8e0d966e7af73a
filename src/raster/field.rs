//! One field of eight stored pixels, to and from floats. A pixel is held as up to four words, and
//! no stored format has a field that straddles two.

use crate::gl::{self, GLenum};
use crate::pixel::{Channel, Field, Number};
use crate::simd::lanes::{Floats, Ints, LANES, Lanes, each};

pub const MAX_WORDS: usize = 4;
/// The last component of a colour.
pub const ALPHA: usize = 3;

/// Which word of a pixel holds the field.
#[inline(always)]
pub fn word_of(field: &Field) -> usize {
    usize::from(field.shift / 32) % MAX_WORDS
}

#[inline(always)]
pub fn shift_of(field: &Field) -> u32 {
    u32::from(field.shift % 32)
}

/// The field's largest pattern of bits.
#[inline(always)]
pub fn ones_of(field: &Field) -> u32 {
    u32::MAX >> (32 - field.bits)
}

/// The field's bits in its word.
#[inline(always)]
pub fn mask_of(field: &Field) -> u32 {
    ones_of(field) << shift_of(field)
}

/// Which component of a colour the field holds.
#[inline]
pub fn component_of(field: &Field) -> usize {
    match field.channel {
        Channel::Green => 1,
        Channel::Blue => 2,
        Channel::Alpha => ALPHA,
        _ => 0,
    }
}

/// The values that a kind of number can take, as far as GL clamps to them.
pub fn range_of(number: Number) -> Option<[f32; 2]> {
    match number {
        Number::Unorm => Some([0.0, 1.0]),
        Number::Snorm => Some([-1.0, 1.0]),
        _ => None,
    }
}

#[inline(always)]
pub fn decode<V: Lanes>(field: &Field, word: Ints<V>) -> Floats<V> {
    let (bits, ones) = (u32::from(field.bits), ones_of(field));
    let raw = word >> shift_of(field) & ones as i32;
    let signed = (raw << (32 - bits)).shift_right_signed(32 - bits);
    match field.number {
        Number::Unorm if bits < 32 => raw.to_floats() / ones as f32,
        Number::Unorm => unsigned_to_floats(raw) / ones as f32,
        Number::Snorm => (signed.to_floats() / (ones >> 1) as f32).max(Floats::splat(-1.0)),
        Number::Uint => unsigned_to_floats(raw),
        Number::Sint => signed.to_floats(),
        Number::Float if bits == 32 => raw.as_floats(),
        // The unsigned floats are halves with fewer bits at either end.
        Number::Float => half_to_floats(raw << 15_u32.saturating_sub(bits)),
        Number::SharedExponent => raw.to_floats() * (((word >> 27) + (127 - 24)) << 23).as_floats(),
    }
}

/// The field's bits, in their place in its word.
#[inline(always)]
pub fn encode<V: Lanes>(field: &Field, value: Floats<V>) -> Ints<V> {
    let ones = ones_of(field);
    // The largest float that an `i32` holds bounds the integers.
    let (most, most_signed) = ((ones as f32).min(2_147_483_520.0), (ones >> 1) as f32);
    let raw = match field.number {
        Number::Unorm if field.bits == 32 => {
            let lanes = value.clamp(0.0, 1.0).lanes();
            let scale = f64::from(ones);
            Ints::new(each!(LANES, |lane| (f64::from(lanes[lane]) * scale + 0.5) as u32 as i32))
        }
        Number::Unorm => (value.clamp(0.0, 1.0) * most).round(),
        Number::Snorm => (value.clamp(-1.0, 1.0) * most_signed).round(),
        Number::Uint => value.clamp(0.0, most).round(),
        Number::Sint => value.clamp(-most_signed - 1.0, most_signed.min(most)).round(),
        Number::Float if field.bits == 32 => value.bits(),
        Number::Float if field.bits == 16 => {
            to_small_float(value.abs(), 10) | value.bits() >> 16 & 0x8000
        }
        Number::Float | Number::SharedExponent => {
            let mantissa_bits = u32::from(field.bits) - 5;
            let largest = (65536 - (32768 >> mantissa_bits)) as f32;
            // A NaN stays, and an infinity too.
            let value = Floats::splat(0.0).max(value).abs();
            let is_finite = value.less(Floats::splat(f32::INFINITY));
            to_small_float(is_finite.select(value.clamp(0.0, largest), value), mantissa_bits)
        }
    };
    (raw & ones as i32) << shift_of(field)
}

#[inline(always)]
fn unsigned_to_floats<V: Lanes>(raw: Ints<V>) -> Floats<V> {
    (raw >> 16).to_floats() * 65536.0 + (raw & 0xffff).to_floats()
}

#[inline(always)]
fn half_to_floats<V: Lanes>(half: Ints<V>) -> Floats<V> {
    let magnitude = half & 0x7fff;
    let rebias = Ints::splat((127 - 15) << 23);
    let is_special = magnitude.greater(Ints::splat(0x7bff));
    let normal = (magnitude << 13) + rebias + (rebias & is_special);
    let subnormal = (magnitude.to_floats() * (1.0 / 16_777_216.0)).bits();
    let is_normal = magnitude.greater(Ints::splat(0x3ff));
    (is_normal.select(normal, subnormal) | (half & 0x8000) << 16).as_floats()
}

/// Rounds a float without a sign to one with five bits of exponent.
#[inline(always)]
fn to_small_float<V: Lanes>(value: Floats<V>, mantissa_bits: u32) -> Ints<V> {
    let (bits, dropped) = (value.bits(), 23 - mantissa_bits);
    let infinity = Ints::splat(31 << mantissa_bits);
    let tie_breaker = (bits >> dropped & 1) + ((1 << (dropped - 1)) - 1);
    let normal = ((bits - ((127 - 15) << 23) + tie_breaker) >> dropped).min(infinity);
    let subnormal = (value * (1 << (14 + mantissa_bits)) as f32).round();
    let finite = value.less(Floats::splat(1.0 / 16384.0)).select(subnormal, normal);
    value.equals(value).select(finite, infinity | 1 << (mantissa_bits - 1))
}

/// One of GL's eight comparisons, as the outcomes that pass it.
#[derive(Clone, Copy)]
pub struct Comparison<V> {
    less: Ints<V>,
    equal: Ints<V>,
    greater: Ints<V>,
}

impl<V: Lanes> Comparison<V> {
    #[inline(always)]
    pub fn new(function: GLenum) -> Self {
        // The enums count up from `GL_NEVER` with a bit for each outcome.
        let outcomes = function.wrapping_sub(gl::NEVER);
        let [less, equal, greater] = each!(3, |bit| Ints::all_if(outcomes >> bit & 1 != 0));
        Self { less, equal, greater }
    }

    #[inline(always)]
    pub fn of_ints(self, left: Ints<V>, right: Ints<V>) -> Ints<V> {
        self.outcome(right.greater(left), left.greater(right))
    }

    #[inline(always)]
    pub fn of_floats(self, left: Floats<V>, right: Floats<V>) -> Ints<V> {
        self.outcome(left.less(right), right.less(left))
    }

    #[inline(always)]
    fn outcome(self, is_less: Ints<V>, is_greater: Ints<V>) -> Ints<V> {
        is_less.select(self.less, is_greater.select(self.greater, self.equal))
    }
}
