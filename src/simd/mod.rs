//! Vectors: which instructions the processor has, how code is compiled for them, and the
//! floating-point mode that makes its results the same bits everywhere.

mod compile;
pub mod float_mode;
pub mod lanes;
mod level;

pub use compile::{Fma, prefer_avx2, vectorised};
pub use float_mode::DefaultFloatMode;
pub use level::Level;
/// Four lanes are what every processor has, so code on these is compiled once.
pub use wide::{f32x4 as Floats4, i32x4 as Ints4};

/// Adding this rounds a number below 2^22 to a whole one, and leaves that in the sum's low bits.
pub const ROUNDER: f32 = (3 << 22) as f32;
/// The same for a double below 2^51.
pub const WIDE_ROUNDER: f64 = (3_u64 << 51) as f64;
