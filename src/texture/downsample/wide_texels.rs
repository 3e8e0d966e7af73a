//! AVX2 for 2x2 means of texels of three or four bytes, eight at a time.

use std::arch::x86_64::*;

use bytemuck::must_cast as cast;

use super::srgb::exact_mean;
use crate::pixel::srgb::Tables;

/// The last code of the sRGB curve's straight part, along which light is counted as the code.
const STRAIGHT: i8 = 10;
/// The light at which the curve bends.
const BEND: f32 = 10.315;
/// Minimax fits, highest power first: the light of a code's excess over `STRAIGHT`, and the code,
/// plus a half, of the fourth root of four texels' light.
const LIGHT: [f32; 7] =
    [-1.0378018e-12, 9.164841e-10, -3.7162437e-7, 1.3721628e-4, 0.029609067, 0.994646, 10.003397];
const CODE: [f32; 6] = [-1.230573e-4, 5.6020205e-3, -0.11972057, 2.7886267, 3.8562152, -15.141738];
/// More than the two are ever off together, in codes.
const DOUBT: f32 = 0.006;
/// The groups that go through each stage together. One long loop would wait on its own results.
const GROUPS: usize = 16;

/// Halves as much of two rows as vectors can, and returns the bytes written.
#[target_feature(enable = "avx2,fma")]
pub fn halve_linear<const N: usize>(rows: [&[u8]; 2], to: &mut [u8]) -> usize {
    let count = groups_in::<N>(rows, to);
    for group in 0..count {
        store::<N>(plain_mean(load::<N>(rows, group)), to, group);
    }
    count * 8 * N
}

/// The same for sRGB. Polynomials stand in for the tables, and the few means that they leave too
/// near a tie are looked up after all, so the bits are those of the tables.
#[target_feature(enable = "avx2,fma")]
pub fn halve_srgb<const N: usize>(rows: [&[u8]; 2], to: &mut [u8]) -> usize {
    let (tables, count) = (Tables::get(), groups_in::<N>(rows, to));
    let (mut sums, mut codes) = ([[_mm256_setzero_ps(); 3]; GROUPS], [[cast([0; 8]); 3]; GROUPS]);
    for first in (0..count).step_by(GROUPS) {
        let groups = first..count.min(first + GROUPS);
        for (sums, group) in sums.iter_mut().zip(groups.clone()) {
            *sums = sums_of_light(load::<N>(rows, group));
        }
        let sums = sums[..groups.len()].as_flattened();
        for (code, sum) in codes.as_flattened_mut().iter_mut().zip(sums) {
            *code = code_of(*sum);
        }
        let mut doubts = [0; GROUPS];
        for ((codes, doubts), group) in codes.iter().zip(&mut doubts).zip(groups.clone()) {
            let (means, doubted) = join(codes, load::<N>(rows, group));
            store::<N>(means, to, group);
            *doubts = doubted;
        }
        for (pair, group) in doubts.as_chunks::<2>().0.iter().zip(groups.step_by(2)) {
            let mut doubts = u64::from(pair[1]) << 32 | u64::from(pair[0]);
            while doubts != 0 {
                let place = doubts.trailing_zeros() as usize;
                let (texel, channel) = (8 * group + place / 4, place % 4);
                let (left, right) = (2 * texel * N + channel, (2 * texel + 1) * N + channel);
                let codes = [rows[0][left], rows[0][right], rows[1][left], rows[1][right]];
                to[texel * N + channel] = exact_mean(tables, codes);
                doubts &= doubts - 1;
            }
        }
    }
    count * 8 * N
}

/// Texels of three bytes are read and written with four bytes to spare.
fn groups_in<const N: usize>(rows: [&[u8]; 2], to: &[u8]) -> usize {
    let spare = 16 - 4 * N;
    let readable = rows[0].len().min(rows[1].len()).saturating_sub(spare) / 2;
    readable.min(to.len().saturating_sub(spare)) / (8 * N)
}

/// The four texels under each of eight, in four bytes each.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn load<const N: usize>(rows: [&[u8]; 2], group: usize) -> [__m256i; 4] {
    let pairs = |row: &[u8]| {
        let row = &row[16 * N * group..][..12 * N + 16];
        let four =
            |at: usize| cast::<[u8; 16], _>(row[at * N..][..16].try_into().unwrap_or_default());
        // Shuffles stay within a half, so each half gets eight texels in a row.
        let eight = |at: usize| {
            let texels = _mm256_set_m128i(four(at + 8), four(at));
            let spread = [0i8, 1, 2, -1, 3, 4, 5, -1, 6, 7, 8, -1, 9, 10, 11, -1];
            cast(if N == 3 { _mm256_shuffle_epi8(texels, cast([spread; 2])) } else { texels })
        };
        let (first, second) = (eight(0), eight(4));
        let even = _mm256_shuffle_ps::<0b10_00_10_00>(first, second);
        (cast(even), cast(_mm256_shuffle_ps::<0b11_01_11_01>(first, second)))
    };
    let ((a, b), (c, d)) = (pairs(rows[0]), pairs(rows[1]));
    [a, b, c, d]
}

#[inline]
#[target_feature(enable = "avx2,fma")]
fn store<const N: usize>(texels: __m256i, to: &mut [u8], group: usize) {
    let close = [0i8, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, -1, -1, -1, -1];
    let texels = if N == 3 { _mm256_shuffle_epi8(texels, cast([close; 2])) } else { texels };
    let ([first, second], to): ([[u8; 16]; 2], _) =
        (cast(texels), &mut to[8 * N * group..][..4 * N + 16]);
    to[..16].copy_from_slice(&first);
    to[4 * N..].copy_from_slice(&second);
}

/// A mean of two means, less the one that rounding up twice may have added.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn plain_mean([a, b, c, d]: [__m256i; 4]) -> __m256i {
    let (upper, lower) = (_mm256_avg_epu8(a, b), _mm256_avg_epu8(c, d));
    let once = _mm256_or_si256(_mm256_xor_si256(a, b), _mm256_xor_si256(c, d));
    let twice = _mm256_and_si256(once, _mm256_xor_si256(upper, lower));
    _mm256_sub_epi8(_mm256_avg_epu8(upper, lower), _mm256_and_si256(twice, _mm256_set1_epi8(1)))
}

#[inline]
#[target_feature(enable = "avx2,fma")]
fn sums_of_light([a, b, c, d]: [__m256i; 4]) -> [__m256; 3] {
    let straight = _mm256_set1_epi8(STRAIGHT);
    let lack = |one, other| {
        _mm256_add_epi8(_mm256_subs_epu8(straight, one), _mm256_subs_epu8(straight, other))
    };
    let lack = _mm256_add_epi8(lack(a, b), lack(c, d));
    let excess = |codes| _mm256_subs_epu8(codes, straight);
    let (a, b, c, d) = (excess(a), excess(b), excess(c), excess(d));
    let mut sums = [_mm256_setzero_ps(); 3];
    for (channel, sum) in (0..).zip(&mut sums) {
        let pick = |at: i32| at + channel - 0x100;
        let picks = cast([[pick(0), pick(4), pick(8), pick(12)]; 2]);
        let value = |bytes| _mm256_cvtepi32_ps(_mm256_shuffle_epi8(bytes, picks));
        let light = |codes| polynomial(&LIGHT, value(codes));
        let (upper, lower) = (_mm256_add_ps(light(a), light(b)), _mm256_add_ps(light(c), light(d)));
        *sum = _mm256_sub_ps(_mm256_add_ps(upper, lower), value(lack));
    }
    sums
}

/// The code in the low byte, and in the top bit whether it may be wrong.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn code_of(sum: __m256) -> __m256i {
    let on_curve = polynomial(&CODE, _mm256_sqrt_ps(_mm256_sqrt_ps(sum)));
    let on_line = _mm256_fmadd_ps(sum, _mm256_set1_ps(0.25), _mm256_set1_ps(0.5));
    let is_bright = _mm256_cmp_ps::<_CMP_GT_OQ>(sum, _mm256_set1_ps(4.0 * BEND));
    let code = _mm256_blendv_ps(on_line, on_curve, is_bright);
    let whole = |nudge: f32| _mm256_cvttps_epi32(_mm256_add_ps(code, _mm256_set1_ps(nudge)));
    let (low, high) = (whole(-DOUBT), whole(DOUBT));
    _mm256_or_si256(low, _mm256_slli_epi32::<31>(_mm256_xor_si256(low, high)))
}

/// The means as texels, and a bit for each byte that may be wrong.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn join(&[red, green, blue]: &[__m256i; 3], texels @ [a, b, c, d]: [__m256i; 4]) -> (__m256i, u32) {
    let or = |a, b, c| _mm256_or_si256(_mm256_or_si256(a, b), c);
    let curved = or(red, _mm256_slli_epi32::<8>(green), _mm256_slli_epi32::<16>(blue));
    let doubts = or(
        _mm256_srli_epi32::<24>(red),
        _mm256_srli_epi32::<16>(green),
        _mm256_slli_epi32::<23>(_mm256_srli_epi32::<31>(blue)),
    );
    // Alpha, and four codes on the straight part, are averaged as they are.
    let brightest = _mm256_max_epu8(_mm256_max_epu8(a, b), _mm256_max_epu8(c, d));
    let limits = cast([[STRAIGHT, STRAIGHT, STRAIGHT, -1]; 8]);
    let is_plain = _mm256_cmpeq_epi8(_mm256_max_epu8(brightest, limits), limits);
    let doubts = _mm256_movemask_epi8(_mm256_andnot_si256(is_plain, doubts));
    (_mm256_blendv_epi8(curved, plain_mean(texels), is_plain), doubts as u32)
}

#[inline]
#[target_feature(enable = "avx2,fma")]
fn polynomial<const TERMS: usize>(coefficients: &[f32; TERMS], x: __m256) -> __m256 {
    let mut sum = _mm256_set1_ps(coefficients[0]);
    for coefficient in &coefficients[1..] {
        sum = _mm256_fmadd_ps(sum, x, _mm256_set1_ps(*coefficient));
    }
    sum
}
