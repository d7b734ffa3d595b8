/// A matrix in compressed sparse row (CSR) form, filled one row at a time.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sparse {
    starts: Vec<usize>,
    entries: Vec<(u32, f64)>,
    columns: usize,
}

impl Sparse {
    /// A matrix with no rows yet. It widens past `columns` to fit its entries.
    pub fn new(columns: usize) -> Self {
        Self { starts: vec![0], entries: Vec::new(), columns }
    }

    /// Builds a matrix from `(row, column, value)` triples in any order. Duplicate entries are summed.
    pub fn from_triples(rows: usize, columns: usize, mut triples: Vec<(u32, u32, f64)>) -> Self {
        triples.sort_by_key(|&(row, column, _)| (row, column));
        let mut cells = triples.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).peekable();
        let mut matrix = Self::new(columns);
        for row in 0..rows {
            let in_row = std::iter::from_fn(|| cells.next_if(|cell| cell[0].0 as usize == row));
            matrix.push_row(in_row.map(|cell| (cell[0].1 as usize, cell.iter().map(|part| part.2).sum())));
        }
        matrix
    }

    pub fn push_row(&mut self, entries: impl IntoIterator<Item = (usize, f64)>) {
        for (column, value) in entries {
            self.columns = self.columns.max(column + 1);
            if value != 0.0 {
                self.entries.push((column as u32, value));
            }
        }
        self.starts.push(self.entries.len());
    }

    pub fn shape(&self) -> (usize, usize) {
        (self.starts.len() - 1, self.columns)
    }

    pub fn non_zeros(&self) -> usize {
        self.entries.len()
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = (usize, f64)> {
        self.entries[self.starts[row]..self.starts[row + 1]].iter().map(|&(column, value)| (column as usize, value))
    }

    /// `out = factor · A · vector`
    pub fn times(&self, factor: f64, vector: &[f64], out: &mut [f64]) {
        for (ends, out) in self.starts.windows(2).zip(out) {
            let mut sum = 0.0;
            for &(column, value) in &self.entries[ends[0]..ends[1]] {
                sum += value * vector[column as usize];
            }
            *out = factor * sum;
        }
    }

    /// `out = factor · Aᵀ · vector`
    pub fn transposed_times(&self, factor: f64, vector: &[f64], out: &mut [f64]) {
        out.fill(0.0);
        for (row, &weight) in vector.iter().enumerate().filter(|(_, weight)| **weight != 0.0) {
            self.row(row).for_each(|(column, value)| out[column] += factor * weight * value);
        }
    }
}
