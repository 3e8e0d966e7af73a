//! Finding the texture that a call means: by its target, or in direct-state calls by its name.

use crate::context::{Choice, Context};
use crate::error::{Result, ensure, not_one_of};
use crate::gl::{GLenum, GLint, GLsizei};
use crate::object::Handle;
use crate::texture::{Kind, Target, Texture};

/// The offset and the size of a call that addresses part of a level; none for the whole.
pub type Part = Option<([GLint; 3], [GLsizei; 3])>;

/// What a call does, which decides the targets that it takes. Numbers are dimensions.
#[derive(Clone, Copy, Debug)]
pub enum Purpose {
    Define(usize),
    Update(usize),
    Storage(usize),
    Texels,
    LevelQuery,
    Parameters,
    Mipmaps,
    Buffer,
}

impl Purpose {
    #[inline(always)]
    fn accepts(self, target: Target, by_name: bool) -> bool {
        let Target { kind, face, is_proxy } = target;
        // Without a name, a cube map's images are reached only through its faces.
        let addresses_images = by_name || !target.is_whole_cube();
        let has_images = kind != Kind::Buffer;
        match self {
            Self::Define(dimensions) => {
                has_images && addresses_images && kind.dimensions() == dimensions
            }
            Self::Update(dimensions) => {
                Self::Texels.accepts(target, by_name) && target.dimensions() == dimensions
            }
            Self::Storage(dimensions) => {
                has_images && face.is_none() && kind.dimensions() == dimensions
            }
            Self::Texels => has_images && addresses_images && !is_proxy,
            Self::LevelQuery => addresses_images,
            Self::Parameters => has_images && target == Target::whole(kind),
            Self::Mipmaps => kind.has_mipmaps() && target == Target::whole(kind),
            Self::Buffer => !has_images,
        }
    }

    #[inline(always)]
    pub fn check_target(self, token: GLenum) -> Result<Target> {
        let accepted = |token| Target::new(token).filter(|target| self.accepts(*target, false));
        accepted(token).ok_or_else(|| {
            not_one_of("target", token, Target::tokens().filter(|it| accepted(*it).is_some()))
        })
    }
}

impl Context {
    /// The texture and the target. For a proxy, the texture means nothing.
    #[inline(always)]
    pub fn select(&self, choice: Choice, purpose: Purpose) -> Result<(Handle<Texture>, Target)> {
        match choice {
            Choice::Bound(token) => {
                let target = purpose.check_target(token)?;
                Ok((self.units.bound(target.kind).clone(), target))
            }
            Choice::Named(name) => {
                let texture = self.shared.textures.get(name)?;
                let target = Target::whole(texture.lock().kind);
                ensure!(
                    purpose.accepts(target, true),
                    INVALID_OPERATION,
                    "texture {name} is a {}, which this function does not take",
                    target.kind.name()
                );
                Ok((texture, target))
            }
        }
    }
}
