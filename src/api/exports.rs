//! The generated exports, and looking a function up by name.

use std::ffi::{CStr, c_char};

use super::enter::not_implemented;
use super::prelude::*;
use super::{
    blit::*, buffer::*, buffer_data::*, compressed_image::*, debug::*, egl::*, extra::*,
    fragment::*, framebuffer::*, framebuffer_copy::*, glx::*, image_operations::*, imaging::*,
    lists::*, matrix::*, osmesa::*, pixel_modes::*, readback::*, renderbuffer::*, sampler::*,
    state::*, sync::*, tex_image::*, tex_parameter::*, tex_storage::*, texture_object::*,
    vertex::*,
};

pub type ProcAddress = *const c_void;

struct Address(ProcAddress);

// SAFETY: it is the address of code, which nobody writes.
unsafe impl Sync for Address {}

/// Takes no arguments and returns zero, which the C ABI allows whatever the caller expects.
macro_rules! not_implemented {
    ($name:ident, $index:literal) => {
        #[unsafe(no_mangle)]
        extern "C-unwind" fn $name() -> usize {
            report_export($index)
        }
    };
}

/// Its ABI and its one small argument make each of three thousand callers a single jump.
#[inline(never)]
extern "C-unwind" fn report_export(index: usize) -> usize {
    not_implemented(generated::EXPORTS[index].0);
    std::hint::black_box(0)
}

mod generated {
    use super::*;

    include!(concat!(env!("OUT_DIR"), "/exports.rs"));
}

unsafe fn look_up(name: *const c_char) -> ProcAddress {
    let exports = generated::EXPORTS;
    let name = if name.is_null() { c"" } else { CStr::from_ptr(name) };
    if name == c"glXGetCurrentDisplay" {
        return current_display_or_stand_in as ProcAddress;
    }
    let index = exports.binary_search_by_key(&name.to_bytes(), |(name, _)| name.as_bytes());
    index.map_or(std::ptr::null(), |index| exports[index].1.0)
}

/// Finds any function of the library, GL's and GLX's too.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglGetProcAddress(name: *const c_char) -> ProcAddress {
    super::enter::guard(|thread| thread.egl.error = None);
    look_up(name)
}

/// Finds any function of the library. It needs no display and no context.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXGetProcAddress(name: *const GLubyte) -> ProcAddress {
    look_up(name.cast())
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXGetProcAddressARB(name: *const GLubyte) -> ProcAddress {
    look_up(name.cast())
}
