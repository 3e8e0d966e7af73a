//! Known values hold the reference; the reference holds the vector kernels.

mod known_values;
mod levels;
mod samples;
