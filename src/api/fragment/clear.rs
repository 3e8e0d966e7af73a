//! Clearing buffers, and the accumulation buffer.

use super::store_legacy;
use crate::api::prelude::*;
use crate::context::fragment::ClearValue;
use crate::error::Result;
use crate::values::{in_default_float_mode, widened};

const FOR_FLOATS: &[GLenum] = &[gl::COLOR, gl::DEPTH];
const FOR_SIGNED: &[GLenum] = &[gl::COLOR, gl::STENCIL];
const FOR_UNSIGNED: &[GLenum] = &[gl::COLOR];

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClear(mask: GLbitfield) {
    command("glClear", move |context| context.clear(mask))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearAccum(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    store_legacy("glClearAccum", move |state| {
        state.accumulation_clear = [red, green, blue, alpha].map(|it| it.clamp(-1.0, 1.0))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glAccum(operation: GLenum, value: GLfloat) {
    texel_command("glAccum", move |context| context.accumulate(operation, value))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearBufferfv(
    buffer: GLenum,
    index: GLint,
    value: *const GLfloat,
) {
    clear_bound("glClearBufferfv", buffer, index, read(FOR_FLOATS, buffer, value))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearNamedFramebufferfv(
    framebuffer: GLuint,
    buffer: GLenum,
    index: GLint,
    value: *const GLfloat,
) {
    enter("glClearNamedFramebufferfv", |context| {
        context.clear_named_buffer(framebuffer, buffer, index, read(FOR_FLOATS, buffer, value)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearBufferiv(buffer: GLenum, index: GLint, value: *const GLint) {
    clear_bound("glClearBufferiv", buffer, index, read(FOR_SIGNED, buffer, value))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearNamedFramebufferiv(
    framebuffer: GLuint,
    buffer: GLenum,
    index: GLint,
    value: *const GLint,
) {
    enter("glClearNamedFramebufferiv", |context| {
        context.clear_named_buffer(framebuffer, buffer, index, read(FOR_SIGNED, buffer, value)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearBufferuiv(
    buffer: GLenum,
    index: GLint,
    value: *const GLuint,
) {
    clear_bound("glClearBufferuiv", buffer, index, read(FOR_UNSIGNED, buffer, value))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearNamedFramebufferuiv(
    framebuffer: GLuint,
    buffer: GLenum,
    index: GLint,
    value: *const GLuint,
) {
    enter("glClearNamedFramebufferuiv", |context| {
        context.clear_named_buffer(framebuffer, buffer, index, read(FOR_UNSIGNED, buffer, value)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearBufferfi(
    buffer: GLenum,
    index: GLint,
    depth: GLfloat,
    stencil: GLint,
) {
    clear_bound("glClearBufferfi", buffer, index, Ok(both(depth, stencil)))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearNamedFramebufferfi(
    framebuffer: GLuint,
    buffer: GLenum,
    index: GLint,
    depth: GLfloat,
    stencil: GLint,
) {
    enter("glClearNamedFramebufferfi", |context| {
        context.clear_named_buffer(framebuffer, buffer, index, both(depth, stencil))
    })
}

fn clear_bound(function: &'static str, buffer: GLenum, index: GLint, value: Result<ClearValue>) {
    command_with(function, value, move |context, &value| {
        context.clear_draw_buffer(buffer, index, value)
    })
}

unsafe fn read<T: Into<f64> + Copy>(
    accepted: &'static [GLenum],
    buffer: GLenum,
    value: *const T,
) -> Result<ClearValue> {
    let count = if buffer == gl::COLOR { 4 } else { accepted.contains(&buffer).into() };
    let given = array(value, count)?;
    let number = |at: usize| given.get(at).map_or(0.0, |it: &T| (*it).into());
    let numbers = in_default_float_mode(|| std::array::from_fn(number));
    Ok(ClearValue { accepted, numbers })
}

fn both(depth: GLfloat, stencil: GLint) -> ClearValue {
    let [depth] = widened([depth]);
    ClearValue { accepted: &[gl::DEPTH_STENCIL], numbers: [depth, stencil.into(), 0.0, 0.0] }
}
