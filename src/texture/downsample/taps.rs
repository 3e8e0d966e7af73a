//! Which texels lie under a texel of the next level, and how much each counts.

/// One axis of a level, and of the level that is made from it.
#[derive(Clone, Copy)]
pub struct Axis {
    pub from: usize,
    pub to: usize,
    pub border: usize,
}

/// The source texels under one target texel, along one axis.
pub struct Taps {
    first: usize,
    weights: [f64; 3],
    count: usize,
}

impl Axis {
    /// Whether any texel has three under it.
    pub fn is_odd(self) -> bool {
        self.from != self.to && self.from % 2 == 1
    }

    pub fn halves_exactly(self) -> bool {
        self.from == 2 * self.to && self.border == 0
    }

    pub fn taps(self, position: usize) -> Taps {
        let Self { from, to, border } = self;
        let single = |first| Taps { first, weights: [1.0, 0.0, 0.0], count: 1 };
        if from == to || position < border {
            return single(position);
        }
        if position >= to - border {
            return single(from - 1);
        }
        let (index, from, to) = (position - border, from - 2 * border, to - 2 * border);
        let first = border + 2 * index;
        if from == 2 * to {
            return Taps { first, weights: [0.5, 0.5, 0.0], count: 2 };
        }
        Taps {
            first,
            weights: [to - index, to, index + 1].map(|share| share as f64 / from as f64),
            count: 3,
        }
    }
}

impl Taps {
    pub fn iter(&self) -> impl Iterator<Item = (usize, f64)> {
        (self.first..).zip(self.weights[..self.count].iter().copied())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_source_texel_counts_equally() {
        for from in 2..40 {
            let axis = Axis { from, to: from / 2, border: 0 };
            let mut shares = vec![0.0; from];
            for position in 0..axis.to {
                axis.taps(position).iter().for_each(|(at, weight)| shares[at] += weight);
            }
            let fair = axis.to as f64 / from as f64;
            assert!(shares.iter().all(|share| (share - fair).abs() < 1e-12), "{from}: {shares:?}");
        }
    }

    #[test]
    fn borders_are_filtered_apart_from_the_inside() {
        let axis = Axis { from: 6, to: 4, border: 1 };
        let sources = |position| axis.taps(position).iter().map(|(at, _)| at).collect::<Vec<_>>();
        assert_eq!([0, 1, 2, 3].map(sources), [vec![0], vec![1, 2], vec![3, 4], vec![5]]);
    }
}
