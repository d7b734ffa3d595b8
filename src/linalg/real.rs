//! The scalar types for the simplex method: `f64` with the fast kernels, or [`DoubleDouble`](super::DoubleDouble).

use super::Dense;
use super::dense::{WeightedRow, add_rows};
use std::ops::{Add, Div, Mul, Neg};

pub(crate) trait Real:
    Copy + From<f64> + Add<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self>
{
    /// The relative error of one operation.
    const EPSILON: f64;
    /// The time that one operation takes, relative to `f64`.
    const COST: f64;

    fn rounded(self) -> f64;

    fn dot(a: &[Self], b: &[Self]) -> Self {
        a.iter().zip(b).fold(0.0.into(), |sum, (&a, &b)| sum + a * b)
    }

    fn add_scaled(target: &mut [Self], factor: Self, source: &[Self]) {
        for (value, &source) in target.iter_mut().zip(source) {
            *value = *value + factor * source;
        }
    }

    /// Adds weighted rows of `matrix` to `target`. Each of `rows` is a row's offset in `matrix` and its weight.
    fn add_rows(matrix: &[Self], rows: &[(usize, Self)], target: &mut [Self]) {
        for &(start, weight) in rows {
            Self::add_scaled(target, weight, &matrix[start..]);
        }
    }

    /// `out = factor · A · vector`, or the same with Aᵀ.
    fn times(matrix: &Dense, is_transposed: bool, factor: f64, vector: &[Self], out: &mut [Self]) {
        out.fill(0.0.into());
        for (index, &weight) in vector.iter().enumerate().filter(|(_, weight)| weight.rounded() != 0.0) {
            let line = if is_transposed { matrix.row(index) } else { matrix.column(index) };
            let weight = weight * factor.into();
            for (value, &entry) in out.iter_mut().zip(line) {
                *value = *value + weight * entry.into();
            }
        }
    }
}

impl Real for f64 {
    const EPSILON: f64 = f64::EPSILON;
    const COST: f64 = 1.0;

    fn rounded(self) -> f64 {
        self
    }

    fn dot(a: &[f64], b: &[f64]) -> f64 {
        super::dot(a, b)
    }

    fn add_scaled(target: &mut [f64], factor: f64, source: &[f64]) {
        super::add_scaled(target, factor, source);
    }

    fn add_rows(matrix: &[f64], rows: &[WeightedRow], target: &mut [f64]) {
        add_rows::<false>(matrix, rows, target);
    }

    fn times(matrix: &Dense, is_transposed: bool, factor: f64, vector: &[f64], out: &mut [f64]) {
        if is_transposed { matrix.transposed_times(factor, vector, out) } else { matrix.times(factor, vector, out) }
    }
}
