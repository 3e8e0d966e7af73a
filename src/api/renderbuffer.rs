//! Renderbuffer objects.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGenRenderbuffers(count: GLsizei, renderbuffers: *mut GLuint) {
    enter("glGenRenderbuffers", |context| {
        context.shared.renderbuffers.generate(array_mut(renderbuffers, count)?, || None)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCreateRenderbuffers(count: GLsizei, renderbuffers: *mut GLuint) {
    enter("glCreateRenderbuffers", |context| {
        let names = array_mut(renderbuffers, count)?;
        context.shared.renderbuffers.generate(names, || Some(Default::default()))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDeleteRenderbuffers(
    count: GLsizei,
    renderbuffers: *const GLuint,
) {
    enter_to_delete("glDeleteRenderbuffers", |context| {
        array(renderbuffers, count)?.iter().for_each(|name| context.delete_renderbuffer(*name));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsRenderbuffer(renderbuffer: GLuint) -> GLboolean {
    enter("glIsRenderbuffer", |context| {
        Ok(context.shared.renderbuffers.find(renderbuffer).is_some().into())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindRenderbuffer(target: GLenum, renderbuffer: GLuint) {
    enter("glBindRenderbuffer", |context| context.bind_renderbuffer(target, renderbuffer))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glRenderbufferStorage(
    target: GLenum,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
) {
    enter("glRenderbufferStorage", |context| {
        context.renderbuffer_storage(Bound(target), 0, internalformat, [width, height])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glNamedRenderbufferStorage(
    renderbuffer: GLuint,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
) {
    enter("glNamedRenderbufferStorage", |context| {
        context.renderbuffer_storage(Named(renderbuffer), 0, internalformat, [width, height])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glRenderbufferStorageMultisample(
    target: GLenum,
    samples: GLsizei,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
) {
    enter("glRenderbufferStorageMultisample", |context| {
        context.renderbuffer_storage(Bound(target), samples, internalformat, [width, height])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glNamedRenderbufferStorageMultisample(
    renderbuffer: GLuint,
    samples: GLsizei,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
) {
    enter("glNamedRenderbufferStorageMultisample", |context| {
        context.renderbuffer_storage(Named(renderbuffer), samples, internalformat, [width, height])
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetRenderbufferParameteriv(
    target: GLenum,
    pname: GLenum,
    value: *mut GLint,
) {
    enter("glGetRenderbufferParameteriv", |context| {
        answer(value, context.renderbuffer_parameter(Bound(target), pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetNamedRenderbufferParameteriv(
    renderbuffer: GLuint,
    pname: GLenum,
    value: *mut GLint,
) {
    enter("glGetNamedRenderbufferParameteriv", |context| {
        answer(value, context.renderbuffer_parameter(Named(renderbuffer), pname)?)
    })
}
