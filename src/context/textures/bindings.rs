//! Texture units, and the life of the textures and samplers that are bound to them.

use std::sync::Arc;

use crate::context::Context;
use crate::error::{Result, ensure, error, non_negative};
use crate::gl::{self, GLenum, GLsizei, GLuint, Named};
use crate::object::{Handle, Object, unbind};
use crate::texture::{Kind, Sampling, Texture};

/// `GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS`.
pub const UNITS: usize = 192;

#[derive(Clone, Default)]
struct Unit {
    /// By kind; none where the default texture is bound.
    textures: [Option<Handle<Texture>>; Kind::ALL.len()],
    sampler: Option<Handle<Sampling>>,
}

pub struct Units {
    /// As far as the last that has been used.
    units: Vec<Unit>,
    defaults: [Handle<Texture>; Kind::ALL.len()],
    pub active: usize,
}

impl Units {
    pub fn new(legacy: bool) -> Self {
        let defaults = Kind::ALL.map(|kind| Object::new(0, Texture::new(kind, legacy)));
        Self { units: vec![Unit::default()], defaults, active: 0 }
    }

    #[inline]
    pub fn bound(&self, kind: Kind) -> &Handle<Texture> {
        self.bound_in(self.active, kind)
    }

    #[inline]
    pub fn bound_in(&self, unit: usize, kind: Kind) -> &Handle<Texture> {
        let bound = self.units.get(unit).and_then(|unit| unit.textures[kind as usize].as_ref());
        bound.unwrap_or(&self.defaults[kind as usize])
    }

    pub fn sampler_in(&self, unit: usize) -> Option<&Handle<Sampling>> {
        self.units.get(unit)?.sampler.as_ref()
    }

    /// The name that `pname` asks for in a unit, if it is the query of a binding.
    pub fn binding(&self, unit: usize, pname: GLenum) -> Option<GLuint> {
        match pname {
            gl::SAMPLER_BINDING => Some(self.sampler_in(unit).map_or(0, |sampler| sampler.name)),
            _ => Kind::bound_by(pname).map(|kind| self.bound_in(unit, kind).name),
        }
    }

    #[inline]
    fn get(&mut self, unit: GLuint) -> Result<&mut Unit> {
        let unit = unit as usize;
        if unit >= self.units.len() {
            ensure!(unit < UNITS, INVALID_VALUE, "unit {unit} is past the last, {}", UNITS - 1);
            self.units.resize(unit + 1, Unit::default());
        }
        Ok(&mut self.units[unit])
    }
}

pub fn check_kind(target: GLenum) -> Result<Kind> {
    Kind::new(target)
        .ok_or_else(|| error!(INVALID_ENUM, "target {} is not a kind of texture", Named(target)))
}

impl Context {
    pub fn active_texture(&mut self, token: GLenum) -> Result {
        let unit = token.wrapping_sub(gl::TEXTURE0) as usize;
        ensure!(
            unit < UNITS,
            INVALID_ENUM,
            "texture {} is not GL_TEXTURE0 + a unit below {UNITS}",
            Named(token)
        );
        self.units.active = unit;
        Ok(())
    }

    pub fn create_textures(&self, target: GLenum, names: &mut [GLuint]) -> Result {
        let kind = check_kind(target)?;
        self.shared.textures.generate(names, || Some(Texture::new(kind, self.flavor.legacy)))
    }

    pub fn bind_texture(&mut self, target: GLenum, name: GLuint) -> Result {
        let (kind, legacy) = (check_kind(target)?, self.flavor.legacy);
        let texture =
            self.shared.textures.for_binding(name, legacy, || Texture::new(kind, legacy))?;
        if let Some(actual) = texture.as_ref().map(|texture| texture.lock().kind) {
            ensure!(
                actual == kind,
                INVALID_OPERATION,
                "texture {name} is a {}, not a {}",
                actual.name(),
                kind.name()
            );
        }
        self.units.get(self.units.active as GLuint)?.textures[kind as usize] = texture;
        Ok(())
    }

    /// Binds a texture under its own target, or with 0 empties all of the unit's.
    pub fn bind_texture_unit(&mut self, unit: GLuint, name: GLuint) -> Result {
        let unit = self.units.get(unit)?;
        match self.shared.textures.get_or_none(name)? {
            Some(texture) => {
                let kind = texture.lock().kind;
                unit.textures[kind as usize] = Some(texture);
            }
            None => unit.textures = Default::default(),
        }
        Ok(())
    }

    pub fn bind_sampler(&mut self, unit: GLuint, name: GLuint) -> Result {
        let unit = self.units.get(unit)?;
        unit.sampler = self.shared.samplers.get_or_none(name)?;
        Ok(())
    }

    /// Runs `bind` with the slot and the index of each of `count` bindings. As section 2.3.1
    /// has it for multi-bind, one that fails does not stop the others.
    pub fn bind_each(
        &mut self,
        first: GLuint,
        count: GLsizei,
        slots: usize,
        mut bind: impl FnMut(&mut Self, GLuint, usize) -> Result,
    ) -> Result {
        let count = non_negative("count", count)?;
        ensure!(
            first as usize + count <= slots,
            INVALID_OPERATION,
            "first {first} + count {count} reaches past the {slots} binding points"
        );
        for index in 0..count {
            if let Err(error) = bind(self, first + index as GLuint, index) {
                self.report(&error);
            }
        }
        Ok(())
    }

    pub fn delete_texture(&mut self, name: GLuint) {
        let Some(texture) = self.shared.textures.remove(name) else { return };
        let bindings = self.units.units.iter_mut().flat_map(|unit| &mut unit.textures);
        // Most textures are bound nowhere by now, or in one unit.
        for binding in bindings.take_while(|_| Arc::strong_count(&texture) > 1) {
            unbind(binding, &texture);
        }
        if Arc::strong_count(&texture) > 1 {
            self.image_units.unbind(&texture);
            self.framebuffers.detach(&texture);
        }
    }

    pub fn delete_sampler(&mut self, name: GLuint) {
        if let Some(sampler) = self.shared.samplers.remove(name) {
            self.units.units.iter_mut().for_each(|unit| unbind(&mut unit.sampler, &sampler));
        }
    }
}
