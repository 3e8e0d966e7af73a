//! Surfaces, and posting them.

use super::*;
use crate::api::pointers::element;
use crate::platform::egl::{Config, EglSurface};
use crate::platform::x11::{Target, Xid};

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglCreatePbufferSurface(
    display: EGLDisplay,
    config: EGLConfig,
    list: *const EGLint,
) -> EGLSurface {
    enter_egl("eglCreatePbufferSurface", |_| {
        EglSurface::create_pbuffer(display.addr(), config.addr(), &mut attributes(list)).map(handle)
    })
}

/// The only kind of client buffer is OpenVG's, which needs a current context of that API.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglCreatePbufferFromClientBuffer(
    display: EGLDisplay,
    kind: EGLenum,
    _buffer: EGLClientBuffer,
    config: EGLConfig,
    _list: *const EGLint,
) -> EGLSurface {
    enter_egl("eglCreatePbufferFromClientBuffer", |_| {
        Config::get(&*Display::get(display.addr())?, config.addr())?;
        let is_openvg = kind as EGLint == egl::OPENVG_IMAGE;
        ensure!(is_openvg, BAD_PARAMETER, "{kind:#x} is not EGL_OPENVG_IMAGE");
        Err(error!(BAD_ACCESS, "no OpenVG context is current, and there is no OpenVG here"))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglDestroySurface(display: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    enter_egl("eglDestroySurface", |_| {
        EglSurface::destroy(display.addr(), surface.addr()).and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglQuerySurface(
    display: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglQuerySurface", |_| {
        let found = EglSurface::get(display.addr(), surface.addr())?.attribute(attribute)?;
        found.map_or(Ok(TRUE), |found| answer(value, found))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglSurfaceAttrib(
    display: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: EGLint,
) -> EGLBoolean {
    enter_egl("eglSurfaceAttrib", |_| {
        EglSurface::get(display.addr(), surface.addr())?
            .set_attribute(attribute, value)
            .and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglSwapBuffers(display: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    enter_egl("eglSwapBuffers", |thread| {
        thread.swap_egl_buffers(display.addr(), surface.addr()).and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglSwapInterval(display: EGLDisplay, interval: EGLint) -> EGLBoolean {
    enter_egl("eglSwapInterval", |thread| {
        thread.set_egl_swap_interval(display.addr(), interval).and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglBindTexImage(
    display: EGLDisplay,
    surface: EGLSurface,
    _buffer: EGLint,
) -> EGLBoolean {
    enter_egl("eglBindTexImage", |_| no_texture(display, surface))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglReleaseTexImage(
    display: EGLDisplay,
    surface: EGLSurface,
    _buffer: EGLint,
) -> EGLBoolean {
    enter_egl("eglReleaseTexImage", |_| no_texture(display, surface))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglCreateWindowSurface(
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
pub unsafe extern "C-unwind" fn eglCreatePlatformWindowSurface(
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
pub unsafe extern "C-unwind" fn eglCreatePlatformWindowSurfaceEXT(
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
pub unsafe extern "C-unwind" fn eglCreatePixmapSurface(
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
pub unsafe extern "C-unwind" fn eglCreatePlatformPixmapSurface(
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
pub unsafe extern "C-unwind" fn eglCreatePlatformPixmapSurfaceEXT(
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
pub extern "C-unwind" fn eglCopyBuffers(
    display: EGLDisplay,
    surface: EGLSurface,
    pixmap: EGLNativePixmapType,
) -> EGLBoolean {
    enter_egl("eglCopyBuffers", |thread| {
        thread.copy_egl_buffers(display.addr(), surface.addr(), pixmap as Xid).and(Ok(TRUE))
    })
}

unsafe fn create_native<T: Copy + TryInto<EGLint>>(
    function: &str,
    display: EGLDisplay,
    config: EGLConfig,
    target: impl FnOnce(bool) -> Target,
    list: *const T,
) -> EGLSurface {
    enter_egl(function, |_| {
        let mut locked = Display::get(display.addr())?;
        locked.want_windows();
        let target = target(locked.connection().is_some());
        drop(locked);
        EglSurface::create_native(display.addr(), config.addr(), target, &mut attributes(list))
            .map(handle)
    })
}

/// The platform calls pass the address of an id, which means nothing on a headless display.
unsafe fn id_at(address: *mut c_void, is_x11: bool) -> Xid {
    if is_x11 { element(address.cast(), 0) } else { 0 }
}

fn no_texture(display: EGLDisplay, surface: EGLSurface) -> Result<EGLBoolean> {
    EglSurface::get(display.addr(), surface.addr())?;
    Err(error!(BAD_SURFACE, "only OpenGL ES can bind a surface to a texture"))
}
