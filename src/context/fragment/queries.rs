//! Query objects, which count samples or time, and rendering that depends on them (sections 4.2,
//! 4.3, 10.9 and 17.3.5).

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use once_cell::sync::Lazy;

use crate::context::Context;
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum, GLuint, Named};
use crate::object::{Handle, Names, name_of, unbind};

/// Only the last cannot be begun.
const TARGETS: [GLenum; 5] = [
    gl::SAMPLES_PASSED,
    gl::ANY_SAMPLES_PASSED,
    gl::ANY_SAMPLES_PASSED_CONSERVATIVE,
    gl::TIME_ELAPSED,
    gl::TIMESTAMP,
];

/// Each in the order wait, no wait, and both again by region. No result is ever waited for.
const PLAIN_MODES: std::ops::RangeInclusive<GLenum> = gl::QUERY_WAIT..=gl::QUERY_BY_REGION_NO_WAIT;
const INVERTED_MODES: std::ops::RangeInclusive<GLenum> =
    gl::QUERY_WAIT_INVERTED..=gl::QUERY_BY_REGION_NO_WAIT_INVERTED;

pub struct Query {
    target: GLenum,
    /// Primitives that wait may still add to it. While time is measured, it holds the start.
    count: Arc<AtomicU64>,
}

impl Query {
    fn new(target: GLenum) -> Self {
        Self { target, count: Arc::default() }
    }

    fn result(&self) -> u64 {
        let count = self.count.load(Relaxed);
        if is_boolean(self.target) { count.min(1) } else { count }
    }
}

/// A context's queries, which are never shared.
pub struct Queries {
    pub names: Names<Query>,
    /// That which counts samples, and that which measures time.
    active: [Option<Handle<Query>>; 2],
    /// Between `glBeginConditionalRender` and its end, whether anything is drawn.
    condition: Option<bool>,
}

impl Default for Queries {
    fn default() -> Self {
        Self { names: Names::new("query"), active: Default::default(), condition: None }
    }
}

fn is_boolean(target: GLenum) -> bool {
    matches!(target, gl::ANY_SAMPLES_PASSED | gl::ANY_SAMPLES_PASSED_CONSERVATIVE)
}

/// The place in `Queries::active`.
fn slot_of(target: GLenum) -> Result<usize> {
    Ok(usize::from(one_of("target", target, &TARGETS[..4])? == gl::TIME_ELAPSED))
}

/// Nanoseconds, counted from 1 so that no program takes the first for a failure.
pub(super) fn timestamp() -> u64 {
    static START: Lazy<Instant> = Lazy::new(Instant::now);
    START.elapsed().as_nanos() as u64 + 1
}

impl Queries {
    pub fn create(&self, target: GLenum, names: &mut [GLuint]) -> Result {
        one_of("target", target, &TARGETS)?;
        self.names.generate(names, || Some(Query::new(target)))
    }

    pub fn delete(&mut self, name: GLuint) {
        if let Some(query) = self.names.remove(name) {
            self.active.iter_mut().for_each(|active| unbind(active, &query));
        }
    }

    pub(super) fn samples_passed(&self) -> Option<Arc<AtomicU64>> {
        self.active[0].as_ref().map(|query| query.lock().count.clone())
    }

    pub fn allows_drawing(&self) -> bool {
        self.condition != Some(false)
    }

    pub fn target_parameter(&self, target: GLenum, pname: GLenum) -> Result<GLuint> {
        one_of("target", target, &TARGETS)?;
        Ok(match one_of("pname", pname, &[gl::CURRENT_QUERY, gl::QUERY_COUNTER_BITS])? {
            gl::QUERY_COUNTER_BITS if is_boolean(target) => 1,
            gl::QUERY_COUNTER_BITS => u64::BITS,
            _ => name_of(&self.active_for(target)),
        })
    }

    /// For a context that has finished drawing.
    pub fn parameter(&self, name: GLuint, pname: GLenum) -> Result<u64> {
        let query = self.check_ended(self.names.get(name)?)?;
        let query = query.lock();
        Ok(match pname {
            gl::QUERY_RESULT | gl::QUERY_RESULT_NO_WAIT => query.result(),
            gl::QUERY_RESULT_AVAILABLE => 1,
            gl::QUERY_TARGET => query.target.into(),
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of a query", Named(pname)),
        })
    }

    /// For a context that has finished drawing.
    pub fn begin_condition(&mut self, name: GLuint, mode: GLenum) -> Result {
        ensure!(self.condition.is_none(), INVALID_OPERATION, "conditional rendering has begun");
        let is_inverted = INVERTED_MODES.contains(&mode);
        ensure!(
            is_inverted || PLAIN_MODES.contains(&mode),
            INVALID_ENUM,
            "mode {} is not a way to wait for a query",
            Named(mode)
        );
        let query = self.check_ended(self.names.get_as_value(name)?)?;
        let query = query.lock();
        ensure!(
            TARGETS[..3].contains(&query.target),
            INVALID_OPERATION,
            "query {name} is for {}, and counts no samples",
            Named(query.target)
        );
        self.condition = Some((query.result() != 0) != is_inverted);
        Ok(())
    }

    pub fn end_condition(&mut self) -> Result {
        ensure!(
            self.condition.take().is_some(),
            INVALID_OPERATION,
            "conditional rendering has not begun"
        );
        Ok(())
    }

    fn active_for(&self, target: GLenum) -> Option<Handle<Query>> {
        self.active.iter().flatten().find(|query| query.lock().target == target).cloned()
    }

    fn check_ended(&self, query: Handle<Query>) -> Result<Handle<Query>> {
        let is_active = self.active.iter().flatten().any(|active| Arc::ptr_eq(active, &query));
        ensure!(!is_active, INVALID_OPERATION, "query {} is active; end it first", query.name);
        Ok(query)
    }
}

impl Context {
    pub fn begin_query(&mut self, target: GLenum, name: GLuint) -> Result {
        let slot = slot_of(target)?;
        if let Some(active) = &self.fragment.queries.active[slot] {
            fail!(INVALID_OPERATION, "query {} is still active", active.name);
        }
        self.fragment.queries.active[slot] = Some(self.restart_query(target, name)?);
        Ok(())
    }

    pub fn end_query(&mut self, target: GLenum) -> Result {
        let slot = slot_of(target)?;
        let Some(query) = self.fragment.queries.active_for(target) else {
            fail!(INVALID_OPERATION, "no query of {} is active", Named(target));
        };
        self.fragment.queries.active[slot] = None;
        if target == gl::TIME_ELAPSED {
            self.finish_drawing();
            let count = &query.lock().count;
            count.store(timestamp() - count.load(Relaxed), Relaxed);
        }
        Ok(())
    }

    pub fn query_counter(&mut self, name: GLuint, target: GLenum) -> Result {
        self.restart_query(one_of("target", target, &[gl::TIMESTAMP])?, name).map(drop)
    }

    fn restart_query(&mut self, target: GLenum, name: GLuint) -> Result<Handle<Query>> {
        let queries = &self.fragment.queries;
        let any_name = self.flavor.legacy;
        let Some(query) = queries.names.for_binding(name, any_name, || Query::new(target))? else {
            fail!(INVALID_OPERATION, "0 is not the name of a query");
        };
        let (query, own_target) = (queries.check_ended(query.clone())?, query.lock().target);
        ensure!(
            own_target == target,
            INVALID_OPERATION,
            "query {name} is for {}, not {}",
            Named(own_target),
            Named(target)
        );
        let mut start = 0;
        if matches!(target, gl::TIME_ELAPSED | gl::TIMESTAMP) {
            self.finish_drawing();
            start = timestamp();
        }
        query.lock().count = Arc::new(start.into());
        Ok(query)
    }
}
