use super::pair::Pair;

/// A matrix kept beside its transpose, so that both products read whole rows and can skip rows of weight zero.
#[derive(Clone, Debug)]
pub(crate) struct Dense {
    columns: usize,
    by_row: Vec<f64>,
    by_column: Vec<f64>,
}

impl Dense {
    pub fn new(columns: usize, by_row: Vec<f64>) -> Self {
        const TILE: usize = 16;
        let rows = by_row.len() / columns;
        let mut by_column = vec![0.0; by_row.len()];
        for top in (0..rows).step_by(TILE) {
            for column in 0..columns {
                for row in top..rows.min(top + TILE) {
                    by_column[column * rows + row] = by_row[row * columns + column];
                }
            }
        }
        Self { columns, by_row, by_column }
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[f64]> {
        self.by_row.chunks_exact(self.columns)
    }

    pub fn columns(&self) -> impl ExactSizeIterator<Item = &[f64]> {
        self.by_column.chunks_exact(self.by_row.len() / self.columns)
    }

    /// `out = factor · A · vector`
    pub fn times(&self, factor: f64, vector: &[f64], out: &mut [f64]) {
        combine_rows(&self.by_column, factor, vector, out);
    }

    /// `out = factor · Aᵀ · vector`
    pub fn transposed_times(&self, factor: f64, vector: &[f64], out: &mut [f64]) {
        combine_rows(&self.by_row, factor, vector, out);
    }
}

/// Rows summed in one pass: each pass reads and writes `out` once.
const BATCH: usize = 8;

fn combine_rows(matrix: &[f64], factor: f64, weights: &[f64], out: &mut [f64]) {
    let width = out.len();
    out.fill(0.0);
    let mut batch = [0; BATCH];
    let mut waiting = 0;
    let row = |index: usize| (factor * weights[index], &matrix[index * width..][..width]);
    for (index, &weight) in weights.iter().enumerate() {
        // No branch on the weight: which actions are in use is too irregular to predict.
        batch[waiting % BATCH] = index;
        waiting += usize::from(weight != 0.0);
        if waiting == BATCH {
            add_rows::<BATCH>(std::array::from_fn(|k| row(batch[k])), out);
            waiting = 0;
        }
    }
    let (fours, rest) = batch[..waiting].as_chunks::<4>();
    let (twos, rest) = rest.as_chunks::<2>();
    fours.iter().for_each(|four| add_rows(four.map(row), out));
    twos.iter().for_each(|two| add_rows(two.map(row), out));
    rest.iter().for_each(|&one| add_rows([row(one)], out));
}

#[inline(always)]
fn add_rows<const N: usize>(rows: [(f64, &[f64]); N], out: &mut [f64]) {
    let (pairs, last) = out.as_chunks_mut::<2>();
    let count = pairs.len();
    let weights: [Pair; N] = std::array::from_fn(|k| Pair::splat(rows[k].0));
    let sources: [&[[f64; 2]]; N] = std::array::from_fn(|k| &rows[k].1.as_chunks::<2>().0[..count]);
    for (at, pair) in pairs.iter_mut().enumerate() {
        let mut total = Pair::new(*pair);
        for k in 0..N {
            total = total.plus(weights[k].times(Pair::new(sources[k][at])));
        }
        *pair = total.get();
    }
    if let [last] = last {
        *last = rows.iter().fold(*last, |total, (weight, row)| total + weight * row[2 * count]);
    }
}
