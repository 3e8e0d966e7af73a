//! The box filter that makes mipmap levels. Each texel is the mean of the area that it covers, so
//! at odd sizes every source texel still counts equally.

mod even;
mod floats;
mod halves;
mod srgb;
mod taps;
#[cfg(test)]
mod tests;
mod weighted;
#[cfg(target_arch = "x86_64")]
mod wide_texels;

use std::mem::take;

use self::even::Fields;
use self::taps::Axis;
use self::weighted::{Sum, Weighted, needs_doubles};
use crate::parallel;
use crate::pixel::{Content, Extent, Format, Number};

/// How many levels are made from a band of rows while it is in the cache.
pub const MOST_AT_ONCE: usize = 5;
/// The least that a band has of the first level that is made.
const BAND_BYTES: usize = 32 << 10;
/// The texels of a source that make it worth waking threads.
const SHARED_TEXELS: usize = 1 << 17;

/// Makes a row from two, which run on to the end of their level.
type Halve = fn([&[u8]; 2], &mut [u8]);

/// The texels of a level, without gaps.
pub struct Level<Bytes> {
    pub bytes: Bytes,
    pub size: Extent,
}

#[derive(Clone, Copy)]
pub struct Downsampler {
    /// Not compressed.
    pub format: &'static Format,
    pub border: Extent,
}

impl Downsampler {
    /// Whether each pair of rows of a level makes one row of the next, and no other.
    pub fn pairs_rows(self, from: Extent, to: Extent) -> bool {
        self.axes(from, to)[1].halves_exactly() && from[2] == to[2]
    }

    /// Fills each level from the one before. All but the first must come from pairs of rows.
    pub fn run(self, source: Level<&[u8]>, levels: &mut [Level<&mut [u8]>]) {
        let row_bytes = |size: Extent| size[0] * self.format.layout.bytes();
        let ([_, height, depth], count) = (levels[0].size, levels.len());
        let rows =
            BAND_BYTES.div_ceil(row_bytes(levels[0].size)).next_multiple_of(1 << (count - 1));
        let sizes: [Extent; MOST_AT_ONCE] = std::array::from_fn(|i| levels[i.min(count - 1)].size);
        let bands = (0..height * depth).step_by(rows).map(|first_row| {
            let mut band: [&mut [u8]; MOST_AT_ONCE] = Default::default();
            for (i, level) in levels.iter_mut().enumerate() {
                let length = level.bytes.len().min((rows >> i) * row_bytes(level.size));
                (band[i], level.bytes) = take(&mut level.bytes).split_at_mut(length);
            }
            (first_row, band)
        });
        let fill = |(first_row, mut band): (usize, [&mut [u8]; MOST_AT_ONCE])| {
            self.fill(&source, sizes[0], first_row, band[0]);
            for i in 1..count {
                let (done, to) = band.split_at_mut(i);
                let rows = to[0].len() / row_bytes(sizes[i]);
                let from = Level { bytes: &*done[i - 1], size: [sizes[i - 1][0], 2 * rows, 1] };
                self.fill(&from, [sizes[i][0], rows, 1], 0, to[0]);
            }
        };
        if source.size.iter().product::<usize>() < SHARED_TEXELS {
            bands.for_each(fill);
        } else {
            parallel::for_each(bands, fill);
        }
    }

    fn axes(self, from: Extent, to: Extent) -> [Axis; 3] {
        std::array::from_fn(|i| Axis { from: from[i], to: to[i], border: self.border[i] })
    }

    fn kernel_for_two_rows(self) -> Option<Halve> {
        let Format { layout, srgb, .. } = self.format;
        let is_floats = self.format.content() == Content::Color
            && layout.fields().iter().all(|it| (it.number, it.bits) == (Number::Float, 32));
        let kernels: [Halve; 4] = match (srgb, is_floats) {
            (true, _) => [srgb::halve::<1>, srgb::halve::<2>, srgb::halve::<3>, srgb::halve::<4>],
            (_, true) => {
                [floats::halve::<1>, floats::halve::<2>, floats::halve::<3>, floats::halve::<4>]
            }
            _ => return None,
        };
        Some(kernels[layout.fields().len() - 1])
    }

    /// Fills rows of a level of this size. They are counted through all its images.
    fn fill(self, from: &Level<&[u8]>, size: Extent, first_row: usize, to: &mut [u8]) {
        let halves_flat =
            self.axes(from.size, size)[0].halves_exactly() && self.pairs_rows(from.size, size);
        if let Some(fields) =
            Fields::of(&self.format.layout).filter(|_| halves_flat && !self.format.srgb)
        {
            // The usual case needs no taps, which would cost as much as a short row.
            let (row_bytes, mut means) = (size[0] * self.format.layout.bytes(), [0; _]);
            for (row, to) in (first_row..).zip(to.chunks_exact_mut(row_bytes)) {
                let upper = &from.bytes[4 * row * row_bytes..];
                fields.halve_two([upper, &upper[2 * row_bytes..]], to, &mut means);
            }
        } else if needs_doubles(&self.format.layout) {
            self.fill_with::<f64>(from, size, first_row, to);
        } else {
            self.fill_with::<f32>(from, size, first_row, to);
        }
    }

    #[inline(never)]
    fn fill_with<S: Sum>(self, from: &Level<&[u8]>, size: Extent, first_row: usize, to: &mut [u8]) {
        let [across, down, deep] = self.axes(from.size, size);
        let (bytes, srgb) = (self.format.layout.bytes(), self.format.srgb);
        let is_even = across.halves_exactly() && !down.is_odd() && !deep.is_odd();
        let (fields, mut means, mut weighted) = (Fields::of(&self.format.layout), [0; _], None);
        let halve_pair = self.kernel_for_two_rows();
        for (row, to) in (first_row..).zip(to.chunks_exact_mut(size[0] * bytes)) {
            // Each runs on to the end of the level.
            let (mut rows, mut count) = ([(&[][..], 0.0); 9], 0);
            for (z, z_weight) in deep.taps(row / size[1]).iter() {
                for (y, y_weight) in down.taps(row % size[1]).iter() {
                    let start = (z * from.size[1] + y) * from.size[0] * bytes;
                    rows[count] = (&from.bytes[start..], y_weight * z_weight);
                    count += 1;
                }
            }
            // A lone row counts twice.
            let even = [0, 1, 2, 3].map(|i| rows[i.min(count - 1)].0);
            if let Some(halve) = halve_pair.filter(|_| is_even && count <= 2) {
                halve([even[0], even[1]], to);
            } else if let Some(fields) = fields.filter(|it| is_even && !srgb && it.suits(count)) {
                fields.halve(even, count, to, &mut means);
            } else {
                let weighted = weighted.get_or_insert_with(|| Weighted::<S>::new(self.format));
                weighted.filter_row(&rows[..count], across, to);
            }
        }
    }
}
