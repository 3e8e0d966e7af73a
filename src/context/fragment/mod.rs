//! The state that turns primitives into pixels.

use super::Context;
use crate::error::Result;
use crate::gl::GLenum;
use crate::values::Values;

#[derive(Default)]
pub struct FragmentState {}

impl Context {
    pub(super) fn fragment_state(&mut self, _pname: GLenum) -> Result<Option<Values>> {
        Ok(None)
    }

    /// Renders the primitives that wait, so that their textures and targets may be touched.
    #[inline]
    pub fn finish_drawing(&mut self) {}
}
