//! Generators that `build.rs` runs over the Khronos registry.

pub mod enums;
pub mod exports;
pub mod families;
pub mod headers;
pub mod registry;
