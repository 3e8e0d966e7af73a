//! The window-space vertex: what the vertex stage hands to the fragment stage.

use super::{State, TEXTURE_UNITS};
use crate::simd::WIDE_ROUNDER;

/// Window x and y are rounded to this many binary places.
pub const SUBPIXEL_BITS: u32 = 8;
/// Adding this to a double rounds it so, and leaves the number of steps in the low bits.
pub const SUBPIXEL_ROUNDER: f64 = WIDE_ROUNDER / (1 << SUBPIXEL_BITS) as f64;
/// A triangle or a line with a window x or y beyond this, either way, is dropped. The vertex stage
/// clips before that.
pub const GUARD_BAND: f32 = 65536.0;

/// A vertex is a run of slots. The first holds window x, y and z, and 1 / clip w. The others hold
/// varyings as they are, not divided by w.
pub type Slot = [f32; 4];

/// Which slot of a vertex holds each varying that the state reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Varyings {
    /// The slots in a vertex.
    pub slots: usize,
    pub secondary_color: Option<usize>,
    /// The fog coordinate is the slot's first number. Its absolute value is taken.
    pub fog: Option<usize>,
    /// By texture unit: s, t, r and q.
    pub coordinates: [Option<usize>; TEXTURE_UNITS],
}

impl Varyings {
    pub const POSITION: usize = 0;
    /// Every vertex has a primary colour.
    pub const COLOR: usize = 1;
    pub const MAX_SLOTS: usize = 4 + TEXTURE_UNITS;

    pub fn of(state: &State) -> Self {
        let mut slots = Self::COLOR + 1;
        let mut next = || {
            slots += 1;
            slots - 1
        };
        let secondary_color = state.color_sum.then(&mut next);
        let fog = state.fog.is_some().then(&mut next);
        let mut coordinates = [None; TEXTURE_UNITS];
        state.units.iter().for_each(|unit| coordinates[unit.index] = Some(next()));
        Self { slots, secondary_color, fog, coordinates }
    }
}
