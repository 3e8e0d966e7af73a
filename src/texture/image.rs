//! The texel store: one image, and the ways that texels enter and leave it.

use std::sync::Arc;

use parking_lot::RwLock;

use super::{Region, Shape};
use crate::codec::{self, Effort};
use crate::error::Result;
use crate::memory::{Account, Bytes};
use crate::object::lock_pair;
use crate::pixel::{Block, Extent, Grid, Pixels, PixelsMut, convert};

/// Compressed texels pass through a strip of this many, one block high.
const STRIP_WIDTH: usize = 256;
/// The widest texel that a codec takes has three halves.
const STRIP_BYTES: usize = STRIP_WIDTH * Block::HEIGHT * 6;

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
            _ => Self::replacing(shape, freed),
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

    /// Replaces a region, which must not split blocks. `fill` is given a position in the region
    /// and the texels to write from there, and may be called for many pieces.
    pub fn write(&self, region: Region, effort: Effort, mut fill: impl FnMut(Extent, PixelsMut)) {
        let layout = self.shape.format.layout;
        self.write_units(region, |mut units| {
            let Some(block) = self.shape.format.block else {
                units.grid.layout = layout;
                return fill([0; 3], units);
            };
            for_each_strip(region.size, |piece, strip| {
                fill(piece.origin, PixelsMut::tight(strip, layout, piece.size));
                let Region { origin, size } = self.shape.in_units(piece);
                let texels = Pixels::tight(strip, layout, piece.size);
                codec::encode(block, effort, texels, units.window(origin, size).bytes);
            });
        });
    }

    /// Converts a region into `to`.
    pub fn read(&self, region: Region, mut to: PixelsMut) {
        let layout = self.shape.format.layout;
        let Some(block) = self.shape.format.block else {
            return self.read_units(region, |mut texels| {
                texels.grid.layout = layout;
                convert(texels, to);
            });
        };
        // Whole blocks are decoded, and what lies before the region is then left out.
        let [width, height] = block.size();
        let lead = [region.origin[0] % width, region.origin[1] % height, 0];
        let covered = Region { origin: minus(region.origin, lead), size: plus(region.size, lead) };
        self.read_units(covered, |blocks| {
            for_each_strip(covered.size, |piece, strip| {
                let Region { origin, size } = self.shape.in_units(piece);
                let texels = PixelsMut::tight(strip, layout, piece.size);
                codec::decode(block, blocks.window(origin, size).bytes, texels);
                let skipped = minus(lead, piece.origin);
                let kept = minus(piece.size, skipped);
                let texels = Pixels::tight(strip, layout, piece.size).window(skipped, kept);
                convert(texels, to.window(minus(piece.origin, lead), kept));
            });
        });
    }

    /// Lends the stored units of a region, texels or blocks, as opaque pixels.
    pub fn read_units(&self, region: Region, read: impl FnOnce(Pixels)) {
        read(self.units(&self.store.read(), region));
    }

    /// Like `read_units`, for a caller that replaces them all.
    pub fn write_units(&self, region: Region, write: impl FnOnce(PixelsMut)) {
        write(self.units_mut(&mut self.store.write(), region));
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
        let Region { origin, size } = self.shape.in_units(region);
        let all = self.shape.units();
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
