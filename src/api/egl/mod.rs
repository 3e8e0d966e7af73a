//! EGL: its types, its guard, and its ways to answer.

mod config;
mod context;
mod display;
mod surface;
mod sync;

use std::ffi::c_void;

pub use config::*;
pub use context::*;
pub use display::*;
pub use surface::*;
pub use sync::*;

use super::enter::guard;
use super::pointers::put;
use super::window_system::{handle, pairs};
use crate::platform::Id;
pub use crate::platform::egl::EGLint;
use crate::platform::egl::{self, Display, Result, ensure, error};
use crate::platform::thread::Thread;
use crate::settings::{SETTINGS, say};

pub type EGLAttrib = isize;
pub type EGLBoolean = u32;
pub type EGLClientBuffer = *mut c_void;
pub type EGLConfig = *mut c_void;
pub type EGLContext = *mut c_void;
pub type EGLDeviceEXT = *mut c_void;
pub type EGLDisplay = *mut c_void;
pub type EGLenum = u32;
pub type EGLNativeDisplayType = *mut c_void;
pub type EGLNativePixmapType = usize;
pub type EGLNativeWindowType = usize;
pub type EGLSurface = *mut c_void;
pub type EGLSync = *mut c_void;
pub type EGLTime = u64;

const TRUE: EGLBoolean = 1;

/// Runs an EGL call and sets the thread's error. If it fails, the result is zero.
fn enter_egl<R: Default>(function: &str, call: impl FnOnce(&mut Thread) -> Result<R>) -> R {
    let outcome = guard(|thread| {
        // This is what stays if the call panics.
        thread.egl.error = Some(egl::BAD_ALLOC);
        let outcome = call(thread);
        thread.egl.error = outcome.as_ref().err().map(|error| error.code);
        outcome
            .inspect_err(|error| {
                if SETTINGS.debug {
                    say(format_args!("{function}: {error}"))
                }
            })
            .ok()
    });
    outcome.flatten().unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglGetError() -> EGLint {
    guard(|thread| thread.egl.error.take()).flatten().unwrap_or(egl::SUCCESS)
}

unsafe fn attributes<T: Copy + TryInto<EGLint>>(
    list: *const T,
) -> impl Iterator<Item = (EGLint, EGLint)> {
    pairs(list, egl::NONE)
}

unsafe fn answer<T>(pointer: *mut T, value: T) -> Result<EGLBoolean> {
    ensure!(!pointer.is_null(), BAD_PARAMETER, "the pointer for the answer is null");
    put(pointer, 0, value);
    Ok(TRUE)
}

/// Writes as many handles as there is room for and their count, or just the count of all.
unsafe fn answer_list(
    ids: &[Id],
    handles: *mut *mut c_void,
    room: EGLint,
    count: *mut EGLint,
) -> Result<EGLBoolean> {
    let room = if handles.is_null() { ids.len() } else { ids.len().min(room.max(0) as usize) };
    answer(count, room as EGLint)?;
    ids[..room].iter().enumerate().for_each(|(index, id)| put(handles, index, handle(*id)));
    Ok(TRUE)
}
