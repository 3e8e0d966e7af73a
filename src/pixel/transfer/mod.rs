//! Pixel transfer: what compatibility contexts do to pixels between unpacking and storing them
//! (section 8.4.5). Readback from a texture has none of it.

mod maps;

pub use maps::{MAX_PIXEL_MAP, MapName, PixelMaps};

use bytemuck::{Pod, cast_slice, cast_slice_mut};

use super::{
    Channel, Content, DefaultFloatMode, Layout, Number, Pixels, PixelsMut, convert, read_index,
};

/// Pixels pass through the stages this many at a time, so that they stay in the L1 cache.
const CHUNK: usize = 512;
const STENCIL_U32: Layout = Layout::array(&[Channel::Stencil], Number::Uint, 32);

pub type Color = [f32; 4];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScaleBias<const N: usize = 4> {
    pub scale: [f32; N],
    pub bias: [f32; N],
}

impl<const N: usize> Default for ScaleBias<N> {
    fn default() -> Self {
        Self { scale: [1.0; N], bias: [0.0; N] }
    }
}

impl<const N: usize> ScaleBias<N> {
    pub fn is_identity(&self) -> bool {
        *self == Self::default()
    }

    pub fn apply(&self, pixels: &mut [[f32; N]]) {
        self.apply_then(pixels, |value| value);
    }

    /// Like `apply`, but lands on the steps of the 16-bit field that the result goes to. Rounding
    /// to a float first would merge neighbours among signed shorts scaled and biased by a half.
    fn apply_in_steps(&self, pixels: &mut [[f32; N]], steps: f64) {
        /// Adding it leaves a double no bits for a fraction.
        const ROUNDER: f64 = (3u64 << 51) as f64;
        let step = steps.recip();
        self.apply_then(pixels, |value| (value * steps + ROUNDER - ROUNDER) * step);
    }

    fn apply_then(&self, pixels: &mut [[f32; N]], finish: impl Fn(f64) -> f64) {
        let (scale, bias) = (self.scale.map(f64::from), self.bias.map(f64::from));
        for pixel in pixels {
            *pixel = std::array::from_fn(|at| {
                finish(f64::from(pixel[at]) * scale[at] + bias[at]) as f32
            });
        }
    }
}

#[derive(Default)]
pub struct Transfer {
    pub color: ScaleBias,
    pub depth: ScaleBias<1>,
    pub index_shift: i32,
    pub index_offset: i32,
    pub maps_color: bool,
    pub maps_stencil: bool,
    pub maps: PixelMaps,
}

impl Transfer {
    /// Converts pixels of the given content, through whichever operations are in force.
    pub fn convert(&self, content: Content, from: Pixels, mut to: PixelsMut) {
        let _mode = DefaultFloatMode::enter();
        let changes_color = self.maps_color || !self.color.is_identity();
        let changes_stencil = self.maps_stencil || self.index_shift != 0 || self.index_offset != 0;
        match content {
            Content::Color if changes_color => self.convert_colors(from, to),
            Content::Index => in_chunks(from, &mut to, Layout::RGBA_F32, |source, colors| {
                self.read_indices(source, colors, |index| self.maps.index_to_color(index));
            }),
            Content::Color | Content::Integer => convert(from, to),
            Content::Depth | Content::Stencil | Content::DepthStencil => {
                // Each pass below replaces one field and keeps the other.
                convert(from, to.window([0; 3], from.grid.size));
                if content != Content::Stencil && !self.depth.is_identity() {
                    self.convert_depths(from, &mut to);
                }
                if content != Content::Depth && changes_stencil {
                    self.convert_stencils(from, &mut to);
                }
            }
        }
    }

    fn convert_colors(&self, from: Pixels, mut to: PixelsMut) {
        let steps =
            to.grid.layout.fields().first().and_then(|field| match (field.number, field.bits) {
                (Number::Unorm, 16) => Some(f64::from(u16::MAX)),
                (Number::Snorm, 16) => Some(f64::from(i16::MAX)),
                _ => None,
            });
        in_chunks(from, &mut to, Layout::RGBA_F32, |source, colors: &mut [Color]| {
            convert(source, as_row(colors, Layout::RGBA_F32));
            match steps {
                Some(steps) if !self.maps_color => self.color.apply_in_steps(colors, steps),
                _ => self.color.apply(colors),
            }
            if self.maps_color {
                colors.iter_mut().for_each(|color| *color = self.maps.map_color(*color));
            }
        });
    }

    fn convert_depths(&self, from: Pixels, to: &mut PixelsMut) {
        in_chunks(from, to, Layout::DEPTH_F32, |source, depths: &mut [[f32; 1]]| {
            // Read as red, because a depth would be clamped before it is scaled.
            let red = |layout: Layout| layout.renamed(Channel::Depth, Channel::Red);
            let mut source = source;
            source.grid.layout = red(source.grid.layout);
            convert(source, as_row(depths, red(Layout::DEPTH_F32)));
            self.depth.apply(depths);
        });
    }

    fn convert_stencils(&self, from: Pixels, to: &mut PixelsMut) {
        in_chunks(from, to, STENCIL_U32, |source, stencils| {
            self.read_indices(source, stencils, |index| {
                (if self.maps_stencil { self.maps.map_stencil(index) } else { index }) as u32
            });
        });
    }

    /// Shifts and offsets each index of a row, and stores what `finish` makes of its whole part.
    fn read_indices<T>(&self, row: Pixels, results: &mut [T], finish: impl Fn(i64) -> T) {
        // Only the low bits of an index ever count, and a longer shift leaves none.
        const WRAP: f64 = (1u64 << 32) as f64;
        let layout = &row.grid.layout;
        let factor = 2f64.powi(self.index_shift.clamp(-512, 512));
        for (pixel, result) in row.bytes.chunks_exact(layout.bytes()).zip(results) {
            let shifted = (read_index(layout, pixel) * factor).floor();
            let low = if shifted.abs() < WRAP { shifted } else { shifted % WRAP };
            *result = finish(low as i64 + i64::from(self.index_offset));
        }
    }
}

/// A slice of plain values as a row of pixels to write.
pub fn as_row<T: Pod>(values: &mut [T], layout: Layout) -> PixelsMut<'_> {
    let width = values.len();
    PixelsMut::tight(cast_slice_mut(values), layout, [width, 1, 1])
}

/// Has `fill` make values of layout `middle` from each chunk of `from`, and stores them in `to`.
fn in_chunks<T: Pod>(
    from: Pixels,
    to: &mut PixelsMut,
    middle: Layout,
    mut fill: impl FnMut(Pixels, &mut [T]),
) {
    let mut values = [T::zeroed(); CHUNK];
    let width = from.grid.size[0];
    for (y, z) in from.grid.rows() {
        for x in (0..width).step_by(CHUNK) {
            let size = [CHUNK.min(width - x), 1, 1];
            let values = &mut values[..size[0]];
            fill(from.window([x, y, z], size), values);
            convert(Pixels::tight(cast_slice(values), middle, size), to.window([x, y, z], size));
        }
    }
}
