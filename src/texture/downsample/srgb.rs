//! Means of the light of 2x2 sRGB texels of `N` bytes. An even number of bytes ends with alpha.

use crate::pixel::srgb::Tables;

/// Each row runs on to the end of its level.
pub fn halve<const N: usize>(rows: [&[u8]; 2], to: &mut [u8]) {
    #[cfg(target_arch = "x86_64")]
    if N >= 3 && crate::codec::vectors::has_avx2() {
        // SAFETY: that level includes FMA.
        let done = unsafe { super::wide_texels::halve_srgb::<N>(rows, to) };
        return halve_exactly::<N>(rows.map(|row| &row[2 * done..]), &mut to[done..]);
    }
    halve_exactly::<N>(rows, to);
}

fn halve_exactly<const N: usize>(rows: [&[u8]; 2], to: &mut [u8]) {
    let tables = Tables::get();
    let [upper, lower] = rows.map(|row| row.as_chunks::<N>().0.as_chunks::<2>().0);
    for ((to, [a, b]), [c, d]) in to.as_chunks_mut::<N>().0.iter_mut().zip(upper).zip(lower) {
        for i in 0..N {
            let codes = [a[i], b[i], c[i], d[i]];
            to[i] = match N.is_multiple_of(2) && i == N - 1 {
                true => ((codes.into_iter().map(u32::from).sum::<u32>() + 2) / 4) as u8,
                false => exact_mean(tables, codes),
            };
        }
    }
}

#[inline(always)]
pub fn exact_mean(tables: &Tables, codes: [u8; 4]) -> u8 {
    tables.code(codes.into_iter().map(|code| tables.quarter_light(code)).sum())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_set_of_four_codes_gives_what_the_tables_give() {
        for (a, b) in (0..=255u8).flat_map(|a| (a..=255).map(move |b| (a, b))) {
            let pairs: Vec<_> = (b..=255).flat_map(|c| (c..=255).map(move |d| [c, d])).collect();
            let at = |index: usize, side: usize| pairs[index % pairs.len()][side];
            let count = pairs.len().div_ceil(24) * 8;
            let lower: Vec<_> = (0..2 * count)
                .flat_map(|texel| {
                    [0, 1, 2, 2].map(|channel| at(texel / 2 * 3 + channel, texel % 2))
                })
                .collect();
            let upper = [[a; 4], [b; 4]].as_flattened().repeat(count);
            let (mut found, mut exact) = (vec![0; 4 * count], vec![0; 4 * count]);
            halve::<4>([&upper, &lower], &mut found);
            halve_exactly::<4>([&upper, &lower], &mut exact);
            assert!(found == exact, "{a} and {b}");
        }
    }
}
