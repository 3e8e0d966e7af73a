//! The state that turns vertices into primitives on the screen.

use super::Context;
use crate::error::Result;
use crate::gl::GLenum;
use crate::values::Values;

#[derive(Default)]
pub struct VertexState {}

impl Context {
    pub(super) fn vertex_state(&mut self, _pname: GLenum) -> Result<Option<Values>> {
        Ok(None)
    }
}
