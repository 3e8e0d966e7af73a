//! `glEnable` and `glHint`. Most capabilities govern drawing, and here are only kept and reported.

use std::collections::{BTreeMap, BTreeSet};

use super::Context;
use crate::codec::Effort;
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum, Named};

/// `GL_MAX_TEXTURE_UNITS`: those that have texture enables.
pub const FIXED_FUNCTION_UNITS: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Everywhere,
    Legacy,
    LegacyPerUnit,
}

fn scope(capability: GLenum) -> Option<Scope> {
    use gl::*;
    Some(match capability {
        TEXTURE_1D | TEXTURE_2D | TEXTURE_3D | TEXTURE_CUBE_MAP | TEXTURE_RECTANGLE => {
            Scope::LegacyPerUnit
        }
        TEXTURE_GEN_S..=TEXTURE_GEN_Q => Scope::LegacyPerUnit,
        ALPHA_TEST | AUTO_NORMAL | COLOR_MATERIAL | COLOR_SUM | FOG | INDEX_LOGIC_OP | LIGHTING => {
            Scope::Legacy
        }
        LINE_STIPPLE | NORMALIZE | POINT_SMOOTH | POINT_SPRITE | POLYGON_STIPPLE
        | RESCALE_NORMAL => Scope::Legacy,
        LIGHT0..=LIGHT7 | MAP1_COLOR_4..=MAP1_VERTEX_4 | MAP2_COLOR_4..=MAP2_VERTEX_4 => {
            Scope::Legacy
        }
        COLOR_TABLE..=POST_COLOR_MATRIX_COLOR_TABLE | CONVOLUTION_1D..=SEPARABLE_2D => {
            Scope::Legacy
        }
        HISTOGRAM | MINMAX => Scope::Legacy,
        DEBUG_OUTPUT | DEBUG_OUTPUT_SYNCHRONOUS | TEXTURE_CUBE_MAP_SEAMLESS => Scope::Everywhere,
        BLEND | COLOR_LOGIC_OP | CULL_FACE | DEPTH_CLAMP | DEPTH_TEST | DITHER
        | FRAMEBUFFER_SRGB => Scope::Everywhere,
        LINE_SMOOTH | MULTISAMPLE | POLYGON_SMOOTH | PROGRAM_POINT_SIZE | RASTERIZER_DISCARD => {
            Scope::Everywhere
        }
        POLYGON_OFFSET_FILL | POLYGON_OFFSET_LINE | POLYGON_OFFSET_POINT | SCISSOR_TEST => {
            Scope::Everywhere
        }
        PRIMITIVE_RESTART | PRIMITIVE_RESTART_FIXED_INDEX | STENCIL_TEST => Scope::Everywhere,
        SAMPLE_ALPHA_TO_COVERAGE..=SAMPLE_COVERAGE | SAMPLE_MASK | SAMPLE_SHADING => {
            Scope::Everywhere
        }
        CLIP_DISTANCE0..=CLIP_DISTANCE7 => Scope::Everywhere,
        _ => return None,
    })
}

pub struct Enables {
    /// Each with its texture unit, or 0 if it has none.
    enabled: BTreeSet<(GLenum, usize)>,
    hints: BTreeMap<GLenum, GLenum>,
}

impl Default for Enables {
    fn default() -> Self {
        Self { enabled: [(gl::DITHER, 0), (gl::MULTISAMPLE, 0)].into(), hints: BTreeMap::new() }
    }
}

impl Context {
    pub fn enable(&mut self, capability: GLenum, on: bool) -> Result {
        let key = self.enable_key(capability)?;
        ensure!(
            key.1 < FIXED_FUNCTION_UNITS,
            INVALID_OPERATION,
            "unit {} is active, but only the first {FIXED_FUNCTION_UNITS} have texture enables",
            key.1
        );
        if let Some(switch) = self.transfer.imaging.enabled.get_mut(capability) {
            *switch = on;
            return Ok(());
        }
        match (capability, on) {
            (gl::DEBUG_OUTPUT, _) => self.debug.is_enabled = on,
            (_, true) => _ = self.enables.enabled.insert(key),
            (_, false) => _ = self.enables.enabled.remove(&key),
        }
        Ok(())
    }

    pub fn is_enabled(&self, capability: GLenum) -> Result<bool> {
        Ok(match self.enable_key(capability)? {
            (gl::DEBUG_OUTPUT, _) => self.debug.is_enabled,
            key => (self.transfer.imaging.enabled.get(capability))
                .unwrap_or_else(|| self.enables.enabled.contains(&key)),
        })
    }

    fn enable_key(&self, capability: GLenum) -> Result<(GLenum, usize)> {
        let Some(scope) = scope(capability) else {
            fail!(INVALID_ENUM, "cap {} is not a capability", Named(capability));
        };
        ensure!(
            scope == Scope::Everywhere || self.flavor.legacy,
            INVALID_ENUM,
            "cap {} exists only in compatibility contexts",
            Named(capability)
        );
        Ok((capability, if scope == Scope::LegacyPerUnit { self.units.active } else { 0 }))
    }

    pub fn set_hint(&mut self, target: GLenum, mode: GLenum) -> Result {
        ensure!(
            self.hint(target).is_some(),
            INVALID_ENUM,
            "target {} is not a hint of this profile",
            Named(target)
        );
        self.enables
            .hints
            .insert(target, one_of("mode", mode, &[gl::FASTEST, gl::NICEST, gl::DONT_CARE])?);
        Ok(())
    }

    pub(super) fn hint(&self, target: GLenum) -> Option<GLenum> {
        use gl::*;
        let exists = match target {
            TEXTURE_COMPRESSION_HINT
            | LINE_SMOOTH_HINT
            | POLYGON_SMOOTH_HINT
            | FRAGMENT_SHADER_DERIVATIVE_HINT => true,
            GENERATE_MIPMAP_HINT | PERSPECTIVE_CORRECTION_HINT | POINT_SMOOTH_HINT | FOG_HINT => {
                self.flavor.legacy
            }
            _ => false,
        };
        exists.then(|| self.enables.hints.get(&target).copied().unwrap_or(DONT_CARE))
    }

    pub(super) fn compression_effort(&self) -> Effort {
        match self.hint(gl::TEXTURE_COMPRESSION_HINT) {
            Some(gl::NICEST) => Effort::Thorough,
            _ => Effort::Quick,
        }
    }
}
