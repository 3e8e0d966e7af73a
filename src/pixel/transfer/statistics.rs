//! The histogram and the minmax table, which watch pixels go by.

use super::{Color, Components, Wide, nearest_entry};

#[derive(Default)]
pub struct Histogram {
    pub components: Components,
    pub counts: Vec<[u32; 4]>,
    pub is_sink: bool,
}

impl Histogram {
    pub fn reset(&mut self) {
        self.counts.fill([0; 4]);
    }

    pub(super) fn watch(&mut self, colors: &[Wide]) {
        let width = self.counts.len();
        for color in colors.iter().filter(|_| width > 0) {
            for (channel, value) in color.iter().enumerate() {
                let count = &mut self.counts[nearest_entry(*value, width)][channel];
                *count = count.saturating_add(1);
            }
        }
    }
}

pub struct Minmax {
    pub components: Components,
    /// The least, then the greatest.
    pub extremes: [Color; 2],
    pub is_sink: bool,
}

impl Default for Minmax {
    fn default() -> Self {
        Self { components: Components::default(), extremes: Self::UNSEEN, is_sink: false }
    }
}

impl Minmax {
    const UNSEEN: [Color; 2] = [[f32::MAX; 4], [f32::MIN; 4]];

    pub fn reset(&mut self) {
        self.extremes = Self::UNSEEN;
    }

    pub(super) fn watch(&mut self, colors: &[Wide]) {
        let [mut least, mut greatest] = self.extremes;
        for color in colors {
            // Not `min` and `max`, which may pick either of two zeros.
            for (at, value) in color.map(|value| value as f32).into_iter().enumerate() {
                least[at] = if value < least[at] { value } else { least[at] };
                greatest[at] = if value > greatest[at] { value } else { greatest[at] };
            }
        }
        self.extremes = [least, greatest];
    }
}
