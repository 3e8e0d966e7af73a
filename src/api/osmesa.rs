//! OSMesa.

use std::ffi::{c_char, c_int, c_uint};

use super::enter::guard;
use super::exports::{ProcAddress, glXGetProcAddress};
use super::prelude::*;
use super::window_system::{handle, pairs};
use crate::error::{Result, error, fail};
use crate::platform::binding::Api;
use crate::platform::osmesa::{self, ACCUM_BITS, DEPTH_BITS, FORMAT, STENCIL_BITS};
use crate::platform::thread::Thread;
use crate::settings::{SETTINGS, say};

pub type OSMesaContext = *mut c_void;

const TRUE: GLboolean = 1;

/// OSMesa has no error codes. If a call fails, the result is zero.
fn enter_osmesa<R: Default>(function: &str, call: impl FnOnce(&mut Thread) -> Result<R>) -> R {
    let outcome = guard(call).transpose().inspect_err(|error| {
        if SETTINGS.debug {
            say(format_args!("{function}: {}", error.explanation));
        }
    });
    outcome.ok().flatten().unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn OSMesaCreateContext(
    format: GLenum,
    share: OSMesaContext,
) -> OSMesaContext {
    OSMesaCreateContextExt(format, 24, 8, 0, share)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn OSMesaCreateContextExt(
    format: GLenum,
    depth_bits: GLint,
    stencil_bits: GLint,
    accumulation_bits: GLint,
    share: OSMesaContext,
) -> OSMesaContext {
    let attributes = [
        (FORMAT, format as GLint),
        (DEPTH_BITS, depth_bits),
        (STENCIL_BITS, stencil_bits),
        (ACCUM_BITS, accumulation_bits),
    ];
    enter_osmesa("OSMesaCreateContext", |_| {
        osmesa::create_context(&mut attributes.into_iter(), share.addr()).map(handle)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn OSMesaCreateContextAttribs(
    list: *const c_int,
    share: OSMesaContext,
) -> OSMesaContext {
    enter_osmesa("OSMesaCreateContextAttribs", |_| {
        osmesa::create_context(&mut pairs(list, 0), share.addr()).map(handle)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn OSMesaDestroyContext(context: OSMesaContext) {
    if !context.is_null() {
        enter_osmesa("OSMesaDestroyContext", |thread| thread.destroy_osmesa_context(context.addr()))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn OSMesaMakeCurrent(
    context: OSMesaContext,
    buffer: *mut c_void,
    kind: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    enter_osmesa("OSMesaMakeCurrent", |thread| {
        match context.is_null() && buffer.is_null() {
            true => thread.release(Api::OsMesa),
            false => thread.make_osmesa_current(context.addr(), buffer, kind, [width, height])?,
        }
        Ok(TRUE)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn OSMesaGetCurrentContext() -> OSMesaContext {
    enter_osmesa("OSMesaGetCurrentContext", |thread| Ok(handle(thread.context_id(Api::OsMesa))))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn OSMesaPixelStore(pname: GLint, value: GLint) {
    enter_osmesa("OSMesaPixelStore", |thread| thread.osmesa_context()?.store_mode(pname, value))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn OSMesaGetIntegerv(pname: GLint, value: *mut GLint) {
    enter_osmesa("OSMesaGetIntegerv", |thread| {
        thread.osmesa_state(pname).map(|it| put(value, 0, it))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn OSMesaGetDepthBuffer(
    context: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    bytes_per_value: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let found = enter_osmesa("OSMesaGetDepthBuffer", |thread| {
        thread.settle();
        let (size, bytes, address) = osmesa::find(context.addr())?.depths()?;
        Ok(Some((size, bytes as GLint, address)))
    });
    describe(found, [width, height, bytes_per_value], buffer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn OSMesaGetColorBuffer(
    context: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    format: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let found = enter_osmesa("OSMesaGetColorBuffer", |thread| {
        if thread.context_id(Api::OsMesa) == context.addr() {
            thread.flush(Api::OsMesa);
        }
        let context = osmesa::find(context.addr())?;
        let it =
            context.buffer().ok_or_else(|| error!(INVALID_OPERATION, "it has no buffer yet"))?;
        Ok(Some((
            it.size,
            context.format as GLint,
            std::ptr::with_exposed_provenance_mut(it.address),
        )))
    });
    describe(found, [width, height, format], buffer)
}

/// Writes a buffer's size, one more number and its address; zeros if there is none.
unsafe fn describe(
    found: Option<([GLint; 2], GLint, *mut c_void)>,
    numbers: [*mut GLint; 3],
    buffer: *mut *mut c_void,
) -> GLboolean {
    let ([width, height], other, address) = found.unwrap_or_default();
    numbers.into_iter().zip([width, height, other]).for_each(|(place, it)| put(place, 0, it));
    put(buffer, 0, address);
    found.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn OSMesaGetProcAddress(name: *const c_char) -> ProcAddress {
    glXGetProcAddress(name.cast())
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn OSMesaColorClamp(enable: GLboolean) {
    let clamp = if enable == 0 { gl::FIXED_ONLY } else { gl::TRUE };
    super::fragment::glClampColor(gl::CLAMP_FRAGMENT_COLOR, clamp)
}

/// There are no filters, and the name of one that does not exist is ignored.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn OSMesaPostprocess(
    _context: OSMesaContext,
    _filter: *const c_char,
    enable: c_uint,
) {
    enter_osmesa("OSMesaPostprocess", |_| match enable {
        0 => Ok(()),
        _ => fail!(INVALID_VALUE, "texelgl has no filters, so the image is left as it is drawn"),
    })
}
