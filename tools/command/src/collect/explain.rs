//! Asking libGL why: a texture's like is built in an empty context, and the call made again there.

use texelgl_common::functions::{Call, FUNCTIONS, Passed, Role, index_of};
use texelgl_common::gl::{self, GLenum, Named};
use texelgl_common::images::{Description, Image, Kind, client_from_es, internal_from_es};
use texelgl_common::protocol::Replay;

use crate::libgl::{Context, LibGl};

/// Names are generated up to the program's, as a core context requires, if it is no higher.
const MAX_GENERATED: u32 = 1 << 18;

pub struct Explainer {
    compatibility: Context,
    core: Context,
}

pub fn call_of(replay: &Replay) -> Option<Call<'_>> {
    let function = &FUNCTIONS[index_of(replay.function.as_bytes())?];
    (function.parameters.len() == replay.words.len())
        .then_some(Call { function, words: &replay.words })
}

impl Explainer {
    pub fn new(library: &LibGl) -> Result<Self, String> {
        Ok(Self { compatibility: library.new_context(false)?, core: library.new_context(true)? })
    }

    fn in_empty_context<R>(&self, library: &LibGl, is_core: bool, act: impl FnOnce() -> R) -> R {
        library.enter(if is_core { self.core } else { self.compatibility });
        let result = act();
        library.reset();
        result
    }

    pub fn incomplete_reason(&self, library: &LibGl, mut texture: Description) -> Option<String> {
        texture.name = 1;
        // Only sizes matter for a format that libGL lacks.
        for image in texture.images.iter_mut().filter(|image| image.format().is_none()) {
            image.internal = gl::RGBA8;
        }
        self.in_empty_context(library, false, || {
            build(library, &texture)?;
            library.incomplete_reason(texture.target)
        })
    }

    /// The rule that a call breaks. `code` is the driver's error, if it has had the call.
    pub fn broken_rule(
        &self,
        library: &LibGl,
        replay: &Replay,
        code: Option<GLenum>,
    ) -> Option<String> {
        let call = call_of(replay)?;
        let longest = call.size()[..2].iter().copied().max()?;
        if let Some(limit) = replay.limit.filter(|limit| longest > limit + 2)
            && code.is_none_or(|code| code == gl::INVALID_VALUE)
            && call.get("internalformat").is_some()
        {
            return Some(format!(
                "a side of {longest} exceeds {limit}, the most that this driver takes"
            ));
        }
        // The buffer that these name is not described.
        if call.get("buffer").is_some() || call.get("textures").is_some() && call.get("n").is_none()
        {
            return None;
        }
        let (ours, rule) =
            self.in_empty_context(library, replay.is_core, || repeat(library, replay, call))?;
        // Drivers differ over which code a fault gets, but an enum may be one that only libGL lacks.
        let is_alike = code == Some(ours)
            || ours != gl::INVALID_FRAMEBUFFER_OPERATION
                && code != Some(gl::OUT_OF_MEMORY)
                && !(replay.is_es && code.is_some() && ours == gl::INVALID_ENUM);
        (is_alike && !rule.contains("not implemented")).then_some(rule)
    }

    /// The message and the cure for a call that the driver has refused.
    pub fn failure(
        &self,
        library: &LibGl,
        replay: &Replay,
        code: GLenum,
    ) -> (String, &'static str) {
        let has_format = call_of(replay).is_some_and(|it| it.get("type").is_some());
        let (rule, cure) = match (self.broken_rule(library, replay, Some(code)), code) {
            (Some(rule), gl::INVALID_ENUM) => (rule, "pass an enum that this call accepts"),
            (Some(rule), gl::INVALID_VALUE) => (rule, "bring that value into its range"),
            (Some(rule), _) => (rule, "make the arguments agree with each other and with the texture's state"),
            (None, gl::OUT_OF_MEMORY) => {
                ("the driver has no room for it".into(), "use a smaller image, or delete textures first")
            }
            (None, gl::INVALID_FRAMEBUFFER_OPERATION) => {
                ("the read framebuffer is incomplete".into(), "ask glCheckFramebufferStatus why")
            }
            (None, _) if replay.is_es && has_format => (
                "OpenGL ES converts nothing, and takes only its listed combinations of internal format, format and type".into(),
                "pass data in the texture's own format, such as GL_RGBA with GL_UNSIGNED_BYTE",
            ),
            (None, _) => (
                "texelgl finds no fault in the arguments, so the cause is a limit, a missing feature or other state".into(),
                "check the context's version and extensions, and read the driver's debug output",
            ),
        };
        (format!("{} failed with {}: {rule}", replay.function, Named(code)), cure)
    }
}

fn generate(last: u32, generate: impl FnOnce(i32, *mut u32)) {
    let mut names = vec![0; if last <= MAX_GENERATED { last as usize } else { 0 }];
    generate(names.len() as i32, names.as_mut_ptr());
}

/// Leaves it bound.
fn build(library: &LibGl, texture: &Description) -> Option<()> {
    let (gl, target) = (&library.gl, texture.target);
    let Some(kind) = Kind::of(target) else { return Some(()) };
    gl.glBindTexture(target, texture.name);
    match texture.images.first().filter(|_| texture.is_immutable) {
        Some(first @ &Image { size: [width, height, depth], .. }) => {
            let (levels, internal) =
                ((texture.images.len() / kind.faces()) as i32, first.format()?.token);
            match kind.dimensions {
                1 => gl.glTexStorage1D(target, levels, internal, width),
                2 => gl.glTexStorage2D(target, levels, internal, width, height),
                _ => gl.glTexStorage3D(target, levels, internal, width, height, depth),
            }
        }
        None => texture.images.iter().try_for_each(|image| library.define(kind, image))?,
    }
    texture.parameters.iter().for_each(|(name, value)| gl.glTexParameteri(target, *name, *value));
    library.take_error().is_none().then_some(())
}

fn repeat(library: &LibGl, replay: &Replay, call: Call) -> Option<(GLenum, String)> {
    let gl = &library.gl;
    let last_name = replay.textures.iter().map(|it| it.name).max().unwrap_or(0);
    // SAFETY: `generate` gives room for the count.
    generate(last_name, |count, names| unsafe { gl.glGenTextures(count, names) });
    replay.textures.iter().try_for_each(|texture| build(library, texture))?;
    if let Some(sampler) = call.token("sampler").filter(|_| replay.has_sampler) {
        // SAFETY: as above.
        generate(sampler, |count, names| unsafe { gl.glGenSamplers(count, names) });
    }
    replay.modes.iter().for_each(|(mode, value)| gl.glPixelStorei(*mode, *value));
    if let Some(buffer) = replay.buffer {
        // SAFETY: as above.
        generate(buffer.name, |count, names| unsafe { gl.glGenBuffers(count, names) });
        gl.glBindBuffer(buffer.target, buffer.name);
        // SAFETY: the pointer is null.
        unsafe { gl.glBufferData(buffer.target, buffer.size, std::ptr::null(), gl::STREAM_DRAW) };
        if buffer.is_mapped {
            gl.glMapBuffer(buffer.target, gl::READ_WRITE);
        }
    }
    library.take_error().is_none().then_some(())?;

    let mut values = [0; 16];
    values[..4].copy_from_slice(&replay.values);
    let values = values.as_mut_ptr() as i64;
    let is_array = call.get("n").or(call.get("count")).is_some();
    let argument = |name: &str| {
        let (word, passed) =
            (call.get(name).unwrap_or(0), call.function.parameters.iter().find(|it| it.0 == name));
        match name {
            "pixels" if replay.buffer.is_some() && call.function.role != Role::Fill => word,
            "pixels" => 0,
            "n" | "count" => word.min(0),
            _ if passed.is_some_and(|it| it.1 == Passed::Pointer) => {
                if is_array {
                    0
                } else {
                    values
                }
            }
            "format" | "type" if replay.is_es => client_from_es(word as GLenum).into(),
            "internalformat" if replay.is_es && call.function.role == Role::Upload => {
                internal_from_es(word as GLenum, call.token("type").unwrap_or(gl::NONE)).into()
            }
            _ => word,
        }
    };
    // SAFETY: each pointer is null, an offset into the bound buffer, or that of the values.
    unsafe { library.invoke(call.function.name, argument) }?;
    library.take_error()
}
