//! A basis of a matrix game's linear program: equally many rows and columns, and the inverse of their square submatrix.
//!
//! A constant is added to the losses to give a matrix B whose game has a positive value. The row player then maximises
//! Σx subject to Bᵀx ≤ 1, and the column player minimises Σy subject to By ≥ 1. Each action has two complementary
//! variables: its weight, and the slack of its constraint on the other side's weights. The action's *basic value* is
//! its weight if the action is in the basis, and otherwise its slack; the other variable is 0. The basis is optimal
//! when no basic value is negative.

use crate::linalg::{Dense, Real, gauss_jordan};

/// A row (side 0) or a column (side 1) of the matrix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Action {
    pub side: usize,
    pub index: usize,
}

/// One value for each row, and one for each column.
pub(crate) type Sides<R = f64> = [Vec<R>; 2];

pub(crate) struct Basis<'a, R> {
    losses: &'a Dense,
    shift: f64,
    chosen: [Vec<usize>; 2],
    is_chosen: [Vec<bool>; 2],
    /// The submatrix's inverse, transposed: a vector for each chosen row, with an entry for each chosen column.
    inverse: Vec<Vec<R>>,
}

/// Against the weights of `side`, an opposing action's slack is `SIGNS[side]` × (payoff − 1).
const SIGNS: [f64; 2] = [-1.0, 1.0];

impl<'a, R: Real> Basis<'a, R> {
    /// Builds a basis from as many of the `wanted` actions as give a square submatrix with no pivot below `smallest`.
    /// Earlier rows are preferred.
    pub fn new(
        losses: &'a Dense,
        shift: f64,
        wanted: &[Vec<usize>; 2],
        smallest: f64,
        is_interrupted: &dyn Fn() -> bool,
    ) -> Self {
        let line = |&row: &usize| {
            let row = losses.row(row);
            wanted[1].iter().map(|&column| R::from(row[column]) + shift.into()).collect()
        };
        let mut lines: Vec<Vec<R>> = wanted[0].iter().map(line).collect();
        let pairs = gauss_jordan(&mut lines, smallest, is_interrupted);
        let mut inverse: Vec<Vec<R>> = pairs.iter().map(|&(row, _)| std::mem::take(&mut lines[row])).collect();
        let mut buffer = Vec::new();
        for line in &mut inverse {
            buffer.clone_from(line);
            line.clear();
            line.extend(pairs.iter().map(|&(_, column)| buffer[column]));
        }
        transpose(&mut inverse);
        let chosen: [Vec<usize>; 2] = [
            pairs.iter().map(|pair| wanted[0][pair.0]).collect(),
            pairs.iter().map(|pair| wanted[1][pair.1]).collect(),
        ];
        let mut is_chosen = [losses.rows().len(), losses.columns().len()].map(|count| vec![false; count]);
        for (flags, indices) in is_chosen.iter_mut().zip(&chosen) {
            for &index in indices {
                flags[index] = true;
            }
        }
        Self { losses, shift, chosen, is_chosen, inverse }
    }

    /// The same basis with its inverse recomputed, which removes accumulated rounding error.
    pub fn reinverted(self, smallest: f64, is_interrupted: &dyn Fn() -> bool) -> Self {
        drop(self.inverse);
        Self::new(self.losses, self.shift, &self.chosen, smallest, is_interrupted)
    }

    pub fn size(&self) -> usize {
        self.inverse.len()
    }

    /// Roughly the nanoseconds that a pivot takes.
    pub fn pivot_cost(&self) -> f64 {
        let size = self.size() as f64;
        let actions = (self.is_chosen[0].len() + self.is_chosen[1].len()) as f64;
        R::COST * (size * size + 0.3 * (size + 20.0) * actions)
    }

    pub fn zeros(&self) -> Sides<R> {
        self.is_chosen.each_ref().map(|flags| vec![R::from(0.0); flags.len()])
    }

    pub fn contains(&self, action: Action) -> bool {
        self.is_chosen[action.side][action.index]
    }

    /// The side whose weights determine the action's basic value.
    pub fn owner(&self, action: Action) -> usize {
        if self.contains(action) { action.side } else { 1 - action.side }
    }

    /// Adjusts `side`'s weights so that the payoffs of the other side's chosen actions change by `change`.
    fn correct(&self, side: usize, change: &[R], weights: &mut [R]) {
        if side == 0 {
            for (line, &row) in self.inverse.iter().zip(&self.chosen[0]) {
                weights[row] = weights[row] + R::dot(line, change);
            }
            return;
        }
        let mut total = vec![R::from(0.0); self.size()];
        for (line, &factor) in self.inverse.iter().zip(change).filter(|(_, factor)| factor.rounded() != 0.0) {
            R::add_scaled(&mut total, factor, line);
        }
        for (&column, amount) in self.chosen[1].iter().zip(total) {
            weights[column] = weights[column] + amount;
        }
    }

    /// Computes the contribution of `side`'s weights to the slack of each action of the other side.
    fn slacks_from(&self, side: usize, weights: &[R], slacks: &mut [R]) {
        R::times(self.losses, side == 0, SIGNS[side], weights, slacks);
        let total = weights.iter().fold(R::from(0.0), |sum, &weight| sum + weight);
        shift(slacks, total * (SIGNS[side] * self.shift).into());
    }

    fn split(side: usize, basic_values: &mut Sides<R>) -> (&mut [R], &mut [R]) {
        let [rows, columns] = basic_values;
        if side == 0 { (rows, columns) } else { (columns, rows) }
    }

    /// Each action's basic value, and the largest residual in the constraints that should be tight. Each of the
    /// `passes` after the first is a step of iterative refinement.
    pub fn basic_values(&self, passes: usize) -> (Sides<R>, f64) {
        let mut all = self.zeros();
        let mut error = 0.0_f64;
        for (side, sign) in SIGNS.into_iter().enumerate() {
            let mut own = self.zeros();
            let (weights, slacks) = Self::split(side, &mut own);
            let mut residual = vec![R::from(1.0); self.size()];
            for _ in 0..passes {
                self.correct(side, &residual, weights);
                self.slacks_from(side, weights, slacks);
                shift(slacks, R::from(-sign));
                for (residual, &index) in residual.iter_mut().zip(&self.chosen[1 - side]) {
                    *residual = R::from(-sign) * std::mem::replace(&mut slacks[index], 0.0.into());
                }
            }
            error = residual.iter().fold(error, |most, residual| most.max(residual.rounded().abs()));
            for (all, own) in all.iter_mut().zip(&own) {
                R::add_scaled(all, 1.0.into(), own);
            }
        }
        (all, error)
    }

    /// Computes the rate at which each basic value changes as `action`'s non-basic variable grows from 0. That variable
    /// is its weight if the action is outside the basis, and otherwise its slack. The action's own entry is set to 1.
    pub fn rates(&self, action: Action, rates: &mut Sides<R>) {
        let side = 1 - self.owner(action);
        let (weights, slacks) = Self::split(side, rates);
        weights.fill(0.0.into());
        let others = self.chosen[1 - side].iter();
        let change: Vec<R> = if side == action.side {
            weights[action.index] = 1.0.into();
            let line = if side == 0 { self.losses.row(action.index) } else { self.losses.column(action.index) };
            others.map(|&other| -(R::from(line[other]) + self.shift.into())).collect()
        } else {
            others.map(|&other| R::from(if other == action.index { SIGNS[side] } else { 0.0 })).collect()
        };
        self.correct(side, &change, weights);
        self.slacks_from(side, weights, slacks);
        for &other in &self.chosen[1 - side] {
            slacks[other] = 0.0.into();
        }
        rates[action.side][action.index] = 1.0.into();
    }

    /// Moves each of two actions into or out of the basis, and updates the inverse. `side` must be the [`Self::owner`]
    /// of `leaving[side]`, and `rates[side]` must be the [`Self::rates`] of the other action.
    pub fn pivot(&mut self, leaving: [Action; 2], rates: &[Sides<R>; 2]) {
        let were_in_basis = leaving.map(|action| self.contains(action));
        for (action, _) in leaving.into_iter().zip(were_in_basis).filter(|(_, was_in_basis)| !was_in_basis) {
            self.insert_action(action);
        }
        let pivot = rates[0][leaving[0].side][leaving[0].index];
        let of_columns: Vec<R> = self.chosen[1].iter().map(|&column| rates[1][1][column]).collect();
        for (line, &row) in self.inverse.iter_mut().zip(&self.chosen[0]) {
            R::add_scaled(line, -rates[0][0][row] / pivot, &of_columns);
        }
        for (action, _) in leaving.into_iter().zip(were_in_basis).filter(|(_, was_in_basis)| *was_in_basis) {
            self.remove_action(action);
        }
    }

    fn insert_action(&mut self, Action { side, index }: Action) {
        self.is_chosen[side][index] = true;
        self.chosen[side].push(index);
        if side == 0 {
            self.inverse.push(vec![R::from(0.0); self.chosen[1].len()]);
            return;
        }
        for line in &mut self.inverse {
            // A `Vec` normally grows by doubling, which here would double the memory of the whole inverse.
            if line.len() == line.capacity() {
                line.reserve_exact(8 + line.len() / 8);
            }
            line.push(0.0.into());
        }
    }

    fn remove_action(&mut self, Action { side, index }: Action) {
        self.is_chosen[side][index] = false;
        let Some(position) = self.chosen[side].iter().position(|&chosen| chosen == index) else { return };
        self.chosen[side].swap_remove(position);
        if side == 0 {
            self.inverse.swap_remove(position);
            return;
        }
        for line in &mut self.inverse {
            line.swap_remove(position);
        }
    }
}

fn shift<R: Real>(values: &mut [R], amount: R) {
    for value in values {
        *value = *value + amount;
    }
}

fn transpose<R>(square: &mut [Vec<R>]) {
    for row in 1..square.len() {
        let (above, rest) = square.split_at_mut(row);
        for (line, entry) in above.iter_mut().zip(&mut rest[0]) {
            std::mem::swap(&mut line[row], entry);
        }
    }
}
