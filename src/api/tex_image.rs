//! Uploading pixels: `glTexImage` and `glTexSubImage`.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::context::Encoding::Pixels;
use crate::context::{Definition, Source, SubImage};

/// Defines a level of a 1D texture.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexImage1D(
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    border: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    enter("glTexImage1D", |context| {
        let image = Definition {
            target,
            level,
            internal: internalformat as GLenum,
            size: [width, 1, 1],
            border,
        };
        context.tex_image(1, image, Pixels { format, kind }, Source::new(pixels))
    })
}

/// Defines a level of a 2D, rectangle or 1D array texture, or of a cube face.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexImage2D(
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    enter("glTexImage2D", |context| {
        let image = Definition {
            target,
            level,
            internal: internalformat as GLenum,
            size: [width, height, 1],
            border,
        };
        context.tex_image(2, image, Pixels { format, kind }, Source::new(pixels))
    })
}

/// Defines a level of a 3D, 2D array or cube array texture.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexImage3D(
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    border: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    enter("glTexImage3D", |context| {
        let image = Definition {
            target,
            level,
            internal: internalformat as GLenum,
            size: [width, height, depth],
            border,
        };
        context.tex_image(3, image, Pixels { format, kind }, Source::new(pixels))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexSubImage1D(
    target: GLenum,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    enter("glTexSubImage1D", |context| {
        let part = SubImage::new(Bound(target), level, [x], [width]);
        context.tex_sub_image(part, Pixels { format, kind }, Source::new(pixels))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexSubImage2D(
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    enter("glTexSubImage2D", |context| {
        let part = SubImage::new(Bound(target), level, [x, y], [width, height]);
        context.tex_sub_image(part, Pixels { format, kind }, Source::new(pixels))
    })
}

/// Replaces a box of texels in a 3D or array texture.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexSubImage3D(
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    z: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    enter("glTexSubImage3D", |context| {
        let part = SubImage::new(Bound(target), level, [x, y, z], [width, height, depth]);
        context.tex_sub_image(part, Pixels { format, kind }, Source::new(pixels))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTextureSubImage1D(
    texture: GLuint,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    enter("glTextureSubImage1D", |context| {
        let part = SubImage::new(Named(texture), level, [x], [width]);
        context.tex_sub_image(part, Pixels { format, kind }, Source::new(pixels))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTextureSubImage2D(
    texture: GLuint,
    level: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    enter("glTextureSubImage2D", |context| {
        let part = SubImage::new(Named(texture), level, [x, y], [width, height]);
        context.tex_sub_image(part, Pixels { format, kind }, Source::new(pixels))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTextureSubImage3D(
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
    pixels: *const c_void,
) {
    enter("glTextureSubImage3D", |context| {
        let part = SubImage::new(Named(texture), level, [x, y, z], [width, height, depth]);
        context.tex_sub_image(part, Pixels { format, kind }, Source::new(pixels))
    })
}
