//! Reading texels back.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::context::Destination;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexImage(
    target: GLenum,
    level: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *mut c_void,
) {
    enter("glGetTexImage", |context| {
        context.get_tex_image(
            Bound(target),
            level,
            None,
            (format, kind),
            Destination::new(pixels, None),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnTexImage(
    target: GLenum,
    level: GLint,
    format: GLenum,
    kind: GLenum,
    room: GLsizei,
    pixels: *mut c_void,
) {
    enter("glGetnTexImage", |context| {
        context.get_tex_image(
            Bound(target),
            level,
            None,
            (format, kind),
            Destination::new(pixels, Some(room)),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTextureImage(
    texture: GLuint,
    level: GLint,
    format: GLenum,
    kind: GLenum,
    room: GLsizei,
    pixels: *mut c_void,
) {
    enter("glGetTextureImage", |context| {
        context.get_tex_image(
            Named(texture),
            level,
            None,
            (format, kind),
            Destination::new(pixels, Some(room)),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTextureSubImage(
    texture: GLuint,
    level: GLint,
    x: GLint,
    y: GLint,
    z: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    kind: GLenum,
    room: GLsizei,
    pixels: *mut c_void,
) {
    enter("glGetTextureSubImage", |context| {
        let part = Some(([x, y, z], [width, height, depth]));
        context.get_tex_image(
            Named(texture),
            level,
            part,
            (format, kind),
            Destination::new(pixels, Some(room)),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetCompressedTexImage(
    target: GLenum,
    level: GLint,
    data: *mut c_void,
) {
    enter("glGetCompressedTexImage", |context| {
        context.get_compressed_tex_image(Bound(target), level, None, Destination::new(data, None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnCompressedTexImage(
    target: GLenum,
    level: GLint,
    room: GLsizei,
    data: *mut c_void,
) {
    enter("glGetnCompressedTexImage", |context| {
        context.get_compressed_tex_image(
            Bound(target),
            level,
            None,
            Destination::new(data, Some(room)),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetCompressedTextureImage(
    texture: GLuint,
    level: GLint,
    room: GLsizei,
    data: *mut c_void,
) {
    enter("glGetCompressedTextureImage", |context| {
        context.get_compressed_tex_image(
            Named(texture),
            level,
            None,
            Destination::new(data, Some(room)),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetCompressedTextureSubImage(
    texture: GLuint,
    level: GLint,
    x: GLint,
    y: GLint,
    z: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    room: GLsizei,
    data: *mut c_void,
) {
    enter("glGetCompressedTextureSubImage", |context| {
        let part = Some(([x, y, z], [width, height, depth]));
        context.get_compressed_tex_image(
            Named(texture),
            level,
            part,
            Destination::new(data, Some(room)),
        )
    })
}
