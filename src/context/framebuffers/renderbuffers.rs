//! Renderbuffer objects (section 9.2.4).

use crate::context::{Choice, Context};
use crate::error::{Result, ensure, error, fail, non_negative, one_of};
use crate::gl::{self, GLenum, GLint, GLsizei, GLuint, Named};
use crate::object::{Handle, unbind};
use crate::pixel::Format;
use crate::texture::{Image, Kind, Region, Shape};
use crate::values::Values;

#[derive(Default)]
pub struct Renderbuffer {
    pub image: Option<Image>,
}

impl Renderbuffer {
    pub fn shape(&self) -> Shape {
        self.image.as_ref().map_or(Shape::absent(gl::RGBA), |image| image.shape)
    }
}

/// The bits of red, green, blue, alpha, depth and stencil: the order of every family of queries.
pub fn component_bits(format: &Format) -> [GLint; 6] {
    [gl::RED, gl::GREEN, gl::BLUE, gl::ALPHA, gl::DEPTH_COMPONENT, gl::STENCIL_INDEX]
        .map(|component| format.component(component).map_or(0, |(bits, _)| bits.into()))
}

/// `GL_MAX_RENDERBUFFER_SIZE`, and the limit on a framebuffer's width and height.
pub fn max_side() -> usize {
    Kind::D2.max_side()
}

pub fn check_target(target: GLenum) -> Result {
    one_of("the renderbuffer target", target, &[gl::RENDERBUFFER]).map(drop)
}

impl Context {
    fn renderbuffer(&self, choice: Choice) -> Result<Handle<Renderbuffer>> {
        match choice {
            Choice::Named(name) => self.shared.renderbuffers.get(name),
            Choice::Bound(target) => {
                check_target(target)?;
                let bound = self.framebuffers.renderbuffer.clone();
                bound.ok_or_else(|| error!(INVALID_OPERATION, "no renderbuffer is bound"))
            }
        }
    }

    pub fn bind_renderbuffer(&mut self, target: GLenum, name: GLuint) -> Result {
        check_target(target)?;
        self.framebuffers.renderbuffer =
            self.shared.renderbuffers.for_binding(name, self.flavor.legacy, Default::default)?;
        Ok(())
    }

    pub fn delete_renderbuffer(&mut self, name: GLuint) {
        if let Some(renderbuffer) = self.shared.renderbuffers.remove(name) {
            unbind(&mut self.framebuffers.renderbuffer, &renderbuffer);
            self.framebuffers.detach(&renderbuffer);
        }
    }

    pub fn renderbuffer_storage(
        &self,
        choice: Choice,
        samples: GLsizei,
        internal: GLenum,
        [width, height]: [GLsizei; 2],
    ) -> Result {
        let renderbuffer = self.renderbuffer(choice)?;
        let format = self.renderbuffer_format(internal)?;
        let (size, most) = (Region::check_size([width, height, 1])?, max_side());
        ensure!(
            size.iter().all(|side| *side <= most),
            INVALID_VALUE,
            "{width}x{height} exceeds GL_MAX_RENDERBUFFER_SIZE, {most}"
        );
        ensure!(
            non_negative("samples", samples)? == 0,
            INVALID_OPERATION,
            "samples {samples} exceeds GL_MAX_SAMPLES, 0"
        );
        let image = &mut renderbuffer.lock().image;
        let freed = image.as_ref().map_or(0, Image::bytes_freed_by_drop);
        *image = Some(Image::replacing(Shape { internal, ..Shape::plain(format, size) }, freed)?);
        Ok(())
    }

    pub(in crate::context) fn renderbuffer_format(&self, token: GLenum) -> Result<&'static Format> {
        match token {
            // Its extension lets a renderbuffer have it, though no framebuffer is then complete.
            gl::RGB9_E5 if self.flavor.legacy => Ok(Format::sized(token).expect("a sized format")),
            _ => self.renderable_format(token),
        }
    }

    pub(in crate::context) fn renderable_format(&self, token: GLenum) -> Result<&'static Format> {
        match self.any_format(token, |_| false) {
            // Generic compressed formats and the numbers 1 to 4 are for textures alone.
            Ok((reported, format)) if reported == token && token > 4 && format.is_renderable() => {
                Ok(format)
            }
            _ => fail!(INVALID_ENUM, "internalformat {} is not renderable", Named(token)),
        }
    }

    pub fn renderbuffer_parameter(&self, choice: Choice, pname: GLenum) -> Result<Values> {
        let shape = self.renderbuffer(choice)?.lock().shape();
        Ok(match pname {
            gl::RENDERBUFFER_WIDTH => shape.size[0].into(),
            gl::RENDERBUFFER_HEIGHT => shape.size[1].into(),
            gl::RENDERBUFFER_INTERNAL_FORMAT => shape.internal.into(),
            gl::RENDERBUFFER_SAMPLES => 0.into(),
            gl::RENDERBUFFER_RED_SIZE..=gl::RENDERBUFFER_STENCIL_SIZE => {
                component_bits(shape.format)[(pname - gl::RENDERBUFFER_RED_SIZE) as usize].into()
            }
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of a renderbuffer", Named(pname)),
        })
    }
}
