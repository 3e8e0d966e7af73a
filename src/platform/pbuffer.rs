//! Drawables that are seen nowhere, which EGL and GLX make alike.

use std::sync::Arc;

use crate::context::{Drawable, SurfaceFormat};
use crate::error::{Result, ensure};
use crate::settings::LARGEST_TEXTURE_SIZE;

pub const MAX_SIDE: i32 = LARGEST_TEXTURE_SIZE as i32;

/// If `is_largest`, one that is too large is made smaller until it fits. No side is negative.
pub fn create(size: [i32; 2], format: SurfaceFormat, is_largest: bool) -> Result<Arc<Drawable>> {
    let mut fitting = size.map(|side| side.min(MAX_SIDE));
    ensure!(is_largest || fitting == size, OUT_OF_MEMORY, "a pbuffer's side is at most {MAX_SIDE}");
    loop {
        let drawable = Drawable::new(fitting, format, None);
        let longer = &mut fitting[usize::from(fitting[1] > fitting[0])];
        match drawable.check_room(None) {
            Err(_) if is_largest && *longer > 1 => *longer /= 2,
            outcome => return outcome.and(Ok(drawable)),
        }
    }
}
