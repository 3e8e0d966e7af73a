//! From the context's state to the plain state of the vertex pipeline, and starting a draw.

use std::array::from_fn;

use super::VertexState;
use super::render_mode::FEEDBACK_VARYINGS;
use crate::context::Context;
use crate::error::Result;
use crate::gl::{self, GLenum};
use crate::raster::vertex::{
    Assembly, Attribute, CLIP_PLANES, Draw, Indices, Inputs, LightModel, Piece, Pipeline,
    PointSize, Report, Target, Vertices,
};
use crate::raster::{
    LineState, LineStipple, MAX_LINE_WIDTH, PointState, PolygonOffset, State, TEXTURE_UNITS,
    Varyings,
};

impl Context {
    /// Comes before `draw`, and before any buffer is locked, since it locks textures.
    #[inline]
    pub(super) fn prepare_draw(&mut self) -> Result {
        if self.vertex.render.is_rendering() {
            self.prepare_scene()?;
        }
        self.prepare_pipeline();
        Ok(())
    }

    #[inline]
    pub(super) fn prepare_pipeline(&mut self) {
        if self.changes.vertex || self.changes.matrices || self.vertex.machinery.is_none() {
            self.update_pipeline();
        }
    }

    /// Draws the runs that `add` gives, to wherever the render mode says.
    pub(super) fn draw(
        &mut self,
        vertices: Vertices,
        add: &mut dyn FnMut(&mut Draw) -> Result,
    ) -> Result {
        let VertexState { current, lighting, render, machinery, .. } = &mut self.vertex;
        let Some((pipeline, workspace)) = machinery.as_deref_mut() else { return Ok(()) };
        let (varyings, target) = match self.scene.varyings() {
            _ if !render.is_rendering() => (FEEDBACK_VARYINGS, Target::Report(render)),
            Some(varyings) if !self.enables.has(gl::RASTERIZER_DISCARD) => {
                (*varyings, Target::Scene(&mut self.scene))
            }
            _ => return Ok(()),
        };
        let inputs = Inputs::new(vertices, &current.values, &lighting.materials);
        let mut draw = Draw::new(pipeline, inputs, &varyings, workspace, target);
        add(&mut draw)?;
        draw.finish()
    }

    /// Sends the current values, position included, through the pipeline as a point.
    pub(super) fn report_current(
        &mut self,
        varyings: &Varyings,
        report: &mut dyn Report,
    ) -> Result {
        self.prepare_pipeline();
        let VertexState { current, lighting, machinery, .. } = &mut self.vertex;
        let Some((pipeline, workspace)) = machinery.as_deref_mut() else { return Ok(()) };
        let none = Vertices::Arrays(&[None; Attribute::FIRST_MATERIAL]);
        let inputs = Inputs::new(none, &current.values, &lighting.materials);
        let mut draw = Draw::new(pipeline, inputs, varyings, workspace, Target::Report(report));
        draw.run(Piece::whole(gl::POINTS), &Indices::Range(0..1))?;
        draw.finish()
    }

    fn update_pipeline(&mut self) {
        let is_new = self.vertex.machinery.is_none();
        let mut machinery = self.vertex.machinery.take().unwrap_or_default();
        if self.changes.vertex || is_new {
            self.describe_pipeline(&mut machinery.0);
        }
        let matrices = &self.matrices;
        let textures = matrices.changed_textures();
        machinery.0.program.set_matrices(matrices.modelview(), matrices.projection(), textures);
        self.vertex.machinery = Some(machinery);
        (self.changes.vertex, self.changes.matrices) = (false, false);
    }

    fn describe_pipeline(&self, Pipeline { program, view, assembly }: &mut Pipeline) {
        let (enables, own) = (&self.enables, &self.vertex);
        let lighting = &own.lighting;
        program.normalises = enables.has(gl::NORMALIZE);
        program.rescales_normals = enables.has(gl::RESCALE_NORMAL);
        program.clamps_colors = self.clamps_vertex_colors();
        program.uses_fog_coordinate = self.fragment.fog.source == gl::FOG_COORD;
        let model = enables.has(gl::LIGHTING).then(|| LightModel {
            ambient: lighting.ambient,
            has_local_viewer: lighting.has_local_viewer,
            is_two_sided: lighting.is_two_sided,
            separates_specular: lighting.color_control == gl::SEPARATE_SPECULAR_COLOR,
            tracked: self.tracked_materials(),
        });
        let lights = (gl::LIGHT0..).zip(&lighting.lights).filter(|it| enables.has(it.0));
        program.set_lights(model, lights.map(|it| it.1));
        program.set_generators((0..TEXTURE_UNITS).filter_map(|unit| {
            let are_on =
                [gl::TEXTURE_GEN_S, gl::TEXTURE_GEN_T, gl::TEXTURE_GEN_R, gl::TEXTURE_GEN_Q]
                    .map(|capability| enables.has_in_unit(unit, capability));
            let generators = || from_fn(|axis| are_on[axis].then(|| own.texgens.0[unit][axis]));
            are_on.contains(&true).then(|| (unit, generators()))
        }));

        view.set_viewport(self.window.viewport(), self.window.depth_range);
        view.clamps_depth = enables.has(gl::DEPTH_CLAMP);
        let plane_bit = |index| u32::from(enables.has(gl::CLIP_PLANE0 + index)) << index;
        let planes = (0..CLIP_PLANES as GLenum).map(plane_bit).sum();
        view.set_user_planes(planes, &own.transform.clip_planes);

        *assembly = Assembly {
            is_flat: lighting.shade_model == gl::FLAT,
            first_provokes: lighting.provoking_vertex == gl::FIRST_VERTEX_CONVENTION,
            front_is_clockwise: own.polygon.front_face == gl::CW,
            culls: self.culls(),
            modes: own.polygon.modes,
            outline_offsets: own.polygon.modes.map(|mode| match mode {
                gl::POINT => self.offset_under(gl::POLYGON_OFFSET_POINT),
                gl::LINE => self.offset_under(gl::POLYGON_OFFSET_LINE),
                _ => None,
            }),
            stipples_lines: enables.has(gl::LINE_STIPPLE),
            point_size: PointSize {
                size: own.point.size,
                range: own.point.size_range,
                attenuation: Some(own.point.attenuation).filter(|it| *it != [1.0, 0.0, 0.0]),
            },
        };
    }

    /// Fills in what the rasteriser must know of points, lines and polygons.
    pub fn describe_primitives(&self, state: &mut State) {
        let (enables, own) = (&self.enables, &self.vertex);
        state.points = PointState {
            smooth: enables.has(gl::POINT_SMOOTH),
            sprite: enables.has(gl::POINT_SPRITE),
            sprite_origin_is_lower: own.point.sprite_origin == gl::LOWER_LEFT,
        };
        state.lines = LineState {
            width: own.line.width.min(MAX_LINE_WIDTH),
            smooth: enables.has(gl::LINE_SMOOTH),
            stipple: enables.has(gl::LINE_STIPPLE).then_some(LineStipple {
                factor: own.line.stipple_repeat.into(),
                pattern: own.line.stipple_pattern,
            }),
        };
        state.polygons.front_is_clockwise = own.polygon.front_face == gl::CW;
        state.polygons.culls = self.culls();
        state.polygons.smooth = enables.has(gl::POLYGON_SMOOTH);
        state.polygons.offset = self.offset_under(gl::POLYGON_OFFSET_FILL);
        if enables.has(gl::LIGHTING) {
            // Otherwise lighting makes the secondary colour black.
            state.color_sum = own.lighting.color_control == gl::SEPARATE_SPECULAR_COLOR;
        }
    }

    fn culls(&self) -> [bool; 2] {
        let face = self.vertex.polygon.cull_face;
        [gl::BACK, gl::FRONT].map(|other| self.enables.has(gl::CULL_FACE) && face != other)
    }

    #[inline(always)]
    fn offset_under(&self, capability: GLenum) -> Option<PolygonOffset> {
        let polygon = &self.vertex.polygon;
        self.enables.has(capability).then_some(PolygonOffset {
            factor: polygon.offset_factor,
            units: polygon.offset_units,
            clamp: polygon.offset_clamp,
        })
    }
}
