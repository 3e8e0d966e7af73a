//! Following the texture calls that succeed.

use texelgl_common::functions::{Call, Role};
use texelgl_common::gl::{self, GLenum};
use texelgl_common::images::{Image, Kind, face_of, internal_from_es};
use texelgl_common::pixel::Format;
use texelgl_common::protocol::Change;

use crate::context::Context;
use crate::world::{self, Key, World};
use crate::{readback, rows, trace, uploads};

/// Bounds the memory for one call's new names. The rest are recorded when they are first used.
const MAX_RECORDED_AHEAD: usize = 1 << 12;

/// The targets whose textures are listed, though their texels cannot be kept.
const MULTISAMPLE: [(GLenum, GLenum); 2] = [
    (gl::TEXTURE_2D_MULTISAMPLE, gl::TEXTURE_BINDING_2D_MULTISAMPLE),
    (gl::TEXTURE_2D_MULTISAMPLE_ARRAY, gl::TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY),
];

/// The texture that a call acts on, and its target if the call gives one. None for a proxy.
pub fn subject(context: &Context, call: Call) -> Option<(Key, GLenum)> {
    let given = call.token("target").filter(|_| call.function.role != Role::Attach);
    let kind = given.and_then(Kind::of);
    let target = kind.map(|kind| kind.target).or(given).unwrap_or(0);
    let name = match (call.token("texture").or(call.token("dstName")), kind) {
        (Some(name), _) => name,
        (None, Some(kind)) => context.bound(kind),
        (None, None) => context.gl.integer(MULTISAMPLE.iter().find(|it| it.0 == target)?.1) as u32,
    };
    let is_renderbuffer = call.token("dstTarget") == Some(gl::RENDERBUFFER);
    (!is_renderbuffer && (name != 0 || target != 0)).then(|| (context.key(name, target), target))
}

fn names(call: Call<'_>) -> &[u32] {
    match (call.get("textures"), call.get("n")) {
        // SAFETY: GL requires that many names there.
        (Some(names @ 1..), Some(count @ 1..)) => unsafe {
            std::slice::from_raw_parts(names as *const u32, count as usize)
        },
        _ => &[],
    }
}

pub fn before_delete(context: &mut Context, call: Call) {
    let world = &mut *world::lock();
    context.privately(|context| {
        for name in names(call).iter().filter(|name| **name != 0) {
            readback::before_delete(context, world, context.key(*name, 0));
        }
    });
}

pub fn follow(context: &mut Context, world: &mut World, call: Call) {
    let role = call.function.role;
    match role {
        Role::Generate => {
            let made_at = trace::capture();
            for name in names(call).iter().take(MAX_RECORDED_AHEAD) {
                let key = context.key(*name, 0);
                world.add_texture(key, made_at.clone());
                world.texture(key, call.token("target").unwrap_or(0));
            }
        }
        Role::Delete => {
            for name in names(call).iter().filter(|name| **name != 0) {
                world.remove_texture(context.key(*name, 0), true);
            }
        }
        Role::PixelStore => rows::note_setting(context, call),
        Role::BindSampler => context.draws.may_have_samplers = true,
        Role::Label => label(context, world, call),
        Role::ActiveTexture | Role::Other => {}
        _ => {
            if let Some((key, target)) = subject(context, call) {
                world.texture(key, target);
                change(context, world, call, key);
            }
        }
    }
}

fn change(context: &mut Context, world: &mut World, call: Call, key: Key) {
    match call.function.role {
        Role::Upload => {
            define(context, world, call, key);
            uploads::capture(context, world, call, key);
            follow_automatic_mipmaps(context, world, call, key);
        }
        Role::Fill => {
            define(context, world, call, key);
            world.set_outdated(key, true);
            follow_automatic_mipmaps(context, world, call, key);
        }
        Role::Storage => storage(context, world, call, key),
        Role::Import => {
            let texture = world.texture(key, 0);
            texture.is_render_target = true;
            texture.is_immutable = !call.function.name.contains("Texture2D");
            resurvey(context, world, key);
        }
        Role::Mipmap => mipmaps(context, world, key),
        Role::Attach => world.texture(key, 0).is_render_target = true,
        Role::Parameter => match call.token("pname").unwrap_or(gl::NONE) {
            gl::GENERATE_MIPMAP => {
                let generates = parameter(context, world, key, gl::GENERATE_MIPMAP);
                world.texture(key, 0).generates_mipmaps = generates.is_some_and(|it| it != 0);
            }
            gl::TEXTURE_MIN_FILTER
            | gl::TEXTURE_MAG_FILTER
            | gl::TEXTURE_BASE_LEVEL
            | gl::TEXTURE_MAX_LEVEL => world.suspect(key),
            _ => {}
        },
        _ => {}
    }
}

fn parameter(context: &Context, world: &mut World, key: Key, name: GLenum) -> Option<i32> {
    let kind = Kind::of(world.texture(key, 0).target)?;
    context.with_bound(kind, key.name, || context.gl.texture_parameter(kind.target, name))
}

/// The image that a call describes, if it defines one.
fn image_in(context: &Context, call: Call) -> Option<Image> {
    let mut internal = call.token("internalformat")?;
    if context.can.is_es {
        internal = internal_from_es(internal, call.token("type").unwrap_or(gl::NONE));
    }
    let number = |name| call.get(name).unwrap_or(0) as i32;
    let face = call.token("target").and_then(face_of).unwrap_or(0);
    Some(Image {
        level: number("level"),
        face,
        size: call.size(),
        border: number("border"),
        internal,
    })
}

fn define(context: &Context, world: &mut World, call: Call, key: Key) {
    let Some(image) = image_in(context, call) else { return };
    world.set_images(key, vec![image], false);
    if Format::for_generic(image.internal).is_some() || image.border != 0 {
        resurvey(context, world, key);
    }
}

fn storage(context: &Context, world: &mut World, call: Call, key: Key) {
    let Some(base) = image_in(context, call) else { return };
    let texture = world.texture(key, 0);
    texture.is_immutable = call.function.name.contains("Storage");
    let images = match Kind::of(texture.target) {
        Some(kind) => {
            let bases = (0..kind.faces()).map(|face| Image { face, ..base });
            chains(kind, bases, call.get("levels").unwrap_or(1) as i32 - 1)
        }
        None => vec![base],
    };
    world.set_images(key, images, true);
}

fn chains(kind: &Kind, bases: impl Iterator<Item = Image>, last_level: i32) -> Vec<Image> {
    let chain = |base| std::iter::successors(Some(base), |image: &Image| image.halved(kind));
    bases.flat_map(|base| chain(base).take_while(|image| image.level <= last_level)).collect()
}

fn follow_automatic_mipmaps(context: &Context, world: &mut World, call: Call, key: Key) {
    if world.texture(key, 0).generates_mipmaps
        && parameter(context, world, key, gl::TEXTURE_BASE_LEVEL).map(i64::from)
            == call.get("level")
    {
        mipmaps(context, world, key);
    }
}

fn mipmaps(context: &Context, world: &mut World, key: Key) {
    let [base_level, last_level] = [(gl::TEXTURE_BASE_LEVEL, 0), (gl::TEXTURE_MAX_LEVEL, i32::MAX)]
        .map(|(name, usual)| {
            let asked = context.can.is_past_es2.then(|| parameter(context, world, key, name));
            asked.flatten().unwrap_or(usual)
        });
    let texture = world.texture(key, 0);
    let Some(kind) = Kind::of(texture.target) else { return };
    let bases = || texture.images.iter().copied().filter(|image| image.level == base_level);
    let bytes = bases().map(|image| image.bytes()).sum();
    if !texture.is_immutable {
        let images = chains(kind, bases(), last_level);
        world.set_images(key, images, false);
    }
    // libGL's levels stand in for the driver's until those are read back.
    if !world.texture(key, 0).is_outdated
        && world.for_new_images.spend(bytes)
        && let Some(id) = world.announce(key)
    {
        world.link.send_change(id, Change::Mipmaps { base_level });
    }
    world.set_outdated(key, true);
}

/// Learns from the driver what images a texture has, after a change that we could not follow.
pub fn resurvey(context: &Context, world: &mut World, key: Key) {
    let texture = world.texture(key, 0);
    let survey =
        |kind| context.with_bound(kind, key.name, || context.survey(kind, &texture.images));
    if let Some(images) = Kind::of(texture.target).and_then(survey).flatten() {
        world.set_images(key, images, true);
    }
    world.suspect(key);
    world.set_outdated(key, true);
}

fn label(context: &Context, world: &mut World, call: Call) {
    let &[identifier, name, length, text] = call.words else { return };
    if identifier != i64::from(gl::TEXTURE) {
        return;
    }
    // GL_EXT_debug_label marks a C string with a length of zero.
    let is_terminated = length < 0 || length == 0 && call.function.name.ends_with("EXT");
    // SAFETY: the driver has just read the same bytes.
    let label = unsafe {
        match text {
            0 => &[],
            _ if is_terminated => std::ffi::CStr::from_ptr(text as _).to_bytes(),
            _ => std::slice::from_raw_parts(text as *const u8, length as usize),
        }
    };
    let (key, label) = (context.key(name as u32, 0), String::from_utf8_lossy(label).into_owned());
    world.texture(key, 0).label.clone_from(&label);
    if let Some(id) = world.announce(key) {
        world.link.send_change(id, Change::Label(label));
    }
}
