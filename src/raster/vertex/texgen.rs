//! Generating texture coordinates (section 12.1.3).

use super::Vector;
use super::four_vertices::*;
use crate::gl::{self, GLenum};

/// All that `glTexGen` sets for one coordinate.
#[derive(Clone, Copy)]
pub struct TexGen {
    pub mode: GLenum,
    pub object_plane: Vector,
    /// In eye coordinates.
    pub eye_plane: Vector,
}

/// What coordinates are made from.
#[derive(Clone, Copy)]
pub struct Geometry {
    pub object: Xyzw,
    pub eye: Xyzw,
    /// In eye coordinates.
    pub normal: Xyz,
}

impl TexGen {
    pub fn new(coordinate: usize) -> Self {
        let plane = std::array::from_fn(|axis| f32::from(axis == coordinate && axis < 2));
        Self { mode: gl::EYE_LINEAR, object_plane: plane, eye_plane: plane }
    }

    pub(super) fn needs_normal(&self) -> bool {
        !matches!(self.mode, gl::OBJECT_LINEAR | gl::EYE_LINEAR)
    }
}

/// Replaces each of the coordinates that has a generator.
pub fn generate(generators: &[Option<TexGen>; 4], from: &Geometry, coordinates: &mut Xyzw) {
    let mut known = None;
    let mut reflection = || {
        *known.get_or_insert_with(|| {
            let ray = normalised(xyz(from.eye));
            let twice = dot(from.normal, ray) * 2.0;
            zip(ray, from.normal, |ray, normal| ray - normal * twice)
        })
    };
    for (axis, generator) in generators.iter().enumerate() {
        let Some(generator) = generator else { continue };
        coordinates[axis] = match generator.mode {
            gl::OBJECT_LINEAR => dot4(spread(generator.object_plane), from.object),
            gl::EYE_LINEAR => dot4(spread(generator.eye_plane), from.eye),
            gl::NORMAL_MAP => from.normal[axis],
            gl::REFLECTION_MAP => reflection()[axis],
            _ => {
                let [x, y, z] = reflection();
                let way = [x, y, z + ONE];
                way[axis] * inverse_length(dot(way, way)) * 0.5 + 0.5
            }
        };
    }
}
