//! Work on texels that are stored already: clearing, copying, invalidating, making mipmaps.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::context::CopyEnd;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearTexImage(
    texture: GLuint,
    level: GLint,
    format: GLenum,
    kind: GLenum,
    data: *const c_void,
) {
    upload_command(
        "glClearTexImage",
        ClientImage::clear_value(format, kind),
        data,
        move |context, source| {
            context.clear_tex_image(texture, level, None, (format, kind), source)
        },
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClearTexSubImage(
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
    data: *const c_void,
) {
    upload_command(
        "glClearTexSubImage",
        ClientImage::clear_value(format, kind),
        data,
        move |context, source| {
            let part = Some(([x, y, z], [width, height, depth]));
            context.clear_tex_image(texture, level, part, (format, kind), source)
        },
    )
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyImageSubData(
    from_name: GLuint,
    from_target: GLenum,
    from_level: GLint,
    from_x: GLint,
    from_y: GLint,
    from_z: GLint,
    to_name: GLuint,
    to_target: GLenum,
    to_level: GLint,
    to_x: GLint,
    to_y: GLint,
    to_z: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
) {
    texel_command("glCopyImageSubData", move |context| {
        let end = |name, target, level, offset| CopyEnd { name, target, level, offset };
        let from = end(from_name, from_target, from_level, [from_x, from_y, from_z]);
        let to = end(to_name, to_target, to_level, [to_x, to_y, to_z]);
        context.copy_image(from, to, [width, height, depth])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glInvalidateTexImage(texture: GLuint, level: GLint) {
    texel_command("glInvalidateTexImage", move |context| {
        context.invalidate_tex_image(texture, level, None)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glInvalidateTexSubImage(
    texture: GLuint,
    level: GLint,
    x: GLint,
    y: GLint,
    z: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
) {
    texel_command("glInvalidateTexSubImage", move |context| {
        context.invalidate_tex_image(texture, level, Some(([x, y, z], [width, height, depth])))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glGenerateMipmap(target: GLenum) {
    enter("glGenerateMipmap", |context| context.generate_mipmap(Bound(target)))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glGenerateTextureMipmap(texture: GLuint) {
    enter("glGenerateTextureMipmap", |context| context.generate_mipmap(Named(texture)))
}
