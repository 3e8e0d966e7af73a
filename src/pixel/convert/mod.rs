//! Conversion between any two layouts. `docs/conversion.md` has the rules and the design.

mod elements;
mod float_mode;
mod lane;
mod level;
mod packed;
mod pipeline;
mod plan;
mod planar;
mod reference;
mod route;
mod runs;
mod scratch;
mod shuffle;
mod table;
#[cfg(test)]
mod tests;

use std::cell::RefCell;

pub use float_mode::DefaultFloatMode;
pub use level::Level;
pub use reference::read_index;
pub use table::Table;

use super::{Layout, Pixels, PixelsMut};
use plan::{Plan, Stage};
use runs::Runs;

thread_local! {
    /// Planning takes longer than converting a small tile, and tiles come in crowds. The latest
    /// plan is first.
    static RECENT_PLANS: RefCell<[Option<Plan>; 4]> = const { RefCell::new([const { None }; 4]) };
}

/// Runs `body`, an `#[inline(always)]` closure, compiled for the processor's vectors.
#[inline(always)]
pub fn vectorised<A, B>(from: &[A], to: &mut [B], body: impl Fn(&[A], &mut [B])) {
    Level::chosen().run(
        from,
        to,
        #[inline(always)]
        |from, to, _| body(from, to),
    );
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
    let plan = Plan::new(source, target);
    let copies = matches!(plan.stages(), [(Stage::Copy, _)]);
    let work = target.bytes() + if copies { 0 } else { source.bytes() };
    let directly = |from: Pixels, mut to: PixelsMut| convert_on(Level::chosen(), &from, &mut to);
    let table = plan.is_slower_than_a_table().then(|| Table::of_all(*source, &to.grid, directly));
    to.for_each_part(work, &|origin, part| {
        let from = from.window(origin, part.grid.size);
        match &table {
            Some(Some(table)) => table.convert(from, part),
            _ => directly(from, part),
        }
    });
}

fn convert_on(level: Level, from: &Pixels, to: &mut PixelsMut) {
    RECENT_PLANS.with_borrow_mut(|plans| {
        let (source, target) = (&from.grid.layout, &to.grid.layout);
        let Some(runs) = Runs::new(&from.grid, &to.grid) else { return };
        let plan = match plans.iter().flatten().find(|plan| plan.is_for(source, target)) {
            Some(plan) => plan,
            None => remember(plans, source, target),
        };
        pipeline::run(plan, level, &runs, from.bytes, to.bytes);
    });
}

#[inline(never)]
fn remember<'a>(plans: &'a mut [Option<Plan>], source: &Layout, target: &Layout) -> &'a Plan {
    plans.rotate_right(1);
    plans[0].insert(Plan::new(source, target))
}
