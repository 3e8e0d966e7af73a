//! 4x4 matrices, and those that the fixed-function commands describe (section 12.1.1).

use std::array::from_fn;

/// Its columns, which is the order that GL gives and takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matrix(pub [[f64; 4]; 4]);

/// The two ends of a viewing volume along each axis: left and right, bottom and top, near and far.
pub type Volume = [[f64; 2]; 3];

impl Matrix {
    pub const IDENTITY: Self = Self::scaling([1.0; 3]);

    pub const fn scaling([x, y, z]: [f64; 3]) -> Self {
        Self([[x, 0.0, 0.0, 0.0], [0.0, y, 0.0, 0.0], [0.0, 0.0, z, 0.0], [0.0, 0.0, 0.0, 1.0]])
    }

    pub fn translation(offset: [f64; 3]) -> Self {
        Self::IDENTITY.with_offset(offset)
    }

    /// An axis of no length gives the identity.
    pub fn rotation(degrees: f64, axis: [f64; 3]) -> Self {
        let longest = axis.into_iter().map(f64::abs).fold(0.0, f64::max);
        if longest == 0.0 {
            return Self::IDENTITY;
        }
        // Divided first, so that the squares neither overflow nor vanish.
        let axis = axis.map(|part| part / longest);
        let length = axis.iter().map(|part| part * part).sum::<f64>().sqrt();
        let unit @ [x, y, z] = axis.map(|part| part / length);
        let cross = [[0.0, z, -y], [-z, 0.0, x], [y, -x, 0.0]];
        let (sine, cosine) = sine_and_cosine(degrees);
        let mut matrix = Self::IDENTITY;
        for (column, row) in (0..9).map(|index| (index / 3, index % 3)) {
            let (entry, along) = (&mut matrix.0[column][row], unit[column] * unit[row]);
            *entry = along + cosine * (*entry - along) + sine * cross[column][row];
        }
        matrix
    }

    pub fn ortho(volume: Volume) -> Self {
        let [x, y, z] = volume.map(|[low, high]| 2.0 / (high - low));
        Self::scaling([x, y, -z]).with_offset(centres(volume).map(|centre| -centre))
    }

    pub fn frustum(volume @ [.., [near, far]]: Volume) -> Self {
        let [x, y, z] = volume.map(|[low, high]| 2.0 * near / (high - low));
        let [centre_x, centre_y, centre_z] = centres(volume);
        Self([
            [x, 0.0, 0.0, 0.0],
            [0.0, y, 0.0, 0.0],
            [centre_x, centre_y, -centre_z, -1.0],
            [0.0, 0.0, -z * far, 0.0],
        ])
    }

    pub fn transposed(self) -> Self {
        Self(from_fn(|column| from_fn(|row| self.0[row][column])))
    }

    pub fn times(self, right: Self) -> Self {
        Self(right.0.map(|column| self.transform(column)))
    }

    #[inline]
    pub fn transform(&self, [x, y, z, w]: [f64; 4]) -> [f64; 4] {
        let [first, second, third, fourth] = &self.0;
        from_fn(|row| first[row] * x + second[row] * y + third[row] * z + fourth[row] * w)
    }

    /// The identity stands in for the inverse of a singular matrix.
    pub fn inverse(&self) -> Self {
        let cofactor = |column: usize, row: usize| {
            let others = |skipped| from_fn::<_, 3, _>(|at| at + usize::from(at >= skipped));
            let [a, b, c] = others(column).map(|column| others(row).map(|row| self.0[column][row]));
            let minor = dot(a, cross(b, c));
            if (column + row).is_multiple_of(2) { minor } else { -minor }
        };
        let adjugate: [[f64; 4]; 4] = from_fn(|column| from_fn(|row| cofactor(row, column)));
        let determinant: f64 = (0..4).map(|row| self.0[0][row] * adjugate[row][0]).sum();
        match determinant != 0.0 {
            true => Self(adjugate.map(|column| column.map(|entry| entry / determinant))),
            false => Self::IDENTITY,
        }
    }

    /// The equation of a plane, after its points have been transformed.
    pub fn move_plane(&self, equation: [f64; 4]) -> [f64; 4] {
        self.inverse().transposed().transform(equation)
    }

    /// What keeps normals upright on a surface that this transforms (section 12.1.2).
    pub fn for_normals(&self, rescales: bool) -> Self {
        let [a, b, c, _] = self.0.map(|[x, y, z, _]| [x, y, z]);
        let columns = [cross(b, c), cross(c, a), cross(a, b)];
        let determinant = dot(a, columns[0]);
        if determinant == 0.0 {
            return Self::IDENTITY;
        }
        let length = || dot(columns[2], columns[2]).sqrt().copysign(determinant);
        let factor = 1.0 / if rescales { length() } else { determinant };
        let [a, b, c] = columns.map(|[x, y, z]| [x * factor, y * factor, z * factor, 0.0]);
        Self([a, b, c, Self::IDENTITY.0[3]])
    }

    fn with_offset(mut self, offset: [f64; 3]) -> Self {
        self.0[3][..3].copy_from_slice(&offset);
        self
    }
}

fn dot(left: [f64; 3], right: [f64; 3]) -> f64 {
    left[0] * right[0] + left[1] * right[1] + left[2] * right[2]
}

pub fn cross([a, b, c]: [f64; 3], [x, y, z]: [f64; 3]) -> [f64; 3] {
    [b * z - c * y, c * x - a * z, a * y - b * x]
}

/// The middle of each axis, in halves of its length.
fn centres(volume: Volume) -> [f64; 3] {
    volume.map(|[low, high]| (high + low) / (high - low))
}

/// Exact at right angles. The system's functions are not used, as their last bit depends on the
/// processor.
fn sine_and_cosine(degrees: f64) -> (f64, f64) {
    let degrees = degrees % 360.0;
    let quarters = (degrees / 90.0).round();
    let (sine, cosine) = libm::sincos((degrees - 90.0 * quarters).to_radians());
    match quarters as i32 & 3 {
        0 => (sine, cosine),
        1 => (cosine, -sine),
        2 => (-sine, -cosine),
        _ => (-cosine, sine),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn right_angles_turn_exactly_and_counter_clockwise() {
        let turn = |degrees, axis| Matrix::rotation(degrees, axis).transform([1.0, 2.0, 3.0, 1.0]);
        assert_eq!(turn(90.0, [0.0, 0.0, 5.0]), [-2.0, 1.0, 3.0, 1.0]);
        assert_eq!(turn(-450.0, [1e-200, 0.0, 0.0]), [1.0, 3.0, -2.0, 1.0]);
        assert_eq!(turn(180.0, [0.0, 1.0, 0.0]), [-1.0, 2.0, -3.0, 1.0]);
        assert_eq!(turn(30.0, [0.0; 3]), [1.0, 2.0, 3.0, 1.0]);
    }

    #[test]
    fn a_third_of_a_turn_about_the_diagonal_cycles_the_axes() {
        let turned = Matrix::rotation(120.0, [1.0; 3]).transform([1.0, 2.0, 3.0, 1.0]);
        for (got, expected) in turned.into_iter().zip([3.0, 1.0, 2.0, 1.0]) {
            assert!((got - expected).abs() < 1e-14, "{turned:?}");
        }
    }

    #[test]
    fn projections_take_the_corners_of_their_volume_to_those_of_the_cube() {
        let volume = [[1.0, 5.0], [-6.0, 2.0], [1.0, 3.0]];
        let (ortho, frustum) = (Matrix::ortho(volume), Matrix::frustum(volume));
        for matrix in [ortho, frustum] {
            assert_eq!(matrix.transform([1.0, -6.0, -1.0, 1.0]), [-1.0, -1.0, -1.0, 1.0]);
        }
        assert_eq!(ortho.transform([5.0, 2.0, -3.0, 1.0]), [1.0; 4]);
        assert_eq!(frustum.transform([15.0, 6.0, -3.0, 1.0]), [3.0; 4]);
    }

    #[test]
    fn the_inverse_undoes_a_projection() {
        let matrix = Matrix::frustum([[1.0, 5.0], [-6.0, 2.0], [1.0, 3.0]]);
        let point = [1.0, 2.0, 3.0, 4.0];
        for (got, expected) in matrix.inverse().transform(matrix.transform(point)).iter().zip(point)
        {
            assert!((got - expected).abs() < 1e-13);
        }
    }

    #[test]
    fn the_right_factor_acts_first() {
        let product = Matrix::translation([1.0, 2.0, 3.0]).times(Matrix::scaling([2.0; 3]));
        assert_eq!(product.transform([1.0; 4]), [3.0, 4.0, 5.0, 1.0]);
    }
}
