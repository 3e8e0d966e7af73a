//! Placeholders for methods that other parts of the context will define.
#![allow(dead_code)]

use crate::context::Context;
use crate::gl::GLenum;
use crate::raster::State;

pub trait PendingContext {
    fn describe_primitives(&self, _state: &mut State) {}
    fn array_is_enabled(&self, _cap: GLenum) -> Option<bool> {
        None
    }
}
impl PendingContext for Context {}
