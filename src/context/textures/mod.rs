//! The calls on textures. `upload.rs` has the way that every texel enters by.

pub mod bindings;
pub mod clear;
pub mod copy;
pub mod define;
pub mod format_query;
pub mod image_units;
pub mod internal_format;
pub mod level_query;
pub mod mipmap;
pub mod parameters;
pub mod readback;
pub mod select;
pub mod storage;
pub mod upload;
