//! `glPushAttrib` and `glPushClientAttrib`.

use std::sync::Arc;

use crate::context::fragment::SavedGroups;
use crate::context::vertex::{
    Current, Grids, Lighting, Line, Point, Polygon, SavedArrays, TexGens, Transform,
};
use crate::context::{Changes, Context};
use crate::error::{Result, ensure, error};
use crate::gl::{self, GLbitfield, GLuint};
use crate::memory::require_spare;
use crate::object::{Handle, name_of};
use crate::pixel::PixelStore;
use crate::raster::TEXTURE_UNITS;
use crate::texture::{Kind, Parameters, Sampling, Texture};

/// Of both stacks.
pub const MAX_DEPTH: usize = 16;

/// The groups of a mask; none for those outside it.
pub struct Attributes {
    fragment: SavedGroups,
    current: Option<Current>,
    lighting: Option<Lighting>,
    transform: Option<Transform>,
    point: Option<Point>,
    line: Option<Line>,
    polygon: Option<Polygon>,
    grids: Option<Grids>,
    texgens: Option<TexGens>,
    textures: Option<Textures>,
    list_base: Option<GLuint>,
}

struct Textures {
    active_unit: usize,
    /// Each with its unit. The default textures, which all units share, are there once.
    bound: Vec<(usize, SavedTexture)>,
}

struct SavedTexture {
    texture: Handle<Texture>,
    sampling: Sampling,
    parameters: Parameters,
}

pub struct ClientAttributes {
    /// The pack and the unpack modes, each with its buffer's name.
    pixel_store: Option<[(PixelStore, GLuint); 2]>,
    packs_inverted: bool,
    arrays: Option<SavedArrays>,
}

/// Every unit that has a texture environment, with every kind of texture that has parameters.
fn binding_points() -> impl Iterator<Item = (usize, Kind)> {
    let kinds = || Kind::ALL.into_iter().filter(|kind| *kind != Kind::Buffer);
    (0..TEXTURE_UNITS).flat_map(move |unit| kinds().map(move |kind| (unit, kind)))
}

impl Context {
    pub fn push_attributes(&mut self, mask: GLbitfield) -> Result {
        self.check_room("attribute", self.lists.attributes.len())?;
        let saved = self.save_attributes(mask);
        self.lists.attributes.push(saved);
        Ok(())
    }

    pub fn pop_attributes(&mut self) -> Result {
        self.require_legacy()?;
        let saved = self.lists.attributes.pop();
        self.restore_attributes(
            saved.ok_or_else(|| error!(STACK_UNDERFLOW, "the attribute stack is empty"))?,
        )
    }

    pub fn save_attributes(&mut self, mask: GLbitfield) -> Box<Attributes> {
        let fragment = self.save_fragment_groups(mask);
        let (has, vertex) = (|group: GLbitfield| mask & group != 0, &self.vertex);
        Box::new(Attributes {
            fragment,
            current: has(gl::CURRENT_BIT).then(|| vertex.current.clone()),
            lighting: has(gl::LIGHTING_BIT).then(|| vertex.lighting.clone()),
            transform: has(gl::TRANSFORM_BIT).then(|| vertex.transform.clone()),
            point: has(gl::POINT_BIT).then(|| vertex.point.clone()),
            line: has(gl::LINE_BIT).then(|| vertex.line.clone()),
            polygon: has(gl::POLYGON_BIT).then(|| vertex.polygon.clone()),
            grids: has(gl::EVAL_BIT).then(|| vertex.grids.clone()),
            texgens: has(gl::TEXTURE_BIT).then(|| vertex.texgens.clone()),
            textures: has(gl::TEXTURE_BIT).then(|| self.save_textures()),
            list_base: has(gl::LIST_BIT).then_some(self.lists.base),
        })
    }

    #[allow(clippy::boxed_local, reason = "it is kept in a box, being large")]
    pub fn restore_attributes(&mut self, saved: Box<Attributes>) -> Result {
        fn restore<T>(place: &mut T, saved: Option<T>) {
            if let Some(saved) = saved {
                *place = saved;
            }
        }
        self.changes = Changes::ALL;
        self.restore_fragment_groups(saved.fragment);
        restore(&mut self.vertex.current, saved.current);
        restore(&mut self.vertex.lighting, saved.lighting);
        restore(&mut self.vertex.transform, saved.transform);
        restore(&mut self.vertex.point, saved.point);
        restore(&mut self.vertex.line, saved.line);
        restore(&mut self.vertex.polygon, saved.polygon);
        restore(&mut self.vertex.grids, saved.grids);
        restore(&mut self.vertex.texgens, saved.texgens);
        restore(&mut self.lists.base, saved.list_base);
        self.track_color();
        saved.textures.map_or(Ok(()), |textures| self.restore_textures(textures))
    }

    fn save_textures(&self) -> Textures {
        let mut has_default = [false; Kind::ALL.len()];
        let is_new = |&(unit, kind): &(usize, Kind)| {
            self.units.bound_in(unit, kind).name != 0
                || !std::mem::replace(&mut has_default[kind as usize], true)
        };
        let save = |(unit, kind)| {
            let texture = self.units.bound_in(unit, kind);
            let Texture { sampling, parameters, .. } = &*texture.lock();
            let (sampling, parameters) = (sampling.clone(), parameters.clone());
            (unit, SavedTexture { texture: texture.clone(), sampling, parameters })
        };
        Textures {
            active_unit: self.units.active,
            bound: binding_points().filter(is_new).map(save).collect(),
        }
    }

    /// A texture that was deleted meanwhile stays deleted, and the default takes its place.
    fn restore_textures(&mut self, saved: Textures) -> Result {
        for (unit, kind) in binding_points() {
            if self.units.bound_in(unit, kind).name != 0 {
                self.units.active = unit;
                self.bind_texture(kind.token(), 0)?;
            }
        }
        for (unit, SavedTexture { texture, sampling, parameters }) in saved.bound {
            let kind = texture.lock().kind;
            self.units.active = unit;
            if self.shared.textures.find(texture.name).is_some_and(|it| Arc::ptr_eq(&it, &texture))
            {
                self.bind_texture(kind.token(), texture.name)?;
            } else if texture.name != 0 {
                continue;
            }
            let texture = &mut *self.units.bound(kind).lock();
            (texture.sampling, texture.parameters) = (sampling, parameters);
        }
        self.units.active = saved.active_unit;
        Ok(())
    }

    pub fn push_client_attributes(&mut self, mask: GLbitfield) -> Result {
        self.check_room("client attribute", self.lists.client_attributes.len())?;
        let (pack, unpack) = (name_of(&self.buffers.pack()), name_of(&self.buffers.unpack()));
        let saved = ClientAttributes {
            pixel_store: (mask & gl::CLIENT_PIXEL_STORE_BIT != 0)
                .then_some([(self.pack, pack), (self.unpack, unpack)]),
            packs_inverted: self.fragment.packs_inverted,
            arrays: (mask & gl::CLIENT_VERTEX_ARRAY_BIT != 0).then(|| self.save_arrays()),
        };
        self.lists.client_attributes.push(saved);
        Ok(())
    }

    pub fn pop_client_attributes(&mut self) -> Result {
        self.require_legacy()?;
        let saved = (self.lists.client_attributes.pop())
            .ok_or_else(|| error!(STACK_UNDERFLOW, "the client attribute stack is empty"))?;
        if let Some(arrays) = saved.arrays {
            self.restore_arrays(arrays);
        }
        let Some([pack, unpack]) = saved.pixel_store else { return Ok(()) };
        self.fragment.packs_inverted = saved.packs_inverted;
        (self.pack, self.unpack) = (pack.0, unpack.0);
        for (target, name) in [(gl::PIXEL_PACK_BUFFER, pack.1), (gl::PIXEL_UNPACK_BUFFER, unpack.1)]
        {
            // A buffer that was deleted meanwhile stays deleted.
            self.bind_buffer(target, name_of(&self.shared.buffers.find(name)))?;
        }
        Ok(())
    }

    fn check_room(&self, stack: &str, depth: usize) -> Result {
        self.require_legacy()?;
        ensure!(depth < MAX_DEPTH, STACK_OVERFLOW, "the {stack} stack is full, at {MAX_DEPTH}");
        Ok(require_spare()?)
    }
}
