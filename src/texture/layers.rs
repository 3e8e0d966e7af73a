//! A level as a row of flat images, be they slices, layers, faces or the rows of a 1D array. That is
//! how framebuffers and `glCopyImageSubData` count.

use super::{Image, Kind, Shape, Texture};

/// One image whose layers lie along z, or the faces of a cube map. It holds no lock.
pub struct Layers(Vec<Option<Image>>);

impl Texture {
    pub fn layers(&self, level: usize) -> Layers {
        let along_z = |image: &Image| image.share(0, self.kind.layers_along_z(image.shape));
        Layers((0..self.kind.faces()).map(|face| self.image(face, level).map(along_z)).collect())
    }
}

impl Kind {
    pub fn layers_along_z(self, shape: Shape) -> Shape {
        let [width, height, _] = shape.size;
        if self == Self::D1Array { Shape { size: [width, 1, height], ..shape } } else { shape }
    }
}

impl From<Image> for Layers {
    fn from(image: Image) -> Self {
        Self(vec![Some(image)])
    }
}

impl Layers {
    /// Its borders count as texels.
    pub fn get(&self, index: usize) -> Option<Image> {
        let (image, z) = match &self.0[..] {
            [only] => (only.as_ref()?, index),
            faces => (faces.get(index)?.as_ref()?, 0),
        };
        let flat = Shape::plain(image.shape.format, image.shape.size).with_depth(1);
        (z < image.shape.size[2]).then(|| image.share(z * flat.bytes(), flat))
    }

    pub fn shares_store(&self, other: &Self) -> bool {
        let is_in_other = |image: &Image| other.0.iter().flatten().any(|it| it.shares_store(image));
        self.0.iter().flatten().any(is_in_other)
    }
}
