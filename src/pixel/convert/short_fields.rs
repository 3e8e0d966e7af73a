//! Converts small pixels whose target fields are short, in lanes of 16 bits and in one pass. That
//! puts twice as many pixels in a vector as the planar stage can, and they have no time to spare.

use super::reference::{is_index, source_of};
use super::route::{Slot, default_bits};
use crate::pixel::{Channel, Field, Layout, Number};
use crate::simd::Level;

/// The fraction of a result needs the rest of the lane.
const LONGEST_TARGET: u8 = 8;

/// One field's way. All are multiplications, since vectors have those for any lane and count.
#[derive(Clone, Copy, Default)]
struct Step {
    /// For each half of the source, what moves the field to the top of a lane; 0 for the other.
    raise: [u16; 2],
    mask: u16,
    /// 0 for a signed field, whose negatives become that.
    floor: i16,
    /// The result is the top half of the product with this, plus the bias, shifted down.
    factor: u16,
    bias: u16,
    shift: u8,
    ceiling: i16,
    /// For each half of the target, what moves the result to its place.
    place: [u16; 2],
}

#[derive(Clone, Copy)]
pub struct ShortFields {
    steps: [Step; 4],
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code, reason = "it chooses a kernel"))]
    count: usize,
    /// The bits of the channels that the source lacks.
    fill: u32,
    pub from_bytes: usize,
    pub to_bytes: usize,
}

impl ShortFields {
    /// For pixels that are not swapped, and are padded to `from_bytes` and `to_bytes`.
    pub fn new(source: &Layout, target: &Layout) -> Option<Self> {
        let [from_bytes, to_bytes] = [source, target].map(|it| it.bytes().next_power_of_two());
        if from_bytes > 4 || to_bytes > 4 || from_bytes + to_bytes > 6 {
            return None;
        }
        let (mut steps, mut count, mut fill) = ([Step::default(); 4], 0, 0);
        for to in target.fields() {
            if is_index(to.channel) || to.channel == Channel::Depth || to.bits > LONGEST_TARGET {
                return None;
            }
            match source_of(source, to.channel) {
                Some(from) => (steps[count], count) = (Step::new(from, to)?, count + 1),
                None => fill |= default_bits(to) << to.shift,
            }
        }
        Some(Self { steps, count, fill, from_bytes, to_bytes })
    }

    pub fn run(&self, level: Level, from: &[u8], to: &mut [u8]) {
        let done = self.run_vectors(level, from, to);
        let from = from[done * self.from_bytes..].chunks_exact(self.from_bytes);
        for (from, to) in from.zip(to[done * self.to_bytes..].chunks_exact_mut(self.to_bytes)) {
            let pixel = from.iter().rfold(0, |pixel, byte| pixel << 8 | u32::from(*byte));
            let result = self.steps.iter().fold(self.fill, |all, step| all | step.convert(pixel));
            to.iter_mut().zip(result.to_le_bytes()).for_each(|(to, byte)| *to = byte);
        }
    }

    /// Converts whole vectors, and returns how many pixels that makes.
    fn run_vectors(&self, level: Level, from: &[u8], to: &mut [u8]) -> usize {
        #[cfg(target_arch = "x86_64")]
        if Self::suits(level) {
            macro_rules! choose {
                ($(($from:literal, $to:literal))*) => {
                    match (self.from_bytes, self.to_bytes, self.count) {
                        $(($from, $to, ..=1) => avx2::run::<$from, $to, 1>,
                          ($from, $to, 2 | 3) => avx2::run::<$from, $to, 3>,
                          ($from, $to, _) => avx2::run::<$from, $to, 4>,)*
                        _ => return 0,
                    }
                };
            }
            let kernel = choose!((1, 1)(1, 2)(1, 4)(2, 1)(2, 2)(2, 4)(4, 1)(4, 2));
            // SAFETY: this level includes AVX2.
            return unsafe { kernel(self, from, to) };
        }
        let _ = (level, from, to);
        0
    }

    /// Compilers do not find the instructions for this stage, so it has vectors on one level alone.
    pub fn suits(level: Level) -> bool {
        level.has_avx2()
    }
}

impl Step {
    fn new(from: &Field, to: &Field) -> Option<Self> {
        let (source, target) = (Slot::of(from), Slot::of(to));
        let room = |field: &Field| 16u8.checked_sub(field.shift % 16 + field.bits);
        let in_half = |field: &Field, value: u16| match field.shift / 16 {
            0 => [value, 0],
            _ => [0, value],
        };
        if source.is_signed() && target.is_signed() || room(to).is_none() {
            return None;
        }
        let step = Self {
            raise: in_half(from, 1 << room(from)?),
            mask: u16::MAX << (16 - from.bits),
            floor: if source.is_signed() { 0 } else { i16::MIN },
            ceiling: target.max() as i16,
            place: in_half(to, 1 << (to.shift % 16)),
            ..Self::default()
        };
        let is_normalised = |number| matches!(number, Number::Unorm | Number::Snorm);
        if is_normalised(from.number) && is_normalised(to.number) {
            step.rescaling(source, target)
        } else if from.number.is_integer() && to.number.is_integer() && from.bits < 16 {
            Some(Self { factor: 1 << from.bits, ..step })
        } else {
            None
        }
    }

    /// Finds a factor and a bias that round every value rightly, if sixteen bits allow any.
    fn rescaling(self, from: Slot, to: Slot) -> Option<Self> {
        let (under, over) = (i64::from(from.max()), i64::from(to.max()));
        let (spare, shift) = (16 - from.bits, 15 - u8::from(from.is_signed()) - to.precision());
        let nearest = (over << (16 + shift)) / (under << spare);
        (nearest - 1..=nearest + 2).find_map(|factor| {
            let product = |value: i64| ((value << spare) * factor) >> 16;
            let (mut least, mut most) = (0, (1 << shift) - 1);
            // Each result must be reached at its first value, and not before.
            for result in 1..=over {
                let first = ((2 * result - 1) * under / (2 * over) + 1).min(under);
                least = least.max((result << shift) - product(first));
                most = most.min((result << shift) - product(first - 1) - 1);
            }
            let factor = u16::try_from(factor).ok().filter(|_| least <= most)?;
            Some(Self { factor, bias: least as u16, shift, ..self })
        })
    }

    fn convert(&self, pixel: u32) -> u32 {
        let raise = |half: usize| ((pixel >> (16 * half)) as u16).wrapping_mul(self.raise[half]);
        let value = (((raise(0) | raise(1)) & self.mask) as i16).max(self.floor) as u16;
        let scaled = ((u32::from(value) * u32::from(self.factor)) >> 16) as u16;
        let result = ((scaled + self.bias) >> self.shift).min(self.ceiling as u16);
        u32::from(result * self.place[1]) << 16 | u32::from(result * self.place[0])
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use bytemuck::{must_cast as cast, pod_read_unaligned as read};

    use super::ShortFields;

    /// `Step::convert` on sixteen pixels at a time.
    #[target_feature(enable = "avx2")]
    pub fn run<const FROM: usize, const TO: usize, const STEPS: usize>(
        short_fields: &ShortFields,
        from: &[u8],
        to: &mut [u8],
    ) -> usize {
        let (ShortFields { steps, fill, .. }, all) =
            (*short_fields, |value: u16| _mm256_set1_epi16(value as i16));
        for (from, to) in from.chunks_exact(16 * FROM).zip(to.chunks_exact_mut(16 * TO)) {
            let halves = load::<FROM>(from);
            let mut results = [all(fill as u16), all((fill >> 16) as u16)];
            for step in &steps[..STEPS] {
                let raise = |half: usize| _mm256_mullo_epi16(halves[half], all(step.raise[half]));
                let raised = if FROM > 2 { _mm256_or_si256(raise(0), raise(1)) } else { raise(0) };
                let masked = _mm256_and_si256(raised, all(step.mask));
                let value = _mm256_max_epi16(masked, all(step.floor as u16));
                let scaled = _mm256_mulhi_epu16(value, all(step.factor));
                let biased = _mm256_add_epi16(scaled, all(step.bias));
                let shifted = _mm256_srl_epi16(biased, _mm_cvtsi32_si128(step.shift.into()));
                let result = _mm256_min_epu16(shifted, all(step.ceiling as u16));
                for (half, place) in results.iter_mut().zip(step.place) {
                    *half = _mm256_or_si256(*half, _mm256_mullo_epi16(result, all(place)));
                }
            }
            store::<TO>(results, to);
        }
        from.len() / (16 * FROM) * 16
    }

    /// Puts the four quarters of a vector in order after a pack, or out of it before an unpack.
    const CROSSED: i32 = 0b11_01_10_00;

    #[inline]
    #[target_feature(enable = "avx2")]
    fn load<const BYTES: usize>(from: &[u8]) -> [__m256i; 2] {
        match BYTES {
            1 => [_mm256_cvtepu8_epi16(read(from)); 2],
            2 => [read(from); 2],
            _ => {
                let four = |index: usize| read(&from[16 * index..][..16]);
                let halves = [0i8, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15];
                let sorted = |index: usize| {
                    _mm256_shuffle_epi8(
                        _mm256_set_m128i(four(index + 2), four(index)),
                        cast([halves; 2]),
                    )
                };
                let (first, second) = (sorted(0), sorted(1));
                [_mm256_unpacklo_epi64(first, second), _mm256_unpackhi_epi64(first, second)]
            }
        }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn store<const BYTES: usize>([low, high]: [__m256i; 2], to: &mut [u8]) {
        let cross = |vector| _mm256_permute4x64_epi64::<CROSSED>(vector);
        let vectors = match BYTES {
            1 => [cross(_mm256_packus_epi16(low, low)); 2],
            2 => [low; 2],
            _ => [
                _mm256_unpacklo_epi16(cross(low), cross(high)),
                _mm256_unpackhi_epi16(cross(low), cross(high)),
            ],
        };
        to.copy_from_slice(&cast::<_, [u8; 64]>(vectors)[..16 * BYTES]);
    }
}
