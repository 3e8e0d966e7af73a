//! The stages of the imaging subset, in their order (section 8.4.5).

use super::{CHUNK, ColorTable, Filter, Histogram, Minmax, ScaleBias, Wide, chunks};
use crate::gl::{self, GLenum};
use crate::matrix::Matrix;
use crate::pixel::Extent;

/// The targets of `Imaging::tables`, which are also their capabilities.
pub const TABLES: [GLenum; 3] =
    [gl::COLOR_TABLE, gl::POST_CONVOLUTION_COLOR_TABLE, gl::POST_COLOR_MATRIX_COLOR_TABLE];
/// The same for `Imaging::filters`.
pub const FILTERS: [GLenum; 3] = [gl::CONVOLUTION_1D, gl::CONVOLUTION_2D, gl::SEPARABLE_2D];

/// Which stages are enabled.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Switches {
    tables: [bool; 3],
    filters: [bool; 3],
    histogram: bool,
    minmax: bool,
}

impl Switches {
    pub fn get_mut(&mut self, capability: GLenum) -> Option<&mut bool> {
        let tables = TABLES.into_iter().zip(&mut self.tables);
        let filters = FILTERS.into_iter().zip(&mut self.filters);
        let watchers = [(gl::HISTOGRAM, &mut self.histogram), (gl::MINMAX, &mut self.minmax)];
        let mut all = tables.chain(filters).chain(watchers);
        all.find_map(|(name, switch)| (name == capability).then_some(switch))
    }
}

#[derive(Default)]
pub struct Imaging {
    pub enabled: Switches,
    pub tables: [ColorTable; 3],
    pub filters: [Filter; 3],
    pub post_convolution: ScaleBias,
    /// The top of the colour matrix stack; none for the identity.
    pub matrix: Option<Matrix>,
    pub post_matrix: ScaleBias,
    pub histogram: Histogram,
    pub minmax: Minmax,
}

impl Imaging {
    #[inline(always)]
    pub(super) fn is_idle(&self) -> bool {
        self.enabled == Switches::default()
            && self.matrix.is_none()
            && self.post_matrix.is_identity()
    }

    #[inline]
    pub(super) fn has_sink(&self) -> bool {
        self.enabled.histogram && self.histogram.is_sink
            || self.enabled.minmax && self.minmax.is_sink
    }

    #[inline]
    pub(super) fn size_after(&self, dimensions: usize, size: Extent) -> Extent {
        self.filter_for(dimensions).map_or(size, |filter| self.filters[filter].size_after(size))
    }

    /// The index of the filter for calls of so many dimensions. One without taps does nothing.
    #[inline]
    fn filter_for(&self, dimensions: usize) -> Option<usize> {
        let candidates = match dimensions {
            1 => 0..1,
            2 => 1..3,
            _ => return None,
        };
        let chosen = candidates.into_iter().find(|filter| self.enabled.filters[*filter]);
        chosen.filter(|filter| !self.filters[*filter].is_empty())
    }

    /// Makes a box, an origin and a size, of the result. `read` gives pieces of the source's
    /// rows, and `write` takes pieces of the result's, with their places in the box.
    pub(super) fn run(
        &mut self,
        dimensions: usize,
        source_size: Extent,
        (origin, size): (Extent, Extent),
        mut read: impl FnMut(Extent, &mut [Wide]),
        mut write: impl FnMut(Extent, &[Wide]),
    ) {
        let filter = self.filter_for(dimensions);
        let look_up = |table: usize, colors: &mut [Wide]| {
            if self.enabled.tables[table] {
                self.tables[table].apply(colors);
            }
        };
        let mut start = |place, colors: &mut [Wide]| {
            read(place, colors);
            look_up(0, colors);
        };
        let mut finish = |place, colors: &mut [Wide]| {
            look_up(1, colors);
            if let Some(matrix) = self.matrix {
                colors.iter_mut().for_each(|color| *color = matrix.transform(*color));
            }
            self.post_matrix.apply_wide(colors);
            look_up(2, colors);
            if self.enabled.histogram {
                self.histogram.watch(colors);
            }
            if self.enabled.minmax && !(self.enabled.histogram && self.histogram.is_sink) {
                self.minmax.watch(colors);
            }
            write(place, colors);
        };

        if let Some(filter) = filter {
            return self.filters[filter].convolve(
                source_size,
                (origin, size),
                start,
                |at, sums| {
                    self.post_convolution.apply_wide(sums);
                    finish(at, sums);
                },
            );
        }
        let mut colors = [[0.0; 4]; CHUNK];
        for (place, length) in chunks(size, CHUNK) {
            let colors = &mut colors[..length];
            start(std::array::from_fn(|axis| origin[axis] + place[axis]), colors);
            finish(place, colors);
        }
    }
}
