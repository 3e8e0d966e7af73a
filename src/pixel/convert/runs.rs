//! Two boxes of pixels as pairs of runs: the stretches that have no gap on either side.

use std::slice::{from_raw_parts, from_raw_parts_mut};

use crate::pixel::Grid;
use crate::simd::Level;

/// Below this, glibc copies with `rep movsb`, which some processors run several times slower for
/// the distance between our pages and the blocks of malloc.
const LEAST_FOR_MEMCPY: usize = 1 << 20;

pub struct Runs {
    /// The pixels in each run.
    pub length: usize,
    /// The runs in an image, and the images.
    counts: [usize; 2],
    pub source: Spacing,
    pub target: Spacing,
}

/// Where the runs of one side lie, in bytes.
#[derive(Clone, Copy)]
pub struct Spacing {
    pub run_bytes: usize,
    pitches: [usize; 2],
}

impl Runs {
    /// `None` if the box is empty.
    #[inline(always)]
    pub fn new(from: &Grid, to: &Grid) -> Option<Self> {
        let [mut length, mut rows, mut images] = from.size;
        if length == 0 || rows == 0 || images == 0 {
            return None;
        }
        let abut = |length, from_pitch, to_pitch| {
            from_pitch == length * from.layout.bytes() && to_pitch == length * to.layout.bytes()
        };
        if rows == 1 || abut(length, from.row_pitch, to.row_pitch) {
            (length, rows) = (length * rows, 1);
            if abut(length, from.image_pitch, to.image_pitch) {
                (length, images) = (length * images, 1);
            }
        }
        let spacing = |grid: &Grid| Spacing {
            run_bytes: length * grid.layout.bytes(),
            pitches: [grid.row_pitch, grid.image_pitch],
        };
        Some(Self { length, counts: [rows, images], source: spacing(from), target: spacing(to) })
    }

    #[inline]
    pub fn single(length: usize, from_bytes: usize, to_bytes: usize) -> Self {
        let spacing = |run_bytes| Spacing { run_bytes, pitches: [0; 2] };
        Self { length, counts: [1; 2], source: spacing(from_bytes), target: spacing(to_bytes) }
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.counts[0] * self.counts[1]
    }

    /// The offset of each run of one side.
    #[inline]
    pub fn starts(&self, side: Spacing) -> impl ExactSizeIterator<Item = usize> + use<> {
        let ([rows, _], [row_pitch, image_pitch]) = (self.counts, side.pitches);
        let (mut y, mut z) = (0, 0);
        (0..self.count()).map(move |_| {
            let start = y * row_pitch + z * image_pitch;
            (y, z) = if y + 1 == rows { (0, z + 1) } else { (y + 1, z) };
            start
        })
    }

    /// Copies runs of one size on both sides. How to copy so many bytes is decided once.
    pub fn copy(&self, level: Level, from: &[u8], to: &mut [u8]) {
        let bytes = self.target.run_bytes;
        macro_rules! with {
            ($copy:expr) => {
                self.for_each(
                    from,
                    to,
                    #[inline(always)]
                    |from, to| $copy(&from[..bytes], &mut to[..bytes]),
                )
            };
        }
        assert!(self.source.run_bytes == bytes);
        match bytes {
            LEAST_FOR_MEMCPY.. | 0..4 => with!(copy_run),
            129.. => level.run(
                from,
                to,
                #[inline(always)]
                |from, to, _| self.for_each(from, to, copy_in_steps::<128>),
            ),
            65.. => with!(copy_both_ends::<64>),
            33.. => with!(copy_both_ends::<32>),
            17.. => with!(copy_both_ends::<16>),
            8.. => with!(copy_both_ends::<8>),
            4.. => with!(copy_both_ends::<4>),
        }
    }

    #[inline(always)]
    pub fn for_each(&self, from: &[u8], to: &mut [u8], mut act: impl FnMut(&[u8], &mut [u8])) {
        let (source, target) = (self.source, self.target);
        let start = |side: Spacing, y, z| y * side.pitches[0] + z * side.pitches[1];
        let [rows, images] = self.counts;
        let end = |side: Spacing| start(side, rows - 1, images - 1) + side.run_bytes;
        let (from, to) = (&from[..end(source)], &mut to[..end(target)]);
        for z in 0..images {
            let (mut read, mut written) = (start(source, 0, z), start(target, 0, z));
            for _ in 0..rows {
                // SAFETY: no run ends after the last, which both slices hold. The sums cannot
                // wrap, since a grid's span can be counted.
                unsafe {
                    act(
                        from_raw_parts(from.as_ptr().add(read), source.run_bytes),
                        from_raw_parts_mut(to.as_mut_ptr().add(written), target.run_bytes),
                    );
                }
                read = read.wrapping_add(source.pitches[0]);
                written = written.wrapping_add(target.pitches[0]);
            }
        }
    }
}

/// Copies between slices of one length. A short run costs less than a call to `memcpy`.
#[inline(always)]
pub fn copy_run(from: &[u8], to: &mut [u8]) {
    let from = &from[..to.len()];
    match to.len() {
        33.. | 0 => to.copy_from_slice(from),
        16.. => copy_both_ends::<16>(from, to),
        8.. => copy_both_ends::<8>(from, to),
        4.. => copy_both_ends::<4>(from, to),
        2.. => copy_both_ends::<2>(from, to),
        1 => to[0] = from[0],
    }
}

/// For `N` to `2 * N` bytes.
#[inline(always)]
fn copy_both_ends<const N: usize>(from: &[u8], to: &mut [u8]) {
    let last = to.len() - N;
    to[..N].copy_from_slice(&from[..N]);
    to[last..].copy_from_slice(&from[last..]);
}

/// For `N` bytes or more.
#[inline(always)]
fn copy_in_steps<const N: usize>(from: &[u8], to: &mut [u8]) {
    for (from, to) in from.as_chunks::<N>().0.iter().zip(to.as_chunks_mut().0) {
        *to = *from;
        // Or the compiler makes a call to `memcpy` of the loop.
        std::hint::black_box(());
    }
    let last = to.len() - N;
    to[last..].copy_from_slice(&from[last..]);
}
