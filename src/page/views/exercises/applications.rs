//! The exercises on forecasts and correlated play.

use super::dice::Dice;
use super::exercise::Exercise;
use super::fractions::{fraction, operand, tuple};
use super::question::Question;
use crate::approach::VectorGame;
use crate::approach::correlated::side::PlayerView;
use crate::approach::forecast::{Forecaster, Rule};
use crate::linalg::sum;
use crate::page::shell::widgets::Table;
use crate::page::views::forecast::pictures::support_ends;

const FORECASTS: [&str; 3] = ["0%", "50%", "100%"];

/// Plays random weather until the first day on which the forecaster must randomise. Until then its counts of days are
/// integers. Returns `None` if that takes more than 12 days.
fn about_to_randomise(dice: &mut Dice) -> Option<Forecaster> {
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
    let forecaster = about_to_randomise(dice)?;
    let tallies = [0, 1, 2].map(|index| forecaster.tallies()[index]);
    let [days, errors] = [tallies.map(|tally| tally.days), tallies.map(|tally| tally.error)];
    let rainy = tallies.map(|tally| tally.error + tally.days * tally.forecast);
    let total_error = sum(&errors.map(f64::abs));
    let [lower, higher] = support_ends(&forecaster);
    let [excess, deficit] = [tallies[lower].excess(), tallies[higher].deficit()];
    let mut swapped = forecaster.mix().to_vec();
    swapped.swap(lower, higher);
    (excess != deficit).then(|| Exercise {
        title: "Tomorrow's forecast",
        statement: "A forecaster gives the chance of rain as 0%, 50% or 100%. Its tolerance is half the spacing of \
            these forecasts, or $1/4$ for each day. The table shows its record so far. Find its calibration score, and \
            the distribution $\\Decision{x}$ over the forecasts that Blackwell's algorithm plays tomorrow."
            .into(),
        table: Some(Table::new(
            "Forecasts",
            &["days given", "of which rainy"],
            &FORECASTS,
            [days, rainy].concat().into_iter().map(fraction),
        )),
        questions: vec![
            Question::numbers("The calibration score", &[forecaster.calibration()])
                .mistake(
                    &[sum(&errors).abs() / sum(&days)],
                    "Add the errors' absolute values: too much rain at one forecast does not cancel too little at \
                     another.",
                )
                .mistake(&[total_error], "Divide by the number of days."),
            Question::numbers("The probabilities of the three forecasts", forecaster.mix()).mistake(
                &swapped,
                "Swap the two: the lower forecast's probability is proportional to the higher one's deficit, and the \
                 higher forecast's to the lower one's excess.",
            ),
        ],
        working: vec![
            format!(
                "Suppose that the forecast $p_i$ was given on $N_i$ days. Its error $e_i$ is the number of those days \
                 on which it rained, minus the predicted number $p_i N_i$. The three errors are ${}$. Their absolute \
                 values add up to ${}$, and dividing by the ${}$ days gives the calibration score ${}$.",
                tuple(&errors),
                fraction(total_error),
                sum(&days),
                fraction(forecaster.calibration())
            ),
            format!(
                "A forecast's *excess* is $e_i − N_i/4$, and its *deficit* is $−e_i − N_i/4$. Here every forecast has \
                 a positive excess or deficit, so the algorithm randomises between two adjacent ones: {} has the \
                 excess $a = {}$, and {} has the deficit $b = {}$.",
                FORECASTS[lower],
                fraction(excess),
                FORECASTS[higher],
                fraction(deficit)
            ),
            format!(
                "The lower forecast gets the probability $b/(a + b)$, and the higher one $a/(a + b)$. Tomorrow's \
                 payoff vector is then orthogonal to the positive part of the summed payoffs, whatever the weather. So \
                 $\\Decision{{x}} = {}$.",
                tuple(forecaster.mix())
            ),
        ],
    })
}

pub(super) fn swap_regret(dice: &mut Dice) -> Option<Exercise> {
    let winnings: [f64; 4] = dice.integers(0, 7);
    let counts: [f64; 4] = dice.integers(1, 4);
    let joint = counts.map(|count| count / sum(&counts));
    let game = VectorGame::new(2, 2, winnings.map(|won| [won, 0.0]).into()).ok()?;
    let [side, _] = PlayerView::both(&game);
    let regrets = side.regrets(&joint);
    let pairwise = [regrets[1], regrets[2]];
    let line = |played: usize, other: usize| {
        let part = |column: usize| {
            format!("{} \\cdot {}", fraction(joint[2 * played + column]), operand(side.gain(played, other, column)))
        };
        format!(
            "Suppose that Row plays {0} whenever {1} is recommended. Weighting the gain in each column by the \
             probability of that cell gives the internal regret from {1} to {0}: ${2} + {3} = {4}$.",
            ["U", "D"][other],
            ["U", "D"][played],
            part(0),
            part(1),
            fraction(pairwise[played])
        )
    };
    let table =
        Table::new("Row's winnings, with their probabilities", &["U", "D"], &["L", "R"], winnings.map(fraction));
    ([8.0, 10.0].contains(&sum(&counts)) && pairwise[0] * pairwise[1] < -1e-9).then(|| Exercise {
        title: "Internal and swap regret",
        statement: "A referee draws a cell of the table with the probabilities in small type, and recommends that \
            cell's row to Row. Find Row's internal regrets, the expected gains from playing one action whenever the \
            other is recommended. Then find Row's swap regret."
            .into(),
        table: Some(Table { notes: joint.map(fraction).into(), ..table }),
        questions: vec![
            Question::numbers("The internal regrets, from U to D and from D to U", &pairwise)
                .mistake(
                    &pairwise.map(|regret| -regret),
                    "Check the sign: take the replacement's winnings minus the recommended action's.",
                )
                .mistake(&[pairwise[1], pairwise[0]], "Those are the right two numbers, in the wrong order."),
            Question::numbers("Row's swap regret", &[side.swap_gain(&joint)])
                .mistake(&[sum(&pairwise)], "Leave out a negative regret: Row need not replace that action."),
        ],
        working: vec![
            line(0, 1),
            line(1, 0),
            format!(
                "The swap regret adds up the gain of the best replacement for each action, and an action may be kept. \
                 So only the positive internal regret counts, and the swap regret is ${}$. Because it is positive, the \
                 distribution is not a correlated equilibrium.",
                fraction(side.swap_gain(&joint))
            ),
        ],
    })
}
