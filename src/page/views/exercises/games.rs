//! The exercises on solving games.

use super::dice::Dice;
use super::exercise::Exercise;
use super::fractions::{fraction, probabilities_below, term, tuple};
use super::question::Question;
use crate::approach::VectorGame;
use crate::linalg::{dot, max, min, sum};
use crate::page::shell::widgets::Table;
use crate::problems::{Bounds, Goal, MatrixGame, Problem};

fn table(columns: &[&str], payoffs: &[f64]) -> Option<Table> {
    Some(Table::new("Column pays Row", &["U", "D"], columns, payoffs.iter().copied().map(fraction)))
}

pub(super) fn gap(dice: &mut Dice) -> Option<Exercise> {
    let payoffs: [f64; 4] = dice.wholes(-4, 6);
    let [x, y] = [(); 2].map(|()| dice.one_of(&[0.25, 0.5, 0.75])).map(|probability| [probability, 1.0 - probability]);
    let game = MatrixGame::new(2, 2, payoffs.into(), Goal::Maximise).ok()?;
    let Bounds { lower, upper } = game.units().for_user(game.bounds(&x, &y));
    let against_columns = [0, 1].map(|column| dot(&x, &[payoffs[column], payoffs[2 + column]]));
    let against_rows = [dot(&y, &payoffs[..2]), dot(&y, &payoffs[2..])];
    let paid = dot(&x, &against_rows);
    (lower < paid && paid < upper).then(|| Exercise {
        title: "Give the gap",
        statement: format!(
            "Row plays $\\Decision{{x}} = {}$, and Column plays $\\Decision{{y}} = {}$.",
            tuple(&x),
            tuple(&y)
        ),
        table: table(&["L", "R"], &payoffs),
        questions: vec![
            Question::numbers("Row wins at least", &[lower])
                .slip(&[max(&against_columns)], "Column's best response is the column that pays less.")
                .slip(&[paid], "That is the payoff against y. Column may have a better response."),
            Question::numbers("Column pays at most", &[upper])
                .slip(&[min(&against_rows)], "Row's best response is the row that wins more.")
                .slip(&[paid], "That is the payoff against x. Row may have a better response."),
            Question::numbers("The duality gap", &[upper - lower])
                .slip(&[lower - upper], "A duality gap is never negative."),
        ],
        working: vec![
            format!(
                "Against L and R, Row's strategy wins ${}$. Column's best response holds it to ${}$.",
                tuple(&against_columns),
                fraction(lower)
            ),
            format!(
                "Against U and D, Column's strategy pays ${}$. Row's best response wins ${}$.",
                tuple(&against_rows),
                fraction(upper)
            ),
            format!("The duality gap is ${} − {} = {}$.", fraction(upper), term(lower), fraction(upper - lower)),
        ],
    })
}

pub(super) fn optimal_strategy(dice: &mut Dice) -> Option<Exercise> {
    const COLUMNS: [&str; 3] = ["L", "M", "R"];
    let payoffs: [f64; 6] = dice.wholes(-3, 5);
    // The library's small games have a row player who minimises.
    let solution = VectorGame::new(2, 3, payoffs.map(|payoff| [-payoff, 0.0]).into()).ok()?.along([1.0, 0.0]);
    let value = -solution.value;
    let columns = [0, 1, 2].map(|column| [payoffs[column], payoffs[3 + column]]);
    let [least, most] = probabilities_below(columns.map(|column| column.map(|payoff| -payoff)), solution.value);
    let without_mixing = min(&payoffs[..3]).max(min(&payoffs[3..]));
    let line = |column: usize| {
        format!(
            "${} \\cdot p + {}(1 − p)$ against {}",
            fraction(columns[column][0]),
            term(columns[column][1]),
            COLUMNS[column]
        )
    };
    let peak = if most - least < 1e-9 {
        format!("at $p = {}$", fraction(least))
    } else {
        format!("for ${} ≤ p ≤ {}$", fraction(least), fraction(most))
    };
    (value > without_mixing + 1e-9).then(|| Exercise {
        title: "Solve a game",
        statement: "Find an optimal strategy for Row, and the game's value. It helps to draw a line for each column."
            .into(),
        table: table(&COLUMNS, &payoffs),
        questions: vec![
            Question::any_of("The probability of U", [least, most])
                .slip(&[solution.mix[1]], "That is the probability of D."),
            Question::numbers("The game's value", &[value])
                .slip(&[without_mixing], "That is what the best single row guarantees. A mixed strategy does better."),
        ],
        working: vec![
            format!("If it plays U with probability $p$, Row wins {}.", [0, 1, 2].map(line).join(", ")),
            format!("The lowest of the three lines peaks {peak}, where it is ${}$.", fraction(value)),
        ],
    })
}

pub(super) fn linear_average(dice: &mut Dice) -> Option<Exercise> {
    let probabilities = dice.wholes::<3>(0, 4).map(|quarters| quarters / 4.0);
    let total = dot(&probabilities, &[1.0, 2.0, 3.0]);
    let question = Question::numbers("The average probability", &[total / 6.0])
        .slip(&[sum(&probabilities) / 3.0], "That is the plain average. Later rounds weigh more.")
        .slip(&[total / 3.0], "Divide by the sum of the weights, not by the number of rounds.")
        .slip(&[dot(&probabilities, &[3.0, 2.0, 1.0]) / 6.0], "It is the later rounds that weigh more.");
    let [first, second, third] = probabilities.map(fraction);
    (probabilities[0] != probabilities[2]).then(|| Exercise {
        title: "Average the rounds",
        statement: format!(
            "In the first three rounds, Row's probability of U was ${first}$, ${second}$ and ${third}$. \
             Use linear averaging."
        ),
        table: None,
        questions: vec![question],
        working: vec![
            format!(
                "With the weights 1, 2 and 3, the sum is ${first} + 2 \\cdot {second} + 3 \\cdot {third} = {}$.",
                fraction(total)
            ),
            format!("The weights add up to 6, so the average is ${}$.", fraction(total / 6.0)),
        ],
    })
}
