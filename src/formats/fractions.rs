//! Converts the answer to a matrix game of any size into fractions, which are guessed from the decimals and then
//! verified in exact arithmetic.

use super::{Game, Payoffs};
use crate::linalg::{max, max_abs, min};
use crate::problems::{ExactSolution, Goal, Player};
use crate::solver::Answer;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

/// The limit on a strategy's common denominator. Larger ones are hard to read, and the decimals could not identify
/// them.
const LARGEST_DENOMINATOR: f64 = 1e7;
/// How far a probability may be from the fraction that it approximates.
const TOLERANCE: f64 = 2e-13;
/// Integer payoffs up to this magnitude are summed as machine integers.
const LARGEST_INTEGER: f64 = 1e12;

/// The smallest q for which q·value is within q·tolerance of an integer, found by continued fractions.
fn denominator(value: f64, tolerance: f64) -> Option<f64> {
    let mut last_two = [0.0, 1.0];
    let mut rest = value.fract();
    while last_two[1] <= LARGEST_DENOMINATOR {
        let multiple = last_two[1] * value;
        if (multiple - multiple.round()).abs() <= last_two[1] * tolerance {
            return Some(last_two[1]);
        }
        last_two = [last_two[1], rest.recip().floor() * last_two[1] + last_two[0]];
        rest = rest.recip().fract();
    }
    None
}

/// A mixed strategy as an integer weight for each action in its support. A probability is a weight divided by `total`.
struct IntegerStrategy {
    weights: Vec<(usize, i64)>,
    total: i64,
}

impl IntegerStrategy {
    fn near(strategy: &[f64]) -> Option<Self> {
        if !strategy.iter().all(|probability| (0.0..2.0).contains(&probability.abs())) {
            return None;
        }
        let mut common = 1.0;
        for probability in strategy {
            common *= denominator(probability * common, TOLERANCE * common)?;
            if common > LARGEST_DENOMINATOR {
                return None;
            }
        }
        let all = strategy.iter().map(|probability| (probability * common).round() as i64).enumerate();
        let weights: Vec<_> = all.filter(|&(_, weight)| weight > 0).collect();
        Some(Self { total: weights.iter().map(|&(_, weight)| weight).sum(), weights })
            .filter(|strategy| strategy.total > 0)
    }

    fn texts(&self, actions: usize) -> Vec<String> {
        let mut texts = vec!["0".to_string(); actions];
        for &(action, weight) in &self.weights {
            texts[action] = BigRational::new(weight.into(), self.total.into()).to_string();
        }
        texts
    }

    /// The exact payoff when `player` plays this strategy against a best response, and all the opponent's actions that
    /// are best responses.
    fn secured(&self, payoffs: &Payoffs, row_goal: Goal, player: Player) -> Option<(BigRational, Vec<usize>)> {
        let replies = payoffs.shape()[player.opponent() as usize];
        let cell = |action, reply| if player == Player::First { [action, reply] } else { [reply, action] };
        let is_maximiser = (player == Player::First) == (row_goal == Goal::Maximise);
        let roughly = |reply: usize| {
            let term = |&(action, weight): &(usize, i64)| {
                let [row, column] = cell(action, reply);
                weight as f64 / self.total as f64 * payoffs.value(row, column)
            };
            self.weights.iter().map(term).sum()
        };
        let exactly = |reply: usize| {
            let mut integer_sum = 0_i128;
            let mut rest = BigRational::zero();
            for &(action, weight) in &self.weights {
                let [row, column] = cell(action, reply);
                let value = payoffs.value(row, column);
                if value.fract() == 0.0 && value.abs() <= LARGEST_INTEGER && !payoffs.is_typed(row, column) {
                    integer_sum += value as i128 * i128::from(weight);
                } else {
                    rest += payoffs.exact(row, column)? * BigInt::from(weight);
                }
            }
            Some((rest + BigInt::from(integer_sum)) / BigInt::from(self.total))
        };
        // Only replies that are close to the best in floating point need to be evaluated exactly.
        let rough: Vec<f64> = (0..replies).map(roughly).collect();
        let best = if is_maximiser { min(&rough) } else { max(&rough) };
        let rounding_margin = 1e-11 * max_abs(&payoffs.values) + f64::MIN_POSITIVE;
        let close = (0..replies).filter(|&reply| (rough[reply] - best).abs() <= rounding_margin);
        let paid = close.map(|reply| Some((exactly(reply)?, reply))).collect::<Option<Vec<_>>>()?;
        let (secured, _) = if is_maximiser { paid.iter().min() } else { paid.iter().max() }?;
        let best_responses = paid.iter().filter(|(payoff, _)| payoff == secured).map(|&(_, reply)| reply);
        Some((secured.clone(), best_responses.collect()))
    }
}

impl Game {
    /// The solution in fractions for a game of any size, if the probabilities in its [`answer`](crate::solver::answer)
    /// are close to simple fractions that are optimal in exact arithmetic. If the game has several solutions, the
    /// result may differ from the answer's.
    pub fn in_fractions(&self, row_goal: Goal, answer: &Answer) -> Option<ExactSolution> {
        self.payoffs.in_fractions(row_goal, answer)
    }
}

impl Payoffs {
    /// Rounds the answer's strategies to fractions, and returns them if they are exactly optimal.
    fn verified_fractions(&self, row_goal: Goal, answer: &Answer) -> Option<ExactSolution> {
        let [rows, columns] = self.shape();
        let [x, y] = [IntegerStrategy::near(&answer.x)?, IntegerStrategy::near(&answer.y)?];
        let (secured, _) = x.secured(self, row_goal, Player::First)?;
        let (conceded, _) = y.secured(self, row_goal, Player::Second)?;
        (secured == conceded).then(|| ExactSolution {
            value: secured.to_string(),
            rows: x.texts(rows),
            columns: y.texts(columns),
        })
    }

    /// `player`'s strategy as simple fractions, the uniform mixture of all best responses to it, and their payoff.
    #[cfg(feature = "worker")]
    pub fn best_response_in_fractions(
        &self,
        row_goal: Goal,
        player: Player,
        strategy: &[f64],
    ) -> Option<ExactSolution> {
        let fixed = IntegerStrategy::near(strategy)?;
        let (value, best_responses) = fixed.secured(self, row_goal, player)?;
        let weights: Vec<_> = best_responses.into_iter().map(|action| (action, 1)).collect();
        let response = IntegerStrategy { total: weights.len() as i64, weights };
        let [x, y] = if player == Player::First { [fixed, response] } else { [response, fixed] };
        let [rows, columns] = self.shape();
        Some(ExactSolution { value: value.to_string(), rows: x.texts(rows), columns: y.texts(columns) })
    }

    /// Prefers the answer's own saddle point, then the exact simplex method's solution of a small game, and then the
    /// answer's strategies rounded to fractions.
    pub fn in_fractions(&self, row_goal: Goal, answer: &Answer) -> Option<ExactSolution> {
        if [answer.x.len(), answer.y.len()] != self.shape() {
            return None;
        }
        let is_pure = answer.x.contains(&1.0) && answer.y.contains(&1.0);
        let saddle_point = is_pure.then(|| self.verified_fractions(row_goal, answer)).flatten();
        saddle_point.or_else(|| self.solve_exactly(row_goal)).or_else(|| self.verified_fractions(row_goal, answer))
    }
}
