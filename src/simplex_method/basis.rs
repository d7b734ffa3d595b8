//! A vertex of a matrix game: equally many rows and columns, and the inverse of the square that they cut out.
//!
//! The losses are shifted to B, whose value is above 0. The row player then wants the largest Σx with Bᵀx ≤ 1, and the
//! column player the least Σy with By ≥ 1. Each action has one number in play: its weight if it is in the basis, and
//! otherwise its *slack*, by how much the other side's weights keep clear of its inequality. The vertex is optimal when
//! none of these numbers is negative.

use crate::linalg::{Dense, Real, exchange};

/// Sides are 0 for the rows and 1 for the columns.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Action {
    pub side: usize,
    pub index: usize,
}

/// Something for each row, and for each column.
pub(crate) type Sides<R = f64> = [Vec<R>; 2];

pub(crate) struct Basis<'a, R> {
    losses: &'a Dense,
    shift: f64,
    chosen: [Vec<usize>; 2],
    is_chosen: [Vec<bool>; 2],
    /// The square's inverse, transposed: a line for each chosen row, with an entry for each chosen column.
    inverse: Vec<Vec<R>>,
}

/// A slack is this times the payoff less 1.
const SIGNS: [f64; 2] = [-1.0, 1.0];

impl<'a, R: Real> Basis<'a, R> {
    /// As many of the `wanted` actions as make a square with no pivot under `smallest`. The first rows are preferred.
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
        let pairs = exchange(&mut lines, smallest, is_interrupted);
        let mut inverse: Vec<Vec<R>> = pairs.iter().map(|&(row, _)| std::mem::take(&mut lines[row])).collect();
        let mut room = Vec::new();
        for line in &mut inverse {
            room.clone_from(line);
            line.clear();
            line.extend(pairs.iter().map(|&(_, column)| room[column]));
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

    /// The same basis with its inverse worked out afresh.
    pub fn renewed(self, smallest: f64, is_interrupted: &dyn Fn() -> bool) -> Self {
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

    pub fn holds(&self, action: Action) -> bool {
        self.is_chosen[action.side][action.index]
    }

    /// The side whose weights decide the action's number.
    pub fn owner(&self, action: Action) -> usize {
        if self.holds(action) { action.side } else { 1 - action.side }
    }

    /// Adds to `side`'s weights what changes the payoffs of the other side's chosen actions by `change`.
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

    /// What `side`'s weights add to the slack of each action of the other side.
    fn slacks_from(&self, side: usize, weights: &[R], slacks: &mut [R]) {
        R::times(self.losses, side == 0, SIGNS[side], weights, slacks);
        let total = weights.iter().fold(R::from(0.0), |sum, &weight| sum + weight);
        shift(slacks, total * (SIGNS[side] * self.shift).into());
    }

    fn split(side: usize, numbers: &mut Sides<R>) -> (&mut [R], &mut [R]) {
        let [rows, columns] = numbers;
        if side == 0 { (rows, columns) } else { (columns, rows) }
    }

    /// Each action's number, and the largest slack that is left where there should be none. Each of the `passes`
    /// after the first corrects the rounding of the one before.
    pub fn numbers(&self, passes: usize) -> (Sides<R>, f64) {
        let mut all = self.zeros();
        let mut error = 0.0_f64;
        for (side, sign) in SIGNS.into_iter().enumerate() {
            let mut own = self.zeros();
            let (weights, slacks) = Self::split(side, &mut own);
            let mut missing = vec![R::from(1.0); self.size()];
            for _ in 0..passes {
                self.correct(side, &missing, weights);
                self.slacks_from(side, weights, slacks);
                shift(slacks, R::from(-sign));
                for (missing, &index) in missing.iter_mut().zip(&self.chosen[1 - side]) {
                    *missing = R::from(-sign) * std::mem::replace(&mut slacks[index], 0.0.into());
                }
            }
            error = missing.iter().fold(error, |most, missing| most.max(missing.rounded().abs()));
            for (all, own) in all.iter_mut().zip(&own) {
                R::add_scaled(all, 1.0.into(), own);
            }
        }
        (all, error)
    }

    /// How fast each number changes as the action's other number, which is now 0, grows: its weight if it is outside
    /// the basis, and otherwise its slack. The action's own entry is 1.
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

    /// Moves two actions into the basis or out of it. The number of `leaving[side]` belongs to that side, and
    /// `rates[side]` are those of the other action.
    pub fn pivot(&mut self, leaving: [Action; 2], rates: &[Sides<R>; 2]) {
        let were_held = leaving.map(|action| self.holds(action));
        for (action, _) in leaving.into_iter().zip(were_held).filter(|(_, was_held)| !was_held) {
            self.widen(action);
        }
        let pivot = rates[0][leaving[0].side][leaving[0].index];
        let of_columns: Vec<R> = self.chosen[1].iter().map(|&column| rates[1][1][column]).collect();
        for (line, &row) in self.inverse.iter_mut().zip(&self.chosen[0]) {
            R::add_scaled(line, -rates[0][0][row] / pivot, &of_columns);
        }
        for (action, _) in leaving.into_iter().zip(were_held).filter(|(_, was_held)| *was_held) {
            self.narrow(action);
        }
    }

    fn widen(&mut self, Action { side, index }: Action) {
        self.is_chosen[side][index] = true;
        self.chosen[side].push(index);
        if side == 0 {
            self.inverse.push(vec![R::from(0.0); self.chosen[1].len()]);
            return;
        }
        for line in &mut self.inverse {
            // Doubling every line's room would double the memory.
            if line.len() == line.capacity() {
                line.reserve_exact(8 + line.len() / 8);
            }
            line.push(0.0.into());
        }
    }

    fn narrow(&mut self, Action { side, index }: Action) {
        self.is_chosen[side][index] = false;
        let Some(place) = self.chosen[side].iter().position(|&chosen| chosen == index) else { return };
        self.chosen[side].swap_remove(place);
        if side == 0 {
            self.inverse.swap_remove(place);
            return;
        }
        for line in &mut self.inverse {
            line.swap_remove(place);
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
