//! GLX: its types, its guard, and what it says of itself.

mod config;
mod context;
mod drawable;
mod font;

use std::ffi::{c_char, c_int, c_void};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

pub use config::*;
pub use context::*;
pub use drawable::*;
pub use font::*;

use super::enter::guard;
use super::pointers::put;
use crate::platform::binding::Api;
use crate::platform::glx::{self, Result};
use crate::platform::thread::Thread;
use crate::platform::x11::Connection;
use crate::settings::{SETTINGS, say};

pub type Bool = c_int;
pub type Display = c_void;
pub type GLXContext = *mut c_void;
pub type GLXFBConfig = *mut c_void;
pub use crate::platform::x11::Xid;

const TRUE: Bool = 1;

/// A function's name, and the number of its request in the protocol, for an X error to carry.
type Function = (&'static str, u8);

/// Runs a GLX call. If it fails, the program's X error handler is told, and the result is zero.
unsafe fn enter_glx<R: Default>(
    function: Function,
    display: *mut Display,
    call: impl FnOnce(&mut Thread, &Arc<Connection>) -> Result<R>,
) -> R {
    let (mut call, mut result) = (Some(call), R::default());
    run(function, display, &mut |thread, connection| {
        result = call.take().expect("a call runs once")(thread, connection)?;
        Ok(())
    });
    result
}

unsafe fn run(
    (name, request): Function,
    display: *mut Display,
    call: &mut dyn FnMut(&mut Thread, &Arc<Connection>) -> Result,
) {
    let failure = guard(|thread| {
        static HAS_WARNED: AtomicBool = AtomicBool::new(false);
        let connection = if display == stand_in() { None } else { Connection::of(display) };
        if connection.is_none() && !HAS_WARNED.swap(true, Relaxed) {
            say(format_args!(
                "texelgl: {name} was given no X display, and failed; if XOpenDisplay failed, set \
                 DISPLAY or run the program under xvfb-run"
            ));
        }
        let connection = connection?;
        let error = call(thread, &connection).err()?;
        if SETTINGS.debug {
            say(format_args!("{name}: {:?}: {}", error.code, error.explanation));
        }
        Some((error.code.on(&connection), error.resource, connection))
    });
    if let Some((code, resource, connection)) = failure.flatten() {
        connection.raise(code, request, resource);
    }
}

/// Stands for the display of a context that has none. It is zeros, and longer than Xlib's, so
/// that macros such as `DefaultScreen` can read it.
fn stand_in() -> *mut Display {
    static ZEROS: [AtomicUsize; 1024] = [const { AtomicUsize::new(0) }; _];
    ZEROS.as_ptr().cast_mut().cast()
}

/// What `GetProcAddress` gives for `glXGetCurrentDisplay`. GLEW finds it that way, and fails if it
/// returns null, even when EGL or OSMesa made the context.
pub(super) extern "C-unwind" fn current_display_or_stand_in() -> *mut Display {
    let is_headless =
        guard(|thread| thread.context.is_some() && thread.binding_of(Api::Glx).is_none());
    if is_headless == Some(true) { stand_in() } else { glXGetCurrentDisplay() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXQueryExtension(
    display: *mut Display,
    first_error: *mut c_int,
    first_event: *mut c_int,
) -> Bool {
    enter_glx(("glXQueryExtension", 0), display, |_, connection| {
        put(first_error, 0, connection.glx.first_error);
        put(first_event, 0, connection.glx.first_event);
        Ok(TRUE)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXQueryVersion(
    _display: *mut Display,
    major: *mut c_int,
    minor: *mut c_int,
) -> Bool {
    put(major, 0, 1);
    put(minor, 0, 4);
    TRUE
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXGetClientString(_display: *mut Display, name: c_int) -> *const c_char {
    glx::string(name).map_or(std::ptr::null(), |text| text.as_ptr())
}

/// The client does the server's part too.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXQueryServerString(
    display: *mut Display,
    _screen: c_int,
    name: c_int,
) -> *const c_char {
    glXGetClientString(display, name)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXQueryExtensionsString(
    _display: *mut Display,
    _screen: c_int,
) -> *const c_char {
    glx::EXTENSION_LIST.as_ptr()
}

/// The answer of the queries that return a status.
unsafe fn answer(place: *mut c_int, value: Option<i32>) -> c_int {
    value.inspect(|value| put(place, 0, *value)).map_or(glx::BAD_ATTRIBUTE, |_| 0)
}
