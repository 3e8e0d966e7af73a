//! Conversion between any two layouts. `docs/conversion.md` has the rules and the design.

mod elements;
mod float_mode;
mod lane;
mod level;
mod plan;
mod planar;
mod reference;
mod route;
mod runs;
mod scratch;
mod shuffle;
#[cfg(test)]
mod tests;

pub use float_mode::DefaultFloatMode;
pub use level::simd_level;
pub use reference::read_index;

use super::{Pixels, PixelsMut};
use level::Level;
use plan::Plan;
use runs::Runs;

/// Converts a box of pixels into another of the same size.
pub fn convert(from: Pixels, to: PixelsMut) {
    convert_on(Level::chosen(), from, to);
}

fn convert_on(level: Level, from: Pixels, to: PixelsMut) {
    if from.grid.is_empty() {
        return;
    }
    let (source, target) = (&from.grid.layout, &to.grid.layout);
    let runs = Runs::new(&from.grid, &to.grid);
    if level.has_vectors() && plan::is_copy(source, target) {
        return runs.for_each(from.bytes, to.bytes, |from, to| to.copy_from_slice(from));
    }
    let _mode = DefaultFloatMode::enter();
    let mut plan = Plan::empty(level);
    if level.has_vectors() && plan.build(source, target).is_some() {
        plan.run(&runs, from.bytes, to.bytes);
    } else {
        runs.for_each(from.bytes, to.bytes, |from, to| {
            reference::convert_row(source, from, target, to);
        });
    }
}
