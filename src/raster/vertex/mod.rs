//! From vertices to primitives in window space.

mod attribute;

pub use attribute::*;

pub const LIGHTS: usize = 8;
pub const CLIP_PLANES: usize = 8;

#[derive(Clone, Copy)]
pub struct Light {}
impl Light {
    pub fn new(_: Vector) -> Self {
        Self {}
    }
}
#[derive(Clone, Copy)]
pub struct TexGen {}
impl TexGen {
    pub fn new(_: usize) -> Self {
        Self {}
    }
}
