//! Texture calls that the driver has refused, with the state that libGL needs to say why.

use texelgl_common::functions::{Call, Role};
use texelgl_common::gl::{self, GLenum};
use texelgl_common::images::{Description, Kind};
use texelgl_common::protocol::{FindingId, Message, Replay, Sighting};

use crate::context::{Context, Direction};
use crate::link::key_of;
use crate::world::{self, World};
use crate::{memory, textures};

/// The kind that a call's target names, if the program has shown that the context has it. The
/// target may be the very thing that the driver refused.
fn proven_kind(context: &Context, world: &World, call: Call) -> Option<&'static Kind> {
    let kind = Kind::of(call.token("target")?)?;
    let is_of_kind = |(key, it): (&world::Key, &world::Texture)| {
        key.group == context.group && it.target == kind.target
    };
    (kind.target == gl::TEXTURE_2D || world.textures.iter().any(is_of_kind)).then_some(kind)
}

pub fn replay(context: &Context, world: &World, call: Call) -> Replay {
    let kind = proven_kind(context, world, call);
    let named = ["origtexture", "srcName", "dstName", "texture"].map(|name| call.token(name));
    let named = named.into_iter().flatten().filter(|_| call.function.role != Role::ActiveTexture);
    let bound = kind.map(|kind| (context.bound(kind), kind.target));
    let textures =
        named.map(|name| (name, 0)).chain(bound).filter_map(|(name, target)| {
            match world.textures.get(&context.key(name, target)) {
                Some(texture) => context.describe(name, texture),
                None => {
                    (target != 0).then(|| Description { name, target, ..Description::default() })
                }
            }
        });
    let is_read = call.function.name.starts_with("glGet");
    let direction = if is_read { Direction::Pack } else { Direction::Unpack };
    let mut values = [0; 4];
    let start =
        call.get("params").or(call.get("param")).filter(|_| call.function.core_name.ends_with('v'));
    for (value, address) in values.iter_mut().zip((start.unwrap_or(0) as usize..).step_by(4)) {
        if start.is_some() && memory::is_readable(address..address + 4) {
            // SAFETY: it has just been found readable.
            *value = unsafe { (address as *const u32).read_unaligned() };
        }
    }
    Replay {
        function: call.function.name.into(),
        words: call.words.into(),
        values,
        is_es: context.can.is_es,
        is_core: context.can.is_core,
        limit: kind.map(|kind| context.gl.integer(kind.limit)),
        modes: context.modes(direction),
        buffer: context.pixel_buffer(direction),
        textures: textures.collect(),
        has_buffer: call.token("buffer").is_some_and(|it| context.gl.glIsBuffer(it) != 0),
        has_sampler: call.token("sampler").is_some_and(|it| context.gl.glIsSampler(it) != 0),
    }
}

pub fn report(context: &Context, world: &mut World, call: Call, code: GLenum) {
    let trace = world.link.trace();
    let has_subject = call.function.role != Role::ActiveTexture
        && (call.get("texture").is_some() || proven_kind(context, world, call).is_some());
    let subject = has_subject.then(|| textures::subject(context, call)).flatten();
    let texture = subject.and_then(|(key, _)| world.announce(key));

    let pointer = call.get("pixels").unwrap_or(0) as usize;
    let is_upload = call.function.role == Role::Upload && code == gl::INVALID_OPERATION;
    if let Some(buffer) = context.pixel_buffer(Direction::Unpack).filter(|_| is_upload)
        && pointer > buffer.size
        && memory::is_readable(pointer..pointer.saturating_add(1))
    {
        return world.link.report(Sighting {
            id: FindingId::UnpackBufferBound,
            call: call.to_string(),
            message: format!(
                "{} was given a pointer to the program's memory while buffer {} was bound to \
                 GL_PIXEL_UNPACK_BUFFER, so it took it for an offset past the buffer's {} bytes",
                call.function.name, buffer.name, buffer.size
            ),
            cure: "call glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0) before the upload".into(),
            texture,
            trace,
            cause: None,
        });
    }
    let arguments = call.function.parameters.iter().zip(call.words);
    let arguments: Vec<_> = arguments.filter(|(it, _)| it.0 != "pixels").map(|it| it.1).collect();
    let key = key_of((code, &trace, texture, call.function.name, arguments));
    if !world.link.repeats(key) {
        let replay = replay(context, world, call);
        world.link.send(&Message::Failed { key, replay, code, texture, trace });
    }
}

pub fn note_misplaced(context: &mut Context, call: Call) {
    context.misplaced.get_or_insert_with(|| Sighting {
        id: FindingId::GlError,
        call: call.to_string(),
        message: format!(
            "{} failed with GL_INVALID_OPERATION: the call came between glBegin and glEnd",
            call.function.name
        ),
        cure: "move the call before glBegin".into(),
        texture: None,
        trace: world::lock().link.trace(),
        cause: None,
    });
}

pub fn judge_misplaced(context: &mut Context) {
    if let Some(sighting) = context.misplaced.take()
        && context.take_error() != gl::NO_ERROR
    {
        world::lock().link.report(sighting);
    }
}
