//! Conversion between any two layouts. `docs/conversion.md` has the rules and the design.

mod arithmetic;
mod elements;
mod packed;
mod pipeline;
mod plan;
mod planar;
mod reference;
mod route;
mod runs;
mod scratch;
mod short_fields;
mod shuffle;
mod table;
#[cfg(test)]
mod tests;

use std::cell::RefCell;

pub use reference::read_index;
pub use table::Table;

use super::{Layout, Pixels, PixelsMut};
use crate::simd::Level;
use plan::{Plan, Stage};
use runs::Runs;

/// For `for_each_part`: what it costs to reach a row that is far from the one before.
const ROW_WORK: usize = 256;

thread_local! {
    /// Planning takes longer than converting a small tile, and tiles come in crowds. The latest
    /// plan is first.
    static RECENT_PLANS: RefCell<[Option<Plan>; 4]> = const { RefCell::new([const { None }; 4]) };
}

/// Converts a box of pixels into another of the same size, with the threads if it is large.
#[inline(always)]
pub fn convert(from: Pixels, mut to: PixelsMut) {
    if to.is_worth_sharing(from.grid.layout.bytes() + to.grid.layout.bytes()) {
        return convert_in_parts(from, to);
    }
    convert_on(Level::chosen(), &from, &mut to);
}

#[inline(never)]
fn convert_in_parts(from: Pixels, to: PixelsMut) {
    let (source, target) = (&from.grid.layout, &to.grid.layout);
    let (copies, bits) = with_plan(source, target, |plan| {
        (matches!(plan.stages(), [(Stage::Copy, _)]), plan.bits_for_table())
    });
    let row_work = if to.grid.has_gaps() { ROW_WORK / to.grid.size[0] } else { 0 };
    let work = if copies { target.bytes() + row_work } else { source.bytes() + target.bytes() };
    let directly = |from: Pixels, mut to: PixelsMut| convert_on(Level::chosen(), &from, &mut to);
    let table = bits.and_then(|bits| Table::new(bits, *source, &to.grid, directly));
    to.for_each_part(work, &|origin, part| {
        let from = from.window(origin, part.grid.size);
        match &table {
            Some(table) => table.convert(from, part),
            _ => directly(from, part),
        }
    });
}

fn convert_on(level: Level, from: &Pixels, to: &mut PixelsMut) {
    let (source, target) = (&from.grid, &to.grid);
    with_plan(&source.layout, &target.layout, |plan| {
        if let Some(runs) = Runs::new(source, target) {
            pipeline::run(plan, level, &runs, from.bytes, to.bytes);
        }
    });
}

#[inline(always)]
fn with_plan<R>(source: &Layout, target: &Layout, act: impl FnOnce(&Plan) -> R) -> R {
    RECENT_PLANS.with_borrow_mut(|plans| {
        act(match plans.iter().flatten().find(|plan| plan.is_for(source, target)) {
            Some(plan) => plan,
            None => remember(plans, source, target),
        })
    })
}

#[inline(never)]
fn remember<'a>(plans: &'a mut [Option<Plan>], source: &Layout, target: &Layout) -> &'a Plan {
    plans.rotate_right(1);
    plans[0].insert(Plan::new(source, target))
}
