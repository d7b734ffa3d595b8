use super::pair::Pair;
use std::cell::RefCell;

/// The maximum number of `f64` needed as padding to reach the start of a 64-byte cache line.
const ALIGNMENT_PADDING: usize = 7;
/// Transposing this many rows at a time keeps both the source and the destination in the cache.
const STRIP_ROWS: usize = 16;

/// A matrix stored with its transpose, so that both Ax and Aᵀy read contiguous rows and can skip rows of weight zero.
#[derive(Clone, Debug)]
pub(crate) struct Dense {
    columns: usize,
    by_row: Aligned,
    by_column: Aligned,
    /// Scratch space for the rows of non-zero weight, so that a product does not allocate.
    buffer: RefCell<Vec<WeightedRow>>,
}

/// A vector aligned to a cache line. The allocator aligns only to 8 bytes, and a load across two lines costs double.
#[derive(Clone, Debug)]
struct Aligned {
    padded: Vec<f64>,
    start: usize,
}

impl Aligned {
    /// Aligns `values` in place if it has enough spare capacity, and otherwise leaves it unaligned. Reallocating would
    /// need a second copy, and wasm never returns memory to the system.
    fn new(mut values: Vec<f64>) -> Self {
        let start =
            Some(values.as_ptr().align_offset(64)).filter(|&by| by <= values.capacity() - values.len()).unwrap_or(0);
        values.splice(..0, std::iter::repeat_n(0.0, start));
        Self { padded: values, start }
    }

    fn zeros(length: usize) -> Self {
        let mut padded = vec![0.0; length + ALIGNMENT_PADDING];
        let start = padded.as_ptr().align_offset(64).min(ALIGNMENT_PADDING);
        padded.truncate(start + length);
        Self { padded, start }
    }
}

/// Collects a matrix's entries, with enough spare capacity for [`Dense`] to align them.
pub(crate) fn alignable(values: impl ExactSizeIterator<Item = f64>) -> Vec<f64> {
    let mut collected = Vec::with_capacity(values.len() + ALIGNMENT_PADDING);
    collected.extend(values);
    collected
}

/// Like [`alignable`], but copies a slice in one operation.
pub(crate) fn alignable_copy(values: &[f64]) -> Vec<f64> {
    let mut copy = Vec::with_capacity(values.len() + ALIGNMENT_PADDING);
    copy.extend_from_slice(values);
    copy
}

impl std::ops::Deref for Aligned {
    type Target = [f64];
    fn deref(&self) -> &[f64] {
        &self.padded[self.start..]
    }
}

impl Dense {
    pub fn new(columns: usize, by_row: Vec<f64>) -> Self {
        let rows = by_row.len() / columns;
        let by_row = Aligned::new(by_row);
        let mut by_column = Aligned::zeros(by_row.len());
        for (index, strip) in by_row.chunks(STRIP_ROWS * columns).enumerate() {
            transpose_strip(strip, [rows, columns], &mut by_column.padded[by_column.start + index * STRIP_ROWS..]);
        }
        Self { columns, by_row, by_column, buffer: RefCell::new(vec![(0, 0.0); rows.max(columns)]) }
    }

    pub fn row(&self, row: usize) -> &[f64] {
        &self.by_row[row * self.columns..][..self.columns]
    }

    pub fn column(&self, column: usize) -> &[f64] {
        let rows = self.by_row.len() / self.columns;
        &self.by_column[column * rows..][..rows]
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[f64]> {
        self.by_row.chunks_exact(self.columns)
    }

    pub fn columns(&self) -> impl ExactSizeIterator<Item = &[f64]> {
        self.by_column.chunks_exact(self.by_row.len() / self.columns)
    }

    /// `out = factor · A · vector`
    pub fn times(&self, factor: f64, vector: &[f64], out: &mut [f64]) {
        combine_rows(&self.by_column, factor, vector, &mut self.buffer.borrow_mut(), out);
    }

    /// `out = factor · Aᵀ · vector`
    pub fn transposed_times(&self, factor: f64, vector: &[f64], out: &mut [f64]) {
        combine_rows(&self.by_row, factor, vector, &mut self.buffer.borrow_mut(), out);
    }
}

#[inline(never)]
fn transpose_strip(strip: &[f64], [rows, columns]: [usize; 2], out: &mut [f64]) {
    let height = strip.len() / columns;
    for column in 0..columns {
        for (row, entry) in out[column * rows..][..height].iter_mut().enumerate() {
            *entry = strip[row * columns + column];
        }
    }
}

/// Where a row starts in the matrix, and its weight.
pub(super) type WeightedRow = (usize, f64);

fn combine_rows(matrix: &[f64], factor: f64, weights: &[f64], buffer: &mut [WeightedRow], out: &mut [f64]) {
    let (width, mut used) = (out.len(), 0);
    for (index, &weight) in weights.iter().enumerate() {
        // No branch on the weight: which actions are in use is too irregular to predict.
        buffer[used] = (index * width, factor * weight);
        used += usize::from(weight != 0.0);
    }
    // A large matrix streams from memory, and the processor can prefetch only a few rows at once.
    let (first, rest) = buffer[..used].split_at(if matrix.len() > 10_000 { used.min(8) } else { used });
    add_rows::<true>(matrix, first, out);
    rest.chunks(8).for_each(|rows| add_rows::<false>(matrix, rows, out));
}

/// Adds the weighted rows to `out`, or with `OVERWRITE` replaces `out` by their sum. Works on one block of columns at a
/// time, to keep the block's sums in registers.
#[cfg_attr(target_arch = "x86_64", multiversion::multiversion(targets("x86_64+avx512f", "x86_64+avx2")))]
pub(super) fn add_rows<const OVERWRITE: bool>(matrix: &[f64], rows: &[WeightedRow], mut out: &mut [f64]) {
    let mut columns = matrix;
    // A macro, because a build for small size would not unroll a loop over the pairs.
    macro_rules! add_blocks {
        ($width:literal: $($pair:literal)+) => {
            while out.len() >= $width {
                let (block, rest) = out.split_at_mut($width);
                let mut sums = [$(if OVERWRITE { Pair::splat(0.0) } else { Pair::load(block, 2 * $pair) }),+];
                for &(start, weight) in rows {
                    let (row, weight) = (&columns[start..][..$width], Pair::splat(weight));
                    sums = [$(sums[$pair].plus(weight.times(Pair::load(row, 2 * $pair)))),+];
                }
                $(sums[$pair].store(block, 2 * $pair);)+
                out = rest;
                columns = &columns[$width..];
            }
        };
    }
    add_blocks!(16: 0 1 2 3 4 5 6 7);
    add_blocks!(4: 0 1);
    add_blocks!(2: 0);
    if let [last] = out {
        *last = rows
            .iter()
            .fold(if OVERWRITE { 0.0 } else { *last }, |sum, &(start, weight)| sum + weight * columns[start]);
    }
}

#[test]
fn products_match_the_definition_at_every_width() {
    for (rows, columns) in [(1, 1), (3, 7), (70, 23), (130, 1001)] {
        let entry = |row: usize, column: usize| ((row * 7 + column * 3) % 11) as f64 - 5.0;
        let matrix = Dense::new(columns, (0..rows * columns).map(|at| entry(at / columns, at % columns)).collect());
        let (weight, mut out) = (|row: usize| (row % 5) as f64, vec![9.0; columns]);
        matrix.transposed_times(-2.0, &(0..rows).map(weight).collect::<Vec<_>>(), &mut out);
        assert!(
            (0..columns)
                .all(|column| out[column] == (0..rows).map(|row| -2.0 * weight(row) * entry(row, column)).sum::<f64>())
        );
    }
}
