//! Entry points for the state of fragments, and for the pixels of framebuffers.

mod clear;
mod color_buffer;
mod depth_stencil;
mod environment;
mod pixels;
mod queries;

pub use clear::*;
pub use color_buffer::*;
pub use depth_stencil::*;
pub use environment::*;
pub use pixels::*;
pub use queries::*;

use super::prelude::*;
use crate::context::fragment::FragmentState;

/// A command that only stores its arguments.
fn store(function: &'static str, change: impl Fn(&mut FragmentState) + Send + Sync + 'static) {
    command(function, move |context| {
        change(&mut context.fragment);
        Ok(())
    })
}

/// Like `store`, for a function that core contexts lack.
fn store_legacy(
    function: &'static str,
    change: impl Fn(&mut FragmentState) + Send + Sync + 'static,
) {
    command(function, move |context| {
        context.require_legacy().map(|()| change(&mut context.fragment))
    })
}
