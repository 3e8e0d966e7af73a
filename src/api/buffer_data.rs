//! The contents of buffer objects.

use super::prelude::*;
use crate::buffer::Storage::{Immutable, Mutable};
use crate::context::Choice::{Bound, Named};
use crate::context::{Destination, Source};

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glBufferData(
    target: GLenum,
    size: GLsizeiptr,
    data: *const c_void,
    usage: GLenum,
) {
    enter_while_drawing("glBufferData", |context| {
        context.allocate_buffer(Bound(target), Mutable { usage }, size, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glNamedBufferData(
    buffer: GLuint,
    size: GLsizeiptr,
    data: *const c_void,
    usage: GLenum,
) {
    enter_while_drawing("glNamedBufferData", |context| {
        context.allocate_buffer(Named(buffer), Mutable { usage }, size, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glBufferStorage(
    target: GLenum,
    size: GLsizeiptr,
    data: *const c_void,
    flags: GLbitfield,
) {
    enter_while_drawing("glBufferStorage", |context| {
        context.allocate_buffer(Bound(target), Immutable { flags }, size, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glNamedBufferStorage(
    buffer: GLuint,
    size: GLsizeiptr,
    data: *const c_void,
    flags: GLbitfield,
) {
    enter_while_drawing("glNamedBufferStorage", |context| {
        context.allocate_buffer(Named(buffer), Immutable { flags }, size, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glBufferSubData(
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    data: *const c_void,
) {
    enter_while_drawing("glBufferSubData", |context| {
        context.write_buffer(Bound(target), offset, size, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glNamedBufferSubData(
    buffer: GLuint,
    offset: GLintptr,
    size: GLsizeiptr,
    data: *const c_void,
) {
    enter_while_drawing("glNamedBufferSubData", |context| {
        context.write_buffer(Named(buffer), offset, size, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetBufferSubData(
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    data: *mut c_void,
) {
    enter_while_drawing("glGetBufferSubData", |context| {
        context.read_buffer(Bound(target), offset, size, Destination::new(data, None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetNamedBufferSubData(
    buffer: GLuint,
    offset: GLintptr,
    size: GLsizeiptr,
    data: *mut c_void,
) {
    enter_while_drawing("glGetNamedBufferSubData", |context| {
        context.read_buffer(Named(buffer), offset, size, Destination::new(data, None))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyBufferSubData(
    from: GLenum,
    to: GLenum,
    from_offset: GLintptr,
    to_offset: GLintptr,
    size: GLsizeiptr,
) {
    enter_while_drawing("glCopyBufferSubData", |context| {
        context.copy_buffer((Bound(from), from_offset), (Bound(to), to_offset), size)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyNamedBufferSubData(
    from: GLuint,
    to: GLuint,
    from_offset: GLintptr,
    to_offset: GLintptr,
    size: GLsizeiptr,
) {
    enter_while_drawing("glCopyNamedBufferSubData", |context| {
        context.copy_buffer((Named(from), from_offset), (Named(to), to_offset), size)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearBufferData(
    target: GLenum,
    internal: GLenum,
    format: GLenum,
    kind: GLenum,
    data: *const c_void,
) {
    enter_while_drawing("glClearBufferData", |context| {
        context.clear_buffer(Bound(target), internal, None, (format, kind), Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearNamedBufferData(
    buffer: GLuint,
    internal: GLenum,
    format: GLenum,
    kind: GLenum,
    data: *const c_void,
) {
    enter_while_drawing("glClearNamedBufferData", |context| {
        context.clear_buffer(Named(buffer), internal, None, (format, kind), Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearBufferSubData(
    target: GLenum,
    internal: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    format: GLenum,
    kind: GLenum,
    data: *const c_void,
) {
    enter_while_drawing("glClearBufferSubData", |context| {
        context.clear_buffer(
            Bound(target),
            internal,
            Some((offset, size)),
            (format, kind),
            Source::new(data),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearNamedBufferSubData(
    buffer: GLuint,
    internal: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    format: GLenum,
    kind: GLenum,
    data: *const c_void,
) {
    enter_while_drawing("glClearNamedBufferSubData", |context| {
        context.clear_buffer(
            Named(buffer),
            internal,
            Some((offset, size)),
            (format, kind),
            Source::new(data),
        )
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glInvalidateBufferData(buffer: GLuint) {
    enter_while_drawing("glInvalidateBufferData", |context| context.invalidate_buffer(buffer, None))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glInvalidateBufferSubData(
    buffer: GLuint,
    offset: GLintptr,
    length: GLsizeiptr,
) {
    enter_while_drawing("glInvalidateBufferSubData", |context| {
        context.invalidate_buffer(buffer, Some((offset, length)))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMapBuffer(target: GLenum, access: GLenum) -> *mut c_void {
    enter_while_drawing("glMapBuffer", |context| {
        context.buffer(Bound(target))?.lock().map_whole(access)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMapNamedBuffer(buffer: GLuint, access: GLenum) -> *mut c_void {
    enter_while_drawing("glMapNamedBuffer", |context| {
        context.buffer(Named(buffer))?.lock().map_whole(access)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMapBufferRange(
    target: GLenum,
    offset: GLintptr,
    length: GLsizeiptr,
    access: GLbitfield,
) -> *mut c_void {
    enter_while_drawing("glMapBufferRange", |context| {
        context.buffer(Bound(target))?.lock().map_range(offset, length, access)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMapNamedBufferRange(
    buffer: GLuint,
    offset: GLintptr,
    length: GLsizeiptr,
    access: GLbitfield,
) -> *mut c_void {
    enter_while_drawing("glMapNamedBufferRange", |context| {
        context.buffer(Named(buffer))?.lock().map_range(offset, length, access)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFlushMappedBufferRange(
    target: GLenum,
    offset: GLintptr,
    length: GLsizeiptr,
) {
    enter_while_drawing("glFlushMappedBufferRange", |context| {
        context.buffer(Bound(target))?.lock().check_flush(offset, length)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFlushMappedNamedBufferRange(
    buffer: GLuint,
    offset: GLintptr,
    length: GLsizeiptr,
) {
    enter_while_drawing("glFlushMappedNamedBufferRange", |context| {
        context.buffer(Named(buffer))?.lock().check_flush(offset, length)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glUnmapBuffer(target: GLenum) -> GLboolean {
    enter_while_drawing("glUnmapBuffer", |context| {
        context.buffer(Bound(target))?.lock().unmap().map(|()| true.into())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glUnmapNamedBuffer(buffer: GLuint) -> GLboolean {
    enter_while_drawing("glUnmapNamedBuffer", |context| {
        context.buffer(Named(buffer))?.lock().unmap().map(|()| true.into())
    })
}
