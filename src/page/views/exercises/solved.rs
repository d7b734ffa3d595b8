//! Solves a small matrix game in exact arithmetic, with the steps of a solution by hand: dominated actions are deleted
//! first, and a pure strategy is preferred.

use super::rational::ratio;
use crate::Result;
use crate::error::refuse;
use crate::formats::Payoffs;
use crate::problems::{Goal, solve_exactly};
use num_rational::BigRational;
use num_traits::{Signed, Zero};

pub(super) type Matrix = Vec<Vec<BigRational>>;

/// The game from one player's point of view. Payoffs keep the sign that they have in the table, whether this player
/// maximises or minimises them.
#[derive(Debug, PartialEq)]
pub(super) struct Side {
    /// The word for one of this player's actions: "row" or "column".
    pub kind: &'static str,
    pub maximises: bool,
    pub names: Vec<String>,
    /// For each of the player's actions, its payoff against each of the opponent's.
    pub payoffs: Matrix,
}

/// An action that is deleted because another of the same player's actions is never worse.
#[derive(Debug, PartialEq)]
pub(super) struct Domination {
    pub player: usize,
    pub dominated: usize,
    pub by: usize,
    /// The number of the opponent's remaining actions against which `by` is strictly better than `dominated`.
    pub better: usize,
    /// How many actions the opponent has left.
    pub out_of: usize,
}

/// A game with its solution. In each two-element array, the row player comes first.
#[derive(Debug, PartialEq)]
pub(super) struct SolvedGame {
    pub sides: [Side; 2],
    /// The dominated actions, in the order in which they were deleted.
    pub dominations: Vec<Domination>,
    /// The actions that are not deleted.
    pub remaining: [Vec<usize>; 2],
    /// One pair of optimal strategies. If the game has a saddle point in pure strategies, both are pure.
    pub strategies: [Vec<BigRational>; 2],
    pub value: BigRational,
}

/// The payoffs as their author wrote them, row by row.
pub(super) fn exact_payoffs(payoffs: &Payoffs) -> Result<Matrix> {
    let [rows, columns] = payoffs.shape();
    let exact_row = |row| (0..columns).map(|column| payoffs.exact(row, column)).collect::<Option<Vec<_>>>();
    let Some(matrix) = (0..rows).map(exact_row).collect::<Option<Matrix>>() else { return too_many_digits() };
    Ok(matrix)
}

fn too_many_digits<T>() -> Result<T> {
    refuse!(
        TooLarge: "the game's numbers have too many digits for a solution in fractions; \
        round them, or bring them closer in size"
    )
}

pub(super) fn support(strategy: &[BigRational]) -> Vec<usize> {
    (0..strategy.len()).filter(|&action| strategy[action].is_positive()).collect()
}

impl Side {
    /// The payoff as this player's utility: it is negated if the player minimises.
    pub fn gain(&self, payoff: &BigRational) -> BigRational {
        if self.maximises { payoff.clone() } else { -payoff }
    }

    /// The expected payoff of a strategy against each of the opponent's actions.
    pub fn expected(&self, strategy: &[BigRational]) -> Vec<BigRational> {
        let against = |other: usize| -> BigRational {
            self.payoffs.iter().zip(strategy).map(|(payoffs, probability)| &payoffs[other] * probability).sum()
        };
        (0..self.payoffs[0].len()).map(against).collect()
    }

    /// The index of the payoff that is worst for this player.
    pub fn worst(&self, payoffs: &[BigRational]) -> usize {
        (0..payoffs.len()).min_by_key(|&index| self.gain(&payoffs[index])).unwrap_or(0)
    }

    /// What each action guarantees.
    pub fn worst_cases(&self) -> Vec<BigRational> {
        self.payoffs.iter().map(|payoffs| payoffs[self.worst(payoffs)].clone()).collect()
    }

    /// The best payoff that a pure strategy guarantees.
    pub fn pure_guarantee(&self) -> BigRational {
        self.worst_cases().into_iter().max_by_key(|payoff| self.gain(payoff)).unwrap_or_else(BigRational::zero)
    }

    /// The pure strategy that plays the first of `actions` whose worst case equals `value`, if there is one.
    fn pure_strategy_for(&self, value: &BigRational, actions: &[usize]) -> Option<Vec<BigRational>> {
        let worst_cases = self.worst_cases();
        let chosen = *actions.iter().find(|&&action| worst_cases[action] == *value)?;
        Some((0..self.names.len()).map(|action| ratio(i32::from(action == chosen), 1)).collect())
    }
}

fn find_domination(sides: &[Side; 2], remaining: &[Vec<usize>; 2], player: usize) -> Option<Domination> {
    let (side, own, others) = (&sides[player], &remaining[player], &remaining[1 - player]);
    let compare = |dominated: usize, by: usize| {
        let advantage = |&other: &usize| side.gain(&(&side.payoffs[by][other] - &side.payoffs[dominated][other]));
        let advantages: Vec<BigRational> = others.iter().map(advantage).collect();
        let better = advantages.iter().filter(|advantage| advantage.is_positive()).count();
        let is_dominated = dominated != by && !advantages.iter().any(Signed::is_negative);
        is_dominated.then_some(Domination { player, dominated, by, better, out_of: others.len() })
    };
    // Of two actions with equal payoffs, the later one is deleted.
    own.iter().rev().find_map(|&dominated| own.iter().find_map(|&by| compare(dominated, by)))
}

/// The probabilities of the remaining actions, with 0 for those that were deleted.
fn full_strategy(probabilities: &[String], remaining: &[usize], actions: usize) -> Option<Vec<BigRational>> {
    let mut strategy = vec![BigRational::zero(); actions];
    for (&action, probability) in remaining.iter().zip(probabilities) {
        strategy[action] = probability.parse().ok()?;
    }
    Some(strategy)
}

impl SolvedGame {
    pub fn new(payoffs: Matrix, row_goal: Goal, [row_names, column_names]: [Vec<String>; 2]) -> Result<Self> {
        let column = |column: usize| payoffs.iter().map(|row| row[column].clone()).collect::<Vec<_>>();
        let transposed: Matrix = (0..column_names.len()).map(column).collect();
        let sides = [
            Side { kind: "row", maximises: row_goal == Goal::Maximise, names: row_names, payoffs },
            Side { kind: "column", maximises: row_goal == Goal::Minimise, names: column_names, payoffs: transposed },
        ];
        Self::of_sides(sides, row_goal).map_or_else(too_many_digits, Ok)
    }

    /// Deletes dominated actions, and solves the reduced game. Its optimal strategies are also optimal in the full
    /// game.
    fn of_sides(sides: [Side; 2], row_goal: Goal) -> Option<Self> {
        let mut remaining: [Vec<usize>; 2] = sides.each_ref().map(|side| (0..side.names.len()).collect());
        let mut dominations = Vec::new();
        while let Some(domination) = (0..2).find_map(|player| find_domination(&sides, &remaining, player)) {
            remaining[domination.player].retain(|&action| action != domination.dominated);
            dominations.push(domination);
        }
        let [rows, columns] = &remaining;
        let reduced_row = |&row: &usize| columns.iter().map(|&column| sides[0].payoffs[row][column].clone()).collect();
        let reduced: Matrix = rows.iter().map(reduced_row).collect();
        let solution = solve_exactly(&reduced, row_goal)?;
        let value: BigRational = solution.value.parse().ok()?;
        let strategy = |player: usize, probabilities: &[String]| {
            let (side, actions) = (&sides[player], &remaining[player]);
            let pure = side.pure_strategy_for(&value, actions);
            pure.or_else(|| full_strategy(probabilities, actions, side.names.len()))
        };
        let strategies = [strategy(0, &solution.rows)?, strategy(1, &solution.columns)?];
        Some(Self { sides, dominations, remaining, strategies, value })
    }

    pub fn has_saddle_point(&self) -> bool {
        self.sides[0].pure_guarantee() == self.sides[1].pure_guarantee()
    }

    /// Whether a best response to one of the two strategies lies outside the other's support.
    /// If none does, the indifference equations have no other solution.
    pub fn has_unused_best_response(&self) -> bool {
        (0..2).any(|player| {
            let expected = self.sides[player].expected(&self.strategies[player]);
            let mut responses = expected.iter().zip(&self.strategies[1 - player]);
            responses.any(|(payoff, probability)| *payoff == self.value && probability.is_zero())
        })
    }
}
