//! The parameters of textures and of their levels.

use super::command::prepare_for_change;
use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::context::Context;
use crate::values::Arguments;
use crate::values::Given::{Float, Integer, PureInteger};

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexParameteri(target: GLenum, pname: GLenum, value: GLint) {
    set_scalar("glTexParameteri", target, Arguments::integer(pname, value))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexParameterf(target: GLenum, pname: GLenum, value: GLfloat) {
    set_scalar("glTexParameterf", target, Arguments::float(pname, value))
}

/// A display list keeps the vector form of the call, as Mesa's does.
fn set_scalar(function: &'static str, target: GLenum, value: Arguments) {
    let setter = move |value| {
        move |context: &mut Context| {
            prepare_for_change(context)?;
            context.set_tex_parameter(Bound(target), value)
        }
    };
    capturing_command(function, setter(value), |_| Ok(setter(value.padded())))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexParameteriv(
    target: GLenum,
    pname: GLenum,
    values: *const GLint,
) {
    command_with("glTexParameteriv", parameter(pname, Integer, values), move |context, value| {
        context.set_tex_parameter(Bound(target), *value)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexParameterfv(
    target: GLenum,
    pname: GLenum,
    values: *const GLfloat,
) {
    command_with("glTexParameterfv", parameter(pname, Float, values), move |context, value| {
        context.set_tex_parameter(Bound(target), *value)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexParameterIiv(
    target: GLenum,
    pname: GLenum,
    values: *const GLint,
) {
    command_with(
        "glTexParameterIiv",
        parameter(pname, PureInteger, values),
        move |context, value| context.set_tex_parameter(Bound(target), *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexParameterIuiv(
    target: GLenum,
    pname: GLenum,
    values: *const GLuint,
) {
    command_with(
        "glTexParameterIuiv",
        parameter(pname, PureInteger, values),
        move |context, value| context.set_tex_parameter(Bound(target), *value),
    )
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTextureParameteri(texture: GLuint, pname: GLenum, value: GLint) {
    command("glTextureParameteri", move |context| {
        context.set_tex_parameter(Named(texture), Arguments::integer(pname, value))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTextureParameterf(texture: GLuint, pname: GLenum, value: GLfloat) {
    command("glTextureParameterf", move |context| {
        context.set_tex_parameter(Named(texture), Arguments::float(pname, value))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTextureParameteriv(
    texture: GLuint,
    pname: GLenum,
    values: *const GLint,
) {
    command_with(
        "glTextureParameteriv",
        parameter(pname, Integer, values),
        move |context, value| context.set_tex_parameter(Named(texture), *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTextureParameterfv(
    texture: GLuint,
    pname: GLenum,
    values: *const GLfloat,
) {
    command_with("glTextureParameterfv", parameter(pname, Float, values), move |context, value| {
        context.set_tex_parameter(Named(texture), *value)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTextureParameterIiv(
    texture: GLuint,
    pname: GLenum,
    values: *const GLint,
) {
    command_with(
        "glTextureParameterIiv",
        parameter(pname, PureInteger, values),
        move |context, value| context.set_tex_parameter(Named(texture), *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTextureParameterIuiv(
    texture: GLuint,
    pname: GLenum,
    values: *const GLuint,
) {
    command_with(
        "glTextureParameterIuiv",
        parameter(pname, PureInteger, values),
        move |context, value| context.set_tex_parameter(Named(texture), *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexParameteriv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLint,
) {
    enter_while_drawing("glGetTexParameteriv", |context| {
        answer(values, context.tex_parameter(Bound(target), pname, Integer)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexParameterfv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter_while_drawing("glGetTexParameterfv", |context| {
        answer(values, context.tex_parameter(Bound(target), pname, Float)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexParameterIiv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLint,
) {
    enter_while_drawing("glGetTexParameterIiv", |context| {
        answer(values, context.tex_parameter(Bound(target), pname, PureInteger)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexParameterIuiv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLuint,
) {
    enter_while_drawing("glGetTexParameterIuiv", |context| {
        answer(values, context.tex_parameter(Bound(target), pname, PureInteger)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTextureParameteriv(
    texture: GLuint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter_while_drawing("glGetTextureParameteriv", |context| {
        answer(values, context.tex_parameter(Named(texture), pname, Integer)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTextureParameterfv(
    texture: GLuint,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter_while_drawing("glGetTextureParameterfv", |context| {
        answer(values, context.tex_parameter(Named(texture), pname, Float)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTextureParameterIiv(
    texture: GLuint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter_while_drawing("glGetTextureParameterIiv", |context| {
        answer(values, context.tex_parameter(Named(texture), pname, PureInteger)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTextureParameterIuiv(
    texture: GLuint,
    pname: GLenum,
    values: *mut GLuint,
) {
    enter_while_drawing("glGetTextureParameterIuiv", |context| {
        answer(values, context.tex_parameter(Named(texture), pname, PureInteger)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexLevelParameteriv(
    target: GLenum,
    level: GLint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter_while_drawing("glGetTexLevelParameteriv", |context| {
        answer(values, context.level_parameter(Bound(target), level, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexLevelParameterfv(
    target: GLenum,
    level: GLint,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter_while_drawing("glGetTexLevelParameterfv", |context| {
        answer(values, context.level_parameter(Bound(target), level, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTextureLevelParameteriv(
    texture: GLuint,
    level: GLint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter_while_drawing("glGetTextureLevelParameteriv", |context| {
        answer(values, context.level_parameter(Named(texture), level, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTextureLevelParameterfv(
    texture: GLuint,
    level: GLint,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter_while_drawing("glGetTextureLevelParameterfv", |context| {
        answer(values, context.level_parameter(Named(texture), level, pname)?)
    })
}
