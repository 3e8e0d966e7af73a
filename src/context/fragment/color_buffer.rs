//! The alpha test, blending, logic operations, colour masks and clamping (sections 17.3 and 17.4).

use super::check_comparison;
use crate::context::Context;
use crate::context::framebuffers::check_draw_buffer_index;
use crate::context::window::Role;
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum, GLuint, Named};
use crate::pixel::{Format, Number};
use crate::raster::{AlphaTest, Blend, DRAW_BUFFERS};
use crate::values::{Meaning, Values};

const EQUATIONS: [GLenum; 5] =
    [gl::FUNC_ADD, gl::FUNC_SUBTRACT, gl::FUNC_REVERSE_SUBTRACT, gl::MIN, gl::MAX];

/// Colours are kept as they were given, and clamped when they are used.
#[derive(Clone)]
pub struct ColorBuffer {
    pub alpha_test: AlphaTest,
    pub blend: Blend,
    pub logic_op: GLenum,
    pub masks: [[bool; 4]; DRAW_BUFFERS],
    /// A double holds floats and integers alike.
    pub clear_color: [f64; 4],
    /// These two are only kept: no framebuffer holds indices.
    pub clear_index: f32,
    pub index_mask: u32,
    pub(super) clamps: Clamps,
}

/// Modes of `glClampColor`.
#[derive(Clone, Copy)]
pub(super) struct Clamps {
    fragment: GLenum,
    read: GLenum,
}

impl Default for ColorBuffer {
    fn default() -> Self {
        Self {
            alpha_test: AlphaTest { function: gl::ALWAYS, reference: 0.0 },
            blend: Blend::default(),
            logic_op: gl::COPY,
            masks: [[true; 4]; DRAW_BUFFERS],
            clear_color: [0.0; 4],
            clear_index: 0.0,
            index_mask: u32::MAX,
            clamps: Clamps { fragment: gl::FIXED_ONLY, read: gl::FIXED_ONLY },
        }
    }
}

impl ColorBuffer {
    pub fn set_alpha_test(&mut self, function: GLenum, reference: f32) -> Result {
        self.alpha_test = AlphaTest { function: check_comparison(function)?, reference };
        Ok(())
    }

    /// Each pair is for RGB and for alpha.
    pub fn set_blend_factors(&mut self, source: [GLenum; 2], destination: [GLenum; 2]) -> Result {
        for factor in source.into_iter().chain(destination) {
            let is_factor = matches!(
                factor,
                gl::ZERO
                    | gl::ONE
                    | gl::SRC_COLOR..=gl::SRC_ALPHA_SATURATE
                    | gl::CONSTANT_COLOR..=gl::ONE_MINUS_CONSTANT_ALPHA
            );
            ensure!(is_factor, INVALID_ENUM, "{} is not a blend factor", Named(factor));
        }
        (self.blend.source, self.blend.destination) = (source, destination);
        Ok(())
    }

    pub fn set_blend_equations(&mut self, [rgb, alpha]: [GLenum; 2]) -> Result {
        self.blend.equations =
            [one_of("mode", rgb, &EQUATIONS)?, one_of("mode", alpha, &EQUATIONS)?];
        Ok(())
    }

    pub fn set_logic_op(&mut self, operation: GLenum) -> Result {
        ensure!(
            (gl::CLEAR..=gl::SET).contains(&operation),
            INVALID_ENUM,
            "opcode {} is not a logic operation",
            Named(operation)
        );
        self.logic_op = operation;
        Ok(())
    }

    pub fn set_mask_of(&mut self, draw_buffer: GLuint, mask: [bool; 4]) -> Result {
        self.masks[check_draw_buffer_index(draw_buffer)?] = mask;
        Ok(())
    }
}

fn is_fixed_point(format: &Format) -> bool {
    matches!(format.number(), Number::Unorm | Number::Snorm)
}

/// What a mode of `glClampColor` comes to.
fn clamps(mode: GLenum, is_fixed_point: impl FnOnce() -> bool) -> bool {
    mode == gl::TRUE || mode == gl::FIXED_ONLY && is_fixed_point()
}

impl Context {
    pub fn clamp_color(&mut self, target: GLenum, mode: GLenum) -> Result {
        let own = &mut self.fragment;
        let place = match target {
            gl::CLAMP_READ_COLOR => &mut own.color.clamps.read,
            gl::CLAMP_FRAGMENT_COLOR if self.flavor.legacy => &mut own.color.clamps.fragment,
            gl::CLAMP_VERTEX_COLOR if self.flavor.legacy => &mut own.vertex_clamp,
            _ => fail!(INVALID_ENUM, "target {} is not a colour that is clamped", Named(target)),
        };
        *place = one_of("clamp", mode, &[gl::TRUE, gl::FALSE, gl::FIXED_ONLY])?;
        Ok(())
    }

    pub fn clamps_vertex_colors(&self) -> bool {
        clamps(self.fragment.vertex_clamp, || self.draws_fixed_point())
    }

    pub(super) fn clamps_fragment_colors(&self) -> bool {
        self.flavor.legacy
            && clamps(self.fragment.color.clamps.fragment, || self.draws_fixed_point())
    }

    pub(super) fn clamps_colors_read_from(&self, format: &Format) -> bool {
        clamps(self.fragment.color.clamps.read, || is_fixed_point(format))
    }

    fn draws_fixed_point(&self) -> bool {
        match &self.fragment.derived.targets {
            Some(targets) => {
                targets.colors.iter().flatten().all(|it| is_fixed_point(it.shape.format))
            }
            None => self.color_formats(Role::Draw).into_iter().flatten().all(is_fixed_point),
        }
    }

    pub(super) fn color_buffer_state(&self, pname: GLenum) -> Option<Values> {
        let own = &self.fragment.color;
        Some(match pname {
            gl::BLEND_SRC | gl::BLEND_SRC_RGB => own.blend.source[0].into(),
            gl::BLEND_SRC_ALPHA => own.blend.source[1].into(),
            gl::BLEND_DST | gl::BLEND_DST_RGB => own.blend.destination[0].into(),
            gl::BLEND_DST_ALPHA => own.blend.destination[1].into(),
            gl::BLEND_EQUATION_RGB => own.blend.equations[0].into(),
            gl::BLEND_EQUATION_ALPHA => own.blend.equations[1].into(),
            gl::BLEND_COLOR => self.reported_color(own.blend.color),
            gl::LOGIC_OP_MODE => own.logic_op.into(),
            gl::COLOR_WRITEMASK => Values::list(Meaning::Quantity, own.masks[0]),
            gl::COLOR_CLEAR_VALUE => self.reported_color(own.clear_color),
            gl::CLAMP_READ_COLOR => own.clamps.read.into(),
            _ if !self.flavor.legacy => return None,
            gl::ALPHA_TEST_FUNC => own.alpha_test.function.into(),
            gl::ALPHA_TEST_REF => self.reported_color([own.alpha_test.reference]),
            gl::INDEX_CLEAR_VALUE => own.clear_index.into(),
            gl::INDEX_WRITEMASK => own.index_mask.into(),
            gl::CLAMP_FRAGMENT_COLOR => own.clamps.fragment.into(),
            gl::RGBA_FLOAT_MODE_ARB => {
                let mut formats = self.color_formats(Role::Draw).into_iter().flatten();
                formats.any(|format| format.number() == Number::Float).into()
            }
            _ => return None,
        })
    }

    pub(in crate::context) fn draw_buffer_state(
        &self,
        index: usize,
        pname: GLenum,
    ) -> Option<Values> {
        Some(match pname {
            gl::BLEND => self.enables.blends(index).into(),
            gl::COLOR_WRITEMASK => {
                Values::list(Meaning::Quantity, self.fragment.color.masks[index])
            }
            _ => return None,
        })
    }
}
