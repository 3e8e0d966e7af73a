//! What `glPushAttrib` saves of the fragment state, and of every capability.

use super::SampleCoverage;
use super::color_buffer::ColorBuffer;
use super::depth_stencil::{DepthBuffer, StencilBuffer};
use super::fog::FogState;
use crate::context::enables::{Enables, Hints};
use crate::context::framebuffers::COLOR_POINTS;
use crate::context::pixel_modes::TransferModes;
use crate::context::window::Role;
use crate::context::{Choice, Context};
use crate::gl::{self, GLbitfield, GLenum, GLint};
use crate::raster::{Environment, TEXTURE_UNITS};

/// All of it is small, so all is saved, and `mask` chooses what is restored.
pub struct SavedGroups {
    mask: GLbitfield,
    enables: Enables,
    hints: Hints,
    color: ColorBuffer,
    draw_buffers: [GLenum; COLOR_POINTS],
    depth: DepthBuffer,
    stencil: StencilBuffer,
    fog: FogState,
    environments: [Environment; TEXTURE_UNITS],
    stipple: [u32; 32],
    coverage: SampleCoverage,
    accumulation_clear: [f32; 4],
    vertex_clamp: GLenum,
    zoom: [f32; 2],
    transfer: Option<TransferModes>,
    read_buffer: GLenum,
    viewport: [GLint; 4],
    depth_range: [f64; 2],
    scissor: [GLint; 4],
}

impl Context {
    pub(in crate::context) fn save_fragment_groups(&mut self, mask: GLbitfield) -> SavedGroups {
        let transfer = (mask & gl::PIXEL_MODE_BIT != 0).then(|| self.save_transfer_modes());
        let (own, framebuffers) = (&self.fragment, &self.framebuffers);
        SavedGroups {
            mask,
            enables: self.enables,
            hints: self.hints,
            color: own.color.clone(),
            draw_buffers: self.draw_buffers(&framebuffers.bound(Role::Draw)),
            depth: own.depth,
            stencil: own.stencil,
            fog: own.fog,
            environments: own.environments,
            stipple: own.stipple,
            coverage: own.coverage,
            accumulation_clear: own.accumulation_clear,
            vertex_clamp: own.vertex_clamp,
            zoom: own.zoom,
            transfer,
            read_buffer: self.read_source(&framebuffers.bound(Role::Read)),
            viewport: self.window.viewport(),
            depth_range: self.window.depth_range,
            scissor: self.window.scissor(),
        }
    }

    pub(in crate::context) fn restore_fragment_groups(&mut self, saved: SavedGroups) {
        fn restore<T>(is_saved: bool, place: &mut T, value: T) {
            if is_saved {
                *place = value;
            }
        }
        let has = |groups: GLbitfield| saved.mask & groups != 0;
        self.restore_enables(&saved.enables, saved.mask);
        restore(has(gl::HINT_BIT), &mut self.hints, saved.hints);
        restore(has(gl::SCISSOR_BIT), &mut self.window.scissor, Some(saved.scissor));
        restore(has(gl::VIEWPORT_BIT), &mut self.window.viewport, Some(saved.viewport));
        restore(has(gl::VIEWPORT_BIT), &mut self.window.depth_range, saved.depth_range);

        let own = &mut self.fragment;
        restore(has(gl::ENABLE_BIT), &mut own.color.clamps, saved.color.clamps);
        restore(has(gl::ENABLE_BIT | gl::LIGHTING_BIT), &mut own.vertex_clamp, saved.vertex_clamp);
        restore(has(gl::COLOR_BUFFER_BIT), &mut own.color, saved.color);
        restore(has(gl::DEPTH_BUFFER_BIT), &mut own.depth, saved.depth);
        restore(has(gl::STENCIL_BUFFER_BIT), &mut own.stencil, saved.stencil);
        restore(has(gl::FOG_BIT), &mut own.fog, saved.fog);
        restore(has(gl::POLYGON_STIPPLE_BIT), &mut own.stipple, saved.stipple);
        restore(has(gl::MULTISAMPLE_BIT), &mut own.coverage, saved.coverage);
        restore(has(gl::ACCUM_BUFFER_BIT), &mut own.accumulation_clear, saved.accumulation_clear);
        restore(has(gl::PIXEL_MODE_BIT), &mut own.zoom, saved.zoom);
        for (environment, saved) in own.environments.iter_mut().zip(saved.environments) {
            let coord_replace = environment.coord_replace;
            restore(has(gl::TEXTURE_BIT), environment, Environment { coord_replace, ..saved });
            restore(has(gl::POINT_BIT), &mut environment.coord_replace, saved.coord_replace);
        }

        // Another framebuffer may be bound by now. If it lacks the buffers, it keeps its own.
        if has(gl::COLOR_BUFFER_BIT) {
            _ = self.restore_draw_buffers(saved.draw_buffers);
        }
        if let Some(modes) = saved.transfer {
            self.restore_transfer_modes(modes);
            _ = self.set_read_buffer(Choice::Bound(gl::READ_FRAMEBUFFER), saved.read_buffer);
        }
    }
}
