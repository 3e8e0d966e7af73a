//! Framebuffer objects: binding them, and attaching images to them (section 9.2).

pub mod blit;
pub mod copy;
pub mod draw_buffers;
pub mod images;
pub mod query;
pub mod renderbuffers;
pub mod status;

use std::ops::Range;
use std::sync::Arc;

use crate::context::window::Role;
use crate::context::{Choice, Context};
use crate::error::{Result, ensure, error, fail, non_negative, one_of};
use crate::gl::{self, GLenum, GLint, GLuint, Named};
use crate::object::{Handle, Names, Object, unbind};
use crate::raster::DRAW_BUFFERS;
use crate::texture::{FACES, Kind, MAX_LAYERS, Target, Texture};
use renderbuffers::Renderbuffer;

/// `GL_MAX_COLOR_ATTACHMENTS` and `GL_MAX_DRAW_BUFFERS`.
pub const COLOR_POINTS: usize = DRAW_BUFFERS;
pub const DEPTH_POINT: usize = COLOR_POINTS;
pub const STENCIL_POINT: usize = DEPTH_POINT + 1;

#[derive(Clone)]
pub enum Attachment {
    Renderbuffer(Handle<Renderbuffer>),
    /// `layer` is a layer, slice or face, or none if all of them are attached.
    Texture {
        texture: Handle<Texture>,
        level: usize,
        layer: Option<usize>,
    },
}

impl Attachment {
    /// Tells objects apart, as names cannot once one has been deleted.
    pub fn address(&self) -> *const () {
        match self {
            Self::Renderbuffer(renderbuffer) => Arc::as_ptr(renderbuffer).cast(),
            Self::Texture { texture, .. } => Arc::as_ptr(texture).cast(),
        }
    }
}

#[derive(Default)]
pub struct Framebuffer {
    pub attachments: [Option<Attachment>; STENCIL_POINT + 1],
    /// Both are none until the program chooses.
    pub draw_buffers: Option<[GLenum; COLOR_POINTS]>,
    pub read_buffer: Option<GLenum>,
    /// `GL_FRAMEBUFFER_DEFAULT_WIDTH` and the four parameters that follow it.
    pub defaults: [usize; 5],
}

/// A context's framebuffers, which are never shared, and its renderbuffer binding.
pub struct Framebuffers {
    pub names: Names<Framebuffer>,
    pub(in crate::context) draw: Option<Handle<Framebuffer>>,
    pub(in crate::context) read: Option<Handle<Framebuffer>>,
    pub(in crate::context) renderbuffer: Option<Handle<Renderbuffer>>,
    /// Has the name 0. Its images are the surface's, so it has no attachments.
    default: Handle<Framebuffer>,
}

impl Default for Framebuffers {
    fn default() -> Self {
        Self {
            names: Names::new("framebuffer"),
            draw: None,
            read: None,
            renderbuffer: None,
            default: Object::new(0, Framebuffer::default()),
        }
    }
}

impl Framebuffers {
    fn or_default(&self, binding: &Option<Handle<Framebuffer>>) -> Handle<Framebuffer> {
        binding.as_ref().unwrap_or(&self.default).clone()
    }

    pub(in crate::context) fn bound(&self, role: Role) -> Handle<Framebuffer> {
        self.or_default(if role == Role::Draw { &self.draw } else { &self.read })
    }

    pub(in crate::context) fn get(&self, choice: Choice) -> Result<Handle<Framebuffer>> {
        Ok(match choice {
            Choice::Named(name) => self.or_default(&self.names.get_or_none(name)?),
            Choice::Bound(target) => match check_target(target)? {
                gl::READ_FRAMEBUFFER => self.or_default(&self.read),
                _ => self.or_default(&self.draw),
            },
        })
    }

    /// Like `get`, for calls that cannot change the default framebuffer.
    fn object(&self, choice: Choice) -> Result<Handle<Framebuffer>> {
        let framebuffer = self.get(choice)?;
        ensure!(
            framebuffer.name != 0,
            INVALID_OPERATION,
            "this call needs a framebuffer object, not the default framebuffer"
        );
        Ok(framebuffer)
    }

    pub fn delete(&mut self, name: GLuint) {
        if let Some(framebuffer) = self.names.remove(name) {
            unbind(&mut self.draw, &framebuffer);
            unbind(&mut self.read, &framebuffer);
        }
    }

    /// Takes a deleted texture or renderbuffer from the bound framebuffers. Others keep it alive.
    pub(in crate::context) fn detach<T>(&self, object: &Handle<T>) {
        for framebuffer in self.draw.iter().chain(&self.read) {
            for attachment in &mut framebuffer.lock().attachments {
                attachment.take_if(|it| it.address() == Arc::as_ptr(object).cast());
            }
        }
    }

    fn attach(
        &self,
        choice: Choice,
        attachment: GLenum,
        check_image: impl FnOnce() -> Result<Option<Attachment>>,
    ) -> Result {
        let (framebuffer, points) = (self.object(choice)?, check_points(attachment)?);
        let image = check_image()?;
        framebuffer.lock().attachments[points].fill(image);
        Ok(())
    }

    pub fn set_parameter(&self, choice: Choice, pname: GLenum, value: GLint) -> Result {
        let framebuffer = self.object(choice)?;
        let (value, most) = match pname {
            gl::FRAMEBUFFER_DEFAULT_WIDTH | gl::FRAMEBUFFER_DEFAULT_HEIGHT => {
                (value, renderbuffers::max_side())
            }
            gl::FRAMEBUFFER_DEFAULT_LAYERS => (value, MAX_LAYERS),
            gl::FRAMEBUFFER_DEFAULT_SAMPLES => (value, 0),
            gl::FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS => ((value != 0).into(), 1),
            _ => fail!(INVALID_ENUM, "pname {} cannot be set on a framebuffer", Named(pname)),
        };
        let value = non_negative("param", value)?;
        ensure!(value <= most, INVALID_VALUE, "{} {value} exceeds {most}", Named(pname));
        framebuffer.lock().defaults[(pname - gl::FRAMEBUFFER_DEFAULT_WIDTH) as usize] = value;
        Ok(())
    }
}

pub fn check_target(target: GLenum) -> Result<GLenum> {
    one_of("target", target, &[gl::FRAMEBUFFER, gl::DRAW_FRAMEBUFFER, gl::READ_FRAMEBUFFER])
}

pub fn check_draw_buffer_index(index: impl Into<i64>) -> Result<usize> {
    let index = index.into();
    ensure!(
        (0..COLOR_POINTS as i64).contains(&index),
        INVALID_VALUE,
        "draw buffer {index} is not from 0 to {}",
        COLOR_POINTS - 1
    );
    Ok(index as usize)
}

/// The indices in `Framebuffer::attachments` that an `attachment` argument stands for.
pub fn check_points(attachment: GLenum) -> Result<Range<usize>> {
    let (first, count) = match attachment {
        gl::DEPTH_ATTACHMENT => (DEPTH_POINT, 1),
        gl::STENCIL_ATTACHMENT => (STENCIL_POINT, 1),
        gl::DEPTH_STENCIL_ATTACHMENT => (DEPTH_POINT, 2),
        gl::COLOR_ATTACHMENT0..=gl::COLOR_ATTACHMENT31 => {
            let index = (attachment - gl::COLOR_ATTACHMENT0) as usize;
            ensure!(
                index < COLOR_POINTS,
                INVALID_OPERATION,
                "GL_COLOR_ATTACHMENT{index} is past the last, {}",
                COLOR_POINTS - 1
            );
            (index, 1)
        }
        _ => fail!(INVALID_ENUM, "{} is not an attachment point", Named(attachment)),
    };
    Ok(first..first + count)
}

/// How much of a level a call attaches.
#[derive(Clone, Copy, Debug)]
pub enum LevelPart {
    Whole,
    Layer(GLint),
    /// `glFramebufferTexture1D`, `2D` and `3D`.
    Image {
        dimensions: usize,
        target: GLenum,
        layer: GLint,
    },
}

impl LevelPart {
    /// The `layer` of the attachment.
    fn check(self, kind: Kind) -> Result<Option<usize>> {
        let layers = match kind {
            Kind::D3 => Some(kind.max_side()),
            Kind::Cube => Some(FACES),
            _ => kind.is_array().then_some(MAX_LAYERS),
        };
        let layer = match self {
            Self::Whole => return Ok(layers.is_none().then_some(0)),
            Self::Layer(layer) => {
                ensure!(layers.is_some(), INVALID_OPERATION, "a {} has no layers", kind.name());
                layer
            }
            Self::Image { dimensions, target: token, layer } => {
                let target = Target::new(token).filter(|it| !it.is_proxy).ok_or_else(|| {
                    error!(INVALID_ENUM, "textarget {} is not a texture target", Named(token))
                })?;
                ensure!(
                    kind.dimensions() == dimensions && !kind.is_array(),
                    INVALID_OPERATION,
                    "the texture is a {}, which this function does not take",
                    kind.name()
                );
                ensure!(
                    target.kind == kind && !target.is_whole_cube(),
                    INVALID_OPERATION,
                    "textarget {} does not name one image of a {}",
                    Named(token),
                    kind.name()
                );
                target.face.map_or(layer, |face| face as GLint)
            }
        };
        let (layer, last) = (non_negative("layer", layer)?, layers.unwrap_or(1) - 1);
        ensure!(
            layer <= last,
            INVALID_VALUE,
            "layer {layer} is past {last}, the last of a {}",
            kind.name()
        );
        Ok(Some(layer))
    }
}

impl Context {
    pub fn bind_framebuffer(&mut self, target: GLenum, name: GLuint) -> Result {
        check_target(target)?;
        let Framebuffers { names, draw, read, .. } = &mut self.framebuffers;
        let framebuffer = names.for_binding(name, self.flavor.legacy, Default::default)?;
        if target != gl::READ_FRAMEBUFFER {
            draw.clone_from(&framebuffer);
        }
        if target != gl::DRAW_FRAMEBUFFER {
            *read = framebuffer;
        }
        Ok(())
    }

    pub fn attach_renderbuffer(
        &self,
        choice: Choice,
        attachment: GLenum,
        target: GLenum,
        name: GLuint,
    ) -> Result {
        self.framebuffers.attach(choice, attachment, || {
            renderbuffers::check_target(target)?;
            Ok(self.shared.renderbuffers.get_or_none(name)?.map(Attachment::Renderbuffer))
        })
    }

    pub fn attach_texture(
        &self,
        choice: Choice,
        attachment: GLenum,
        name: GLuint,
        level: GLint,
        part: LevelPart,
    ) -> Result {
        self.framebuffers.attach(choice, attachment, || {
            let texture = self.shared.textures.get_or_none(name).map_err(|error| match part {
                LevelPart::Whole => error.with_code(gl::INVALID_VALUE),
                _ => error,
            })?;
            texture.map(|texture| check_texture(texture, level, part)).transpose()
        })
    }
}

fn check_texture(texture: Handle<Texture>, level: GLint, part: LevelPart) -> Result<Attachment> {
    let state = texture.lock();
    ensure!(state.kind != Kind::Buffer, INVALID_OPERATION, "a buffer texture cannot be attached");
    let (layer, level) = (part.check(state.kind)?, state.kind.check_level(level)?);
    if let Some(levels) = state.immutable.as_ref().map(|covered| covered.levels.len()) {
        ensure!(level < levels, INVALID_VALUE, "level {level} is past the {levels} of the storage");
    }
    drop(state);
    Ok(Attachment::Texture { texture, level, layer })
}
