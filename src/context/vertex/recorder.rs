//! Vertices in display lists. Calls that follow one another become one block, which is drawn as an
//! indexed array.

use std::ops::Range;

use crate::context::Context;
use crate::error::Result;
use crate::gl::{self, GLenum};
use crate::memory::reserve;
use crate::raster::vertex::{Attribute, Attributes, Indices, Piece, Vector, VertexStore, Vertices};

/// Vertices, with the `glBegin` before them and the `glEnd` after them if the block has those.
struct Span {
    begins: Option<GLenum>,
    vertices: Range<usize>,
    ends: bool,
}

#[derive(Default)]
pub(super) struct Recorder {
    /// Its layout has the attributes that the block has set; the others are those of the caller.
    store: VertexStore,
    spans: Vec<Span>,
    values: [Vector; Attribute::COUNT],
}

impl Recorder {
    fn start_span(&mut self, begins: Option<GLenum>) -> Result {
        reserve(&mut self.spans, 1)?;
        let start = self.store.len();
        self.spans.push(Span { begins, vertices: start..start, ends: false });
        Ok(())
    }

    fn open_span(&mut self) -> Result<&mut Span> {
        if self.spans.last().is_none_or(|span| span.ends) {
            self.start_span(None)?;
        }
        Ok(self.spans.last_mut().expect("one was just started"))
    }
}

struct Block {
    store: VertexStore,
    /// By vertex as it was given: its place in `store`.
    indices: Vec<u32>,
    spans: Vec<Span>,
    /// The current values that it leaves.
    last_values: Vec<(Attribute, Vector)>,
}

impl Block {
    fn new(
        mut store: VertexStore,
        spans: Vec<Span>,
        last_values: Vec<(Attribute, Vector)>,
    ) -> Result<Self> {
        Ok(Self { indices: store.merge_equals()?, store, spans, last_values })
    }

    fn replay(&self, context: &mut Context) -> Result {
        let is_whole = |it: &Span| it.ends && it.begins.is_some_and(|mode| mode <= gl::POLYGON);
        let mut outcome = Ok(());
        for spans in self.spans.chunk_by(|one, other| is_whole(one) && is_whole(other)) {
            outcome = outcome.and(match is_whole(&spans[0]) && !context.is_between_begin_and_end {
                true => self.draw(context, spans),
                false => spans.iter().map(|it| self.call(context, it)).fold(Ok(()), Result::and),
            });
        }
        for (attribute, value) in &self.last_values {
            outcome = outcome.and(context.set_attribute(*attribute, *value));
        }
        outcome
    }

    fn draw(&self, context: &mut Context, spans: &[Span]) -> Result {
        context.prepare_draw()?;
        context.draw(Vertices::Stored(&self.store), &mut |draw| {
            spans.iter().try_for_each(|span| {
                let indices = Indices::listed(&self.indices[span.vertices.clone()]);
                draw.run(Piece::whole(span.begins.unwrap_or_default()), &indices)
            })
        })
    }

    /// Makes the calls one by one, for a primitive that reaches outside the block.
    fn call(&self, context: &mut Context, span: &Span) -> Result {
        let begun = span.begins.map_or(Ok(()), |mode| context.begin(mode));
        let given = self.indices[span.vertices.clone()].iter().try_for_each(|index| {
            let vertex = self.store.vertex(*index as usize);
            let mut others = self.store.layout().iter().zip(vertex).skip(1);
            others.try_for_each(|(attribute, value)| context.set_attribute(attribute, *value))?;
            context.set_attribute(Attribute::POSITION, vertex[0])
        });
        begun.and(given).and(if span.ends { context.end() } else { Ok(()) })
    }
}

/// The calls that give vertices, as the program makes them: a list that is open takes them.
impl Context {
    #[inline(always)]
    pub fn give(&mut self, attribute: Attribute, value: Vector) -> Result {
        if self.lists.is_compiling() && !self.record_value(attribute, value)? {
            return Ok(());
        }
        self.set_attribute(attribute, value)
    }

    /// Like `give`, with one copy for all its callers.
    #[inline(never)]
    pub fn give_value(&mut self, attribute: Attribute, value: Vector) -> Result {
        self.give(attribute, value)
    }

    pub fn give_each(&mut self, attributes: Attributes, value: Vector) -> Result {
        attributes.iter().try_for_each(|attribute| self.give_value(attribute, value))
    }

    pub fn give_begin(&mut self, mode: GLenum) -> Result {
        if self.lists.is_compiling() {
            self.vertex.recorder.start_span(Some(mode))?;
        }
        if self.executes() { self.begin(mode) } else { Ok(()) }
    }

    pub fn give_end(&mut self) -> Result {
        if self.lists.is_compiling() {
            self.vertex.recorder.open_span()?.ends = true;
        }
        if self.executes() { self.end() } else { Ok(()) }
    }

    pub(super) fn executes(&self) -> bool {
        self.list_mode() != Some(gl::COMPILE)
    }

    /// Tells whether the call is to be executed too.
    #[inline(never)]
    fn record_value(&mut self, attribute: Attribute, value: Vector) -> Result<bool> {
        if !self.vertex.recorder.store.layout().contains(attribute) {
            self.widen_recording(attribute)?;
        }
        let recorder = &mut self.vertex.recorder;
        if attribute == Attribute::POSITION {
            recorder.open_span()?;
            recorder.store.push(value, |it| recorder.values[it.index()])?;
            recorder.open_span()?.vertices.end += 1;
        }
        recorder.values[attribute.index()] = value;
        Ok(self.executes())
    }

    /// Earlier vertices take the attribute from whoever calls the list, so they are a block apart.
    fn widen_recording(&mut self, attribute: Attribute) -> Result {
        let Recorder { store, spans, .. } = &mut self.vertex.recorder;
        let layout = store.layout().with(attribute);
        if store.len() > 0 {
            let just_begun = spans.pop_if(|span| !span.ends && span.vertices.is_empty());
            self.seal_vertices()?;
            just_begun.map_or(Ok(()), |span| self.vertex.recorder.start_span(span.begins))?;
        }
        self.vertex.recorder.store = VertexStore::new(layout);
        Ok(())
    }

    /// Keeps an array draw, which leaves the current values as they are.
    pub(super) fn record_arrays(
        &mut self,
        mode: GLenum,
        store: VertexStore,
        runs: Vec<Range<usize>>,
    ) -> Result {
        self.seal_vertices()?;
        let mut spans = Vec::new();
        reserve(&mut spans, runs.len())?;
        spans.extend(runs.into_iter().map(|it| Span {
            begins: Some(mode),
            vertices: it,
            ends: true,
        }));
        let block = Block::new(store, spans, Vec::new())?;
        self.keep_command(self.function, move |context: &mut Context| {
            context.require_outside_begin_and_end()?;
            block.replay(context)
        })
    }

    /// Ends the block that is being recorded, since something else is to follow it.
    pub fn seal_vertices(&mut self) -> Result {
        let Recorder { store, spans, values } = &mut self.vertex.recorder;
        let set = store.layout().without(Attribute::POSITION);
        if spans.is_empty() && set == Attributes::NONE {
            return Ok(());
        }
        let (store, spans) = (std::mem::take(store), std::mem::take(spans));
        let mut last_values = Vec::new();
        reserve(&mut last_values, set.len())?;
        last_values.extend(set.iter().map(|it| (it, values[it.index()])));
        let block = Block::new(store, spans, last_values)?;
        self.keep_command("glBegin", move |context: &mut Context| block.replay(context))
    }
}
