//! Ways to wait for work. A fence renders all that is outstanding, and so is born signalled.

use super::*;
use crate::platform::binding::Api;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglWaitClient() -> EGLBoolean {
    enter_egl("eglWaitClient", |thread| {
        thread.flush(Api::Egl);
        thread.require_valid_surfaces().and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglWaitGL() -> EGLBoolean {
    eglWaitClient()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglWaitNative(engine: EGLint) -> EGLBoolean {
    enter_egl("eglWaitNative", |thread| {
        ensure!(engine == egl::CORE_NATIVE_ENGINE, BAD_PARAMETER, "{engine:#x} is not an engine");
        thread.wait_for_window_system(Api::Egl);
        thread.require_valid_surfaces().and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglCreateSync(
    display: EGLDisplay,
    kind: EGLenum,
    list: *const EGLAttrib,
) -> EGLSync {
    enter_egl("eglCreateSync", |thread| {
        thread.create_fence(display.addr(), kind as EGLint, &mut attributes(list)).map(handle)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglCreateSyncKHR(
    display: EGLDisplay,
    kind: EGLenum,
    list: *const EGLint,
) -> EGLSync {
    enter_egl("eglCreateSyncKHR", |thread| {
        drop(Display::get(display.addr())?);
        ensure!(
            kind as EGLint == egl::SYNC_FENCE,
            BAD_ATTRIBUTE,
            "type {kind:#x} is not EGL_SYNC_FENCE_KHR"
        );
        thread.create_fence(display.addr(), egl::SYNC_FENCE, &mut attributes(list)).map(handle)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglDestroySync(display: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    enter_egl("eglDestroySync", |_| {
        Display::get(display.addr())?.destroy_fence(sync.addr()).and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglDestroySyncKHR(display: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    eglDestroySync(display, sync)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglClientWaitSync(
    display: EGLDisplay,
    sync: EGLSync,
    _flags: EGLint,
    _timeout: EGLTime,
) -> EGLint {
    enter_egl("eglClientWaitSync", |_| {
        Display::get(display.addr())?.check_fence(sync.addr()).and(Ok(egl::CONDITION_SATISFIED))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglClientWaitSyncKHR(
    display: EGLDisplay,
    sync: EGLSync,
    flags: EGLint,
    timeout: EGLTime,
) -> EGLint {
    eglClientWaitSync(display, sync, flags, timeout)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglWaitSync(
    display: EGLDisplay,
    sync: EGLSync,
    flags: EGLint,
) -> EGLBoolean {
    enter_egl("eglWaitSync", |thread| {
        Display::get(display.addr())?.check_fence(sync.addr())?;
        ensure!(flags == 0, BAD_PARAMETER, "flags is {flags:#x}; it must be 0");
        thread.require_current_on(display.addr()).and(Ok(TRUE))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn eglWaitSyncKHR(
    display: EGLDisplay,
    sync: EGLSync,
    flags: EGLint,
) -> EGLint {
    eglWaitSync(display, sync, flags) as EGLint
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglGetSyncAttrib(
    display: EGLDisplay,
    sync: EGLSync,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    enter_egl("eglGetSyncAttrib", |_| {
        answer(
            value,
            Display::get(display.addr())?.fence_attribute(sync.addr(), attribute)? as EGLAttrib,
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglGetSyncAttribKHR(
    display: EGLDisplay,
    sync: EGLSync,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglGetSyncAttribKHR", |_| {
        answer(value, Display::get(display.addr())?.fence_attribute(sync.addr(), attribute)?)
    })
}
