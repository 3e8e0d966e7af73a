//! A program's connection to an X server, as GLX and EGL use it. Only core requests and shared
//! memory are sent, so the server need not have the GLX extension.

mod font;
mod frame;
mod library;
mod outlet;
mod visual;
mod wire;
mod xcb;
pub mod xlib;

use std::ffi::{CStr, CString, OsString, c_int, c_ulong, c_void};
use std::ptr::null;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub use outlet::{Target, Unfit};
use parking_lot::Mutex;
pub use visual::Visual;
use xcb::{Id, XCB, Xcb};
pub use xlib::Xid;
use xlib::{Display, VisualInfo, XLIB, Xlib};

use crate::cancellation::Uncancellable;

static CONNECTIONS: Mutex<Vec<Arc<Connection>>> = Mutex::new(Vec::new());

pub struct Connection {
    xlib: &'static Xlib,
    xcb: &'static Xcb,
    pub address: usize,
    /// Connections to one server have one name, and share its ids.
    pub server: CString,
    pub default_screen: c_int,
    /// For each screen, those that can be drawn to, its default one first.
    pub visuals: Vec<Vec<Visual>>,
    pub glx: ExtensionCodes,
    roots: Vec<Id>,
    /// In bytes.
    longest_request: usize,
    /// Whether we opened it, and not the program.
    is_ours: bool,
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

impl Connection {
    /// None for a null display.
    ///
    /// # Safety
    /// `display` must be null or open.
    pub unsafe fn of(display: Display) -> Option<Arc<Self>> {
        // SAFETY: by the caller's promise.
        Self::known(display.addr()).or_else(|| unsafe { Self::add(display, false) })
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
        let connection = unsafe { Self::add((XLIB.as_ref()?.XOpenDisplay)(null()), true) }?;
        opened.push((name, connection.clone()));
        Some(connection)
    }

    /// # Safety
    /// `display` must be null or open.
    unsafe fn add(display: Display, is_ours: bool) -> Option<Arc<Self>> {
        if display.is_null() {
            return None;
        }
        let (xlib, xcb) = (XLIB.as_ref()?, XCB.as_ref()?);
        // SAFETY: the display is open.
        let mut this = unsafe {
            (xlib.XESetCloseDisplay)(display, *(xlib.XAddExtension)(display).as_ref()?, on_close);
            let screens = 0..(xlib.XScreenCount)(display);
            Self {
                xlib,
                xcb,
                address: display.expose_provenance(),
                server: CStr::from_ptr((xlib.XDisplayString)(display)).into(),
                default_screen: (xlib.XDefaultScreen)(display),
                visuals: screens.clone().map(|it| Visual::all(xlib, display, it)).collect(),
                glx: SPARE_CODES,
                roots: screens.map(|it| (xlib.XRootWindow)(display, it) as Id).collect(),
                longest_request: 4 * (xlib.XMaxRequestSize)(display) as usize,
                is_ours,
                is_open: true.into(),
                may_share_memory: false.into(),
            }
        };
        // No lock of ours is held across a request: another thread may have locked the display.
        this.glx = this.extension(c"GLX").unwrap_or(SPARE_CODES);
        this.may_share_memory = (this.is_local() && this.extension(c"MIT-SHM").is_some()).into();
        let this = Arc::new(this);
        CONNECTIONS.lock().push(this.clone());
        Some(this)
    }

    /// A server on another machine could have shared memory of its own with our number.
    fn is_local(&self) -> bool {
        [":", "unix:", "/"].iter().any(|it| self.server.to_bytes().starts_with(it.as_bytes()))
    }

    fn extension(&self, name: &CStr) -> Option<ExtensionCodes> {
        // SAFETY: the length is the name's.
        let it = self.ask(|wire| unsafe {
            (wire.xcb.xcb_query_extension)(wire.link, name.count_bytes() as u16, name.as_ptr())
        })?;
        let [request, first_event, first_error] =
            [it.request, it.first_event, it.first_error].map(c_int::from);
        (it.is_present != 0).then_some(ExtensionCodes { request, first_event, first_error })
    }

    pub fn is_open(&self) -> bool {
        self.is_open.load(Relaxed)
    }

    fn display(&self) -> Option<Display> {
        self.is_open().then(|| std::ptr::with_exposed_provenance_mut(self.address))
    }

    /// The size and the depth of a window or a pixmap.
    pub fn geometry(&self, drawable: Xid) -> Option<([c_int; 2], c_int)> {
        // SAFETY: the connection is open.
        let it =
            self.ask(|wire| unsafe { (wire.xcb.xcb_get_geometry)(wire.link, drawable as Id) })?;
        Some((it.size.map(c_int::from), it.head.detail.into()))
    }

    fn is_window(&self, id: Xid) -> bool {
        // SAFETY: the connection is open.
        self.ask(|wire| unsafe { (wire.xcb.xcb_get_window_attributes)(wire.link, id as Id) })
            .is_some()
    }

    /// An id that no other resource has, until `free_id`.
    pub fn new_id(&self) -> Option<Xid> {
        // SAFETY: the connection is open.
        let pixmap = self.create(|wire, id| unsafe {
            (wire.xcb.xcb_create_pixmap_checked)(wire.link, 1, id, self.roots[0], 1, 1)
        });
        pixmap.map(Xid::from)
    }

    pub fn free_id(&self, id: Xid) {
        // SAFETY: the connection is open.
        self.send(|wire| unsafe {
            wire.ignore((wire.xcb.xcb_free_pixmap_checked)(wire.link, id as Id))
        });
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
        let Some(display) = self.display() else { return };
        // SAFETY: the display is open. The empty request gives the error a serial of its own.
        let serial = unsafe {
            let _uncancellable = Uncancellable::enter();
            let serial = (self.xlib.XNextRequest)(display);
            (self.xlib.XNoOp)(display);
            serial
        };
        let codes = [code, self.glx.request as u8, minor_request];
        let mut event =
            xlib::ErrorEvent { kind: 0, display, resource, serial, codes, padding: [0; _] };
        // SAFETY: the program gave the handler for this purpose.
        unsafe { self.xlib.error_handler()(display, &mut event) };
    }
}

extern "C" fn on_close(display: Display, _: *mut c_void) -> c_int {
    let mut connections = CONNECTIONS.lock();
    let closed = connections.extract_if(.., |it| it.address == display.addr());
    closed.for_each(|connection| connection.is_open.store(false, Relaxed));
    0
}
