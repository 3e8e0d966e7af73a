//! Image units (section 8.26), as far as they go without shaders: their bindings.

use crate::context::Context;
use crate::error::{Result, ensure, error, non_negative};
use crate::gl::{self, GLenum, GLint, GLuint, Named};
use crate::object::{Handle, name_of};
use crate::pixel::{Base, Format};
use crate::texture::Texture;
use crate::values::Values;

/// `GL_MAX_IMAGE_UNITS`.
pub const IMAGE_UNITS: usize = 8;

/// The arguments of `glBindImageTexture` after the unit and the texture.
#[derive(Clone, Copy)]
pub struct ImageBinding {
    pub level: GLint,
    pub layered: bool,
    pub layer: GLint,
    pub access: GLenum,
    pub format: GLenum,
}

impl Default for ImageBinding {
    fn default() -> Self {
        Self { level: 0, layered: false, layer: 0, access: gl::READ_ONLY, format: gl::R8 }
    }
}

#[derive(Default)]
pub struct ImageUnits([(Option<Handle<Texture>>, ImageBinding); IMAGE_UNITS]);

impl ImageUnits {
    pub fn unbind(&mut self, texture: &Handle<Texture>) {
        let holds =
            |bound: &Option<_>| bound.as_ref().is_some_and(|it| Handle::ptr_eq(it, texture));
        self.0.iter_mut().filter(|unit| holds(&unit.0)).for_each(|unit| *unit = Default::default());
    }

    /// What `pname` asks of a unit, if it is a query of image units.
    pub fn state(&self, unit: usize, pname: GLenum) -> Option<Values> {
        let (texture, binding) = &self.0[unit];
        Some(match pname {
            gl::IMAGE_BINDING_NAME => name_of(texture).into(),
            gl::IMAGE_BINDING_LEVEL => binding.level.into(),
            gl::IMAGE_BINDING_LAYERED => binding.layered.into(),
            gl::IMAGE_BINDING_LAYER => binding.layer.into(),
            gl::IMAGE_BINDING_ACCESS => binding.access.into(),
            gl::IMAGE_BINDING_FORMAT => binding.format.into(),
            _ => return None,
        })
    }
}

/// Table 8.26.
fn is_image_format(token: GLenum) -> bool {
    Format::sized(token).is_some_and(|format| {
        let is_plain = format.view_class.is_some() && format.block.is_none() && !format.srgb;
        is_plain && (format.base != Base::Rgb || token == gl::R11F_G11F_B10F)
    })
}

impl Context {
    pub fn bind_image_texture(
        &mut self,
        unit: GLuint,
        name: GLuint,
        binding: ImageBinding,
    ) -> Result {
        let ImageBinding { level, layer, access, format, .. } = binding;
        ensure!(
            (unit as usize) < IMAGE_UNITS,
            INVALID_VALUE,
            "unit {unit} is past the last, {}",
            IMAGE_UNITS - 1
        );
        non_negative("level", level)?;
        non_negative("layer", layer)?;
        let is_access = matches!(access, gl::READ_ONLY | gl::WRITE_ONLY | gl::READ_WRITE);
        ensure!(is_access, INVALID_VALUE, "access {} is not an access mode", Named(access));
        ensure!(
            is_image_format(format),
            INVALID_VALUE,
            "format {} is not an image format",
            Named(format)
        );
        let texture =
            self.shared.textures.get_or_none(name).map_err(|it| it.with_code(gl::INVALID_VALUE))?;
        self.image_units.0[unit as usize] = (texture, binding);
        Ok(())
    }

    /// One binding of `glBindImageTextures`: all of level 0, in its own format.
    pub fn bind_whole_image_texture(&mut self, unit: GLuint, name: GLuint) -> Result {
        let Some(texture) = self.shared.textures.get_or_none(name)? else {
            return self.bind_image_texture(unit, 0, ImageBinding::default());
        };
        let format = {
            let texture = texture.lock();
            let image = texture.image(0, 0).filter(|image| !image.shape.whole().is_empty());
            image.map(|it| it.shape.internal).or(texture.buffer.as_ref().map(|it| it.format.token))
        };
        let format = format.filter(|format| is_image_format(*format)).ok_or_else(|| {
            error!(
                INVALID_OPERATION,
                "level 0 of texture {name} is empty, or not in an image format"
            )
        })?;
        let binding =
            ImageBinding { layered: true, access: gl::READ_WRITE, format, ..Default::default() };
        self.bind_image_texture(unit, name, binding)
    }
}
