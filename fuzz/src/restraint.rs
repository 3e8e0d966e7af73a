//! Shrinks the calls that are legal and would only take long. Those so large that the library must
//! refuse them are left as they are.

use crate::call::Call;
use crate::gl;

const MOST_PIXELS: usize = 1 << 17;
const MOST_VERTICES: usize = 1 << 11;
/// The longest array that a call is given.
pub const MOST_ITEMS: usize = 1 << 14;
/// Past this, `TEXELGL_MEMORY_LIMIT` or a limit of the library's refuses the call.
const REFUSED: usize = 1 << 26;

fn pixels(call: &Call) -> usize {
    call.size().into_iter().fold(1, usize::saturating_mul)
}

/// Whether it has many pixels, and no limit would refuse it before it had gone through them.
pub fn walks_every_pixel(call: &Call) -> bool {
    pixels(call) > MOST_PIXELS && (call.token("kind") == gl::BITMAP || !call.is(&["Tex"]))
}

pub fn restrain(call: &mut Call) {
    let is_slow = |work: usize, most| (most + 1..=REFUSED).contains(&work);
    let [width, height, _] = call.size();
    if is_slow(pixels(call), MOST_PIXELS) && !call.is(&["Viewport", "Scissor"]) {
        call.limit("width", MOST_PIXELS);
        call.limit("height", (MOST_PIXELS / width).max(1));
        call.limit("depth", (MOST_PIXELS / width / height).max(1));
    }
    if call.is(&["Instanced"]) {
        call.limit("count", MOST_VERTICES);
        if is_slow(call.count("instances") * call.count("count"), MOST_VERTICES) {
            call.limit("instances", 2);
        }
    }
    if call.is(&["CallLists"]) {
        call.limit("count", 6);
    }
    if call.is(&["EvalMesh"]) {
        let side = |[first, last]: [&str; 2]| {
            (call.get(last).unwrap_or(0) - call.get(first).unwrap_or(0) + 1).max(0) as usize
        };
        if is_slow(side(["i1", "i2"]).saturating_mul(side(["j1", "j2"])), MOST_VERTICES) {
            for (name, index) in [("i1", 0), ("i2", 30), ("j1", 0), ("j2", 30)] {
                call.set(name, index);
            }
        }
    }
    if call.is(&["FramebufferParameteri"]) && call.count("value") <= 16384 {
        call.limit("value", 256);
    }
}
