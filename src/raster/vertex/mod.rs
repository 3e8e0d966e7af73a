//! From vertices to primitives in window space; `docs/vertices.md` tells the way.
//!
//! Only `program`, `lighting` and `texgen` know the fixed functions. The rest sees a stage that
//! turns [`Inputs`] into clip positions and varyings.

mod assemble;
mod attribute;
mod clip;
mod draw;
mod emit;
mod four_vertices;
mod inputs;
mod lighting;
mod program;
mod shade;
mod store;
mod stream;
mod texgen;
mod view;

pub use assemble::{Cut, Piece};
pub use attribute::*;
pub use draw::{Draw, Indices, Workspace};
pub use emit::{Assembly, PointSize, Report, Reported, Target};
pub use inputs::{Inputs, Streams, Vertices};
pub use lighting::{Light, LightModel};
pub use program::Program;
pub use store::VertexStore;
pub use stream::{Component, Encoding, Stream};
pub use texgen::TexGen;
pub use view::View;

pub const LIGHTS: usize = 8;
pub const CLIP_PLANES: usize = 8;

/// All that decides what becomes of a vertex.
#[derive(Default)]
pub struct Pipeline {
    pub program: Program,
    pub view: View,
    pub assembly: Assembly,
}
