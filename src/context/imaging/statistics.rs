//! The histogram, its proxy, and the minmax table.

use super::{FormatAndType, Outline, Report, check_components, no_such_parameter};
use crate::context::{Context, Destination};
use crate::error::{Result, ensure};
use crate::gl::{self, GLenum, GLsizei, Named};
use crate::memory::filled;
use crate::pixel::transfer::{Components, Histogram, Minmax};
use crate::pixel::{ClientFormat, Layout, Number};
use crate::values::Values;

const HISTOGRAM_AND_PROXY: [GLenum; 2] = [gl::HISTOGRAM, gl::PROXY_HISTOGRAM];
const RGBA_U32: Layout = Layout::array(Layout::RGBA, Number::Uint, 32);

impl Context {
    pub fn histogram(
        &mut self,
        target: GLenum,
        width: GLsizei,
        internal: GLenum,
        is_sink: bool,
    ) -> Result {
        self.imaging_target(target, &HISTOGRAM_AND_PROXY)?;
        let components = check_watchable(internal)?;
        let outline = Outline::check(width, components)?;
        if target == gl::PROXY_HISTOGRAM {
            self.imaging_proxies.histogram = outline.as_proxy();
            return Ok(());
        }
        let counts = filled([0; 4], outline.check_fits()?.width)?;
        self.transfer.imaging.histogram = Histogram { components, counts, is_sink };
        Ok(())
    }

    pub fn reset_histogram(&mut self, target: GLenum) -> Result {
        self.imaging_target(target, &[gl::HISTOGRAM])?;
        self.transfer.imaging.histogram.reset();
        Ok(())
    }

    /// Counts are not normalised: they are only clamped to what the type can hold.
    pub fn get_histogram(
        &mut self,
        target: GLenum,
        resets: bool,
        client: FormatAndType,
        destination: Destination,
    ) -> Result {
        self.imaging_target(target, &[gl::HISTOGRAM])?;
        let client = self.format_to_report(client)?;
        let client = ClientFormat { layout: client.layout.unnormalized(), ..client };
        let Histogram { components, counts, .. } = &self.transfer.imaging.histogram;
        if client.layout.fields()[0].number.is_integer() {
            let report = Report::row(*components, RGBA_U32, counts.iter().copied())?;
            self.prepare_report(&client, report, destination)?()?;
        } else {
            let floats = counts.iter().map(|entry| entry.map(|count| count as f32));
            let report = Report::row(*components, Layout::RGBA_F32, floats)?;
            self.prepare_report(&client, report, destination)?()?;
        }
        if resets { self.reset_histogram(target) } else { Ok(()) }
    }

    pub fn histogram_parameter(&self, target: GLenum, pname: GLenum) -> Result<Values> {
        self.imaging_target(target, &HISTOGRAM_AND_PROXY)?;
        let histogram = &self.transfer.imaging.histogram;
        let outline = match target {
            gl::PROXY_HISTOGRAM => self.imaging_proxies.histogram,
            _ => Outline { components: histogram.components, width: histogram.counts.len() },
        };
        Ok(match pname {
            gl::HISTOGRAM_WIDTH => outline.width.into(),
            gl::HISTOGRAM_FORMAT => outline.components.token.into(),
            gl::HISTOGRAM_RED_SIZE..=gl::HISTOGRAM_LUMINANCE_SIZE => {
                outline.bits(pname - gl::HISTOGRAM_RED_SIZE)
            }
            gl::HISTOGRAM_SINK if target == gl::HISTOGRAM => histogram.is_sink.into(),
            _ => return no_such_parameter(target, pname),
        })
    }

    pub fn minmax(&mut self, target: GLenum, internal: GLenum, is_sink: bool) -> Result {
        self.imaging_target(target, &[gl::MINMAX])?;
        let components = check_watchable(internal)?;
        self.transfer.imaging.minmax = Minmax { components, is_sink, ..Minmax::default() };
        Ok(())
    }

    pub fn reset_minmax(&mut self, target: GLenum) -> Result {
        self.imaging_target(target, &[gl::MINMAX])?;
        self.transfer.imaging.minmax.reset();
        Ok(())
    }

    pub fn get_minmax(
        &mut self,
        target: GLenum,
        resets: bool,
        client: FormatAndType,
        destination: Destination,
    ) -> Result {
        self.imaging_target(target, &[gl::MINMAX])?;
        let client = self.format_to_report(client)?;
        let minmax = &self.transfer.imaging.minmax;
        let report = Report::of_colors(minmax.components, &minmax.extremes)?;
        self.prepare_report(&client, report, destination)?()?;
        if resets { self.reset_minmax(target) } else { Ok(()) }
    }

    pub fn minmax_parameter(&self, target: GLenum, pname: GLenum) -> Result<Values> {
        self.imaging_target(target, &[gl::MINMAX])?;
        let minmax = &self.transfer.imaging.minmax;
        match pname {
            gl::MINMAX_FORMAT => Ok(minmax.components.token.into()),
            gl::MINMAX_SINK => Ok(minmax.is_sink.into()),
            _ => no_such_parameter(target, pname),
        }
    }
}

fn check_watchable(internal: GLenum) -> Result<Components> {
    let components = check_components(internal)?;
    ensure!(
        !components.has(gl::INTENSITY),
        INVALID_ENUM,
        "internalformat {} has intensity, of which no statistics are kept",
        Named(internal)
    );
    Ok(components)
}
