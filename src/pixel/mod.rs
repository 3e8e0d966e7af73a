//! Pixels in memory: how they are described, and how one description becomes another.

mod client;
mod convert;
mod format;
mod format_table;
mod layout;
mod parts;
pub mod srgb;
mod store;
pub mod transfer;
mod view;

pub use client::{ClientFormat, ClientFormatError, Content};
pub use convert::{Table, convert, read_index};
pub use format::{Base, Block, Format};
pub use layout::{Channel, Field, Layout, Number};
pub use store::{PixelStore, Span};
pub use transfer::{MAX_PIXEL_MAP, MapName, Transfer, as_row};
pub use view::{Extent, Grid, Pixels, PixelsMut};
