//! The state that turns primitives into pixels, and the calls that work on a framebuffer's pixels.

mod accumulation;
mod clear;
mod color_buffer;
mod depth_stencil;
mod derive;
mod environment;
mod fog;
mod groups;
mod queries;
mod read;
mod rectangles;
mod straight;

pub use clear::{ClearValue, check_buffer_bits};
pub use groups::SavedGroups;

use super::Context;
use crate::error::{Result, one_of};
use crate::gl::{self, GLenum};
use crate::pixel::transfer::Incoming;
use crate::pixel::{Content, Pixels};
use crate::raster::{Environment, SUBPIXEL_BITS, TEXTURE_UNITS};
use crate::texture::COMPARISONS;
use crate::values::{Meaning, Values, saturate};

pub struct FragmentState {
    pub color: color_buffer::ColorBuffer,
    pub depth: depth_stencil::DepthBuffer,
    pub stencil: depth_stencil::StencilBuffer,
    pub fog: fog::FogState,
    pub environments: [Environment; TEXTURE_UNITS],
    /// Rows from the bottom; bit 31 is the leftmost pixel.
    pub stipple: [u32; 32],
    pub coverage: SampleCoverage,
    pub accumulation_clear: [f32; 4],
    pub zoom: [f32; 2],
    /// `GL_CLAMP_VERTEX_COLOR`.
    pub vertex_clamp: GLenum,
    /// `GL_PACK_INVERT_MESA`.
    pub packs_inverted: bool,
    pub queries: queries::Queries,
    derived: derive::Derived,
}

/// Only kept: no framebuffer has samples.
#[derive(Clone, Copy)]
pub struct SampleCoverage {
    pub value: f32,
    pub inverts: bool,
}

impl Default for FragmentState {
    fn default() -> Self {
        Self {
            color: Default::default(),
            depth: Default::default(),
            stencil: Default::default(),
            fog: Default::default(),
            environments: Default::default(),
            stipple: [u32::MAX; 32],
            coverage: SampleCoverage { value: 1.0, inverts: false },
            accumulation_clear: [0.0; 4],
            zoom: [1.0; 2],
            vertex_clamp: gl::TRUE,
            packs_inverted: false,
            queries: Default::default(),
            derived: Default::default(),
        }
    }
}

fn check_comparison(function: GLenum) -> Result<GLenum> {
    one_of("func", function, &COMPARISONS)
}

/// The pixels of a rectangle, on their way to pixel transfer.
fn flat(pixels: Pixels, content: Content) -> Incoming {
    Incoming { pixels, content, dimensions: 2 }
}

impl Context {
    pub(super) fn fragment_state(&mut self, pname: GLenum) -> Result<Option<Values>> {
        let own = &self.fragment;
        let found = (self.color_buffer_state(pname))
            .or_else(|| self.depth_and_stencil_state(pname))
            .or_else(|| self.fog_state(pname));
        Ok(Some(match pname {
            _ if found.is_some() => return Ok(found),
            gl::TIMESTAMP => (queries::timestamp() as usize).into(),
            gl::SUBPIXEL_BITS => SUBPIXEL_BITS.into(),
            gl::SAMPLE_COVERAGE_VALUE => own.coverage.value.into(),
            gl::SAMPLE_COVERAGE_INVERT => own.coverage.inverts.into(),
            _ if !self.flavor.legacy => return Ok(None),
            gl::ACCUM_CLEAR_VALUE => Values::list(Meaning::Fraction, own.accumulation_clear),
            gl::ZOOM_X => own.zoom[0].into(),
            gl::ZOOM_Y => own.zoom[1].into(),
            gl::CLAMP_VERTEX_COLOR => own.vertex_clamp.into(),
            _ => return Ok(None),
        }))
    }

    /// A colour of the state as queries give it, which is as fragments see it.
    pub(super) fn reported_color<T>(&self, color: impl IntoIterator<Item = T>) -> Values
    where
        T: Into<f64>,
    {
        let clamps = self.clamps_fragment_colors();
        let limit = |it: T| if clamps { saturate(it.into()) } else { it.into() };
        Values::list(Meaning::Fraction, color.into_iter().map(limit))
    }
}
