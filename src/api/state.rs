//! The error flag, the switches, and the queries of the context as a whole.

use super::prelude::*;
use crate::error::non_negative;
use crate::values::{saturate, widened};

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glGetError() -> GLenum {
    enter_while_drawing("glGetError", |context| Ok(context.take_error()))
}

/// There is no device to be reset.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn glGetGraphicsResetStatus() -> GLenum {
    enter_while_drawing("glGetGraphicsResetStatus", |_| Ok(gl::NO_ERROR))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glGetString(name: GLenum) -> *const GLubyte {
    enter_while_drawing("glGetString", |context| Ok(context.string(name)?.as_ptr().cast()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glGetStringi(name: GLenum, index: GLuint) -> *const GLubyte {
    enter_while_drawing("glGetStringi", |context| {
        Ok(context.indexed_string(name, index)?.as_ptr().cast())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetBooleanv(pname: GLenum, values: *mut GLboolean) {
    enter_while_drawing("glGetBooleanv", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetIntegerv(pname: GLenum, values: *mut GLint) {
    enter_while_drawing("glGetIntegerv", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetInteger64v(pname: GLenum, values: *mut GLint64) {
    enter_while_drawing("glGetInteger64v", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetFloatv(pname: GLenum, values: *mut GLfloat) {
    enter_while_drawing("glGetFloatv", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetDoublev(pname: GLenum, values: *mut GLdouble) {
    enter_while_drawing("glGetDoublev", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetBooleani_v(
    pname: GLenum,
    index: GLuint,
    values: *mut GLboolean,
) {
    enter_while_drawing("glGetBooleani_v", |context| {
        answer(values, context.indexed_state(pname, index)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetIntegeri_v(pname: GLenum, index: GLuint, values: *mut GLint) {
    enter_while_drawing("glGetIntegeri_v", |context| {
        answer(values, context.indexed_state(pname, index)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetInteger64i_v(
    pname: GLenum,
    index: GLuint,
    values: *mut GLint64,
) {
    enter_while_drawing("glGetInteger64i_v", |context| {
        answer(values, context.indexed_state(pname, index)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetFloati_v(pname: GLenum, index: GLuint, values: *mut GLfloat) {
    enter_while_drawing("glGetFloati_v", |context| {
        answer(values, context.indexed_state(pname, index)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetDoublei_v(
    pname: GLenum,
    index: GLuint,
    values: *mut GLdouble,
) {
    enter_while_drawing("glGetDoublei_v", |context| {
        answer(values, context.indexed_state(pname, index)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetInternalformativ(
    target: GLenum,
    internal: GLenum,
    pname: GLenum,
    room: GLsizei,
    values: *mut GLint,
) {
    enter_while_drawing("glGetInternalformativ", |context| {
        let state = context.format_parameter(target, internal, pname)?;
        answer_within(values, non_negative("count", room)?, state).map(drop)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetInternalformati64v(
    target: GLenum,
    internal: GLenum,
    pname: GLenum,
    room: GLsizei,
    values: *mut GLint64,
) {
    enter_while_drawing("glGetInternalformati64v", |context| {
        let state = context.format_parameter(target, internal, pname)?;
        answer_within(values, non_negative("count", room)?, state).map(drop)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEnable(capability: GLenum) {
    command("glEnable", move |context| context.enable(capability, true))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDisable(capability: GLenum) {
    command("glDisable", move |context| context.enable(capability, false))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsEnabled(capability: GLenum) -> GLboolean {
    enter_while_drawing("glIsEnabled", |context| Ok(context.is_enabled(capability)?.into()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEnablei(capability: GLenum, index: GLuint) {
    command("glEnablei", move |context| context.enable_indexed(capability, index, true))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDisablei(capability: GLenum, index: GLuint) {
    command("glDisablei", move |context| context.enable_indexed(capability, index, false))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsEnabledi(capability: GLenum, index: GLuint) -> GLboolean {
    enter_while_drawing("glIsEnabledi", |context| {
        Ok(context.is_enabled_indexed(capability, index)?.into())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glHint(target: GLenum, mode: GLenum) {
    command("glHint", move |context| context.set_hint(target, mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glViewport(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    command("glViewport", move |context| {
        context.follow_window();
        context.window.set_viewport([x, y], [width, height])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glScissor(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    command("glScissor", move |context| context.window.set_scissor([x, y], [width, height]))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDepthRange(near: GLdouble, far: GLdouble) {
    set_depth_range("glDepthRange", [near, far])
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDepthRangef(near: GLfloat, far: GLfloat) {
    set_depth_range("glDepthRangef", widened([near, far]))
}

fn set_depth_range(function: &'static str, range: [f64; 2]) {
    command(function, move |context| {
        context.window.depth_range = range.map(saturate);
        Ok(())
    })
}
