//! Contexts, and which is current.

use super::*;
use crate::platform::advice;
use crate::platform::binding::Api;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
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
pub extern "C-unwind" fn eglQueryAPI() -> EGLenum {
    enter_egl("eglQueryAPI", |thread| {
        Ok(if thread.egl.has_api { egl::OPENGL_API } else { egl::NONE } as EGLenum)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglCreateContext(
    display: EGLDisplay,
    config: EGLConfig,
    share: EGLContext,
    list: *const EGLint,
) -> EGLContext {
    enter_egl("eglCreateContext", |thread| {
        Display::get(display.addr())?
            .create_context(&thread.egl, config.addr(), share.addr(), &mut attributes(list))
            .map(handle)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglDestroyContext(display: EGLDisplay, context: EGLContext) -> EGLBoolean {
    enter_egl("eglDestroyContext", |_| {
        Display::get(display.addr())?.destroy_context(context.addr()).and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglQueryContext(
    display: EGLDisplay,
    context: EGLContext,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglQueryContext", |_| {
        answer(value, Display::get(display.addr())?.context_attribute(context.addr(), attribute)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglMakeCurrent(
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
pub extern "C-unwind" fn eglReleaseThread() -> EGLBoolean {
    enter_egl("eglReleaseThread", |thread| {
        thread.release(Api::Egl);
        thread.egl.has_api = false;
        Ok(TRUE)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglGetCurrentDisplay() -> EGLDisplay {
    enter_egl("eglGetCurrentDisplay", |thread| Ok(handle(thread.names(Api::Egl).display)))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglGetCurrentContext() -> EGLContext {
    enter_egl("eglGetCurrentContext", |thread| Ok(handle(thread.context_id(Api::Egl))))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglGetCurrentSurface(which: EGLint) -> EGLSurface {
    enter_egl("eglGetCurrentSurface", |thread| match (which, thread.names(Api::Egl).drawables) {
        (egl::DRAW, [surface, _]) | (egl::READ, [_, surface]) => Ok(handle(surface)),
        _ => Err(error!(BAD_PARAMETER, "{which:#x} is neither EGL_DRAW nor EGL_READ")),
    })
}
