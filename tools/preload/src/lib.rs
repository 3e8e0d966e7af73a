//! The half of the watcher that lives in the program. It forwards every call, asks the driver what
//! came of it, and tells the collector, which judges with libGL and writes the report.
//!
//! It keeps no copy of the driver's state that a finding rests on: it asks, so display lists,
//! attribute stacks and functions that it does not know cannot lead it astray.

mod hooks;
mod routes;

mod endings;
mod observe;
mod process;

mod contexts;
mod draws;
mod failures;
mod lists;
mod programs;
mod readback;
mod rows;
mod textures;
mod uploads;

mod context;
mod link;
mod memory;
mod trace;
mod world;
