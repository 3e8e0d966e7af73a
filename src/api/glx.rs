//! No GLX context can be made, so none is ever current. Loaders such as libepoxy ask this to
//! choose between GLX and EGL, and must not get an error for asking.

use std::ffi::{c_ulong, c_void};
use std::ptr::null_mut;

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentContext() -> *mut c_void {
    null_mut()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDisplay() -> *mut c_void {
    null_mut()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDrawable() -> c_ulong {
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentReadDrawable() -> c_ulong {
    0
}
