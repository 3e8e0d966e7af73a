//! The little of Xlib that is needed: what it knows of a display, its lock and its error handler.

#![allow(non_snake_case, reason = "the names are Xlib's")]

use std::ffi::{CStr, c_char, c_int, c_long, c_ulong, c_void};

use once_cell::sync::Lazy;

use super::library::{is_loaded, library};

pub type Display = *mut c_void;
pub type Xid = c_ulong;

pub const TRUE_COLOR: c_int = 4;
pub const MSB_FIRST: c_int = 1;
pub const VISUAL_ID_MASK: c_long = 0x1;
pub const VISUAL_SCREEN_MASK: c_long = 0x2;
pub const VISUAL_CLASS_MASK: c_long = 0x8;

#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct VisualInfo {
    pub visual: *mut c_void,
    pub id: c_ulong,
    pub screen: c_int,
    pub depth: c_int,
    pub class: c_int,
    pub masks: [c_ulong; 3],
    pub colormap_size: c_int,
    pub bits_per_rgb: c_int,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct PixmapFormat {
    pub depth: c_int,
    pub bits_per_pixel: c_int,
    pub scanline_pad: c_int,
}

#[repr(C)]
pub struct ErrorEvent {
    pub kind: c_int,
    pub display: Display,
    pub resource: Xid,
    pub serial: c_ulong,
    /// The error's, the request's and the minor one.
    pub codes: [u8; 3],
    /// An `XEvent` is 24 longs, all of which a handler may copy.
    pub padding: [c_long; 19],
}

pub type ErrorHandler = unsafe extern "C" fn(Display, *mut ErrorEvent) -> c_int;
type CloseHook = extern "C" fn(Display, *mut c_void) -> c_int;

library! { Xlib,
    XOpenDisplay: fn(*const c_char) -> Display,
    XDisplayString: fn(Display) -> *const c_char,
    XDefaultScreen: fn(Display) -> c_int,
    XScreenCount: fn(Display) -> c_int,
    XRootWindow: fn(Display, c_int) -> Xid,
    XDefaultVisual: fn(Display, c_int) -> *mut c_void,
    XGetVisualInfo: fn(Display, c_long, *const VisualInfo, *mut c_int) -> *mut VisualInfo,
    XListPixmapFormats: fn(Display, *mut c_int) -> *mut PixmapFormat,
    XImageByteOrder: fn(Display) -> c_int,
    XMaxRequestSize: fn(Display) -> c_long,
    XFree: fn(*mut c_void) -> c_int,
    XLockDisplay: fn(Display),
    XUnlockDisplay: fn(Display),
    XNextRequest: fn(Display) -> c_ulong,
    XNoOp: fn(Display) -> c_int,
    XSync: fn(Display, c_int) -> c_int,
    XAddExtension: fn(Display) -> *const c_int,
    XESetCloseDisplay: fn(Display, c_int, CloseHook) -> *mut c_void,
    _XDefaultError: fn(Display, *mut ErrorEvent) -> c_int,
}

pub const XLIB_FILE: &CStr = c"libX11.so.6";

pub static XLIB: Lazy<Option<Xlib>> = Lazy::new(|| Xlib::load(XLIB_FILE));

impl Xlib {
    /// Whether the program has loaded it, as it must have to own a display.
    pub fn is_loaded() -> bool {
        is_loaded(c"libX11.so")
    }

    /// What `XSetErrorHandler` was last given. Asking that would change it under other threads.
    pub fn error_handler(&self) -> ErrorHandler {
        let handle = std::ptr::with_exposed_provenance_mut(self.handle);
        // SAFETY: Xlibint.h declares the variable with this type.
        let handler = unsafe {
            let variable = libc::dlsym(handle, c"_XErrorFunction".as_ptr());
            variable.cast::<Option<ErrorHandler>>().as_ref().copied()
        };
        handler.flatten().unwrap_or(self._XDefaultError)
    }

    /// Copies a list that Xlib has returned, and frees it.
    ///
    /// # Safety
    /// `list` must be null, or `count` items for the caller to free.
    pub unsafe fn take_list<T: Copy>(&self, list: *mut T, count: c_int) -> Vec<T> {
        if list.is_null() {
            return Vec::new();
        }
        // SAFETY: by the caller's promise.
        unsafe {
            let items = std::slice::from_raw_parts(list, count as usize).to_vec();
            (self.XFree)(list.cast());
            items
        }
    }
}
