//! Texture environments, colour sum and fog (chapter 16 of the compatibility profile), as a program.

use std::array::from_fn;
use std::f32::consts::LOG2_E;

use super::builder::Builder;
use super::{ONE, Operation, Program, Value, Varying, ZERO};
use crate::gl::{self, GLenum};
use crate::pixel::Base;
use crate::raster::field::ALPHA;
use crate::raster::sample::Component;
use crate::raster::{Combiner, Environment, Fog, State, TEXTURE_UNITS, Unit, Varyings};

type Color = [Value; 4];

struct Writer {
    builder: Builder,
    clamps: bool,
    primary: Color,
    /// By unit.
    textures: [Option<Color>; TEXTURE_UNITS],
}

impl Program {
    /// Its samplers are those of the state's units, in their order.
    pub fn fixed_function(state: &State, varyings: &Varyings) -> Self {
        let mut writer = Writer {
            builder: Builder::new(),
            clamps: !state.unclamped_colors,
            primary: [ZERO; 4],
            textures: [None; TEXTURE_UNITS],
        };
        writer.primary = writer.color_varying(Varyings::COLOR);
        for (sampler, unit) in state.units.iter().enumerate() {
            let slot = varyings.coordinates[unit.index];
            writer.textures[unit.index] = slot.map(|slot| writer.sample(unit, sampler, slot));
        }
        let mut color = writer.primary;
        for unit in &state.units {
            color = writer.apply(unit, color).unwrap_or(color);
        }
        if let Some(slot) = varyings.secondary_color {
            let secondary = writer.color_varying(slot);
            for c in 0..ALPHA {
                let sum = writer.builder.add(color[c], secondary[c]);
                color[c] = writer.clamp(sum);
            }
        }
        if let Some((fog, slot)) = state.fog.as_ref().zip(varyings.fog) {
            color = writer.fog(fog, slot, color);
        }
        if state.points.smooth || state.lines.smooth || state.polygons.smooth {
            color[ALPHA] = writer.builder.within_inputs(Operation::Cover(color[ALPHA]));
        }
        writer.builder.finish(color)
    }
}

impl Writer {
    fn clamp(&mut self, value: Value) -> Value {
        if self.clamps { self.builder.clamp(value) } else { value }
    }

    fn color_varying(&mut self, slot: usize) -> Color {
        let clamps = self.clamps;
        let varying = |component| Operation::Interpolate(Varying { slot, component, clamps }, ONE);
        from_fn(|component| self.builder.push(varying(component), clamps))
    }

    fn constant(&mut self, value: f32) -> Value {
        self.builder.constant(if self.clamps { value.clamp(0.0, 1.0) } else { value })
    }

    /// Texels are not clamped, as on Mesa: programs rescale signed and float ones in a combiner.
    fn sample(&mut self, unit: &Unit, sampler: usize, slot: usize) -> Color {
        let (count, projects) = unit.sampler.coordinates();
        let coordinates =
            self.builder.push(Operation::Coordinates { slot, count, projects }, false);
        let sample = Operation::Sample { sampler, coordinates };
        let channels = self.builder.push(sample, unit.sampler.is_bounded());
        unit.sampler.components().map(|component| match component {
            Component::Channel(channel) => channels + channel,
            Component::Zero => ZERO,
            Component::One => ONE,
        })
    }

    /// None if the environment reads a unit that is off, which turns its own blending off.
    fn apply(&mut self, unit: &Unit, previous: Color) -> Option<Color> {
        let (mut color, mut product) = (previous, ZERO);
        let [rgb, alpha] = &unit.environment.combiners;
        for c in 0..4 {
            let own = if c == ALPHA { alpha } else { rgb };
            let is_dot = matches!(rgb.function, gl::DOT3_RGB | gl::DOT3_RGB_EXT) && c != ALPHA
                || matches!(rgb.function, gl::DOT3_RGBA | gl::DOT3_RGBA_EXT);
            let value = match unit.environment.mode {
                gl::COMBINE if is_dot => {
                    if c == 0 {
                        product = self.dot(unit, rgb, previous)?;
                    }
                    // GL_EXT_texture_env_dot3 has no scale.
                    let is_scaled = matches!(rgb.function, gl::DOT3_RGB | gl::DOT3_RGBA);
                    self.builder.affine(product, if is_scaled { own.scale } else { 1.0 }, 0.0)
                }
                gl::COMBINE => self.combine(unit, own, c, previous)?,
                _ => self.blend(unit, self.textures[unit.index]?, c, previous[c]),
            };
            color[c] = self.clamp(value);
        }
        Some(color)
    }

    /// Tables 16.2 and 16.3.
    fn blend(&mut self, unit: &Unit, texture: Color, c: usize, previous: Value) -> Value {
        let (Environment { mode, color, .. }, base) = (unit.environment, unit.sampler.base());
        let has_alpha =
            matches!(base, Base::Alpha | Base::LuminanceAlpha | Base::Intensity | Base::Rgba);
        let is_supplied = if c == ALPHA { has_alpha } else { base != Base::Alpha };
        let is_like_color = c != ALPHA || base == Base::Intensity;
        match mode {
            _ if !is_supplied => previous,
            gl::REPLACE => texture[c],
            gl::DECAL if c == ALPHA || base.is_legacy() => previous,
            gl::DECAL if has_alpha => self.builder.mix(previous, texture[c], texture[ALPHA]),
            gl::DECAL => texture[c],
            gl::BLEND if is_like_color => {
                let constant = self.constant(color[c]);
                self.builder.mix(previous, constant, texture[c])
            }
            gl::ADD if is_like_color => self.builder.add(previous, texture[c]),
            _ => self.builder.multiply(previous, texture[c]),
        }
    }

    /// Table 16.4.
    fn combine(
        &mut self,
        unit: &Unit,
        combiner: &Combiner,
        c: usize,
        previous: Color,
    ) -> Option<Value> {
        let mut arguments = [ZERO; 3];
        for (index, value) in arguments.iter_mut().enumerate().take(arity(combiner.function)) {
            *value = self.argument(unit, combiner, index, c, previous)?;
        }
        let ([first, second, third], builder) = (arguments, &mut self.builder);
        let result = match combiner.function {
            gl::REPLACE => first,
            gl::ADD | gl::ADD_SIGNED => builder.add(first, second),
            gl::SUBTRACT => builder.push(Operation::Subtract(first, second), false),
            gl::INTERPOLATE => builder.mix(second, first, third),
            _ => builder.multiply(first, second),
        };
        let term = if combiner.function == gl::ADD_SIGNED { -0.5 * combiner.scale } else { 0.0 };
        Some(builder.affine(result, combiner.scale, term))
    }

    fn dot(&mut self, unit: &Unit, combiner: &Combiner, previous: Color) -> Option<Value> {
        let mut sum = ZERO;
        for c in 0..ALPHA {
            let mut product = ONE;
            for index in 0..2 {
                let argument = self.argument(unit, combiner, index, c, previous)?;
                let signed = self.builder.affine(argument, 2.0, -1.0);
                product = self.builder.multiply(product, signed);
            }
            sum = if c == 0 { product } else { self.builder.add(sum, product) };
        }
        Some(sum)
    }

    /// Tables 16.5 and 16.6.
    fn argument(
        &mut self,
        unit: &Unit,
        combiner: &Combiner,
        index: usize,
        c: usize,
        previous: Color,
    ) -> Option<Value> {
        let operand = combiner.operands[index];
        let c = if matches!(operand, gl::SRC_ALPHA | gl::ONE_MINUS_SRC_ALPHA) { ALPHA } else { c };
        let value = match combiner.sources[index] {
            gl::TEXTURE => self.textures[unit.index]?[c],
            gl::CONSTANT => self.constant(unit.environment.color[c]),
            gl::PRIMARY_COLOR => self.primary[c],
            gl::PREVIOUS => previous[c],
            gl::ZERO => ZERO,
            gl::ONE => ONE,
            other => (*self.textures.get(other.wrapping_sub(gl::TEXTURE0) as usize)?)?[c],
        };
        let is_inverted = matches!(operand, gl::ONE_MINUS_SRC_COLOR | gl::ONE_MINUS_SRC_ALPHA);
        Some(if is_inverted { self.builder.affine(value, -1.0, 1.0) } else { value })
    }

    fn fog(&mut self, fog: &Fog, slot: usize, mut color: Color) -> Color {
        let builder = &mut self.builder;
        let varying = Varying { slot, component: 0, clamps: false };
        let signed = builder.push(Operation::Interpolate(varying, ONE), false);
        let distance = builder.push(Operation::Absolute(signed), false);
        let clarity = if fog.mode == gl::LINEAR {
            let slope = if fog.end == fog.start { 1.0 } else { 1.0 / (fog.end - fog.start) };
            builder.affine(distance, -slope, fog.end * slope)
        } else {
            let depth = builder.affine(distance, fog.density, 0.0);
            let depth = if fog.mode == gl::EXP2 { builder.multiply(depth, depth) } else { depth };
            let power = builder.affine(depth, -LOG2_E, 0.0);
            builder.push(Operation::Exp2(power), false)
        };
        let clarity = builder.clamp(clarity);
        for (value, fog_color) in color.iter_mut().zip(fog.color).take(ALPHA) {
            let fog_color = self.constant(fog_color);
            *value = self.builder.mix(fog_color, *value, clarity);
        }
        color
    }
}

fn arity(function: GLenum) -> usize {
    match function {
        gl::REPLACE => 1,
        gl::INTERPOLATE => 3,
        _ => 2,
    }
}
