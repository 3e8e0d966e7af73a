//! The three convolution filters.

use super::{FormatAndType, Report, check_components, no_such_parameter, or_zeros, vector};
use crate::context::{Context, Destination, Source};
use crate::error::{Result, ensure, non_negative, one_of};
use crate::gl::{self, GLenum, GLsizei};
use crate::pixel::transfer::{Border, FILTERS, Filter, Kernel, MAX_FILTER_SIDE};
use crate::values::{Arguments, Meaning, Values};

impl Context {
    /// Defines the filter of `own_target`, the one target that the call takes. Only the separable
    /// filter has a `column`.
    pub fn convolution_filter(
        &mut self,
        [target, own_target]: [GLenum; 2],
        internal: GLenum,
        [width, height]: [GLsizei; 2],
        client: FormatAndType,
        (image, column): (Source, Option<Source>),
    ) -> Result {
        self.imaging_target(target, &[own_target])?;
        let components = check_components(internal)?;
        let client = self.format_to_load(client)?;
        let size @ [width, height] = [check_side("width", width)?, check_side("height", height)?];
        let loading = self.filter(target)?.loading;
        let unpack = |size: [usize; 2], source| {
            or_zeros(self.unpack_entries(&client, size, &loading, source)?, size[0] * size[1])
        };
        let (taps, column) = match column {
            Some(column) => (unpack([width, 1], image)?, unpack([height, 1], column)?),
            None => (unpack(size, image)?, Vec::new()),
        };
        self.filter_mut(target)?.kernel = Kernel::new(components, size, taps, column)?;
        Ok(())
    }

    pub fn get_convolution_filter(
        &self,
        target: GLenum,
        client: FormatAndType,
        destination: Destination,
    ) -> Result {
        self.imaging_target(target, &[gl::CONVOLUTION_1D, gl::CONVOLUTION_2D])?;
        let kernel = &self.filter(target)?.kernel;
        let client = self.format_to_report(client)?;
        let taps = Report::of_colors(kernel.components, kernel.taps())?;
        self.prepare_report(&client, Report { size: kernel.size(), ..taps }, destination)?()
    }

    pub fn get_separable_filter(
        &self,
        target: GLenum,
        client: FormatAndType,
        [row, column]: [Destination; 2],
    ) -> Result {
        self.imaging_target(target, &[gl::SEPARABLE_2D])?;
        let kernel = &self.filter(target)?.kernel;
        let client = self.format_to_report(client)?;
        let prepare = |taps, destination| {
            self.prepare_report(&client, Report::of_colors(kernel.components, taps)?, destination)
        };
        let steps = [prepare(kernel.taps(), row)?, prepare(kernel.column(), column)?];
        steps.into_iter().try_for_each(|write| write())
    }

    pub fn set_convolution_parameter(&mut self, target: GLenum, value: Arguments) -> Result {
        let filter = self.filter_mut(target)?;
        match value.pname {
            gl::CONVOLUTION_FILTER_SCALE => filter.loading.scale = value.as_floats()?,
            gl::CONVOLUTION_FILTER_BIAS => filter.loading.bias = value.as_floats()?,
            gl::CONVOLUTION_BORDER_COLOR => {
                filter.border_color = value.as_color()?;
            }
            gl::CONVOLUTION_BORDER_MODE => {
                let modes = [gl::REDUCE, gl::CONSTANT_BORDER, gl::REPLICATE_BORDER];
                filter.border = match one_of(value.name(), value.as_enum(), &modes)? {
                    gl::REDUCE => Border::Reduce,
                    gl::CONSTANT_BORDER => Border::Constant,
                    _ => Border::Replicate,
                };
            }
            pname => return no_such_parameter(target, pname),
        }
        Ok(())
    }

    pub fn convolution_parameter(&self, target: GLenum, pname: GLenum) -> Result<Values> {
        let filter = self.filter(target)?;
        let has_height = target != gl::CONVOLUTION_1D;
        Ok(match pname {
            gl::CONVOLUTION_FILTER_SCALE => vector(filter.loading.scale),
            gl::CONVOLUTION_FILTER_BIAS => vector(filter.loading.bias),
            gl::CONVOLUTION_BORDER_COLOR => Values::list(Meaning::Fraction, filter.border_color),
            gl::CONVOLUTION_BORDER_MODE => Values::from(match filter.border {
                Border::Reduce => gl::REDUCE,
                Border::Constant => gl::CONSTANT_BORDER,
                Border::Replicate => gl::REPLICATE_BORDER,
            }),
            gl::CONVOLUTION_FORMAT => filter.kernel.components.token.into(),
            gl::CONVOLUTION_WIDTH => filter.kernel.size()[0].into(),
            gl::CONVOLUTION_HEIGHT if has_height => filter.kernel.size()[1].into(),
            gl::MAX_CONVOLUTION_WIDTH => MAX_FILTER_SIDE.into(),
            gl::MAX_CONVOLUTION_HEIGHT if has_height => MAX_FILTER_SIDE.into(),
            _ => return no_such_parameter(target, pname),
        })
    }

    fn filter(&self, target: GLenum) -> Result<&Filter> {
        Ok(&self.transfer.imaging.filters[self.imaging_target(target, &FILTERS)?])
    }

    fn filter_mut(&mut self, target: GLenum) -> Result<&mut Filter> {
        let index = self.imaging_target(target, &FILTERS)?;
        Ok(&mut self.transfer.imaging.filters[index])
    }
}

fn check_side(name: &str, side: GLsizei) -> Result<usize> {
    let side = non_negative(name, side)?;
    ensure!(side <= MAX_FILTER_SIDE, INVALID_VALUE, "{name} {side} exceeds {MAX_FILTER_SIDE}");
    Ok(side)
}
