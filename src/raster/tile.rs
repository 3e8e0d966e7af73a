//! A thread's copy of one tile of the targets. It stays in the cache while all the tile's
//! primitives are drawn, and has the same shape for every format: a plane for each word of a pixel,
//! in blocks that fill a vector.

use bytemuck::{cast, cast_slice_mut};

use super::area::Area;
use super::field::MAX_WORDS;
use crate::memory::{OutOfMemory, zeroed};
use crate::simd::lanes::{Floats, Ints, LANES, Lanes, compiled};

/// Wide, because memory is quickest in long rows.
pub const TILE_SIZE: [i32; 2] = [128, 32];
pub const BLOCK_SIZE: [i32; 2] = [4, 2];
pub const COLUMNS: usize = (TILE_SIZE[0] / BLOCK_SIZE[0]) as usize;
const ROWS: usize = (TILE_SIZE[1] / BLOCK_SIZE[1]) as usize;
const PLACES: usize = COLUMNS * ROWS;

/// Where each lane lies in its block: two rows of four, the lower first.
pub const LANE_X: [i32; LANES] = [0, 1, 2, 3, 0, 1, 2, 3];
pub const LANE_Y: [i32; LANES] = [0, 0, 0, 0, 1, 1, 1, 1];

/// Which block of a tile.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Place(u16);

impl Place {
    /// The block that holds a pixel of the tile.
    #[inline(always)]
    pub fn at(x: i32, y: i32) -> Self {
        Self(((y >> 1) * COLUMNS as i32 + (x >> 2)) as u16)
    }

    #[inline(always)]
    pub fn after(self, blocks: usize) -> Self {
        Self(self.0 + blocks as u16)
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        usize::from(self.0) % PLACES
    }

    /// The block's first pixel.
    #[inline(always)]
    pub fn corner(self) -> [i32; 2] {
        [
            (self.index() % COLUMNS) as i32 * BLOCK_SIZE[0],
            (self.index() / COLUMNS) as i32 * BLOCK_SIZE[1],
        ]
    }

    /// The x and the y of its pixels in the tile.
    #[inline(always)]
    pub fn coordinates<V: Lanes>(self) -> [Floats<V>; 2] {
        #[repr(align(32))]
        struct Table<const N: usize>([[f32; LANES]; N]);
        const fn table<const N: usize>(step: i32, lanes: [i32; LANES]) -> Table<N> {
            let (mut table, mut at) = ([[0.0; LANES]; N], 0);
            while at < N * LANES {
                table[at / LANES][at % LANES] =
                    ((at / LANES) as i32 * step + lanes[at % LANES]) as f32;
                at += 1;
            }
            Table(table)
        }
        static X: Table<COLUMNS> = table(BLOCK_SIZE[0], LANE_X);
        static Y: Table<ROWS> = table(BLOCK_SIZE[1], LANE_Y);
        [Floats::new(X.0[self.index() % COLUMNS]), Floats::new(Y.0[self.index() / COLUMNS])]
    }
}

/// The lanes of the block at a pixel that lie in an area.
#[inline(always)]
pub fn mask_within<V: Lanes>(area: Area, x: i32, y: i32) -> Ints<V> {
    let (x, y) = (Ints::new(LANE_X) + x, Ints::new(LANE_Y) + y);
    let past = (Ints::splat(area.max[0] - 1) - x) | (Ints::splat(area.max[1] - 1) - y);
    !(past | (x - area.min[0]) | (y - area.min[1])).is_negative()
}

/// One word of each pixel.
pub type Words<V> = [Ints<V>; PLACES];

/// The pixels of a target while its store is locked. Threads share it, each keeping to its tile.
pub struct Canvas {
    start: *mut u8,
    pitch: usize,
    pixel_bytes: usize,
}

// SAFETY: only `Tile` reaches the pixels, under the promise of `Tile::begin`.
unsafe impl Sync for Canvas {}

impl Canvas {
    /// # Safety
    /// While this lives, nothing else touches the rows from `start` that its tiles will cover.
    pub unsafe fn new(start: *mut u8, pitch: usize, pixel_bytes: usize) -> Self {
        Self { start, pitch, pixel_bytes }
    }

    fn words(&self) -> usize {
        self.pixel_bytes.div_ceil(4)
    }
}

/// Bits to put in each pixel of a buffer, as words.
#[derive(Clone, Copy, Default)]
pub struct Fill {
    pub value: [u32; MAX_WORDS],
    pub mask: [u32; MAX_WORDS],
    /// Whether it leaves no field as it was.
    pub is_whole: bool,
}

struct Buffer<'a, V> {
    canvas: &'a Canvas,
    planes: Vec<Words<V>>,
    is_loaded: bool,
    is_changed: bool,
}

pub struct Tile<'a, V> {
    area: Area,
    buffers: Vec<Buffer<'a, V>>,
}

impl<'a, V: Lanes> Tile<'a, V> {
    pub fn new(canvases: &'a [Canvas]) -> Result<Self, OutOfMemory> {
        let buffer = |canvas: &'a Canvas| {
            let planes = zeroed(canvas.words())?;
            Ok(Buffer { canvas, planes, is_loaded: false, is_changed: false })
        };
        let buffers = canvases.iter().map(buffer).collect::<Result<_, _>>()?;
        Ok(Self { area: Area::of_size([0; 2]), buffers })
    }

    /// # Safety
    /// The area lies in every canvas, and is this thread's alone until `finish`.
    pub unsafe fn begin(&mut self, area: Area) {
        self.area = area;
    }

    /// In the window.
    #[inline(always)]
    pub fn area(&self) -> Area {
        self.area
    }

    /// Loads a buffer if this is its first use.
    #[inline(always)]
    pub fn prepare(&mut self, buffer: usize, will_change: bool) {
        let buffer = &mut self.buffers[buffer];
        buffer.is_changed |= will_change;
        if !std::mem::replace(&mut buffer.is_loaded, true) {
            transfer::<false>(buffer.canvas, self.area, cast_slice_mut(&mut buffer.planes));
        }
    }

    /// The planes of a buffer that has been prepared.
    #[inline(always)]
    pub fn planes(&mut self, buffer: usize) -> &mut [Words<V>] {
        &mut self.buffers[buffer].planes
    }

    /// `area` is in the window.
    pub fn fill(&mut self, buffer: usize, area: Area, fill: &Fill) {
        let replaces_all = fill.is_whole && area == self.area;
        self.buffers[buffer].is_loaded |= replaces_all;
        self.prepare(buffer, true);
        let area = area.seen_from(self.area.min);
        let planes = self.planes(buffer);
        compiled!(V, {
            for (word, plane) in planes.iter_mut().enumerate() {
                let value = Ints::splat(fill.value[word] as i32);
                if replaces_all {
                    plane.fill(value);
                    continue;
                }
                for y in (area.min[1] & !1..area.max[1]).step_by(2) {
                    for x in (area.min[0] & !3..area.max[0]).step_by(4) {
                        let old = &mut plane[Place::at(x, y).index()];
                        *old =
                            (mask_within(area, x, y) & fill.mask[word] as i32).merge(value, *old);
                    }
                }
            }
        })
    }

    /// Writes back what has changed.
    pub fn finish(&mut self) {
        for buffer in &mut self.buffers {
            if buffer.is_changed {
                transfer::<true>(buffer.canvas, self.area, cast_slice_mut(&mut buffer.planes));
            }
            (buffer.is_loaded, buffer.is_changed) = (false, false);
        }
    }
}

/// One word of four pixels in a row.
type Quad = [[u8; 4]; 4];

/// Moves the pixels of an area from the canvas to the planes, or back if it `STORES`.
#[inline(never)]
fn transfer<const STORES: bool>(canvas: &Canvas, area: Area, planes: &mut [[Quad; 2]]) {
    let Canvas { start, pitch, pixel_bytes } = *canvas;
    for (y, window_y) in area.along(1).enumerate() {
        // SAFETY: `Tile::begin` was promised that these pixels exist, and are this thread's.
        let row = unsafe {
            let first = start.add(window_y as usize * pitch + area.min[0] as usize * pixel_bytes);
            std::slice::from_raw_parts_mut(first, area.along(0).len() * pixel_bytes)
        };
        let (blocks, half) = (&mut planes[y / 2 * COLUMNS..], y % 2);
        match pixel_bytes {
            1 => transfer_row::<STORES, 1>(row, blocks, half),
            2 => transfer_row::<STORES, 2>(row, blocks, half),
            3 => transfer_row::<STORES, 3>(row, blocks, half),
            4 => transfer_row::<STORES, 4>(row, blocks, half),
            6 => transfer_row::<STORES, 6>(row, blocks, half),
            8 => transfer_row::<STORES, 8>(row, blocks, half),
            12 => transfer_row::<STORES, 12>(row, blocks, half),
            _ => transfer_row::<STORES, 16>(row, blocks, half),
        }
    }
}

#[inline(always)]
fn transfer_row<const STORES: bool, const BYTES: usize>(
    row: &mut [u8],
    blocks: &mut [[Quad; 2]],
    half: usize,
) {
    let (fours, rest) = row.as_chunks_mut::<BYTES>().0.as_chunks_mut::<4>();
    for word in 0..BYTES.div_ceil(4) {
        let blocks = &mut blocks[word * PLACES..][..COLUMNS];
        for (pixels, block) in fours.iter_mut().zip(&mut *blocks) {
            transfer_quad::<STORES, BYTES>(pixels, word, &mut block[half]);
        }
        if let Some(block) = blocks.get_mut(fours.len()) {
            transfer_quad::<STORES, BYTES>(rest, word, &mut block[half]);
        }
    }
}

#[inline(always)]
fn transfer_quad<const STORES: bool, const BYTES: usize>(
    pixels: &mut [[u8; BYTES]],
    word: usize,
    quad: &mut Quad,
) {
    let length = 4.min(BYTES - 4 * word);
    if BYTES == 4 && pixels.len() == 4 {
        let (pixels, quad) = (pixels.as_flattened_mut(), quad.as_flattened_mut());
        return if STORES { pixels.copy_from_slice(quad) } else { quad.copy_from_slice(pixels) };
    }
    if let (3, Ok(bytes)) = (BYTES, <&mut [u8; 12]>::try_from(pixels.as_flattened_mut())) {
        // Three words hold four pixels. The top byte of a lane is never read.
        if STORES {
            let [a, b, c, d] = cast::<_, [u32; 4]>(*quad).map(|pixel| pixel & 0xff_ffff);
            *bytes = cast([a | b << 24, b >> 8 | c << 16, c >> 16 | d << 8]);
        } else {
            let [a, b, c] = cast::<_, [u32; 3]>(*bytes);
            *quad = cast([a, a >> 24 | b << 8, b >> 16 | c << 16, c >> 8]);
        }
        return;
    }
    for (pixel, lane) in pixels.iter_mut().zip(quad) {
        let (pixel, lane) = (&mut pixel[4 * word..][..length], &mut lane[..length]);
        if STORES { pixel.copy_from_slice(lane) } else { lane.copy_from_slice(pixel) }
    }
}
