//! From the context's state to the plain state that the rasteriser takes.

use std::collections::HashSet;

use crate::context::framebuffers::images::clip;
use crate::context::window::Role;
use crate::context::{Choice, Context};
use crate::error::Result;
use crate::gl::{self, GLenum, GLint};
use crate::raster::{Blend, Masks, Rect, Sampler, State, TEXTURE_UNITS, Targets, Unit, Viewport};
use crate::settings::{SETTINGS, say};
use crate::texture::{Kind, Region};
use crate::values::saturate;

/// Of the targets that a unit has enabled, it samples the first of these.
pub(super) const PRECEDENCE: [(GLenum, Kind); 5] = [
    (gl::TEXTURE_CUBE_MAP, Kind::Cube),
    (gl::TEXTURE_3D, Kind::D3),
    (gl::TEXTURE_RECTANGLE, Kind::Rectangle),
    (gl::TEXTURE_2D, Kind::D2),
    (gl::TEXTURE_1D, Kind::D1),
];

/// Bounds the memory of a program that goes on drawing with new incomplete textures.
const MAX_WARNINGS: usize = 1024;

#[derive(Default)]
pub(super) struct Derived {
    /// The draw framebuffer's images, from the first draw until `finish_drawing`, which every call
    /// that could change them begins with.
    pub targets: Option<Targets>,
    given_warnings: HashSet<String>,
}

impl Context {
    /// Checks the draw framebuffer, and gives `scene` the present state.
    #[inline]
    pub fn prepare_scene(&mut self) -> Result {
        if self.changes.fragment || self.scene.varyings().is_none() {
            self.set_scene_state()?;
        }
        Ok(())
    }

    /// Renders the primitives that wait, so that their textures and targets may be touched. If memory
    /// runs out, they are dropped.
    #[inline]
    pub fn try_finish_drawing(&mut self) -> Result {
        if self.fragment.derived.targets.is_some() { self.flush_scene() } else { Ok(()) }
    }

    /// The same, for a caller that must go on in any case.
    pub fn finish_drawing(&mut self) {
        if let Err(error) = self.try_finish_drawing() {
            self.report(&error);
        }
    }

    #[inline(never)]
    fn flush_scene(&mut self) -> Result {
        self.fragment.derived.targets = None;
        self.scene.flush()
    }

    /// Checks the draw framebuffer.
    pub(super) fn targets(&mut self) -> Result<&Targets> {
        let targets = match self.fragment.derived.targets.take() {
            Some(targets) => targets,
            None => {
                self.framebuffer_images(Choice::Bound(gl::DRAW_FRAMEBUFFER), Role::Draw)?.into()
            }
        };
        Ok(self.fragment.derived.targets.insert(targets))
    }

    fn set_scene_state(&mut self) -> Result {
        let mut state = self.writing_state()?;
        let (enables, own) = (self.enables, &self.fragment);
        let faces = own.stencil.faces(enables.has(gl::STENCIL_TEST_TWO_SIDE_EXT));

        state.viewport = Viewport {
            area: Some(rect(self.window.viewport())),
            depth_clamp: (enables.has(gl::DEPTH_CLAMP))
                .then(|| self.window.depth_range.map(|it| it as f32)),
        };
        state.color_sum = enables.has(gl::COLOR_SUM);
        state.fog = enables.has(gl::FOG).then_some(own.fog.parameters);
        state.alpha_test = enables.has(gl::ALPHA_TEST).then_some(own.color.alpha_test);
        state.stencil_test = enables.has(gl::STENCIL_TEST).then(|| faces.map(|face| face.test));
        state.depth_test = enables.has(gl::DEPTH_TEST).then_some(own.depth.function);
        state.samples_passed = own.queries.samples_passed();
        state.blend = self.blend(&state.targets);
        state.logic_op = enables.has(gl::COLOR_LOGIC_OP).then_some(own.color.logic_op);
        self.describe_primitives(&mut state);
        state.polygons.stipple = enables.has(gl::POLYGON_STIPPLE).then(|| Box::new(own.stipple));
        state.units = (0..TEXTURE_UNITS).filter_map(|unit| self.unit(unit)).collect();
        state.unclamped_colors = !self.clamps_fragment_colors();
        if !state.unclamped_colors {
            clamp_constants(&mut state);
        }
        self.scene.set_state(state)?;
        self.changes.fragment = false;
        Ok(())
    }

    /// The part of the state that even a clear obeys.
    pub(super) fn writing_state(&mut self) -> Result<State> {
        let targets = self.targets()?.clone();
        let (enables, own) = (&self.enables, &self.fragment);
        let faces = own.stencil.faces(enables.has(gl::STENCIL_TEST_TWO_SIDE_EXT));
        let masks = Masks {
            colors: std::array::from_fn(|index| own.color.masks[self.output_of(&targets, index)]),
            depth: own.depth.is_writable,
            stencil: faces.map(|face| face.write_mask),
        };
        Ok(State {
            targets,
            scissor: self.scissor_in_force().map(rect),
            encodes_srgb: enables.has(gl::FRAMEBUFFER_SRGB),
            masks,
            ..State::default()
        })
    }

    pub(super) fn set_writing_state(&mut self, state: State) -> Result {
        self.changes.fragment = true;
        self.scene.set_state(state)
    }

    /// A condition that fails leaves no pixel to write.
    pub(in crate::context) fn scissor_in_force(&self) -> Option<[GLint; 4]> {
        match self.fragment.queries.allows_drawing() {
            true => self.enables.has(gl::SCISSOR_TEST).then(|| self.window.scissor()),
            false => Some([0; 4]),
        }
    }

    /// The part of the draw framebuffer that the scissor box leaves.
    pub(super) fn writable_area(&mut self) -> Result<Region> {
        let size @ [width, height] = self.targets()?.size;
        let [x, y, scissor_width, scissor_height] =
            self.scissor_in_force().unwrap_or([0, 0, width as GLint, height as GLint]);
        Ok(clip([x, y], [scissor_width as usize, scissor_height as usize, 1], size))
    }

    /// Whether a call on pixels reaches the framebuffer. In feedback mode it leaves `token`, if any.
    pub(super) fn writes_pixels(&mut self, token: GLenum) -> bool {
        !self.feed_back_pixels(token) && !self.enables.has(gl::RASTERIZER_DISCARD)
    }

    /// The draw buffer that a colour target belongs to. Only a surface has two for one.
    pub(super) fn output_of(&self, targets: &Targets, index: usize) -> usize {
        let is_shared = self.framebuffers.draw.is_none()
            && targets.colors.len() == 2
            && self.draw_buffers(&self.framebuffers.bound(Role::Draw))[1] == gl::NONE;
        if is_shared { 0 } else { index }
    }

    fn blend(&self, targets: &Targets) -> Option<Blend> {
        let blending = (0..targets.colors.len())
            .filter(|it| self.enables.blends(self.output_of(targets, *it)));
        let buffers = blending.fold(0, |bits, index| bits | 1 << index);
        (buffers != 0).then_some(Blend { buffers, ..self.fragment.color.blend })
    }

    /// None if the unit is off, or its texture is incomplete.
    fn unit(&mut self, index: usize) -> Option<Unit> {
        let (_, kind) = PRECEDENCE.into_iter().find(|it| self.enables.has_in_unit(index, it.0))?;
        let handle = self.units.bound_in(index, kind);
        let sampler_object = self.units.sampler_in(index).map(|it| it.lock().clone());
        let texture = handle.lock();
        let sampling = sampler_object.as_ref().unwrap_or(&texture.sampling);
        let is_seamless = self.enables.has(gl::TEXTURE_CUBE_MAP_SEAMLESS);
        if let Some(sampler) = Sampler::new(&texture, sampling, is_seamless) {
            return Some(Unit { index, sampler, environment: self.fragment.environments[index] });
        }
        if SETTINGS.debug || self.debug.is_enabled {
            let why = texture.check_sampled(sampling).err()?;
            let (name, kind) = (handle.name, kind.name());
            drop(texture);
            self.warn_once(format!("{kind} {name} is incomplete, so unit {index} is off: {why}"));
        }
        None
    }

    fn warn_once(&mut self, text: String) {
        let given = &mut self.fragment.derived.given_warnings;
        if given.len() < MAX_WARNINGS && !given.contains(&text) {
            let message = format!("{}: {text}", self.function);
            if SETTINGS.debug {
                say(format_args!("{message}"));
            }
            self.debug.warn(gl::TEXTURE, &message);
            given.insert(text);
        }
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        // Other contexts may share what it has drawn to.
        self.finish_drawing();
    }
}

fn rect([x, y, width, height]: [i32; 4]) -> Rect {
    Rect { origin: [x, y], size: [width, height] }
}

fn clamp_constants(state: &mut State) {
    let colors = (state.units.iter_mut().map(|unit| &mut unit.environment.color))
        .chain(state.fog.as_mut().map(|fog| &mut fog.color));
    let reference = state.alpha_test.as_mut().map(|test| &mut test.reference);
    colors.flatten().chain(reference).for_each(|it| *it = saturate(*it));
}
