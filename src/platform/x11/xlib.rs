//! The little of Xlib that is needed. It is loaded on first need, so that programs without
//! windows run where X is not installed.

#![allow(non_snake_case, reason = "the names are Xlib's")]

use std::ffi::{CStr, c_char, c_int, c_long, c_uint, c_ulong, c_void};

use once_cell::sync::Lazy;

pub type Display = *mut c_void;
pub type Gc = *mut c_void;
pub type Xid = c_ulong;

pub const TRUE_COLOR: c_int = 4;
pub const Z_PIXMAP: c_int = 2;
pub const LSB_FIRST: c_int = 0;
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
#[derive(Default)]
pub struct XImage {
    pub size: [c_int; 2],
    pub x_offset: c_int,
    pub format: c_int,
    pub data: *mut u8,
    pub byte_order: c_int,
    pub bitmap_unit: c_int,
    pub bitmap_bit_order: c_int,
    pub bitmap_pad: c_int,
    pub depth: c_int,
    pub bytes_per_line: c_int,
    pub bits_per_pixel: c_int,
    pub masks: [c_ulong; 3],
    pub segment: *mut Segment,
    pub functions: [usize; 6],
}

#[repr(C)]
#[derive(Default)]
pub struct Segment {
    pub name: Xid,
    pub id: c_int,
    pub address: *mut u8,
    pub is_read_only: c_int,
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

/// The start of an error as the protocol has it.
#[repr(C)]
pub struct WireError {
    pub kind_and_code: [u8; 2],
    pub sequence: u16,
}

#[repr(C)]
#[derive(Default)]
pub struct CharMetrics {
    pub left: i16,
    pub right: i16,
    pub width: i16,
    pub ascent: i16,
    pub descent: i16,
    pub attributes: u16,
}

pub type ErrorHandler = unsafe extern "C" fn(Display, *mut ErrorEvent) -> c_int;
type ErrorHook = unsafe extern "C" fn(Display, *const WireError, *mut c_void, *mut c_int) -> c_int;
type CloseHook = extern "C" fn(Display, *mut c_void) -> c_int;
type Out = *mut c_int;

macro_rules! library {
    ($Name:ident, $($function:ident: fn($($parameter:ty),*) $(-> $result:ty)?,)*) => {
        pub struct $Name {
            #[allow(dead_code, reason = "only one library has a variable to find")]
            handle: usize,
            $(pub $function: unsafe extern "C" fn($($parameter),*) $(-> $result)?,)*
        }

        impl $Name {
            fn load(file: &CStr) -> Option<Self> {
                // SAFETY: the names end with NUL, and each function has the type that its header
                // gives it. The library is never closed.
                unsafe {
                    let handle = libc::dlopen(file.as_ptr(), libc::RTLD_LAZY);
                    let find = |name: &str| {
                        Some(libc::dlsym(handle, name.as_ptr().cast())).filter(|it| !it.is_null())
                    };
                    if handle.is_null() {
                        return None;
                    }
                    Some(Self {
                        handle: handle.expose_provenance(),
                        $($function: std::mem::transmute::<
                            *mut c_void,
                            unsafe extern "C" fn($($parameter),*) $(-> $result)?,
                        >(find(concat!(stringify!($function), "\0"))?),)*
                    })
                }
            }
        }
    };
}

library! { Xlib,
    XOpenDisplay: fn(*const c_char) -> Display,
    XDisplayString: fn(Display) -> *const c_char,
    XDefaultScreen: fn(Display) -> c_int,
    XScreenCount: fn(Display) -> c_int,
    XRootWindow: fn(Display, c_int) -> Xid,
    XDefaultVisual: fn(Display, c_int) -> *mut c_void,
    XGetVisualInfo: fn(Display, c_long, *const VisualInfo, Out) -> *mut VisualInfo,
    XFree: fn(*mut c_void) -> c_int,
    XLockDisplay: fn(Display),
    XUnlockDisplay: fn(Display),
    XNextRequest: fn(Display) -> c_ulong,
    XNoOp: fn(Display) -> c_int,
    XLastKnownRequestProcessed: fn(Display) -> c_ulong,
    XSync: fn(Display, c_int) -> c_int,
    XQueryExtension: fn(Display, *const c_char, Out, Out, Out) -> c_int,
    XAddExtension: fn(Display) -> *const c_int,
    XESetError: fn(Display, c_int, ErrorHook) -> *mut c_void,
    XESetCloseDisplay: fn(Display, c_int, CloseHook) -> *mut c_void,
    _XDefaultError: fn(Display, *mut ErrorEvent) -> c_int,
    XGetGeometry: fn(Display, Xid, *mut Xid, Out, Out, Out, Out, Out, Out) -> c_int,
    XTranslateCoordinates: fn(Display, Xid, Xid, c_int, c_int, Out, Out, *mut Xid) -> c_int,
    XCreatePixmap: fn(Display, Xid, c_int, c_int, c_int) -> Xid,
    XFreePixmap: fn(Display, Xid) -> c_int,
    XCreateGC: fn(Display, Xid, c_ulong, *mut c_void) -> Gc,
    XFreeGC: fn(Display, Gc) -> c_int,
    XInitImage: fn(*mut XImage) -> c_int,
    XPutImage: fn(Display, Xid, Gc, *mut XImage, c_int, c_int, c_int, c_int, c_int, c_int) -> c_int,
    XGetImage: fn(Display, Xid, c_int, c_int, c_int, c_int, c_ulong, c_int) -> *mut XImage,
    XGetPixel: fn(*mut XImage, c_int, c_int) -> c_ulong,
    XDestroyImage: fn(*mut XImage) -> c_int,
    XQueryFont: fn(Display, Xid) -> *mut c_void,
    XFreeFontInfo: fn(*mut c_void, *mut c_void, c_int) -> c_int,
    XTextExtents16: fn(*mut c_void, *const [u8; 2], c_int, Out, Out, Out, *mut CharMetrics) -> c_int,
    XSetFont: fn(Display, Gc, Xid) -> c_int,
    XSetForeground: fn(Display, Gc, c_ulong) -> c_int,
    XFillRectangle: fn(Display, Xid, Gc, c_int, c_int, c_int, c_int) -> c_int,
    XDrawString16: fn(Display, Xid, Gc, c_int, c_int, *const [u8; 2], c_int) -> c_int,
}

library! { Xext,
    XShmQueryExtension: fn(Display) -> c_int,
    XShmAttach: fn(Display, *mut Segment) -> c_int,
    XShmDetach: fn(Display, *mut Segment) -> c_int,
    XShmPutImage:
        fn(Display, Xid, Gc, *mut XImage, c_int, c_int, c_int, c_int, c_int, c_int, c_uint) -> c_int,
}

const XLIB_FILE: &CStr = c"libX11.so.6";

pub static XLIB: Lazy<Option<Xlib>> = Lazy::new(|| Xlib::load(XLIB_FILE));
pub static XEXT: Lazy<Option<Xext>> = Lazy::new(|| Xext::load(c"libXext.so.6"));

impl Xlib {
    /// Whether the program has loaded it, as it must have to own a display.
    pub fn is_loaded() -> bool {
        // SAFETY: the name ends with NUL, and nothing is loaded.
        !unsafe { libc::dlopen(XLIB_FILE.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD) }.is_null()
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
}
