//! Arithmetic on one 32-bit lane. It is exact, and has no branches that depend on the number,
//! so the compiler turns a loop over it into vector code.

use super::reference::{ones, power_of_two};
use super::route::Slot;
use crate::simd::{Fma, Level, ROUNDER, WIDE_ROUNDER};

/// Defines `Op` from the functions that do the work.
macro_rules! operations {
    ($($name:ident => $function:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Op {
            $($name,)*
        }

        /// Converts the number in one slot of `word` for another slot, and clears the rest.
        /// `OP` is an `Op`; as a constant, it spares the compiler the other operations.
        #[inline(always)]
        pub fn apply<const OP: u8>(word: u32, ends: Ends, fma: Fma) -> u32 {
            let Ends { from, to, ratio } = ends;
            $(if const { OP == Op::$name as u8 } {
                return Lane { word, from, to, ratio, fma }.$function() << to.shift;
            })*
            unreachable!("{OP} is not an operation")
        }

        impl Pass {
            /// Converts one slot of each word into another.
            pub fn run(self, level: Level, words: &[u32], results: &mut [u32]) {
                match self.op {
                    $(Op::$name => self.run_as::<{ Op::$name as u8 }>(level, words, results),)*
                }
            }
        }
    };
}

operations! {
    Copy => bits,
    MaskIndex => mask_index,
    ClampUnsigned => clamp_unsigned,
    ClampSigned => clamp_signed,
    Scale => scale,
    Rescale => rescale,
    RescalePositive => rescale_positive,
    RescaleWide => rescale_wide,
    NormToFloat => norm_to_float,
    WideNormToFloat => wide_norm_to_float,
    NormToOddFloat => norm_to_odd_float,
    IntegerToFloat => integer_to_float,
    SmallFloatToFloat => small_float_to_float,
    SharedToFloat => shared_to_float,
    ClampToUnit => clamp_to_unit,
    Floor => floor,
    FloatToNorm => float_to_norm,
    FloatToWideNorm => float_to_wide_norm,
    FloatToInteger => float_to_integer,
    FloatToIndex => float_to_index,
    FloatToSmallFloat => float_to_small_float,
    UnitToUnsignedFloat => unit_to_unsigned_float,
    NormToUnsignedFloat => norm_to_unsigned_float,
    UnsignedFloatToNorm => unsigned_float_to_norm,
    UnsignedFloatToHalf => unsigned_float_to_half,
    HalfToUnsignedFloat => half_to_unsigned_float,
    FloatToShortIndex => float_to_short_index,
}

/// Planes hold a multiple of this many lanes, so their loops need no scalar ending.
pub const LANE_MULTIPLE: usize = 32;

/// The two slots of an operation, with what it would take divisions to work out from them.
#[derive(Clone, Copy)]
pub struct Ends {
    from: Slot,
    to: Slot,
    ratio: Ratio,
}

/// The target's largest integer over the source's.
#[derive(Clone, Copy)]
struct Ratio {
    whole: u32,
    remainder: u32,
    /// In fixed point, with the bits that the target leaves free as the fraction.
    fixed: u32,
    /// As if the target's were 1.
    reciprocal: f64,
}

impl Ends {
    pub const fn new(from: Slot, to: Slot) -> Self {
        // Only a slot without bits has an even largest integer.
        let (over, under) = (to.max(), from.max() | 1);
        let fixed = (((over as u64) << (32 - to.bits)) + under as u64 / 2) / under as u64;
        let (whole, remainder, reciprocal) = (over / under, over % under, 1.0 / under as f64);
        Self { from, to, ratio: Ratio { whole, remainder, fixed: fixed as u32, reciprocal } }
    }
}

/// One loop over a plane.
#[derive(Clone, Copy)]
pub struct Pass {
    pub op: Op,
    pub ends: Ends,
    /// Whether earlier passes have put fields into the words that this one writes.
    pub joins: bool,
}

impl Pass {
    #[inline(always)]
    fn run_as<const OP: u8>(self, level: Level, words: &[u32], results: &mut [u32]) {
        level.run(
            words,
            results,
            #[inline(always)]
            move |words, results, fma| {
                let count = words.len().min(results.len()) / LANE_MULTIPLE * LANE_MULTIPLE;
                let keep = u32::from(self.joins).wrapping_neg();
                for (word, result) in words[..count].iter().zip(&mut results[..count]) {
                    *result = *result & keep | apply::<OP>(*word, self.ends, fma);
                }
            },
        );
    }
}

const INFINITY: u32 = f32::INFINITY.to_bits();
const HALF_INFINITY: i32 = 0x7c00;
const HALF_QUIET: i32 = 0x200;
/// 2^-14, the smallest normal number of the 16-, 11- and 10-bit floats.
const SMALL_NORMAL: u32 = 113 << 23;
/// How much more a 32-bit float's exponent is biased than theirs.
const SMALL_BIAS: u32 = 112 << 23;

#[derive(Clone, Copy)]
struct Lane {
    word: u32,
    from: Slot,
    to: Slot,
    ratio: Ratio,
    fma: Fma,
}

impl Lane {
    #[inline(always)]
    fn bits(self) -> u32 {
        self.word >> self.from.shift & ones(self.from.bits)
    }

    /// The weight of the source's sign bit, or 0 if it has none.
    #[inline(always)]
    fn sign_bit(self) -> u32 {
        ones(self.from.bits) - self.from.max()
    }

    /// The source integer. An unsigned one of 32 bits wraps.
    #[inline(always)]
    fn integer(self) -> i32 {
        (self.bits() ^ self.sign_bit()).wrapping_sub(self.sign_bit()) as i32
    }

    #[inline(always)]
    fn integer_as_double(self) -> f64 {
        let biased = WIDE_ROUNDER.to_bits() | u64::from(self.bits() ^ self.sign_bit());
        f64::from_bits(biased) - (WIDE_ROUNDER + f64::from(self.sign_bit()))
    }

    /// The source float, or 0 for a NaN.
    #[inline(always)]
    fn number(self) -> f32 {
        let value = f32::from_bits(self.word);
        if value.is_nan() { 0.0 } else { value }
    }

    #[inline(always)]
    fn fit(self, bits: u32) -> u32 {
        bits & ones(self.to.bits)
    }

    #[inline(always)]
    fn mask_index(self) -> u32 {
        self.integer() as u32 & self.to.max()
    }

    #[inline(always)]
    fn clamp_unsigned(self) -> u32 {
        self.bits().min(self.to.max())
    }

    #[inline(always)]
    fn clamp_signed(self) -> u32 {
        let high = self.to.max().min(i32::MAX as u32) as i32;
        let low = if self.to.is_signed() { !high } else { 0 };
        self.fit(self.integer().max(low).min(high) as u32)
    }

    /// A short unorm times a fixed-point factor, whose error is less than the distance to a tie.
    #[inline(always)]
    fn scale(self) -> u32 {
        let point = 32 - self.to.bits;
        self.bits().wrapping_mul(self.ratio.fixed).wrapping_add(1 << (point - 1)) >> point
    }

    /// With `to.max() = whole * from.max() + part`, the result is `c * whole` plus the rounded
    /// `c * part / from.max()`, which `share` works out from `c` and `part`.
    #[inline(always)]
    fn rescale_with(self, share: impl Fn(u32, u32) -> u32) -> u32 {
        let (under, Ratio { whole, remainder: part, .. }) = (self.from.max(), self.ratio);
        let negative = u32::from(self.bits() > under).wrapping_neg();
        let magnitude =
            ((self.bits() ^ negative).wrapping_sub(negative) & ones(self.from.bits)).min(under);
        let scaled = magnitude.wrapping_mul(whole).wrapping_add(share(magnitude, part));
        let negatives_allowed = u32::from(self.to.is_signed()).wrapping_neg();
        let negated = self.fit(scaled.wrapping_neg()) & negatives_allowed;
        if negative == 0 { scaled } else { negated }
    }

    /// With `t = p + 2^(b-1)`, the rounded `p / (2^b - 1)` is `(t + (t >> b)) >> b`.
    #[inline(always)]
    fn share(self, magnitude: u32, part: u32) -> u32 {
        let places = self.from.precision();
        let biased = magnitude.wrapping_mul(part).wrapping_add(1 << (places - 1));
        biased.wrapping_add(biased >> places) >> places
    }

    #[inline(always)]
    fn rescale(self) -> u32 {
        self.rescale_with(
            #[inline(always)]
            |magnitude, part| self.share(magnitude, part),
        )
    }

    /// The same, where one side is unsigned and so no result is negative.
    #[inline(always)]
    fn rescale_positive(self) -> u32 {
        let magnitude = self.integer().max(0) as u32;
        let share = self.share(magnitude, self.ratio.remainder);
        magnitude.wrapping_mul(self.ratio.whole).wrapping_add(share)
    }

    #[inline(always)]
    fn rescale_wide(self) -> u32 {
        let places = self.from.precision();
        self.rescale_with(
            #[inline(always)]
            |magnitude, part| {
                let product = u64::from(magnitude).wrapping_mul(part.into());
                let biased = product.wrapping_add(1 << (places - 1));
                (biased.wrapping_add(biased >> places) >> places) as u32
            },
        )
    }

    /// A true division, since a product with the reciprocal is not correctly rounded.
    #[inline(always)]
    fn norm_to_float(self) -> u32 {
        let max = self.from.max() as i32;
        (self.integer().max(-max) as f32 / max as f32).to_bits()
    }

    /// The quotient is a little above `c / 2^b`, and that little matters only in a tie.
    #[inline(always)]
    fn wide_norm_to_float(self) -> u32 {
        let factor = power_of_two(-i32::from(self.from.precision())) * (1.0 + power_of_two(-40));
        ((self.integer_as_double() * factor) as f32).to_bits()
    }

    /// Cuts the quotient off and sets its last bit, so that the next rounding is the only one.
    #[inline(always)]
    fn norm_to_odd_float(self) -> u32 {
        let quotient = self.integer_as_double() * self.ratio.reciprocal;
        let cut = f64::from_bits(quotient.to_bits() >> 29 << 29) as f32;
        at_least(cut, -1.0).to_bits() | self.bits().min(1)
    }

    #[inline(always)]
    fn integer_to_float(self) -> u32 {
        let is_short = self.from.bits < 32;
        (if is_short { self.integer() as f32 } else { self.integer_as_double() as f32 }).to_bits()
    }

    #[inline(always)]
    fn small_float_to_float(self) -> u32 {
        let half = self.bits() << (15 - self.from.bits.min(15));
        let magnitude = (half & 0x7fff) << 13;
        let finite = small_float_value(magnitude).to_bits();
        let infinite = if magnitude >= 31 << 23 { INFINITY } else { 0 };
        let quiet = if magnitude > 31 << 23 { 1 << 22 } else { 0 };
        (half & 0x8000) << 16 | finite | infinite | quiet
    }

    #[inline(always)]
    fn shared_to_float(self) -> u32 {
        let unit = f32::from_bits(((self.word >> 27) + 127 - 24) << 23);
        (self.bits() as i32 as f32 * unit).to_bits()
    }

    #[inline(always)]
    fn clamp_to_unit(self) -> u32 {
        at_most(at_least(f32::from_bits(self.word), 0.0), 1.0).to_bits()
    }

    #[inline(always)]
    fn floor(self) -> u32 {
        self.number().floor().to_bits()
    }

    /// The source float within the range of the normalised target.
    #[inline(always)]
    fn normalised(self) -> f32 {
        let value = f32::from_bits(self.word);
        let low = if self.to.is_signed() && !value.is_nan() { -1.0 } else { 0.0 };
        at_most(at_least(value, low), 1.0)
    }

    /// Both ways round the exact product once, so they agree.
    #[inline(always)]
    fn float_to_norm(self) -> u32 {
        let (value, max) = (self.normalised(), self.to.max());
        self.fit(if self.fma.0 {
            value.mul_add(max as f32, ROUNDER).to_bits()
        } else {
            (f64::from(value) * f64::from(max) + WIDE_ROUNDER).to_bits() as u32
        })
    }

    /// `x * (2^b - 1)` has too many digits for a double, so it is taken as `x * 2^b - x`, with
    /// the whole part of the first term set aside.
    #[inline(always)]
    fn float_to_wide_norm(self) -> u32 {
        let value = f64::from(self.normalised());
        let sum = if self.fma.0 {
            value.mul_add(self.to.max().into(), WIDE_ROUNDER)
        } else {
            let scaled = value * power_of_two(self.to.precision().into());
            let whole = scaled + WIDE_ROUNDER;
            whole + (scaled - (whole - WIDE_ROUNDER) - value)
        };
        self.fit(sum.to_bits() as u32)
    }

    #[inline(always)]
    fn float_to_integer(self) -> u32 {
        let high = f64::from(self.to.max());
        let low = if self.to.is_signed() { -high - 1.0 } else { 0.0 };
        let value = at_most(at_least(f64::from(self.number()), low), high);
        self.fit((value + WIDE_ROUNDER).to_bits() as u32)
    }

    /// The low bits of a whole number. From 2^55 on, a float has none.
    #[inline(always)]
    fn float_to_index(self) -> u32 {
        let value = f64::from(f32::from_bits(self.word));
        let value = at_most(at_least(value, -power_of_two(55)), power_of_two(55));
        let rounder = WIDE_ROUNDER * power_of_two(32);
        let rest = value - (value + rounder - rounder);
        (rest + WIDE_ROUNDER).to_bits() as u32 & self.to.max()
    }

    #[inline(always)]
    fn float_to_small_float(self) -> u32 {
        let unsigned_bits = self.to.bits.min(15);
        let dropped = 23 + 5 - unsigned_bits;
        // A half has a sign, and overflows to infinity.
        let is_half = u32::from(self.to.bits) / 16;
        let limit = f32::from_bits(65536f32.to_bits() - ((1 - is_half) << dropped));

        let magnitude = self.word & !(1 << 31);
        let kept = f32::from_bits(self.word & !(is_half << 31));
        let finite = small_float_bits(at_most(at_least(kept, 0.0), limit), dropped);

        let quiet = if kept.is_nan() { 1 << 22 } else { 0 };
        let special = (magnitude | quiet) >> dropped & ones(unsigned_bits);
        let is_finite = kept < f32::INFINITY;
        self.word >> 16 & is_half << 15 | if is_finite { finite } else { special }
    }

    /// The same for a normalised number, which is finite, and a float without a sign.
    #[inline(always)]
    fn unit_to_unsigned_float(self) -> u32 {
        small_float_bits(at_least(f32::from_bits(self.word), 0.0), 23 + 5 - self.to.bits)
    }

    /// Up to 16 bits, no quotient is near enough to a tie for the reciprocal's error to matter.
    #[inline(always)]
    fn norm_to_unsigned_float(self) -> u32 {
        let dropped = 23 + 5 - self.to.bits;
        let value = self.integer().max(0) as f32 * self.ratio.reciprocal as f32;
        // The second is the greater for a subnormal, and has its digits under the exponent 0.
        let value = at_least(value, (value + f32::from_bits(SMALL_NORMAL)) * 0.5);
        value.to_bits().wrapping_add((1u32 << (dropped - 1)).wrapping_sub(SMALL_BIAS)) >> dropped
    }

    /// Up to 16 bits, the product of so short a float is exact.
    #[inline(always)]
    fn unsigned_float_to_norm(self) -> u32 {
        let magnitude = self.bits() << (23 + 5 - self.from.bits);
        let number = if magnitude as i32 > 31 << 23 { 0 } else { magnitude };
        let scaled = at_most(small_float_value(number), 1.0) * self.to.max() as i32 as f32;
        self.fit((scaled + ROUNDER).to_bits())
    }

    /// All the small floats have the same exponent, so only digits are added or rounded away.
    #[inline(always)]
    fn unsigned_float_to_half(self) -> u32 {
        let half = self.bits() << (15 - self.from.bits);
        half | if half as i32 > HALF_INFINITY { HALF_QUIET as u32 } else { 0 }
    }

    #[inline(always)]
    fn half_to_unsigned_float(self) -> u32 {
        let (half, dropped) = (self.bits() as i32, 15 - self.to.bits);
        let magnitude = half & 0x7fff;
        let rounded = half + (half >> dropped & 1) + ((1 << (dropped - 1)) - 1);
        let positive = if half == HALF_INFINITY { half } else { rounded.min(HALF_INFINITY - 1) };
        let number = if half == magnitude { positive } else { 0 };
        (if magnitude > HALF_INFINITY { magnitude | HALF_QUIET } else { number }) as u32 >> dropped
    }

    /// The low 16 bits or fewer of a float's floor.
    #[inline(always)]
    fn float_to_short_index(self) -> u32 {
        const WRAP: f32 = 65536.0;
        let limit = power_of_two(55) as f32;
        let whole = at_most(at_least(f32::from_bits(self.word), -limit), limit).floor();
        (whole - (whole / WRAP).floor() * WRAP + ROUNDER).to_bits() & self.to.max()
    }
}

/// The value of a small float's exponent and digits, when they are placed as a 32-bit float's.
#[inline(always)]
fn small_float_value(magnitude: u32) -> f32 {
    let normal = f32::from_bits(magnitude.wrapping_add(SMALL_BIAS));
    // The second is the lesser for a subnormal, and takes away the leading 1 that it lacks.
    at_most(normal, normal + normal - f32::from_bits(SMALL_NORMAL))
}

/// A positive number within the range of a float with five bits of exponent, and `dropped` fewer
/// digits. Adding a power of two that is large enough rounds away those that do not fit.
#[inline(always)]
fn small_float_bits(value: f32, dropped: u8) -> u32 {
    let exponent = (value.to_bits() & INFINITY).max(SMALL_NORMAL);
    let rounder = exponent.wrapping_add(u32::from(dropped) << 23);
    let significand = (value + f32::from_bits(rounder)).to_bits().wrapping_sub(rounder);
    significand.wrapping_add((exponent - SMALL_NORMAL) >> dropped)
}

/// Three floats as `GL_RGB9_E5`.
#[inline(always)]
pub fn share_exponent(color: [u32; 3]) -> u32 {
    let clamp = |bits| at_most(at_least(f32::from_bits(bits), 0.0), 65408.0);
    let (red, green, blue) = (clamp(color[0]), clamp(color[1]), clamp(color[2]));
    let largest = at_least(at_least(red, green), blue);
    // Rounding the largest to nine digits may carry into its exponent.
    let exponent = (largest.to_bits().wrapping_add(1 << 14) >> 23).max(111) - 111;
    let halves_per_unit = f32::from_bits(152u32.wrapping_sub(exponent) << 23);
    let mantissa = |value: f32| {
        // SAFETY: the value is no NaN, and the exponent keeps the product within 0 to 1023.
        let halves: i32 = unsafe { (value * halves_per_unit).to_int_unchecked() };
        (halves as u32).wrapping_add(1) >> 1
    };
    exponent << 27 | mantissa(blue) << 18 | mantissa(green) << 9 | mantissa(red)
}

/// Unlike `f32::max`, this is one instruction. A NaN gives `low`.
#[inline(always)]
fn at_least<T: PartialOrd + Default + std::ops::Add<Output = T>>(value: T, low: T) -> T {
    // On AArch64 the instruction lets a signalling NaN through, so an addition makes it quiet.
    let value = if cfg!(target_arch = "x86_64") { value } else { value + T::default() };
    if value > low { value } else { low }
}

#[inline(always)]
fn at_most<T: PartialOrd>(value: T, high: T) -> T {
    if value < high { value } else { high }
}
