//! Fused kernels for the common conversions of one array element into another.

use super::lane::Op;
use super::level::Level;
use super::route::{Slot, color_route};
use crate::pixel::Number::{Float, Sint, Snorm, Uint, Unorm};

/// Converts all the elements of one slice into those of another.
pub type Kernel = fn(Level, &[u8], &mut [u8]);

const UNORM8: Slot = Slot::new(Unorm, 8);
const UNORM16: Slot = Slot::new(Unorm, 16);
const DEPTH24: Slot = Slot { shift: 8, ..Slot::new(Unorm, 24) };
const UNORM32: Slot = Slot::new(Unorm, 32);
const SNORM8: Slot = Slot::new(Snorm, 8);
const SNORM16: Slot = Slot::new(Snorm, 16);
const UINT8: Slot = Slot::new(Uint, 8);
const UINT16: Slot = Slot::new(Uint, 16);
const UINT32: Slot = Slot::new(Uint, 32);
const SINT8: Slot = Slot::new(Sint, 8);
const SINT16: Slot = Slot::new(Sint, 16);
const SINT32: Slot = Slot::new(Sint, 32);
pub const HALF: Slot = Slot::new(Float, 16);
const FLOAT: Slot = Slot::FLOAT;

/// The kernel that is the route between two slots with all its constants known.
macro_rules! fused {
    ($from:expr, $to:expr) => {
        |level: Level, from: &[u8], to: &mut [u8]| {
            const OP: Op = single_op($from, $to);
            map::<{ bytes($from) }, { bytes($to) }>(
                level,
                from,
                to,
                #[inline(always)]
                |word, fma| OP.apply(word, $from, $to, fma),
            );
        }
    };
}

/// The kernel for a pair of colour elements, if it is common enough to have one.
#[inline]
pub fn kernel(from: Slot, to: Slot) -> Option<Kernel> {
    macro_rules! choose {
        ($($from:ident => $($to:ident)|+,)*) => {
            match (from, to) {
                (UNORM16, UNORM8) => Some(unorm16_to_unorm8),
                (HALF, FLOAT) => Some(half_to_float),
                (FLOAT, HALF) => Some(float_to_half),
                $($(($from, $to) => Some(fused!($from, $to)),)+)*
                _ => None,
            }
        };
    }
    choose! {
        FLOAT => UNORM8 | UNORM16 | DEPTH24 | SNORM8 | SNORM16,
        UNORM8 => FLOAT | UNORM16 | SNORM8,
        UNORM16 => FLOAT | DEPTH24,
        DEPTH24 => FLOAT | UNORM32,
        UNORM32 => FLOAT | DEPTH24,
        SNORM8 => FLOAT | UNORM8,
        SNORM16 => FLOAT | UNORM8 | UNORM16,
        UINT8 => UINT16 | UINT32,
        UINT16 => UINT8 | UINT32,
        UINT32 => UINT8 | UINT16,
        SINT8 => SINT32,
        SINT16 => SINT32,
        SINT32 => SINT8 | SINT16,
    }
}

const fn bytes(slot: Slot) -> usize {
    (slot.shift + slot.bits) as usize / 8
}

const fn single_op(from: Slot, to: Slot) -> Op {
    match color_route(from, to) {
        Some([Some(op), None, None] | [None, None, Some(op)]) => op,
        _ => panic!("a fused kernel has one operation"),
    }
}

/// An element of up to four bytes as a lane.
#[inline(always)]
pub fn widen<const BYTES: usize>(element: [u8; BYTES]) -> u32 {
    let mut bytes = [0; 4];
    bytes[..BYTES].copy_from_slice(&element);
    u32::from_le_bytes(bytes)
}

#[inline(always)]
pub fn narrow<const BYTES: usize>(lane: u32) -> [u8; BYTES] {
    let mut element = [0; BYTES];
    element.copy_from_slice(&lane.to_le_bytes()[..BYTES]);
    element
}

#[inline(always)]
fn map<const FROM: usize, const TO: usize>(
    level: Level,
    from: &[u8],
    to: &mut [u8],
    convert: impl Fn(u32, super::level::Fma) -> u32,
) {
    level.run(
        from.as_chunks::<FROM>().0,
        to.as_chunks_mut::<TO>().0,
        #[inline(always)]
        move |from, to, fma| {
            for (from, to) in from.iter().zip(to) {
                *to = narrow(convert(widen(*from), fma));
            }
        },
    );
}

/// The rounded `c / 257`, in lanes of 16 bits.
fn unorm16_to_unorm8(level: Level, from: &[u8], to: &mut [u8]) {
    map::<2, 1>(
        level,
        from,
        to,
        #[inline(always)]
        |word, _| {
            let biased = (word as u16).saturating_add(128);
            ((biased - (biased >> 8)) >> 8).into()
        },
    );
}

fn half_to_float(level: Level, from: &[u8], to: &mut [u8]) {
    #[cfg(target_arch = "x86_64")]
    if level.has(crate::settings::Simd::Avx2) {
        // SAFETY: this level includes F16C.
        return unsafe { f16c::widen(from, to) };
    }
    fused!(HALF, FLOAT)(level, from, to);
}

fn float_to_half(level: Level, from: &[u8], to: &mut [u8]) {
    #[cfg(target_arch = "x86_64")]
    if level.has(crate::settings::Simd::Avx2) {
        // SAFETY: this level includes F16C.
        return unsafe { f16c::narrow(from, to) };
    }
    fused!(FLOAT, HALF)(level, from, to);
}

/// The `half` crate's slice conversions need aligned elements, which a client's need not be.
#[cfg(target_arch = "x86_64")]
mod f16c {
    use std::arch::x86_64::{_MM_FROUND_TO_NEAREST_INT, _mm256_cvtph_ps, _mm256_cvtps_ph};

    use bytemuck::must_cast;

    #[target_feature(enable = "avx2,f16c")]
    pub fn widen(from: &[u8], to: &mut [u8]) {
        by_vectors::<16, 32>(from, to, |halves| must_cast(_mm256_cvtph_ps(must_cast(halves))));
    }

    #[target_feature(enable = "avx2,f16c")]
    pub fn narrow(from: &[u8], to: &mut [u8]) {
        by_vectors::<32, 16>(from, to, |floats| {
            must_cast(_mm256_cvtps_ph::<_MM_FROUND_TO_NEAREST_INT>(must_cast(floats)))
        });
    }

    #[inline(always)]
    fn by_vectors<const FROM: usize, const TO: usize>(
        from: &[u8],
        to: &mut [u8],
        convert: impl Fn([u8; FROM]) -> [u8; TO],
    ) {
        let ((from, from_rest), (to, to_rest)) = (from.as_chunks(), to.as_chunks_mut());
        for (from, to) in from.iter().zip(to) {
            *to = convert(*from);
        }
        if !from_rest.is_empty() {
            let mut padded = [0; FROM];
            padded[..from_rest.len()].copy_from_slice(from_rest);
            to_rest.copy_from_slice(&convert(padded)[..to_rest.len()]);
        }
    }
}
