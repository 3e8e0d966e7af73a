//! Framebuffer completeness (section 9.4).

use super::{Attachment, COLOR_POINTS, DEPTH_POINT, Framebuffer, STENCIL_POINT, check_target};
use crate::context::{Choice, Context};
use crate::error::Result;
use crate::gl::{self, GLenum, GLuint};
use crate::object::Handle;
use crate::pixel::Content;
use crate::texture::{Kind, Shape, Texture};

impl Context {
    /// The `target` matters only if there is no `name`, but must be valid either way.
    pub fn framebuffer_status(&self, target: GLenum, name: Option<GLuint>) -> Result<GLenum> {
        let bound = Choice::Bound(check_target(target)?);
        let framebuffer = self.framebuffers.get(name.map_or(bound, Choice::Named))?;
        Ok(self.status_of(&framebuffer))
    }

    pub(in crate::context) fn status_of(&self, framebuffer: &Handle<Framebuffer>) -> GLenum {
        match (framebuffer.name, &self.window.surfaces) {
            (0, Some(_)) => gl::FRAMEBUFFER_COMPLETE,
            (0, None) => gl::FRAMEBUFFER_UNDEFINED,
            _ => framebuffer.lock().status(),
        }
    }
}

impl Framebuffer {
    fn status(&self) -> GLenum {
        let attached = || {
            let points = self.attachments.iter().enumerate();
            points.filter_map(|(point, attachment)| Some((point, attachment.as_ref()?)))
        };
        if !attached().all(|(point, attachment)| attachment.is_complete_at(point)) {
            return gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
        }
        let Some((_, first)) = attached().next() else {
            let has_size = !self.defaults[..2].contains(&0);
            return match has_size {
                true => gl::FRAMEBUFFER_COMPLETE,
                false => gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            };
        };
        // All are layered or none is, and the colour attachments, which come first, of one kind.
        let layers_agree = attached().all(|(point, other)| match point < COLOR_POINTS {
            true => other.layered_kind() == first.layered_kind(),
            false => other.layered_kind().is_some() == first.layered_kind().is_some(),
        });
        match layers_agree {
            true => gl::FRAMEBUFFER_COMPLETE,
            false => gl::FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
        }
    }
}

impl Attachment {
    /// The shape of the attached image, if it is defined.
    pub(in crate::context) fn shape(&self) -> Option<Shape> {
        match self {
            Self::Renderbuffer(renderbuffer) => Some(renderbuffer.lock().shape()),
            Self::Texture { texture, level, layer } => {
                let texture = texture.lock();
                let face = layer.filter(|_| texture.kind == Kind::Cube).unwrap_or(0);
                texture.image(face, *level).map(|image| image.shape)
            }
        }
    }

    fn layered_kind(&self) -> Option<Kind> {
        match self {
            Self::Texture { texture, layer: None, .. } => Some(texture.lock().kind),
            _ => None,
        }
    }

    fn is_complete_at(&self, point: usize) -> bool {
        let Some(shape) = self.shape() else { return false };
        let is_usable = match self {
            Self::Renderbuffer(_) => true,
            Self::Texture { texture, level, layer } => {
                let texture = texture.lock();
                has_layer(&texture, *level, *layer) && is_in_chain(&texture, *level)
            }
        };
        is_usable && suits(point, &shape)
    }
}

/// Whether an image of this shape can be drawn to at an attachment point.
pub fn suits(point: usize, shape: &Shape) -> bool {
    let content = shape.format.content();
    let has_content = match point {
        DEPTH_POINT => matches!(content, Content::Depth | Content::DepthStencil),
        STENCIL_POINT => matches!(content, Content::Stencil | Content::DepthStencil),
        _ => matches!(content, Content::Color | Content::Integer),
    };
    has_content && shape.format.is_renderable() && !shape.inner_size().contains(&0)
}

fn has_layer(texture: &Texture, level: usize, layer: Option<usize>) -> bool {
    match layer {
        None => texture.agreed_shape(level).is_ok(),
        Some(layer) => texture.layers(level).get(layer).is_some(),
    }
}

/// Of a mutable texture, a level other than the base must be part of a complete mipmap chain.
fn is_in_chain(texture: &Texture, level: usize) -> bool {
    let base_level = texture.base_level();
    let holds_level = |base| {
        texture.check_chain(base).is_ok() && texture.chain_below(base).any(|it| it.0 == level)
    };
    texture.immutable.is_some()
        || level == base_level
        || texture.agreed_shape(base_level).is_ok_and(holds_level)
}
