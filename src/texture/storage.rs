//! Immutable storage, and the views that share it (sections 8.18 and 8.19).

use std::ops::Range;

use super::{FACES, Image, Kind, Shape, Texture};
use crate::error::Result;
use crate::pixel::Format;

/// The part of a storage that an immutable texture covers.
#[derive(Clone, Debug)]
pub struct Immutable {
    pub levels: Range<usize>,
    pub layers: Range<usize>,
    /// The levels of the whole storage.
    pub storage_levels: usize,
}

impl Texture {
    /// Allocates `levels` levels from `base` down, whose depth counts a cube map's faces.
    pub fn allocate_storage(&mut self, base: Shape, levels: usize) -> Result {
        let freed = self.images.iter().flatten().map(Image::bytes_freed_by_drop).sum();
        let storage =
            (0..levels).map(|level| Image::replacing(base.reduced(self.kind, level), freed));
        let storage = storage.collect::<Result<_>>()?;
        let layers = 0..self.kind.layers(base.size);
        self.adopt(storage, Immutable { levels: 0..levels, layers, storage_levels: levels });
        Ok(())
    }

    /// Makes this new texture show some of the levels and layers of an immutable one.
    pub fn view(
        &mut self,
        original: &Self,
        format: &'static Format,
        levels: Range<usize>,
        layers: Range<usize>,
    ) {
        let whole = original.immutable.as_ref().expect("only immutable textures have views");
        let storage = levels.clone().filter_map(|level| original.image(0, level)).map(|image| {
            let mut layer = image.shape;
            layer.size[self.kind.spatial_axes()..].fill(1);
            let mut size = layer.size;
            if let Some(count) = size.get_mut(self.kind.spatial_axes()) {
                *count = layers.len();
            }
            image.share(layers.start * layer.bytes(), Shape::plain(format, size))
        });
        let storage = storage.collect();
        let shift = |part: Range<usize>, by: usize| part.start + by..part.end + by;
        let covered = Immutable {
            levels: shift(levels, whole.levels.start),
            layers: shift(layers, whole.layers.start),
            storage_levels: whole.storage_levels,
        };
        self.adopt(storage, covered);
    }

    /// Takes an image for each level. The faces of a cube map share theirs, in order, which is
    /// what lets a view see them as layers.
    fn adopt(&mut self, storage: Vec<Image>, covered: Immutable) {
        self.images.clear();
        for (level, image) in storage.into_iter().enumerate() {
            if self.kind == Kind::Cube {
                let face = image.shape.with_depth(1);
                for index in 0..FACES {
                    self.set_image(index, level, image.share(index * face.bytes(), face));
                }
            } else {
                self.set_image(0, level, image);
            }
        }
        self.immutable = Some(covered);
    }
}
