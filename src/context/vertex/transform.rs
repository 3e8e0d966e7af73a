//! User clip planes, and the generation of texture coordinates.

use super::quantities;
use crate::context::Context;
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum, Named};
use crate::raster::TEXTURE_UNITS;
use crate::raster::vertex::{CLIP_PLANES, TexGen};
use crate::values::{Arguments, Values};

impl Context {
    /// The active unit, if it is one that has texture coordinates.
    pub(super) fn coordinate_unit(&self) -> Result<usize> {
        let unit = self.units.active;
        ensure!(
            unit < TEXTURE_UNITS,
            INVALID_OPERATION,
            "unit {unit} is active, but only the first {TEXTURE_UNITS} have coordinates"
        );
        Ok(unit)
    }

    fn clip_plane_index(&self, plane: GLenum) -> Result<usize> {
        self.require_legacy()?;
        let index = plane.wrapping_sub(gl::CLIP_PLANE0) as usize;
        ensure!(index < CLIP_PLANES, INVALID_ENUM, "{} is not a clip plane", Named(plane));
        Ok(index)
    }

    pub fn set_clip_plane(&mut self, plane: GLenum, equation: [f64; 4]) -> Result {
        let index = self.clip_plane_index(plane)?;
        self.vertex.transform.clip_planes[index] = self.matrices.modelview().move_plane(equation);
        Ok(())
    }

    pub fn clip_plane(&self, plane: GLenum) -> Result<Values> {
        Ok(quantities(&self.vertex.transform.clip_planes[self.clip_plane_index(plane)?]))
    }

    fn generator(&mut self, coordinate: GLenum) -> Result<&mut TexGen> {
        self.require_legacy()?;
        let unit = self.coordinate_unit()?;
        let axis = one_of("coord", coordinate, &[gl::S, gl::T, gl::R, gl::Q])? - gl::S;
        Ok(&mut self.vertex.texgens.0[unit][axis as usize])
    }

    pub fn set_texgen(&mut self, coordinate: GLenum, value: Arguments) -> Result {
        use gl::*;
        let modelview = *self.matrices.modelview();
        let generator = self.generator(coordinate)?;
        match value.pname {
            TEXTURE_GEN_MODE => {
                let modes = [OBJECT_LINEAR, EYE_LINEAR, NORMAL_MAP, REFLECTION_MAP, SPHERE_MAP];
                let count = [5, 5, 4, 2][(coordinate - S) as usize];
                generator.mode = one_of("the mode", value.as_enum(), &modes[..count])?;
            }
            OBJECT_PLANE => generator.object_plane = value.as_floats()?,
            EYE_PLANE => {
                generator.eye_plane = modelview.move_plane(value.as_vector()?).map(|it| it as f32)
            }
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of glTexGen", value.name()),
        }
        Ok(())
    }

    pub fn texgen(&mut self, coordinate: GLenum, pname: GLenum) -> Result<Values> {
        let generator = self.generator(coordinate)?;
        let pnames = [gl::TEXTURE_GEN_MODE, gl::OBJECT_PLANE, gl::EYE_PLANE];
        Ok(match one_of("pname", pname, &pnames)? {
            gl::OBJECT_PLANE => quantities(&generator.object_plane),
            gl::EYE_PLANE => quantities(&generator.eye_plane),
            _ => generator.mode.into(),
        })
    }
}
