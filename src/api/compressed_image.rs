//! Uploading blocks that are compressed already.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::context::Encoding::Blocks;
use crate::context::{Definition, Source, SubImage};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexImage1D(
    target: GLenum,
    level: GLint,
    format: GLenum,
    width: GLsizei,
    border: GLint,
    bytes: GLsizei,
    data: *const c_void,
) {
    enter("glCompressedTexImage1D", |context| {
        let image = Definition { target, level, internal: format, size: [width, 1, 1], border };
        context.tex_image(1, image, Blocks { format, bytes }, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexImage2D(
    target: GLenum,
    level: GLint,
    format: GLenum,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    bytes: GLsizei,
    data: *const c_void,
) {
    enter("glCompressedTexImage2D", |context| {
        let image =
            Definition { target, level, internal: format, size: [width, height, 1], border };
        context.tex_image(2, image, Blocks { format, bytes }, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexImage3D(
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
    enter("glCompressedTexImage3D", |context| {
        let image =
            Definition { target, level, internal: format, size: [width, height, depth], border };
        context.tex_image(3, image, Blocks { format, bytes }, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexSubImage1D(
    target: GLenum,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    bytes: GLsizei,
    data: *const c_void,
) {
    enter("glCompressedTexSubImage1D", |context| {
        let part = SubImage::new(Bound(target), level, [x], [width]);
        context.tex_sub_image(part, Blocks { format, bytes }, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexSubImage2D(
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
    enter("glCompressedTexSubImage2D", |context| {
        let part = SubImage::new(Bound(target), level, [x, y], [width, height]);
        context.tex_sub_image(part, Blocks { format, bytes }, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexSubImage3D(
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
    enter("glCompressedTexSubImage3D", |context| {
        let part = SubImage::new(Bound(target), level, [x, y, z], [width, height, depth]);
        context.tex_sub_image(part, Blocks { format, bytes }, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTextureSubImage1D(
    texture: GLuint,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    bytes: GLsizei,
    data: *const c_void,
) {
    enter("glCompressedTextureSubImage1D", |context| {
        let part = SubImage::new(Named(texture), level, [x], [width]);
        context.tex_sub_image(part, Blocks { format, bytes }, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTextureSubImage2D(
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
    enter("glCompressedTextureSubImage2D", |context| {
        let part = SubImage::new(Named(texture), level, [x, y], [width, height]);
        context.tex_sub_image(part, Blocks { format, bytes }, Source::new(data))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTextureSubImage3D(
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
    enter("glCompressedTextureSubImage3D", |context| {
        let part = SubImage::new(Named(texture), level, [x, y, z], [width, height, depth]);
        context.tex_sub_image(part, Blocks { format, bytes }, Source::new(data))
    })
}
