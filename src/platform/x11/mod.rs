//! A program's connection to an X server, as GLX and EGL use it. Only core requests and shared
//! memory are sent, so the server need not have the GLX extension.

mod font;
mod outlet;
pub mod xlib;

use std::cell::Cell;
use std::ffi::{CStr, CString, OsString, c_int, c_ulong, c_void};
use std::ptr::null;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub use outlet::{Target, Unfit};
use parking_lot::{Mutex, ReentrantMutex};
pub use xlib::Xid;
use xlib::{Display, VisualInfo, WireError, XLIB, Xlib};

use crate::cancellation::Uncancellable;
use crate::gl;
use crate::pixel::{ClientFormat, Layout};

static CONNECTIONS: Mutex<Vec<Arc<Connection>>> = Mutex::new(Vec::new());

thread_local! {
    /// While `try_requests` runs: the serial of its first request, and whether one has failed.
    static TRAP: Cell<Option<(c_ulong, bool)>> = const { Cell::new(None) };
}

pub struct Connection {
    xlib: &'static Xlib,
    pub address: usize,
    /// Connections to one server have one name, and share its ids.
    pub server: CString,
    pub default_screen: c_int,
    /// For each screen, those that can be drawn to, its default one first.
    pub visuals: Vec<Vec<Visual>>,
    pub glx: ExtensionCodes,
    /// Keeps our threads apart where `XLockDisplay` does nothing, for want of `XInitThreads`.
    requests: ReentrantMutex<()>,
    is_open: AtomicBool,
    may_share_memory: AtomicBool,
}

#[derive(Clone, Copy)]
pub struct ExtensionCodes {
    pub request: c_int,
    pub first_event: c_int,
    pub first_error: c_int,
}

/// For a server without GLX. Servers count up from 128 and from 64, and stop far short of these.
const SPARE_CODES: ExtensionCodes =
    ExtensionCodes { request: 255, first_event: 110, first_error: 240 };

#[derive(Clone, Copy)]
pub struct Visual {
    pub id: c_ulong,
    pub depth: c_int,
    layout: Layout,
}

impl Visual {
    fn new(info: &VisualInfo) -> Option<Self> {
        let (format, kind) = match (info.depth, info.masks[0]) {
            (24 | 32, 0xff0000) => (gl::BGRA, gl::UNSIGNED_BYTE),
            (24 | 32, 0xff) => (gl::RGBA, gl::UNSIGNED_BYTE),
            (30, 0x3ff00000) => (gl::BGRA, gl::UNSIGNED_INT_2_10_10_10_REV),
            (30, 0x3ff) => (gl::RGBA, gl::UNSIGNED_INT_2_10_10_10_REV),
            (16, 0xf800) => (gl::RGB, gl::UNSIGNED_SHORT_5_6_5),
            (15, 0x7c00) => (gl::BGRA, gl::UNSIGNED_SHORT_1_5_5_5_REV),
            _ => return None,
        };
        let layout = ClientFormat::new(format, kind, true).ok()?.layout;
        Some(Self { id: info.id, depth: info.depth, layout })
    }
}

impl Connection {
    /// None for a null display.
    ///
    /// # Safety
    /// `display` must be null or open.
    pub unsafe fn of(display: Display) -> Option<Arc<Self>> {
        let known = Self::known(display.addr());
        if known.is_some() || display.is_null() {
            return known;
        }
        // No lock of ours is held across a request: another thread may have locked the display.
        // SAFETY: by the caller's promise.
        let connection = Arc::new(unsafe { Self::new(XLIB.as_ref()?, display) }?);
        CONNECTIONS.lock().push(connection.clone());
        Some(connection)
    }

    /// The open connection whose `Display` is at this address, if it has been seen.
    pub fn known(address: usize) -> Option<Arc<Self>> {
        CONNECTIONS.lock().iter().find(|it| it.address == address).cloned()
    }

    /// Our own connection to the server that `DISPLAY` names. It is never closed.
    pub fn open_default() -> Option<Arc<Self>> {
        static OPENED: Mutex<Vec<(OsString, Arc<Connection>)>> = Mutex::new(Vec::new());
        let (name, mut opened) = (std::env::var_os("DISPLAY")?, OPENED.lock());
        if let Some((_, connection)) = opened.iter().find(|it| it.0 == name) {
            return Some(connection.clone());
        }
        // SAFETY: null asks for the default, and the result is null or open.
        let connection = unsafe { Self::of((XLIB.as_ref()?.XOpenDisplay)(null())) }?;
        opened.push((name, connection.clone()));
        Some(connection)
    }

    /// # Safety
    /// `display` must be open.
    unsafe fn new(xlib: &'static Xlib, display: Display) -> Option<Self> {
        // SAFETY: the display is open, and each answer has a place.
        unsafe {
            let number = *(xlib.XAddExtension)(display).as_ref()?;
            (xlib.XESetError)(display, number, on_error);
            (xlib.XESetCloseDisplay)(display, number, on_close);
            let mut glx = SPARE_CODES;
            let ExtensionCodes { request, first_event, first_error } = &mut glx;
            let has_glx =
                (xlib.XQueryExtension)(display, c"GLX".as_ptr(), request, first_event, first_error);
            let screens = 0..(xlib.XScreenCount)(display);
            Some(Self {
                xlib,
                address: display.expose_provenance(),
                server: CStr::from_ptr((xlib.XDisplayString)(display)).into(),
                default_screen: (xlib.XDefaultScreen)(display),
                visuals: screens.map(|screen| visuals_of(xlib, display, screen)).collect(),
                glx: if has_glx != 0 { glx } else { SPARE_CODES },
                requests: ReentrantMutex::new(()),
                is_open: true.into(),
                may_share_memory: true.into(),
            })
        }
    }

    pub fn is_open(&self) -> bool {
        self.is_open.load(Relaxed)
    }

    /// Sends requests and waits for them. None if the connection is closed or one of them fails,
    /// of which the program's error handler hears nothing.
    fn try_requests<R>(&self, send: impl FnOnce(&Xlib, Display) -> R) -> Option<R> {
        let (xlib, display) = (self.xlib, self.display()?);
        let _uncancellable = Uncancellable::enter();
        // SAFETY: the display is open. The lock keeps other threads from reading our errors.
        unsafe { (xlib.XLockDisplay)(display) };
        let requests = self.requests.lock();
        // SAFETY: the display is open.
        let first = unsafe { (xlib.XNextRequest)(display) };
        let outer = TRAP.replace(Some((first, false)));
        let result = send(xlib, display);
        // SAFETY: as above.
        unsafe {
            if (xlib.XLastKnownRequestProcessed)(display) + 1 < (xlib.XNextRequest)(display) {
                (xlib.XSync)(display, 0);
            }
            drop(requests);
            (xlib.XUnlockDisplay)(display);
        }
        TRAP.replace(outer).is_some_and(|(_, has_failed)| !has_failed).then_some(result)
    }

    fn display(&self) -> Option<Display> {
        self.is_open().then(|| std::ptr::with_exposed_provenance_mut(self.address))
    }

    /// The size and the depth of a window or a pixmap.
    pub fn geometry(&self, drawable: Xid) -> Option<([c_int; 2], c_int)> {
        let (mut root, mut numbers) = (0, [0; 6]);
        let [x, y, width, height, border, depth] = &mut numbers;
        // SAFETY: each answer has a place.
        let status = self.try_requests(|xlib, display| unsafe {
            (xlib.XGetGeometry)(display, drawable, &mut root, x, y, width, height, border, depth)
        });
        status.filter(|status| *status != 0).map(|_| ([*width, *height], *depth))
    }

    fn is_window(&self, id: Xid) -> bool {
        // SAFETY: each answer has a place.
        let answer = self.try_requests(|xlib, display| unsafe {
            (xlib.XTranslateCoordinates)(display, id, id, 0, 0, &mut 0, &mut 0, &mut 0)
        });
        answer.is_some()
    }

    /// An id that no other resource has, until `free_id`.
    pub fn new_id(&self) -> Option<Xid> {
        // SAFETY: the display is open.
        self.try_requests(|xlib, display| unsafe {
            (xlib.XCreatePixmap)(display, (xlib.XRootWindow)(display, 0), 1, 1, 1)
        })
    }

    pub fn free_id(&self, id: Xid) {
        // SAFETY: the display is open.
        self.try_requests(|xlib, display| unsafe { (xlib.XFreePixmap)(display, id) });
    }

    /// A description that the program frees with `XFree`, or null.
    pub fn describe_visual(&self, id: c_ulong) -> *mut VisualInfo {
        let wanted = VisualInfo { id, ..VisualInfo::default() };
        // SAFETY: the display is open, and the count has a place.
        self.display().map_or(std::ptr::null_mut(), |display| unsafe {
            (self.xlib.XGetVisualInfo)(display, xlib::VISUAL_ID_MASK, &wanted, &mut 0)
        })
    }

    /// Calls the program's error handler, as if the server had refused a GLX request. The handler
    /// may call GL or exit, so the caller holds nothing.
    pub fn raise(&self, code: u8, minor_request: u8, resource: Xid) {
        // SAFETY: the display is open. The empty request gives the error a serial of its own.
        let serial = self.try_requests(|xlib, display| unsafe {
            let serial = (xlib.XNextRequest)(display);
            (xlib.XNoOp)(display);
            serial
        });
        if let Some((display, serial)) = self.display().zip(serial) {
            let codes = [code, self.glx.request as u8, minor_request];
            let mut event =
                xlib::ErrorEvent { kind: 0, display, resource, serial, codes, padding: [0; _] };
            // SAFETY: the program gave the handler for this purpose.
            unsafe { self.xlib.error_handler()(display, &mut event) };
        }
    }
}

/// # Safety
/// `display` must be open, and have this screen.
unsafe fn visuals_of(xlib: &Xlib, display: Display, screen: c_int) -> Vec<Visual> {
    let wanted = VisualInfo { screen, class: xlib::TRUE_COLOR, ..VisualInfo::default() };
    let (mask, mut count) = (xlib::VISUAL_SCREEN_MASK | xlib::VISUAL_CLASS_MASK, 0);
    // SAFETY: Xlib returns `count` descriptions, or null, for the caller to free.
    unsafe {
        let (all, default) = (
            (xlib.XGetVisualInfo)(display, mask, &wanted, &mut count),
            (xlib.XDefaultVisual)(display, screen),
        );
        if all.is_null() {
            return Vec::new();
        }
        let infos = std::slice::from_raw_parts(all, count as usize);
        let first = infos.iter().filter(|info| info.visual == default);
        let others = infos.iter().filter(|info| info.visual != default);
        let visuals = first.chain(others).filter_map(Visual::new).collect();
        (xlib.XFree)(all.cast());
        visuals
    }
}

/// Xlib asks this about each error that arrives while it waits for a reply. Unlike an error
/// handler, it belongs to one display and leaves the program's own in place.
unsafe extern "C" fn on_error(
    _: Display,
    error: *const WireError,
    _: *mut c_void,
    status: *mut c_int,
) -> c_int {
    // SAFETY: Xlib passes an error, and a place for what the failed function returns.
    let (error, status) = unsafe { (&*error, &mut *status) };
    match TRAP.get() {
        Some((first, _)) if error.sequence.wrapping_sub(first as u16) as i16 >= 0 => {
            TRAP.set(Some((first, true)));
            *status = 0;
            1
        }
        _ => 0,
    }
}

extern "C" fn on_close(display: Display, _: *mut c_void) -> c_int {
    let mut connections = CONNECTIONS.lock();
    let closed = connections.extract_if(.., |it| it.address == display.addr());
    closed.for_each(|connection| connection.is_open.store(false, Relaxed));
    0
}
