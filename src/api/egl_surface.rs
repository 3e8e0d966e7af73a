//! EGL surfaces, of which pbuffers are the only kind.

use super::egl_support::*;
use crate::platform::egl::{Config, Display, Result, ensure, error};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferSurface(
    display: EGLDisplay,
    config: EGLConfig,
    list: *const EGLint,
) -> EGLSurface {
    enter_egl("eglCreatePbufferSurface", |_| {
        Display::get(display.addr())?
            .create_pbuffer(Config::get(config.addr())?, &attributes(list))
            .map(handle)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySurface(display: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    enter_egl("eglDestroySurface", |_| {
        Display::get(display.addr())?.destroy_surface(surface.addr()).and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQuerySurface(
    display: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglQuerySurface", |_| {
        answer(value, Display::get(display.addr())?.surface(surface.addr())?.attribute(attribute)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSurfaceAttrib(
    display: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: EGLint,
) -> EGLBoolean {
    enter_egl("eglSurfaceAttrib", |_| {
        Display::get(display.addr())?
            .surface(surface.addr())?
            .set_attribute(attribute, value)
            .and(Ok(TRUE))
    })
}

/// A pbuffer has one buffer, so there is nothing to swap.
#[unsafe(no_mangle)]
pub extern "C" fn eglSwapBuffers(display: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    enter_egl("eglSwapBuffers", |thread| {
        let id = Display::get(display.addr())?.surface(surface.addr())?.id;
        ensure!(thread.egl.surfaces()[0] == id, BAD_SURFACE, "the surface is not current");
        Ok(TRUE)
    })
}

/// Every config's least and greatest interval is 1, to which this is clamped.
#[unsafe(no_mangle)]
pub extern "C" fn eglSwapInterval(display: EGLDisplay, _interval: EGLint) -> EGLBoolean {
    enter_egl("eglSwapInterval", |thread| {
        let display = Display::get(display.addr())?;
        ensure!(
            thread.egl.display() == display.id,
            BAD_CONTEXT,
            "no context of this display is current"
        );
        ensure!(thread.egl.surfaces()[0] != 0, BAD_SURFACE, "no surface is current");
        Ok(TRUE)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglBindTexImage(
    display: EGLDisplay,
    surface: EGLSurface,
    _buffer: EGLint,
) -> EGLBoolean {
    enter_egl("eglBindTexImage", |_| no_texture(display, surface))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglReleaseTexImage(
    display: EGLDisplay,
    surface: EGLSurface,
    _buffer: EGLint,
) -> EGLBoolean {
    enter_egl("eglReleaseTexImage", |_| no_texture(display, surface))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreateWindowSurface(
    display: EGLDisplay,
    _config: EGLConfig,
    _window: EGLNativeWindowType,
    _list: *const EGLint,
) -> EGLSurface {
    enter_egl("eglCreateWindowSurface", |_| no_windows(display))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePlatformWindowSurface(
    display: EGLDisplay,
    _config: EGLConfig,
    _window: *mut c_void,
    _list: *const EGLAttrib,
) -> EGLSurface {
    enter_egl("eglCreatePlatformWindowSurface", |_| no_windows(display))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    display: EGLDisplay,
    _config: EGLConfig,
    _window: *mut c_void,
    _list: *const EGLint,
) -> EGLSurface {
    enter_egl("eglCreatePlatformWindowSurfaceEXT", |_| no_windows(display))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePixmapSurface(
    display: EGLDisplay,
    _config: EGLConfig,
    _pixmap: EGLNativePixmapType,
    _list: *const EGLint,
) -> EGLSurface {
    enter_egl("eglCreatePixmapSurface", |_| no_pixmaps(display))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePlatformPixmapSurface(
    display: EGLDisplay,
    _config: EGLConfig,
    _pixmap: *mut c_void,
    _list: *const EGLAttrib,
) -> EGLSurface {
    enter_egl("eglCreatePlatformPixmapSurface", |_| no_pixmaps(display))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    display: EGLDisplay,
    _config: EGLConfig,
    _pixmap: *mut c_void,
    _list: *const EGLint,
) -> EGLSurface {
    enter_egl("eglCreatePlatformPixmapSurfaceEXT", |_| no_pixmaps(display))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCopyBuffers(
    display: EGLDisplay,
    _surface: EGLSurface,
    _pixmap: EGLNativePixmapType,
) -> EGLBoolean {
    enter_egl("eglCopyBuffers", |_| no_pixmaps(display))
}

// These are the errors that the specifications name for a headless platform.

fn no_windows(display: EGLDisplay) -> Result<EGLSurface> {
    Display::get(display.addr())
        .and(Err(error!(BAD_NATIVE_WINDOW, "a headless display has no windows; use a pbuffer")))
}

fn no_pixmaps<T>(display: EGLDisplay) -> Result<T> {
    Display::get(display.addr())
        .and(Err(error!(BAD_NATIVE_PIXMAP, "a headless display has no pixmaps; use a pbuffer")))
}

fn no_texture(display: EGLDisplay, surface: EGLSurface) -> Result<EGLBoolean> {
    Display::get(display.addr())?.surface(surface.addr())?;
    Err(error!(BAD_MATCH, "the surface's texture format is EGL_NO_TEXTURE"))
}
