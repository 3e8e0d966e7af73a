//! Texture sampling (section 8.14).

use crate::texture::{Sampling, Texture};

/// A complete texture as a unit sees it. It shares the texels, and holds no lock.
#[derive(Clone)]
pub struct Sampler {}

impl Sampler {
    /// None if the texture is incomplete. `all_seamless` is `GL_TEXTURE_CUBE_MAP_SEAMLESS`.
    pub fn new(texture: &Texture, sampling: &Sampling, _all_seamless: bool) -> Option<Self> {
        texture.check_complete(sampling).ok().map(|()| Self {})
    }
}
