//! The error flag, the switches, and the queries of the context as a whole.

use super::enter::enter_anywhere;
use super::prelude::*;
use crate::error::non_negative;

#[unsafe(no_mangle)]
pub extern "C" fn glGetError() -> GLenum {
    enter("glGetError", |context| Ok(context.take_error()))
}

/// There is no device to be reset.
#[unsafe(no_mangle)]
pub extern "C" fn glGetGraphicsResetStatus() -> GLenum {
    enter("glGetGraphicsResetStatus", |_| Ok(gl::NO_ERROR))
}

#[unsafe(no_mangle)]
pub extern "C" fn glGetString(name: GLenum) -> *const GLubyte {
    enter("glGetString", |context| Ok(context.string(name)?.as_ptr().cast()))
}

#[unsafe(no_mangle)]
pub extern "C" fn glGetStringi(name: GLenum, index: GLuint) -> *const GLubyte {
    enter("glGetStringi", |context| Ok(context.indexed_string(name, index)?.as_ptr().cast()))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBooleanv(pname: GLenum, values: *mut GLboolean) {
    enter("glGetBooleanv", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetIntegerv(pname: GLenum, values: *mut GLint) {
    enter("glGetIntegerv", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInteger64v(pname: GLenum, values: *mut GLint64) {
    enter("glGetInteger64v", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFloatv(pname: GLenum, values: *mut GLfloat) {
    enter("glGetFloatv", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetDoublev(pname: GLenum, values: *mut GLdouble) {
    enter("glGetDoublev", |context| answer(values, context.state(pname)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBooleani_v(pname: GLenum, index: GLuint, values: *mut GLboolean) {
    enter("glGetBooleani_v", |context| answer(values, context.indexed_state(pname, index)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetIntegeri_v(pname: GLenum, index: GLuint, values: *mut GLint) {
    enter("glGetIntegeri_v", |context| answer(values, context.indexed_state(pname, index)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInteger64i_v(pname: GLenum, index: GLuint, values: *mut GLint64) {
    enter("glGetInteger64i_v", |context| answer(values, context.indexed_state(pname, index)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFloati_v(pname: GLenum, index: GLuint, values: *mut GLfloat) {
    enter("glGetFloati_v", |context| answer(values, context.indexed_state(pname, index)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetDoublei_v(pname: GLenum, index: GLuint, values: *mut GLdouble) {
    enter("glGetDoublei_v", |context| answer(values, context.indexed_state(pname, index)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInternalformativ(
    target: GLenum,
    internal: GLenum,
    pname: GLenum,
    room: GLsizei,
    values: *mut GLint,
) {
    enter("glGetInternalformativ", |context| {
        let state = context.format_parameter(target, internal, pname)?;
        answer_within(values, non_negative("count", room)?, state).map(drop)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInternalformati64v(
    target: GLenum,
    internal: GLenum,
    pname: GLenum,
    room: GLsizei,
    values: *mut GLint64,
) {
    enter("glGetInternalformati64v", |context| {
        let state = context.format_parameter(target, internal, pname)?;
        answer_within(values, non_negative("count", room)?, state).map(drop)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glEnable(capability: GLenum) {
    enter("glEnable", |context| context.enable(capability, true))
}

#[unsafe(no_mangle)]
pub extern "C" fn glDisable(capability: GLenum) {
    enter("glDisable", |context| context.enable(capability, false))
}

#[unsafe(no_mangle)]
pub extern "C" fn glIsEnabled(capability: GLenum) -> GLboolean {
    enter("glIsEnabled", |context| Ok(context.is_enabled(capability)?.into()))
}

#[unsafe(no_mangle)]
pub extern "C" fn glHint(target: GLenum, mode: GLenum) {
    enter("glHint", |context| context.set_hint(target, mode))
}

/// Opens the span in which most calls are errors. No vertex can be given.
#[unsafe(no_mangle)]
pub extern "C" fn glBegin(mode: GLenum) {
    enter("glBegin", |context| context.begin(mode))
}

#[unsafe(no_mangle)]
pub extern "C" fn glEnd() {
    enter_anywhere("glEnd", |context| context.end())
}

#[unsafe(no_mangle)]
pub extern "C" fn glViewport(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    enter("glViewport", |context| context.window.set_viewport([x, y], [width, height]))
}

#[unsafe(no_mangle)]
pub extern "C" fn glScissor(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    enter("glScissor", |context| context.window.set_scissor([x, y], [width, height]))
}

#[unsafe(no_mangle)]
pub extern "C" fn glClearColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    set_clear_color("glClearColor", [red, green, blue, alpha])
}

#[unsafe(no_mangle)]
pub extern "C" fn glClearColorIiEXT(red: GLint, green: GLint, blue: GLint, alpha: GLint) {
    set_clear_color("glClearColorIiEXT", [red, green, blue, alpha])
}

#[unsafe(no_mangle)]
pub extern "C" fn glClearColorIuiEXT(red: GLuint, green: GLuint, blue: GLuint, alpha: GLuint) {
    set_clear_color("glClearColorIuiEXT", [red, green, blue, alpha])
}

fn set_clear_color(function: &'static str, color: [impl Into<f64>; 4]) {
    enter(function, |context| {
        context.window.clear_color = color.map(Into::into);
        Ok(())
    })
}
