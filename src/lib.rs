//! A libGL for texture work. The modules are listed from the C boundary down, the way that
//! imports point; `docs/architecture.md` tells how they fit.

#[cfg(not(all(target_endian = "little", target_pointer_width = "64")))]
compile_error!("pixel layouts and size arithmetic assume a little-endian 64-bit processor");

#[cfg(test)]
mod reference_page;

mod api;

mod platform;

mod context;

mod raster;

mod texture;

mod buffer;
mod object;
mod values;

mod codec;

mod error;

mod pixel;

mod simd;

mod cancellation;
mod gl;
mod matrix;
mod memory;
mod parallel;
#[cfg(test)]
mod random;
mod settings;
