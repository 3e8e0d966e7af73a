//! Conversion between any two layouts. `docs/conversion.md` has the rules.

mod float_mode;
mod level;
mod reference;
#[cfg(test)]
mod tests;

pub use float_mode::DefaultFloatMode;
pub use level::simd_level;
pub use reference::read_index;

use super::{Pixels, PixelsMut};

/// Converts a box of pixels into another of the same size.
pub fn convert(from: Pixels, mut to: PixelsMut) {
    let _mode = DefaultFloatMode::enter();
    let (source, target) = (from.grid.layout, to.grid.layout);
    for (y, z) in from.grid.rows() {
        reference::convert_row(&source, from.row(y, z), &target, to.row(y, z));
    }
}
