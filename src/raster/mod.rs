//! Work on the pixels of framebuffers. It takes plain state, never a context.
//! `docs/rasteriser.md` tells how a primitive becomes pixels.
#![allow(dead_code, unused_imports)]

mod blit;
mod sample;
mod scene;
mod state;
mod varyings;
pub mod vertex;

pub use blit::{Blitter, Plane, Stretch};
pub use sample::Sampler;
pub use scene::{Clear, ClearColor, Facing, Fragments, PixelRectangle, Point, Scene};
pub use state::*;
pub use varyings::{GUARD_BAND, SUBPIXEL_BITS, Slot, Varyings};
