//! Checks whether a typed strategy is optimal, or a rounding of an optimal one. The arithmetic is exact, so large
//! payoffs do not make the check more lenient.

use super::rational::{plain_text, ratio};
use super::solved::{Matrix, SolvedGame, support};
use super::typed::TypedNumber;
use crate::problems::{Goal, solve_exactly};
use num_rational::BigRational;
use num_traits::Signed;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct OptimalityCheck {
    pub game: Rc<SolvedGame>,
    /// 0 for the row player, and 1 for the column player.
    pub player: usize,
}

impl OptimalityCheck {
    pub fn known_strategy(&self) -> &[BigRational] {
        &self.game.strategies[self.player]
    }

    /// Returns a plain-text hint if the strategy is wrong, and `None` if it is optimal. `typed` must have one
    /// probability for each action.
    pub fn hint_if_wrong(&self, typed: &[TypedNumber]) -> Option<String> {
        if typed.iter().any(|number| number.exact.is_negative()) {
            return Some("A probability cannot be negative.".into());
        }
        let total: BigRational = typed.iter().map(|number| &number.exact).sum();
        let rounding: BigRational = typed.iter().map(TypedNumber::rounding).sum();
        let wrong_total = format!(
            "These probabilities add up to {}, but those of a mixed strategy add up to 1.",
            plain_text(std::slice::from_ref(&total))
        );
        if (&total - ratio(1, 1)).abs() > rounding {
            return Some(wrong_total);
        }
        if self.matches_optimal(typed) {
            return None;
        }
        let strategy: Vec<BigRational> = typed.iter().map(|number| &number.exact / &total).collect();
        let (side, opponent) = (&self.game.sides[self.player], &self.game.sides[1 - self.player]);
        let expected = side.expected(&strategy);
        let response = side.worst(&expected);
        if expected[response] == self.game.value {
            return Some(wrong_total);
        }
        let (effect, better) = if side.maximises { ("down", "more") } else { ("up", "less") };
        Some(format!(
            "{}The {} player's best response to this strategy is {}, which holds the expected payoff {effect} to {}. \
             An optimal strategy guarantees {better}.",
            self.explain_mistake(typed, &strategy, &expected[response]),
            opponent.kind,
            opponent.names[response],
            plain_text(&expected[response..=response])
        ))
    }

    /// A sentence that explains the likely mistake behind a wrong strategy, or an empty string if none is recognised.
    /// `guarantee` is the strategy's worst-case payoff.
    fn explain_mistake(&self, typed: &[TypedNumber], strategy: &[BigRational], guarantee: &BigRational) -> String {
        let side = &self.game.sides[self.player];
        let opponent = Self { game: self.game.clone(), player: 1 - self.player };
        if support(strategy).len() == 1 && *guarantee == side.pure_guarantee() {
            format!("That is the safest single {}, but a mixed strategy does better. ", side.kind)
        } else if opponent.known_strategy().len() == typed.len() && opponent.matches_optimal(typed) {
            format!("That strategy is optimal for the {} player instead. ", self.game.sides[opponent.player].kind)
        } else {
            String::new()
        }
    }

    /// Whether some optimal strategy rounds to the typed numbers.
    fn matches_optimal(&self, typed: &[TypedNumber]) -> bool {
        let is_near = |(number, probability): (&TypedNumber, &BigRational)| {
            (&number.exact - probability).abs() <= number.rounding()
        };
        if typed.iter().zip(self.known_strategy()).all(is_near) {
            return true;
        }
        // Treat the conditions as the columns of a game. Some strategy satisfies them all if and only if the value of
        // that game is at least 0.
        let solution = solve_exactly(&self.conditions(typed), Goal::Maximise);
        solution.is_some_and(|solution| !solution.value.starts_with('-'))
    }

    /// A matrix with a row for each action and a column for each linear condition. A strategy satisfies a condition if
    /// its expected entry in that column is at least 0.
    ///
    /// The strategy must guarantee the value against each of the opponent's actions, and each of its probabilities must
    /// be within the rounding tolerance of the typed number.
    fn conditions(&self, typed: &[TypedNumber]) -> Matrix {
        let side = &self.game.sides[self.player];
        let row = |(action, payoffs): (usize, &Vec<BigRational>)| {
            let mut row: Vec<_> = payoffs.iter().map(|payoff| side.gain(&(payoff - &self.game.value))).collect();
            for (index, number) in typed.iter().enumerate() {
                let excess = ratio(i32::from(index == action), 1) - &number.exact;
                row.push(number.rounding() + &excess);
                row.push(number.rounding() - &excess);
            }
            row
        };
        side.payoffs.iter().enumerate().map(row).collect()
    }
}
