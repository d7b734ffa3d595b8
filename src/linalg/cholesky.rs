use super::{add_scaled, dot};

/// The Cholesky factor L of a symmetric matrix LLᵀ. Each row is stored from some column up to the diagonal, and its
/// earlier entries are 0.
#[derive(Clone, Debug)]
pub(crate) struct Cholesky(Vec<Vec<f64>>);

impl Cholesky {
    /// Factorises the matrix whose lower triangle, or diagonal alone, is `rows`. A pivot that is tiny or negative is
    /// replaced by a positive one, so the factor of a singular matrix is still useful as a preconditioner.
    pub fn new(mut rows: Vec<Vec<f64>>) -> Self {
        for index in 0..rows.len() {
            let (above, rest) = rows.split_at_mut(index);
            let row = &mut rest[0];
            let last = row.len() - 1;
            for (column, earlier) in above.iter().enumerate().take(last) {
                row[column] = (row[column] - dot(&row[..column], &earlier[..column])) / earlier[column];
            }
            let left = row[last] - dot(&row[..last], &row[..last]);
            row[last] = if row[last] > 0.0 { left.max(1e-12 * row[last]).sqrt() } else { 1.0 };
        }
        Self(rows)
    }

    /// `vector ← L⁻¹ · vector`
    pub fn solve_lower(&self, vector: &mut [f64]) {
        for (index, row) in self.0.iter().enumerate() {
            let last = row.len() - 1;
            vector[index] = (vector[index] - dot(&row[..last], &vector[index - last..index])) / row[last];
        }
    }

    /// `vector ← L⁻ᵀ · vector`
    pub fn solve_transposed(&self, vector: &mut [f64]) {
        for (index, row) in self.0.iter().enumerate().rev() {
            let last = row.len() - 1;
            vector[index] /= row[last];
            let solved = vector[index];
            add_scaled(&mut vector[index - last..index], -solved, &row[..last]);
        }
    }
}

#[test]
fn two_divisions_solve_the_system() {
    let entry = |row: usize, column: usize| 1.0 + row.min(column) as f64;
    let whole = (0..9).map(|row| (0..=row).map(|column| entry(row, column)).collect()).collect();
    let row_sums: Vec<f64> = (0..9).map(|row| (0..9).map(|column| entry(row, column)).sum()).collect();
    for (rows, mut vector) in [(whole, row_sums), (vec![vec![4.0], vec![9.0]], vec![4.0, 9.0])] {
        let factor = Cholesky::new(rows);
        factor.solve_lower(&mut vector);
        factor.solve_transposed(&mut vector);
        assert!(vector.iter().all(|&value| value == 1.0), "{vector:?}");
    }
}
