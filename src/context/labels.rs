//! Object labels (section 20.7).

use super::Context;
use crate::error::{Result, ensure, fail};
use crate::gl::{self, GLenum, GLuint, Named};
use crate::memory;

/// With the terminator.
pub const MAX_LABEL_LENGTH: usize = 256;

/// The types that the specification lets have labels, and of which no object can be made here.
const ABSENT_TYPES: [GLenum; 4] =
    [gl::SHADER, gl::PROGRAM, gl::PROGRAM_PIPELINE, gl::TRANSFORM_FEEDBACK];

#[derive(Clone, Copy)]
pub enum Labelled {
    Object { identifier: GLenum, name: GLuint },
    Sync(usize),
}

impl Context {
    pub fn set_label(&self, object: Labelled, text: &[u8]) -> Result {
        memory::require_room()?;
        self.with_label(object, |label| {
            let length = text.len();
            ensure!(
                length < MAX_LABEL_LENGTH,
                INVALID_VALUE,
                "the label has {length} bytes; it must have fewer than {MAX_LABEL_LENGTH}"
            );
            *label = text.to_vec();
            Ok(())
        })?
    }

    pub fn label(&self, object: Labelled) -> Result<Vec<u8>> {
        self.with_label(object, |label| label.clone())
    }

    fn with_label<R>(&self, object: Labelled, act: impl FnOnce(&mut Vec<u8>) -> R) -> Result<R> {
        let (identifier, name) = match object {
            Labelled::Sync(sync) => return Ok(act(&mut self.fence(sync)?.label.lock())),
            Labelled::Object { identifier, name } => (identifier, name),
        };
        Ok(match identifier {
            gl::TEXTURE => act(&mut self.shared.textures.get_as_value(name)?.label.lock()),
            gl::SAMPLER => act(&mut self.shared.samplers.get_as_value(name)?.label.lock()),
            gl::BUFFER => act(&mut self.shared.buffers.get_as_value(name)?.label.lock()),
            gl::RENDERBUFFER => {
                act(&mut self.shared.renderbuffers.get_as_value(name)?.label.lock())
            }
            gl::VERTEX_ARRAY => act(&mut self.array_objects().get_as_value(name)?.label.lock()),
            gl::QUERY => act(&mut self.fragment.queries.names.get_as_value(name)?.label.lock()),
            gl::FRAMEBUFFER => act(&mut self.framebuffers.names.get_as_value(name)?.label.lock()),
            gl::DISPLAY_LIST if self.flavor.legacy => self.shared.lists.with_label(name, act)?,
            _ if ABSENT_TYPES.contains(&identifier) => {
                fail!(INVALID_VALUE, "there is no {} {name}", Named(identifier))
            }
            _ => fail!(INVALID_ENUM, "identifier {} is not a type of object", Named(identifier)),
        })
    }
}
