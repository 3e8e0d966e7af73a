//! The tables of `glPixelMap`.

use super::{Wide, nearest_entry};
use crate::gl::{self, GLenum};

/// Reported as `GL_MAX_PIXEL_MAP_TABLE`; enough for an entry for every 16-bit value.
pub const MAX_PIXEL_MAP: usize = 1 << 16;

/// One of the ten tables, which are numbered in the order of their enums.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MapName(usize);

impl MapName {
    const STENCIL: Self = Self(1);
    const INDEX_TO_RED: Self = Self(2);
    const RED_TO_RED: Self = Self(6);

    pub fn new(token: GLenum) -> Option<Self> {
        let is_map = (gl::PIXEL_MAP_I_TO_I..=gl::PIXEL_MAP_A_TO_A).contains(&token);
        is_map.then(|| Self((token - gl::PIXEL_MAP_I_TO_I) as usize))
    }

    /// The table whose size `pname` asks for.
    pub fn sized_by(pname: GLenum) -> Option<Self> {
        Self::new(pname.wrapping_sub(gl::PIXEL_MAP_I_TO_I_SIZE - gl::PIXEL_MAP_I_TO_I))
    }

    pub fn takes_indices(self) -> bool {
        self.0 < Self::RED_TO_RED.0
    }

    pub fn gives_indices(self) -> bool {
        self.0 < Self::INDEX_TO_RED.0
    }
}

/// No table is empty, and those that take indices have a power of two entries.
pub struct PixelMaps([Vec<f64>; 10]);

impl Default for PixelMaps {
    fn default() -> Self {
        Self(std::array::from_fn(|_| vec![0.0]))
    }
}

impl PixelMaps {
    pub fn get(&self, name: MapName) -> &[f64] {
        &self.0[name.0]
    }

    pub fn set(&mut self, name: MapName, entries: Vec<f64>) {
        self.0[name.0] = entries;
    }

    pub(super) fn map_stencil(&self, index: i64) -> i64 {
        self.look_up_index(MapName::STENCIL.0, index).round() as i64
    }

    /// The most entries of the four tables that make colours of indices.
    pub(super) fn longest_palette(&self) -> usize {
        self.0[MapName::INDEX_TO_RED.0..][..4].iter().map(Vec::len).fold(1, usize::max)
    }

    pub(super) fn index_to_color(&self, index: i64) -> Wide {
        std::array::from_fn(|channel| self.look_up_index(MapName::INDEX_TO_RED.0 + channel, index))
    }

    pub(super) fn map_color(&self, color: Wide) -> Wide {
        std::array::from_fn(|channel| {
            let table = &self.0[MapName::RED_TO_RED.0 + channel];
            table[nearest_entry(color[channel], table.len())]
        })
    }

    fn look_up_index(&self, table: usize, index: i64) -> f64 {
        let table = &self.0[table];
        table[index as usize & (table.len() - 1)]
    }
}
