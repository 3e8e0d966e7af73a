//! The C entry points. Each only translates: it enters the thread's context, turns pointers into
//! slices, and calls one method.
//!
//! Every `unsafe fn` here has the same contract, which is GL's own: a pointer is valid for what
//! the specification says that the call reads or writes through it.
#![allow(non_snake_case, reason = "the names are the specification's")]
#![allow(unsafe_op_in_unsafe_fn, reason = "the contract above covers each whole function")]
#![allow(clippy::too_many_arguments, reason = "the signatures are the specification's")]

mod blit;
mod buffer;
mod buffer_data;
mod callback;
mod command;
mod compressed_image;
mod debug;
mod egl;
mod enter;
mod exports;
mod extra;
mod fragment;
mod framebuffer;
mod framebuffer_copy;
mod glx;
mod image_operations;
mod imaging;
mod lists;
mod matrix;
mod osmesa;
mod pixel_modes;
mod pointers;
mod readback;
mod renderbuffer;
mod sampler;
mod state;
mod sync;
mod tex_image;
mod tex_parameter;
mod tex_storage;
mod texture_object;
mod vertex;
mod window_system;

/// What every file of entry points needs.
mod prelude {
    pub use std::ffi::c_void;

    pub use super::command::*;
    pub use super::enter::{enter, enter_to_delete, enter_while_drawing};
    pub use super::pointers::*;
    pub(super) use crate::gl::{self, types::*};
}
