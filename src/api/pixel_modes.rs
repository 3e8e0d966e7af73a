//! The modes that govern how pixels are found and transferred.

use super::prelude::*;
use crate::context::Destination;
use crate::values::Arguments;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPixelStorei(pname: GLenum, value: GLint) {
    enter_while_drawing("glPixelStorei", |context| {
        context.pixel_store(Arguments::integer(pname, value))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPixelStoref(pname: GLenum, value: GLfloat) {
    enter_while_drawing("glPixelStoref", |context| {
        context.pixel_store(Arguments::float(pname, value))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPixelTransferi(pname: GLenum, value: GLint) {
    command("glPixelTransferi", move |context| {
        context.pixel_transfer(Arguments::integer(pname, value))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPixelTransferf(pname: GLenum, value: GLfloat) {
    command("glPixelTransferf", move |context| {
        context.pixel_transfer(Arguments::float(pname, value))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glPixelMapfv(map: GLenum, size: GLsizei, values: *const GLfloat) {
    pixel_map("glPixelMapfv", map, size, gl::FLOAT, values.cast())
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glPixelMapuiv(map: GLenum, size: GLsizei, values: *const GLuint) {
    pixel_map("glPixelMapuiv", map, size, gl::UNSIGNED_INT, values.cast())
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glPixelMapusv(map: GLenum, size: GLsizei, values: *const GLushort) {
    pixel_map("glPixelMapusv", map, size, gl::UNSIGNED_SHORT, values.cast())
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetPixelMapfv(map: GLenum, values: *mut GLfloat) {
    enter("glGetPixelMapfv", |context| {
        context.get_pixel_map(map, gl::FLOAT, Destination::new(values.cast(), None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetPixelMapuiv(map: GLenum, values: *mut GLuint) {
    enter("glGetPixelMapuiv", |context| {
        context.get_pixel_map(map, gl::UNSIGNED_INT, Destination::new(values.cast(), None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetPixelMapusv(map: GLenum, values: *mut GLushort) {
    enter("glGetPixelMapusv", |context| {
        context.get_pixel_map(map, gl::UNSIGNED_SHORT, Destination::new(values.cast(), None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnPixelMapfv(map: GLenum, room: GLsizei, values: *mut GLfloat) {
    enter("glGetnPixelMapfv", |context| {
        context.get_pixel_map(map, gl::FLOAT, Destination::new(values.cast(), Some(room)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnPixelMapuiv(map: GLenum, room: GLsizei, values: *mut GLuint) {
    enter("glGetnPixelMapuiv", |context| {
        context.get_pixel_map(map, gl::UNSIGNED_INT, Destination::new(values.cast(), Some(room)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnPixelMapusv(
    map: GLenum,
    room: GLsizei,
    values: *mut GLushort,
) {
    enter("glGetnPixelMapusv", |context| {
        context.get_pixel_map(map, gl::UNSIGNED_SHORT, Destination::new(values.cast(), Some(room)))
    })
}

unsafe fn pixel_map(
    function: &'static str,
    map: GLenum,
    size: GLsizei,
    kind: GLenum,
    values: *const c_void,
) {
    let image = ClientImage::array(kind, size).no_larger_than(crate::pixel::MAX_PIXEL_MAP);
    image_command(function, image, values, move |context, source| {
        context.set_pixel_map(map, size, kind, source)
    })
}
