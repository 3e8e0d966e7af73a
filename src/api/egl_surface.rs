//! EGL surfaces.

use super::egl_support::*;
use super::pointers::element;
use crate::platform::binding::Api;
use crate::platform::egl::{Config, Display, Result, ensure, error};
use crate::platform::x11::{Target, Xid};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferSurface(
    display: EGLDisplay,
    config: EGLConfig,
    list: *const EGLint,
) -> EGLSurface {
    enter_egl("eglCreatePbufferSurface", |_| {
        let mut display = Display::get(display.addr())?;
        let config = Config::get(&display, config.addr())?;
        display.create_pbuffer(config, &attributes(list)).map(handle)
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

#[unsafe(no_mangle)]
pub extern "C" fn eglSwapBuffers(display: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    enter_egl("eglSwapBuffers", |thread| {
        let surface = Display::get(display.addr())?.surface(surface.addr())?.clone();
        let is_current = thread.names(Api::Egl).drawables[0] == surface.id;
        ensure!(is_current, BAD_SURFACE, "the surface is not current");
        thread.settle();
        surface.pace.wait();
        thread.swap(&surface.drawable);
        Ok(TRUE)
    })
}

/// A window's frames are not held back until the program asks for that.
#[unsafe(no_mangle)]
pub extern "C" fn eglSwapInterval(display: EGLDisplay, interval: EGLint) -> EGLBoolean {
    enter_egl("eglSwapInterval", |thread| {
        let display = Display::get(display.addr())?;
        let names = thread.names(Api::Egl);
        ensure!(names.display == display.id, BAD_CONTEXT, "no context of this display is current");
        ensure!(names.drawables[0] != 0, BAD_SURFACE, "no surface is current");
        if let Ok(surface) = display.surface(names.drawables[0]) {
            let is_paced = interval > 0 && surface.drawable.format.is_double_buffered;
            surface.pace.set_interval(is_paced.into());
        }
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
pub unsafe extern "C" fn eglCreateWindowSurface(
    display: EGLDisplay,
    config: EGLConfig,
    window: EGLNativeWindowType,
    list: *const EGLint,
) -> EGLSurface {
    create_native(
        "eglCreateWindowSurface",
        display,
        config,
        |_| Target::Window(window as Xid),
        list,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurface(
    display: EGLDisplay,
    config: EGLConfig,
    window: *mut c_void,
    list: *const EGLAttrib,
) -> EGLSurface {
    create_native(
        "eglCreatePlatformWindowSurface",
        display,
        config,
        |is_x11| Target::Window(id_at(window, is_x11)),
        list,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    display: EGLDisplay,
    config: EGLConfig,
    window: *mut c_void,
    list: *const EGLint,
) -> EGLSurface {
    create_native(
        "eglCreatePlatformWindowSurfaceEXT",
        display,
        config,
        |is_x11| Target::Window(id_at(window, is_x11)),
        list,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePixmapSurface(
    display: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLNativePixmapType,
    list: *const EGLint,
) -> EGLSurface {
    create_native(
        "eglCreatePixmapSurface",
        display,
        config,
        |_| Target::Pixmap(pixmap as Xid),
        list,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurface(
    display: EGLDisplay,
    config: EGLConfig,
    pixmap: *mut c_void,
    list: *const EGLAttrib,
) -> EGLSurface {
    create_native(
        "eglCreatePlatformPixmapSurface",
        display,
        config,
        |is_x11| Target::Pixmap(id_at(pixmap, is_x11)),
        list,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    display: EGLDisplay,
    config: EGLConfig,
    pixmap: *mut c_void,
    list: *const EGLint,
) -> EGLSurface {
    create_native(
        "eglCreatePlatformPixmapSurfaceEXT",
        display,
        config,
        |is_x11| Target::Pixmap(id_at(pixmap, is_x11)),
        list,
    )
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCopyBuffers(
    display: EGLDisplay,
    surface: EGLSurface,
    pixmap: EGLNativePixmapType,
) -> EGLBoolean {
    enter_egl("eglCopyBuffers", |thread| {
        let display = Display::get(display.addr())?;
        let no_pixmap = || error!(BAD_NATIVE_PIXMAP, "{pixmap:#x} is not a pixmap of this display");
        let connection = display.connection().ok_or_else(no_pixmap)?;
        let from = &display.surface(surface.addr())?.drawable;
        let to = connection
            .drawable(Target::Pixmap(pixmap as Xid), from.format)
            .map_err(|_| no_pixmap())?;
        ensure!(
            to.size() == from.latest().size,
            BAD_MATCH,
            "the pixmap's size is not the surface's"
        );
        thread.settle();
        from.show_in(&to).map_err(|error| error!(BAD_ALLOC, "{}", error.explanation))?;
        Ok(TRUE)
    })
}

unsafe fn create_native<T: Copy + TryInto<isize>>(
    function: &str,
    display: EGLDisplay,
    config: EGLConfig,
    target: impl FnOnce(bool) -> Target,
    list: *const T,
) -> EGLSurface {
    enter_egl(function, |_| {
        let mut display = Display::get(display.addr())?;
        display.want_windows();
        let target = target(display.connection().is_some());
        display.create_native_surface(config.addr(), target, &attributes(list)).map(handle)
    })
}

/// The platform calls pass the address of an id, which means nothing on a headless display.
unsafe fn id_at(address: *mut c_void, is_x11: bool) -> Xid {
    if is_x11 { element(address.cast(), 0) } else { 0 }
}

fn no_texture(display: EGLDisplay, surface: EGLSurface) -> Result<EGLBoolean> {
    Display::get(display.addr())?.surface(surface.addr())?;
    Err(error!(BAD_MATCH, "the surface's texture format is EGL_NO_TEXTURE"))
}
