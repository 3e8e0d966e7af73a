//! `Lanes` in one AVX2 register.

use std::arch::x86_64::*;

use bytemuck::{Pod, Zeroable};

use super::{LANES, Lanes};
use crate::simd::compile::for_avx2;

/// Only `dispatch` names this type, and only where the processor has AVX2.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Avx2(__m256i);

// SAFETY: it is 32 bytes of plain bits.
unsafe impl Zeroable for Avx2 {}
// SAFETY: as above.
unsafe impl Pod for Avx2 {}

/// Methods that are an expression of intrinsics. Their vector arguments are seen through `$view`.
macro_rules! methods {
    ($view:ident: $($name:ident($this:ident $(, $other:ident)*) $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)*) -> Self {
            let $this = self.$view();
            $(let $other = $other.$view();)*
            // SAFETY: the processor has AVX2, or this type would not be in use.
            bytemuck::must_cast(unsafe { $body })
        }
    )*};
}

macro_rules! shifts {
    ($($name:ident $intrinsic:ident;)*) => {$(
        #[inline(always)]
        fn $name(self, bits: u32) -> Self {
            // SAFETY: as in `methods`.
            Self(unsafe { $intrinsic(self.0, _mm256_set1_epi32(bits as i32)) })
        }
    )*};
}

impl Avx2 {
    #[inline(always)]
    fn ints(self) -> __m256i {
        self.0
    }

    #[inline(always)]
    fn floats(self) -> __m256 {
        bytemuck::must_cast(self)
    }
}

/// An offset, read from memory. The compiler would rather take it out of a vector register, which
/// costs twice as much, on the units that filtering needs.
#[inline(always)]
fn address(base: *const u8, offsets: &[u32; LANES], lane: usize) -> *const u8 {
    // SAFETY: a reference can be read.
    base.wrapping_add(unsafe { std::ptr::read_volatile(&offsets[lane]) } as usize)
}

impl Lanes for Avx2 {
    type Untyped = super::untyped::Avx2;

    #[inline(always)]
    fn compiled<R>(body: impl FnOnce() -> R) -> R {
        // SAFETY: as in `methods`.
        unsafe {
            for_avx2(
                (),
                (),
                #[inline(always)]
                |(), ()| body(),
            )
        }
    }

    #[inline(always)]
    fn splat(value: i32) -> Self {
        // SAFETY: as in `methods`.
        Self(unsafe { _mm256_set1_epi32(value) })
    }

    #[inline(always)]
    fn signs(self) -> u32 {
        // SAFETY: as in `methods`.
        unsafe { _mm256_movemask_ps(self.floats()) as u32 }
    }

    methods! { ints:
        and(a, b) _mm256_and_si256(a, b);
        or(a, b) _mm256_or_si256(a, b);
        xor(a, b) _mm256_xor_si256(a, b);
        add(a, b) _mm256_add_epi32(a, b);
        sub(a, b) _mm256_sub_epi32(a, b);
        mul(a, b) _mm256_mullo_epi32(a, b);
        min(a, b) _mm256_min_epi32(a, b);
        max(a, b) _mm256_max_epi32(a, b);
        greater(a, b) _mm256_cmpgt_epi32(a, b);
        equal(a, b) _mm256_cmpeq_epi32(a, b);
        to_float(a) _mm256_cvtepi32_ps(a);
        half_add(a, b) _mm256_add_epi16(a, b);
        half_sub(a, b) _mm256_sub_epi16(a, b);
        half_mul(a, b) _mm256_mullo_epi16(a, b);
        half_mul_high(a, b) _mm256_mulhi_epu16(a, b);
        half_high_byte(a) _mm256_srli_epi16::<8>(a);
        half_from_low_byte(a) _mm256_slli_epi16::<8>(a);
        swap_columns(a) _mm256_shuffle_epi32::<0b10_11_00_01>(a);
        swap_rows(a) _mm256_permute2x128_si256::<1>(a, a);
    }

    methods! { floats:
        select(mask, set, clear) _mm256_blendv_ps(clear, set, mask);
        float_add(a, b) _mm256_add_ps(a, b);
        float_sub(a, b) _mm256_sub_ps(a, b);
        float_mul(a, b) _mm256_mul_ps(a, b);
        float_div(a, b) _mm256_div_ps(a, b);
        float_min(a, b) _mm256_min_ps(a, b);
        float_max(a, b) _mm256_max_ps(a, b);
        float_less(a, b) _mm256_cmp_ps::<_CMP_LT_OQ>(a, b);
        float_equal(a, b) _mm256_cmp_ps::<_CMP_EQ_OQ>(a, b);
        floor(a) _mm256_floor_ps(a);
        sqrt(a) _mm256_sqrt_ps(a);
        to_int(a) _mm256_cvtps_epi32(a);
    }

    shifts! {
        shift_left _mm256_sllv_epi32;
        shift_right _mm256_srlv_epi32;
        shift_right_signed _mm256_srav_epi32;
    }

    #[inline(always)]
    fn pack_bytes([a, b, c, d]: [Self; 4]) -> Self {
        const TRANSPOSE: [u8; 16] = [0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15];
        // SAFETY: as in `methods`.
        Self(unsafe {
            let halves = [_mm256_packs_epi32(a.0, b.0), _mm256_packs_epi32(c.0, d.0)];
            let bytes = _mm256_packus_epi16(halves[0], halves[1]);
            _mm256_shuffle_epi8(bytes, bytemuck::must_cast([TRANSPOSE; 2]))
        })
    }

    // Plain loads are quicker than the gather instructions on AMD's processors, and on those of
    // Intel's whose microcode guards against Downfall.
    #[inline(always)]
    unsafe fn gather(base: *const u8, offsets: &[u32; LANES]) -> Self {
        // SAFETY: as in `methods`, and the caller vouches for the addresses.
        unsafe {
            let words = super::each!(LANES, |lane| {
                _mm256_set1_epi32(address(base, offsets, lane).cast::<i32>().read_unaligned())
            });
            let pairs = super::each!(4, |at| {
                _mm256_blend_epi32::<0b1010_1010>(words[2 * at], words[2 * at + 1])
            });
            let lower = _mm256_blend_epi32::<0b1100_1100>(pairs[0], pairs[1]);
            let upper = _mm256_blend_epi32::<0b1100_1100>(pairs[2], pairs[3]);
            Self(_mm256_blend_epi32::<0b1111_0000>(lower, upper))
        }
    }

    #[inline(always)]
    unsafe fn gather_pairs(base: *const u8, offsets: &[u32; LANES]) -> [Self; 2] {
        // SAFETY: as in `gather`.
        unsafe {
            let pairs = super::each!(LANES, |lane| {
                _mm256_set1_epi64x(address(base, offsets, lane).cast::<i64>().read_unaligned())
            });
            let fours = super::each!(4, |at| {
                _mm256_blend_epi32::<0b1100_1100>(pairs[2 * at], pairs[2 * at + 1])
            });
            let left = Self(_mm256_blend_epi32::<0b1111_0000>(fours[0], fours[2])).floats();
            let right = Self(_mm256_blend_epi32::<0b1111_0000>(fours[1], fours[3])).floats();
            bytemuck::must_cast([
                _mm256_shuffle_ps::<0b10_00_10_00>(left, right),
                _mm256_shuffle_ps::<0b11_01_11_01>(left, right),
            ])
        }
    }
}
