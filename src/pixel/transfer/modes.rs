//! The stages that `glPixelTransfer` and `glPixelMap` govern, which come before all others.

use bytemuck::{Pod, cast_slice, cast_slice_mut};

use super::channel_tables::ChannelTables;
use super::{CHUNK, Color, PixelMaps, Rounding, ScaleBias, Wide, as_row, chunks, store_colors};
use crate::pixel::{
    Channel, Content, Grid, Layout, Number, Pixels, PixelsMut, Table, convert, read_index,
};

/// For `for_each_part`: how many times slower than a copy the quickest stages are.
const WORK_PER_BYTE: usize = 4;
const INDEX_U8: Layout = Layout::array(&[Channel::ColorIndex], Number::Uint, 8);
const INDEX_U16: Layout = Layout::array(&[Channel::ColorIndex], Number::Uint, 16);
const STENCIL_U32: Layout = Layout::array(&[Channel::Stencil], Number::Uint, 32);

#[derive(Default)]
pub struct Modes {
    pub color: ScaleBias,
    pub depth: ScaleBias<1>,
    pub index_shift: i32,
    pub index_offset: i32,
    pub maps_color: bool,
    pub maps_stencil: bool,
    pub maps: PixelMaps,
}

impl Modes {
    /// For pixels that meet none of the imaging subset, so that each result depends on one pixel.
    pub(super) fn convert(&self, content: Content, from: Pixels, to: PixelsMut) {
        let compute = |from: Pixels, to: PixelsMut| match content {
            Content::Color if !self.maps_color => self.scale_colors(from, to),
            Content::Color | Content::Index => self.map_colors(content, from, to),
            _ => self.convert_depth_stencil(content, from, to),
        };
        // Without a shift, an index of any type matters only in the bits that the maps read.
        let narrows =
            content == Content::Index && self.index_shift == 0 && from.grid.layout.bytes() > 1;
        let (keys, bits) = match (narrows, self.maps.longest_palette()) {
            (true, ..=256) => (INDEX_U8, 8),
            (true, entries) => (INDEX_U16, entries.ilog2() as u8),
            (false, _) => (from.grid.layout, 8 * from.grid.layout.bytes() as u8),
        };
        let by_channel = (content == Content::Color && keys.bytes() > 1)
            .then(|| ChannelTables::new(&keys, &to.grid, compute))
            .flatten();
        let table =
            by_channel.is_none().then(|| Table::new(0..bits, keys, &to.grid, compute)).flatten();
        let work = WORK_PER_BYTE * from.grid.layout.bytes().max(to.grid.layout.bytes());
        to.for_each_part(work, &|origin, to| {
            let from = from.window(origin, to.grid.size);
            match (&by_channel, &table) {
                (Some(tables), _) => tables.convert(from, to),
                (_, Some(table)) if narrows => look_up_indices(table, keys, from, to),
                (_, Some(table)) => table.convert(from, to),
                _ => compute(from, to),
            }
        });
    }

    /// Turns a row of colours or colour indices into colours, by way of `floats`.
    pub(super) fn read_colors(
        &self,
        content: Content,
        row: Pixels,
        floats: &mut [Color],
        colors: &mut [Wide],
    ) {
        if content == Content::Index {
            return self.read_indices(row, colors, |index| self.maps.index_to_color(index));
        }
        convert(row, as_row(floats, Layout::RGBA_F32));
        colors.iter_mut().zip(floats).for_each(|(color, float)| *color = float.map(f64::from));
        self.color.apply_wide(colors);
        if self.maps_color {
            colors.iter_mut().for_each(|color| *color = self.maps.map_color(*color));
        }
    }

    /// For colours that meet no stage but scale and bias.
    fn scale_colors(&self, from: Pixels, mut to: PixelsMut) {
        let rounding = Rounding::for_target(&to.grid.layout);
        let middle = to.grid.layout.as_floats();
        let arithmetic = self.color.repeated_over(&middle);
        in_chunks(from, &mut to, middle, |source, floats: &mut [Color]| {
            convert(source, PixelsMut::tight(cast_slice_mut(floats), middle, source.grid.size));
            arithmetic.apply(floats, rounding);
        });
    }

    #[inline(never)]
    fn map_colors(&self, content: Content, from: Pixels, mut to: PixelsMut) {
        let (mut floats, mut colors) = ([[0.0; 4]; CHUNK], [[0.0; 4]; CHUNK]);
        for (place, length) in chunks(from.grid.size, CHUNK) {
            let (size, colors) = ([length, 1, 1], &mut colors[..length]);
            self.read_colors(content, from.window(place, size), &mut floats[..length], colors);
            store_colors(colors, &mut floats, to.window(place, size));
        }
    }

    pub(super) fn changes_depth(&self, content: Content) -> bool {
        content != Content::Stencil && !self.depth.is_identity()
    }

    pub(super) fn changes_stencil(&self, content: Content) -> bool {
        let is_on = self.maps_stencil || self.index_shift != 0 || self.index_offset != 0;
        content != Content::Depth && is_on
    }

    fn convert_depth_stencil(&self, content: Content, from: Pixels, mut to: PixelsMut) {
        if content == Content::DepthStencil {
            // Each pass below replaces one field and keeps the other.
            convert(from, to.window([0; 3], from.grid.size));
        }
        if self.changes_depth(content) {
            self.convert_depths(from, &mut to);
        }
        if self.changes_stencil(content) {
            self.convert_stencils(from, &mut to);
        }
    }

    fn convert_depths(&self, from: Pixels, to: &mut PixelsMut) {
        in_chunks(from, to, Layout::DEPTH_F32, |source, depths: &mut [[f32; 1]]| {
            // Read as red, because a depth would be clamped before it is scaled.
            let red = |layout: Layout| layout.renamed(Channel::Depth, Channel::Red);
            let mut source = source;
            source.grid.layout = red(source.grid.layout);
            convert(source, as_row(depths, red(Layout::DEPTH_F32)));
            self.depth.apply(depths, Rounding::ToFloat);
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

#[inline(never)]
fn look_up_indices(table: &Table, keys: Layout, from: Pixels, mut to: PixelsMut) {
    let mut indices = [0; 16 * CHUNK];
    for (place, length) in chunks(from.grid.size, indices.len() / keys.bytes()) {
        let size = [length, 1, 1];
        convert(from.window(place, size), PixelsMut::tight(&mut indices, keys, size));
        table.convert(Pixels::tight(&indices, keys, size), to.window(place, size));
    }
}

/// Has `fill` make pixels of layout `middle` from each chunk of `from`, and stores them in `to`.
/// A `T` may hold several pixels.
#[inline(never)] // Or every upload would pay for its stack.
fn in_chunks<T: Pod>(
    mut from: Pixels,
    to: &mut PixelsMut,
    middle: Layout,
    mut fill: impl FnMut(Pixels, &mut [T]),
) {
    let mut to = to.window([0; 3], from.grid.size);
    if !from.grid.has_gaps() && !to.grid.has_gaps() {
        let row = [from.grid.size.iter().product(), 1, 1];
        (from.grid, to.grid) =
            (Grid::tight(from.grid.layout, row), Grid::tight(to.grid.layout, row));
    }
    let mut values = [T::zeroed(); 2 * CHUNK];
    for (place, length) in chunks(from.grid.size, size_of_val(&values) / middle.bytes()) {
        let size = [length, 1, 1];
        let values = &mut values[..(length * middle.bytes()).div_ceil(size_of::<T>())];
        fill(from.window(place, size), values);
        convert(Pixels::tight(cast_slice(values), middle, size), to.window(place, size));
    }
}
