//! A libGL for texture work. The modules are listed from the C boundary down, the way that
//! imports point; `docs/architecture.md` tells how they fit.
#![allow(dead_code, unused_imports)]

#[cfg(target_endian = "big")]
compile_error!("pixel layouts are described as little-endian bit fields");

mod codec;

mod pixel;

mod gl;

mod settings;
