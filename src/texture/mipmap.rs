//! Mipmap generation, in two steps so that nothing changes unless all the memory is there.

use super::downsample::Downsampler;
use super::{Image, Region, Shape, Texture};
use crate::codec::Effort;
use crate::error::Result;
use crate::pixel::{Content, Format};

/// The allocated levels below one face's base level.
pub struct MipmapChain {
    face: usize,
    levels: Vec<Level>,
    /// The base level decoded, if it is compressed.
    decoded_base: Option<Image>,
    downsampler: Downsampler,
}

struct Level {
    number: usize,
    stored: Image,
    /// For compressed formats, so that each level's loss stays out of the next.
    decoded: Option<Image>,
}

impl MipmapChain {
    pub fn can_filter(format: &Format) -> bool {
        matches!(format.content(), Content::Color | Content::Depth)
    }

    /// Allocates for a base level that has, or is about to have, the shape `base`.
    pub fn prepare(texture: &Texture, face: usize, base: Shape) -> Result<Self> {
        let decoded = |shape: Shape| {
            shape
                .format
                .decoded()
                .map(|format| Image::scratch(Shape { format, ..shape }))
                .transpose()
        };
        let level = |(number, shape)| {
            let stored = match texture.image(face, number) {
                Some(fixed) if texture.immutable.is_some() => fixed.clone(),
                old => Image::recycling(shape, old)?,
            };
            Ok(Level { number, stored, decoded: decoded(shape)? })
        };
        let is_empty = base.inner_size().contains(&0);
        Ok(Self {
            face,
            levels: texture
                .chain_below(base)
                .filter(|_| !is_empty)
                .map(level)
                .collect::<Result<_>>()?,
            decoded_base: decoded(base)?,
            downsampler: Downsampler::new(base)?,
        })
    }

    /// Fills the levels from the base level, and puts them in the texture.
    pub fn generate(mut self, texture: &mut Texture, effort: Effort) {
        let base = texture.image(self.face, texture.base_level()).expect("a base level").clone();
        let mut above =
            self.decoded_base.inspect(|it| transcode(&base, it, effort)).unwrap_or(base);
        for Level { number, stored, decoded } in self.levels {
            let below = decoded.as_ref().unwrap_or(&stored).clone();
            above.pass_units(above.shape.whole(), &below, below.shape.whole(), |from, to| {
                self.downsampler.run(from, to);
            });
            if decoded.is_some() {
                transcode(&below, &stored, effort);
            }
            texture.set_image(self.face, number, stored);
            above = below;
        }
    }
}

/// One of the two is scratch, so nobody else can hold its lock.
fn transcode(from: &Image, to: &Image, effort: Effort) {
    to.write(to.shape.whole(), effort, |origin, texels| {
        from.read(Region { origin, size: texels.grid.size }, texels);
    });
}
