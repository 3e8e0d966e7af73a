//! Texture objects: their images, their parameters, and the store that holds the texels.

mod completeness;
mod downsample;
mod image;
mod layers;
mod mipmap;
mod parameters;
mod sampling;
mod shape;
mod stack;
mod storage;
mod target;
#[cfg(test)]
mod tests;

pub use image::Image;
pub use layers::Layers;
pub use mipmap::MipmapChain;
pub use parameters::Parameters;
pub use sampling::{COMPARISONS, MAX_ANISOTROPY, MAX_LOD_BIAS, Sampling};
pub use shape::{Region, Shape};
pub use stack::Stack;
pub use storage::Immutable;
pub use target::{FACES, Kind, MAX_LAYERS, Target};

use crate::buffer::Buffer;
use crate::error::{Result, ensure};
use crate::object::Handle;
use crate::pixel::Format;

pub struct Texture {
    pub kind: Kind,
    pub sampling: Sampling,
    pub parameters: Parameters,
    /// Set once `glTexStorage` or `glTextureView` has fixed the images.
    pub immutable: Option<Immutable>,
    /// What a buffer texture shows.
    pub buffer: Option<BufferRange>,
    /// Level by level, and within a level face by face.
    images: Vec<Option<Image>>,
}

pub struct BufferRange {
    pub format: &'static Format,
    pub buffer: Option<Handle<Buffer>>,
    pub offset: usize,
    /// None for the whole buffer, whatever size it comes to have.
    pub size: Option<usize>,
}

impl Texture {
    pub fn new(kind: Kind, legacy: bool) -> Self {
        Self {
            kind,
            sampling: Sampling::for_kind(kind),
            parameters: Parameters::new(legacy),
            immutable: None,
            buffer: None,
            images: Vec::new(),
        }
    }

    #[inline]
    pub fn image(&self, face: usize, level: usize) -> Option<&Image> {
        self.images.get(level * self.kind.faces() + face)?.as_ref()
    }

    pub fn set_image(&mut self, face: usize, level: usize, image: Image) {
        let index = level * self.kind.faces() + face;
        if self.images.len() <= index {
            // Most textures have one image, and a small block comes quickest from malloc.
            self.images.reserve_exact(usize::from(index == 0));
            self.images.resize(index + 1, None);
        }
        self.images[index] = Some(image);
    }

    pub fn require_mutable(&self) -> Result {
        ensure!(
            self.immutable.is_none(),
            INVALID_OPERATION,
            "the texture's storage is immutable; only sub-image calls may change it"
        );
        Ok(())
    }
}
