//! Display lists and the attribute stacks.

use super::Context;
use crate::error::Result;
use crate::gl::GLenum;
use crate::values::Values;

#[derive(Default)]
pub struct ListState {}

impl Context {
    pub(super) fn list_state(&mut self, _pname: GLenum) -> Result<Option<Values>> {
        Ok(None)
    }
}
