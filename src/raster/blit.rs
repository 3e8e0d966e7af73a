//! Moving a rectangle of pixels between flat images: clipped, flipped, scaled and filtered.

use std::ops::Range;

use bytemuck::cast_slice;

use crate::error::Result;
use crate::gl::GLint;
use crate::memory::filled;
use crate::pixel::srgb::{linear_to_srgb, map_colors, srgb_to_linear};
use crate::pixel::transfer::Color;
use crate::pixel::{Base, Channel, Format, Layout, Pixels, PixelsMut, as_row, convert};
use crate::texture::{Image, Region, Shape};

/// One buffer of a framebuffer.
#[derive(Clone)]
pub struct Plane {
    /// Has one layer and is not compressed.
    pub image: Image,
    /// How this buffer is read from the image's texels.
    pub layout: Layout,
}

impl Plane {
    /// Unlike `glGetTexImage`, a framebuffer reads luminance and intensity as grey.
    pub fn of_colors(image: Image) -> Self {
        let Format { base, layout, .. } = *image.shape.format;
        let layout = match base {
            Base::Luminance | Base::LuminanceAlpha => layout.with_red_spread(false),
            Base::Intensity => layout.with_red_spread(true),
            _ => layout,
        };
        Self { image, layout }
    }

    /// The depth or the stencil of an image, if it has that.
    pub fn of_channel(image: &Image, channel: Channel) -> Option<Self> {
        let layout = image.shape.format.layout;
        layout.field(channel)?;
        Some(Self { image: image.clone(), layout: layout.renamed(channel, channel) })
    }
}

/// A blit along one axis.
pub struct Stretch {
    /// The edges that the call gives, in either order.
    pub from: [GLint; 2],
    pub to: [GLint; 2],
    pub source_side: usize,
    /// The target pixels that may be written.
    pub writable: Range<i64>,
}

/// The source of one target pixel along one axis: `first`, with `share` of the pixel after it.
#[derive(Clone, Copy, Default)]
struct Tap {
    first: usize,
    share: f32,
}

impl Tap {
    fn last(self) -> usize {
        self.first + usize::from(self.share > 0.0)
    }
}

struct Axis {
    source: Range<usize>,
    target_start: usize,
    /// One for each target pixel, counted from the start of `source`.
    taps: Vec<Tap>,
}

impl Stretch {
    /// None if the pixel's centre falls outside the source. Exact for any coordinates.
    fn tap(&self, target: i64, is_linear: bool) -> Option<Tap> {
        let ([from_start, from_end], [to_start, to_end]) =
            (self.from.map(i128::from), self.to.map(i128::from));
        let (from_length, to_length) = (from_end - from_start, to_end - to_start);
        // The centre lies at `centre / unit` in the source.
        let along = (2 * (i128::from(target) - to_start) + 1) * from_length;
        let unit = 2 * to_length.abs();
        let centre = from_start * unit + along * to_length.signum();
        let side = self.source_side as i128;
        if from_length == 0 || !(0..side * unit).contains(&centre) {
            return None;
        }
        let place = match is_linear {
            true => (centre - unit / 2).clamp(0, (side - 1) * unit),
            false => centre - centre % unit,
        };
        let share = ((place % unit) as f64 / unit as f64) as f32;
        Some(Tap { first: (place / unit) as usize, share })
    }

    fn plan(&self, is_linear: bool) -> Result<Axis> {
        let [one, other] = self.to.map(i64::from);
        let targets =
            one.min(other).max(self.writable.start)..one.max(other).min(self.writable.end);
        let mut taps = filled(Tap::default(), targets.clone().count())?;
        taps.clear();
        let mut target_start = 0;
        for (target, tap) in targets.filter_map(|at| Some((at, self.tap(at, is_linear)?))) {
            target_start = target as usize - taps.len();
            taps.push(tap);
        }
        let start = taps.iter().map(|tap| tap.first).min().unwrap_or(0);
        let end = taps.iter().map(|tap| tap.last() + 1).max().unwrap_or(0);
        taps.iter_mut().for_each(|tap| tap.first -= start);
        Ok(Axis { source: start..end, target_start, taps })
    }
}

/// A blit's geometry and its working memory, which serve every buffer of the call.
pub struct Blitter {
    columns: Axis,
    rows: Axis,
    /// The source pixels of one target row, as they are stored.
    picked: Vec<u8>,
    /// Two source rows and a target row.
    colors: [Vec<Color>; 3],
}

impl Blitter {
    pub fn new([x, y]: [Stretch; 2], is_linear: bool) -> Result<Self> {
        let (columns, rows) = (x.plan(is_linear)?, y.plan(is_linear)?);
        let (from, to) = (columns.source.len(), columns.taps.len());
        let row = |width| filled([0.0; 4], width);
        let colors = [row(from)?, row(from)?, row(to)?];
        Ok(Self { columns, rows, picked: filled(0, to * size_of::<Color>())?, colors })
    }

    /// Moves each source to its targets. Nothing is written unless all can be.
    pub fn run(&mut self, moves: &[(Plane, Vec<Plane>)], converts_srgb: bool) -> Result {
        let Self { columns: x, rows: y, .. } = &self;
        let read = Region {
            origin: [x.source.start, y.source.start, 0],
            size: [x.source.len(), y.source.len(), 1],
        };
        let written = Region {
            origin: [x.target_start, y.target_start, 0],
            size: [x.taps.len(), y.taps.len(), 1],
        };
        if written.is_empty() {
            return Ok(());
        }
        let sources = moves.iter().map(|(from, targets)| apart_from(targets, &from.image, read));
        let sources = sources.collect::<Result<Vec<_>>>()?;

        let filters = x.taps.iter().chain(&y.taps).any(|tap| tap.share > 0.0);
        for ((image, read), (source, targets)) in sources.iter().zip(moves) {
            for target in targets {
                let formats = [image.shape.format, target.image.shape.format];
                let srgb @ [decodes, encodes] = formats.map(|it| converts_srgb && it.srgb);
                image.pass_units(*read, &target.image, written, |mut from, mut to| {
                    (from.grid.layout, to.grid.layout) = (source.layout, formats[1].layout);
                    match filters || decodes != encodes {
                        true => self.blend(from, to, srgb),
                        false => self.pick(from, to),
                    }
                });
            }
        }
        Ok(())
    }

    /// For targets that take one source pixel each, which is converted but once.
    fn pick(&mut self, from: Pixels, mut to: PixelsMut) {
        let (layout, taps) = (from.grid.layout, &self.columns.taps);
        let (bytes, size) = (layout.bytes(), [taps.len(), 1, 1]);
        let keeps_order = taps.iter().enumerate().all(|(x, tap)| tap.first == x);
        for (y, row) in self.rows.taps.iter().enumerate() {
            let mut row = from.row(row.first, 0);
            if !keeps_order {
                for (pixel, tap) in self.picked.chunks_exact_mut(bytes).zip(taps) {
                    pixel.copy_from_slice(&row[tap.first * bytes..][..bytes]);
                }
                row = &self.picked[..taps.len() * bytes];
            }
            convert(Pixels::tight(row, layout, size), to.window([0, y, 0], size));
        }
    }

    fn blend(&mut self, from: Pixels, mut to: PixelsMut, [decodes, encodes]: [bool; 2]) {
        let [lower, upper, result] = &mut self.colors;
        let load = |y, colors: &mut [Color]| {
            convert(from.window([0, y, 0], [colors.len(), 1, 1]), as_row(colors, Layout::RGBA_F32));
            if decodes {
                map_colors(colors, srgb_to_linear);
            }
        };
        for (y, row) in self.rows.taps.iter().enumerate() {
            load(row.first, lower);
            if row.share > 0.0 {
                load(row.last(), upper);
                lower
                    .iter_mut()
                    .zip(&*upper)
                    .for_each(|(it, next)| *it = mix(*it, *next, row.share));
            }
            for (color, tap) in result.iter_mut().zip(&self.columns.taps) {
                *color = mix(lower[tap.first], lower[tap.last()], tap.share);
            }
            if encodes {
                map_colors(result, linear_to_srgb);
            }
            let size = [result.len(), 1, 1];
            let colors = Pixels::tight(cast_slice(result), Layout::RGBA_F32, size);
            convert(colors, to.window([0, y, 0], size));
        }
    }
}

/// A region of an image, or a copy of it if a target lies in the same store.
fn apart_from(targets: &[Plane], image: &Image, region: Region) -> Result<(Image, Region)> {
    if !targets.iter().any(|target| target.image.shares_store(image)) {
        return Ok((image.clone(), region));
    }
    let shape = Shape::plain(image.shape.format, region.size);
    let copy = Image::scratch(shape)?;
    image.pass_units(region, &copy, shape.whole(), convert);
    Ok((copy, shape.whole()))
}

/// In doubles, a mix of equal colours is that colour. An infinity with no share stays out.
fn mix(one: Color, other: Color, share: f32) -> Color {
    if share == 0.0 {
        return one;
    }
    let share = f64::from(share);
    std::array::from_fn(|at| {
        (f64::from(one[at]) * (1.0 - share) + f64::from(other[at]) * share) as f32
    })
}
