//! Filling textures, colour tables and convolution filters from the read framebuffer.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::context::{Definition, SubImage};

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyTexImage1D(
    target: GLenum,
    level: GLint,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    border: GLint,
) {
    texel_command("glCopyTexImage1D", move |context| {
        let image = Definition { target, level, internal, size: [width, 1, 1], border };
        context.copy_tex_image(1, image, [x, y])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyTexImage2D(
    target: GLenum,
    level: GLint,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
) {
    texel_command("glCopyTexImage2D", move |context| {
        let image = Definition { target, level, internal, size: [width, height, 1], border };
        context.copy_tex_image(2, image, [x, y])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyTexSubImage1D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
) {
    texel_command("glCopyTexSubImage1D", move |context| {
        let part = SubImage::new(Bound(target), level, [xoffset], [width]);
        context.copy_tex_sub_image(part, [x, y])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyTexSubImage2D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    texel_command("glCopyTexSubImage2D", move |context| {
        let part = SubImage::new(Bound(target), level, [xoffset, yoffset], [width, height]);
        context.copy_tex_sub_image(part, [x, y])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyTexSubImage3D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    zoffset: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    texel_command("glCopyTexSubImage3D", move |context| {
        let part =
            SubImage::new(Bound(target), level, [xoffset, yoffset, zoffset], [width, height, 1]);
        context.copy_tex_sub_image(part, [x, y])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyTextureSubImage1D(
    texture: GLuint,
    level: GLint,
    xoffset: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
) {
    texel_command("glCopyTextureSubImage1D", move |context| {
        let part = SubImage::new(Named(texture), level, [xoffset], [width]);
        context.copy_tex_sub_image(part, [x, y])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyTextureSubImage2D(
    texture: GLuint,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    texel_command("glCopyTextureSubImage2D", move |context| {
        let part = SubImage::new(Named(texture), level, [xoffset, yoffset], [width, height]);
        context.copy_tex_sub_image(part, [x, y])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyTextureSubImage3D(
    texture: GLuint,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    zoffset: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    texel_command("glCopyTextureSubImage3D", move |context| {
        let part =
            SubImage::new(Named(texture), level, [xoffset, yoffset, zoffset], [width, height, 1]);
        context.copy_tex_sub_image(part, [x, y])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyColorTable(
    target: GLenum,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
) {
    texel_command("glCopyColorTable", move |context| {
        context.copy_colors([x, y], |context, client, source| {
            context.color_table(target, internal, width, client, source)
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyColorSubTable(
    target: GLenum,
    start: GLsizei,
    x: GLint,
    y: GLint,
    width: GLsizei,
) {
    texel_command("glCopyColorSubTable", move |context| {
        context.copy_colors([x, y], |context, client, source| {
            context.color_sub_table(target, start, width, client, source)
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyConvolutionFilter1D(
    target: GLenum,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
) {
    texel_command("glCopyConvolutionFilter1D", move |context| {
        context.copy_colors([x, y], |context, client, source| {
            let targets = [target, gl::CONVOLUTION_1D];
            context.convolution_filter(targets, internal, [width, 1], client, (source, None))
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyConvolutionFilter2D(
    target: GLenum,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    texel_command("glCopyConvolutionFilter2D", move |context| {
        context.copy_colors([x, y], |context, client, source| {
            let targets = [target, gl::CONVOLUTION_2D];
            context.convolution_filter(targets, internal, [width, height], client, (source, None))
        })
    })
}
