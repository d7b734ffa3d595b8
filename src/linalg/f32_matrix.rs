//! A matrix in single precision. Large products are limited by memory bandwidth, and `f32` halves the bytes read.

use super::quad::Quad;
use std::cell::RefCell;

const BLOCK: usize = 32;
/// Smaller entries and weights count as 0, so that no product is subnormal. Subnormal arithmetic is slow.
const NEGLIGIBLE: f64 = 1e-15;
/// The processor can prefetch only a few rows at once.
const ROWS_AT_ONCE: usize = 8;

/// `BLOCK` consecutive entries of a row, aligned to cache lines.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
struct Block([Quad; BLOCK / 4]);

/// The index of a row's first block, and the row's weight.
type WeightedRow = (usize, f32);

#[derive(Debug)]
pub(crate) struct F32Matrix {
    /// Each row fills whole blocks, with zeros at its end.
    blocks: Vec<Block>,
    /// This and `used` are scratch buffers, so that a product does not allocate.
    sums: RefCell<Vec<Block>>,
    used: RefCell<Vec<WeightedRow>>,
}

impl F32Matrix {
    /// The entries must be scaled to a magnitude of about 1.
    pub fn new<'a>(rows: impl ExactSizeIterator<Item = &'a [f64]>, width: usize) -> Self {
        let (height, stride) = (rows.len(), width.div_ceil(BLOCK));
        let mut blocks = Vec::with_capacity(height * stride);
        for row in rows {
            push_row(row, &mut blocks);
        }
        Self { sums: blocks[..stride].to_vec().into(), used: vec![(0, 0.0); height].into(), blocks }
    }

    /// `out = factor · Σ weight · row`
    pub fn combine_rows(&self, factor: f64, weights: &[f64], out: &mut [f64]) {
        let (mut sums, mut used) = (self.sums.borrow_mut(), self.used.borrow_mut());
        let mut count = 0;
        for (row, &weight) in weights.iter().enumerate() {
            // No branch on the weight: which actions are in use is too irregular to predict.
            used[count] = (row * sums.len(), (factor * weight) as f32);
            count += usize::from(weight.abs() >= NEGLIGIBLE);
        }
        sums.fill(Block([Quad::splat(0.0); BLOCK / 4]));
        for rows in used[..count].chunks(ROWS_AT_ONCE) {
            add_rows(&self.blocks, rows, &mut sums);
        }
        for (entries, block) in out.chunks_mut(BLOCK).zip(sums.iter()) {
            for (four, quad) in entries.chunks_mut(4).zip(&block.0) {
                four.iter_mut().zip(quad.get()).for_each(|(entry, sum)| *entry = sum.into());
            }
        }
    }
}

#[inline(never)]
fn push_row(row: &[f64], blocks: &mut Vec<Block>) {
    for entries in row.chunks(BLOCK) {
        let mut singles = [0.0; BLOCK];
        for (single, &entry) in singles.iter_mut().zip(entries) {
            *single = if entry.abs() < NEGLIGIBLE { 0.0 } else { entry as f32 };
        }
        let (fours, _) = singles.as_chunks::<4>();
        blocks.push(Block(std::array::from_fn(|at| Quad::new(fours[at]))));
    }
}

#[cfg_attr(target_arch = "x86_64", multiversion::multiversion(targets("x86_64+avx512f", "x86_64+avx2")))]
#[inline(never)]
fn add_rows(matrix: &[Block], rows: &[WeightedRow], sums: &mut [Block]) {
    // A macro, because a build for small size would not unroll a loop over the quads.
    macro_rules! add_blocks {
        ($($quad:literal)+) => {
            for (at, block) in sums.iter_mut().enumerate() {
                let mut quads = [$(block.0[$quad]),+];
                for &(start, weight) in rows {
                    let (row, weight) = (&matrix[start + at], Quad::splat(weight));
                    quads = [$(quads[$quad].plus_product(weight, row.0[$quad])),+];
                }
                $(block.0[$quad] = quads[$quad];)+
            }
        };
    }
    add_blocks!(0 1 2 3 4 5 6 7);
}

#[test]
fn products_of_small_whole_numbers_are_exact_at_every_width() {
    for (height, width) in [(1, 1), (3, 31), (70, 32), (19, 203)] {
        let entry = |row: usize, column: usize| ((row * 7 + column * 3) % 11) as f64 - 5.0;
        let entries: Vec<f64> = (0..height * width).map(|at| entry(at / width, at % width)).collect();
        let weights: Vec<f64> = (0..height).map(|row| ((row + 1) % 5) as f64).collect();
        let matrix = F32Matrix::new(entries.chunks(width), width);
        let mut out = vec![9.0; width];
        // The first product must not affect the second.
        matrix.combine_rows(1.0, &weights, &mut out);
        matrix.combine_rows(-2.0, &weights, &mut out);
        let expected = |column| (0..height).map(|row| -2.0 * weights[row] * entry(row, column)).sum::<f64>();
        assert_eq!(out, (0..width).map(expected).collect::<Vec<_>>());
    }
}
