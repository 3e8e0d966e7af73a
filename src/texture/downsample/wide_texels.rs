//! AVX2 for 2x2 means of texels of three or four bytes, eight at a time.

use std::arch::x86_64::*;

use bytemuck::must_cast as cast;

/// Halves two rows, and returns the bytes written.
#[target_feature(enable = "avx2")]
pub fn halve<const N: usize>(rows: [&[u8]; 2], to: &mut [u8]) -> usize {
    let count = groups_in::<N>(rows, to);
    for group in 0..count {
        store::<N>(plain_mean(load::<N>(rows, group)), to, group);
    }
    // The last few texels cost less here than a start of the general loop.
    for (at, to) in to.iter_mut().enumerate().skip(count * 8 * N) {
        let left = at + at / N * N;
        let sum: u32 = rows.iter().map(|row| u32::from(row[left]) + u32::from(row[left + N])).sum();
        *to = ((sum + 2) / 4) as u8;
    }
    to.len()
}

/// Texels of three bytes are read and written with four bytes to spare.
fn groups_in<const N: usize>(rows: [&[u8]; 2], to: &[u8]) -> usize {
    let spare = 16 - 4 * N;
    let readable = rows[0].len().min(rows[1].len()).saturating_sub(spare) / 2;
    readable.min(to.len().saturating_sub(spare)) / (8 * N)
}

/// The four texels under each of eight, in four bytes each.
#[inline]
#[target_feature(enable = "avx2")]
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
#[target_feature(enable = "avx2")]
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
#[target_feature(enable = "avx2")]
fn plain_mean([a, b, c, d]: [__m256i; 4]) -> __m256i {
    let (upper, lower) = (_mm256_avg_epu8(a, b), _mm256_avg_epu8(c, d));
    let once = _mm256_or_si256(_mm256_xor_si256(a, b), _mm256_xor_si256(c, d));
    let twice = _mm256_and_si256(once, _mm256_xor_si256(upper, lower));
    _mm256_sub_epi8(_mm256_avg_epu8(upper, lower), _mm256_and_si256(twice, _mm256_set1_epi8(1)))
}
