//! The fragment stage: a program of steps, each of which fills a register for a whole batch.
//! `fixed_function` writes such programs from GL's state, and `run` carries them out.

mod builder;
mod fixed_function;
mod run;

pub use run::Machine;

/// The index of a register. Each is written by one step, which reads only lower ones.
type Value = usize;

const ZERO: Value = 0;
const ONE: Value = 1;

#[derive(Clone, Copy)]
struct Varying {
    slot: usize,
    component: usize,
    clamps: bool,
}

#[derive(Clone, Copy)]
enum Operation {
    Constant(f32),
    /// A varying times a value.
    Interpolate(Varying, Value),
    /// The first components of a slot, in four registers, and divided by q if it `projects`.
    Coordinates {
        slot: usize,
        count: usize,
        projects: bool,
    },
    /// The channels of a sampler, in four registers.
    Sample {
        sampler: usize,
        coordinates: Value,
    },
    Add(Value, Value),
    Subtract(Value, Value),
    Multiply(Value, Value),
    /// From the first to the second, by the share of the third.
    Mix(Value, Value, Value),
    /// Times one number, plus another.
    Affine(Value, f32, f32),
    Clamp(Value),
    Absolute(Value),
    Exp2(Value),
    /// Times the coverage of a smooth primitive.
    Cover(Value),
}

#[derive(Clone, Copy)]
struct Step {
    operation: Operation,
    to: Value,
}

pub struct Program {
    steps: Vec<Step>,
    pub registers: usize,
    /// The registers of the fragment's colour.
    color: [Value; 4],
    /// Whether the colour is known to lie in [0, 1].
    pub is_bounded: bool,
}

impl Operation {
    fn registers(self) -> usize {
        if matches!(self, Self::Coordinates { .. } | Self::Sample { .. }) { 4 } else { 1 }
    }

    /// Padded with `ZERO`.
    fn inputs(self) -> [Value; 3] {
        use Operation::*;
        match self {
            Constant(_) | Coordinates { .. } => [ZERO; 3],
            Interpolate(_, a) | Sample { coordinates: a, .. } | Affine(a, ..) => [a, ZERO, ZERO],
            Clamp(a) | Absolute(a) | Exp2(a) | Cover(a) => [a, ZERO, ZERO],
            Add(a, b) | Subtract(a, b) | Multiply(a, b) => [a, b, ZERO],
            Mix(a, b, share) => [a, b, share],
        }
    }
}
