//! EGL: displays, devices, configs and contexts.

use std::ffi::c_char;

use super::egl_support::*;
use crate::platform::advice;
use crate::platform::binding::Api;
use crate::platform::egl::{self, Config, Display, ensure, error, unknown_attribute};

#[unsafe(no_mangle)]
pub extern "C" fn eglGetError() -> EGLint {
    super::enter::guard(|thread| thread.egl.error.take()).flatten().unwrap_or(egl::SUCCESS)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetDisplay(native: EGLNativeDisplayType) -> EGLDisplay {
    enter_egl("eglGetDisplay", |_| Display::for_native(native).map(handle))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLAttrib,
) -> EGLDisplay {
    enter_egl("eglGetPlatformDisplay", |_| {
        Display::for_platform(platform as EGLint, native, &attributes(list)).map(handle)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLint,
) -> EGLDisplay {
    enter_egl("eglGetPlatformDisplayEXT", |_| {
        Display::for_platform(platform as EGLint, native, &attributes(list)).map(handle)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglInitialize(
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
pub extern "C" fn eglTerminate(display: EGLDisplay) -> EGLBoolean {
    enter_egl("eglTerminate", |_| {
        Display::any(display.addr())?.terminate();
        Ok(TRUE)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryString(display: EGLDisplay, name: EGLint) -> *const c_char {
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
pub unsafe extern "C" fn eglQueryDevicesEXT(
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
pub extern "C" fn eglQueryDeviceStringEXT(device: EGLDeviceEXT, name: EGLint) -> *const c_char {
    enter_egl("eglQueryDeviceStringEXT", |_| Ok(egl::device_string(device.addr(), name)?.as_ptr()))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDeviceAttribEXT(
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
pub unsafe extern "C" fn eglQueryDisplayAttribEXT(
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

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigs(
    display: EGLDisplay,
    configs: *mut EGLConfig,
    room: EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglGetConfigs", |_| {
        let display = Display::get(display.addr())?;
        answer_list(&Vec::from_iter(Config::all(&display).map(Config::id)), configs, room, count)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglChooseConfig(
    display: EGLDisplay,
    list: *const EGLint,
    configs: *mut EGLConfig,
    room: EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglChooseConfig", |_| {
        let (mut display, attributes) = (Display::get(display.addr())?, attributes(list));
        let kinds =
            attributes.iter().rfind(|it| it.0 == egl::SURFACE_TYPE).map(|it| it.1 as EGLint);
        if kinds.is_none_or(|kinds| {
            kinds != egl::DONT_CARE && kinds & (egl::WINDOW_BIT | egl::PIXMAP_BIT) != 0
        }) {
            display.want_windows();
        }
        let chosen = Config::choose(&display, &attributes)?.into_iter().map(Config::id);
        answer_list(&Vec::from_iter(chosen), configs, room, count)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigAttrib(
    display: EGLDisplay,
    config: EGLConfig,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglGetConfigAttrib", |_| {
        let display = Display::get(display.addr())?;
        answer(value, Config::get(&display, config.addr())?.attribute(attribute)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    enter_egl("eglBindAPI", |thread| {
        if api as EGLint == egl::OPENGL_ES_API {
            advice::watch_for_giving_up();
        }
        ensure!(
            api as EGLint == egl::OPENGL_API,
            BAD_PARAMETER,
            "{api:#x} is not EGL_OPENGL_API, the only API here"
        );
        thread.egl.has_api = true;
        Ok(TRUE)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryAPI() -> EGLenum {
    enter_egl("eglQueryAPI", |thread| {
        Ok(if thread.egl.has_api { egl::OPENGL_API } else { egl::NONE } as EGLenum)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateContext(
    display: EGLDisplay,
    config: EGLConfig,
    share: EGLContext,
    list: *const EGLint,
) -> EGLContext {
    enter_egl("eglCreateContext", |thread| {
        Display::get(display.addr())?
            .create_context(&thread.egl, config.addr(), share.addr(), &attributes(list))
            .map(handle)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyContext(display: EGLDisplay, context: EGLContext) -> EGLBoolean {
    enter_egl("eglDestroyContext", |_| {
        Display::get(display.addr())?.destroy_context(context.addr()).and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryContext(
    display: EGLDisplay,
    context: EGLContext,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglQueryContext", |thread| {
        answer(
            value,
            Display::get(display.addr())?.context_attribute(thread, context.addr(), attribute)?,
        )
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglMakeCurrent(
    display: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    context: EGLContext,
) -> EGLBoolean {
    enter_egl("eglMakeCurrent", |thread| {
        thread
            .make_current(display.addr(), [draw.addr(), read.addr()], context.addr())
            .and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglReleaseThread() -> EGLBoolean {
    enter_egl("eglReleaseThread", |thread| {
        thread.release(Api::Egl);
        thread.egl.has_api = false;
        Ok(TRUE)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentDisplay() -> EGLDisplay {
    enter_egl("eglGetCurrentDisplay", |thread| Ok(handle(thread.names(Api::Egl).display)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentContext() -> EGLContext {
    enter_egl("eglGetCurrentContext", |thread| Ok(handle(thread.context_id(Api::Egl))))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentSurface(which: EGLint) -> EGLSurface {
    enter_egl("eglGetCurrentSurface", |thread| match (which, thread.names(Api::Egl).drawables) {
        (egl::DRAW, [surface, _]) | (egl::READ, [_, surface]) => Ok(handle(surface)),
        _ => Err(error!(BAD_PARAMETER, "{which:#x} is neither EGL_DRAW nor EGL_READ")),
    })
}
