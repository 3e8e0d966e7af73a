//! Swap intervals.

use std::time::{Duration, Instant};

use parking_lot::Mutex;

/// Core X tells of no vertical blank, so a swap interval counts sixtieths of a second.
#[derive(Default)]
pub struct Pace(Mutex<(u32, Option<Instant>)>);

impl Pace {
    pub const LONGEST_INTERVAL: u32 = 60;

    pub fn interval(&self) -> u32 {
        self.0.lock().0
    }

    pub fn set_interval(&self, interval: u32) {
        self.0.lock().0 = interval.min(Self::LONGEST_INTERVAL);
    }

    /// Waits until the next frame is due.
    pub fn wait(&self) {
        let (mut state, now) = (self.0.lock(), Instant::now());
        let (interval, last) = *state;
        let due = last.map_or(now, |last| now.max(last + Duration::from_secs(1) / 60 * interval));
        state.1 = Some(due);
        drop(state);
        std::thread::sleep(due - now);
    }
}
