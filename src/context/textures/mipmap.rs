//! When mipmaps are generated: on request, and under `GL_GENERATE_MIPMAP`.

use crate::context::{Choice, Context, Purpose};
use crate::error::{Result, ensure};
use crate::texture::{FACES, MipmapChain, Shape, Target, Texture};

impl Context {
    pub fn generate_mipmap(&self, choice: Choice) -> Result {
        let (texture, target) = self.select(choice, Purpose::Mipmaps)?;
        let texture = &mut *texture.lock();
        let base = face_of(target, texture.defined_stack(target, texture.base_level())?.shape);
        ensure!(
            MipmapChain::can_filter(base.format),
            INVALID_OPERATION,
            "the base level is {base}, which cannot be filtered"
        );
        let chains = prepare(texture, target, base)?;
        self.finish_mipmaps(texture, chains);
        Ok(())
    }

    /// The chains to regenerate after a write to a level that has, or will have, this shape.
    pub(in crate::context) fn automatic_mipmaps(
        &self,
        texture: &Texture,
        target: Target,
        level: usize,
        shape: Shape,
    ) -> Result<Vec<MipmapChain>> {
        let is_wanted = texture.parameters.generates_mipmaps && level == texture.base_level();
        if is_wanted && target.kind.has_mipmaps() && MipmapChain::can_filter(shape.format) {
            return prepare(texture, target, face_of(target, shape));
        }
        Ok(Vec::new())
    }

    pub(in crate::context) fn finish_mipmaps(
        &self,
        texture: &mut Texture,
        chains: Vec<MipmapChain>,
    ) {
        for chain in chains {
            chain.generate(texture, self.compression_effort());
        }
    }
}

fn face_of(target: Target, level: Shape) -> Shape {
    if target.is_whole_cube() { level.with_depth(1) } else { level }
}

fn prepare(texture: &Texture, target: Target, base: Shape) -> Result<Vec<MipmapChain>> {
    let first = target.face.unwrap_or(0);
    let faces = if target.is_whole_cube() { 0..FACES } else { first..first + 1 };
    faces.map(|face| MipmapChain::prepare(texture, face, base)).collect()
}
