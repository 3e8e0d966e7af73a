//! Texture names, and binding them to texture units and image units.

use super::prelude::*;
use crate::context::{IMAGE_UNITS, ImageBinding, UNITS};

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGenTextures(count: GLsizei, textures: *mut GLuint) {
    enter_while_drawing("glGenTextures", |context| {
        context.shared.textures.generate(array_mut(textures, count)?, || None)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCreateTextures(
    target: GLenum,
    count: GLsizei,
    textures: *mut GLuint,
) {
    enter("glCreateTextures", |context| {
        context.create_textures(target, array_mut(textures, count)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDeleteTextures(count: GLsizei, textures: *const GLuint) {
    enter_to_delete("glDeleteTextures", |context| {
        array(textures, count)?.iter().for_each(|name| context.delete_texture(*name));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsTexture(texture: GLuint) -> GLboolean {
    enter_while_drawing("glIsTexture", |context| {
        Ok(context.shared.textures.find(texture).is_some().into())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glActiveTexture(unit: GLenum) {
    command("glActiveTexture", move |context| context.active_texture(unit))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindTexture(target: GLenum, texture: GLuint) {
    command("glBindTexture", move |context| context.bind_texture(target, texture))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindTextureUnit(unit: GLuint, texture: GLuint) {
    command("glBindTextureUnit", move |context| context.bind_texture_unit(unit, texture))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glBindTextures(
    first: GLuint,
    count: GLsizei,
    textures: *const GLuint,
) {
    enter("glBindTextures", |context| {
        context.bind_each(first, count, UNITS, |context, unit, index| {
            context.bind_texture_unit(unit, element(textures, index))
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindImageTexture(
    unit: GLuint,
    texture: GLuint,
    level: GLint,
    layered: GLboolean,
    layer: GLint,
    access: GLenum,
    format: GLenum,
) {
    command("glBindImageTexture", move |context| {
        let binding = ImageBinding { level, layered: layered != 0, layer, access, format };
        context.bind_image_texture(unit, texture, binding)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glBindImageTextures(
    first: GLuint,
    count: GLsizei,
    textures: *const GLuint,
) {
    enter("glBindImageTextures", |context| {
        context.bind_each(first, count, IMAGE_UNITS, |context, unit, index| {
            context.bind_whole_image_texture(unit, element(textures, index))
        })
    })
}

/// Every texture is resident, so `residences` is left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glAreTexturesResident(
    count: GLsizei,
    textures: *const GLuint,
    _residences: *mut GLboolean,
) -> GLboolean {
    enter("glAreTexturesResident", |context| {
        context.check_resident(array(textures, count)?).map(|()| gl::TRUE as GLboolean)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glPrioritizeTextures(
    count: GLsizei,
    textures: *const GLuint,
    priorities: *const GLfloat,
) {
    let pairs = copied(textures, count).and_then(|names| Ok((names, copied(priorities, count)?)));
    command_with("glPrioritizeTextures", pairs, |context, (names, priorities)| {
        context.prioritize(names, priorities)
    })
}
