//! The texel store: one image, and the ways that texels enter and leave it.

use std::sync::Arc;

use parking_lot::RwLock;

use super::{Region, Shape};
use crate::codec::{self, Effort};
use crate::error::Result;
use crate::memory::{Account, Bytes, Contents};
use crate::object::lock_pair;
use crate::pixel::{Block, Extent, Grid, Pixels, PixelsMut, convert};

/// Compressed texels pass through a strip of this many, one block high.
const STRIP_WIDTH: usize = 256;
/// The widest texel that a codec takes has three halves.
const STRIP_BYTES: usize = STRIP_WIDTH * Block::HEIGHT * 6;

/// For `for_each_part`: what the quickest codecs spend on encoding a block, and on decoding a texel.
const ENCODING_WORK: usize = 400;
const DECODING_WORK: usize = 12;

/// Texels in rows without gaps. A clone, like a view, shares them.
#[derive(Clone)]
pub struct Image {
    pub shape: Shape,
    store: Arc<RwLock<Bytes>>,
    offset: usize,
}

impl Image {
    /// An image of zeros, to take the place of others that hold `freed` bytes.
    pub fn replacing(shape: Shape, freed: usize) -> Result<Self> {
        Ok(Self::over(shape, Bytes::replacing(shape.bytes(), Account::Texture, freed)?))
    }

    /// An image of zeros that lasts no longer than the call.
    pub fn scratch(shape: Shape) -> Result<Self> {
        Ok(Self::over(shape, Bytes::new(shape.bytes(), Account::Scratch)?))
    }

    /// An image of zeros that counts against the memory limit, but not as a texture.
    pub fn for_surface(shape: Shape) -> Result<Self> {
        Ok(Self::over(shape, Bytes::new(shape.bytes(), Account::Buffer)?))
    }

    /// An image that the caller will overwrite whole, to take the place of `old`. It has the old
    /// one's memory if that fits, because new pages cost more than the copy into them.
    pub fn recycling(shape: Shape, old: Option<&Self>) -> Result<Self> {
        let freed = old.map_or(0, Self::bytes_freed_by_drop);
        match old {
            Some(old) if freed == shape.bytes() && freed > 0 => Ok(old.share(0, shape)),
            _ => {
                let bytes =
                    Bytes::holding(Contents::Anything, shape.bytes(), Account::Texture, freed);
                Ok(Self::over(shape, bytes?))
            }
        }
    }

    fn over(shape: Shape, bytes: Bytes) -> Self {
        Self { shape, store: Arc::new(RwLock::new(bytes)), offset: 0 }
    }

    /// The same store from `offset` bytes further on, seen as another shape.
    pub fn share(&self, offset: usize, shape: Shape) -> Self {
        Self { shape, store: self.store.clone(), offset: self.offset + offset }
    }

    pub fn bytes_freed_by_drop(&self) -> usize {
        if Arc::strong_count(&self.store) == 1 { self.store.read().len() } else { 0 }
    }

    /// Converts pixels into a region, which must not split blocks.
    #[inline(always)]
    pub fn write_from(&self, region: Region, effort: impl FnOnce() -> Effort, from: Pixels) {
        if self.shape.format.block.is_some() {
            let fill = |origin, to: PixelsMut| convert(from.window(origin, to.grid.size), to);
            return self.write_in_parts(region, effort(), &fill);
        }
        self.write_texels(region, from);
    }

    /// The same, for an image that is not compressed.
    #[inline(always)]
    pub fn write_texels(&self, region: Region, from: Pixels) {
        let (all, mut store) = (self.texels(), self.store.write());
        convert(from, self.window_mut(&mut store, all, region));
    }

    /// Replaces a region, which must not split blocks. `fill` is given a position in the region
    /// and the texels to write from there, and may be called for many pieces, in order.
    pub fn write(&self, region: Region, effort: Effort, mut fill: impl FnMut(Extent, PixelsMut)) {
        self.write_units(region, |units| self.fill_units(region.size, effort, units, &mut fill));
    }

    /// Like `write`, in any order and on any thread.
    #[inline(never)]
    pub fn write_in_parts(
        &self,
        region: Region,
        effort: Effort,
        fill: &(dyn Fn(Extent, PixelsMut) + Sync),
    ) {
        let block = self.shape.format.block;
        let work = block.map_or(4 * self.shape.format.unit_bytes(), |_| ENCODING_WORK);
        let unit_height = block.map_or(1, |_| Block::HEIGHT);
        self.write_units(region, |units| {
            units.for_each_part(work, &|[_, row, z], part| {
                let ([_, rows, depth], y) = (part.grid.size, row * unit_height);
                let size = [region.size[0], (rows * unit_height).min(region.size[1] - y), depth];
                let mut fill = |origin, texels: PixelsMut| fill(plus(origin, [0, y, z]), texels);
                self.fill_units(size, effort, part, &mut fill);
            });
        });
    }

    /// Has `fill` write a box of texels of this size: the units themselves, or strips for a codec.
    fn fill_units(
        &self,
        size: Extent,
        effort: Effort,
        mut units: PixelsMut,
        fill: &mut dyn FnMut(Extent, PixelsMut),
    ) {
        let layout = self.shape.format.layout;
        let Some(block) = self.shape.format.block else {
            units.grid.layout = layout;
            return fill([0; 3], units);
        };
        for_each_strip(size, |piece, strip| {
            fill(piece.origin, PixelsMut::tight(strip, layout, piece.size));
            let Region { origin, size } = self.shape.in_units(piece);
            let texels = Pixels::tight(strip, layout, piece.size);
            codec::encode(block, effort, texels, units.window(origin, size).bytes);
        });
    }

    /// Converts a region into `to`.
    pub fn read(&self, region: Region, to: PixelsMut) {
        let Some(block) = self.shape.format.block else {
            let all = Pixels { bytes: &self.store.read()[self.offset..], grid: self.texels() };
            return convert(all.window(region.origin, region.size), to);
        };
        let store = self.store.read();
        to.for_each_part(DECODING_WORK, &|origin, part| {
            let region = Region { origin: plus(region.origin, origin), size: part.grid.size };
            self.decode(&store, block, region, part);
        });
    }

    fn decode(&self, store: &Bytes, block: Block, region: Region, mut to: PixelsMut) {
        // Whole blocks are decoded, and what lies before the region is then left out.
        let (layout, [width, height]) = (self.shape.format.layout, block.size());
        let lead = [region.origin[0] % width, region.origin[1] % height, 0];
        let covered = Region { origin: minus(region.origin, lead), size: plus(region.size, lead) };
        let blocks = self.units(store, covered);
        for_each_strip(covered.size, |piece, strip| {
            let Region { origin, size } = self.shape.in_units(piece);
            let texels = PixelsMut::tight(strip, layout, piece.size);
            codec::decode(block, blocks.window(origin, size).bytes, texels);
            let skipped = minus(lead, piece.origin);
            let kept = minus(piece.size, skipped);
            let texels = Pixels::tight(strip, layout, piece.size).window(skipped, kept);
            convert(texels, to.window(minus(piece.origin, lead), kept));
        });
    }

    /// The grid of an image that is not compressed.
    #[inline(always)]
    fn texels(&self) -> Grid {
        Grid::tight(self.shape.format.layout, self.shape.size)
    }

    /// Lends the stored units of a region, texels or blocks, as opaque pixels.
    pub fn read_units(&self, region: Region, read: impl FnOnce(Pixels)) {
        read(self.units(&self.store.read(), region));
    }

    /// Like `read_units`, for a caller that replaces them all.
    pub fn write_units(&self, region: Region, write: impl FnOnce(PixelsMut)) {
        write(self.units_mut(&mut self.store.write(), region));
    }

    /// The store and where this image starts in it, for a caller that locks many stores in the
    /// order of their addresses.
    pub fn store(&self) -> (&RwLock<Bytes>, usize) {
        (&self.store, self.offset)
    }

    pub fn shares_store(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.store, &other.store)
    }

    /// Lends a region of this image to read and one of `to`, in another store, to write.
    pub fn pass_units(
        &self,
        region: Region,
        to: &Self,
        to_region: Region,
        pass: impl FnOnce(Pixels, PixelsMut),
    ) {
        let (source, mut target) = lock_pair(&self.store, &to.store, RwLock::read, RwLock::write);
        pass(self.units(&source, region), to.units_mut(&mut target, to_region));
    }

    fn units<'a>(&self, store: &'a Bytes, region: Region) -> Pixels<'a> {
        let Region { origin, size } = self.shape.in_units(region);
        Pixels { bytes: &store[self.offset..], grid: self.shape.units() }.window(origin, size)
    }

    fn units_mut<'a>(&self, store: &'a mut Bytes, region: Region) -> PixelsMut<'a> {
        self.window_mut(store, self.shape.units(), self.shape.in_units(region))
    }

    #[inline(always)]
    fn window_mut<'a>(&self, store: &'a mut Bytes, all: Grid, region: Region) -> PixelsMut<'a> {
        let Region { origin, size } = region;
        let grid = Grid { size, ..all };
        let start = if grid.is_empty() { 0 } else { self.offset + all.offset(origin) };
        let range = start..start + grid.span();
        if !grid.has_gaps() {
            store.prepare_to_fill(range.clone());
        }
        PixelsMut { bytes: &mut store[range], grid }
    }
}

/// Cuts a box into pieces, and lends `act` a strip that each fits in.
#[inline(never)] // Or uncompressed images would pay for its stack.
fn for_each_strip([width, height, depth]: Extent, mut act: impl FnMut(Region, &mut [u8])) {
    let mut strip = [0; STRIP_BYTES];
    for z in 0..depth {
        for y in (0..height).step_by(Block::HEIGHT) {
            for x in (0..width).step_by(STRIP_WIDTH) {
                let size = [STRIP_WIDTH.min(width - x), Block::HEIGHT.min(height - y), 1];
                act(Region { origin: [x, y, z], size }, &mut strip);
            }
        }
    }
}

fn plus(left: Extent, right: Extent) -> Extent {
    std::array::from_fn(|axis| left[axis] + right[axis])
}

/// Stops at zero.
fn minus(left: Extent, right: Extent) -> Extent {
    std::array::from_fn(|axis| left[axis].saturating_sub(right[axis]))
}
