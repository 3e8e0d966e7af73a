//! Moves bytes within pixels: reorders, drops, repeats and adds channels, and swaps bytes.

use super::level::Level;
use super::reference::source_of;
use super::route::{default_bits, keeps_bits};
use crate::pixel::Layout;

type Vector = [u8; 16];

/// An index from here up picks a zero.
const NOTHING: u8 = 0x80;

/// What to do with as many pixels as fit in a vector.
#[derive(Clone, Copy)]
pub struct Shuffle {
    /// For each byte written, the byte read.
    picks: Vector,
    /// The bits of channels that the source lacks.
    fill: Vector,
    from_step: usize,
    to_step: usize,
}

impl Shuffle {
    /// Whether moving whole bytes is all that a conversion takes.
    #[inline]
    pub fn suffices(source: &Layout, target: &Layout) -> bool {
        target.fields().iter().all(|to| {
            (to.shift | to.bits) % 8 == 0
                && source_of(source, to.channel)
                    .is_none_or(|from| from.shift % 8 == 0 && keeps_bits(from, to))
        })
    }

    /// Moves each field to the place of its channel, with its bits unchanged.
    pub fn channels(source: &Layout, target: &Layout) -> Self {
        let (mut picks, mut fill) = ([NOTHING; 16], [0; 16]);
        let (from_flip, to_flip) = (flip(source), flip(target));
        for to in target.fields() {
            let from = source_of(source, to.channel);
            for byte in 0..to.bits / 8 {
                let place = usize::from((to.shift / 8 + byte) ^ to_flip);
                match from {
                    Some(from) => picks[place] = (from.shift / 8 + byte) ^ from_flip,
                    None => fill[place] = (default_bits(to) >> (8 * byte)) as u8,
                }
            }
        }
        Self::repeated(picks, fill, source.bytes(), target.bytes())
    }

    /// Swaps the bytes that `layout` has swapped, while pixels grow or shrink at their ends.
    pub fn resize(layout: &Layout, from_bytes: usize, to_bytes: usize) -> Self {
        let picks = std::array::from_fn(|byte| byte as u8 ^ flip(layout));
        Self::repeated(picks, [0; 16], from_bytes, to_bytes)
    }

    fn repeated(mut picks: Vector, mut fill: Vector, from_bytes: usize, to_bytes: usize) -> Self {
        let pixels = usize::from(16 / from_bytes.max(to_bytes) as u8);
        for place in to_bytes..16 {
            picks[place] = picks[place - to_bytes].wrapping_add(from_bytes as u8);
            fill[place] = fill[place - to_bytes];
        }
        Self { picks, fill, from_step: pixels * from_bytes, to_step: pixels * to_bytes }
    }

    #[inline]
    pub fn run(&self, level: Level, from: &[u8], to: &mut [u8]) {
        #[cfg(target_arch = "x86_64")]
        if level.has(crate::settings::Simd::Sse) {
            // SAFETY: this level includes SSSE3.
            return unsafe { self.run_ssse3(from, to) };
        }
        let _ = level;
        self.run_portable(from, to);
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "ssse3")]
    fn run_ssse3(&self, from: &[u8], to: &mut [u8]) {
        use bytemuck::must_cast;
        use std::arch::x86_64::{_mm_or_si128, _mm_shuffle_epi8};

        let (picks, fill) = (must_cast(self.picks), must_cast(self.fill));
        self.by_vectors(from, to, |bytes| {
            must_cast(_mm_or_si128(_mm_shuffle_epi8(must_cast(bytes), picks), fill))
        });
    }

    fn run_portable(&self, from: &[u8], to: &mut [u8]) {
        let picked = self.picks.map(|pick| if pick < NOTHING { 0xff } else { 0 });
        let places = self.picks.map(|pick| pick % 16);
        self.by_vectors(from, to, |bytes| {
            let moved: Vector = std::array::from_fn(|at| bytes[usize::from(places[at] % 16)]);
            std::array::from_fn(|at| moved[at] & picked[at] | self.fill[at])
        });
    }

    /// A step may be shorter than a vector; the next one overwrites the excess.
    #[inline(always)]
    fn by_vectors(&self, mut from: &[u8], mut to: &mut [u8], shuffle: impl Fn(Vector) -> Vector) {
        const UNROLLED: usize = 4;
        let (from_step, to_step) = (self.from_step.min(16), self.to_step.min(16));
        while from.len() >= 16 * UNROLLED && to.len() >= 16 * UNROLLED {
            for step in 0..UNROLLED {
                let bytes = from[step * from_step..][..16].try_into().unwrap_or_default();
                to[step * to_step..][..16].copy_from_slice(&shuffle(bytes));
            }
            (from, to) = (&from[UNROLLED * from_step..], &mut to[UNROLLED * to_step..]);
        }
        while !to.is_empty() {
            let bytes = shuffle(from.first_chunk().copied().unwrap_or_else(|| padded(from)));
            match to.first_chunk_mut() {
                Some(whole) => *whole = bytes,
                None => to.copy_from_slice(&bytes[..to.len()]),
            }
            from = from.get(from_step..).unwrap_or_default();
            to = to.get_mut(to_step..).unwrap_or_default();
        }
    }
}

fn padded(bytes: &[u8]) -> Vector {
    let mut vector = [0; 16];
    vector[..bytes.len()].copy_from_slice(bytes);
    vector
}

/// What to XOR a byte's place with to undo the layout's swapping.
pub fn flip(layout: &Layout) -> u8 {
    if layout.is_swapped() { layout.element_bytes() as u8 - 1 } else { 0 }
}
