//! Uploading blocks that are compressed already.

use super::prelude::*;
use super::tex_image::{define, update};
use crate::context::Choice::{Bound, Named};
use crate::context::Definition;
use crate::context::Encoding::Blocks;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCompressedTexImage1D(
    target: GLenum,
    level: GLint,
    format: GLenum,
    width: GLsizei,
    border: GLint,
    bytes: GLsizei,
    data: *const c_void,
) {
    let image = Definition { target, level, internal: format, size: [width, 1, 1], border };
    define("glCompressedTexImage1D", image, [width], Blocks { format, bytes }, data)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCompressedTexImage2D(
    target: GLenum,
    level: GLint,
    format: GLenum,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    bytes: GLsizei,
    data: *const c_void,
) {
    let image = Definition { target, level, internal: format, size: [width, height, 1], border };
    define("glCompressedTexImage2D", image, [width, height], Blocks { format, bytes }, data)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCompressedTexImage3D(
    target: GLenum,
    level: GLint,
    format: GLenum,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    border: GLint,
    bytes: GLsizei,
    data: *const c_void,
) {
    let image =
        Definition { target, level, internal: format, size: [width, height, depth], border };
    define("glCompressedTexImage3D", image, [width, height, depth], Blocks { format, bytes }, data)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCompressedTexSubImage1D(
    target: GLenum,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    bytes: GLsizei,
    data: *const c_void,
) {
    update(
        "glCompressedTexSubImage1D",
        Bound(target),
        level,
        [x],
        [width],
        Blocks { format, bytes },
        data,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCompressedTexSubImage2D(
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    bytes: GLsizei,
    data: *const c_void,
) {
    update(
        "glCompressedTexSubImage2D",
        Bound(target),
        level,
        [x, y],
        [width, height],
        Blocks { format, bytes },
        data,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCompressedTexSubImage3D(
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    z: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    bytes: GLsizei,
    data: *const c_void,
) {
    update(
        "glCompressedTexSubImage3D",
        Bound(target),
        level,
        [x, y, z],
        [width, height, depth],
        Blocks { format, bytes },
        data,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCompressedTextureSubImage1D(
    texture: GLuint,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    bytes: GLsizei,
    data: *const c_void,
) {
    update(
        "glCompressedTextureSubImage1D",
        Named(texture),
        level,
        [x],
        [width],
        Blocks { format, bytes },
        data,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCompressedTextureSubImage2D(
    texture: GLuint,
    level: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    bytes: GLsizei,
    data: *const c_void,
) {
    update(
        "glCompressedTextureSubImage2D",
        Named(texture),
        level,
        [x, y],
        [width, height],
        Blocks { format, bytes },
        data,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCompressedTextureSubImage3D(
    texture: GLuint,
    level: GLint,
    x: GLint,
    y: GLint,
    z: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    bytes: GLsizei,
    data: *const c_void,
) {
    update(
        "glCompressedTextureSubImage3D",
        Named(texture),
        level,
        [x, y, z],
        [width, height, depth],
        Blocks { format, bytes },
        data,
    )
}
