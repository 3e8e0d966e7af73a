//! Means of half floats, summed as singles in one order at every vector level.

#[cfg(target_arch = "x86_64")]
use {bytemuck::must_cast as cast, std::arch::x86_64::*};

use half::f16;

/// Averages each half of the rows with the one `apart` bytes on. `means` is whole vectors long.
pub fn average<const ROWS: usize>(rows: &[&[u8]; ROWS], apart: usize, means: &mut [u8]) {
    #[cfg(target_arch = "x86_64")]
    if crate::simd::Level::chosen().has_avx2() {
        // SAFETY: that level includes F16C.
        return unsafe { average_f16c(rows, apart, means) };
    }
    for (at, mean) in (0..).step_by(2).zip(means.as_chunks_mut().0) {
        let half = |row: &[u8], at: usize| f16::from_le_bytes([row[at], row[at + 1]]).to_f32();
        let sum = rows.iter().fold(-0.0, |sum, row| sum + (half(row, at) + half(row, at + apart)));
        let value = if sum.is_nan() { f32::NAN } else { sum * (0.5 / ROWS as f32) };
        *mean = f16::from_f32(value).to_le_bytes();
    }
}

/// Halves rows of four-channel texels as far as vectors can, and returns the bytes written.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,f16c")]
pub fn halve_f16c(rows: [&[u8]; 2], to: &mut [u8]) -> usize {
    let [upper, lower] = rows.map(|row| row.as_chunks::<32>().0);
    let pairs = |texels: &[u8; 32]| {
        let [first, second] = cast(*texels);
        let (left, right) = (_mm_unpacklo_epi64(first, second), _mm_unpackhi_epi64(first, second));
        _mm256_add_ps(_mm256_cvtph_ps(left), _mm256_cvtph_ps(right))
    };
    for ((mean, upper), lower) in to.as_chunks_mut().0.iter_mut().zip(upper).zip(lower) {
        *mean = scaled_halves(_mm256_add_ps(pairs(upper), pairs(lower)), 0.25);
    }
    to.len() / 16 * 16
}

#[cfg(target_arch = "x86_64")]
#[inline]
#[target_feature(enable = "avx2,f16c")]
fn scaled_halves(sum: __m256, scale: f32) -> [u8; 16] {
    let value = _mm256_mul_ps(sum, _mm256_set1_ps(scale));
    let is_nan = _mm256_cmp_ps::<_CMP_UNORD_Q>(sum, sum);
    let value = _mm256_blendv_ps(value, _mm256_set1_ps(f32::NAN), is_nan);
    cast(_mm256_cvtps_ph::<_MM_FROUND_TO_NEAREST_INT>(value))
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,f16c")]
fn average_f16c<const ROWS: usize>(rows: &[&[u8]; ROWS], apart: usize, means: &mut [u8]) {
    let means = means.as_chunks_mut::<16>().0;
    let sides = rows.map(|row| [0, apart].map(|at| &row[at..].as_chunks::<16>().0[..means.len()]));
    for (i, mean) in means.iter_mut().enumerate() {
        let mut sum = _mm256_set1_ps(-0.0);
        for [left, right] in &sides {
            let pair =
                _mm256_add_ps(_mm256_cvtph_ps(cast(left[i])), _mm256_cvtph_ps(cast(right[i])));
            sum = _mm256_add_ps(sum, pair);
        }
        *mean = scaled_halves(sum, 0.5 / ROWS as f32);
    }
}
