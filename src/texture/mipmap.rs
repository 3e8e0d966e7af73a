//! Mipmap generation, in two steps so that nothing changes unless all the memory is there.

use super::downsample::{self, Downsampler, MOST_AT_ONCE};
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
        })
    }

    /// Fills the levels from the base level, and puts them in the texture.
    pub fn generate(self, texture: &mut Texture, effort: Effort) {
        let base = texture.image(self.face, texture.base_level()).expect("a base level");
        let decoded_base = self.decoded_base.as_ref().inspect(|it| transcode(base, it, effort));
        let (mut above, mut rest) = (decoded_base.unwrap_or(base), &self.levels[..]);
        let filter = Downsampler { format: above.shape.format, border: above.shape.border };
        while !rest.is_empty() {
            let pairs_rows =
                |it: &&[Level]| filter.pairs_rows(it[0].stored.shape.size, it[1].stored.shape.size);
            let count = 1 + rest.windows(2).take(MOST_AT_ONCE - 1).take_while(pairs_rows).count();
            fill(filter, above, &rest[..count]);
            (above, rest) = (rest[count - 1].texels(), &rest[count..]);
        }
        for Level { number, stored, decoded } in self.levels {
            decoded.inspect(|decoded| transcode(decoded, &stored, effort));
            texture.set_image(self.face, number, stored);
        }
    }
}

impl Level {
    fn texels(&self) -> &Image {
        self.decoded.as_ref().unwrap_or(&self.stored)
    }
}

/// Makes some levels at once. Each has a store of its own, and they are locked by address.
fn fill(filter: Downsampler, above: &Image, levels: &[Level]) {
    let image = |i: usize| levels.get(i).map_or(above, Level::texels);
    let span = |image: &Image| image.store().1..image.store().1 + image.shape.bytes();
    let mut order: [usize; MOST_AT_ONCE + 1] = std::array::from_fn(|i| i);
    let order = &mut order[..=levels.len()];
    order.sort_unstable_by_key(|&i| std::ptr::from_ref(image(i).store().0));
    let (mut source, mut stores) = (None, [const { None }; MOST_AT_ONCE]);
    for &i in &*order {
        match levels.get(i) {
            Some(level) => stores[i] = Some(level.texels().store().0.write()),
            None => source = Some(above.store().0.read()),
        }
    }
    let mut targets =
        [(); MOST_AT_ONCE].map(|()| downsample::Level { bytes: &mut [][..], size: [0; 3] });
    for (i, store) in stores.iter_mut().flatten().enumerate() {
        store.prepare_to_fill(span(image(i)));
        targets[i] =
            downsample::Level { bytes: &mut store[span(image(i))], size: image(i).shape.size };
    }
    let bytes = &source.as_ref().expect("the source is locked")[span(above)];
    filter.run(downsample::Level { bytes, size: above.shape.size }, &mut targets[..levels.len()]);
}

/// One of the two is scratch, so nobody else can hold its lock.
fn transcode(from: &Image, to: &Image, effort: Effort) {
    to.write_in_parts(to.shape.whole(), effort, &|origin, texels| {
        from.read(Region { origin, size: texels.grid.size }, texels);
    });
}
