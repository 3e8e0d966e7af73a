//! Pixel transfer: what compatibility contexts do to pixels between unpacking and storing them
//! (section 8.4.5). Readback from a texture has none of it. See `docs/pixel-transfer.md`.

mod channel_tables;
mod color_table;
mod components;
mod convolution;
mod imaging;
mod maps;
mod modes;
mod scale_bias;
mod statistics;
#[cfg(test)]
mod tests;

pub use color_table::ColorTable;
pub use components::Components;
pub use convolution::{Border, Filter, Kernel, MAX_FILTER_SIDE};
pub use imaging::{FILTERS, TABLES};
pub use maps::{MAX_PIXEL_MAP, MapName};
pub use scale_bias::ScaleBias;
pub use statistics::{Histogram, Minmax};

use bytemuck::{Pod, cast_slice, cast_slice_mut};

use super::{Content, Extent, Layout, Pixels, PixelsMut, convert};
use imaging::Imaging;
use maps::PixelMaps;
use modes::Modes;
use scale_bias::Rounding;

/// Pixels pass through the stages this many at a time, which suits the L1 cache and small stacks.
const CHUNK: usize = 256;

pub type Color = [f32; 4];
/// A colour between two stages, where it is not worth a rounding.
type Wide = [f64; 4];

/// All the pixels of a call.
#[derive(Clone, Copy)]
pub struct Incoming<'a> {
    pub pixels: Pixels<'a>,
    pub content: Content,
    /// Those of the call, which choose the convolution filter.
    pub dimensions: usize,
}

#[derive(Default)]
pub struct Transfer {
    pub modes: Modes,
    pub imaging: Imaging,
}

impl Transfer {
    /// The size of what the stages make of an image; convolution may shrink it.
    #[inline]
    pub fn size_after(&self, content: Content, dimensions: usize, size: Extent) -> Extent {
        if becomes_color(content) { self.imaging.size_after(dimensions, size) } else { size }
    }

    /// Whether such pixels end in a sink, and so go to `discard` instead of `convert`.
    #[inline]
    pub fn discards(&self, content: Content) -> bool {
        self.imaging.has_sink() && becomes_color(content)
    }

    /// Passes a box of the result, at `origin`, through the stages without storing it.
    pub fn discard(&mut self, incoming: Incoming, origin: Extent, size: Extent) {
        run_colors(&self.modes, &mut self.imaging, incoming, (origin, size), |_, _| ());
    }

    /// Whether such pixels meet no stage at all.
    #[inline(always)]
    pub fn leaves_alone(&self, content: Content) -> bool {
        match content {
            Content::Color => self.only_scales_colors() && self.modes.color.is_identity(),
            Content::Integer => true,
            Content::Index => false,
            _ => !self.modes.changes_depth(content) && !self.modes.changes_stencil(content),
        }
    }

    #[inline(always)]
    fn only_scales_colors(&self) -> bool {
        self.imaging.is_idle() && !self.modes.maps_color
    }

    /// Fills `to` with the box of the result at `origin`, through whichever stages are in force.
    pub fn convert(&mut self, incoming: Incoming, origin: Extent, to: PixelsMut) {
        let Incoming { pixels, content, .. } = incoming;
        if self.leaves_alone(content) {
            return convert(pixels.window(origin, to.grid.size), to);
        }
        if becomes_color(content) && !self.imaging.is_idle() {
            // Statistics are gathered in order, and a filter's rows overlap.
            return convert_colors(&self.modes, &mut self.imaging, incoming, origin, to);
        }
        self.modes.convert(content, pixels.window(origin, to.grid.size), to);
    }
}

#[inline(never)]
fn convert_colors(
    modes: &Modes,
    imaging: &mut Imaging,
    incoming: Incoming,
    origin: Extent,
    mut to: PixelsMut,
) {
    let mut floats = [[0.0; 4]; CHUNK];
    run_colors(modes, imaging, incoming, (origin, to.grid.size), |place, colors| {
        let size = [colors.len(), 1, 1];
        store_colors(colors, &mut floats, to.window(place, size));
    });
}

#[inline(never)]
fn run_colors(
    modes: &Modes,
    imaging: &mut Imaging,
    Incoming { pixels, content, dimensions }: Incoming,
    part: (Extent, Extent),
    write: impl FnMut(Extent, &[Wide]),
) {
    let mut floats = [[0.0; 4]; CHUNK];
    let read = |place, colors: &mut [Wide]| {
        let row = pixels.window(place, [colors.len(), 1, 1]);
        modes.read_colors(content, row, &mut floats[..colors.len()], colors);
    };
    imaging.run(dimensions, pixels.grid.size, part, read, write);
}

/// Rounds a row of colours for its target, by way of `floats`.
fn store_colors(colors: &[Wide], floats: &mut [Color], to: PixelsMut) {
    let (rounding, floats) = (Rounding::for_target(&to.grid.layout), &mut floats[..colors.len()]);
    floats.iter_mut().zip(colors).for_each(|(float, it)| *float = rounding.round(*it));
    convert(Pixels::tight(cast_slice(floats), Layout::RGBA_F32, to.grid.size), to);
}

/// A slice of plain values as a row of pixels to write.
pub fn as_row<T: Pod>(values: &mut [T], layout: Layout) -> PixelsMut<'_> {
    let width = values.len();
    PixelsMut::tight(cast_slice_mut(values), layout, [width, 1, 1])
}

/// Reads the entries of a table or the taps of a filter, which meet no stage but `loading`.
pub fn load_entries(from: Pixels, loading: &ScaleBias, entries: &mut [Color]) {
    convert(from, PixelsMut::tight(cast_slice_mut(entries), Layout::RGBA_F32, from.grid.size));
    loading.apply(entries, Rounding::ToFloat);
}

#[inline]
fn becomes_color(content: Content) -> bool {
    matches!(content, Content::Color | Content::Index)
}

/// The place and the length of each chunk of a box.
fn chunks([width, height, depth]: Extent, most: usize) -> impl Iterator<Item = (Extent, usize)> {
    let depth = if width == 0 { 0 } else { depth };
    let rows = (0..depth).flat_map(move |z| (0..height).map(move |y| (y, z)));
    rows.flat_map(move |(y, z)| {
        (0..width).step_by(most).map(move |x| ([x, y, z], most.min(width - x)))
    })
}

/// The index for a component in a table of `length` entries. A NaN has the first.
fn nearest_entry(component: f64, length: usize) -> usize {
    (component.clamp(0.0, 1.0) * (length - 1) as f64 + 0.5) as u32 as usize
}
