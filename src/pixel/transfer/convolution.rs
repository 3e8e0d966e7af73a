//! Convolution. It works a tile at a time, so its memory does not grow with the image.

use super::{CHUNK, Color, Components, ScaleBias, Wide};
use crate::memory::{OutOfMemory, filled};
use crate::pixel::Extent;

/// Reported as `GL_MAX_CONVOLUTION_WIDTH` and `GL_MAX_CONVOLUTION_HEIGHT`.
pub const MAX_FILTER_SIDE: usize = 128;
const TILE: [usize; 2] = [128, 32];
const _: () = assert!(TILE[0] + MAX_FILTER_SIDE <= CHUNK, "a tile's row is read as one chunk");

/// What stands for the pixels around an image.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Border {
    /// Nothing: the result is smaller instead.
    #[default]
    Reduce,
    Constant,
    Replicate,
}

#[derive(Default)]
pub struct Filter {
    pub kernel: Kernel,
    pub border: Border,
    pub border_color: Color,
    /// Applied to taps as they are given.
    pub loading: ScaleBias,
}

/// The image of a filter.
#[derive(Default)]
pub struct Kernel {
    pub components: Components,
    size: [usize; 2],
    /// Row by row; of a separable filter, the row.
    taps: Vec<Color>,
    /// Empty unless the filter is separable.
    column: Vec<Color>,
    /// Room for the pixels under one tile, taken now so that no upload can fail for want of it.
    tile: Vec<Wide>,
}

impl Kernel {
    pub fn new(
        components: Components,
        size: [usize; 2],
        taps: Vec<Color>,
        column: Vec<Color>,
    ) -> Result<Self, OutOfMemory> {
        let tile = filled([0.0; 4], (TILE[0] + size[0]) * (TILE[1] + size[1]))?;
        Ok(Self { components, size, taps, column, tile })
    }

    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    pub fn taps(&self) -> &[Color] {
        &self.taps
    }

    pub fn column(&self) -> &[Color] {
        &self.column
    }

    /// Replaces each row of the tile by its sums under a separable filter's row.
    fn filter_rows(&mut self, pitch: usize, rows: usize, sums: &mut [Wide]) {
        for row in self.tile.chunks_exact_mut(pitch).take(rows) {
            weigh(self.components, &self.taps, self.size[0], row, pitch, sums);
            row[..sums.len()].copy_from_slice(sums);
        }
    }
}

impl Filter {
    pub(super) fn is_empty(&self) -> bool {
        self.kernel.size.contains(&0)
    }

    pub(super) fn size_after(&self, [width, height, depth]: Extent) -> Extent {
        let lost = self.kernel.size.map(|side| side - 1);
        match self.border {
            Border::Reduce => {
                [width.saturating_sub(lost[0]), height.saturating_sub(lost[1]), depth]
            }
            _ => [width, height, depth],
        }
    }

    /// Makes the box of the result at `origin`. `read` gives pieces of the source's rows, and
    /// `write` takes pieces of the result's, with their places in the box.
    pub(super) fn convolve(
        &mut self,
        source_size: Extent,
        (origin, size): (Extent, Extent),
        mut read: impl FnMut(Extent, &mut [Wide]),
        mut write: impl FnMut(Extent, &mut [Wide]),
    ) {
        let mut sums = [[0.0; 4]; TILE[0]];
        for top in (0..size[1]).step_by(TILE[1]) {
            for left in (0..size[0]).step_by(TILE[0]) {
                let sums = &mut sums[..TILE[0].min(size[0] - left)];
                let height = TILE[1].min(size[1] - top);
                let [pitch, rows] =
                    [sums.len() + self.kernel.size[0] - 1, height + self.kernel.size[1] - 1];
                let corner = [origin[0] + left, origin[1] + top];
                self.fill_tile(source_size, corner, [pitch, rows], &mut read);

                let kernel = &mut self.kernel;
                let (taps, width) = if kernel.column.is_empty() {
                    (&kernel.taps, kernel.size[0])
                } else {
                    kernel.filter_rows(pitch, rows, sums);
                    (&kernel.column, 1)
                };
                for y in 0..height {
                    weigh(kernel.components, taps, width, &kernel.tile[y * pitch..], pitch, sums);
                    write([left, top + y, 0], sums);
                }
            }
        }
    }

    /// Gathers the pixels under the tile of the result that starts at `corner`.
    fn fill_tile(
        &mut self,
        source_size: Extent,
        corner: [usize; 2],
        [pitch, rows]: [usize; 2],
        read: &mut impl FnMut(Extent, &mut [Wide]),
    ) {
        let lead = if self.border == Border::Reduce { [0; 2] } else { self.kernel.size };
        let lead = lead.map(|side| side / 2);
        let constant = (self.border == Border::Constant).then(|| self.border_color.map(f64::from));
        let (x, start) = (corner[0].saturating_sub(lead[0]), lead[0].saturating_sub(corner[0]));
        let end = pitch.min(start + source_size[0] - x);
        for (shifted_y, row) in
            (corner[1]..).zip(self.kernel.tile.chunks_exact_mut(pitch).take(rows))
        {
            let y = shifted_y.saturating_sub(lead[1]).min(source_size[1] - 1);
            if let Some(color) = constant.filter(|_| y + lead[1] != shifted_y) {
                row.fill(color);
                continue;
            }
            read([x, y, 0], &mut row[start..end]);
            let (first, last) = (row[start], row[end - 1]);
            row[..start].fill(constant.unwrap_or(first));
            row[end..].fill(constant.unwrap_or(last));
        }
    }
}

/// Slides taps, in rows of `width`, along `pixels`. A channel that they do not act on is taken
/// from under their centre, which keeps it in line with the others.
fn weigh(
    components: Components,
    taps: &[Color],
    width: usize,
    pixels: &[Wide],
    pitch: usize,
    sums: &mut [Wide],
) {
    sums.fill([0.0; 4]);
    for (index, tap) in taps.iter().enumerate() {
        let weights = components.weights(*tap);
        for (sum, pixel) in sums.iter_mut().zip(&pixels[index / width * pitch + index % width..]) {
            *sum = std::array::from_fn(|at| sum[at] + pixel[at] * weights[at]);
        }
    }
    let centres = &pixels[taps.len() / width / 2 * pitch + width / 2..];
    for channel in (0..4).filter(|channel| components.acting()[*channel].is_none()) {
        sums.iter_mut().zip(centres).for_each(|(sum, centre)| sum[channel] = centre[channel]);
    }
}
