//! The calls of the imaging subset, and how their small images enter and leave the context.

mod filters;
mod statistics;
mod tables;

use bytemuck::{Pod, cast_slice};

use super::client_memory::addressable;
use super::{Context, Destination, Source};
use crate::error::{Result, ensure, error, non_negative, one_of};
use crate::gl::{self, GLenum, GLsizei, Named};
use crate::memory::filled;
use crate::pixel::transfer::{Color, Components, ScaleBias, load_entries};
use crate::pixel::{ClientFormat, Content, Layout, Pixels, convert};
use crate::values::{Meaning, Values};

/// The most entries of a colour table or a histogram: one for every 16-bit value.
pub const MAX_TABLE_WIDTH: usize = 1 << 16;
/// Entries are floats and counts are unsigned integers, whatever the internal format.
const COMPONENT_BITS: usize = 32;
/// In the order of the enums that ask for their sizes.
const COMPONENTS: [GLenum; 6] =
    [gl::RED, gl::GREEN, gl::BLUE, gl::ALPHA, gl::LUMINANCE, gl::INTENSITY];

/// The `format` and `type` arguments.
pub type FormatAndType = (GLenum, GLenum);

/// A table without its entries.
#[derive(Clone, Copy, Default)]
struct Outline {
    components: Components,
    width: usize,
}

impl Outline {
    fn check(width: GLsizei, components: Components) -> Result<Self> {
        let width = non_negative("width", width)?;
        ensure!(width.count_ones() <= 1, INVALID_VALUE, "width {width} is no power of two");
        Ok(Self { components, width })
    }

    fn check_fits(self) -> Result<Self> {
        let width = self.width;
        ensure!(
            width <= MAX_TABLE_WIDTH,
            TABLE_TOO_LARGE,
            "width {width} exceeds {MAX_TABLE_WIDTH}"
        );
        Ok(self)
    }

    /// What a proxy remembers of it: all zeros if it does not fit.
    fn as_proxy(self) -> Self {
        let components = Components { token: gl::NONE, ..self.components };
        self.check_fits().unwrap_or(Self { components, width: 0 })
    }

    /// The bits of one of `COMPONENTS`.
    fn bits(self, component: GLenum) -> Values {
        let is_there = self.width > 0 && self.components.has(COMPONENTS[component as usize]);
        (if is_there { COMPONENT_BITS } else { 0 }).into()
    }
}

#[derive(Default)]
pub struct Proxies {
    tables: [Outline; 3],
    histogram: Outline,
}

impl Context {
    /// Checks that the subset exists, and finds a target among those that a call takes.
    fn imaging_target(&self, target: GLenum, accepted: &[GLenum]) -> Result<usize> {
        self.require_legacy()?;
        one_of("target", target, accepted)?;
        Ok(accepted.iter().take_while(|it| **it != target).count())
    }

    fn format_to_load(&self, (format, kind): FormatAndType) -> Result<ClientFormat> {
        let client = self.client_format(format, kind)?;
        ensure!(
            client.content != Content::Integer,
            INVALID_OPERATION,
            "format {} holds integers, which the imaging subset does not take",
            Named(format)
        );
        check_color(client)
    }

    fn format_to_report(&self, (format, kind): FormatAndType) -> Result<ClientFormat> {
        check_color(self.client_format(format, kind)?)
    }

    /// The entries that a call gives, scaled and biased; none if its pointer is null.
    fn unpack_entries(
        &self,
        client: &ClientFormat,
        [width, height]: [usize; 2],
        loading: &ScaleBias,
        source: Source,
    ) -> Result<Option<Vec<Color>>> {
        let span = addressable(source.modes(&self.unpack).span(client, [width, height, 1], false))?;
        source.lend(self.buffers.unpack(), &span, |pixels| {
            let Some(pixels) = pixels else { return Ok(None) };
            let mut entries = filled([0.0; 4], width * height)?;
            load_entries(pixels, loading, &mut entries);
            Ok(Some(entries))
        })
    }

    /// Checks all that could keep a report from its destination, and returns the step that
    /// writes it.
    fn prepare_report<T: Pod + Default>(
        &self,
        client: &ClientFormat,
        report: Report<T>,
        destination: Destination,
    ) -> Result<impl FnOnce() -> Result + use<T>> {
        let size = [report.size[0], report.size[1], 1];
        let span = addressable(self.pack.span(client, size, false))?;
        let buffer = self.buffers.pack();
        destination.lend(buffer.clone(), &span, |_| Ok(()))?;
        Ok(move || {
            destination.lend(buffer, &span, |to| {
                let entries = cast_slice(&report.entries);
                convert(Pixels::tight(entries, report.layout, to.grid.size), to);
                Ok(())
            })
        })
    }
}

/// The image that a query returns.
struct Report<T> {
    entries: Vec<[T; 4]>,
    layout: Layout,
    size: [usize; 2],
}

impl<T: Pod + Default> Report<T> {
    fn row(
        components: Components,
        layout: Layout,
        given: impl ExactSizeIterator<Item = [T; 4]>,
    ) -> Result<Self> {
        let mut entries = filled([T::default(); 4], given.len())?;
        entries.iter_mut().zip(given).for_each(|(entry, it)| *entry = components.reported(it));
        Ok(Self { size: [entries.len(), 1], entries, layout })
    }
}

impl Report<f32> {
    fn of_colors(components: Components, colors: &[Color]) -> Result<Self> {
        Self::row(components, Layout::RGBA_F32, colors.iter().copied())
    }
}

fn check_components(internal: GLenum) -> Result<Components> {
    Components::new(internal).ok_or_else(|| {
        error!(
            INVALID_ENUM,
            "internalformat {} is not a fixed-point alpha, luminance, intensity, RGB or RGBA format",
            Named(internal)
        )
    })
}

fn check_color(client: ClientFormat) -> Result<ClientFormat> {
    let name = Named(client.format);
    ensure!(client.content == Content::Color, INVALID_ENUM, "format {name} does not hold colours");
    Ok(client)
}

/// What a table or a filter holds when it is defined without data.
fn or_zeros(entries: Option<Vec<Color>>, count: usize) -> Result<Vec<Color>> {
    Ok(entries.map_or_else(|| filled([0.0; 4], count), Ok)?)
}

fn vector(values: [f32; 4]) -> Values {
    Values::list(Meaning::Quantity, values)
}

fn no_such_parameter<T>(target: GLenum, pname: GLenum) -> Result<T> {
    let (target, pname) = (Named(target), Named(pname));
    Err(error!(INVALID_ENUM, "pname {pname} is not one that this call takes for {target}"))
}
