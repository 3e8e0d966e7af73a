//! Conversion between any two layouts.

use super::{Pixels, PixelsMut};

/// Converts a box of pixels into another of the same size.
pub fn convert(_from: Pixels, _to: PixelsMut) {}
