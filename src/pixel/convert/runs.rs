//! Two boxes of pixels as pairs of runs: the stretches that have no gap on either side.

use crate::pixel::Grid;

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
    #[inline]
    pub fn new(from: &Grid, to: &Grid) -> Self {
        let [mut length, mut rows, mut images] = from.size;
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
        Self { length, counts: [rows, images], source: spacing(from), target: spacing(to) }
    }

    pub fn count(&self) -> usize {
        self.counts[0] * self.counts[1]
    }

    /// The offset of each run of one side.
    #[inline]
    pub fn starts(&self, side: Spacing) -> impl Iterator<Item = usize> + use<> {
        let ([rows, _], [row_pitch, image_pitch]) = (self.counts, side.pitches);
        let (mut y, mut z) = (0, 0);
        (0..self.count()).map(move |_| {
            let start = y * row_pitch + z * image_pitch;
            (y, z) = if y + 1 == rows { (0, z + 1) } else { (y + 1, z) };
            start
        })
    }

    #[inline]
    pub fn for_each(&self, from: &[u8], to: &mut [u8], mut act: impl FnMut(&[u8], &mut [u8])) {
        for (read, write) in self.starts(self.source).zip(self.starts(self.target)) {
            act(&from[read..][..self.source.run_bytes], &mut to[write..][..self.target.run_bytes]);
        }
    }
}
