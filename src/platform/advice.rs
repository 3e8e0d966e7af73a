//! Telling a program that needs shaders, once, why it does not run.
//!
//! Some call a shader function, and are told at once, in words that are also true of one that then
//! falls back. Most read the version or ask for OpenGL ES, and give up; but so do many that go on
//! without. Those are told only if they then exit with a failure and have shown no frame.

use std::ffi::{c_int, c_void};
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

use crate::settings::say;

static HAS_SHOWN_FRAME: AtomicBool = AtomicBool::new(false);
/// The process that is watched, or 0. A child that it forks inherits the exit handler.
static WATCHED: AtomicU32 = AtomicU32::new(0);

pub fn explain_shaders() {
    explain(
        "a shader function failed, which is harmless if this program can do without. \
         If it needs shaders, it cannot run here:",
    );
}

fn explain(opening: &str) {
    static HAS_EXPLAINED: AtomicBool = AtomicBool::new(false);
    if !HAS_EXPLAINED.swap(true, Relaxed) {
        say(format_args!(
            "texelgl: {opening} texelgl draws only with fixed functions; \
             `texelgl watch` checks its textures on its own driver"
        ));
    }
}

/// For a program that has opened a window, or has been refused OpenGL ES.
pub fn watch_for_giving_up() {
    unsafe extern "C" {
        fn on_exit(handler: extern "C" fn(c_int, *mut c_void), argument: *mut c_void) -> c_int;
    }
    if WATCHED.swap(std::process::id(), Relaxed) == 0 {
        // SAFETY: the library is never unloaded, so the handler is still there at exit.
        unsafe { on_exit(explain_failure, std::ptr::null_mut()) };
    }
}

pub fn note_frame() {
    HAS_SHOWN_FRAME.store(true, Relaxed);
}

extern "C" fn explain_failure(status: c_int, _: *mut c_void) {
    if status != 0 && !HAS_SHOWN_FRAME.load(Relaxed) && WATCHED.load(Relaxed) == std::process::id()
    {
        explain(
            "this program failed before its first frame. If it needs shaders or OpenGL ES, \
             that is why:",
        );
    }
}
