//! The colour tables of the imaging subset.

use super::{Color, Components, ScaleBias, Wide, nearest_entry};

#[derive(Default)]
pub struct ColorTable {
    pub components: Components,
    /// Each within [0, 1].
    pub entries: Vec<Color>,
    /// Applied to entries as they are given.
    pub loading: ScaleBias,
}

impl ColorTable {
    pub(super) fn apply(&self, colors: &mut [Wide]) {
        if self.entries.is_empty() {
            return;
        }
        for (channel, acting) in self.components.acting().into_iter().enumerate() {
            let Some(acting) = acting else { continue };
            for color in &mut *colors {
                let entry = nearest_entry(color[channel], self.entries.len());
                color[channel] = self.entries[entry][acting].into();
            }
        }
    }
}
