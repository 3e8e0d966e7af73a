//! The volume that primitives are clipped to, and its place in the window (chapter 13).

use bytemuck::must_cast;

use super::four_vertices::*;
use super::{CLIP_PLANES, Vector, members};
use crate::raster::{GUARD_BAND, Slot};

/// What is known of a vertex, as bits. One for a plane means that the vertex is outside it.
pub mod code {
    /// The low and the high side of x, then of y.
    pub const SIDES: u32 = 0b1111;
    /// Near and far.
    pub const ENDS: u32 = 0b11 << 4;
    pub const FIRST_USER_PLANE: usize = 6;
    pub const USER_PLANES: u32 = 0xff << FIRST_USER_PLANE;
    pub const PLANES: u32 = SIDES | ENDS | USER_PLANES;
    /// It has no window position that the rasteriser could take.
    pub const BEYOND_GUARD: u32 = 1 << 14;
    pub const NOT_FINITE: u32 = 1 << 15;
    /// The edge that begins at it is not on its polygon's boundary.
    pub const INNER_EDGE: u32 = 1 << 16;
}

/// How far from the window's origin a vertex may lie unclipped. Rounding has the rest of the band.
const GUARD: f32 = GUARD_BAND / 2.0;

#[derive(Default)]
pub struct View {
    /// From normalised device coordinates to the window's.
    scale: [f32; 3],
    offset: [f32; 3],
    /// With depth clamping, near and far do not clip.
    pub clamps_depth: bool,
    /// A bit for each of the `user_planes` that is enabled.
    enabled_planes: u32,
    /// In eye coordinates.
    user_planes: [Vector; CLIP_PLANES],
}

impl View {
    pub fn set_viewport(&mut self, [x, y, width, height]: [i32; 4], [near, far]: [f64; 2]) {
        let [half_width, half_height] = [width, height].map(|side| side as f32 / 2.0);
        self.scale = [half_width, half_height, ((far - near) / 2.0) as f32];
        self.offset = [x as f32 + half_width, y as f32 + half_height, ((far + near) / 2.0) as f32];
    }

    pub fn set_user_planes(&mut self, enabled: u32, planes: &[[f64; 4]; CLIP_PLANES]) {
        self.enabled_planes = enabled;
        members(enabled).for_each(|it| self.user_planes[it] = planes[it].map(|part| part as f32));
    }

    pub(super) fn needs_eye(&self) -> bool {
        self.enabled_planes != 0
    }

    pub(super) fn user_plane(&self, index: usize) -> Vector {
        self.user_planes[index]
    }

    /// The normalised device coordinate along x or y at which the guard band ends.
    pub(super) fn guard(&self, axis: usize, is_high: bool) -> f64 {
        let edge = f64::from(if is_high { GUARD } else { -GUARD });
        (edge - f64::from(self.offset[axis])) / f64::from(self.scale[axis].max(0.5))
    }

    /// The window positions and the codes of four vertices.
    #[inline(always)]
    pub(super) fn project(&self, clip: Xyzw, eye: Xyzw) -> (Group, [u32; LANES]) {
        let ([x, y, z, w], mut codes) = (clip, ZERO);
        let mut note = |mask: Floats4, bit: u32| codes |= mask & splat(f32::from_bits(bit));
        for (axis, coordinate) in [x, y].into_iter().enumerate() {
            note(coordinate.simd_lt(-w), 1 << (2 * axis));
            note(coordinate.simd_gt(w), 2 << (2 * axis));
        }
        if !self.clamps_depth {
            note(z.simd_lt(-w), 1 << 4);
            note(z.simd_gt(w), 1 << 5);
        }
        for index in members(self.enabled_planes) {
            let is_inside = dot4(spread(self.user_planes[index]), eye).simd_ge(ZERO);
            note(!is_inside, 1 << (code::FIRST_USER_PLANE + index));
        }
        // Only a finite number times zero is zero.
        note(!dot4(clip, [ZERO; 4]).simd_eq(ZERO), code::NOT_FINITE);

        let inverse = ONE / w;
        let along = |axis: usize| clip[axis] * inverse * self.scale[axis] + self.offset[axis];
        let window = [along(0), along(1), along(2), inverse];
        let is_near = |axis: usize| window[axis].abs().simd_le(splat(GUARD));
        note(!(is_near(0) & is_near(1) & w.simd_gt(ZERO)), code::BEYOND_GUARD);
        (transpose(window), must_cast(codes))
    }

    /// The window position of a vertex that clipping has made.
    pub(super) fn project_one(&self, clip: [f64; 4]) -> Option<Slot> {
        let along = |axis: usize| {
            clip[axis] / clip[3] * f64::from(self.scale[axis]) + f64::from(self.offset[axis])
        };
        let window = [along(0), along(1), along(2), 1.0 / clip[3]].map(|it| it as f32);
        (clip[3] > 0.0 && window.iter().all(|it| it.is_finite())).then_some(window)
    }
}
