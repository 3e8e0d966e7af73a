//! Immutable storage, views and buffer textures.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::context::View;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexStorage1D(
    target: GLenum,
    levels: GLsizei,
    internal: GLenum,
    width: GLsizei,
) {
    enter("glTexStorage1D", |context| {
        context.tex_storage(1, Bound(target), levels, internal, [width, 1, 1])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexStorage2D(
    target: GLenum,
    levels: GLsizei,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
) {
    enter("glTexStorage2D", |context| {
        context.tex_storage(2, Bound(target), levels, internal, [width, height, 1])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexStorage3D(
    target: GLenum,
    levels: GLsizei,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
) {
    enter("glTexStorage3D", |context| {
        context.tex_storage(3, Bound(target), levels, internal, [width, height, depth])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTextureStorage1D(
    texture: GLuint,
    levels: GLsizei,
    internal: GLenum,
    width: GLsizei,
) {
    enter("glTextureStorage1D", |context| {
        context.tex_storage(1, Named(texture), levels, internal, [width, 1, 1])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTextureStorage2D(
    texture: GLuint,
    levels: GLsizei,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
) {
    enter("glTextureStorage2D", |context| {
        context.tex_storage(2, Named(texture), levels, internal, [width, height, 1])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTextureStorage3D(
    texture: GLuint,
    levels: GLsizei,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
) {
    enter("glTextureStorage3D", |context| {
        context.tex_storage(3, Named(texture), levels, internal, [width, height, depth])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTextureView(
    texture: GLuint,
    target: GLenum,
    original: GLuint,
    internal: GLenum,
    first_level: GLuint,
    levels: GLuint,
    first_layer: GLuint,
    layers: GLuint,
) {
    enter("glTextureView", |context| {
        let (levels, layers) = ((first_level, levels), (first_layer, layers));
        context.texture_view(texture, View { target, original, internal, levels, layers })
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexBuffer(target: GLenum, internal: GLenum, buffer: GLuint) {
    enter("glTexBuffer", |context| context.tex_buffer(Bound(target), internal, buffer, None))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexBufferRange(
    target: GLenum,
    internal: GLenum,
    buffer: GLuint,
    offset: GLintptr,
    size: GLsizeiptr,
) {
    enter("glTexBufferRange", |context| {
        context.tex_buffer(Bound(target), internal, buffer, Some((offset, size)))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTextureBuffer(texture: GLuint, internal: GLenum, buffer: GLuint) {
    enter("glTextureBuffer", |context| context.tex_buffer(Named(texture), internal, buffer, None))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTextureBufferRange(
    texture: GLuint,
    internal: GLenum,
    buffer: GLuint,
    offset: GLintptr,
    size: GLsizeiptr,
) {
    enter("glTextureBufferRange", |context| {
        context.tex_buffer(Named(texture), internal, buffer, Some((offset, size)))
    })
}
