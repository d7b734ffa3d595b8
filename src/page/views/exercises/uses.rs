//! The exercises on forecasts and correlated play.

use super::dice::Dice;
use super::exercise::Exercise;
use super::fractions::{fraction, term, tuple};
use super::question::Question;
use crate::approach::VectorGame;
use crate::approach::correlated::side::Side;
use crate::approach::forecast::{Forecaster, Rule};
use crate::linalg::sum;
use crate::page::shell::widgets::Table;
use crate::page::views::forecast::pictures::in_play;

const FORECASTS: [&str; 3] = ["0%", "50%", "100%"];

/// A forecaster on the first day that it must mix, when all its counts are still whole.
fn about_to_mix(dice: &mut Dice) -> Option<Forecaster> {
    let mut forecaster = Forecaster::new(2, Rule::Blackwell).ok()?;
    for _ in 0..12 {
        forecaster.observe(dice.one_of(&[false, true]));
        if !forecaster.mix().contains(&1.0) {
            return Some(forecaster);
        }
    }
    None
}

pub(super) fn forecast(dice: &mut Dice) -> Option<Exercise> {
    let forecaster = about_to_mix(dice)?;
    let tallies = [0, 1, 2].map(|index| forecaster.tallies()[index]);
    let [days, errors] = [tallies.map(|tally| tally.days), tallies.map(|tally| tally.error)];
    let rainy = tallies.map(|tally| tally.error + tally.days * tally.forecast);
    let misses = sum(&errors.map(f64::abs));
    let [lower, higher] = in_play(&forecaster);
    let [excess, deficit] = [tallies[lower].excess(), tallies[higher].deficit()];
    let mut swapped = forecaster.mix().to_vec();
    swapped.swap(lower, higher);
    (excess != deficit).then(|| Exercise {
        title: "Tomorrow's forecast",
        statement: "A forecaster says 0%, 50% or 100%, so its tolerance is $1/4$ for each day. Here is its record. \
            Score it, and find Blackwell's mixed strategy for tomorrow."
            .into(),
        table: Some(Table::new(
            "Forecasts",
            &["days given", "of which rainy"],
            &FORECASTS,
            [days, rainy].concat().into_iter().map(fraction),
        )),
        questions: vec![
            Question::numbers("The calibration score", &[forecaster.calibration()])
                .slip(
                    &[sum(&errors).abs() / sum(&days)],
                    "Too much rain at one forecast does not cancel too little at another.",
                )
                .slip(&[misses], "Divide by the number of days."),
            Question::numbers("The probabilities of the three forecasts", forecaster.mix())
                .slip(&swapped, "Each gets a weight in proportion to the other's count."),
        ],
        working: vec![
            format!(
                "The rainy days less those foretold are ${}$. Their absolute values add up to ${}$, so over ${}$ \
                 days the score is ${}$.",
                tuple(&errors),
                fraction(misses),
                sum(&days),
                fraction(forecaster.calibration())
            ),
            format!(
                "After the tolerance, {} has the excess $a = {}$, and {} has the deficit $b = {}$.",
                FORECASTS[lower],
                fraction(excess),
                FORECASTS[higher],
                fraction(deficit)
            ),
            format!("Choose between those two in the ratio $b : a$, which gives ${}$.", tuple(forecaster.mix())),
        ],
    })
}

pub(super) fn swap_regret(dice: &mut Dice) -> Option<Exercise> {
    let winnings: [f64; 4] = dice.wholes(0, 7);
    let counts: [f64; 4] = dice.wholes(1, 4);
    let joint = counts.map(|count| count / sum(&counts));
    let game = VectorGame::new(2, 2, winnings.map(|won| [won, 0.0]).into()).ok()?;
    let [side, _] = Side::both(&game);
    let regrets = side.regrets(&joint);
    let pairwise = [regrets[1], regrets[2]];
    let line = |played: usize, other: usize| {
        let part = |column: usize| {
            format!("{} \\cdot {}", fraction(joint[2 * played + column]), term(side.gain(played, other, column)))
        };
        format!(
            "Playing {} in place of {} gains ${} + {} = {}$.",
            ["U", "D"][other],
            ["U", "D"][played],
            part(0),
            part(1),
            fraction(pairwise[played])
        )
    };
    let table = Table::new("Row wins, and each cell's probability", &["U", "D"], &["L", "R"], winnings.map(fraction));
    ([8.0, 10.0].contains(&sum(&counts)) && pairwise[0] * pairwise[1] < -1e-9).then(|| Exercise {
        title: "Would Row obey?",
        statement: "A referee draws a cell with the probabilities in small type, and tells Row its row.".into(),
        table: Some(Table { notes: joint.map(fraction).into(), ..table }),
        questions: vec![
            Question::numbers("The internal regrets, from U to D and from D to U", &pairwise)
                .slip(&pairwise.map(|regret| -regret), "Take what the other action would win, less what this one does.")
                .slip(&[pairwise[1], pairwise[0]], "Those are the right two, in the other order."),
            Question::numbers("Row's swap regret", &[side.swap_gain(&joint)])
                .slip(&[sum(&pairwise)], "Row need not make a swap that loses."),
        ],
        working: vec![
            line(0, 1),
            line(1, 0),
            format!(
                "Row makes only the swap that gains, so the swap regret is ${}$. The distribution is therefore \
                 not a correlated equilibrium.",
                fraction(side.swap_gain(&joint))
            ),
        ],
    })
}
