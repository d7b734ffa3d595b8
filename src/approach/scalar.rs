//! A small zero-sum game, solved exactly up to rounding by the simplex method.

use crate::linalg::{max, min, scale, sum};

/// Entries of the tableau below this are rounding error. Its payoffs are from 1 to 2.
const NOISE: f64 = 1e-12;

/// The solution of a game whose row player minimises.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Minimax {
    /// The game's value: the least that any row can get against `reply`.
    pub value: f64,
    /// An optimal mix of the rows.
    pub mix: Vec<f64>,
    /// An optimal mix of the columns.
    pub reply: Vec<f64>,
}

pub(super) fn even_mix(actions: usize) -> Vec<f64> {
    vec![1.0 / actions as f64; actions]
}

pub(super) fn pure_mix(actions: usize, action: usize) -> Vec<f64> {
    let mut mix = vec![0.0; actions];
    mix[action] = 1.0;
    mix
}

/// `losses` are listed row by row.
pub(super) fn minimax(columns: usize, losses: &[f64]) -> Minimax {
    let rows = losses.len() / columns;
    let least = min(losses);
    let range = max(losses) - least;
    if range < f64::MIN_POSITIVE {
        return Minimax { value: least, mix: even_mix(rows), reply: even_mix(columns) };
    }
    let mut tableau = Tableau::new(rows, columns, |row, column| 1.0 + (losses[row * columns + column] - least) / range);
    tableau.optimise();
    let [mix, reply] = tableau.mixes();
    let against_reply = |row: &[f64]| row.iter().zip(&reply).map(|(loss, share)| loss * share).sum();
    let value = losses.chunks(columns).map(against_reply).fold(f64::INFINITY, f64::min);
    Minimax { value, mix, reply }
}

/// Maximises Σx subject to Mᵀx ≤ 1. Variables below `rows` are the game's rows, and the rest its columns' slacks.
struct Tableau {
    rows: usize,
    /// A line for each of the game's columns, then the objective. Each ends with its right-hand side.
    cells: Vec<f64>,
    basic: Vec<usize>,
    free: Vec<usize>,
}

impl Tableau {
    fn new(rows: usize, columns: usize, loss: impl Fn(usize, usize) -> f64) -> Self {
        let mut cells = Vec::with_capacity((rows + 1) * (columns + 1));
        for column in 0..columns {
            cells.extend((0..rows).map(|row| loss(row, column)));
            cells.push(1.0);
        }
        cells.extend(std::iter::repeat_n(-1.0, rows));
        cells.push(0.0);
        Self { rows, cells, basic: (rows..rows + columns).collect(), free: (0..rows).collect() }
    }

    fn line(&self, line: usize) -> &[f64] {
        &self.cells[line * (self.rows + 1)..][..self.rows + 1]
    }

    fn optimise(&mut self) {
        let size = self.rows + self.basic.len();
        for pivots in 0..50 * size {
            // The steepest gain is quick. If it takes long it may be cycling, which Bland's rule cannot.
            let is_careful = pivots > 3 * size;
            let Some(entering) = self.entering(is_careful) else { return };
            let Some(leaving) = self.leaving(entering, is_careful) else { return };
            self.pivot(leaving, entering);
        }
    }

    fn entering(&self, is_careful: bool) -> Option<usize> {
        let costs = self.line(self.basic.len());
        let gains = (0..self.rows).filter(|&place| costs[place] < -NOISE);
        if is_careful {
            gains.min_by_key(|&place| self.free[place])
        } else {
            gains.min_by(|&a, &b| costs[a].total_cmp(&costs[b]))
        }
    }

    /// Harris's ratio test: of the lines that bind first, up to rounding, the one with the soundest pivot.
    fn leaving(&self, entering: usize, is_careful: bool) -> Option<usize> {
        let pivot = |line: usize| self.line(line)[entering];
        let room = |line: usize| self.line(line)[self.rows].max(0.0);
        let lines = || (0..self.basic.len()).filter(|&line| pivot(line) > NOISE);
        let longest = lines().map(|line| (room(line) + 0.01 * NOISE) / pivot(line)).fold(f64::INFINITY, f64::min);
        let binding = lines().filter(|&line| room(line) / pivot(line) <= longest);
        if is_careful {
            binding.min_by_key(|&line| self.basic[line])
        } else {
            binding.max_by(|&a, &b| pivot(a).total_cmp(&pivot(b)))
        }
    }

    fn pivot(&mut self, leaving: usize, entering: usize) {
        let width = self.rows + 1;
        let (above, rest) = self.cells.split_at_mut(leaving * width);
        let (pivot_line, below) = rest.split_at_mut(width);
        let inverse = 1.0 / pivot_line[entering];
        pivot_line[entering] = 1.0;
        scale(pivot_line, inverse);
        for line in above.chunks_mut(width).chain(below.chunks_mut(width)) {
            let factor = std::mem::take(&mut line[entering]);
            crate::linalg::add_scaled(line, -factor, pivot_line);
        }
        std::mem::swap(&mut self.basic[leaving], &mut self.free[entering]);
    }

    fn mixes(&self) -> [Vec<f64>; 2] {
        let mut mix = vec![0.0; self.rows];
        for (line, &variable) in self.basic.iter().enumerate().filter(|(_, variable)| **variable < self.rows) {
            mix[variable] = self.line(line)[self.rows];
        }
        let mut reply = vec![0.0; self.basic.len()];
        for (place, &variable) in self.free.iter().enumerate().filter(|(_, variable)| **variable >= self.rows) {
            reply[variable - self.rows] = self.line(self.basic.len())[place];
        }
        [mix, reply].map(|mut weights| {
            crate::linalg::shift_and_clamp(&mut weights, 0.0);
            let total = sum(&weights);
            for weight in &mut weights {
                *weight /= total;
            }
            weights
        })
    }
}
