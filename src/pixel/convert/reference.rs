//! The reference converter: a pixel at a time, by the specification's formulas, rounding once.

use crate::pixel::{Channel, Field, Layout, Number};

/// Converts the pixels of one row.
pub fn convert_row(source: &Layout, from: &[u8], target: &Layout, to: &mut [u8]) {
    for (from, to) in from.chunks_exact(source.bytes()).zip(to.chunks_exact_mut(target.bytes())) {
        let pixel = convert_pixel(source, load(source, from), target, load(target, to));
        to.copy_from_slice(&pixel.to_le_bytes()[..to.len()]);
        unswap(target, to);
    }
}

/// The stencil or colour index of a pixel, with its fraction; 0 if the layout has neither.
pub fn read_index(layout: &Layout, pixel: &[u8]) -> f64 {
    let field = layout.fields().iter().find(|field| is_index(field.channel));
    field.map_or(0.0, |field| decode(field, load(layout, pixel)).real())
}

pub fn is_index(channel: Channel) -> bool {
    matches!(channel, Channel::Stencil | Channel::ColorIndex)
}

/// The field of `source` that gives `channel` its value.
#[inline]
pub fn source_of(source: &Layout, channel: Channel) -> Option<&Field> {
    use Channel::*;
    match channel {
        One => None,
        Luminance => source.field(Red).or_else(|| source.field(Luminance)),
        Red | Green | Blue => source.field(channel).or_else(|| source.field(Luminance)),
        _ => source.field(channel),
    }
}

fn load(layout: &Layout, pixel: &[u8]) -> u128 {
    let mut bytes = [0; 16];
    bytes[..layout.bytes()].copy_from_slice(&pixel[..layout.bytes()]);
    unswap(layout, &mut bytes);
    u128::from_le_bytes(bytes)
}

fn unswap(layout: &Layout, pixel: &mut [u8]) {
    if layout.is_swapped() {
        pixel.chunks_exact_mut(layout.element_bytes()).for_each(<[u8]>::reverse);
    }
}

fn convert_pixel(source: &Layout, pixel: u128, target: &Layout, old: u128) -> u128 {
    let value = |channel| match source_of(source, channel) {
        Some(field) => decode(field, pixel),
        None => Value::whole(matches!(channel, Channel::Alpha | Channel::One).into()),
    };
    let shares_exponent = |layout: &Layout| layout.fields()[0].number == Number::SharedExponent;
    if shares_exponent(target) {
        let color = [Channel::Red, Channel::Green, Channel::Blue].map(|it| value(it).real());
        return if shares_exponent(source) { pixel } else { encode_shared(color).into() };
    }
    target.fields().iter().fold(0, |result, to| {
        let bits = match (to.channel, source_of(source, to.channel)) {
            (Channel::Depth | Channel::Stencil, None) => extract(to, old),
            (Channel::Depth, _) => encode(to, value(to.channel).clamp_to_unit()),
            (channel, _) if is_index(channel) => encode_index(to, value(channel)),
            (_, Some(from)) if (from.number, from.bits) == (to.number, to.bits) => {
                extract(from, pixel)
            }
            (channel, _) => encode(to, value(channel)),
        };
        result | u128::from(bits & ones(to.bits)) << to.shift
    })
}

/// A field's exact value.
#[derive(Clone, Copy)]
enum Value {
    /// A numerator over a positive denominator.
    Ratio(i128, i128),
    /// Of 24 significant bits at most. A NaN holds its payload in its top bits.
    Float(f64),
}

impl Value {
    fn whole(number: i128) -> Self {
        Self::Ratio(number, 1)
    }

    fn clamp_to_unit(self) -> Self {
        match self {
            Self::Ratio(over, under) => Self::Ratio(over.clamp(0, under), under),
            Self::Float(value) => Self::Float(if value > 0.0 { value.min(1.0) } else { 0.0 }),
        }
    }

    /// The value, or else the double beside it whose last bit is odd. Rounding that to a narrower
    /// type gives the same as rounding the exact value.
    fn real(self) -> f64 {
        match self {
            Self::Float(value) => value,
            Self::Ratio(over, under) => {
                let scaled = over.abs() << 90;
                let quotient = scaled / under;
                let excess = (128 - quotient.leading_zeros()).saturating_sub(53);
                let kept = quotient >> excess;
                let odd = kept | i128::from((kept << excess) * under != scaled);
                (odd * over.signum()) as f64 * power_of_two(excess as i32 - 90)
            }
        }
    }

    /// The integer nearest to `scale` times the value, the even one in a tie; 0 for a NaN.
    fn times(self, scale: u32) -> i128 {
        let (over, under) = match self {
            Self::Ratio(over, under) => (over, under),
            // Whatever this clamps is out of every range, and whatever it cuts off rounds to 0.
            Self::Float(value) => ((value.clamp(-5e9, 5e9) * power_of_two(60)) as i128, 1 << 60),
        };
        let product = over * i128::from(scale);
        let (floor, rest) = (product.div_euclid(under), product.rem_euclid(under));
        floor + i128::from(2 * rest + (floor & 1) > under)
    }
}

#[inline(always)]
pub const fn ones(bits: u8) -> u32 {
    ((1u64 << bits) - 1) as u32
}

#[inline(always)]
pub fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

fn floor_log2(value: f64) -> i32 {
    (value.abs().to_bits() >> 52) as i32 - 1023
}

fn extract(field: &Field, pixel: u128) -> u32 {
    (pixel >> field.shift) as u32 & ones(field.bits)
}

fn decode(field: &Field, pixel: u128) -> Value {
    let bits = extract(field, pixel);
    let signed = i128::from((bits << (32 - field.bits)) as i32 >> (32 - field.bits));
    let signed_max = i128::from(ones(field.bits - 1));
    match field.number {
        Number::Unorm => Value::Ratio(bits.into(), ones(field.bits).into()),
        Number::Snorm => Value::Ratio(signed.max(-signed_max), signed_max),
        Number::Uint => Value::whole(bits.into()),
        Number::Sint => Value::whole(signed),
        Number::Float => Value::Float(FloatType::of(field.bits).decode(bits)),
        Number::SharedExponent => {
            Value::Float(f64::from(bits) * power_of_two((pixel >> 27) as i32 - 24))
        }
    }
}

fn encode(field: &Field, value: Value) -> u32 {
    let (max, signed_max) = (ones(field.bits), ones(field.bits - 1));
    let (scale, low, high) = match field.number {
        Number::Unorm => (max, 0, max),
        Number::Snorm => (signed_max, -i128::from(signed_max), signed_max),
        Number::Uint => (1, 0, max),
        Number::Sint => (1, -i128::from(signed_max) - 1, signed_max),
        Number::Float | Number::SharedExponent => {
            return FloatType::of(field.bits).encode(value.real());
        }
    };
    value.times(scale).clamp(low, high.into()) as u32
}

fn encode_index(field: &Field, value: Value) -> u32 {
    let value = value.real();
    let index = if value.is_nan() { 0.0 } else { value.floor() };
    // The remainder of an infinity is a NaN, which becomes 0.
    let low_bits = index.rem_euclid(power_of_two(32)) as u32;
    match field.number {
        Number::Float => FloatType::of(field.bits).encode(index),
        Number::Sint => low_bits & ones(field.bits - 1),
        _ => low_bits,
    }
}

/// Section 8.5.2.
fn encode_shared(color: [f64; 3]) -> u32 {
    let color = color.map(|value| if value > 0.0 { value.min(65408.0) } else { 0.0 });
    let largest = color.into_iter().fold(0.0, f64::max);
    let mantissa = |value: f64, exponent: i32| (value * power_of_two(24 - exponent)).round() as u32;
    let mut exponent = floor_log2(largest).max(-16) + 16;
    if mantissa(largest, exponent) == 512 {
        exponent += 1;
    }
    color.iter().rfold(exponent as u32, |bits, &value| bits << 9 | mantissa(value, exponent))
}

/// A floating-point type of section 2.3.4.
struct FloatType {
    exponent_bits: u8,
    mantissa_bits: u8,
    /// The sign bit, or 0 if there is none.
    sign: u32,
}

impl FloatType {
    fn of(bits: u8) -> Self {
        match bits {
            32 => Self { exponent_bits: 8, mantissa_bits: 23, sign: 1 << 31 },
            16 => Self { exponent_bits: 5, mantissa_bits: 10, sign: 1 << 15 },
            _ => Self { exponent_bits: 5, mantissa_bits: bits - 5, sign: 0 },
        }
    }

    fn bias(&self) -> i32 {
        ones(self.exponent_bits - 1) as i32
    }

    fn decode(&self, bits: u32) -> f64 {
        let exponent = bits >> self.mantissa_bits & ones(self.exponent_bits);
        let mantissa = bits & ones(self.mantissa_bits);
        let magnitude = if exponent == ones(self.exponent_bits) {
            let payload = u64::from(mantissa) << (52 - self.mantissa_bits);
            f64::from_bits(f64::INFINITY.to_bits() | payload)
        } else {
            let significand = mantissa | u32::from(exponent != 0) << self.mantissa_bits;
            let unit = exponent.max(1) as i32 - self.bias() - i32::from(self.mantissa_bits);
            f64::from(significand) * power_of_two(unit)
        };
        if bits & self.sign == 0 { magnitude } else { -magnitude }
    }

    fn encode(&self, value: f64) -> u32 {
        let sign = if value.is_sign_negative() { self.sign } else { 0 };
        let infinity = ones(self.exponent_bits) << self.mantissa_bits;
        if value.is_nan() {
            let payload = (value.to_bits() >> (52 - self.mantissa_bits)) as u32;
            let quiet = 1 << (self.mantissa_bits - 1);
            return sign | infinity | quiet | payload & ones(self.mantissa_bits);
        } else if self.sign == 0 && value < 0.0 {
            return 0;
        } else if value.is_infinite() {
            return sign | infinity;
        }
        let exponent = floor_log2(value).max(1 - self.bias());
        let significand = value.abs() * power_of_two(i32::from(self.mantissa_bits) - exponent);
        // The significand's leading one, and any carry, add to the exponent.
        let bits = (((exponent + self.bias() - 1) as u32) << self.mantissa_bits)
            + significand.round_ties_even() as u32;
        sign | bits.min(if self.sign == 0 { infinity - 1 } else { infinity })
    }
}
