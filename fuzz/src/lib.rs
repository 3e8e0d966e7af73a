//! Sequences of GL calls over a live context, and what must hold of them. A sequence is text, with a
//! call on each line; `docs/reliability.md` tells how it is used. Imports point down this list.

pub mod generator;
mod pools;

pub mod round_trip;

pub mod verdict;

mod player;
mod snapshot;

mod pointers;
mod restraint;

mod images;
mod vertices;

mod call;
mod catalog;

mod contexts;
mod guarded;
mod heap;
mod library;

#[allow(dead_code, reason = "it has every enum")]
mod gl {
    include!(concat!(env!("OUT_DIR"), "/enums.rs"));
}

/// The whole of a cargo-fuzz target, for a topic of `topics.txt`.
#[macro_export]
macro_rules! fuzz_topic {
    ($topic:literal) => {
        libfuzzer_sys::fuzz_target!(init: $crate::verdict::prepare(), |input: &[u8]| {
            $crate::verdict::judge(&String::from_utf8_lossy(input));
        });

        libfuzzer_sys::fuzz_mutator!(|input: &mut [u8], len: usize, most: usize, seed: u32| {
            let old = String::from_utf8_lossy(&input[..len]);
            let new = $crate::generator::mutate($topic, &old, seed.into(), most);
            input[..new.len()].copy_from_slice(new.as_bytes());
            new.len()
        });
    };
}
