//! Reaching the parameters of textures and samplers.

use crate::context::{Choice, Context, Purpose};
use crate::error::Result;
use crate::gl::{self, GLenum, GLfloat, GLuint};
use crate::values::{Arguments, Given, Values};

impl Context {
    pub fn set_tex_parameter(&self, choice: Choice, value: Arguments) -> Result {
        let (texture, _) = self.select(choice, Purpose::Parameters)?;
        texture.lock().set_parameter(value, self.flavor.legacy)
    }

    pub fn tex_parameter(&self, choice: Choice, pname: GLenum, given: Given) -> Result<Values> {
        let (texture, _) = self.select(choice, Purpose::Parameters)?;
        let values = texture.lock().parameter(pname, given, self.flavor.legacy)?;
        let is_color = pname == gl::TEXTURE_BORDER_COLOR && given != Given::PureInteger;
        Ok(if is_color { self.reported_color(values.get::<f64>()) } else { values })
    }

    pub fn set_sampler_parameter(&self, name: GLuint, value: Arguments) -> Result {
        self.shared.samplers.get(name)?.lock().set(value, false, self.flavor.legacy)
    }

    pub fn sampler_parameter(&self, name: GLuint, pname: GLenum, given: Given) -> Result<Values> {
        self.shared.samplers.get(name)?.lock().get(pname, given)
    }

    /// Every texture that exists is resident.
    pub fn check_resident(&self, names: &[GLuint]) -> Result {
        self.require_legacy()?;
        names.iter().try_for_each(|name| self.shared.textures.get_as_value(*name).map(drop))
    }

    pub fn prioritize(&self, names: &[GLuint], priorities: &[GLfloat]) -> Result {
        self.require_legacy()?;
        for (name, priority) in names.iter().zip(priorities) {
            if let Some(texture) = self.shared.textures.find(*name) {
                texture
                    .lock()
                    .set_parameter(Arguments::float(gl::TEXTURE_PRIORITY, *priority), true)?;
            }
        }
        Ok(())
    }
}
