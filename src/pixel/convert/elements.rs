//! Fused kernels for the common conversions of one array element into another.

use super::lane::{Op, apply};
use super::level::{Fma, Level};
use super::route::{Slot, single_op};
use crate::pixel::Number::{Float, Sint, Snorm, Uint, Unorm};

/// Converts all of one slice into another.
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
const HALF: Slot = Slot::new(Float, 16);
const FLOAT: Slot = Slot::FLOAT;

/// The kernel that is the route between two slots with all its constants known.
macro_rules! fused {
    ($from:expr, $to:expr) => {
        fused!($from, $to, single_op($from, $to))
    };
    ($from:expr, $to:expr, $op:expr) => {
        |level: Level, from: &[u8], to: &mut [u8]| {
            map::<{ bytes($from) }, { bytes($to) }>(
                level,
                from,
                to,
                #[inline(always)]
                |word, fma| apply::<{ $op as u8 }>(word, $from, $to, fma),
            );
        }
    };
}

/// A kernel that makes 32-bit floats, if that step is needed, and the kernel that finishes.
pub type Kernels = (Option<Kernel>, Kernel);

/// The kernels for a pair of colour elements, if it is common enough to have any.
pub fn color_kernels(from: Slot, to: Slot) -> Option<Kernels> {
    if let Some(kernel) = kernel(from, to) {
        return Some((None, kernel));
    }
    let to_float: Kernel = match (from, to) {
        (HALF, _) | (UNORM8 | SNORM8, HALF) => kernel(from, FLOAT)?,
        (UNORM16, HALF) => fused!(UNORM16, FLOAT, Op::NormToOddFloat),
        _ => return None,
    };
    Some((Some(to_float), kernel(FLOAT, to)?))
}

/// The same for depth, which a unorm on either side clamps without help.
pub fn depth_kernels(from: Slot, to: Slot) -> Option<Kernels> {
    match (from, to) {
        (FLOAT, FLOAT) => Some((None, fused!(FLOAT, FLOAT, Op::ClampToUnit))),
        _ if from.number == Unorm || to.number == Unorm => color_kernels(from, to),
        _ => None,
    }
}

fn kernel(from: Slot, to: Slot) -> Option<Kernel> {
    macro_rules! choose {
        ($($from:ident => $($to:ident)|+,)*) => {
            match (from, to) {
                (UNORM16, UNORM8) => Some(unorm16_to_unorm8),
                (SNORM16, UNORM16) => Some(snorm16_to_unorm16),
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
        UNORM32 => FLOAT | UNORM8 | UNORM16 | DEPTH24,
        SNORM8 => FLOAT | UNORM8,
        SNORM16 => FLOAT | UNORM8,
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
    convert: impl Fn(u32, Fma) -> u32,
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

/// `2c` plus the rounded `c / 32767`, likewise.
fn snorm16_to_unorm16(level: Level, from: &[u8], to: &mut [u8]) {
    map::<2, 2>(
        level,
        from,
        to,
        #[inline(always)]
        |word, _| {
            let positive = (word as i16).max(0) as u16;
            (positive << 1 | positive >> 14).into()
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
