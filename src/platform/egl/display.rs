//! Displays, and the objects that each owns.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::{CStr, c_void};
use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::context::EglContext;
use super::*;
use crate::platform::x11::Connection;
use crate::platform::x11::xlib::Xlib;
use crate::settings::say;

pub const VERSION_STRING: &CStr = c"1.5 texelgl";

pub const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base \
    EGL_EXT_device_enumeration EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device \
    EGL_EXT_platform_x11 EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 \
    EGL_MESA_platform_surfaceless";

const DISPLAY_EXTENSIONS: &CStr = c"EGL_KHR_create_context EGL_KHR_fence_sync \
    EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_no_config_context \
    EGL_KHR_surfaceless_context EGL_KHR_wait_sync EGL_MESA_configless_context";

/// The one device: the processor.
pub const DEVICE: Id = FIRST_ID + 0x10;

/// The default display, the surfaceless one and the device's, which differ only in their ids.
static DISPLAYS: [Mutex<Display>; 3] =
    [Display::new(FIRST_ID), Display::new(FIRST_ID + 1), Display::new(FIRST_ID + 2)];

/// Those of the X11 platform, each with the `Display` and the screen that it was asked for with.
static X11_DISPLAYS: Mutex<Vec<X11Display>> = Mutex::new(Vec::new());

struct X11Display {
    id: Id,
    key: (usize, Option<EGLint>),
    /// EGL never frees a display.
    display: &'static Mutex<Display>,
}

/// No request is sent to a program's X display under its lock: the thread that has locked that
/// display may be about to call EGL.
pub struct Display {
    id: Id,
    is_initialized: bool,
    /// The X server that it has windows on, and the screen.
    x11: Option<(Arc<Connection>, EGLint)>,
    pub(super) contexts: BTreeMap<Id, EglContext>,
    pub(super) surfaces: BTreeMap<Id, Arc<EglSurface>>,
    pub(super) fences: BTreeSet<Id>,
}

impl Display {
    pub const DEFAULT: Id = FIRST_ID;

    const fn new(id: Id) -> Mutex<Self> {
        Mutex::new(Self {
            id,
            is_initialized: false,
            x11: None,
            contexts: BTreeMap::new(),
            surfaces: BTreeMap::new(),
            fences: BTreeSet::new(),
        })
    }

    /// What `eglGetDisplay` gives. Any native display but an X server's stands for the default.
    ///
    /// # Safety
    /// `native` must be null or a display of some window system.
    pub unsafe fn for_native(native: *mut c_void) -> Result<Id> {
        // These two begin with the address of a symbol, which is how Mesa tells them as well.
        // SAFETY: the names end with NUL, and every kind of display begins with a pointer.
        let begins_with = |name: &CStr| unsafe {
            let symbol = libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr());
            !symbol.is_null() && symbol == native.cast::<*mut c_void>().read()
        };
        let is_x11 = !native.is_null()
            && Xlib::is_loaded()
            && ![c"wl_display_interface", c"gbm_create_device"].into_iter().any(begins_with);
        if is_x11 {
            // SAFETY: it is none of the others.
            unsafe { Self::for_x11(native, &mut std::iter::empty()) }
        } else {
            Ok(Self::DEFAULT)
        }
    }

    /// # Safety
    /// `native` must be null or an open X display.
    unsafe fn for_x11(native: *mut c_void, attributes: Attributes) -> Result<Id> {
        let mut screen = None;
        for (attribute, value) in attributes {
            match attribute {
                PLATFORM_X11_SCREEN_KHR => screen = Some(value),
                _ => return Err(unknown_attribute(attribute)),
            }
        }
        // SAFETY: by the caller's promise.
        let connection = unsafe { Connection::of(native) }.or_else(Connection::open_default);
        if let Some((connection, screen)) = connection.as_ref().zip(screen) {
            let exists = (screen as usize) < connection.visuals.len();
            ensure!(exists, BAD_ATTRIBUTE, "there is no screen {screen}");
        }
        let (key, mut all) = ((native.addr(), screen), X11_DISPLAYS.lock());
        let index = all.iter().position(|it| it.key == key).unwrap_or(all.len());
        if index == all.len() {
            let id = new_id();
            all.push(X11Display { id, key, display: Box::leak(Box::new(Self::new(id))) });
        }
        let X11Display { id, display, .. } = all[index];
        drop(all);
        // A new connection may have the address of one that was closed.
        let mut display = display.lock();
        if !display.x11.as_ref().is_some_and(|(old, _)| old.is_open()) {
            display.connect(connection, screen);
        }
        Ok(id)
    }

    fn connect(&mut self, connection: Option<Arc<Connection>>, screen: Option<EGLint>) {
        self.x11 = connection.map(|it| (it.clone(), screen.unwrap_or(it.default_screen)));
    }

    /// The default display looks for an X server only once the program shows that it wants one.
    pub fn want_windows(&mut self) {
        if self.id == Self::DEFAULT && self.x11.is_none() {
            self.connect(Connection::open_default(), None);
        }
    }

    pub fn connection(&self) -> Option<Arc<Connection>> {
        self.x11.as_ref().map(|(connection, _)| connection.clone())
    }

    /// That of all its configs, or 0 if it has no windows.
    pub fn visual(&self) -> EGLint {
        let visual =
            self.x11.as_ref().and_then(|(it, screen)| it.visuals[*screen as usize].first());
        visual.map_or(0, |visual| visual.id as EGLint)
    }

    /// # Safety
    /// `native` must be null or a display of the platform.
    pub unsafe fn for_platform(
        platform: EGLint,
        native: *mut c_void,
        attributes: Attributes,
    ) -> Result<Id> {
        let id = match (platform, native.addr()) {
            // SAFETY: by the caller's promise.
            (PLATFORM_X11_KHR, _) => return unsafe { Self::for_x11(native, attributes) },
            (PLATFORM_SURFACELESS_MESA, 0) => FIRST_ID + 1,
            (PLATFORM_DEVICE_EXT, DEVICE) => FIRST_ID + 2,
            (PLATFORM_SURFACELESS_MESA | PLATFORM_DEVICE_EXT, _) => {
                return Err(error!(
                    BAD_PARAMETER,
                    "{native:?} is not a native display of that platform"
                ));
            }
            _ => {
                return Err(error!(
                    BAD_PARAMETER,
                    "platform {platform:#x} is not X11, surfaceless or device"
                ));
            }
        };
        attributes.next().map_or(Ok(id), |(attribute, _)| Err(unknown_attribute(attribute)))
    }

    /// The display, whether or not it is initialised.
    pub fn any(id: Id) -> Result<MutexGuard<'static, Self>> {
        let display = DISPLAYS
            .get(id.wrapping_sub(FIRST_ID))
            .or_else(|| X11_DISPLAYS.lock().iter().find(|it| it.id == id).map(|it| it.display));
        Ok(display.ok_or_else(|| error!(BAD_DISPLAY, "{id:#x} is not a display"))?.lock())
    }

    pub fn get(id: Id) -> Result<MutexGuard<'static, Self>> {
        let display = Self::any(id)?;
        ensure!(display.is_initialized, NOT_INITIALIZED, "call eglInitialize first");
        Ok(display)
    }

    pub fn initialize(&mut self) -> Result {
        let is_headless = (FIRST_ID..FIRST_ID + DISPLAYS.len()).contains(&self.id);
        if !is_headless && self.x11.is_none() {
            say(format_args!(
                "texelgl: eglInitialize found no X display; set DISPLAY or run the program under xvfb-run"
            ));
            return Err(error!(NOT_INITIALIZED, "there is no X display"));
        }
        self.is_initialized = true;
        Ok(())
    }

    /// What is current in some thread lives on there until it is released.
    pub fn terminate(id: Id) -> Result {
        let mut display = Self::any(id)?;
        let empty = Self { x11: display.x11.take(), ..Self::new(id).into_inner() };
        let _objects = std::mem::replace(&mut *display, empty);
        drop(display);
        Ok(())
    }

    pub fn string(&self, name: EGLint) -> Result<&'static CStr> {
        match name {
            VENDOR => Ok(c"texelgl"),
            VERSION => Ok(VERSION_STRING),
            CLIENT_APIS => Ok(c"OpenGL"),
            EXTENSIONS => Ok(DISPLAY_EXTENSIONS),
            _ => Err(error!(BAD_PARAMETER, "{name:#x} is not a string of a display")),
        }
    }
}

pub fn check_device(device: Id) -> Result {
    ensure!(device == DEVICE, BAD_DEVICE_EXT, "{device:#x} is not a device");
    Ok(())
}

pub fn device_string(device: Id, name: EGLint) -> Result<&'static CStr> {
    check_device(device)?;
    ensure!(name == EXTENSIONS, BAD_PARAMETER, "{name:#x} is not a string of a device");
    Ok(c"EGL_MESA_device_software")
}
