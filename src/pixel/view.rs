//! A box of pixels inside a slice of bytes.

use super::Layout;

/// Width, height and depth, or a position along them.
pub type Extent = [usize; 3];

/// Where the rows of a box lie, counted from its first pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    pub layout: Layout,
    pub size: Extent,
    pub row_pitch: usize,
    pub image_pitch: usize,
}

impl Grid {
    /// A grid without gaps. The caller knows that its bytes can be counted.
    #[inline(always)]
    pub fn tight(layout: Layout, size: Extent) -> Self {
        let row_pitch = size[0] * layout.bytes();
        Self { layout, size, row_pitch, image_pitch: row_pitch * size[1] }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.size[0] == 0 || self.size[1] == 0 || self.size[2] == 0
    }

    #[inline(always)]
    pub fn row_bytes(&self) -> usize {
        self.size[0] * self.layout.bytes()
    }

    #[inline(always)]
    pub fn offset(&self, [x, y, z]: Extent) -> usize {
        x * self.layout.bytes() + y * self.row_pitch + z * self.image_pitch
    }

    /// The bytes from the first pixel to the end of the last, whose row has no padding.
    #[inline(always)]
    pub fn span(&self) -> usize {
        let [width, height, depth] = self.size;
        if self.is_empty() { 0 } else { self.offset([width, height - 1, depth - 1]) }
    }

    /// The (y, z) of every row, in memory order.
    pub fn rows(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let [_, height, depth] = if self.is_empty() { [0; 3] } else { self.size };
        (0..depth).flat_map(move |z| (0..height).map(move |y| (y, z)))
    }

    #[inline(always)]
    pub fn has_gaps(&self) -> bool {
        let [_, height, depth] = self.size;
        let row_bytes = self.row_bytes();
        height > 1 && self.row_pitch != row_bytes
            || depth > 1 && self.image_pitch != row_bytes * height
    }

    /// Whether some byte is in two rows, as a short row length or image height makes it.
    pub fn overlaps_itself(&self) -> bool {
        let [width, height, depth] = self.size;
        height > 1 && self.row_pitch < self.row_bytes()
            || depth > 1 && self.image_pitch < Self { size: [width, height, 1], ..*self }.span()
    }

    #[inline(always)]
    fn window(&self, origin: Extent, size: Extent) -> (std::ops::Range<usize>, Self) {
        let grid = Self { size, ..*self };
        let start = if grid.is_empty() { 0 } else { self.offset(origin) };
        (start..start + grid.span(), grid)
    }
}

/// Pixels to read. `bytes` starts at the first pixel; the gaps between rows are not ours.
#[derive(Clone, Copy)]
pub struct Pixels<'a> {
    pub bytes: &'a [u8],
    pub grid: Grid,
}

impl<'a> Pixels<'a> {
    #[inline(always)]
    pub fn tight(bytes: &'a [u8], layout: Layout, size: Extent) -> Self {
        Self { bytes, grid: Grid::tight(layout, size) }
    }

    #[inline(always)]
    pub fn row(&self, y: usize, z: usize) -> &'a [u8] {
        &self.bytes[self.grid.offset([0, y, z])..][..self.grid.row_bytes()]
    }

    #[inline(always)]
    pub fn window(&self, origin: Extent, size: Extent) -> Self {
        let (range, grid) = self.grid.window(origin, size);
        Self { bytes: &self.bytes[range], grid }
    }
}

/// Pixels to write. `bytes` starts at the first pixel; the gaps between rows are not ours.
pub struct PixelsMut<'a> {
    pub bytes: &'a mut [u8],
    pub grid: Grid,
}

impl<'a> PixelsMut<'a> {
    #[inline(always)]
    pub fn tight(bytes: &'a mut [u8], layout: Layout, size: Extent) -> Self {
        Self { bytes, grid: Grid::tight(layout, size) }
    }

    #[inline(always)]
    pub fn row(&mut self, y: usize, z: usize) -> &mut [u8] {
        &mut self.bytes[self.grid.offset([0, y, z])..][..self.grid.row_bytes()]
    }

    #[inline(always)]
    pub fn window(&mut self, origin: Extent, size: Extent) -> PixelsMut<'_> {
        let (range, grid) = self.grid.window(origin, size);
        PixelsMut { bytes: &mut self.bytes[range], grid }
    }
}
