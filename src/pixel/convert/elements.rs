//! Fused kernels for the conversions of one array element into another.

use super::arithmetic::{Ends, Op, apply};
use super::route::{Slot, single_op};
use crate::pixel::Number::{Float, Sint, Snorm, Uint, Unorm};
use crate::simd::{Fma, Level};

/// Converts all of one slice into another.
pub type Kernel = fn(Level, &[u8], &mut [u8]);

const UNORM8: Slot = Slot::new(Unorm, 8);
const UNORM16: Slot = Slot::new(Unorm, 16);
const DEPTH24: Slot = Slot { shift: 8, ..Slot::new(Unorm, 24) };
const UNORM32: Slot = Slot::new(Unorm, 32);
const SNORM8: Slot = Slot::new(Snorm, 8);
const SNORM16: Slot = Slot::new(Snorm, 16);
const SNORM32: Slot = Slot::new(Snorm, 32);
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
                |word, fma| apply::<{ $op as u8 }>(word, const { Ends::new($from, $to) }, fma),
            );
        }
    };
}

/// A kernel for a pair that needs no lanes of 32 bits, and so has more in a vector.
macro_rules! in_short_lanes {
    ($from:ty => $to:ty, |$number:ident| $result:expr) => {
        |level: Level, from: &[u8], to: &mut [u8]| {
            map::<{ size_of::<$from>() }, { size_of::<$to>() }>(
                level,
                from,
                to,
                #[inline(always)]
                |word, _| {
                    let $number = word as $from;
                    let result: $to = $result;
                    result as u32
                },
            );
        }
    };
}

/// A kernel that makes 32-bit floats, if that step is needed, and the kernel that finishes.
pub type Kernels = (Option<Kernel>, Kernel);

/// The kernels for a pair of colour elements.
pub fn color_kernels(from: Slot, to: Slot) -> Option<Kernels> {
    if let Some(kernel) = kernel(from, to) {
        return Some((None, kernel));
    }
    let to_float: Kernel = match (from, to) {
        (HALF, _) | (UNORM8 | SNORM8, HALF) => kernel(from, FLOAT)?,
        (UNORM16, HALF) => fused!(UNORM16, FLOAT, Op::NormToOddFloat),
        (SNORM16, HALF) => fused!(SNORM16, FLOAT, Op::NormToOddFloat),
        (DEPTH24, HALF) => fused!(DEPTH24, FLOAT, Op::NormToOddFloat),
        (UNORM32, HALF) => fused!(UNORM32, FLOAT, Op::NormToOddFloat),
        (SNORM32, HALF) => fused!(SNORM32, FLOAT, Op::NormToOddFloat),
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

/// The same for indices, which are mostly short.
pub fn index_kernels(from: Slot, to: Slot) -> Option<Kernels> {
    let kernel: Kernel = match (from, to) {
        (UINT8, SINT8) => fused!(UINT8, SINT8, Op::MaskIndex),
        (SINT8, UINT8) => fused!(SINT8, UINT8, Op::MaskIndex),
        (UINT16 | SINT16, UINT8) => fused!(UINT16, UINT8, Op::MaskIndex),
        (SINT16, UINT16) => fused!(SINT16, UINT16, Op::MaskIndex),
        (UINT32 | SINT32, UINT8) => fused!(UINT32, UINT8, Op::MaskIndex),
        (UINT32 | SINT32, UINT16) => fused!(UINT32, UINT16, Op::MaskIndex),
        (HALF | FLOAT, UINT8) => fused!(FLOAT, UINT8, Op::FloatToShortIndex),
        (HALF | FLOAT, UINT16) => fused!(FLOAT, UINT16, Op::FloatToShortIndex),
        (UINT8, HALF) => return Some((Some(fused!(UINT8, FLOAT)), float_to_half)),
        (UINT16, HALF) => return Some((Some(fused!(UINT16, FLOAT)), float_to_half)),
        _ => return None,
    };
    Some(((from == HALF).then_some(half_to_float), kernel))
}

fn kernel(from: Slot, to: Slot) -> Option<Kernel> {
    macro_rules! choose {
        ($($from:ident => $($to:ident)|+,)*) => {
            match (from, to) {
                (UNORM8, UNORM16) => Some(in_short_lanes!(u8 => u16, |c| u16::from(c) * 257)),
                // The exact value is just under half, and so rounds down.
                (UNORM8, SNORM8) => Some(in_short_lanes!(u8 => u8, |c| c >> 1)),
                (UNORM16, SNORM16) => Some(in_short_lanes!(u16 => u16, |c| c >> 1)),
                // Twice `c`, plus the rounded `c / max`, which is its top bit.
                (SNORM8, UNORM8) => Some(in_short_lanes!(i8 => i8, |c| c.max(0) << 1 | c.max(0) >> 6)),
                (SNORM16, UNORM16) => {
                    Some(in_short_lanes!(i16 => i16, |c| c.max(0) << 1 | c.max(0) >> 14))
                }
                // The rounded `c / 257`.
                (UNORM16, UNORM8) => Some(in_short_lanes!(u16 => u8, |c| {
                    let biased = c.saturating_add(128);
                    ((biased - (biased >> 8)) >> 8) as u8
                })),
                (UINT8, SINT8) => Some(in_short_lanes!(u8 => u8, |c| c.min(127))),
                (SINT8, UINT8) => Some(in_short_lanes!(i8 => i8, |c| c.max(0))),
                (HALF, FLOAT) => Some(half_to_float),
                (FLOAT, HALF) => Some(float_to_half),
                $($(($from, $to) => Some(fused!($from, $to)),)+)*
                _ => None,
            }
        };
    }
    choose! {
        FLOAT => UNORM8 | UNORM16 | DEPTH24 | UNORM32 | SNORM8 | SNORM16 | SNORM32,
        UNORM8 => FLOAT | UNORM32 | SNORM16 | SNORM32,
        UNORM16 => FLOAT | DEPTH24 | UNORM32 | SNORM8 | SNORM32,
        DEPTH24 => FLOAT | UNORM16 | UNORM32,
        UNORM32 => FLOAT | UNORM8 | UNORM16 | DEPTH24 | SNORM8 | SNORM16,
        SNORM8 => FLOAT | UNORM16 | UNORM32 | SNORM16 | SNORM32,
        SNORM16 => FLOAT | UNORM8 | UNORM32 | SNORM8 | SNORM32,
        SNORM32 => FLOAT | UNORM8 | UNORM16 | SNORM8 | SNORM16,
        UINT8 => UINT16 | UINT32 | SINT16 | SINT32,
        UINT16 => UINT8 | UINT32 | SINT8 | SINT16 | SINT32,
        UINT32 => UINT8 | UINT16 | SINT8 | SINT16 | SINT32,
        SINT8 => UINT16 | UINT32 | SINT16 | SINT32,
        SINT16 => UINT8 | UINT16 | UINT32 | SINT8 | SINT32,
        SINT32 => UINT8 | UINT16 | UINT32 | SINT8 | SINT16,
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

fn half_to_float(level: Level, from: &[u8], to: &mut [u8]) {
    #[cfg(target_arch = "x86_64")]
    if level.has_avx2() {
        // SAFETY: this level includes F16C.
        return unsafe { f16c::widen(from, to) };
    }
    fused!(HALF, FLOAT)(level, from, to);
}

fn float_to_half(level: Level, from: &[u8], to: &mut [u8]) {
    #[cfg(target_arch = "x86_64")]
    if level.has_avx2() {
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
