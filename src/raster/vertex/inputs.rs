//! Where a draw finds each attribute.

use super::four_vertices::{Floats4, Group, LANES};
use super::{Attribute, Attributes, Stream, Vector, VertexStore};

/// By attribute; none for an array that is disabled.
pub type Streams<'a> = [Option<Stream<'a>>; Attribute::FIRST_MATERIAL];

#[derive(Clone, Copy)]
pub enum Vertices<'a> {
    Stored(&'a VertexStore),
    Arrays(&'a Streams<'a>),
}

impl Vertices<'_> {
    #[inline]
    pub fn attributes(self) -> Attributes {
        match self {
            Self::Stored(store) => store.layout(),
            Self::Arrays(streams) => {
                Attributes::ARRAYS.iter().filter(|it| streams[it.index()].is_some()).collect()
            }
        }
    }
}

pub struct Inputs<'a> {
    vertices: Vertices<'a>,
    /// The attributes that `vertices` has.
    varying: Attributes,
    /// The values of the others.
    current: &'a [Vector; Attribute::FIRST_MATERIAL],
    materials: &'a [Vector; Attribute::MATERIALS],
}

impl<'a> Inputs<'a> {
    pub fn new(
        vertices: Vertices<'a>,
        current: &'a [Vector; Attribute::FIRST_MATERIAL],
        materials: &'a [Vector; Attribute::MATERIALS],
    ) -> Self {
        Self { vertices, varying: vertices.attributes(), current, materials }
    }

    /// The attribute's value, if all vertices have the same.
    #[inline(always)]
    pub(super) fn constant(&self, attribute: Attribute) -> Option<Vector> {
        (!self.varying.contains(attribute)).then(|| match self.current.get(attribute.index()) {
            Some(value) => *value,
            None => self.materials[attribute.index() - Attribute::FIRST_MATERIAL],
        })
    }

    pub(super) fn input(&self, attribute: Attribute) -> Input<'a> {
        match (self.constant(attribute), self.vertices) {
            (Some(value), _) => Input::Constant(value),
            (None, Vertices::Stored(store)) => Input::Stored(store, self.varying.rank(attribute)),
            (None, Vertices::Arrays(streams)) => {
                Input::Array(streams[attribute.index()].as_ref().expect("it is varying"))
            }
        }
    }
}

/// One attribute of a draw.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    Constant(Vector),
    Stored(&'a VertexStore, usize),
    Array(&'a Stream<'a>),
}

impl Input<'_> {
    /// Stands for one that nothing reads.
    pub const UNUSED: Self = Self::Constant([0.0; 4]);

    #[inline(always)]
    pub fn load(&self, indices: &[u32; LANES]) -> Group {
        match *self {
            Self::Constant(value) => [Floats4::new(value); LANES],
            Self::Stored(store, rank) => {
                let load = |lane: usize| Floats4::new(store.vector(indices[lane], rank));
                [load(0), load(1), load(2), load(3)]
            }
            Self::Array(stream) => stream.read(indices),
        }
    }
}
