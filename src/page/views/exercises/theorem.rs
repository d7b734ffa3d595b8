//! The exercises on Blackwell's theorem.

use super::dice::Dice;
use super::exercise::Exercise;
use super::fractions::{fraction, probabilities_below, term, tuple};
use super::question::Question;
use crate::approach::game::blend;
use crate::approach::plane::{Vector, inner, minus, plus, times};
use crate::approach::{Approach, Minimax, Target, VectorGame, Verdict};
use crate::page::shell::widgets::Table;

const DIRECTIONS: [Vector; 4] = [[1.0, 1.0], [1.0, 2.0], [2.0, 1.0], [1.0, -1.0]];

pub(super) fn average(dice: &mut Dice) -> Option<Exercise> {
    let rounds = dice.whole(2, 4);
    let [before, payoff] = [dice.wholes(0, 6), dice.wholes(-3, 9)];
    let total = plus(times(before, rounds), payoff);
    let after = blend(&[before, payoff], &[rounds / (rounds + 1.0), 1.0 / (rounds + 1.0)]);
    let question = Question::numbers("The new average", &after)
        .slip(&times(plus(before, payoff), 0.5), "The old average stands for several rounds, and the payoff for one.")
        .slip(&times(total, 1.0 / rounds), "There is one round more now.");
    (before[0] != payoff[0] && before[1] != payoff[1]).then(|| Exercise {
        title: "The next average",
        statement: format!(
            "After ${rounds}$ rounds the average payoff is ${}$. The next round pays ${}$.",
            tuple(&before),
            tuple(&payoff)
        ),
        table: None,
        questions: vec![question],
        working: vec![
            format!(
                "The payoffs add up to ${rounds} \\cdot {} + {} = {}$.",
                tuple(&before),
                tuple(&payoff),
                tuple(&total)
            ),
            format!("Divide by ${}$ to get ${}$.", rounds + 1.0, tuple(&after)),
        ],
    })
}

fn half_plane(direction: Vector, level: f64) -> String {
    let [first, second] =
        direction.map(|weight| if weight.abs() == 1.0 { String::new() } else { fraction(weight.abs()) });
    let sign = if direction[1] < 0.0 { '−' } else { '+' };
    format!("${first}v_1 {sign} {second}v_2 ≤ {}$", fraction(level))
}

pub(super) fn projection(dice: &mut Dice) -> Option<Exercise> {
    let (normal, level, point) = (dice.one_of(&DIRECTIONS), dice.whole(0, 4), dice.wholes(-2, 6));
    let nearest = Target::half_plane(normal, level).ok()?.parts[0].nearest(point);
    let (beyond, square) = (inner(normal, point) - level, inner(normal, normal));
    let question = Question::numbers("The projection $\\Distance{π}$", &nearest)
        .slip(&minus(point, times(normal, beyond)), "You went too far. Divide by the normal vector's squared length.")
        .slip(&plus(point, times(normal, beyond / square)), "That leads away from the target.")
        .slip(&minus(point, nearest), "That is the normal vector. Subtract it from the average.");
    (beyond > 0.0).then(|| Exercise {
        title: "Project a point",
        statement: format!(
            "The target is the half-plane {}, and the average is ${}$. Project it onto the target.",
            half_plane(normal, level),
            tuple(&point)
        ),
        table: None,
        questions: vec![question],
        working: vec![
            format!("At the average the left side is ${}$, which is ${beyond}$ too much.", beyond + level),
            format!(
                "Each step back by ${}$ takes off ${square}$, so it takes ${}$ of a step.",
                tuple(&normal),
                fraction(beyond / square)
            ),
            format!(
                "$\\Distance{{π}} = {} − {} \\cdot {} = {}$.",
                tuple(&point),
                fraction(beyond / square),
                tuple(&normal),
                tuple(&nearest)
            ),
        ],
    })
}

/// A 2×2 game, and a direction along which the learner does best by mixing.
struct Directed {
    game: VectorGame,
    direction: Vector,
    solution: Minimax,
    /// For each column, its two cells along the direction.
    columns: [[f64; 2]; 2],
}

impl Directed {
    fn draw(dice: &mut Dice) -> Option<Self> {
        let game = VectorGame::new(2, 2, (0..4).map(|_| dice.wholes(0, 4)).collect()).ok()?;
        let direction = dice.one_of(&DIRECTIONS);
        let solution = game.along(direction);
        let columns = [0, 1].map(|column| [0, 2].map(|row| inner(direction, game.cells()[row + column])));
        let drawn = Self { game, direction, solution, columns };
        (drawn.best_without_mixing() > drawn.solution.value + 1e-9).then_some(drawn)
    }

    fn best_without_mixing(&self) -> f64 {
        let [left, right] = self.columns;
        left[0].max(right[0]).min(left[1].max(right[1]))
    }

    fn table(&self) -> Option<Table> {
        Some(Table::new("Payoffs", &["U", "D"], &["L", "R"], self.game.cells().iter().map(|cell| tuple(cell))))
    }

    fn first_lines(&self) -> Vec<String> {
        let [left, right] =
            self.columns.map(|[first, second]| format!("{} \\cdot p + {}(1 − p)", fraction(first), term(second)));
        let rows = [0, 1].map(|row| tuple(&[self.columns[0][row], self.columns[1][row]]));
        vec![
            format!(
                "Along ${}$ the row U gives ${}$, and the row D gives ${}$.",
                tuple(&self.direction),
                rows[0],
                rows[1]
            ),
            format!("If U has probability $p$, the column L gives ${left}$, and R gives ${right}$."),
        ]
    }
}

pub(super) fn forcing_strategy(dice: &mut Dice) -> Option<Exercise> {
    let drawn = Directed::draw(dice)?;
    let level = (drawn.solution.value - 1e-9).ceil();
    let [least, most] = probabilities_below(drawn.columns, level);
    let question = Question::any_of("The probability of U", [least, most])
        .slip(&[drawn.solution.mix[1]], "That would do as the probability of D.")
        .slip(&[0.5], "Against one of the columns, equal probabilities miss the half-plane.")
        .slip(&[0.0], "No single row forces it: the adversary has a column that beats each.")
        .slip(&[1.0], "No single row forces it: the adversary has a column that beats each.");
    let probabilities = if most - least < 1e-9 {
        format!("p = {}", fraction(least))
    } else {
        format!("{} ≤ p ≤ {}", fraction(least), fraction(most))
    };
    let is_telling = level < drawn.best_without_mixing() && !(least - 1e-9..=most + 1e-9).contains(&0.5);
    is_telling.then(|| Exercise {
        title: "Force a half-plane",
        statement: format!(
            "Find a mixed strategy that forces the half-plane {}. Any that does is right.",
            half_plane(drawn.direction, level)
        ),
        table: drawn.table(),
        questions: vec![question],
        working: [drawn.first_lines(), vec![format!("Both are at most ${}$ for ${probabilities}$.", fraction(level))]]
            .concat(),
    })
}

pub(super) fn verdict(dice: &mut Dice) -> Option<Exercise> {
    let drawn = Directed::draw(dice)?;
    let value = drawn.solution.value;
    let level = (value - 1e-9).ceil() - dice.whole(0, 1);
    let approach = Approach::new(drawn.game.clone(), Target::half_plane(drawn.direction, level).ok()?);
    let is_approachable = *approach.verdict() == Verdict::Approachable;
    let conclusion = match is_approachable {
        true => "can be forced in every round, and is approachable",
        false => "cannot be forced, and is excludable",
    };
    let last_lines = vec![
        format!(
            "The larger of the two is least where they meet: at $p = {}$ both are ${}$.",
            fraction(drawn.solution.mix[0]),
            fraction(value)
        ),
        format!("The target allows ${}$. So it {conclusion}.", fraction(level)),
    ];
    Some(Exercise {
        title: "Approachable or not",
        statement: format!(
            "The target is the half-plane {}. How low can the learner hold the left side, \
             whatever the adversary does?",
            half_plane(drawn.direction, level)
        ),
        table: drawn.table(),
        questions: vec![
            Question::numbers("It can hold it to", &[value])
                .slip(&[drawn.best_without_mixing()], "That is the best single row. A mixed strategy does better."),
            Question::choice(
                "So the target is",
                &["approachable", "excludable"],
                usize::from(!is_approachable),
                "Compare that number with what the target allows.",
            ),
        ],
        working: [drawn.first_lines(), last_lines].concat(),
    })
}
