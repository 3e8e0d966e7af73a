//! Asking libGL why: a texture's like is built in an empty context, and the call made again there.

use texelgl_common::functions::{Call, FUNCTIONS, Passed, Role, index_of};
use texelgl_common::gl::{self, GLenum, Named};
use texelgl_common::images::{Description, Image, Kind, client_from_es, internal_from_es};
use texelgl_common::protocol::{PixelBuffer, Replay};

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
        // The textures that these name are not described.
        let names_unseen = call.get("buffer").and(call.get("texture")).is_some();
        if names_unseen || call.get("textures").is_some() && call.get("n").is_none() {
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
            (Some(rule), _) => {
                let cure = cure_for(&rule, code);
                (rule, cure)
            }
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

fn cure_for(rule: &str, code: GLenum) -> &'static str {
    const BY_WORDS: [(&str, &str); 9] = [
        ("past the level's", "keep the box inside the level, or define a larger level first"),
        ("is not defined", "define the level first, and check that the right texture is bound"),
        ("immutable", "fill it with glTexSubImage, or make a new texture for a new size or format"),
        (
            "compatibility",
            "use what a core context has, such as GL_RED with a swizzle for luminance",
        ),
        ("needs format", "pass the format that goes with this type"),
        ("does not go with", "pass data of the sort that the internal format holds"),
        ("imageSize", "pass the length of the blocks that cover the image"),
        (
            "bound to GL_PIXEL",
            "unbind the buffer if the call should not use it, or make it fit the call",
        ),
        (
            ", not a GL_TEXTURE",
            "bind a texture only to its first target, and use a new name for another",
        ),
    ];
    let by_code = match code {
        gl::INVALID_ENUM => "pass an enum that this call accepts",
        gl::INVALID_VALUE => "pass a value that the rule allows",
        _ => "make the arguments agree with each other and with the texture's state",
    };
    BY_WORDS.iter().find(|(words, _)| rule.contains(words)).map_or(by_code, |(_, cure)| cure)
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

fn bind_buffer(library: &LibGl, buffer: PixelBuffer) {
    let gl = &library.gl;
    // SAFETY: `generate` gives room for the count.
    generate(buffer.name, |count, names| unsafe { gl.glGenBuffers(count, names) });
    gl.glBindBuffer(buffer.target, buffer.name);
    // SAFETY: the pointer is null.
    unsafe { gl.glBufferData(buffer.target, buffer.size, std::ptr::null(), gl::STREAM_DRAW) };
    if buffer.is_mapped {
        gl.glMapBuffer(buffer.target, gl::READ_WRITE);
    }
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
    if let Some(name) = call.token("buffer").filter(|_| replay.has_buffer) {
        // Its size is not known, so it is made large enough for the range.
        let end = ["offset", "size"].map(|it| call.get(it).unwrap_or(0).clamp(0, 1 << 30));
        let (target, size) = (gl::ARRAY_BUFFER, (end[0] + end[1]) as usize);
        bind_buffer(library, PixelBuffer { target, name, size, is_mapped: false });
    }
    replay.modes.iter().for_each(|(mode, value)| gl.glPixelStorei(*mode, *value));
    replay.buffer.inspect(|buffer| bind_buffer(library, *buffer));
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
