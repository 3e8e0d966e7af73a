//! Copying between a surface and the memory of its outlet.

use crate::pixel::{Grid, Layout, Pixels, PixelsMut, convert};
use crate::texture::Image;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum RowOrder {
    #[default]
    BottomFirst,
    TopFirst,
}

/// How an outlet lays out an image in its memory.
#[derive(Clone, Copy)]
pub struct Rows {
    pub layout: Layout,
    pub pitch: usize,
    pub order: RowOrder,
}

impl Rows {
    /// From the first pixel to the end of the last.
    pub fn span(self, image: &Image) -> usize {
        self.grid(image).span()
    }

    pub fn write(self, image: &Image, bytes: &mut [u8]) {
        let mut to = PixelsMut { bytes, grid: self.grid(image) };
        image.read_units(image.shape.whole(), |mut from| {
            from.grid.layout = image.shape.format.layout;
            for (ours, theirs, size) in self.runs(image) {
                convert(from.window(ours, size), to.window(theirs, size));
            }
        });
    }

    pub fn read(self, bytes: &[u8], image: &Image) {
        let from = Pixels { bytes, grid: self.grid(image) };
        image.write_units(image.shape.whole(), |mut to| {
            to.grid.layout = image.shape.format.layout;
            for (ours, theirs, size) in self.runs(image) {
                convert(from.window(theirs, size), to.window(ours, size));
            }
        });
    }

    fn grid(self, image: &Image) -> Grid {
        let (size, row_pitch) = (image.shape.size, self.pitch);
        Grid { layout: self.layout, size, row_pitch, image_pitch: row_pitch * size[1] }
    }

    /// Boxes whose rows are in one order on both sides: the origin in each, and the size.
    fn runs(self, image: &Image) -> impl Iterator<Item = ([usize; 3], [usize; 3], [usize; 3])> {
        let [width, height, _] = image.shape.size;
        let is_whole =
            self.order == RowOrder::BottomFirst && self.pitch >= width * self.layout.bytes();
        let (count, rows) = if is_whole { (1, height) } else { (height, 1) };
        (0..count).map(move |y| {
            let theirs = if self.order == RowOrder::TopFirst { height - 1 - y } else { y };
            ([0, y, 0], [0, theirs, 0], [width, rows, 1])
        })
    }
}
