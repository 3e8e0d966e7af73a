//! Displays and devices.

use std::ffi::c_char;

use super::*;
use crate::platform::egl::unknown_attribute;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglGetDisplay(native: EGLNativeDisplayType) -> EGLDisplay {
    enter_egl("eglGetDisplay", |_| Display::for_native(native).map(handle))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLAttrib,
) -> EGLDisplay {
    enter_egl("eglGetPlatformDisplay", |_| {
        Display::for_platform(platform as EGLint, native, &mut attributes(list)).map(handle)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLint,
) -> EGLDisplay {
    enter_egl("eglGetPlatformDisplayEXT", |_| {
        Display::for_platform(platform as EGLint, native, &mut attributes(list)).map(handle)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglInitialize(
    display: EGLDisplay,
    major: *mut EGLint,
    minor: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglInitialize", |_| {
        Display::any(display.addr())?.initialize()?;
        put(major, 0, 1);
        put(minor, 0, 5);
        Ok(TRUE)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglTerminate(display: EGLDisplay) -> EGLBoolean {
    enter_egl("eglTerminate", |_| Display::terminate(display.addr()).and(Ok(TRUE)))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglQueryString(display: EGLDisplay, name: EGLint) -> *const c_char {
    enter_egl("eglQueryString", |_| {
        Ok(match (display.addr(), name) {
            (0, egl::EXTENSIONS) => egl::CLIENT_EXTENSIONS,
            (0, egl::VERSION) => egl::VERSION_STRING,
            (display, _) => Display::get(display)?.string(name)?,
        }
        .as_ptr())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglQueryDevicesEXT(
    room: EGLint,
    devices: *mut EGLDeviceEXT,
    count: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglQueryDevicesEXT", |_| {
        ensure!(devices.is_null() || room > 0, BAD_PARAMETER, "max_devices is {room}");
        answer_list(&[egl::DEVICE], devices, room, count)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglQueryDeviceStringEXT(
    device: EGLDeviceEXT,
    name: EGLint,
) -> *const c_char {
    enter_egl("eglQueryDeviceStringEXT", |_| Ok(egl::device_string(device.addr(), name)?.as_ptr()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglQueryDeviceAttribEXT(
    device: EGLDeviceEXT,
    attribute: EGLint,
    _value: *mut EGLAttrib,
) -> EGLBoolean {
    enter_egl("eglQueryDeviceAttribEXT", |_| {
        egl::check_device(device.addr())?;
        Err(unknown_attribute(attribute))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglQueryDisplayAttribEXT(
    display: EGLDisplay,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    enter_egl("eglQueryDisplayAttribEXT", |_| {
        let _display = Display::get(display.addr())?;
        if attribute != egl::DEVICE_EXT {
            return Err(unknown_attribute(attribute));
        }
        answer(value, egl::DEVICE as EGLAttrib)
    })
}
