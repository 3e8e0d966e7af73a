//! Lights, materials and the shading model (section 12.2).

use super::{fractions, quantities, sides};
use crate::context::Context;
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum, Named};
use crate::raster::vertex::{Attribute, Attributes, LIGHTS, Light, MaterialPart, Vector};
use crate::values::{Arguments, Values};

/// Of shininess, and of a spot's exponent.
const MAX_EXPONENT: f32 = 128.0;

fn within(value: Arguments, greatest: f32) -> Result<f32> {
    let (name, number) = (value.name(), value.as_float());
    ensure!(number >= 0.0, INVALID_VALUE, "{name} is {number}, below 0");
    ensure!(number <= greatest, INVALID_VALUE, "{name} is {number}, above {greatest}");
    Ok(number)
}

fn light_index(light: GLenum) -> Result<usize> {
    let index = light.wrapping_sub(gl::LIGHT0) as usize;
    ensure!(index < LIGHTS, INVALID_ENUM, "{} is not one of the {LIGHTS} lights", Named(light));
    Ok(index)
}

fn parts(face: GLenum, pname: GLenum) -> Result<Attributes> {
    use MaterialPart::*;
    let parts: &[_] = match pname {
        gl::AMBIENT => &[Ambient],
        gl::DIFFUSE => &[Diffuse],
        gl::AMBIENT_AND_DIFFUSE => &[Ambient, Diffuse],
        gl::SPECULAR => &[Specular],
        gl::EMISSION => &[Emission],
        gl::SHININESS => &[Shininess],
        _ => fail!(INVALID_ENUM, "pname {} is not a part of a material", Named(pname)),
    };
    let of_side = |side| parts.iter().map(move |part| Attribute::material(side, *part));
    Ok(sides(face)?.flat_map(of_side).collect())
}

/// The attributes that a `glMaterial` call sets, and their value.
pub fn material_attributes(face: GLenum, value: Arguments) -> Result<(Attributes, Vector)> {
    let attributes = parts(face, value.pname)?;
    Ok(match value.pname {
        gl::SHININESS => (attributes, [within(value, MAX_EXPONENT)?, 0.0, 0.0, 1.0]),
        _ => (attributes, value.as_color()?),
    })
}

impl Context {
    pub fn set_light(&mut self, light: GLenum, value: Arguments) -> Result {
        self.require_legacy()?;
        let light = &mut self.vertex.lighting.lights[light_index(light)?];
        let to_eye = |vector| self.matrices.modelview().transform(vector).map(|it| it as f32);
        match value.pname {
            gl::AMBIENT => light.ambient = value.as_color()?,
            gl::DIFFUSE => light.diffuse = value.as_color()?,
            gl::SPECULAR => light.specular = value.as_color()?,
            gl::POSITION => light.position = to_eye(value.as_vector()?),
            gl::SPOT_DIRECTION => {
                let [x, y, z, _] = value.as_vector()?;
                light.spot_direction.copy_from_slice(&to_eye([x, y, z, 0.0])[..3]);
            }
            gl::SPOT_EXPONENT => light.spot_exponent = within(value, MAX_EXPONENT)?,
            gl::SPOT_CUTOFF if value.as_float() == Light::ALL_AROUND => {
                light.spot_cutoff = Light::ALL_AROUND
            }
            gl::SPOT_CUTOFF => light.spot_cutoff = within(value, 90.0)?,
            gl::CONSTANT_ATTENUATION..=gl::QUADRATIC_ATTENUATION => {
                let term = (value.pname - gl::CONSTANT_ATTENUATION) as usize;
                light.attenuation[term] = within(value, f32::INFINITY)?;
            }
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of a light", value.name()),
        }
        Ok(())
    }

    pub fn light(&self, light: GLenum, pname: GLenum) -> Result<Values> {
        self.require_legacy()?;
        let light = &self.vertex.lighting.lights[light_index(light)?];
        Ok(match pname {
            gl::AMBIENT => fractions(&light.ambient),
            gl::DIFFUSE => fractions(&light.diffuse),
            gl::SPECULAR => fractions(&light.specular),
            gl::POSITION => quantities(&light.position),
            gl::SPOT_DIRECTION => quantities(&light.spot_direction),
            gl::SPOT_EXPONENT => light.spot_exponent.into(),
            gl::SPOT_CUTOFF => light.spot_cutoff.into(),
            gl::CONSTANT_ATTENUATION..=gl::QUADRATIC_ATTENUATION => {
                light.attenuation[(pname - gl::CONSTANT_ATTENUATION) as usize].into()
            }
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of a light", Named(pname)),
        })
    }

    pub fn set_light_model(&mut self, value: Arguments) -> Result {
        self.require_legacy()?;
        let lighting = &mut self.vertex.lighting;
        match value.pname {
            gl::LIGHT_MODEL_AMBIENT => lighting.ambient = value.as_color()?,
            gl::LIGHT_MODEL_LOCAL_VIEWER => lighting.has_local_viewer = value.as_bool(),
            gl::LIGHT_MODEL_TWO_SIDE => lighting.is_two_sided = value.as_bool(),
            gl::LIGHT_MODEL_COLOR_CONTROL => {
                let controls = [gl::SINGLE_COLOR, gl::SEPARATE_SPECULAR_COLOR];
                lighting.color_control = one_of(value.name(), value.as_enum(), &controls)?;
            }
            _ => fail!(INVALID_ENUM, "pname {} is not part of the light model", value.name()),
        }
        Ok(())
    }

    pub fn set_color_indexes(&mut self, face: GLenum, value: Arguments) -> Result {
        self.require_legacy()?;
        let [ambient, diffuse, specular, _] = value.as_floats()?;
        self.vertex.lighting.color_indexes[sides(face)?].fill([ambient, diffuse, specular]);
        Ok(())
    }

    pub fn material(&mut self, face: GLenum, pname: GLenum) -> Result<Values> {
        use gl::*;
        self.require_legacy()?;
        let side = sides(one_of("face", face, &[FRONT, BACK])?)?.start;
        one_of("pname", pname, &[AMBIENT, DIFFUSE, SPECULAR, EMISSION, SHININESS, COLOR_INDEXES])?;
        let part = parts(face, pname).ok().and_then(|parts| parts.iter().next());
        Ok(match part.map(|part| *self.vertex.value_mut(part)) {
            None => quantities(&self.vertex.lighting.color_indexes[side]),
            Some(value) if pname == SHININESS => value[0].into(),
            Some(value) => fractions(&value),
        })
    }

    pub fn set_color_material(&mut self, face: GLenum, mode: GLenum) -> Result {
        use gl::*;
        self.require_legacy()?;
        sides(face)?;
        one_of("mode", mode, &[EMISSION, AMBIENT, DIFFUSE, SPECULAR, AMBIENT_AND_DIFFUSE])?;
        let lighting = &mut self.vertex.lighting;
        (lighting.color_material_face, lighting.color_material_parameter) = (face, mode);
        self.track_color();
        Ok(())
    }

    /// The parts of the material that follow the colour.
    pub(super) fn tracked_materials(&self) -> Attributes {
        let lighting = &self.vertex.lighting;
        let chosen = || parts(lighting.color_material_face, lighting.color_material_parameter).ok();
        self.enables.has(gl::COLOR_MATERIAL).then(chosen).flatten().unwrap_or_default()
    }

    /// Gives the current colour to the parts of the material that follow it.
    #[inline]
    pub fn track_color(&mut self) {
        if self.enables.has(gl::COLOR_MATERIAL) {
            let color = *self.vertex.value_mut(Attribute::COLOR);
            self.tracked_materials().iter().for_each(|part| *self.vertex.value_mut(part) = color);
        }
    }

    pub fn set_shade_model(&mut self, mode: GLenum) -> Result {
        self.require_legacy()?;
        self.vertex.lighting.shade_model = one_of("mode", mode, &[gl::FLAT, gl::SMOOTH])?;
        Ok(())
    }

    pub(super) fn lighting_state(&self, pname: GLenum) -> Option<Values> {
        let lighting = &self.vertex.lighting;
        Some(match pname {
            gl::LIGHT_MODEL_AMBIENT => fractions(&lighting.ambient),
            gl::LIGHT_MODEL_LOCAL_VIEWER => lighting.has_local_viewer.into(),
            gl::LIGHT_MODEL_TWO_SIDE => lighting.is_two_sided.into(),
            gl::LIGHT_MODEL_COLOR_CONTROL => lighting.color_control.into(),
            gl::COLOR_MATERIAL_FACE => lighting.color_material_face.into(),
            gl::COLOR_MATERIAL_PARAMETER => lighting.color_material_parameter.into(),
            gl::SHADE_MODEL => lighting.shade_model.into(),
            gl::MAX_LIGHTS => LIGHTS.into(),
            _ => return None,
        })
    }
}
