//! A matrix game's answer in fractions, at any size: guessed from its decimals, and then proved in exact arithmetic.

use super::{Game, Payoffs};
use crate::linalg::{max, max_abs, min};
use crate::problems::{ExactSolution, Goal, Player};
use crate::solver::Answer;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

/// A mix with a larger common denominator is not short, and its decimals could not tell it anyway.
const LARGEST_DENOMINATOR: f64 = 1e7;
/// How far a share may be from the fraction that it stands for.
const SLACK: f64 = 2e-13;
/// Whole payoffs up to this size are added up as machine integers.
const LARGEST_WHOLE: f64 = 1e12;

/// The least q for which q·value is within q·slack of a whole number, by continued fractions.
fn denominator(value: f64, slack: f64) -> Option<f64> {
    let mut last_two = [0.0, 1.0];
    let mut rest = value.fract();
    while last_two[1] <= LARGEST_DENOMINATOR {
        let multiple = last_two[1] * value;
        if (multiple - multiple.round()).abs() <= last_two[1] * slack {
            return Some(last_two[1]);
        }
        last_two = [last_two[1], rest.recip().floor() * last_two[1] + last_two[0]];
        rest = rest.recip().fract();
    }
    None
}

/// The actions in use, with whole weights.
struct WholeMix {
    weights: Vec<(usize, i64)>,
    total: i64,
}

impl WholeMix {
    fn near(mix: &[f64]) -> Option<Self> {
        if !mix.iter().all(|probability| (0.0..2.0).contains(&probability.abs())) {
            return None;
        }
        let mut common = 1.0;
        for share in mix {
            common *= denominator(share * common, SLACK * common)?;
            if common > LARGEST_DENOMINATOR {
                return None;
            }
        }
        let all = mix.iter().map(|share| (share * common).round() as i64).enumerate();
        let weights: Vec<_> = all.filter(|&(_, weight)| weight > 0).collect();
        Some(Self { total: weights.iter().map(|&(_, weight)| weight).sum(), weights }).filter(|mix| mix.total > 0)
    }

    fn texts(&self, actions: usize) -> Vec<String> {
        let mut texts = vec!["0".to_string(); actions];
        for &(action, weight) in &self.weights {
            texts[action] = BigRational::new(weight.into(), self.total.into()).to_string();
        }
        texts
    }

    /// What it pays when `player` plays it against a best response, and all the actions that are best responses.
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
            let mut wholes = 0_i128;
            let mut rest = BigRational::zero();
            for &(action, weight) in &self.weights {
                let [row, column] = cell(action, reply);
                let value = payoffs.value(row, column);
                if value.fract() == 0.0 && value.abs() <= LARGEST_WHOLE && !payoffs.is_typed(row, column) {
                    wholes += value as i128 * i128::from(weight);
                } else {
                    rest += payoffs.exact(row, column)? * BigInt::from(weight);
                }
            }
            Some((rest + BigInt::from(wholes)) / BigInt::from(self.total))
        };
        // A reply that is worse by far more than rounding cannot be the best.
        let rough: Vec<f64> = (0..replies).map(roughly).collect();
        let best = if is_maximiser { min(&rough) } else { max(&rough) };
        let doubt = 1e-11 * max_abs(&payoffs.values) + f64::MIN_POSITIVE;
        let close = (0..replies).filter(|&reply| (rough[reply] - best).abs() <= doubt);
        let paid = close.map(|reply| Some((exactly(reply)?, reply))).collect::<Option<Vec<_>>>()?;
        let (secured, _) = if is_maximiser { paid.iter().min() } else { paid.iter().max() }?;
        let best_responses = paid.iter().filter(|(payoff, _)| payoff == secured).map(|&(_, reply)| reply);
        Some((secured.clone(), best_responses.collect()))
    }
}

impl Game {
    /// The solution in fractions at any size, where those of this game's [`answer`](crate::solver::answer) are short
    /// and hold in exact arithmetic. A game with several solutions may get another one than the answer's.
    pub fn in_fractions(&self, row_goal: Goal, answer: &Answer) -> Option<ExactSolution> {
        self.payoffs.in_fractions(row_goal, answer)
    }
}

impl Payoffs {
    fn proved(&self, row_goal: Goal, answer: &Answer) -> Option<ExactSolution> {
        let [rows, columns] = self.shape();
        let [x, y] = [WholeMix::near(&answer.x)?, WholeMix::near(&answer.y)?];
        let (secured, _) = x.secured(self, row_goal, Player::First)?;
        let (conceded, _) = y.secured(self, row_goal, Player::Second)?;
        (secured == conceded).then(|| ExactSolution {
            value: secured.to_string(),
            rows: x.texts(rows),
            columns: y.texts(columns),
        })
    }

    /// `player`'s strategy as short fractions, the even mixture of all best responses to it, and what the two pay.
    #[cfg(feature = "worker")]
    pub fn best_response_in_fractions(
        &self,
        row_goal: Goal,
        player: Player,
        strategy: &[f64],
    ) -> Option<ExactSolution> {
        let fixed = WholeMix::near(strategy)?;
        let (value, best_responses) = fixed.secured(self, row_goal, player)?;
        let weights: Vec<_> = best_responses.into_iter().map(|action| (action, 1)).collect();
        let response = WholeMix { total: weights.len() as i64, weights };
        let [x, y] = if player == Player::First { [fixed, response] } else { [response, fixed] };
        let [rows, columns] = self.shape();
        Some(ExactSolution { value: value.to_string(), rows: x.texts(rows), columns: y.texts(columns) })
    }

    /// A saddle point comes first, and then the solution that a small game has always been given.
    pub fn in_fractions(&self, row_goal: Goal, answer: &Answer) -> Option<ExactSolution> {
        if [answer.x.len(), answer.y.len()] != self.shape() {
            return None;
        }
        let is_pure = answer.x.contains(&1.0) && answer.y.contains(&1.0);
        let saddle_point = is_pure.then(|| self.proved(row_goal, answer)).flatten();
        saddle_point.or_else(|| self.solve_exactly(row_goal)).or_else(|| self.proved(row_goal, answer))
    }
}
