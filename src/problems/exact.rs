//! The exact solution of a small matrix game, found by the simplex method and then verified.

use super::Goal;
use crate::simplex_method::ExactTableau;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};
use serde::{Deserialize, Serialize};

/// A bound on the bits of the tableau's numbers, which keeps the work to a second or two.
const MOST_BITS: u64 = 13_000;

/// A game's value and one optimal pair as fractions in lowest terms, such as `"3/7"`, verified in exact arithmetic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ExactSolution {
    /// The value, in the payoffs as listed.
    pub value: String,
    /// The row player's probabilities.
    pub rows: Vec<String>,
    /// The column player's probabilities.
    pub columns: Vec<String>,
}

/// `None` where the numbers have too many digits.
pub(crate) fn solve_exactly(payoffs: &[Vec<BigRational>], row_goal: Goal) -> Option<ExactSolution> {
    let signed = |payoff: &BigRational| if row_goal == Goal::Maximise { payoff.clone() } else { -payoff };
    let winnings: Vec<Vec<_>> = payoffs.iter().map(|row| row.iter().map(signed).collect()).collect();
    let (rows, columns) = ExactTableau::new(&positive_integers(&winnings)?).optimise()?;

    // The answer stands on this check alone: what the rows secure is what the columns concede.
    let weighted = |payoffs: &mut dyn Iterator<Item = &BigRational>, mix: &[BigRational]| -> BigRational {
        payoffs.zip(mix).map(|(payoff, share)| payoff * share).sum()
    };
    let secured = (0..columns.len()).map(|j| weighted(&mut winnings.iter().map(|row| &row[j]), &rows)).min()?;
    let conceded = winnings.iter().map(|row| weighted(&mut row.iter(), &columns)).max()?;
    let is_mix = |mix: &[BigRational]| !mix.iter().any(Signed::is_negative) && mix.iter().sum::<BigRational>().is_one();
    let write = |mix: &[BigRational]| mix.iter().map(ToString::to_string).collect();
    (secured == conceded && is_mix(&rows) && is_mix(&columns)).then(|| ExactSolution {
        value: signed(&secured).to_string(),
        rows: write(&rows),
        columns: write(&columns),
    })
}

/// The game shifted and scaled to whole numbers of at least 1, which has the same optimal strategies.
fn positive_integers(winnings: &[Vec<BigRational>]) -> Option<Vec<Vec<BigInt>>> {
    let most_bits = MOST_BITS / winnings.len().min(winnings[0].len()) as u64;
    let least = winnings.iter().flatten().min()?;
    let mut common = BigInt::one();
    for payoff in winnings.iter().flatten() {
        common *= (payoff * &common).denom();
        if common.bits() > most_bits {
            return None;
        }
    }
    let whole = |payoff: &BigRational| {
        let number: BigInt = ((payoff - least) * &common).to_integer() + 1;
        (number.bits() <= most_bits).then_some(number)
    };
    winnings.iter().map(|row| row.iter().map(whole).collect()).collect()
}
