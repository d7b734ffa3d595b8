//! Whether a typed strategy is optimal, or a rounding of one that is. All the arithmetic is exact, so the size of the
//! payoffs loosens nothing.

use super::rational::{marked, ratio};
use super::solved::{Matrix, Solved, support};
use super::typed::Typed;
use crate::problems::{Goal, solve_exactly};
use num_rational::BigRational;
use num_traits::Signed;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Optimality {
    pub game: Rc<Solved>,
    /// 0 for the row player, and 1 for the column player.
    pub player: usize,
}

impl Optimality {
    pub fn known_strategy(&self) -> &[BigRational] {
        &self.game.strategies[self.player]
    }

    /// A hint in plain text, unless the probabilities are right. There must be one for each action.
    pub fn fault(&self, typed: &[Typed]) -> Option<String> {
        if typed.iter().any(|number| number.exact.is_negative()) {
            return Some("A probability cannot be negative.".into());
        }
        let total: BigRational = typed.iter().map(|number| &number.exact).sum();
        let rounding: BigRational = typed.iter().map(Typed::rounding).sum();
        let wrong_total = format!(
            "These probabilities add up to {}, but those of a mixed strategy add up to 1.",
            marked(std::slice::from_ref(&total))
        );
        if (&total - ratio(1, 1)).abs() > rounding {
            return Some(wrong_total);
        }
        if self.admits(typed) {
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
            self.slip(typed, &strategy, &expected[response]),
            opponent.kind,
            opponent.names[response],
            marked(&expected[response..=response])
        ))
    }

    /// A sentence that names the slip behind a wrong strategy with this guarantee, or nothing.
    fn slip(&self, typed: &[Typed], strategy: &[BigRational], guarantee: &BigRational) -> String {
        let side = &self.game.sides[self.player];
        let opponent = Self { game: self.game.clone(), player: 1 - self.player };
        if support(strategy).len() == 1 && *guarantee == side.pure_guarantee() {
            format!("That is the safest single {}, but a mixed strategy does better. ", side.kind)
        } else if opponent.known_strategy().len() == typed.len() && opponent.admits(typed) {
            format!("That strategy is optimal for the {} player instead. ", self.game.sides[opponent.player].kind)
        } else {
            String::new()
        }
    }

    /// Whether some optimal strategy rounds to the typed numbers.
    fn admits(&self, typed: &[Typed]) -> bool {
        let is_near =
            |(number, probability): (&Typed, &BigRational)| (&number.exact - probability).abs() <= number.rounding();
        if typed.iter().zip(self.known_strategy()).all(is_near) {
            return true;
        }
        // Some strategy meets all the conditions exactly if the game whose columns they are has a value of 0 or more.
        let solution = solve_exactly(&self.conditions(typed), Goal::Maximise);
        solution.is_some_and(|solution| !solution.value.starts_with('-'))
    }

    /// A row for each action and a column for each condition, which holds if the expected entry is 0 or more.
    ///
    /// The strategy must guarantee the value against each of the opponent's actions, and each of its probabilities must
    /// lie between the least and the most that the typed number stands for.
    fn conditions(&self, typed: &[Typed]) -> Matrix {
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
