//! The exercises on solving games.

use super::dice::Dice;
use super::exercise::Exercise;
use super::fractions::{fraction, operand, probabilities_below, tuple};
use super::question::Question;
use crate::approach::VectorGame;
use crate::linalg::{dot, max, min, sum};
use crate::page::shell::widgets::Table;
use crate::problems::{Bounds, Goal, MatrixGame, Problem};

fn table(columns: &[&str], payoffs: &[f64]) -> Option<Table> {
    Some(Table::new("Row's winnings G, paid by Column", &["U", "D"], columns, payoffs.iter().copied().map(fraction)))
}

pub(super) fn gap(dice: &mut Dice) -> Option<Exercise> {
    let payoffs: [f64; 4] = dice.integers(-4, 6);
    let [x, y] = [(); 2].map(|()| dice.one_of(&[0.25, 0.5, 0.75])).map(|probability| [probability, 1.0 - probability]);
    let game = MatrixGame::new(2, 2, payoffs.into(), Goal::Maximise).ok()?;
    let Bounds { lower, upper } = game.units().for_user(game.bounds(&x, &y));
    let against_columns = [0, 1].map(|column| dot(&x, &[payoffs[column], payoffs[2 + column]]));
    let against_rows = [dot(&y, &payoffs[..2]), dot(&y, &payoffs[2..])];
    let paid = dot(&x, &against_rows);
    (lower < paid && paid < upper).then(|| Exercise {
        title: "Compute a duality gap",
        statement: format!(
            "In this zero-sum game, Row plays the mixed strategy $\\Decision{{x}} = {}$, and Column plays \
             $\\Decision{{y}} = {}$. Find the expected payoff that each strategy guarantees against a best response, \
             and the duality gap of the pair.",
            tuple(&x),
            tuple(&y)
        ),
        table: table(&["L", "R"], &payoffs),
        questions: vec![
            Question::numbers("With $\\Decision{x}$, Row wins at least", &[lower])
                .mistake(&[max(&against_columns)], "Column's best response is the column in which it pays less.")
                .mistake(&[paid], "That is the payoff against y. Column may have a better response."),
            Question::numbers("With $\\Decision{y}$, Column pays at most", &[upper])
                .mistake(&[min(&against_rows)], "Row's best response is the row that wins more.")
                .mistake(&[paid], "That is the payoff against x. Row may have a better response."),
            Question::numbers("The duality gap", &[upper - lower])
                .mistake(&[lower - upper], "A duality gap is never negative."),
        ],
        working: vec![
            format!(
                "Row's expected winnings against the columns L and R are $\\Decision{{x}}^\\top G = {}$. Column's best \
                 response gives the smaller entry, so $\\Decision{{x}}$ guarantees at least ${}$.",
                tuple(&against_columns),
                fraction(lower)
            ),
            format!(
                "Column's expected payments against the rows U and D are $G \\Decision{{y}} = {}$. Row's best response \
                 gives the larger entry, so with $\\Decision{{y}}$ Column pays at most ${}$.",
                tuple(&against_rows),
                fraction(upper)
            ),
            format!(
                "The duality gap is the difference between the two guarantees: ${} − {} = {}$.",
                fraction(upper),
                operand(lower),
                fraction(upper - lower)
            ),
        ],
    })
}

pub(super) fn optimal_strategy(dice: &mut Dice) -> Option<Exercise> {
    const COLUMNS: [&str; 3] = ["L", "M", "R"];
    let payoffs: [f64; 6] = dice.integers(-3, 5);
    // The library's small games have a row player who minimises.
    let solution = VectorGame::new(2, 3, payoffs.map(|payoff| [-payoff, 0.0]).into()).ok()?.along([1.0, 0.0]);
    let value = -solution.value;
    let columns = [0, 1, 2].map(|column| [payoffs[column], payoffs[3 + column]]);
    let [least, most] = probabilities_below(columns.map(|column| column.map(|payoff| -payoff)), solution.value);
    let pure_guarantee = min(&payoffs[..3]).max(min(&payoffs[3..]));
    let line = |column: usize| {
        format!(
            "${} \\cdot x_1 + {}(1 − x_1)$ against {}",
            fraction(columns[column][0]),
            operand(columns[column][1]),
            COLUMNS[column]
        )
    };
    let peak = if most - least < 1e-9 {
        format!("at $x_1 = {}$", fraction(least))
    } else {
        format!("for ${} ≤ x_1 ≤ {}$", fraction(least), fraction(most))
    };
    (value > pure_guarantee + 1e-9).then(|| Exercise {
        title: "Solve a game",
        statement: "Find an optimal strategy for Row in this zero-sum game, and the value of the game. It helps to \
            plot Row's expected winnings against each column as a function of the probability of U."
            .into(),
        table: table(&COLUMNS, &payoffs),
        questions: vec![
            Question::any_of("The probability of U", [least, most])
                .mistake(&[solution.mix[1]], "That is the probability of D."),
            Question::numbers("The value of the game", &[value]).mistake(
                &[pure_guarantee],
                "That is what the best pure strategy guarantees. A mixed strategy does better.",
            ),
        ],
        working: vec![
            format!(
                "Let Row play U with probability $x_1$, and D with probability $1 − x_1$. Row's expected winnings are \
                 then {}.",
                [0, 1, 2].map(line).join(", ")
            ),
            format!(
                "Column's best response gives the smallest of the three, so Row maximises the minimum of three linear \
                 functions of $x_1$. That minimum is largest {peak}, where it equals ${}$. This is the value of the \
                 game.",
                fraction(value)
            ),
        ],
    })
}

pub(super) fn linear_average(dice: &mut Dice) -> Option<Exercise> {
    let probabilities = dice.integers::<3>(0, 4).map(|quarters| quarters / 4.0);
    let total = dot(&probabilities, &[1.0, 2.0, 3.0]);
    let question = Question::numbers("The average probability", &[total / 6.0])
        .mistake(
            &[sum(&probabilities) / 3.0],
            "That is the uniform average. Linear averaging gives later rounds more weight.",
        )
        .mistake(&[total / 3.0], "Divide by the sum of the weights, not by the number of rounds.")
        .mistake(
            &[dot(&probabilities, &[3.0, 2.0, 1.0]) / 6.0],
            "The weights are in the wrong order: later rounds get more weight.",
        );
    let [first, second, third] = probabilities.map(fraction);
    (probabilities[0] != probabilities[2]).then(|| Exercise {
        title: "Linear averaging",
        statement: format!(
            "In the first three rounds, Row's probability of U was ${first}$, ${second}$ and ${third}$. Find the \
             probability of U in Row's average strategy under linear averaging, which gives round $t$ the weight $t$."
        ),
        table: None,
        questions: vec![question],
        working: vec![
            format!(
                "The rounds have the weights 1, 2 and 3, so the weighted sum is \
                 ${first} + 2 \\cdot {second} + 3 \\cdot {third} = {}$.",
                fraction(total)
            ),
            format!("The weights add up to 6, so the average is ${}$.", fraction(total / 6.0)),
        ],
    })
}
