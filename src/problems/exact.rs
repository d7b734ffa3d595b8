//! The exact solution of a small matrix game, found by the simplex method and then verified.

use super::Goal;
use crate::simplex_method::ExactTableau;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};
use serde::{Deserialize, Serialize};

/// A limit on the size in bits of the tableau's entries, which keeps the running time to a second or two.
const MOST_BITS: u64 = 13_000;

/// A game's value and one optimal pair as fractions in lowest terms, such as `"3/7"`, verified in exact arithmetic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ExactSolution {
    /// The game's value, in the units of the given payoffs.
    pub value: String,
    /// The row player's probabilities.
    pub rows: Vec<String>,
    /// The column player's probabilities.
    pub columns: Vec<String>,
}

/// Solves the game in rational arithmetic. Returns `None` if the numbers would have too many digits.
pub(crate) fn solve_exactly(payoffs: &[Vec<BigRational>], row_goal: Goal) -> Option<ExactSolution> {
    let signed = |payoff: &BigRational| if row_goal == Goal::Maximise { payoff.clone() } else { -payoff };
    let winnings: Vec<Vec<_>> = payoffs.iter().map(|row| row.iter().map(signed).collect()).collect();
    let (rows, columns) = ExactTableau::new(&positive_integers(&winnings)?).optimise()?;

    // This check alone proves optimality: the payoff that the row player's strategy guarantees equals the most that the
    // column player's strategy concedes.
    let weighted = |payoffs: &mut dyn Iterator<Item = &BigRational>, strategy: &[BigRational]| -> BigRational {
        payoffs.zip(strategy).map(|(payoff, probability)| payoff * probability).sum()
    };
    let secured = (0..columns.len()).map(|j| weighted(&mut winnings.iter().map(|row| &row[j]), &rows)).min()?;
    let conceded = winnings.iter().map(|row| weighted(&mut row.iter(), &columns)).max()?;
    let is_distribution = |strategy: &[BigRational]| {
        !strategy.iter().any(Signed::is_negative) && strategy.iter().sum::<BigRational>().is_one()
    };
    let write = |strategy: &[BigRational]| strategy.iter().map(ToString::to_string).collect();
    (secured == conceded && is_distribution(&rows) && is_distribution(&columns)).then(|| ExactSolution {
        value: signed(&secured).to_string(),
        rows: write(&rows),
        columns: write(&columns),
    })
}

/// Shifts and scales the payoffs to integers of at least 1, which does not change the optimal strategies. Returns
/// `None` if the integers would be too large.
fn positive_integers(winnings: &[Vec<BigRational>]) -> Option<Vec<Vec<BigInt>>> {
    let most_bits = MOST_BITS / winnings.len().min(winnings[0].len()) as u64;
    let least = winnings.iter().flatten().min()?;
    let mut common_denominator = BigInt::one();
    for payoff in winnings.iter().flatten() {
        common_denominator *= (payoff * &common_denominator).denom();
        if common_denominator.bits() > most_bits {
            return None;
        }
    }
    let scaled = |payoff: &BigRational| {
        let number: BigInt = ((payoff - least) * &common_denominator).to_integer() + 1;
        (number.bits() <= most_bits).then_some(number)
    };
    winnings.iter().map(|row| row.iter().map(scaled).collect()).collect()
}
