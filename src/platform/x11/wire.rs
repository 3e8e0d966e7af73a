//! Sending requests on a program's connection, whatever its other threads do with that.
//!
//! Our requests may fail, as a window can go at any time, so they go through XCB, which keeps a
//! request's error for its sender. Xlib gives it to a thread that waits for events, and takes the
//! missing reply for a broken connection. It also deadlocks if one thread waits for a reply under
//! `XLockDisplay` while another handles an error.

use std::ops::Deref;
use std::ptr::{NonNull, null_mut};

use super::Connection;
use super::library::is_loaded;
use super::xcb::{self, Cookie, Head, Id, Link, Xcb};
use super::xlib::Display;
use crate::cancellation::Uncancellable;

/// A connection that is open.
#[derive(Clone, Copy)]
pub struct Wire {
    pub xcb: &'static Xcb,
    pub link: Link,
}

impl Wire {
    pub fn new_id(&self) -> Id {
        // SAFETY: the connection is open.
        unsafe { (self.xcb.xcb_generate_id)(self.link) }
    }

    /// For a request whose failure does no harm, or shows in that of a later one.
    pub fn ignore(&self, request: Cookie) {
        // SAFETY: the connection is open.
        unsafe { (self.xcb.xcb_discard_reply)(self.link, request.sequence) }
    }

    /// The server must have answered a later request, or this would send one.
    fn has_succeeded(&self, request: Cookie) -> bool {
        // SAFETY: the connection is open, and an error is the caller's to free.
        unsafe {
            let error = (self.xcb.xcb_request_check)(self.link, request);
            libc::free(error);
            error.is_null()
        }
    }
}

pub struct Reply<T>(NonNull<T>);

impl<T> Deref for Reply<T> {
    type Target = T;

    fn deref(&self) -> &T {
        // SAFETY: a reply has at least 32 bytes, and no `T` has more.
        unsafe { self.0.as_ref() }
    }
}

impl Reply<Head> {
    pub fn data(&self) -> &[u8] {
        // SAFETY: XCB has read as many words as the head says.
        unsafe {
            std::slice::from_raw_parts(
                self.0.as_ptr().byte_add(32).cast(),
                4 * self.length as usize,
            )
        }
    }
}

impl<T> Drop for Reply<T> {
    fn drop(&mut self) {
        // SAFETY: XCB has allocated it with `malloc`.
        unsafe { libc::free(self.0.as_ptr().cast()) }
    }
}

impl Connection {
    /// Sends requests, and waits for the reply to the one that `send` returns. None if that one
    /// fails, of which the program hears nothing, or if the connection is closed.
    pub(super) fn ask<T>(&self, send: impl FnOnce(&Wire) -> Cookie<T>) -> Option<Reply<T>> {
        let (display, xcb) = (self.display()?, self.xcb);
        let _uncancellable = Uncancellable::enter();
        // SAFETY: the display is open, and an error is the caller's to free.
        unsafe {
            let (link, mut error) = (xcb::link_of(display), null_mut());
            let request = self.in_turn(display, || send(&Wire { xcb, link }));
            let reply = (xcb.xcb_wait_for_reply)(link, request.sequence, &mut error);
            libc::free(error);
            // Many programs count on Xlib to end them when their window is killed.
            if (xcb.xcb_connection_has_error)(link) != 0 && !self.is_ours {
                (self.xlib.XSync)(display, 0);
            }
            NonNull::new(reply.cast()).map(Reply)
        }
    }

    /// Sends requests, and waits until the server has done them.
    pub(super) fn send<R>(&self, send: impl FnOnce(&Wire) -> R) -> Option<R> {
        let mut result = None;
        self.ask(|wire| {
            result = Some(send(wire));
            // SAFETY: the connection is open.
            unsafe { (wire.xcb.xcb_get_input_focus)(wire.link) }
        })?;
        result
    }

    /// Has `make` ask for a resource with a new id. None if the server refuses.
    pub(super) fn create(&self, make: impl FnOnce(&Wire, Id) -> Cookie) -> Option<Id> {
        let (wire, id, request) = self.send(|wire| {
            let id = wire.new_id();
            (*wire, id, make(wire, id))
        })?;
        wire.has_succeeded(request).then_some(id)
    }

    /// To send, XCB takes the socket from Xlib, which waits for whoever has locked the display;
    /// if that thread then sends too, both hang. Having the lock first rules that out, unless the
    /// program's own threads send through XCB without it: then we must not be the one to have it.
    ///
    /// # Safety
    /// `display` must be open.
    unsafe fn in_turn<R>(&self, display: Display, send: impl FnOnce() -> R) -> R {
        if is_loaded(c"libX11-xcb") {
            return send();
        }
        // SAFETY: by the caller's promise.
        unsafe {
            (self.xlib.XLockDisplay)(display);
            let result = send();
            (self.xlib.XUnlockDisplay)(display);
            result
        }
    }
}
