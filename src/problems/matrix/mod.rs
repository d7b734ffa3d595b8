//! Two-player zero-sum matrix games, in mixed strategies or on other decision sets.

mod finish;

use super::{Bounds, Domain, F32Losses, Player, Problem, Units, assert_pair};
use crate::Result;
use crate::error::{refuse, require};
use crate::linalg::{Dense, F32Matrix, max, norm};
use crate::named::named_enum;
use crate::sets::{DecisionSet, Simplex, Structure};
use std::cell::RefCell;
use std::rc::Rc;

pub(crate) const MOST_ACTIONS: usize = 2000;
pub(crate) const LARGEST_PAYOFF: f64 = 1e300;

named_enum! {
    /// Whether the row player maximises or minimises the payoffs. Textbooks maximise; the paper minimises.
    pub enum Goal { Maximise = ("max", "Maximises"), Minimise = ("min", "Minimises") }
}

/// A two-player zero-sum matrix game (§5.1). The row player is the first player.
pub struct MatrixGame {
    /// The row player's losses, scaled to a magnitude of about 1.
    losses: Dense,
    shape: [usize; 2],
    sets: [Rc<dyn DecisionSet>; 2],
    units: Units,
    loss_buffers: RefCell<[Vec<f64>; 2]>,
}

impl MatrixGame {
    /// A game in mixed strategies, from its payoffs listed row by row.
    pub fn new(rows: usize, columns: usize, payoffs: Vec<f64>, row_goal: Goal) -> Result<Self> {
        Self::on_sets(Rc::new(Simplex(rows)), Rc::new(Simplex(columns)), payoffs, row_goal)
    }

    /// The game ⟨x, Ay⟩ with x and y from any sets.
    pub fn on_sets(
        row_set: Rc<dyn DecisionSet>,
        column_set: Rc<dyn DecisionSet>,
        mut payoffs: Vec<f64>,
        row_goal: Goal,
    ) -> Result<Self> {
        let (rows, columns) = (row_set.dim(), column_set.dim());
        require!(rows > 0 && columns > 0, "a game needs at least one row and one column");
        require!(
            rows.checked_mul(columns) == Some(payoffs.len()),
            "{} payoffs do not fill {rows} rows and {columns} columns",
            payoffs.len()
        );
        let mut extremes = [f64::INFINITY, f64::NEG_INFINITY];
        for (row, payoffs) in payoffs.chunks(columns).enumerate() {
            extremes = extend_range(extremes, row, payoffs)?;
        }
        let sign = if row_goal == Goal::Maximise { -1.0 } else { 1.0 };
        let shiftable = row_set.contains_only_distributions() && column_set.contains_only_distributions();
        let mut units = Units::for_payoffs(extremes[0], extremes[1], sign, shiftable);
        if !shiftable {
            let norm_bounds = [row_set.norm_bound(), column_set.norm_bound()];
            units.range *= norm_bounds[0] * norm_bounds[1];
            units.magnitude = norm_bounds[0].min(norm_bounds[1]);
            require!((units.range * payoffs.len() as f64).is_finite(), "payoffs this large overflow on sets this wide");
        }
        payoffs.chunks_mut(columns).for_each(|row| make_internal(row, &units));
        let loss_buffers = RefCell::new([vec![0.0; rows], vec![0.0; columns]]);
        Ok(Self {
            losses: Dense::new(columns, payoffs),
            shape: [rows, columns],
            sets: [row_set, column_set],
            units,
            loss_buffers,
        })
    }
}

/// Validates one row of payoffs, and extends the range `[least, most]` to include them.
#[inline(never)]
fn extend_range([mut least, mut most]: [f64; 2], row: usize, payoffs: &[f64]) -> Result<[f64; 2]> {
    for (column, &payoff) in payoffs.iter().enumerate() {
        if payoff.is_nan() || payoff.abs() > LARGEST_PAYOFF {
            refuse!("row {}, column {}: a payoff must be a number within ±1e300", row + 1, column + 1);
        }
        least = if payoff < least { payoff } else { least };
        most = if payoff > most { payoff } else { most };
    }
    Ok([least, most])
}

#[inline(never)]
fn make_internal(payoffs: &mut [f64], units: &Units) {
    payoffs.iter_mut().for_each(|payoff| *payoff = units.internal_value(*payoff));
}

impl Problem for MatrixGame {
    fn domain(&self, player: Player) -> Domain {
        Domain::Set(self.sets[player as usize].clone())
    }

    fn loss(&self, player: Player, x: &[f64], y: &[f64], loss: &mut [f64]) {
        assert_pair([x, y], self.shape, player, loss);
        match player {
            Player::First => self.losses.times(1.0, y, loss),
            Player::Second => self.losses.transposed_times(-1.0, x, loss),
        }
    }

    fn bounds(&self, x: &[f64], y: &[f64]) -> Bounds {
        let [f, g] = &mut *self.loss_buffers.borrow_mut();
        self.loss(Player::First, x, y, f);
        self.loss(Player::Second, x, y, g);
        Bounds { lower: self.sets[0].min_loss(f), upper: -self.sets[1].min_loss(g) }
    }

    fn loss_bound(&self, player: Player) -> Option<f64> {
        let (norms, opponent): (Vec<f64>, _) = match player {
            Player::First => (self.losses.columns().map(norm).collect(), &self.sets[1]),
            Player::Second => (self.losses.rows().map(norm).collect(), &self.sets[0]),
        };
        Some(if opponent.contains_only_distributions() { max(&norms) } else { norm(&norms) * opponent.norm_bound() })
    }

    fn units(&self) -> Units {
        self.units
    }

    fn round_cost(&self) -> Option<f64> {
        let [rows, columns] = self.shape.map(|side| side as f64);
        let may_be_users_own = self.sets.iter().any(|set| matches!(set.structure(), Structure::General));
        (!may_be_users_own).then_some(0.6 * rows * columns + 10.0 * (rows + columns))
    }

    /// On games with normally distributed payoffs, up to about this many rounds cost less than the pivots they save.
    fn rounds_before_finish(&self) -> Option<u64> {
        let rounds = || 5 + finish::likely_rank(&self.losses) as u64 / 2;
        self.sets.iter().all(|set| set.is_simplex()).then(rounds)
    }

    fn f32_losses(&self) -> Option<F32Losses> {
        let [rows, columns] = self.shape;
        Some(F32Losses([F32Matrix::new(self.losses.columns(), rows), F32Matrix::new(self.losses.rows(), columns)]))
    }

    fn finish(&self, start: [&[f64]; 2], attempt: u32, is_interrupted: &dyn Fn() -> bool) -> Option<[Vec<f64>; 2]> {
        Some(finish::finish(&self.losses, start, self.units.precision(), attempt, is_interrupted))
    }

    fn gap_from_losses(&self, [f, g]: [&[f64]; 2]) -> Option<f64> {
        Some(-self.sets[0].min_loss(f) - self.sets[1].min_loss(g))
    }
}

impl std::fmt::Debug for MatrixGame {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_struct("MatrixGame").field("sets", &self.sets).finish_non_exhaustive()
    }
}
