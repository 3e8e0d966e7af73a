//! The display lists of a share group.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::RwLock;

use super::commands::Commands;
use crate::error::{Result, ensure};
use crate::gl::GLuint;
use crate::memory::require_spare;

#[derive(Default)]
pub struct Lists(RwLock<Table>);

#[derive(Default)]
struct Table {
    /// The names in use, as runs from a start to an end that is not part of them. A program may
    /// ask for billions at once. No two runs touch.
    used: BTreeMap<u64, u64>,
    /// A list is never changed, so one that is running outlives its name.
    defined: BTreeMap<GLuint, Arc<Commands>>,
    labels: BTreeMap<GLuint, Vec<u8>>,
}

impl Table {
    fn reserve(&mut self, mut start: u64, mut end: u64) {
        while let Some((&from, &to)) = self.used.range(..=end).next_back()
            && to >= start
        {
            self.used.remove(&from);
            (start, end) = (start.min(from), end.max(to));
        }
        self.used.insert(start, end);
    }

    fn release(&mut self, start: u64, end: u64) {
        while let Some((&from, &to)) = self.used.range(..end).next_back()
            && to > start
        {
            self.used.remove(&from);
            let remains = [(from, start), (end, to)];
            self.used.extend(remains.into_iter().filter(|(from, to)| from < to));
        }
    }

    /// The start of a gap. The one past all names is tried first, so that a stale name is slow to
    /// mean a new list.
    fn find_gap(&self, count: u64) -> Option<u64> {
        let mut next = 1 << GLuint::BITS;
        for (&from, &to) in self.used.iter().rev().chain([(&0, &1)]) {
            if next - to >= count {
                return Some(to);
            }
            next = from;
        }
        None
    }
}

impl Lists {
    /// The first of `count` new empty lists, or 0.
    pub fn generate(&self, count: usize) -> GLuint {
        let (table, count) = (&mut *self.0.write(), count as u64);
        let start = table.find_gap(count).filter(|_| count > 0);
        start.inspect(|start| table.reserve(*start, start + count)).unwrap_or(0) as GLuint
    }

    /// Freeing names from the middle of a run takes memory. Without it, the lists are only emptied.
    pub fn delete(&self, first: GLuint, count: usize) -> Result {
        let (table, end) = (&mut *self.0.write(), u64::from(first) + count as u64);
        table.labels.retain(|name, _| !(first.into()..end).contains(&u64::from(*name)));
        while let Some((&name, _)) = table.defined.range(first..).next()
            && u64::from(name) < end
        {
            table.defined.remove(&name);
        }
        if count > 0 {
            require_spare()?;
            table.release(first.into(), end);
        }
        Ok(())
    }

    pub fn contains(&self, name: GLuint) -> bool {
        let name = u64::from(name);
        self.0.read().used.range(..=name).next_back().is_some_and(|(_, end)| name < *end)
    }

    pub fn with_label<R>(&self, name: GLuint, act: impl FnOnce(&mut Vec<u8>) -> R) -> Result<R> {
        ensure!(self.contains(name), INVALID_VALUE, "there is no display list {name}");
        let labels = &mut self.0.write().labels;
        let mut label = labels.remove(&name).unwrap_or_default();
        let result = act(&mut label);
        if !label.is_empty() {
            labels.insert(name, label);
        }
        Ok(result)
    }

    pub(super) fn define(&self, name: GLuint, commands: Commands) {
        let table = &mut *self.0.write();
        table.reserve(name.into(), u64::from(name) + 1);
        table.defined.insert(name, Arc::new(commands));
    }

    pub(super) fn find(&self, name: GLuint) -> Option<Arc<Commands>> {
        self.0.read().defined.get(&name).cloned()
    }
}
