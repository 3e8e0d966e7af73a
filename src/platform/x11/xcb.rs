//! The little of XCB that is needed. Xlib is built on it, and shares its connection.

use std::ffi::{c_char, c_int, c_uint, c_void};
use std::marker::PhantomData;

use once_cell::sync::Lazy;

use super::library::library;
use super::xlib::{Display, XLIB_FILE};

/// An `xcb_connection_t`.
pub type Link = *mut c_void;
pub type Id = u32;

pub const Z_PIXMAP: u8 = 2;
pub const GC_FOREGROUND: u32 = 1 << 2;
pub const GC_FONT: u32 = 1 << 14;

/// Stands for a request whose reply is a `T`. XCB keeps its reply or error until that is asked for.
#[repr(C)]
#[must_use]
pub struct Cookie<T = NoReply> {
    pub sequence: c_uint,
    reply: PhantomData<T>,
}

pub enum NoReply {}

/// What every reply begins with.
#[repr(C)]
pub struct Head {
    kind: u8,
    pub detail: u8,
    sequence: u16,
    /// How many words follow the first 32 bytes.
    pub length: u32,
}

#[repr(C)]
pub struct Geometry {
    /// Its detail is the depth.
    pub head: Head,
    root: Id,
    position: [i16; 2],
    pub size: [u16; 2],
}

#[repr(C)]
pub struct Extension {
    head: Head,
    pub is_present: u8,
    pub request: u8,
    pub first_event: u8,
    pub first_error: u8,
}

#[repr(C)]
pub struct TextExtents {
    head: Head,
    of_font: [i16; 2],
    pub ascent: i16,
    pub descent: i16,
    pub width: i32,
    pub left: i32,
    pub right: i32,
}

library! { Xcb,
    xcb_connection_has_error: fn(Link) -> c_int,
    xcb_generate_id: fn(Link) -> Id,
    xcb_wait_for_reply: fn(Link, c_uint, *mut *mut c_void) -> *mut c_void,
    xcb_request_check: fn(Link, Cookie) -> *mut c_void,
    xcb_discard_reply: fn(Link, c_uint),
    xcb_get_input_focus: fn(Link) -> Cookie<Head>,
    xcb_query_extension: fn(Link, u16, *const c_char) -> Cookie<Extension>,
    xcb_get_geometry: fn(Link, Id) -> Cookie<Geometry>,
    xcb_get_window_attributes: fn(Link, Id) -> Cookie<Head>,
    xcb_get_image: fn(Link, u8, Id, i16, i16, u16, u16, u32) -> Cookie<Head>,
    xcb_query_text_extents: fn(Link, Id, u32, *const [u8; 2]) -> Cookie<TextExtents>,
    xcb_create_pixmap_checked: fn(Link, u8, Id, Id, u16, u16) -> Cookie,
    xcb_free_pixmap_checked: fn(Link, Id) -> Cookie,
    xcb_create_gc_checked: fn(Link, Id, Id, u32, *const u32) -> Cookie,
    xcb_change_gc_checked: fn(Link, Id, u32, *const u32) -> Cookie,
    xcb_free_gc_checked: fn(Link, Id) -> Cookie,
    xcb_put_image_checked: fn(Link, u8, Id, Id, u16, u16, i16, i16, u8, u8, u32, *const u8) -> Cookie,
    xcb_poly_fill_rectangle_checked: fn(Link, Id, Id, u32, *const [u16; 4]) -> Cookie,
    xcb_poly_text_16_checked: fn(Link, Id, Id, i16, i16, u32, *const u8) -> Cookie,
}

library! { Shm,
    xcb_shm_attach_checked: fn(Link, Id, u32, u8) -> Cookie,
    xcb_shm_detach_checked: fn(Link, Id) -> Cookie,
    xcb_shm_put_image_checked:
        fn(Link, Id, Id, u16, u16, u16, u16, u16, u16, i16, i16, u8, u8, u8, Id, u32) -> Cookie,
}

/// Found through Xlib, so that it is the copy that Xlib uses.
pub static XCB: Lazy<Option<Xcb>> = Lazy::new(|| Xcb::load(XLIB_FILE));
pub static SHM: Lazy<Option<Shm>> = Lazy::new(|| Shm::load(c"libxcb-shm.so.0"));

/// What `XGetXCBConnection` gives. That function has a library of its own, which may not be
/// installed, and whose presence in the process tells us that the program uses XCB itself.
///
/// # Safety
/// `display` must be open.
pub unsafe fn link_of(display: Display) -> Link {
    /// Of the field `xcb` in Xlibint.h, whose layout every extension library is compiled against.
    const OFFSET: usize = 2608;
    // SAFETY: the field points to a record that begins with the connection.
    unsafe { **display.byte_add(OFFSET).cast::<*const Link>() }
}
