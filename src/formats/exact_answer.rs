//! Makes the decimals of an answer agree with an exact solution.

use super::{Game, Payoffs};
use crate::problems::{ExactSolution, Goal, Player};
use crate::solver::Answer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

/// Up to this many cells, an exact solution's reduced costs are worked out in fractions too.
const MOST_EXACT_CELLS: usize = 400;

impl Game {
    /// Like [`Game::in_fractions`], but also rewrites `answer` to be the same solution in decimals. A game can have
    /// several solutions, so use this wherever the fractions and the decimals are shown together.
    pub fn make_exact(&self, row_goal: Goal, answer: &mut Answer) -> Option<ExactSolution> {
        let exact = self.in_fractions(row_goal, answer)?;
        take_decimals_from(&exact, answer)?;
        // For a larger game, the fractions are the answer's own strategies, so its reduced costs remain valid.
        for player in Player::BOTH {
            if let Some(costs) = exact_reduced_costs(&self.payoffs, &exact, player) {
                answer.costs[player as usize] = costs;
            }
        }
        Some(exact)
    }
}

/// Sets the answer's value and strategies to the nearest doubles of the exact ones.
pub(crate) fn take_decimals_from(exact: &ExactSolution, answer: &mut Answer) -> Option<()> {
    let decimal = |fraction: &String| fraction.parse::<BigRational>().ok()?.to_f64();
    let decimals = |strategy: &[String]| strategy.iter().map(decimal).collect::<Option<Vec<_>>>();
    let value = decimal(&exact.value)?;
    (answer.x, answer.y) = (decimals(&exact.rows)?, decimals(&exact.columns)?);
    answer.lower = value;
    answer.upper = value;
    answer.gap = 0.0;
    answer.is_solved = true;
    Some(())
}

/// The reduced cost of each of `player`'s actions, where `player`'s exact strategy is a best response. `None` for a
/// large game.
pub(crate) fn exact_reduced_costs(payoffs: &Payoffs, exact: &ExactSolution, player: Player) -> Option<Vec<f64>> {
    if payoffs.values.len() > MOST_EXACT_CELLS {
        return None;
    }
    let opponent = if player == Player::First { &exact.columns } else { &exact.rows };
    let opponent = opponent.iter().map(|text| text.parse().ok()).collect::<Option<Vec<BigRational>>>()?;
    let value: BigRational = exact.value.parse().ok()?;
    let reduced_cost = |action: usize| {
        let term = |(reply, probability)| {
            let payoff =
                if player == Player::First { payoffs.exact(action, reply) } else { payoffs.exact(reply, action) };
            Some(payoff? * probability)
        };
        let payoff: BigRational = opponent.iter().enumerate().map(term).sum::<Option<_>>()?;
        (payoff - &value).abs().to_f64()
    };
    (0..payoffs.shape()[player as usize]).map(reduced_cost).collect()
}
