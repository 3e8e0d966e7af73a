//! Moves bytes within pixels: reorders, drops, repeats and adds channels, and swaps bytes.

use super::reference::source_of;
use super::route::{default_bits, keeps_bits};
use super::runs::{Runs, copy_run};
use crate::pixel::Layout;
use crate::simd::Level;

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

    /// Whether it leaves every byte where it is, as from luminance to red.
    pub fn is_identity(&self) -> bool {
        let mut picks = self.picks[..self.to_step].iter().enumerate();
        self.from_step == self.to_step && picks.all(|(place, pick)| usize::from(*pick) == place)
    }

    #[inline]
    pub fn run(&self, level: Level, runs: &Runs, from: &[u8], to: &mut [u8]) {
        #[cfg(target_arch = "x86_64")]
        if level.has(crate::settings::Simd::Sse) {
            // SAFETY: this level includes SSSE3.
            return unsafe { self.run_ssse3(runs, from, to) };
        }
        let _ = level;
        self.run_with(runs, from, to, pick_portably);
    }

    /// Vectors wider than this shuffle only within their halves, and memory is the limit anyway.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "ssse3")]
    fn run_ssse3(&self, runs: &Runs, from: &[u8], to: &mut [u8]) {
        use std::arch::x86_64::{_mm_add_epi8, _mm_or_si128, _mm_set1_epi8, _mm_shuffle_epi8};

        use bytemuck::must_cast;

        self.run_with(runs, from, to, |shuffle, bytes, skip| {
            let picks = _mm_add_epi8(must_cast(shuffle.picks), _mm_set1_epi8(skip as i8));
            must_cast(_mm_or_si128(
                _mm_shuffle_epi8(must_cast(bytes), picks),
                must_cast(shuffle.fill),
            ))
        });
    }

    /// `pick` shuffles the pixels that start some bytes into a vector. A step may be shorter than
    /// a vector; the next one overwrites the excess.
    #[inline(always)]
    fn run_with(
        self,
        runs: &Runs,
        from: &[u8],
        to: &mut [u8],
        pick: impl Fn(&Self, Vector, u8) -> Vector,
    ) {
        let (from_step, to_step) = (self.from_step, self.to_step);
        let steps_in = |bytes: usize, step| bytes.checked_sub(16).map_or(0, |rest| rest / step + 1);
        let steps = steps_in(runs.source.run_bytes, from_step)
            .min(steps_in(runs.target.run_bytes, to_step));
        runs.for_each(
            from,
            to,
            #[inline(always)]
            |run, to| {
                for step in 0..steps {
                    // SAFETY: `steps` counts those at which a whole vector lies in both runs.
                    unsafe {
                        let bytes = run.as_ptr().add(step * from_step).cast::<Vector>().read();
                        to.as_mut_ptr()
                            .add(step * to_step)
                            .cast::<Vector>()
                            .write(pick(&self, bytes, 0));
                    }
                }
                let (mut from, mut to) = (&run[steps * from_step..], &mut to[steps * to_step..]);
                if to.is_empty() {
                    return;
                }
                // The last pixels are picked from the vector that ends with the run.
                let ending = run.last_chunk().copied().unwrap_or_else(|| padded_in_front(run));
                loop {
                    let bytes = match from.first_chunk() {
                        Some(bytes) => pick(&self, *bytes, 0),
                        None => pick(&self, ending, 16 - from.len() as u8),
                    };
                    match to.first_chunk_mut() {
                        Some(whole) => *whole = bytes,
                        None => copy_run(&bytes, to),
                    }
                    if to.len() <= to_step {
                        break;
                    }
                    (from, to) = (&from[from_step..], &mut to[to_step..]);
                }
            },
        );
    }
}

#[cfg(target_arch = "aarch64")]
#[inline(always)]
fn pick_portably(shuffle: &Shuffle, bytes: Vector, skip: u8) -> Vector {
    use std::arch::aarch64::{vaddq_u8, vdupq_n_u8, vorrq_u8, vqtbl1q_u8};

    use bytemuck::must_cast;

    // SAFETY: NEON is part of the architecture, and these touch no memory.
    must_cast(unsafe {
        let picks = vaddq_u8(must_cast(shuffle.picks), vdupq_n_u8(skip));
        vorrq_u8(vqtbl1q_u8(must_cast(bytes), picks), must_cast(shuffle.fill))
    })
}

/// Without an instruction for it, bytes are gathered eight to a register.
#[cfg(not(target_arch = "aarch64"))]
#[inline(always)]
fn pick_portably(shuffle: &Shuffle, bytes: Vector, skip: u8) -> Vector {
    let mut table = [0; 32];
    table[..16].copy_from_slice(&bytes);
    let place = |pick: u8| usize::from((pick.wrapping_add(skip) % 16) | (pick & NOTHING) >> 3);
    let gather =
        |picks: &[u8]| picks.iter().rfold(0, |word, it| word << 8 | u64::from(table[place(*it)]));
    let picked =
        u128::from(gather(&shuffle.picks[8..])) << 64 | u128::from(gather(&shuffle.picks[..8]));
    (picked | u128::from_le_bytes(shuffle.fill)).to_le_bytes()
}

#[inline(always)]
fn padded_in_front(bytes: &[u8]) -> Vector {
    let mut vector = [0; 16];
    copy_run(bytes, &mut vector[16 - bytes.len()..]);
    vector
}

/// What to XOR a byte's place with to undo the layout's swapping.
pub fn flip(layout: &Layout) -> u8 {
    if layout.is_swapped() { layout.element_bytes() as u8 - 1 } else { 0 }
}
