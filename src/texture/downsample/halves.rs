//! Means of half floats, summed as singles in one order at every vector level.

use half::f16;

/// Averages each half of the rows with the one `apart` bytes on. `means` is whole vectors long.
pub fn average<const ROWS: usize>(rows: &[&[u8]; ROWS], apart: usize, means: &mut [u8]) {
    #[cfg(target_arch = "x86_64")]
    if crate::codec::vectors::has_avx2() {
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

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,f16c")]
fn average_f16c<const ROWS: usize>(rows: &[&[u8]; ROWS], apart: usize, means: &mut [u8]) {
    use std::arch::x86_64::*;

    use bytemuck::must_cast as cast;

    let means = means.as_chunks_mut::<16>().0;
    let sides = rows.map(|row| [0, apart].map(|at| &row[at..].as_chunks::<16>().0[..means.len()]));
    for (i, mean) in means.iter_mut().enumerate() {
        let mut sum = _mm256_set1_ps(-0.0);
        for [left, right] in &sides {
            let pair =
                _mm256_add_ps(_mm256_cvtph_ps(cast(left[i])), _mm256_cvtph_ps(cast(right[i])));
            sum = _mm256_add_ps(sum, pair);
        }
        let value = _mm256_mul_ps(sum, _mm256_set1_ps(0.5 / ROWS as f32));
        let is_nan = _mm256_cmp_ps::<_CMP_UNORD_Q>(sum, sum);
        let value = _mm256_blendv_ps(value, _mm256_set1_ps(f32::NAN), is_nan);
        *mean = cast(_mm256_cvtps_ph::<_MM_FROUND_TO_NEAREST_INT>(value));
    }
}
