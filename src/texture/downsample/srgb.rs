//! Means of the light of 2x2 sRGB texels, by exact tables. Polynomials on vectors are no quicker.

use crate::pixel::srgb::Tables;

/// For texels of `N` bytes. An even number of bytes ends with alpha.
pub fn halve<const N: usize>(rows: [&[u8]; 2], to: &mut [u8]) {
    let tables = Tables::get();
    let [upper, lower] = rows.map(|row| row.as_chunks::<N>().0.as_chunks::<2>().0);
    for ((to, [a, b]), [c, d]) in to.as_chunks_mut::<N>().0.iter_mut().zip(upper).zip(lower) {
        for i in 0..N {
            let codes = [a[i], b[i], c[i], d[i]].into_iter();
            to[i] = match N.is_multiple_of(2) && i == N - 1 {
                true => ((codes.map(u32::from).sum::<u32>() + 2) / 4) as u8,
                false => tables.code(codes.map(|code| tables.quarter_light(code)).sum()),
            };
        }
    }
}
