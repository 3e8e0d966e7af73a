//! Uploading pixels: `glTexImage` and `glTexSubImage`.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::context::Encoding::Pixels;
use crate::context::{Choice, Definition, Encoding, SubImage};

/// Defines a level of a 1D texture.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexImage1D(
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    border: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    let image = Definition {
        target,
        level,
        internal: internalformat as GLenum,
        size: [width, 1, 1],
        border,
    };
    define("glTexImage1D", image, [width], Pixels { format, kind }, pixels)
}

/// Defines a level of a 2D, rectangle or 1D array texture, or of a cube face.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexImage2D(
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
    let image = Definition {
        target,
        level,
        internal: internalformat as GLenum,
        size: [width, height, 1],
        border,
    };
    define("glTexImage2D", image, [width, height], Pixels { format, kind }, pixels)
}

/// Defines a level of a 3D, 2D array or cube array texture.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexImage3D(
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
    let image = Definition {
        target,
        level,
        internal: internalformat as GLenum,
        size: [width, height, depth],
        border,
    };
    define("glTexImage3D", image, [width, height, depth], Pixels { format, kind }, pixels)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexSubImage1D(
    target: GLenum,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    update("glTexSubImage1D", Bound(target), level, [x], [width], Pixels { format, kind }, pixels)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexSubImage2D(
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
    update(
        "glTexSubImage2D",
        Bound(target),
        level,
        [x, y],
        [width, height],
        Pixels { format, kind },
        pixels,
    )
}

/// Replaces a box of texels in a 3D or array texture.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexSubImage3D(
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
    update(
        "glTexSubImage3D",
        Bound(target),
        level,
        [x, y, z],
        [width, height, depth],
        Pixels { format, kind },
        pixels,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTextureSubImage1D(
    texture: GLuint,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    update(
        "glTextureSubImage1D",
        Named(texture),
        level,
        [x],
        [width],
        Pixels { format, kind },
        pixels,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTextureSubImage2D(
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
    update(
        "glTextureSubImage2D",
        Named(texture),
        level,
        [x, y],
        [width, height],
        Pixels { format, kind },
        pixels,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTextureSubImage3D(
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
    update(
        "glTextureSubImage3D",
        Named(texture),
        level,
        [x, y, z],
        [width, height, depth],
        Pixels { format, kind },
        pixels,
    )
}

#[inline]
pub(super) unsafe fn define<const N: usize>(
    function: &'static str,
    definition: Definition,
    size: [GLsizei; N],
    encoding: Encoding,
    data: *const c_void,
) {
    let image = ClientImage::new(encoding, size).for_texture().for_target(definition.target);
    upload_command(function, image, data, move |context, source| {
        context.tex_image(N, definition, encoding, source)
    })
}

#[inline]
pub(super) unsafe fn update<const N: usize>(
    function: &'static str,
    texture: Choice,
    level: GLint,
    offset: [GLint; N],
    size: [GLsizei; N],
    encoding: Encoding,
    data: *const c_void,
) {
    let image = ClientImage::new(encoding, size).for_texture();
    upload_command(function, image, data, move |context, source| {
        context.tex_sub_image(SubImage::new(texture, level, offset, size), encoding, source)
    })
}
