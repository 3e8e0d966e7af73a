//! Carries a program out for a batch.

use super::{ONE, Operation, Program, Step, Value, Varying};
use crate::memory::{OutOfMemory, zeroed};
use crate::raster::Varyings;
use crate::raster::batch::{Batch, Given, Register};
use crate::raster::sample::{Lookup, SampleScratch, Sampler, Texels};
use crate::raster::shapes::{Interpolants, evaluate};
use crate::simd::lanes::{Floats, Lanes, compiled, each};

/// The working memory of a thread.
pub struct Machine<V> {
    registers: Vec<Register<V>>,
    weights: Weights<V>,
    scratch: SampleScratch<V>,
}

/// The shares of the second and the third vertex in each fragment, corrected for perspective.
/// They are worked out when the first varying that is not flat needs them.
struct Weights<V> {
    registers: Vec<Register<V>>,
    are_known: bool,
}

impl<V: Lanes> Machine<V> {
    /// `registers` is the most that a program has.
    pub fn new(registers: usize, reads_blocks: bool) -> Result<Self, OutOfMemory> {
        let mut registers: Vec<Register<V>> = zeroed(registers.max(ONE + 1))?;
        bytemuck::cast_slice_mut(&mut registers[ONE]).fill(1.0_f32);
        let weights = Weights { registers: zeroed(2)?, are_known: false };
        Ok(Self { registers, weights, scratch: SampleScratch::new(reads_blocks)? })
    }

    /// Returns the colour. `images` are those of all the samplers, in their order.
    #[inline(always)]
    pub fn run(
        &mut self,
        program: &Program,
        samplers: &[Sampler],
        images: &[Texels],
        batch: &Batch<V>,
    ) -> [&Register<V>; 4] {
        self.weights.are_known = false;
        for &Step { operation, to } in &program.steps {
            let (inputs, outputs) = self.registers.split_at_mut(to);
            match operation {
                Operation::Interpolate(varying, factor) => {
                    let factor = (factor != ONE).then(|| &inputs[factor]);
                    self.weights.interpolate(batch, varying, factor, &mut outputs[0]);
                }
                Operation::Coordinates { slot, count, projects } => {
                    self.weights.coordinates(batch, slot, count, projects, four_mut(outputs));
                }
                Operation::Sample { sampler, coordinates } => {
                    let first = samplers[..sampler].iter().map(|it| it.images().len()).sum();
                    let sampler = &samplers[sampler];
                    let images = &images[first..][..sampler.images().len()];
                    let given = inputs[coordinates..].first_chunk().expect("four registers");
                    let lookup = Lookup { sampler, images, masks: &batch.masks[..batch.count()] };
                    lookup.run(given, &mut self.scratch, four_mut(outputs));
                }
                _ => compute(operation, batch, inputs, &mut outputs[0]),
            }
        }
        let [red, green, blue, alpha] = program.color;
        let registers = &self.registers;
        [&registers[red], &registers[green], &registers[blue], &registers[alpha]]
    }
}

fn four_mut<T>(registers: &mut [T]) -> &mut [T; 4] {
    registers.first_chunk_mut().expect("four registers")
}

fn compute<V: Lanes>(
    operation: Operation,
    batch: &Batch<V>,
    inputs: &[Register<V>],
    to: &mut Register<V>,
) {
    let [a, b, c] = operation.inputs().map(|input: Value| &inputs[input]);
    macro_rules! fill {
        (|$at:ident| $value:expr) => {
            for $at in 0..batch.count() {
                to[$at] = $value;
            }
        };
    }
    compiled!(V, {
        match operation {
            Operation::Constant(value) => fill!(|at| Floats::splat(value)),
            Operation::Add(..) => fill!(|at| a[at] + b[at]),
            Operation::Subtract(..) => fill!(|at| a[at] - b[at]),
            Operation::Multiply(..) => fill!(|at| a[at] * b[at]),
            Operation::Mix(..) => fill!(|at| a[at].mix(b[at], c[at])),
            Operation::Affine(_, factor, term) => fill!(|at| a[at] * factor + term),
            Operation::Clamp(_) => fill!(|at| a[at].clamp(0.0, 1.0)),
            Operation::Absolute(_) => fill!(|at| a[at].abs()),
            Operation::Exp2(_) => fill!(|at| a[at].exp2()),
            Operation::Cover(_) if batch.given == Given::Coverage => {
                fill!(|at| a[at] * batch.given_values[0][at])
            }
            _ => fill!(|at| a[at]),
        }
    })
}

impl<V: Lanes> Weights<V> {
    #[inline(always)]
    fn of(&mut self, batch: &Batch<V>) -> &[Register<V>; 2] {
        let registers = self.registers.first_chunk_mut().expect("two registers");
        if !std::mem::replace(&mut self.are_known, true) {
            Self::find(batch, registers);
        }
        registers
    }

    fn find(batch: &Batch<V>, [second, third]: &mut [Register<V>; 2]) {
        compiled!(V, {
            let has_perspective = batch.primitives().iter().any(|it| it.has_perspective);
            batch.for_each_block(
                #[inline(always)]
                |primitive| primitive.weights,
                #[inline(always)]
                |block, planes| {
                    let at = batch.places[block].coordinates();
                    let mut weights = [evaluate(planes[0], at), evaluate(planes[1], at)];
                    if has_perspective {
                        let w = Floats::splat(1.0) / evaluate(planes[2], at);
                        weights = each!(2, |vertex| weights[vertex] * w);
                    }
                    [second[block], third[block]] = weights;
                },
            );
        })
    }

    fn interpolate(
        &mut self,
        batch: &Batch<V>,
        Varying { slot, component, clamps }: Varying,
        factor: Option<&Register<V>>,
        to: &mut Register<V>,
    ) {
        let (slot, component) = (slot.min(Varyings::MAX_SLOTS - 1), component % 4);
        macro_rules! fill {
            (|$primitive:ident| $read:expr, |$block:ident, $own:pat_param| $value:expr) => {
                match factor {
                    Some(factor) => batch.for_each_block(
                        #[inline(always)]
                        |$primitive| $read,
                        #[inline(always)]
                        |$block, $own| to[$block] = $value * factor[$block],
                    ),
                    None => batch.for_each_block(
                        #[inline(always)]
                        |$primitive| $read,
                        #[inline(always)]
                        |$block, $own| to[$block] = $value,
                    ),
                }
            };
        }
        compiled!(V, {
            let [low, high] = if clamps { [0.0, 1.0] } else { [f32::NEG_INFINITY, f32::INFINITY] };
            if slot == Varyings::COLOR && batch.given == Given::Colors {
                let colors = &batch.given_values[component];
                fill!(|_primitive| (), |block, ()| colors[block].clamp(low, high))
            } else if batch.primitives().iter().all(|it| it.is_flat(slot, component)) {
                fill!(
                    |it| Floats::splat(it.terms(slot, component)[0]).clamp(low, high),
                    |block, value| value
                )
            } else if clamps {
                let weights = self.of(batch);
                fill!(|it| it.terms(slot, component), |block, terms| {
                    weigh(terms, weights, block).clamp(0.0, 1.0)
                })
            } else {
                let weights = self.of(batch);
                fill!(|it| it.terms(slot, component), |block, terms| weigh(terms, weights, block))
            }
        })
    }

    fn coordinates(
        &mut self,
        batch: &Batch<V>,
        slot: usize,
        count: usize,
        projects: bool,
        to: &mut [Register<V>; 4],
    ) {
        let varying = |component| Varying { slot, component, clamps: false };
        let has_q = |it: &Interpolants| it.terms(slot, 3) != [1.0, 0.0, 0.0];
        let divides = projects && batch.primitives().iter().any(has_q);
        for component in (0..count).chain(divides.then_some(3)) {
            self.interpolate(batch, varying(component), None, &mut to[component]);
        }
        if divides {
            let [others @ .., q] = to;
            compiled!(V, {
                for register in &mut others[..count] {
                    for block in 0..batch.count() {
                        register[block] = register[block] / q[block];
                    }
                }
            })
        }
    }
}

#[inline(always)]
fn weigh<V: Lanes>(terms: [f32; 3], weights: &[Register<V>; 2], block: usize) -> Floats<V> {
    weights[0][block] * terms[1] + weights[1][block] * terms[2] + terms[0]
}
