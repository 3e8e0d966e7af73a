//! Means of 2x2 and 2x2x2 texels, taken as they are stored. Those of whole numbers are exact, and
//! their ties round up.

use super::halves;
use crate::pixel::{Layout, Number};
use crate::simd::prefer_avx2;

/// Bytes of a source row that are averaged at a time. Every size of a pair of texels divides it.
const CHUNK: usize = 3072;
/// Bytes that the vector loop takes in a step.
const STEP: usize = 32;

/// Unsigned normalised texels, whose fields are averaged side by side in 32-bit words, or halves.
#[derive(Clone, Copy)]
pub struct Fields {
    texel_bytes: usize,
    /// The lowest bit of each field of a word.
    lowest: u32,
    /// Whether each field has room for the sum of the low bits of eight.
    suits_volumes: bool,
    is_half: bool,
}

impl Fields {
    pub fn of(layout: &Layout) -> Option<Self> {
        let fields = layout.fields();
        let narrowest = fields.iter().map(|field| field.bits).min()?;
        let element_bits = 8 * layout.element_bytes() as u32;
        let in_element =
            fields.iter().fold(0, |all, it| all | 1 << (u32::from(it.shift) % element_bits));
        let is_half = fields.iter().all(|it| (it.number, it.bits) == (Number::Float, 16));
        (is_half || narrowest >= 4 && fields.iter().all(|field| field.number == Number::Unorm))
            .then(|| Self {
                texel_bytes: layout.bytes(),
                lowest: in_element * (u32::MAX / (u32::MAX >> (32 - element_bits))),
                suits_volumes: narrowest >= 6,
                is_half,
            })
    }

    pub fn suits(self, rows: usize) -> bool {
        rows <= 2 || self.suits_volumes
    }

    /// Takes the first two rows, unless `count` is more. Each runs on to the end of its level.
    pub fn halve(self, rows: [&[u8]; 4], count: usize, to: &mut [u8], means: &mut Means) {
        match count {
            ..=2 => self.halve_two([rows[0], rows[1]], to, means),
            _ => self.halve_rows(rows, to, means),
        }
    }

    #[inline]
    pub fn halve_two(self, rows: [&[u8]; 2], to: &mut [u8], means: &mut Means) {
        let done = self.halve_quickly(rows, to);
        if done < to.len() {
            self.halve_rows(rows.map(|row| &row[2 * done..]), &mut to[done..], means);
        }
    }

    /// Halves what a kernel for this one layout can, and returns the bytes written.
    fn halve_quickly(self, rows: [&[u8]; 2], to: &mut [u8]) -> usize {
        const BYTES: u32 = 0x0101_0101;
        if (self.texel_bytes, self.lowest) == (1, BYTES) {
            halve_single_bytes(rows, to);
            return to.len();
        }
        #[cfg(target_arch = "x86_64")]
        if crate::simd::Level::chosen().has_avx2() {
            let kernel = match (self.texel_bytes, self.lowest, self.is_half) {
                (3, BYTES, _) => super::wide_texels::halve::<3>,
                (4, BYTES, _) => super::wide_texels::halve::<4>,
                (8, _, true) => halves::halve_f16c,
                _ => return 0,
            };
            // SAFETY: that level includes F16C.
            return unsafe { kernel(rows, to) };
        }
        0
    }

    /// Averages every texel with its right neighbour, and then keeps every other. That wastes
    /// half of the arithmetic, but needs no shuffle and is the same for every layout.
    fn halve_rows<const ROWS: usize>(self, rows: [&[u8]; ROWS], to: &mut [u8], means: &mut Means) {
        let bytes = self.texel_bytes;
        for (start, to) in (0..).step_by(CHUNK).zip(to.chunks_mut(CHUNK / 2)) {
            // The last step may take bytes of the next row, but none past the level's end.
            let wanted = (2 * to.len() - bytes).next_multiple_of(STEP);
            let there = rows[ROWS - 1].len() - start - bytes;
            let direct = wanted.min(there / STEP * STEP);
            self.average(rows.map(|row| &row[start..]), &mut means[..direct]);
            if direct < wanted {
                let mut padded = [[0; 2 * STEP]; ROWS];
                for (padded, row) in padded.iter_mut().zip(rows) {
                    let rest = &row[start + direct..start + 2 * to.len()];
                    padded[..rest.len()].copy_from_slice(rest);
                }
                self.average(padded.each_ref().map(|row| &row[..]), &mut means[direct..wanted]);
            }
            match bytes {
                1 => keep_even(means, to, |pair| (u16::from_le_bytes(pair) as u8).to_le_bytes()),
                2 => keep_even(means, to, |pair| (u32::from_le_bytes(pair) as u16).to_le_bytes()),
                3 => keep_even_by_overlap::<3, 4>(means, to),
                4 => keep_even(means, to, |pair| (u64::from_le_bytes(pair) as u32).to_le_bytes()),
                6 => keep_even_by_overlap::<6, 8>(means, to),
                _ => keep_even_by_overlap::<8, 8>(means, to),
            }
        }
    }

    /// The high and the low bits of the fields are summed apart, so that no sum leaves its field.
    #[inline(never)]
    fn average<const ROWS: usize>(self, rows: [&[u8]; ROWS], means: &mut [u8]) {
        if self.is_half {
            return halves::average(&rows, self.texel_bytes, means);
        }
        prefer_avx2(
            means.as_chunks_mut::<4>().0,
            #[inline(always)]
            move |means| {
                let (shift, count) = ((2 * ROWS).ilog2(), means.len());
                let low_bits = self.lowest * (2 * ROWS as u32 - 1);
                let mut words: [[&[[u8; 4]]; 2]; ROWS] = [[&[]; 2]; ROWS];
                for (words, row) in words.iter_mut().zip(rows) {
                    words[0] = &row.as_chunks().0[..count];
                    words[1] = &row[self.texel_bytes..].as_chunks().0[..count];
                }
                for (i, mean) in means.iter_mut().enumerate() {
                    let (mut high, mut low) = (0, self.lowest * ROWS as u32);
                    for side in words.as_flattened() {
                        // SAFETY: every side was cut to the length of `means`.
                        let word = u32::from_le_bytes(unsafe { *side.get_unchecked(i) });
                        high += (word & !low_bits) >> shift;
                        low += word & low_bits;
                    }
                    *mean = (high + (low >> shift & low_bits)).to_le_bytes();
                }
            },
        );
    }
}

pub type Means = [u8; CHUNK];

fn halve_single_bytes(rows: [&[u8]; 2], to: &mut [u8]) {
    let [upper, lower] = rows.map(|row| row.as_chunks::<2>().0);
    prefer_avx2(
        to,
        #[inline(always)]
        move |to| {
            let sum = |pair: &[u8; 2]| {
                (u16::from_le_bytes(*pair) & 255) + (u16::from_le_bytes(*pair) >> 8)
            };
            for ((to, upper), lower) in to.iter_mut().zip(upper).zip(lower) {
                *to = ((sum(upper) + sum(lower) + 2) >> 2) as u8;
            }
        },
    );
}

fn keep_even<const PAIR: usize, const TEXEL: usize>(
    means: &Means,
    to: &mut [u8],
    first: impl Fn([u8; PAIR]) -> [u8; TEXEL],
) {
    prefer_avx2(
        to.as_chunks_mut().0,
        #[inline(always)]
        |to| to.iter_mut().zip(means.as_chunks().0).for_each(|(to, &pair)| *to = first(pair)),
    );
}

/// Moves `WORD` bytes at once, and lets the next texel overwrite those too many.
fn keep_even_by_overlap<const TEXEL: usize, const WORD: usize>(means: &Means, to: &mut [u8]) {
    const GROUP: usize = 8;
    let mut at = 0;
    while let (Some(to), Some(from)) =
        (to.get_mut(at..at + GROUP * TEXEL + WORD), means.get(2 * at..2 * (at + GROUP * TEXEL)))
    {
        for i in 0..GROUP {
            to[i * TEXEL..][..WORD].copy_from_slice(&from[2 * i * TEXEL..][..WORD]);
        }
        at += GROUP * TEXEL;
    }
    let pairs = means[2 * at..].as_chunks::<TEXEL>().0.iter().step_by(2);
    to[at..].as_chunks_mut().0.iter_mut().zip(pairs).for_each(|(to, first)| *to = *first);
}
