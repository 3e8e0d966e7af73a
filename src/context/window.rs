//! The surfaces that a context is current on, the viewport and the scissor box.

use std::sync::Arc;

use super::Surface;
use crate::error::Result;
use crate::gl::{self, GLenum, GLint, GLsizei};
use crate::settings::LARGEST_TEXTURE_SIZE;
use crate::texture::Region;
use crate::values::{Meaning, Values};

const MAX_VIEWPORT_SIDE: GLsizei = LARGEST_TEXTURE_SIZE as GLsizei;

/// What a framebuffer or a surface is bound for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Draw,
    Read,
}

pub struct Window {
    /// One for each role.
    pub(super) surfaces: Option<[Arc<Surface>; 2]>,
    pub depth_range: [f64; 2],
    /// Both are none until a surface or the program sets them.
    pub(super) viewport: Option<[GLint; 4]>,
    pub(super) scissor: Option<[GLint; 4]>,
}

impl Default for Window {
    fn default() -> Self {
        Self { surfaces: None, depth_range: [0.0, 1.0], viewport: None, scissor: None }
    }
}

impl Window {
    pub fn attach(&mut self, surfaces: Option<[Arc<Surface>; 2]>) {
        self.surfaces = surfaces;
        let whole = self.surface(Role::Draw).map(|it| [0, 0, it.size[0], it.size[1]]);
        self.viewport = self.viewport.or(whole);
        self.scissor = self.scissor.or(whole);
    }

    pub fn surface(&self, role: Role) -> Option<&Surface> {
        self.surfaces.as_ref().map(|surfaces| &*surfaces[role as usize])
    }

    pub fn viewport(&self) -> [GLint; 4] {
        self.viewport.unwrap_or_default()
    }

    pub fn scissor(&self) -> [GLint; 4] {
        self.scissor.unwrap_or_default()
    }

    pub fn set_scissor(&mut self, [x, y]: [GLint; 2], [width, height]: [GLsizei; 2]) -> Result {
        Region::check_size([width, height, 1])?;
        self.scissor = Some([x, y, width, height]);
        Ok(())
    }

    pub fn set_viewport(&mut self, [x, y]: [GLint; 2], [width, height]: [GLsizei; 2]) -> Result {
        Region::check_size([width, height, 1])?;
        self.viewport = Some([x, y, width.min(MAX_VIEWPORT_SIDE), height.min(MAX_VIEWPORT_SIDE)]);
        Ok(())
    }

    pub fn state(&self, pname: GLenum, legacy: bool) -> Option<Values> {
        Some(match pname {
            gl::VIEWPORT => Values::list(Meaning::Quantity, self.viewport()),
            gl::SCISSOR_BOX => Values::list(Meaning::Quantity, self.scissor()),
            gl::MAX_VIEWPORT_DIMS => Values::list(Meaning::Quantity, [MAX_VIEWPORT_SIDE; 2]),
            gl::DEPTH_RANGE => Values::list(Meaning::Fraction, self.depth_range),
            gl::RGBA_MODE if legacy => true.into(),
            gl::INDEX_MODE | gl::INDEX_BITS | gl::AUX_BUFFERS if legacy => 0.into(),
            gl::MAX_SAMPLES => 0.into(),
            _ => return None,
        })
    }
}
