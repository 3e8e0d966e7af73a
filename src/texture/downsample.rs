//! The box filter that makes one mipmap level from the one above. Each texel is the mean of the
//! area that it covers, so at odd sizes every source texel still counts equally.

use bytemuck::cast_slice;

use super::Shape;
use crate::error::Result;
use crate::memory::filled;
use crate::pixel::srgb::{linear_to_srgb, map_colors, srgb_to_linear};
use crate::pixel::{Extent, Layout, Pixels, PixelsMut, as_row, convert, vectorised};

pub struct Downsampler {
    stored: Layout,
    border: Extent,
    srgb: bool,
    /// The layout of `row`, in floats.
    working: Layout,
    row: Vec<f32>,
    /// The weighted sum of the source rows under one target row. In doubles, a level of one
    /// colour keeps it exactly.
    sums: Vec<f64>,
}

/// The source texels under one target texel, along one axis.
struct Taps {
    first: usize,
    weights: [f64; 3],
    count: usize,
}

impl Taps {
    fn new(position: usize, from: usize, to: usize, border: usize) -> Self {
        let single = |first| Self { first, weights: [1.0, 0.0, 0.0], count: 1 };
        if from == to || position < border {
            return single(position);
        }
        if position >= to - border {
            return single(from - 1);
        }
        let (index, from, to) = (position - border, from - 2 * border, to - 2 * border);
        let first = border + 2 * index;
        if from == 2 * to {
            return Self { first, weights: [0.5, 0.5, 0.0], count: 2 };
        }
        Self {
            first,
            weights: [to - index, to, index + 1].map(|share| share as f64 / from as f64),
            count: 3,
        }
    }

    fn iter(&self) -> impl Iterator<Item = (usize, f64)> {
        (self.first..).zip(self.weights[..self.count].iter().copied())
    }
}

impl Downsampler {
    /// Serves `base` and every level below it.
    pub fn new(base: Shape) -> Result<Self> {
        // The sRGB curve needs to know which channel is alpha.
        let working =
            if base.format.srgb { Layout::RGBA_F32 } else { base.format.layout.as_floats() };
        let floats = base.size[0] * working.fields().len();
        Ok(Self {
            stored: base.format.layout,
            border: base.border,
            srgb: base.format.srgb,
            working,
            row: filled(0.0, floats)?,
            sums: filled(0.0, floats)?,
        })
    }

    pub fn run(&mut self, mut from: Pixels, mut to: PixelsMut) {
        (from.grid.layout, to.grid.layout) = (self.stored, self.stored);
        match self.working.fields().len() {
            1 => self.filter::<1>(from, to),
            2 => self.filter::<2>(from, to),
            _ => self.filter::<4>(from, to),
        }
    }

    fn filter<const N: usize>(&mut self, from: Pixels, mut to: PixelsMut)
    where
        [f32; N]: bytemuck::Pod,
    {
        let (from_size, to_size) = (from.grid.size, to.grid.size);
        let taps =
            |axis: usize, at| Taps::new(at, from_size[axis], to_size[axis], self.border[axis]);
        let row = &mut self.row.as_chunks_mut::<N>().0[..from_size[0]];
        let sums = &mut self.sums.as_chunks_mut::<N>().0[..from_size[0]];
        for (y, z) in to.grid.rows() {
            sums.fill([0.0; N]);
            for (source_z, z_weight) in taps(2, z).iter() {
                for (source_y, y_weight) in taps(1, y).iter() {
                    convert(
                        from.window([0, source_y, source_z], [row.len(), 1, 1]),
                        as_row(row, self.working),
                    );
                    if self.srgb {
                        map_colors(row, srgb_to_linear);
                    }
                    add_weighted(row.as_flattened(), y_weight * z_weight, sums.as_flattened_mut());
                }
            }
            let means = &mut row[..to_size[0]];
            if sums.len() == 2 * means.len() && self.border[0] == 0 {
                halve(sums, means);
            } else {
                for (x, mean) in means.iter_mut().enumerate() {
                    let total = taps(0, x).iter().fold([0.0; N], |total, (source_x, weight)| {
                        std::array::from_fn(|channel| {
                            total[channel] + sums[source_x][channel] * weight
                        })
                    });
                    *mean = total.map(|channel: f64| channel as f32);
                }
            }
            if self.srgb {
                map_colors(means, linear_to_srgb);
            }
            let size = [means.len(), 1, 1];
            convert(
                Pixels::tight(cast_slice(means), self.working, size),
                to.window([0, y, z], size),
            );
        }
    }
}

fn add_weighted(row: &[f32], weight: f64, sums: &mut [f64]) {
    vectorised(
        row,
        sums,
        #[inline(always)]
        move |row, sums| {
            sums.iter_mut().zip(row).for_each(|(sum, value)| *sum += f64::from(*value) * weight);
        },
    );
}

/// What the taps come to for an even width, in a form that vectorises.
fn halve<const N: usize>(sums: &[[f64; N]], means: &mut [[f32; N]]) {
    vectorised(
        sums.as_chunks::<2>().0,
        means,
        #[inline(always)]
        |pairs, means| {
            for (mean, [left, right]) in means.iter_mut().zip(pairs) {
                *mean =
                    std::array::from_fn(|channel| ((left[channel] + right[channel]) * 0.5) as f32);
            }
        },
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_source_texel_counts_equally() {
        for from in 2..40 {
            let to = from / 2;
            let mut shares = vec![0.0; from];
            for position in 0..to {
                Taps::new(position, from, to, 0)
                    .iter()
                    .for_each(|(at, weight)| shares[at] += weight);
            }
            let fair = to as f64 / from as f64;
            assert!(shares.iter().all(|share| (share - fair).abs() < 1e-12), "{from}: {shares:?}");
        }
    }

    #[test]
    fn borders_are_filtered_apart_from_the_inside() {
        let sources =
            |position| Taps::new(position, 6, 4, 1).iter().map(|(at, _)| at).collect::<Vec<_>>();
        assert_eq!([0, 1, 2, 3].map(sources), [vec![0], vec![1, 2], vec![3, 4], vec![5]]);
    }
}
