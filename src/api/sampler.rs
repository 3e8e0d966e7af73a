//! Sampler objects.

use super::prelude::*;
use crate::context::UNITS;
use crate::texture::Sampling;
use crate::values::Arguments;
use crate::values::Given::{Float, Integer, PureInteger};

/// Unlike other objects, a sampler exists as soon as it has a name.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGenSamplers(count: GLsizei, samplers: *mut GLuint) {
    enter("glGenSamplers", |context| {
        context.shared.samplers.generate(array_mut(samplers, count)?, || Some(Sampling::default()))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCreateSamplers(count: GLsizei, samplers: *mut GLuint) {
    enter("glCreateSamplers", |context| {
        context.shared.samplers.generate(array_mut(samplers, count)?, || Some(Sampling::default()))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDeleteSamplers(count: GLsizei, samplers: *const GLuint) {
    enter_to_delete("glDeleteSamplers", |context| {
        array(samplers, count)?.iter().for_each(|name| context.delete_sampler(*name));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsSampler(sampler: GLuint) -> GLboolean {
    enter("glIsSampler", |context| Ok(context.shared.samplers.find(sampler).is_some().into()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindSampler(unit: GLuint, sampler: GLuint) {
    command("glBindSampler", move |context| context.bind_sampler(unit, sampler))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glBindSamplers(
    first: GLuint,
    count: GLsizei,
    samplers: *const GLuint,
) {
    enter("glBindSamplers", |context| {
        context.bind_each(first, count, UNITS, |context, unit, index| {
            context.bind_sampler(unit, element(samplers, index))
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glSamplerParameteri(sampler: GLuint, pname: GLenum, value: GLint) {
    command("glSamplerParameteri", move |context| {
        context.set_sampler_parameter(sampler, Arguments::integer(pname, value))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glSamplerParameterf(sampler: GLuint, pname: GLenum, value: GLfloat) {
    command("glSamplerParameterf", move |context| {
        context.set_sampler_parameter(sampler, Arguments::float(pname, value))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glSamplerParameteriv(
    sampler: GLuint,
    pname: GLenum,
    values: *const GLint,
) {
    command_with(
        "glSamplerParameteriv",
        parameter(pname, Integer, values),
        move |context, value| context.set_sampler_parameter(sampler, *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glSamplerParameterfv(
    sampler: GLuint,
    pname: GLenum,
    values: *const GLfloat,
) {
    command_with("glSamplerParameterfv", parameter(pname, Float, values), move |context, value| {
        context.set_sampler_parameter(sampler, *value)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glSamplerParameterIiv(
    sampler: GLuint,
    pname: GLenum,
    values: *const GLint,
) {
    command_with(
        "glSamplerParameterIiv",
        parameter(pname, PureInteger, values),
        move |context, value| context.set_sampler_parameter(sampler, *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glSamplerParameterIuiv(
    sampler: GLuint,
    pname: GLenum,
    values: *const GLuint,
) {
    command_with(
        "glSamplerParameterIuiv",
        parameter(pname, PureInteger, values),
        move |context, value| context.set_sampler_parameter(sampler, *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetSamplerParameteriv(
    sampler: GLuint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetSamplerParameteriv", |context| {
        answer(values, context.sampler_parameter(sampler, pname, Integer)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetSamplerParameterfv(
    sampler: GLuint,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter("glGetSamplerParameterfv", |context| {
        answer(values, context.sampler_parameter(sampler, pname, Float)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetSamplerParameterIiv(
    sampler: GLuint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetSamplerParameterIiv", |context| {
        answer(values, context.sampler_parameter(sampler, pname, PureInteger)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetSamplerParameterIuiv(
    sampler: GLuint,
    pname: GLenum,
    values: *mut GLuint,
) {
    enter("glGetSamplerParameterIuiv", |context| {
        answer(values, context.sampler_parameter(sampler, pname, PureInteger)?)
    })
}
