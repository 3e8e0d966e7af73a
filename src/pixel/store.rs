//! `glPixelStore`: where the pixels of a call lie in the program's memory (section 8.4.4.1).

use super::{Block, ClientFormat, Extent, Grid, Layout, Pixels, PixelsMut};

/// The state of one direction, pack or unpack.
#[derive(Clone, Copy, Debug)]
pub struct PixelStore {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: usize,
    pub image_height: usize,
    /// Pixels, rows and images.
    pub skip: Extent,
    pub alignment: usize,
    /// A compressed block's width, height and depth.
    pub block: Extent,
    pub block_bytes: usize,
}

impl Default for PixelStore {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

/// The bytes of a call, counted from the pointer that it passes.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    /// The first byte that is touched.
    pub start: usize,
    /// One past the last.
    pub end: usize,
    pub grid: Grid,
    /// What an offset into a pixel buffer must be a multiple of.
    pub datum_bytes: usize,
    /// For `GL_BITMAP`: `grid` then counts bytes, and this finds the pixels in them.
    pub bits: Option<Bits>,
}

#[derive(Clone, Copy, Debug)]
pub struct Bits {
    first: usize,
    lsb_first: bool,
}

impl Span {
    /// A plain array of `count` pixels, to which no mode applies.
    pub fn of_array(layout: Layout, count: usize) -> Self {
        PixelStore::TIGHT.locate(layout, [count, 1, 1]).expect("the caller has bounded the count")
    }
}

impl PixelStore {
    /// No gaps and no skips.
    pub const TIGHT: Self = Self {
        swap_bytes: false,
        lsb_first: false,
        row_length: 0,
        image_height: 0,
        skip: [0; 3],
        alignment: 1,
        block: [0; 3],
        block_bytes: 0,
    };

    /// The span of a box of pixels, or none if it is too long for an address space.
    #[inline(always)]
    pub fn span(&self, format: &ClientFormat, size: Extent, is_volume: bool) -> Option<Span> {
        if format.is_bitmap() {
            return self.bitmap_span(format, size, is_volume);
        }
        let store = if is_volume { *self } else { self.flat() };
        store.locate(format.layout.swap_bytes(self.swap_bytes), size)
    }

    #[inline(never)]
    fn bitmap_span(&self, format: &ClientFormat, size: Extent, is_volume: bool) -> Option<Span> {
        let mut store = if is_volume { *self } else { self.flat() };
        let bits = Bits { first: self.skip[0] % 8, lsb_first: self.lsb_first };
        store.row_length = or_else(self.row_length, size[0]).div_ceil(8);
        store.skip[0] /= 8;
        let bytes = if size[0] == 0 { 0 } else { (bits.first + size[0]).div_ceil(8) };
        let span = store.locate(format.layout, [bytes, size[1], size[2]])?;
        Some(Span { bits: Some(bits), ..span })
    }

    /// The span of the blocks that cover `size` texels. The other modes count only along the
    /// axes for which the block's size is set (section 8.7).
    pub fn block_span(&self, block: Block, size: Extent, is_volume: bool) -> Option<Span> {
        let [across, down] = block.size().map(|side| move |texels: usize| texels.div_ceil(side));
        let mut store = Self::TIGHT;
        let axes = self.block_axes();
        if axes >= 1 {
            (store.row_length, store.skip[0]) = (across(self.row_length), across(self.skip[0]));
        }
        if axes >= 2 {
            (store.image_height, store.skip[1]) = (down(self.image_height), down(self.skip[1]));
        }
        if axes >= 3 {
            store.skip[2] = self.skip[2];
        }
        let store = if is_volume { store } else { store.flat() };
        let span = store
            .locate(Layout::opaque(block.bytes()), [across(size[0]), down(size[1]), size[2]])?;
        Some(Span { datum_bytes: 1, ..span })
    }

    /// Along how many axes the modes apply to compressed blocks.
    pub fn block_axes(&self) -> usize {
        let set = self.block.iter().take_while(|side| **side != 0).count();
        if self.block_bytes == 0 { 0 } else { set }
    }

    /// Without the modes that only volumes obey.
    #[inline(always)]
    pub fn flat(&self) -> Self {
        Self { image_height: 0, skip: [self.skip[0], self.skip[1], 0], ..*self }
    }

    /// Like `span`, for pixels that are neither bits nor swapped.
    #[inline(always)]
    pub fn locate(&self, layout: Layout, size: Extent) -> Option<Span> {
        let span = |start, end, grid| Span {
            start,
            end,
            grid,
            datum_bytes: layout.element_bytes(),
            bits: None,
        };
        let [width, height, depth] = size;
        if width == 0 || height == 0 || depth == 0 {
            return Some(span(0, 0, Grid::tight(layout, [0; 3])));
        }
        // Every size and mode is below 2^32, and the alignment is a power of two.
        let row_bytes = or_else(self.row_length, width) * layout.bytes();
        let row_pitch = (row_bytes + self.alignment - 1) & !(self.alignment - 1);
        // A pitch that saturates may never be stepped over.
        let image_pitch = row_pitch.saturating_mul(or_else(self.image_height, height));
        let offset = |[x, y, z]: Extent| {
            let rows = y.checked_mul(row_pitch)?.checked_add(z.checked_mul(image_pitch)?)?;
            rows.checked_add(x * layout.bytes())
        };
        let start = offset(self.skip)?;
        let end = start.checked_add(offset([width, height - 1, depth - 1])?)?;
        let grid = Grid { layout, size, row_pitch, image_pitch };
        (end <= isize::MAX as usize).then(|| span(start, end, grid))
    }
}

fn or_else(mode: usize, default: usize) -> usize {
    if mode == 0 { default } else { mode }
}

impl Bits {
    /// Spreads each bit of `packed` to a byte of `spread`.
    pub fn spread(self, packed: Pixels, mut spread: PixelsMut) {
        for (y, z) in spread.grid.rows() {
            let row = packed.row(y, z);
            for (x, pixel) in spread.row(y, z).iter_mut().enumerate() {
                let (byte, mask) = self.locate(x);
                *pixel = u8::from(row[byte] & mask != 0);
            }
        }
    }

    /// The reverse of `spread`, which leaves the bits around each row as they were.
    pub fn gather(self, spread: Pixels, mut packed: PixelsMut) {
        for (y, z) in spread.grid.rows() {
            let row = packed.row(y, z);
            for (x, pixel) in spread.row(y, z).iter().enumerate() {
                let (byte, mask) = self.locate(x);
                row[byte] = row[byte] & !mask | (mask * (pixel & 1));
            }
        }
    }

    fn locate(self, x: usize) -> (usize, u8) {
        let (byte, bit) = ((self.first + x) / 8, (self.first + x) % 8);
        (byte, if self.lsb_first { 1 << bit } else { 0x80 >> bit })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl;

    fn span(
        store: PixelStore,
        format: gl::GLenum,
        kind: gl::GLenum,
        size: Extent,
    ) -> Option<(usize, usize)> {
        let format = ClientFormat::new(format, kind, true).unwrap();
        store.span(&format, size, true).map(|span| (span.start, span.end))
    }

    #[test]
    fn the_last_row_has_no_padding() {
        let rgb = |size| span(PixelStore::default(), gl::RGB, gl::UNSIGNED_BYTE, size);
        assert_eq!(rgb([3, 2, 1]), Some((0, 12 + 9)));
        assert_eq!(rgb([3, 2, 2]), Some((0, 3 * 12 + 9)));
        assert_eq!(rgb([3, 0, 2]), Some((0, 0)));
    }

    #[test]
    fn skips_move_the_start() {
        let store =
            PixelStore { row_length: 10, image_height: 5, skip: [1, 2, 3], ..PixelStore::TIGHT };
        let start = 4 + 2 * 40 + 3 * 200;
        assert_eq!(span(store, gl::RED, gl::FLOAT, [2, 1, 1]), Some((start, start + 8)));
    }

    #[test]
    fn a_bitmap_row_covers_only_the_bytes_of_its_bits() {
        let store = PixelStore { row_length: 40, skip: [14, 0, 0], ..PixelStore::default() };
        assert_eq!(span(store, gl::COLOR_INDEX, gl::BITMAP, [3, 2, 1]), Some((1, 8 + 3)));
    }

    #[test]
    fn a_span_beyond_the_address_space_is_refused() {
        let most = i32::MAX as usize;
        let store = PixelStore { row_length: most, image_height: most, ..PixelStore::TIGHT };
        assert_eq!(span(store, gl::RGBA, gl::FLOAT, [1, 1, 2]), None);
        assert_eq!(span(store, gl::RGBA, gl::FLOAT, [1, 1, 1]), Some((0, 16)));
    }
}
