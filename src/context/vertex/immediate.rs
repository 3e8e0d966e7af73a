//! `glBegin`, `glEnd`, and the values that vertices are given one call at a time.

use super::{VertexState, fractions, quantities};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::gl::{self, GLenum, Named};
use crate::raster::vertex::{Attribute, Cut, Indices, Piece, Vector, VertexStore, Vertices};
use crate::values::Values;

/// A longer primitive is drawn in pieces.
const MOST_WAITING: usize = 2048 * Cut::STEP;

#[derive(Default)]
pub(super) struct Immediate {
    piece: Piece,
    store: VertexStore,
}

pub(super) fn check_mode(mode: GLenum) -> Result {
    ensure!(mode <= gl::POLYGON, INVALID_ENUM, "mode {} is not a primitive", Named(mode));
    Ok(())
}

impl VertexState {
    pub(super) fn value_mut(&mut self, attribute: Attribute) -> &mut Vector {
        match self.current.values.get_mut(attribute.index()) {
            Some(value) => value,
            None => &mut self.lighting.materials[attribute.index() - Attribute::FIRST_MATERIAL],
        }
    }
}

impl Context {
    pub(super) fn begin(&mut self, mode: GLenum) -> Result {
        self.require_legacy_outside_primitive()?;
        check_mode(mode)?;
        self.prepare_draw()?;
        self.vertex.immediate.piece = Piece::whole(mode);
        self.vertex.immediate.store.clear();
        self.is_between_begin_and_end = true;
        Ok(())
    }

    pub(super) fn end(&mut self) -> Result {
        ensure!(self.is_between_begin_and_end, INVALID_OPERATION, "there is no glBegin to end");
        self.is_between_begin_and_end = false;
        let outcome = self.draw_waiting(false);
        self.track_color();
        outcome
    }

    /// Sets a current value; the position makes a vertex.
    #[inline(always)]
    pub(super) fn set_attribute(&mut self, attribute: Attribute, value: Vector) -> Result {
        if !self.is_between_begin_and_end {
            return self.set_between_primitives(attribute, value);
        }
        if attribute == Attribute::POSITION {
            if self.vertex.immediate.store.len() >= MOST_WAITING {
                self.draw_waiting(true)?;
            }
            let VertexState { current, lighting, immediate, .. } = &mut self.vertex;
            return immediate.store.push(value, |it| match current.values.get(it.index()) {
                Some(value) => *value,
                None => lighting.materials[it.index() - Attribute::FIRST_MATERIAL],
            });
        }
        if !self.vertex.immediate.store.layout().contains(attribute) {
            self.let_vary(attribute)?;
        }
        *self.vertex.value_mut(attribute) = value;
        Ok(())
    }

    #[inline(never)]
    fn let_vary(&mut self, attribute: Attribute) -> Result {
        let so_far = *self.vertex.value_mut(attribute);
        self.vertex.immediate.store.widen(attribute, so_far)
    }

    #[inline(never)]
    pub(super) fn set_between_primitives(&mut self, attribute: Attribute, value: Vector) -> Result {
        self.require_legacy()?;
        *self.vertex.value_mut(attribute) = value;
        self.track_color();
        Ok(())
    }

    #[inline(never)]
    fn draw_waiting(&mut self, pauses: bool) -> Result {
        let Immediate { piece, mut store } = std::mem::take(&mut self.vertex.immediate);
        let all = Indices::Range(0..store.len() as u32);
        let outcome = self.prepare_draw().and_then(|()| {
            self.draw(Vertices::Stored(&store), &mut |draw| {
                draw.run(Piece { pauses, ..piece }, &all)
            })
        });
        if pauses {
            store.keep_ends(Cut::carried(piece.mode));
        }
        self.vertex.immediate = Immediate { piece: Piece { resumes: true, ..piece }, store };
        outcome
    }

    pub fn draw_rectangle(&mut self, [left, bottom]: [f32; 2], [right, top]: [f32; 2]) -> Result {
        self.begin(gl::POLYGON)?;
        let given = [[left, bottom], [right, bottom], [right, top], [left, top]]
            .into_iter()
            .try_for_each(|[x, y]| self.set_attribute(Attribute::POSITION, [x, y, 0.0, 1.0]));
        self.end().and(given)
    }

    pub(super) fn current_state(&self, pname: GLenum) -> Result<Option<Values>> {
        let (current, raster) = (&self.vertex.current, &self.vertex.current.raster);
        let value = |attribute: Attribute| &current.values[attribute.index()];
        Ok(Some(match pname {
            gl::CURRENT_COLOR => fractions(value(Attribute::COLOR)),
            gl::CURRENT_SECONDARY_COLOR => fractions(value(Attribute::SECONDARY_COLOR)),
            gl::CURRENT_NORMAL => fractions(&value(Attribute::NORMAL)[..3]),
            gl::CURRENT_FOG_COORD => value(Attribute::FOG_COORDINATE)[0].into(),
            gl::CURRENT_INDEX => value(Attribute::INDEX)[0].into(),
            gl::EDGE_FLAG => (value(Attribute::EDGE_FLAG)[0] != 0.0).into(),
            gl::CURRENT_TEXTURE_COORDS => {
                quantities(value(Attribute::texture(self.coordinate_unit()?)))
            }
            gl::CURRENT_RASTER_POSITION => quantities(&raster.window),
            gl::CURRENT_RASTER_POSITION_VALID => raster.is_valid.into(),
            gl::CURRENT_RASTER_DISTANCE => raster.distance.into(),
            gl::CURRENT_RASTER_COLOR => fractions(&raster.color),
            gl::CURRENT_RASTER_SECONDARY_COLOR => fractions(&raster.secondary_color),
            // Only colour-index mode changes it.
            gl::CURRENT_RASTER_INDEX => 1.into(),
            gl::CURRENT_RASTER_TEXTURE_COORDS => {
                quantities(&raster.texture_coordinates[self.coordinate_unit()?])
            }
            _ => return Ok(None),
        }))
    }
}
