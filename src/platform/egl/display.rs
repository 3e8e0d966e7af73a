//! Displays, and the objects that each owns.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::CStr;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use parking_lot::{Mutex, MutexGuard};

use super::context::EglContext;
use super::surface::Pbuffer;
use super::*;

pub const VERSION_STRING: &CStr = c"1.5 texelgl";

pub const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base \
    EGL_EXT_device_enumeration EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device \
    EGL_KHR_client_get_all_proc_addresses EGL_MESA_platform_surfaceless";

const DISPLAY_EXTENSIONS: &CStr = c"EGL_KHR_create_context EGL_KHR_fence_sync \
    EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_no_config_context \
    EGL_KHR_surfaceless_context EGL_KHR_wait_sync EGL_MESA_configless_context";

/// The one device: the processor.
pub const DEVICE: Id = FIRST_ID + 0x10;

/// The default display, the surfaceless one and the device's, which differ only in their ids.
static DISPLAYS: [Mutex<Display>; 3] =
    [Display::new(FIRST_ID), Display::new(FIRST_ID + 1), Display::new(FIRST_ID + 2)];

pub struct Display {
    pub id: Id,
    is_initialized: bool,
    pub(super) contexts: BTreeMap<Id, Arc<EglContext>>,
    pub(super) surfaces: BTreeMap<Id, Arc<Pbuffer>>,
    pub(super) fences: BTreeSet<Id>,
}

pub(super) fn new_id() -> Id {
    static NEXT: AtomicUsize = AtomicUsize::new(FIRST_ID + 0x1000);
    NEXT.fetch_add(1, Relaxed)
}

impl Display {
    pub const DEFAULT: Id = FIRST_ID;

    const fn new(id: Id) -> Mutex<Self> {
        Mutex::new(Self {
            id,
            is_initialized: false,
            contexts: BTreeMap::new(),
            surfaces: BTreeMap::new(),
            fences: BTreeSet::new(),
        })
    }

    pub fn for_platform(platform: EGLint, native: usize, attributes: Attributes) -> Result<Id> {
        let id = match (platform, native) {
            (PLATFORM_SURFACELESS_MESA, 0) => FIRST_ID + 1,
            (PLATFORM_DEVICE_EXT, DEVICE) => FIRST_ID + 2,
            (PLATFORM_SURFACELESS_MESA | PLATFORM_DEVICE_EXT, _) => {
                return Err(error!(
                    BAD_PARAMETER,
                    "{native:#x} is not a native display of that platform"
                ));
            }
            _ => {
                return Err(error!(
                    BAD_PARAMETER,
                    "platform {platform:#x} is neither surfaceless nor device"
                ));
            }
        };
        attributes.first().map_or(Ok(id), |(attribute, _)| Err(unknown_attribute(*attribute)))
    }

    /// The display, whether or not it is initialised.
    pub fn any(id: Id) -> Result<MutexGuard<'static, Self>> {
        let display = DISPLAYS.get(id.wrapping_sub(FIRST_ID));
        Ok(display.ok_or_else(|| error!(BAD_DISPLAY, "{id:#x} is not a display"))?.lock())
    }

    pub fn get(id: Id) -> Result<MutexGuard<'static, Self>> {
        let display = Self::any(id)?;
        ensure!(display.is_initialized, NOT_INITIALIZED, "call eglInitialize first");
        Ok(display)
    }

    pub fn initialize(&mut self) {
        self.is_initialized = true;
    }

    /// What is current in some thread lives on there until it is released.
    pub fn terminate(&mut self) {
        *self = Self::new(self.id).into_inner();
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
