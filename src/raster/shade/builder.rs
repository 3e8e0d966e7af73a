//! Writes a program, leaving out the steps that change nothing or that nothing reads.

use super::{ONE, Operation, Program, Step, Value, ZERO};

pub struct Builder {
    steps: Vec<Step>,
    /// By register: whether it is known to lie in [0, 1].
    is_bounded: Vec<bool>,
}

impl Builder {
    pub fn new() -> Self {
        let mut is_bounded = Vec::with_capacity(64);
        is_bounded.resize(ONE + 1, true);
        Self { steps: Vec::with_capacity(32), is_bounded }
    }

    pub fn push(&mut self, operation: Operation, is_bounded: bool) -> Value {
        let to = self.is_bounded.len();
        self.is_bounded.resize(to + operation.registers(), is_bounded);
        self.steps.push(Step { operation, to });
        to
    }

    /// For an operation whose result is bounded if its inputs are.
    pub fn within_inputs(&mut self, operation: Operation) -> Value {
        self.push(operation, operation.inputs().iter().all(|input| self.is_bounded[*input]))
    }

    pub fn constant(&mut self, value: f32) -> Value {
        match value {
            0.0 => ZERO,
            1.0 => ONE,
            _ => self.push(Operation::Constant(value), (0.0..=1.0).contains(&value)),
        }
    }

    pub fn add(&mut self, left: Value, right: Value) -> Value {
        self.push(Operation::Add(left, right), false)
    }

    pub fn multiply(&mut self, left: Value, right: Value) -> Value {
        for (one, other) in [(left, right), (right, left)] {
            if one == ONE {
                return other;
            }
        }
        let plain_varying = |value| {
            let step = self.steps.iter().find(|step| step.to == value)?;
            let Operation::Interpolate(varying, ONE) = step.operation else { return None };
            Some(varying)
        };
        let operation = match (plain_varying(left), plain_varying(right)) {
            (Some(varying), _) => Operation::Interpolate(varying, right),
            (_, Some(varying)) => Operation::Interpolate(varying, left),
            _ => Operation::Multiply(left, right),
        };
        self.push(operation, self.is_bounded[left] && self.is_bounded[right])
    }

    pub fn mix(&mut self, from: Value, to: Value, share: Value) -> Value {
        match share {
            ZERO => from,
            ONE => to,
            _ => self.within_inputs(Operation::Mix(from, to, share)),
        }
    }

    pub fn affine(&mut self, value: Value, factor: f32, term: f32) -> Value {
        match (factor, term) {
            (1.0, 0.0) => value,
            (-1.0, 1.0) => self.within_inputs(Operation::Affine(value, factor, term)),
            _ => self.push(Operation::Affine(value, factor, term), false),
        }
    }

    pub fn clamp(&mut self, value: Value) -> Value {
        if self.is_bounded[value] { value } else { self.push(Operation::Clamp(value), true) }
    }

    pub fn finish(mut self, color: [Value; 4]) -> Program {
        let is_bounded = color.iter().all(|value| self.is_bounded[*value]);
        let mut is_read = self.is_bounded;
        is_read.fill(false);
        color.iter().for_each(|value| is_read[*value] = true);
        let is_needed = |step: &Step, is_read: &[bool]| {
            is_read[step.to..][..step.operation.registers()].contains(&true)
        };
        for step in self.steps.iter().rev() {
            if is_needed(step, &is_read) {
                step.operation.inputs().iter().for_each(|input| is_read[*input] = true);
            }
        }
        self.steps.retain(|step| is_needed(step, &is_read));
        Program { steps: self.steps, registers: is_read.len(), color, is_bounded }
    }
}
