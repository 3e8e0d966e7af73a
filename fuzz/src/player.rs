//! Makes the calls of a sequence, each with valid pointers, and notes what came of it.
//!
//! Two kinds of line are not calls. `switch N` makes another context current. `starve` has the next
//! call made with no allocation allowed, then with one, and so on for as long as it runs out.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{LazyLock, Mutex, MutexGuard};

use crate::call::Call;
use crate::catalog::{Passed, Type};
use crate::contexts::{self, Contexts};
use crate::gl::*;
use crate::guarded::fill;
use crate::library::{Registers, gl, integer, last_error, query};
use crate::pointers::{Memory, limit_lengths};
use crate::restraint::restrain;
use crate::{heap, snapshot, vertices};

/// Each carries on after a part of it has failed.
const WORKING_IN_PARTS: &[&str] =
    &["CallList", "BindTextures", "BindSamplers", "BindBuffers", "BindImageTextures"];
/// When memory runs out, what these have drawn so far stays.
const DRAWING: &[&str] = &[
    "DrawArrays",
    "Elements",
    "DrawPixels",
    "CopyPixels",
    "Bitmap",
    "Rect",
    "EvalMesh",
    "End",
    "CallList",
    "ClearBuffer",
    "ClearNamedFramebuffer",
    "Accum",
    "Finish",
    "Flush",
];
/// Their answers tell of errors, times or addresses.
const UNREPEATABLE: &[&str] = &["GetError", "MessageLog", "GetQueryObject", "Pointerv"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    /// With a hash of all that it returned.
    Done(u64),
    /// It failed, and so must have changed nothing.
    Refused,
    /// Memory ran out in drawing, so nothing later can be compared.
    Spoilt,
}

pub struct Player {
    contexts: Contexts,
    memory: MutexGuard<'static, Memory>,
    is_compiling: [bool; contexts::COUNT],
    /// As of the last time that the context could be asked.
    vertices: usize,
    is_starving: bool,
    /// How many calls have met a failed allocation with `GL_OUT_OF_MEMORY`.
    pub shortages: usize,
}

impl Player {
    pub fn new(poison: u8) -> Self {
        static MEMORY: LazyLock<Mutex<Memory>> = LazyLock::new(|| Mutex::new(Memory::new()));
        heap::poison_with(poison);
        let mut memory = MEMORY.lock().unwrap();
        let len = memory.feedback.len;
        memory.feedback.end(len, true).fill(0);
        let (contexts, is_compiling) = (Contexts::new(), [false; _]);
        Self { contexts, memory, is_compiling, vertices: 0, is_starving: false, shortages: 0 }
    }

    /// A line that makes no sense does nothing.
    pub fn play(&mut self, line: &str) -> Outcome {
        let is_starved = std::mem::replace(&mut self.is_starving, line == "starve");
        if let Some(index) = line.strip_prefix("switch ").and_then(|it| it.parse::<usize>().ok()) {
            self.contexts.switch_to(index % contexts::COUNT);
            self.vertices = 0;
            return Outcome::Done(0);
        }
        let outcome = Call::parse(line).and_then(|call| self.make(call, is_starved));
        outcome.unwrap_or(Outcome::Refused)
    }

    /// A hash of each part of the state that the calls have left.
    pub fn finish(mut self) -> Vec<(&'static str, u64)> {
        let mut parts = snapshot::take(&mut self.contexts);
        let len = self.memory.feedback.len;
        parts.push(("feedback", snapshot::hash(self.memory.feedback.end(len, true))));
        parts
    }

    fn make(&mut self, mut call: Call, is_starved: bool) -> Option<Outcome> {
        let name = call.function.name;
        let is_in_primitive = is_starved && integer(PACK_ALIGNMENT).is_none();
        let is_compiling = self.is_compiling[self.contexts.current];
        let draws = is_compiling || is_in_primitive || call.is(DRAWING) || name == "Clear";
        let registers = self.prepare(&mut call)?;
        if is_starved && !draws {
            gl!(glFinish());
        }
        let mut allowed = if is_starved { 0 } else { i64::MAX };
        let (result, error) = loop {
            let before = last_error().as_ptr();
            // SAFETY: `prepare` has made every pointer valid.
            let act = || unsafe { registers.call(call.function.address) };
            let (result, was_short) = heap::starve(allowed, act);
            let error = Some(last_error()).filter(|it| it.as_ptr() != before);
            let error = error.map(|it| it.to_string_lossy().into_owned());
            assert!(!last_error().to_string_lossy().contains("has a bug"), "{:?}", last_error());
            let ran_out = error.as_ref().is_some_and(|it| it.contains("GL_OUT_OF_MEMORY"));
            self.shortages += usize::from(ran_out && was_short);
            match was_short {
                true if draws && error.is_some() => return Some(Outcome::Spoilt),
                true if ran_out => allowed += 1 + allowed / 32,
                _ => break (result, error),
            }
        };
        match error {
            Some(_) if is_compiling || call.is(WORKING_IN_PARTS) => {}
            Some(error) => {
                assert!(!self.memory.has_been_written(), "it wrote, and yet failed: {error}");
                return Some(Outcome::Refused);
            }
            None if call.is(&["NewList", "EndList"]) => {
                self.is_compiling[self.contexts.current] = name == "NewList";
            }
            None if name.starts_with("Map") && call.is(&["Buffer"]) => use_mapping(&call, result),
            None => {}
        }
        Some(Outcome::Done(self.answers(&call, result)))
    }

    fn prepare(&mut self, call: &mut Call) -> Option<Registers> {
        restrain(call);
        limit_lengths(call);
        let reads_arrays = call.is(&["DrawArrays", "Elements", "ArrayElement"]);
        if reads_arrays || call.is(&["Begin", "CallList"]) {
            let available = vertices::available(&self.memory.vertices.addresses());
            self.vertices = available.unwrap_or(self.vertices);
        }
        if reads_arrays && !vertices::confine(call, self.vertices) {
            return None;
        }
        self.memory.reset();
        let mut registers = Registers::default();
        for (index, parameter) in call.function.parameters.iter().enumerate() {
            let bits = || parameter.of.bits(call.arguments[index][0]);
            match (parameter.passed, parameter.of) {
                _ if call.is(&["Callback"]) => registers.push_word(ignore as *const () as u64),
                (Passed::ByValue, Type::Float | Type::Double) => registers.push_float(bits()),
                (Passed::ByValue, _) => registers.push_word(bits()),
                _ => registers.push_word(self.memory.pointer(call, index, self.vertices)? as u64),
            }
        }
        Some(registers)
    }

    fn answers(&self, call: &Call, result: u64) -> u64 {
        let mut hasher = DefaultHasher::new();
        if !call.is(UNREPEATABLE) && snapshot::is_repeatable(call.token("pname")) {
            self.memory.outputs().for_each(|bytes| hasher.write(bytes));
            match (call.function.result.passed, call.function.result.of) {
                (Passed::ByValue, Type::Void) => {}
                (Passed::ByValue, of) => hasher.write(&result.to_le_bytes()[..of.bytes()]),
                _ => (result == 0).hash(&mut hasher),
            }
        }
        hasher.finish()
    }
}

extern "C" fn ignore() {}

/// Writes both ends of what a call has mapped for writing.
fn use_mapping(call: &Call, address: u64) {
    let ask = |pname| match call.get("buffer") {
        Some(name) => query!(glGetNamedBufferParameteriv(name, pname)),
        None => query!(glGetBufferParameteriv(call.token("target"), pname)),
    };
    if ask(BUFFER_ACCESS) != Some(READ_ONLY) {
        let len = ask(BUFFER_MAP_LENGTH).unwrap() as usize;
        // SAFETY: the library has mapped so many bytes.
        let bytes = unsafe { std::slice::from_raw_parts_mut(address as *mut u8, len) };
        fill(&mut bytes[..len.min(256)], 2);
        fill(&mut bytes[len.saturating_sub(16)..], 1);
    }
}
