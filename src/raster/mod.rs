//! Work on the pixels of framebuffers. It takes plain state, never a context.

mod blit;

pub use blit::{Blitter, Plane, Stretch};
