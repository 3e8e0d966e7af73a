//! Cuts a box of pixels into parts for the threads.

use super::{Extent, Grid, PixelsMut};
use crate::parallel;

/// Work is counted in the bytes that a copy moves in the same time. A job below this is over
/// before another thread has woken.
const LEAST_SHARED_WORK: usize = 1 << 20;
const LEAST_PART_WORK: usize = 1 << 17;

impl PixelsMut<'_> {
    /// Whether `for_each_part` would use the threads, at `work` for each pixel.
    #[inline]
    pub fn is_worth_sharing(&self, work: usize) -> bool {
        let [width, height, depth] = self.grid.size;
        (width * height * depth).saturating_mul(work) >= LEAST_SHARED_WORK
    }

    /// Has `fill` write parts of whole rows, each given with its position. A large box goes to
    /// the threads; `work` is the cost of a pixel, as the bytes that a copy moves meanwhile.
    pub fn for_each_part(self, work: usize, fill: &(dyn Fn(Extent, PixelsMut) + Sync)) {
        if !self.is_worth_sharing(work) || self.grid.overlaps_itself() || parallel::threads() == 1 {
            return fill([0; 3], self);
        }
        let least_rows = LEAST_PART_WORK.div_ceil(self.grid.size[0] * work);
        let parts = Parts { rest: self.bytes, grid: self.grid, row: 0, least_rows };
        parallel::for_each(parts, |(origin, part)| fill(origin, part));
    }
}

/// Long parts come first, which keeps the threads on different pages, and short ones last, so
/// that they finish together.
struct Parts<'a> {
    /// From the start of `row`.
    rest: &'a mut [u8],
    grid: Grid,
    /// Counted through all the images.
    row: usize,
    least_rows: usize,
}

impl Parts<'_> {
    fn rows_left(&self) -> usize {
        self.grid.size[1] * self.grid.size[2] - self.row
    }

    fn origin(&self) -> Extent {
        [0, self.row % self.grid.size[1], self.row / self.grid.size[1]]
    }
}

impl<'a> Iterator for Parts<'a> {
    type Item = (Extent, PixelsMut<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        let (left, origin, [width, height, _]) = (self.rows_left(), self.origin(), self.grid.size);
        if left == 0 {
            return None;
        }
        let wanted = (left / (2 * parallel::threads())).max(self.least_rows).min(left);
        let size = match origin[1] {
            0 if wanted >= height => [width, height, wanted / height],
            y => [width, wanted.min(height - y), 1],
        };
        self.row += size[1] * size[2];
        let grid = Grid { size, ..self.grid };
        let taken = match self.rows_left() {
            0 => grid.span(),
            _ => self.grid.offset(self.origin()) - self.grid.offset(origin),
        };
        let bytes = self.rest.split_off_mut(..taken)?;
        Some((origin, PixelsMut { bytes: &mut bytes[..grid.span()], grid }))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (left, height) = (self.rows_left(), self.grid.size[1]);
        let shortest = if self.least_rows < height { self.least_rows } else { height };
        (0, Some(left.div_ceil(shortest) + left.div_ceil(height)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pixel::Layout;

    #[test]
    fn parts_cover_each_pixel_once_and_no_gap() {
        for size @ [width, height, _] in [[5, 1, 1], [7, 100, 1], [3, 2, 90], [9, 37, 5]] {
            for least_rows in [1, 3, 50] {
                let (row_pitch, layout) = (width + 2, Layout::opaque(1));
                let grid = Grid { layout, size, row_pitch, image_pitch: row_pitch * height + 5 };
                let (mut bytes, mut expected) = (vec![0; grid.span()], vec![0; grid.span()]);
                let mark = |y: usize, z: usize| (1 + (y + 3 * z) % 200) as u8;
                for (y, z) in grid.rows() {
                    expected[grid.offset([0, y, z])..][..width].fill(mark(y, z));
                }
                for (origin, mut part) in (Parts { rest: &mut bytes, grid, row: 0, least_rows }) {
                    for (y, z) in part.grid.rows() {
                        let mark = mark(origin[1] + y, origin[2] + z);
                        part.row(y, z).iter_mut().for_each(|byte| *byte += mark);
                    }
                }
                assert_eq!(bytes, expected, "{size:?} by {least_rows}");
            }
        }
    }
}
