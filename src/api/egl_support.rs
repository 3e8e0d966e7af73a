//! What the EGL entry points share: their types, their guard, and their lists.

pub use std::ffi::c_void;

use super::enter::guard;
pub use super::pointers::put;
pub use crate::platform::egl::EGLint;
use crate::platform::egl::{self, Id, Result, ensure};
use crate::platform::thread::Thread;
use crate::settings::{SETTINGS, say};

pub type EGLAttrib = isize;
pub type EGLBoolean = u32;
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

pub const TRUE: EGLBoolean = 1;

/// Runs an EGL call and sets the thread's error. If it fails, the result is zero.
pub fn enter_egl<R: Default>(function: &str, call: impl FnOnce(&mut Thread) -> Result<R>) -> R {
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

pub fn handle(id: Id) -> *mut c_void {
    std::ptr::without_provenance_mut(id)
}

/// Reads a list that is null or ends with `EGL_NONE`.
pub unsafe fn attributes<T: Copy + TryInto<isize>>(list: *const T) -> Vec<(EGLint, isize)> {
    let at = |index| list.add(index).read().try_into().unwrap_or_default();
    let keys =
        (0..).step_by(2).take_while(|index| !list.is_null() && at(*index) != egl::NONE as isize);
    keys.map(|index| (at(index) as EGLint, at(index + 1))).collect()
}

pub unsafe fn answer<T>(pointer: *mut T, value: T) -> Result<EGLBoolean> {
    ensure!(!pointer.is_null(), BAD_PARAMETER, "the pointer for the answer is null");
    pointer.write(value);
    Ok(TRUE)
}

/// Writes as many handles as there is room for and their count, or just the count of all.
pub unsafe fn answer_list(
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
