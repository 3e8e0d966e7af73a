//! Vertex arrays and their objects.

use crate::api::prelude::*;
use crate::context::vertex::{Address, ArrayKind};
use crate::error::one_of;
use crate::object::name_of;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glVertexPointer(
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    set_array("glVertexPointer", ArrayKind::Vertex, size, kind, stride, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glVertexPointerEXT(
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    set_counted("glVertexPointerEXT", ArrayKind::Vertex, size, kind, stride, count, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glNormalPointer(
    kind: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    set_array("glNormalPointer", ArrayKind::Normal, 3, kind, stride, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glNormalPointerEXT(
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    set_counted("glNormalPointerEXT", ArrayKind::Normal, 3, kind, stride, count, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glColorPointer(
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    set_array("glColorPointer", ArrayKind::Color, size, kind, stride, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glColorPointerEXT(
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    set_counted("glColorPointerEXT", ArrayKind::Color, size, kind, stride, count, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glSecondaryColorPointer(
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    set_array("glSecondaryColorPointer", ArrayKind::SecondaryColor, size, kind, stride, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glFogCoordPointer(
    kind: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    set_array("glFogCoordPointer", ArrayKind::FogCoordinate, 1, kind, stride, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glIndexPointer(
    kind: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    set_array("glIndexPointer", ArrayKind::Index, 1, kind, stride, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glIndexPointerEXT(
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    set_counted("glIndexPointerEXT", ArrayKind::Index, 1, kind, stride, count, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glEdgeFlagPointer(stride: GLsizei, pointer: *const c_void) {
    set_array("glEdgeFlagPointer", ArrayKind::EdgeFlag, 1, gl::UNSIGNED_BYTE, stride, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glEdgeFlagPointerEXT(
    stride: GLsizei,
    count: GLsizei,
    pointer: *const GLboolean,
) {
    set_counted(
        "glEdgeFlagPointerEXT",
        ArrayKind::EdgeFlag,
        1,
        gl::UNSIGNED_BYTE,
        stride,
        count,
        pointer.cast(),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexCoordPointer(
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    set_array("glTexCoordPointer", ArrayKind::TextureCoordinates, size, kind, stride, pointer)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexCoordPointerEXT(
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    set_counted(
        "glTexCoordPointerEXT",
        ArrayKind::TextureCoordinates,
        size,
        kind,
        stride,
        count,
        pointer,
    )
}

unsafe fn set_array(
    function: &'static str,
    array: ArrayKind,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    set_counted(function, array, size, kind, stride, 0, pointer)
}

unsafe fn set_counted(
    function: &'static str,
    array: ArrayKind,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    enter_while_drawing(function, |context| {
        context.set_array(array, size, kind, [stride, count], Address::new(pointer))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glInterleavedArrays(
    format: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    enter_while_drawing("glInterleavedArrays", |context| {
        context.set_interleaved(format, stride, Address::new(pointer))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEnableClientState(array: GLenum) {
    enter_while_drawing("glEnableClientState", |context| context.enable_array(array, true))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDisableClientState(array: GLenum) {
    enter_while_drawing("glDisableClientState", |context| context.enable_array(array, false))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClientActiveTexture(texture: GLenum) {
    enter_while_drawing("glClientActiveTexture", |context| context.set_client_active_unit(texture))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLockArraysEXT(first: GLint, count: GLsizei) {
    enter_while_drawing("glLockArraysEXT", |context| context.lock_arrays(first, count))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glUnlockArraysEXT() {
    enter_while_drawing("glUnlockArraysEXT", |context| context.unlock_arrays())
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPrimitiveRestartIndex(index: GLuint) {
    enter_while_drawing("glPrimitiveRestartIndex", |context| context.set_restart_index(index))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGenVertexArrays(count: GLsizei, arrays: *mut GLuint) {
    enter_while_drawing("glGenVertexArrays", |context| {
        context.array_objects().generate(array_mut(arrays, count)?, || None)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCreateVertexArrays(count: GLsizei, arrays: *mut GLuint) {
    enter_while_drawing("glCreateVertexArrays", |context| {
        context.create_array_objects(array_mut(arrays, count)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glVertexArrayElementBuffer(array: GLuint, buffer: GLuint) {
    enter_while_drawing("glVertexArrayElementBuffer", |context| {
        let buffer = context.shared.buffers.get_or_none(buffer)?;
        context.with_elements_of(array, |elements| *elements = buffer)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetVertexArrayiv(
    array: GLuint,
    pname: GLenum,
    value: *mut GLint,
) {
    enter_while_drawing("glGetVertexArrayiv", |context| {
        let name = context.with_elements_of(array, |elements| name_of(elements))?;
        one_of("pname", pname, &[gl::ELEMENT_ARRAY_BUFFER_BINDING])?;
        answer(value, name.into())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDeleteVertexArrays(count: GLsizei, arrays: *const GLuint) {
    enter_while_drawing("glDeleteVertexArrays", |context| {
        array(arrays, count)?.iter().try_for_each(|name| context.delete_array_object(*name))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsVertexArray(array: GLuint) -> GLboolean {
    enter_while_drawing("glIsVertexArray", |context| {
        Ok(context.array_objects().find(array).is_some().into())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindVertexArray(array: GLuint) {
    enter_while_drawing("glBindVertexArray", |context| context.bind_array_object(array, false))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindVertexArrayAPPLE(array: GLuint) {
    enter_while_drawing("glBindVertexArrayAPPLE", |context| context.bind_array_object(array, true))
}
