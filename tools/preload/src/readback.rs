//! Reading back the texels that only the driver has: rendered, copied, generated or streamed.

use std::time::{Duration, Instant};

use texelgl_common::functions::Call;
use texelgl_common::gl;
use texelgl_common::images::{Encoding, Image, Kind};
use texelgl_common::pixel::{Content, Number};
use texelgl_common::protocol::Texels;

use crate::context::{Context, Direction};
use crate::memory;
use crate::world::{self, Key, World};

/// Rounds of reading back are this many times as far apart as they are long.
const RARITY: u32 = 200;
const SHORTEST_INTERVAL: Duration = Duration::from_millis(250);

pub fn at_pause(context: &mut Context, call: Call) {
    context.has_swapped |= call.function.name.contains("Swap");
    let start = Instant::now();
    if start >= context.next_readback {
        within_budget(context, &mut world::lock());
        context.next_readback = start + SHORTEST_INTERVAL.max(start.elapsed() * RARITY);
    }
}

pub fn within_budget(context: &mut Context, world: &mut World) {
    round(context, world, false);
}

/// For the last time that a context can be used.
pub fn finally(context: &mut Context, world: &mut World) {
    round(context, world, true);
    // Not again at exit, when it may be gone.
    context.has_swapped = true;
}

fn round(context: &mut Context, world: &mut World, is_last: bool) {
    if context.is_in_begin {
        return;
    }
    if std::mem::take(&mut context.has_painted) {
        for key in world.keys_where(context.group, |it| it.is_render_target) {
            world.set_outdated(key, true);
        }
    }
    for key in world.keys_where(context.group, |it| it.is_outdated) {
        let bytes = bytes_of(world, key);
        if is_last || world.for_updates.spend(bytes) {
            context.privately(|context| texture(context, world, key));
        }
    }
}

pub fn before_delete(context: &Context, world: &mut World, key: Key) {
    let Some(record) = world.textures.get(&key) else { return };
    if record.is_outdated || record.is_render_target && context.has_painted {
        world.set_outdated(key, true);
        let bytes = bytes_of(world, key);
        if world.for_new_images.spend(bytes) {
            texture(context, world, key);
        }
    }
}

fn bytes_of(world: &mut World, key: Key) -> usize {
    world.texture(key, 0).images.iter().map(Image::bytes).sum()
}

fn texture(context: &Context, world: &mut World, key: Key) {
    let Some(kind) = Kind::of(world.texture(key, 0).target) else { return };
    if bytes_of(world, key) > world.max_image || context.recording.is_some() || context.transfers()
    {
        return;
    }
    let read_all = || {
        if let Some(images) = context.survey(kind, &world.texture(key, 0).images) {
            world.set_images(key, images, true);
        }
        let id = world.announce(key)?;
        for image in world.texture(key, 0).images.clone() {
            let (encoding, bytes) = match context.can.is_es {
                true => read_attached(context, kind, key.name, &image)?,
                false => read(context, kind, &image)?,
            };
            let (Image { level, face, size, .. }, offset) = (image, image.corner(kind));
            let texels = Texels { level, face, offset, size, encoding, is_swapped: false };
            world.link.send_texels(id, texels, None, &bytes);
        }
        Some(())
    };
    if context
        .with_bound(kind, key.name, || with_tight_packing(context, read_all))
        .flatten()
        .is_some()
    {
        world.set_outdated(key, false);
    }
}

fn with_tight_packing<R>(context: &Context, act: impl FnOnce() -> R) -> R {
    let (gl, buffer) = (&context.gl, context.pixel_buffer(Direction::Pack));
    let modes = context.modes(Direction::Pack);
    modes
        .iter()
        .for_each(|(mode, _)| gl.glPixelStorei(*mode, (*mode == gl::PACK_ALIGNMENT).into()));
    buffer.inspect(|it| gl.glBindBuffer(it.target, 0));
    let result = act();
    buffer.inspect(|it| gl.glBindBuffer(it.target, it.name));
    modes.iter().for_each(|(mode, value)| gl.glPixelStorei(*mode, *value));
    result
}

fn read(context: &Context, kind: &Kind, image: &Image) -> Option<(Encoding, Vec<u8>)> {
    let (gl, target, level) = (&context.gl, kind.image_target(image.face), image.level);
    let (encoding, mut bytes) = (image.encoding()?, memory::zeros(image.bytes())?);
    match encoding {
        // SAFETY: the driver has just given the size, and packing is tight.
        Encoding::Pixels(format, kind) => unsafe {
            gl.glGetTexImage(target, level, format, kind, bytes.as_mut_ptr());
        },
        Encoding::Blocks(_) => {
            let ask = |name| gl.level_parameter(target, level, name) as usize;
            if ask(gl::TEXTURE_COMPRESSED) == 0
                || ask(gl::TEXTURE_COMPRESSED_IMAGE_SIZE) != bytes.len()
            {
                return None;
            }
            // SAFETY: the driver has just confirmed the length.
            unsafe { gl.glGetCompressedTexImage(target, level, bytes.as_mut_ptr()) };
        }
    }
    (gl.glGetError() == gl::NO_ERROR).then_some((encoding, bytes))
}

/// OpenGL ES reads a texture only through a framebuffer, and only some formats.
fn read_attached(
    context: &Context,
    kind: &Kind,
    name: u32,
    image: &Image,
) -> Option<(Encoding, Vec<u8>)> {
    let (gl, can) = (&context.gl, &context.can);
    let format =
        image.format().filter(|it| it.content() == Content::Color && it.block.is_none())?;
    let is_layered = kind.dimensions == 3;
    let is_attachable =
        !can.has_fixed_function && (can.is_past_es2 || image.level == 0 && !is_layered);
    let element = match format.number() {
        Number::Unorm if format.layout.fields()[0].bits <= 8 && is_attachable => gl::UNSIGNED_BYTE,
        Number::Float if can.is_past_es2 => gl::FLOAT,
        _ => return None,
    };
    let (encoding, [width, height, depth]) = (Encoding::Pixels(gl::RGBA, element), image.size);
    let mut bytes = memory::zeros(encoding.tight_bytes(image.size).filter(|it| *it > 0)?)?;
    let (point, binding) = match can.is_past_es2 {
        true => (gl::READ_FRAMEBUFFER, gl::READ_FRAMEBUFFER_BINDING),
        false => (gl::FRAMEBUFFER, gl::FRAMEBUFFER_BINDING),
    };
    let (before, mut framebuffer) = (gl.integer(binding) as u32, 0);
    // SAFETY: there is room for one name.
    unsafe { gl.glGenFramebuffers(1, &mut framebuffer) };
    gl.glBindFramebuffer(point, framebuffer);
    let layer_bytes = bytes.len() / depth as usize;
    let is_read = bytes.chunks_mut(layer_bytes).zip(0..).all(|(pixels, layer)| {
        let (color, face) = (gl::COLOR_ATTACHMENT0, kind.image_target(image.face));
        match is_layered {
            true => gl.glFramebufferTextureLayer(point, color, name, image.level, layer),
            false => gl.glFramebufferTexture2D(point, color, face, name, image.level),
        }
        let is_complete = gl.glCheckFramebufferStatus(point) == gl::FRAMEBUFFER_COMPLETE;
        if is_complete {
            // SAFETY: the slice holds one layer, and packing is tight.
            unsafe { gl.glReadPixels(0, 0, width, height, gl::RGBA, element, pixels.as_mut_ptr()) };
        }
        is_complete
    });
    gl.glBindFramebuffer(point, before);
    // SAFETY: it is one name.
    unsafe { gl.glDeleteFramebuffers(1, &framebuffer) };
    (is_read && gl.glGetError() == gl::NO_ERROR).then_some((encoding, bytes))
}
