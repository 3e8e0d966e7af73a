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
#[cfg(test)]
mod tests;

use std::cell::RefCell;

pub use float_mode::DefaultFloatMode;
pub use reference::read_index;

use super::{Pixels, PixelsMut};
use level::Level;
use plan::Plan;
use runs::{Runs, copy_run};

thread_local! {
    /// Planning takes longer than converting a small tile, and tiles come in crowds. Pixel
    /// transfer alternates between two conversions.
    static RECENT_PLANS: RefCell<[Option<Plan>; 2]> = const { RefCell::new([None, None]) };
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

/// Converts a box of pixels into another of the same size.
#[inline]
pub fn convert(from: Pixels, mut to: PixelsMut) {
    convert_on(Level::chosen(), &from, &mut to);
}

fn convert_on(level: Level, from: &Pixels, to: &mut PixelsMut) {
    let (source, target) = (&from.grid.layout, &to.grid.layout);
    let Some(runs) = Runs::new(&from.grid, &to.grid) else { return };
    if level.has_vectors() && plan::is_copy(source, target) {
        return runs.for_each(from.bytes, to.bytes, copy_run);
    }
    RECENT_PLANS.with_borrow_mut(|plans| {
        let mut known = plans.iter().flatten();
        let plan = match known.find(|plan| plan.is_for(source, target)) {
            Some(plan) => plan,
            None => {
                plans.swap(0, 1);
                plans[0].insert(Plan::new(source, target))
            }
        };
        pipeline::run(plan, level, &runs, from.bytes, to.bytes);
    });
}
