//! The state that turns vertices into primitives on the screen.

mod groups;

pub use groups::*;

use super::Context;
use crate::error::Result;
use crate::gl::GLenum;
use crate::values::Values;

/// `GL_CLIENT_VERTEX_ARRAY_BIT`.
pub struct SavedArrays {}

#[derive(Default)]
pub struct VertexState {
    pub current: Current,
    pub lighting: Lighting,
    pub transform: Transform,
    pub point: Point,
    pub line: Line,
    pub polygon: Polygon,
    pub grids: Grids,
    pub texgens: TexGens,
    pub depth_range: DepthRange,
}

impl Context {
    pub(super) fn vertex_state(&mut self, _pname: GLenum) -> Result<Option<Values>> {
        Ok(None)
    }

    pub fn save_arrays(&self) -> SavedArrays {
        SavedArrays {}
    }

    pub fn restore_arrays(&mut self, _saved: SavedArrays) {}

    pub fn track_color(&mut self) {}

    pub fn seal_vertices(&mut self) -> Result {
        Ok(())
    }

    pub fn feed_back_pixels(&mut self, _token: GLenum) -> bool {
        false
    }
}
