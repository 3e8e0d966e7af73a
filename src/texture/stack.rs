//! What a call addresses in a level: one image, or the faces of a cube map as six layers.

use super::{FACES, Image, Region, Shape, Target, Texture};
use crate::error::{Result, error};

#[derive(Clone, Copy)]
pub struct Stack<'a> {
    pub shape: Shape,
    images: &'a [Option<Image>],
}

/// The share of a region that falls to one image.
pub struct Part<'a> {
    pub image: &'a Image,
    pub region: Region,
    /// How many layers of the whole region come before it.
    pub layer: usize,
}

impl Texture {
    /// The images of a level, or none if it is not defined. It is an error for the faces of a
    /// whole cube map to disagree.
    #[inline(always)]
    pub fn stack(&self, target: Target, level: usize) -> Result<Option<Stack<'_>>> {
        if target.is_whole_cube() {
            return self.stack_of_faces(level).map(Some);
        }
        let Some(slot @ Some(image)) =
            self.images.get(level * self.kind.faces() + target.face.unwrap_or(0))
        else {
            return Ok(None);
        };
        Ok(Some(Stack { shape: image.shape, images: std::slice::from_ref(slot) }))
    }

    #[inline(never)]
    fn stack_of_faces(&self, level: usize) -> Result<Stack<'_>> {
        let shape = self.agreed_shape(level);
        let shape =
            shape.map_err(|why| error!(INVALID_OPERATION, "the cube map is incomplete: {why}"))?;
        Ok(Stack { shape: shape.with_depth(FACES), images: &self.images[level * FACES..][..FACES] })
    }

    /// Like `stack`, for calls that need the level to exist.
    #[inline(always)]
    pub fn defined_stack(&self, target: Target, level: usize) -> Result<Stack<'_>> {
        self.stack(target, level)?.ok_or_else(|| {
            let name = target.face.map_or(target.kind.name(), Target::face_name);
            error!(
                INVALID_OPERATION,
                "level {level} of the {name} is not defined; call glTexImage or glTexStorage first"
            )
        })
    }
}

impl<'a> Stack<'a> {
    #[inline(always)]
    pub fn parts(self, region: Region) -> impl Iterator<Item = Part<'a>> {
        let ([x, y, z], [width, height, depth]) = (region.origin, region.size);
        let (images, region) = match self.images {
            _ if region.is_empty() => (&[][..], region),
            [_] => (self.images, region),
            faces => (&faces[z..z + depth], Region { origin: [x, y, 0], size: [width, height, 1] }),
        };
        images.iter().flatten().enumerate().map(move |(layer, image)| Part { image, region, layer })
    }
}
