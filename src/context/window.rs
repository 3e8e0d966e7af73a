//! The surface that a context is current on, and the state that programs set for it before they
//! draw. Nothing draws, so this is only kept and reported.

use crate::error::Result;
use crate::gl::{self, GLenum, GLint, GLsizei};
use crate::settings::LARGEST_TEXTURE_SIZE;
use crate::texture::Region;
use crate::values::{Meaning, Values};

const MAX_VIEWPORT_SIDE: GLsizei = LARGEST_TEXTURE_SIZE as GLsizei;

#[derive(Clone, Copy, Debug)]
pub struct Surface {
    pub size: [GLsizei; 2],
    /// Red, green, blue, alpha, depth and stencil.
    pub bits: [GLint; 6],
}

#[derive(Default)]
pub struct Window {
    pub surface: Option<Surface>,
    pub clear_color: [f64; 4],
    /// None until a surface or the program sets it.
    viewport: Option<[GLint; 4]>,
}

impl Window {
    pub fn attach(&mut self, surface: Option<Surface>) {
        self.surface = surface;
        self.viewport = self
            .viewport
            .or(surface.map(|Surface { size: [width, height], .. }| [0, 0, width, height]));
    }

    pub fn set_viewport(&mut self, [x, y]: [GLint; 2], [width, height]: [GLsizei; 2]) -> Result {
        Region::check_size([width, height, 1])?;
        self.viewport = Some([x, y, width.min(MAX_VIEWPORT_SIDE), height.min(MAX_VIEWPORT_SIDE)]);
        Ok(())
    }

    pub fn state(&self, pname: GLenum, legacy: bool) -> Option<Values> {
        let bits = self.surface.map(|surface| surface.bits).unwrap_or_default();
        Some(match pname {
            gl::VIEWPORT => Values::list(Meaning::Quantity, self.viewport.unwrap_or_default()),
            gl::MAX_VIEWPORT_DIMS => Values::list(Meaning::Quantity, [MAX_VIEWPORT_SIDE; 2]),
            gl::COLOR_CLEAR_VALUE => Values::list(Meaning::Fraction, self.clear_color),
            gl::RED_BITS..=gl::STENCIL_BITS if legacy => {
                bits[(pname - gl::RED_BITS) as usize].into()
            }
            gl::RGBA_MODE if legacy => true.into(),
            gl::INDEX_MODE | gl::INDEX_BITS | gl::AUX_BUFFERS if legacy => 0.into(),
            gl::DOUBLEBUFFER | gl::STEREO | gl::SAMPLE_BUFFERS | gl::SAMPLES | gl::MAX_SAMPLES => {
                0.into()
            }
            _ => return None,
        })
    }
}
