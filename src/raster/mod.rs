//! Work on the pixels of framebuffers. It takes plain state, never a context.
//! `docs/rasteriser.md` tells how a primitive becomes pixels.

mod area;
mod batch;
mod bins;
mod blit;
mod field;
mod job;
mod output;
mod pipeline;
mod sample;
mod scene;
mod shade;
mod shapes;
mod state;
#[cfg(test)]
mod tests;
mod tile;
mod varyings;
pub mod vertex;
mod worker;

pub use blit::{Blitter, Plane, Stretch};
pub use output::{Clear, ClearColor};
pub use sample::Sampler;
pub use scene::{Facing, Point, Scene};
pub use shapes::{Fragments, PixelRectangle};
pub use state::*;
pub use varyings::{GUARD_BAND, SUBPIXEL_BITS, Slot, Varyings};
