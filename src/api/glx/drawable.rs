//! Windows, pixmaps and pbuffers, and swapping their buffers.

use std::ffi::{c_int, c_uint, c_ulong};
use std::sync::atomic::Ordering::Relaxed;

use super::config::{XVisualInfo, config_of};
use super::{Display, GLXFBConfig, Xid, enter_glx};
use crate::api::enter::guard;
use crate::api::pointers::put;
use crate::api::window_system::pairs;
use crate::platform::binding::Api;
use crate::platform::glx::{self, Config, GlxDrawable, Kind, ensure};
use crate::platform::x11::{Connection, Target};

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXCreateWindow(
    display: *mut Display,
    config: GLXFBConfig,
    window: Xid,
    _list: *const c_int,
) -> Xid {
    enter_glx(("glXCreateWindow", 31), display, |_, connection| {
        GlxDrawable::create(
            connection,
            Config::get(connection, config.addr())?,
            Target::Window(window),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXCreatePixmap(
    display: *mut Display,
    config: GLXFBConfig,
    pixmap: Xid,
    _list: *const c_int,
) -> Xid {
    enter_glx(("glXCreatePixmap", 22), display, |_, connection| {
        GlxDrawable::create(
            connection,
            Config::get(connection, config.addr())?,
            Target::Pixmap(pixmap),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXCreateGLXPixmap(
    display: *mut Display,
    visual: *mut XVisualInfo,
    pixmap: Xid,
) -> Xid {
    enter_glx(("glXCreateGLXPixmap", 13), display, |_, connection| {
        GlxDrawable::create(connection, config_of(connection, visual)?, Target::Pixmap(pixmap))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXCreatePbuffer(
    display: *mut Display,
    config: GLXFBConfig,
    list: *const c_int,
) -> Xid {
    enter_glx(("glXCreatePbuffer", 27), display, |_, connection| {
        GlxDrawable::create_pbuffer(
            connection,
            Config::get(connection, config.addr())?,
            &mut pairs(list, 0),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXDestroyWindow(display: *mut Display, window: Xid) {
    enter_glx(("glXDestroyWindow", 32), display, |_, connection| {
        GlxDrawable::destroy(connection, window, Kind::Window)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXDestroyPixmap(display: *mut Display, pixmap: Xid) {
    enter_glx(("glXDestroyPixmap", 23), display, |_, connection| {
        GlxDrawable::destroy(connection, pixmap, Kind::Pixmap)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXDestroyGLXPixmap(display: *mut Display, pixmap: Xid) {
    enter_glx(("glXDestroyGLXPixmap", 15), display, |_, connection| {
        GlxDrawable::destroy(connection, pixmap, Kind::Pixmap)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXDestroyPbuffer(display: *mut Display, pbuffer: Xid) {
    enter_glx(("glXDestroyPbuffer", 28), display, |_, connection| {
        GlxDrawable::destroy(connection, pbuffer, Kind::Pbuffer)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXQueryDrawable(
    display: *mut Display,
    drawable: Xid,
    attribute: c_int,
    value: *mut c_uint,
) {
    enter_glx(("glXQueryDrawable", 29), display, |_, connection| {
        GlxDrawable::query(connection, drawable, attribute)?
            .inspect(|it| put(value, 0, *it as c_uint));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXSelectEvent(
    display: *mut Display,
    drawable: Xid,
    mask: c_ulong,
) {
    enter_glx(("glXSelectEvent", 30), display, |_, connection| {
        GlxDrawable::get(connection, drawable, None).map(|it| it.event_mask.store(mask, Relaxed))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXGetSelectedEvent(
    display: *mut Display,
    drawable: Xid,
    mask: *mut c_ulong,
) {
    enter_glx(("glXGetSelectedEvent", 29), display, |_, connection| {
        GlxDrawable::query(connection, drawable, glx::EVENT_MASK)?
            .inspect(|it| put(mask, 0, *it as c_uint as c_ulong));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXSwapBuffers(display: *mut Display, drawable: Xid) {
    enter_glx(("glXSwapBuffers", 11), display, |thread, connection| {
        thread.swap_glx_buffers(connection, drawable)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXSwapIntervalEXT(
    display: *mut Display,
    drawable: Xid,
    interval: c_int,
) {
    enter_glx(("glXSwapIntervalEXT", 16), display, |_, connection| {
        ensure!(interval >= 0, BadValue, "the interval {interval} is negative");
        let it = GlxDrawable::get(connection, drawable, None);
        it.map(|it| it.pace.set_interval(interval as u32))
            .map_err(|it| glx::Error { code: glx::Code::BadWindow, ..it })
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    if interval > 0 { glXSwapIntervalMESA(interval as c_uint) } else { glx::BAD_VALUE }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
    if interval > c_int::MAX as c_uint {
        return glx::BAD_VALUE;
    }
    with_current_drawable(|it| it.pace.set_interval(interval)).map_or(glx::BAD_CONTEXT, |()| 0)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glXGetSwapIntervalMESA() -> c_int {
    with_current_drawable(|it| it.pace.interval() as c_int).unwrap_or_default()
}

fn with_current_drawable<R>(act: impl FnOnce(&GlxDrawable) -> R) -> Option<R> {
    guard(|thread| {
        let names = thread.names(Api::Glx);
        let found =
            GlxDrawable::find(&*Connection::known(names.display)?, names.drawables[0] as Xid);
        found.as_deref().map(act)
    })?
}
