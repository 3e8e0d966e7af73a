//! Contexts, and which is current.

use std::ffi::{c_int, c_ulong};

use super::config::{XVisualInfo, config_of};
use super::{Bool, Display, GLXContext, GLXFBConfig, TRUE, Xid, answer, enter_glx};
use crate::api::enter::guard;
use crate::api::window_system::{handle, pairs};
use crate::gl::GLbitfield;
use crate::platform::binding::{Api, Names};
use crate::platform::glx::{self, Config, GlxContext};
use crate::platform::x11::Connection;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXCreateContext(
    display: *mut Display,
    visual: *mut XVisualInfo,
    share: GLXContext,
    _direct: Bool,
) -> GLXContext {
    enter_glx(("glXCreateContext", 3), display, |thread, connection| {
        let (config, attributes) = (config_of(connection, visual)?, &mut std::iter::empty());
        GlxContext::create(thread, connection, Some(config), share.addr(), attributes).map(handle)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXCreateNewContext(
    display: *mut Display,
    config: GLXFBConfig,
    render_type: c_int,
    share: GLXContext,
    _direct: Bool,
) -> GLXContext {
    enter_glx(("glXCreateNewContext", 24), display, |thread, connection| {
        let (config, attributes) = (
            Config::get(connection, config.addr())?,
            &mut std::iter::once((glx::RENDER_TYPE, render_type)),
        );
        GlxContext::create(thread, connection, Some(config), share.addr(), attributes).map(handle)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXCreateContextAttribsARB(
    display: *mut Display,
    config: GLXFBConfig,
    share: GLXContext,
    _direct: Bool,
    list: *const c_int,
) -> GLXContext {
    enter_glx(("glXCreateContextAttribsARB", 34), display, |thread, connection| {
        let config =
            (!config.is_null()).then(|| Config::get(connection, config.addr())).transpose()?;
        GlxContext::create(thread, connection, config, share.addr(), &mut pairs(list, 0))
            .map(handle)
    })
}

/// Programs count on a null context being ignored, as other libraries do.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXDestroyContext(display: *mut Display, context: GLXContext) {
    if !context.is_null() {
        enter_glx(("glXDestroyContext", 4), display, |thread, _| {
            GlxContext::destroy(thread, context.addr())
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXCopyContext(
    display: *mut Display,
    from: GLXContext,
    to: GLXContext,
    mask: c_ulong,
) {
    enter_glx(("glXCopyContext", 10), display, |thread, _| {
        thread.copy_glx_context(from.addr(), to.addr(), mask as GLbitfield)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXIsDirect(display: *mut Display, context: GLXContext) -> Bool {
    enter_glx(("glXIsDirect", 6), display, |thread, _| match context.addr() {
        0 => Ok(0),
        id => GlxContext::get(thread, id).map(|_| TRUE),
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXQueryContext(
    display: *mut Display,
    context: GLXContext,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    let status = enter_glx(("glXQueryContext", 25), display, |thread, _| {
        Ok(Some(answer(value, GlxContext::get(thread, context.addr())?.attribute(attribute))))
    });
    status.unwrap_or(glx::BAD_CONTEXT)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXMakeCurrent(
    display: *mut Display,
    drawable: Xid,
    context: GLXContext,
) -> Bool {
    make_current(("glXMakeCurrent", 5), display, [drawable; 2], context)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXMakeContextCurrent(
    display: *mut Display,
    draw: Xid,
    read: Xid,
    context: GLXContext,
) -> Bool {
    make_current(("glXMakeContextCurrent", 26), display, [draw, read], context)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXMakeCurrentReadSGI(
    display: *mut Display,
    draw: Xid,
    read: Xid,
    context: GLXContext,
) -> Bool {
    glXMakeContextCurrent(display, draw, read, context)
}

unsafe fn make_current(
    function: super::Function,
    display: *mut Display,
    drawables: [Xid; 2],
    context: GLXContext,
) -> Bool {
    // Releasing needs no display, and the one given may have been closed.
    if context.is_null() && drawables == [0; 2] {
        return guard(|thread| thread.release(Api::Glx)).is_some().into();
    }
    enter_glx(function, display, |thread, connection| {
        thread.make_glx_current(connection, drawables, context.addr()).and(Ok(TRUE))
    })
}

fn current_names() -> Names {
    guard(|thread| thread.names(Api::Glx)).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXGetCurrentContext() -> GLXContext {
    handle(guard(|thread| thread.context_id(Api::Glx)).unwrap_or_default())
}

/// Null once it has been closed.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXGetCurrentDisplay() -> *mut Display {
    let open = guard(|thread| Connection::known(thread.names(Api::Glx).display)).flatten();
    std::ptr::with_exposed_provenance_mut(open.map_or(0, |connection| connection.address))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXGetCurrentDrawable() -> Xid {
    current_names().drawables[0] as Xid
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXGetCurrentReadDrawable() -> Xid {
    current_names().drawables[1] as Xid
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXGetCurrentReadDrawableSGI() -> Xid {
    glXGetCurrentReadDrawable()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXWaitGL() {
    guard(|thread| thread.flush(Api::Glx));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXWaitX() {
    guard(|thread| thread.wait_for_window_system(Api::Glx));
}
