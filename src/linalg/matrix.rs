use super::{Dense, Sparse, alignable};

/// A matrix stored as dense or sparse, whichever multiplies faster. Memory is linear in the number of non-zeros.
#[derive(Clone, Debug)]
pub(crate) enum Matrix {
    Dense(Dense),
    Sparse(Sparse),
}

impl Matrix {
    pub fn new(sparse: &Sparse) -> Self {
        let (rows, columns) = sparse.shape();
        if 3.0 * (sparse.non_zeros() as f64) < rows as f64 * columns as f64 {
            return Self::Sparse(sparse.clone());
        }
        let mut values = alignable(std::iter::repeat_n(0.0, rows * columns));
        for row in 0..rows {
            sparse.row(row).for_each(|(column, value)| values[row * columns + column] += value);
        }
        Self::Dense(Dense::new(columns, values))
    }

    /// Overwrites `entries` with the row's `(column, value)` pairs.
    pub fn copy_row(&self, row: usize, entries: &mut Vec<(usize, f64)>) {
        entries.clear();
        match self {
            Self::Dense(matrix) => entries.extend(matrix.row(row).iter().copied().enumerate()),
            Self::Sparse(matrix) => entries.extend(matrix.row(row)),
        }
    }

    /// `out = factor · A · vector`
    pub fn times(&self, factor: f64, vector: &[f64], out: &mut [f64]) {
        match self {
            Self::Dense(matrix) => matrix.times(factor, vector, out),
            Self::Sparse(matrix) => matrix.times(factor, vector, out),
        }
    }

    /// `out = factor · Aᵀ · vector`
    pub fn transposed_times(&self, factor: f64, vector: &[f64], out: &mut [f64]) {
        match self {
            Self::Dense(matrix) => matrix.transposed_times(factor, vector, out),
            Self::Sparse(matrix) => matrix.transposed_times(factor, vector, out),
        }
    }
}
