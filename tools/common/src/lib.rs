//! What the watch library, inside the program, shares with the collector, outside it.

pub mod driver;
pub mod functions;
#[path = "../../../src/gl.rs"]
pub mod gl;
pub mod images;
pub mod pitch;
pub mod protocol;
pub mod run;
pub mod signals;

/// libGL's own format table and span arithmetic.
#[path = "../../../src/pixel"]
#[allow(dead_code, reason = "libGL uses the rest")]
pub mod pixel {
    mod client;
    mod format;
    mod format_table;
    mod layout;
    mod store;
    mod view;

    pub use client::{ClientFormat, Content};
    pub use format::{Base, Block, Format};
    pub use layout::{Channel, Field, Layout, Number};
    pub use store::{PixelStore, Span};
    pub use view::{Extent, Grid, Pixels, PixelsMut};
}
