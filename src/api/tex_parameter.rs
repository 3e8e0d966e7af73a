//! The parameters of textures and of their levels.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::values::Arguments;
use crate::values::Given::{Float, Integer, PureInteger};

#[unsafe(no_mangle)]
pub extern "C" fn glTexParameteri(target: GLenum, pname: GLenum, value: GLint) {
    enter("glTexParameteri", |context| {
        context.set_tex_parameter(Bound(target), Arguments::integer(pname, value))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glTexParameterf(target: GLenum, pname: GLenum, value: GLfloat) {
    enter("glTexParameterf", |context| {
        context.set_tex_parameter(Bound(target), Arguments::float(pname, value))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameteriv(target: GLenum, pname: GLenum, values: *const GLint) {
    enter("glTexParameteriv", |context| {
        context.set_tex_parameter(Bound(target), parameter(pname, Integer, values)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterfv(target: GLenum, pname: GLenum, values: *const GLfloat) {
    enter("glTexParameterfv", |context| {
        context.set_tex_parameter(Bound(target), parameter(pname, Float, values)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIiv(target: GLenum, pname: GLenum, values: *const GLint) {
    enter("glTexParameterIiv", |context| {
        context.set_tex_parameter(Bound(target), parameter(pname, PureInteger, values)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIuiv(target: GLenum, pname: GLenum, values: *const GLuint) {
    enter("glTexParameterIuiv", |context| {
        context.set_tex_parameter(Bound(target), parameter(pname, PureInteger, values)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glTextureParameteri(texture: GLuint, pname: GLenum, value: GLint) {
    enter("glTextureParameteri", |context| {
        context.set_tex_parameter(Named(texture), Arguments::integer(pname, value))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glTextureParameterf(texture: GLuint, pname: GLenum, value: GLfloat) {
    enter("glTextureParameterf", |context| {
        context.set_tex_parameter(Named(texture), Arguments::float(pname, value))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTextureParameteriv(
    texture: GLuint,
    pname: GLenum,
    values: *const GLint,
) {
    enter("glTextureParameteriv", |context| {
        context.set_tex_parameter(Named(texture), parameter(pname, Integer, values)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTextureParameterfv(
    texture: GLuint,
    pname: GLenum,
    values: *const GLfloat,
) {
    enter("glTextureParameterfv", |context| {
        context.set_tex_parameter(Named(texture), parameter(pname, Float, values)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTextureParameterIiv(
    texture: GLuint,
    pname: GLenum,
    values: *const GLint,
) {
    enter("glTextureParameterIiv", |context| {
        context.set_tex_parameter(Named(texture), parameter(pname, PureInteger, values)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTextureParameterIuiv(
    texture: GLuint,
    pname: GLenum,
    values: *const GLuint,
) {
    enter("glTextureParameterIuiv", |context| {
        context.set_tex_parameter(Named(texture), parameter(pname, PureInteger, values)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameteriv(target: GLenum, pname: GLenum, values: *mut GLint) {
    enter("glGetTexParameteriv", |context| {
        answer(values, context.tex_parameter(Bound(target), pname, Integer)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterfv(target: GLenum, pname: GLenum, values: *mut GLfloat) {
    enter("glGetTexParameterfv", |context| {
        answer(values, context.tex_parameter(Bound(target), pname, Float)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIiv(target: GLenum, pname: GLenum, values: *mut GLint) {
    enter("glGetTexParameterIiv", |context| {
        answer(values, context.tex_parameter(Bound(target), pname, PureInteger)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIuiv(target: GLenum, pname: GLenum, values: *mut GLuint) {
    enter("glGetTexParameterIuiv", |context| {
        answer(values, context.tex_parameter(Bound(target), pname, PureInteger)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTextureParameteriv(
    texture: GLuint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetTextureParameteriv", |context| {
        answer(values, context.tex_parameter(Named(texture), pname, Integer)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTextureParameterfv(
    texture: GLuint,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter("glGetTextureParameterfv", |context| {
        answer(values, context.tex_parameter(Named(texture), pname, Float)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTextureParameterIiv(
    texture: GLuint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetTextureParameterIiv", |context| {
        answer(values, context.tex_parameter(Named(texture), pname, PureInteger)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTextureParameterIuiv(
    texture: GLuint,
    pname: GLenum,
    values: *mut GLuint,
) {
    enter("glGetTextureParameterIuiv", |context| {
        answer(values, context.tex_parameter(Named(texture), pname, PureInteger)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexLevelParameteriv(
    target: GLenum,
    level: GLint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetTexLevelParameteriv", |context| {
        answer(values, context.level_parameter(Bound(target), level, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexLevelParameterfv(
    target: GLenum,
    level: GLint,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter("glGetTexLevelParameterfv", |context| {
        answer(values, context.level_parameter(Bound(target), level, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTextureLevelParameteriv(
    texture: GLuint,
    level: GLint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetTextureLevelParameteriv", |context| {
        answer(values, context.level_parameter(Named(texture), level, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTextureLevelParameterfv(
    texture: GLuint,
    level: GLint,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter("glGetTextureLevelParameterfv", |context| {
        answer(values, context.level_parameter(Named(texture), level, pname)?)
    })
}
