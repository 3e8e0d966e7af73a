//! Texture environments and fog.

use crate::api::prelude::*;
use crate::error::Result;
use crate::values::{Arguments, Given};

unsafe fn owned<T: Into<f64> + Copy>(
    pname: GLenum,
    given: Given,
    values: *const T,
) -> Result<Arguments> {
    let count = if matches!(pname, gl::TEXTURE_ENV_COLOR | gl::FOG_COLOR) { 4 } else { 1 };
    Ok(Arguments::new(pname, given, array(values, count)?))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexEnvf(target: GLenum, pname: GLenum, value: GLfloat) {
    command("glTexEnvf", move |context| {
        context.set_environment(target, Arguments::float(pname, value))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexEnvfv(target: GLenum, pname: GLenum, values: *const GLfloat) {
    command_with("glTexEnvfv", owned(pname, Given::Float, values), move |context, &value| {
        context.set_environment(target, value)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexEnvi(target: GLenum, pname: GLenum, value: GLint) {
    command("glTexEnvi", move |context| {
        context.set_environment(target, Arguments::integer(pname, value))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexEnviv(target: GLenum, pname: GLenum, values: *const GLint) {
    command_with("glTexEnviv", owned(pname, Given::Integer, values), move |context, &value| {
        context.set_environment(target, value)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFogf(pname: GLenum, value: GLfloat) {
    command("glFogf", move |context| context.set_fog(Arguments::float(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glFogfv(pname: GLenum, values: *const GLfloat) {
    command_with("glFogfv", owned(pname, Given::Float, values), move |context, &value| {
        context.set_fog(value)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFogi(pname: GLenum, value: GLint) {
    command("glFogi", move |context| context.set_fog(Arguments::integer(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glFogiv(pname: GLenum, values: *const GLint) {
    command_with("glFogiv", owned(pname, Given::Integer, values), move |context, &value| {
        context.set_fog(value)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexEnvfv(target: GLenum, pname: GLenum, values: *mut GLfloat) {
    enter_while_drawing("glGetTexEnvfv", |context| {
        answer(values, context.environment_parameter(target, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexEnviv(target: GLenum, pname: GLenum, values: *mut GLint) {
    enter_while_drawing("glGetTexEnviv", |context| {
        answer(values, context.environment_parameter(target, pname)?)
    })
}

/// Lets later draws sample what earlier ones have written.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTextureBarrier() {
    texel_command("glTextureBarrier", |_| Ok(()))
}
