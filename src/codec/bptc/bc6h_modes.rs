//! The fourteen modes of BC6H, and where each keeps the bits of its endpoints.

pub struct Mode {
    /// The block's first two bits if it is below 2, or else its first five.
    pub number: u8,
    pub subsets: usize,
    pub precision: u32,
    /// The bits of red, green and blue in every endpoint but the first.
    pub other_bits: [u32; 3],
    /// After the mode's number: (endpoint component, its lowest bit, how many bits).
    pub runs: &'static [(u8, u8, u8)],
}

impl Mode {
    pub fn number_bits(&self) -> u32 {
        if self.number < 2 { 2 } else { 5 }
    }

    pub fn index_bits(&self) -> u32 {
        if self.subsets == 1 { 4 } else { 3 }
    }

    /// Whether the other endpoints are stored as differences from the first.
    pub fn has_deltas(&self) -> bool {
        self.other_bits[0] < self.precision
    }
}

const R0: u8 = 0;
const G0: u8 = 1;
const B0: u8 = 2;
const R1: u8 = 3;
const G1: u8 = 4;
const B1: u8 = 5;
const R2: u8 = 6;
const G2: u8 = 7;
const B2: u8 = 8;
const R3: u8 = 9;
const G3: u8 = 10;
const B3: u8 = 11;

/// For each number of subsets, the most precise mode comes first.
#[rustfmt::skip]
pub const MODES: [Mode; 14] = [
    Mode { number: 0b01111, subsets: 1, precision: 16, other_bits: [4, 4, 4], runs: &[
        (R0, 0, 10), (G0, 0, 10), (B0, 0, 10), (R1, 0, 4), (R0, 15, 1), (R0, 14, 1), (R0, 13, 1),
        (R0, 12, 1), (R0, 11, 1), (R0, 10, 1), (G1, 0, 4), (G0, 15, 1), (G0, 14, 1), (G0, 13, 1),
        (G0, 12, 1), (G0, 11, 1), (G0, 10, 1), (B1, 0, 4), (B0, 15, 1), (B0, 14, 1), (B0, 13, 1),
        (B0, 12, 1), (B0, 11, 1), (B0, 10, 1),
    ] },
    Mode { number: 0b01011, subsets: 1, precision: 12, other_bits: [8, 8, 8], runs: &[
        (R0, 0, 10), (G0, 0, 10), (B0, 0, 10), (R1, 0, 8), (R0, 11, 1), (R0, 10, 1), (G1, 0, 8),
        (G0, 11, 1), (G0, 10, 1), (B1, 0, 8), (B0, 11, 1), (B0, 10, 1),
    ] },
    Mode { number: 0b00111, subsets: 1, precision: 11, other_bits: [9, 9, 9], runs: &[
        (R0, 0, 10), (G0, 0, 10), (B0, 0, 10), (R1, 0, 9), (R0, 10, 1), (G1, 0, 9), (G0, 10, 1),
        (B1, 0, 9), (B0, 10, 1),
    ] },
    Mode { number: 0b00011, subsets: 1, precision: 10, other_bits: [10, 10, 10], runs: &[
        (R0, 0, 10), (G0, 0, 10), (B0, 0, 10), (R1, 0, 10), (G1, 0, 10), (B1, 0, 10),
    ] },
    Mode { number: 0b00010, subsets: 2, precision: 11, other_bits: [5, 4, 4], runs: &[
        (R0, 0, 10), (G0, 0, 10), (B0, 0, 10), (R1, 0, 5), (R0, 10, 1), (G2, 0, 4), (G1, 0, 4),
        (G0, 10, 1), (B3, 0, 1), (G3, 0, 4), (B1, 0, 4), (B0, 10, 1), (B3, 1, 1), (B2, 0, 4),
        (R2, 0, 5), (B3, 2, 1), (R3, 0, 5), (B3, 3, 1),
    ] },
    Mode { number: 0b00110, subsets: 2, precision: 11, other_bits: [4, 5, 4], runs: &[
        (R0, 0, 10), (G0, 0, 10), (B0, 0, 10), (R1, 0, 4), (R0, 10, 1), (G3, 4, 1), (G2, 0, 4),
        (G1, 0, 5), (G0, 10, 1), (G3, 0, 4), (B1, 0, 4), (B0, 10, 1), (B3, 1, 1), (B2, 0, 4),
        (R2, 0, 4), (B3, 0, 1), (B3, 2, 1), (R3, 0, 4), (G2, 4, 1), (B3, 3, 1),
    ] },
    Mode { number: 0b01010, subsets: 2, precision: 11, other_bits: [4, 4, 5], runs: &[
        (R0, 0, 10), (G0, 0, 10), (B0, 0, 10), (R1, 0, 4), (R0, 10, 1), (B2, 4, 1), (G2, 0, 4),
        (G1, 0, 4), (G0, 10, 1), (B3, 0, 1), (G3, 0, 4), (B1, 0, 5), (B0, 10, 1), (B2, 0, 4),
        (R2, 0, 4), (B3, 1, 1), (B3, 2, 1), (R3, 0, 4), (B3, 4, 1), (B3, 3, 1),
    ] },
    Mode { number: 0b00, subsets: 2, precision: 10, other_bits: [5, 5, 5], runs: &[
        (G2, 4, 1), (B2, 4, 1), (B3, 4, 1), (R0, 0, 10), (G0, 0, 10), (B0, 0, 10), (R1, 0, 5),
        (G3, 4, 1), (G2, 0, 4), (G1, 0, 5), (B3, 0, 1), (G3, 0, 4), (B1, 0, 5), (B3, 1, 1),
        (B2, 0, 4), (R2, 0, 5), (B3, 2, 1), (R3, 0, 5), (B3, 3, 1),
    ] },
    Mode { number: 0b01110, subsets: 2, precision: 9, other_bits: [5, 5, 5], runs: &[
        (R0, 0, 9), (B2, 4, 1), (G0, 0, 9), (G2, 4, 1), (B0, 0, 9), (B3, 4, 1), (R1, 0, 5),
        (G3, 4, 1), (G2, 0, 4), (G1, 0, 5), (B3, 0, 1), (G3, 0, 4), (B1, 0, 5), (B3, 1, 1),
        (B2, 0, 4), (R2, 0, 5), (B3, 2, 1), (R3, 0, 5), (B3, 3, 1),
    ] },
    Mode { number: 0b10010, subsets: 2, precision: 8, other_bits: [6, 5, 5], runs: &[
        (R0, 0, 8), (G3, 4, 1), (B2, 4, 1), (G0, 0, 8), (B3, 2, 1), (G2, 4, 1), (B0, 0, 8),
        (B3, 3, 1), (B3, 4, 1), (R1, 0, 6), (G2, 0, 4), (G1, 0, 5), (B3, 0, 1), (G3, 0, 4),
        (B1, 0, 5), (B3, 1, 1), (B2, 0, 4), (R2, 0, 6), (R3, 0, 6),
    ] },
    Mode { number: 0b10110, subsets: 2, precision: 8, other_bits: [5, 6, 5], runs: &[
        (R0, 0, 8), (B3, 0, 1), (B2, 4, 1), (G0, 0, 8), (G2, 5, 1), (G2, 4, 1), (B0, 0, 8),
        (G3, 5, 1), (B3, 4, 1), (R1, 0, 5), (G3, 4, 1), (G2, 0, 4), (G1, 0, 6), (G3, 0, 4),
        (B1, 0, 5), (B3, 1, 1), (B2, 0, 4), (R2, 0, 5), (B3, 2, 1), (R3, 0, 5), (B3, 3, 1),
    ] },
    Mode { number: 0b11010, subsets: 2, precision: 8, other_bits: [5, 5, 6], runs: &[
        (R0, 0, 8), (B3, 1, 1), (B2, 4, 1), (G0, 0, 8), (B2, 5, 1), (G2, 4, 1), (B0, 0, 8),
        (B3, 5, 1), (B3, 4, 1), (R1, 0, 5), (G3, 4, 1), (G2, 0, 4), (G1, 0, 5), (B3, 0, 1),
        (G3, 0, 4), (B1, 0, 6), (B2, 0, 4), (R2, 0, 5), (B3, 2, 1), (R3, 0, 5), (B3, 3, 1),
    ] },
    Mode { number: 0b01, subsets: 2, precision: 7, other_bits: [6, 6, 6], runs: &[
        (G2, 5, 1), (G3, 4, 1), (G3, 5, 1), (R0, 0, 7), (B3, 0, 1), (B3, 1, 1), (B2, 4, 1),
        (G0, 0, 7), (B2, 5, 1), (B3, 2, 1), (G2, 4, 1), (B0, 0, 7), (B3, 3, 1), (B3, 5, 1),
        (B3, 4, 1), (R1, 0, 6), (G2, 0, 4), (G1, 0, 6), (G3, 0, 4), (B1, 0, 6), (B2, 0, 4),
        (R2, 0, 6), (R3, 0, 6),
    ] },
    Mode { number: 0b11110, subsets: 2, precision: 6, other_bits: [6, 6, 6], runs: &[
        (R0, 0, 6), (G3, 4, 1), (B3, 0, 1), (B3, 1, 1), (B2, 4, 1), (G0, 0, 6), (G2, 5, 1),
        (B2, 5, 1), (B3, 2, 1), (G2, 4, 1), (B0, 0, 6), (G3, 5, 1), (B3, 3, 1), (B3, 5, 1),
        (B3, 4, 1), (R1, 0, 6), (G2, 0, 4), (G1, 0, 6), (G3, 0, 4), (B1, 0, 6), (B2, 0, 4),
        (R2, 0, 6), (R3, 0, 6),
    ] },
];
