//! Buffer objects: their names, their bindings and their parameters.

use super::prelude::*;
use crate::buffer::Buffer;
use crate::context::Choice::{Bound, Named};

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGenBuffers(count: GLsizei, buffers: *mut GLuint) {
    enter_while_drawing("glGenBuffers", |context| {
        context.shared.buffers.generate(array_mut(buffers, count)?, || None)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCreateBuffers(count: GLsizei, buffers: *mut GLuint) {
    enter_while_drawing("glCreateBuffers", |context| {
        context.shared.buffers.generate(array_mut(buffers, count)?, || Some(Buffer::default()))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDeleteBuffers(count: GLsizei, buffers: *const GLuint) {
    enter_while_drawing("glDeleteBuffers", |context| {
        array(buffers, count)?.iter().for_each(|name| context.delete_buffer(*name));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsBuffer(buffer: GLuint) -> GLboolean {
    enter_while_drawing("glIsBuffer", |context| {
        Ok(context.shared.buffers.find(buffer).is_some().into())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindBuffer(target: GLenum, buffer: GLuint) {
    enter_while_drawing("glBindBuffer", |context| context.bind_buffer(target, buffer))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindBufferBase(target: GLenum, index: GLuint, buffer: GLuint) {
    enter_while_drawing("glBindBufferBase", |context| {
        context.bind_buffer_range(target, index, buffer, None, false)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindBufferRange(
    target: GLenum,
    index: GLuint,
    buffer: GLuint,
    offset: GLintptr,
    size: GLsizeiptr,
) {
    enter_while_drawing("glBindBufferRange", |context| {
        context.bind_buffer_range(target, index, buffer, Some((offset, size)), false)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glBindBuffersBase(
    target: GLenum,
    first: GLuint,
    count: GLsizei,
    buffers: *const GLuint,
) {
    enter_while_drawing("glBindBuffersBase", |context| {
        context.bind_each(first, count, context.binding_points(target)?, |context, point, index| {
            context.bind_buffer_range(target, point, element(buffers, index), None, true)
        })
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glBindBuffersRange(
    target: GLenum,
    first: GLuint,
    count: GLsizei,
    buffers: *const GLuint,
    offsets: *const GLintptr,
    sizes: *const GLsizeiptr,
) {
    enter_while_drawing("glBindBuffersRange", |context| {
        context.bind_each(first, count, context.binding_points(target)?, |context, point, index| {
            let name = element(buffers, index);
            let range = (name != 0).then(|| (element(offsets, index), element(sizes, index)));
            context.bind_buffer_range(target, point, name, range, true)
        })
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetBufferParameteriv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLint,
) {
    enter_while_drawing("glGetBufferParameteriv", |context| {
        answer(values, context.buffer_parameter(Bound(target), pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetBufferParameteri64v(
    target: GLenum,
    pname: GLenum,
    values: *mut GLint64,
) {
    enter_while_drawing("glGetBufferParameteri64v", |context| {
        answer(values, context.buffer_parameter(Bound(target), pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetNamedBufferParameteriv(
    buffer: GLuint,
    pname: GLenum,
    values: *mut GLint,
) {
    enter_while_drawing("glGetNamedBufferParameteriv", |context| {
        answer(values, context.buffer_parameter(Named(buffer), pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetNamedBufferParameteri64v(
    buffer: GLuint,
    pname: GLenum,
    values: *mut GLint64,
) {
    enter_while_drawing("glGetNamedBufferParameteri64v", |context| {
        answer(values, context.buffer_parameter(Named(buffer), pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetBufferPointerv(
    target: GLenum,
    pname: GLenum,
    pointer: *mut *mut c_void,
) {
    enter_while_drawing("glGetBufferPointerv", |context| {
        context.buffer_pointer(Bound(target), pname).map(|address| put(pointer, 0, address))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetNamedBufferPointerv(
    buffer: GLuint,
    pname: GLenum,
    pointer: *mut *mut c_void,
) {
    enter_while_drawing("glGetNamedBufferPointerv", |context| {
        context.buffer_pointer(Named(buffer), pname).map(|address| put(pointer, 0, address))
    })
}
