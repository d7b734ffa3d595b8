//! The exercises on Blackwell's theorem.

use super::dice::Dice;
use super::exercise::Exercise;
use super::fractions::{fraction, operand, probabilities_below, tuple};
use super::question::Question;
use crate::approach::game::weighted_sum;
use crate::approach::plane::{Vector, inner, minus, plus, times};
use crate::approach::{Approach, Minimax, Target, VectorGame, Verdict};
use crate::page::shell::widgets::Table;

const DIRECTIONS: [Vector; 4] = [[1.0, 1.0], [1.0, 2.0], [2.0, 1.0], [1.0, -1.0]];

pub(super) fn average(dice: &mut Dice) -> Option<Exercise> {
    let rounds = dice.integer(2, 4);
    let [before, payoff] = [dice.integers(0, 6), dice.integers(-3, 9)];
    let total = plus(times(before, rounds), payoff);
    let after = weighted_sum(&[before, payoff], &[rounds / (rounds + 1.0), 1.0 / (rounds + 1.0)]);
    let question = Question::numbers("The new average payoff", &after)
        .mistake(
            &times(plus(before, payoff), 0.5),
            "The old average stands for several rounds, and the new payoff for only one, so their weights differ.",
        )
        .mistake(&times(total, 1.0 / rounds), "Divide by the number of rounds including the new one.");
    (before[0] != payoff[0] && before[1] != payoff[1]).then(|| Exercise {
        title: "Update the average payoff",
        statement: format!(
            "After ${rounds}$ rounds the average payoff is $\\Before{{\\bar u_t}} = {}$. The next round's payoff \
             vector is $\\Step{{v}} = {}$. Find the average payoff after that round.",
            tuple(&before),
            tuple(&payoff)
        ),
        table: None,
        questions: vec![question],
        working: vec![
            format!(
                "The first $t = {rounds}$ payoffs add up to $t$ times their average. With the new payoff, the sum is \
                 $t \\Before{{\\bar u_t}} + \\Step{{v}} = {rounds} \\cdot {} + {} = {}$.",
                tuple(&before),
                tuple(&payoff),
                tuple(&total)
            ),
            format!(
                "Dividing by the number of rounds, $t + 1 = {}$, gives the new average \
                 $\\After{{\\bar u_{{t+1}}}} = {}$.",
                rounds + 1.0,
                tuple(&after)
            ),
        ],
    })
}

fn half_plane(direction: Vector, level: f64) -> String {
    let [first, second] =
        direction.map(|weight| if weight.abs() == 1.0 { String::new() } else { fraction(weight.abs()) });
    let sign = if direction[1] < 0.0 { '−' } else { '+' };
    format!("of the points whose coordinates satisfy ${first}v_1 {sign} {second}v_2 ≤ {}$", fraction(level))
}

pub(super) fn projection(dice: &mut Dice) -> Option<Exercise> {
    let (normal, level, point) = (dice.one_of(&DIRECTIONS), dice.integer(0, 4), dice.integers(-2, 6));
    let nearest = Target::half_plane(normal, level).ok()?.parts[0].nearest(point);
    let (violation, squared_norm) = (inner(normal, point) - level, inner(normal, normal));
    let question = Question::numbers("The projection $\\Distance{π}$", &nearest)
        .mistake(
            &minus(point, times(normal, violation)),
            "That goes past the boundary. Divide the step by the squared length of the half-plane's coefficient \
             vector.",
        )
        .mistake(
            &plus(point, times(normal, violation / squared_norm)),
            "Check the sign: that step leads away from the target.",
        )
        .mistake(
            &minus(point, nearest),
            "That is the normal vector w, from the projection to the average. Subtract it from the average.",
        );
    (violation > 0.0).then(|| Exercise {
        title: "Project onto a half-plane",
        statement: format!(
            "The target $\\Polar{{S}}$ is the half-plane {}, and the average payoff is $\\Before{{\\bar u}} = {}$. \
             Find the projection of the average onto the target, that is, the point of $\\Polar{{S}}$ closest to it.",
            half_plane(normal, level),
            tuple(&point)
        ),
        table: None,
        questions: vec![question],
        working: vec![
            format!(
                "Write the target as $⟨a, v⟩ ≤ {}$. The vector $a = {}$ is perpendicular to its boundary. The average \
                 has $⟨a, \\Before{{\\bar u}}⟩ = {}$, so it lies outside $\\Polar{{S}}$.",
                fraction(level),
                tuple(&normal),
                fraction(violation + level)
            ),
            format!(
                "The shortest path to the boundary is perpendicular to it, so \
                 $\\Distance{{π}} = \\Before{{\\bar u}} − sa$ for some number $s$. Since $‖a‖^2 = {squared_norm}$, \
                 this point lies on the boundary when ${} − {squared_norm}s = {}$, which gives $s = {}$.",
                fraction(violation + level),
                fraction(level),
                fraction(violation / squared_norm)
            ),
            format!(
                "Therefore $\\Distance{{π}} = {} − {} \\cdot {} = {}$.",
                tuple(&point),
                fraction(violation / squared_norm),
                tuple(&normal),
                tuple(&nearest)
            ),
        ],
    })
}

/// A 2×2 game, and a normal vector w for which the scalar game ⟨w, v⟩ has no optimal pure strategy for the learner.
struct ScalarisedGame {
    game: VectorGame,
    direction: Vector,
    solution: Minimax,
    /// For each column, the inner products of its two payoff vectors with the normal vector.
    columns: [[f64; 2]; 2],
}

impl ScalarisedGame {
    fn random(dice: &mut Dice) -> Option<Self> {
        let game = VectorGame::new(2, 2, (0..4).map(|_| dice.integers(0, 4)).collect()).ok()?;
        let direction = dice.one_of(&DIRECTIONS);
        let solution = game.along(direction);
        let columns = [0, 1].map(|column| [0, 2].map(|row| inner(direction, game.cells()[row + column])));
        let scalarised = Self { game, direction, solution, columns };
        (scalarised.pure_guarantee() > scalarised.solution.value + 1e-9).then_some(scalarised)
    }

    /// The smallest worst-case loss of a pure strategy in the scalar game.
    fn pure_guarantee(&self) -> f64 {
        let [left, right] = self.columns;
        left[0].max(right[0]).min(left[1].max(right[1]))
    }

    fn table(&self) -> Option<Table> {
        Some(Table::new("Payoff vectors", &["U", "D"], &["L", "R"], self.game.cells().iter().map(|cell| tuple(cell))))
    }

    /// The opening steps of the worked solution, which reduce the vector game to the scalar game.
    fn opening_steps(&self) -> Vec<String> {
        let [left, right] = self
            .columns
            .map(|[first, second]| format!("{} \\cdot x_1 + {}(1 − x_1)", fraction(first), operand(second)));
        let rows = [0, 1].map(|row| tuple(&[self.columns[0][row], self.columns[1][row]]));
        vec![
            format!(
                "The half-plane has the normal vector $\\Cone{{w}} = {}$. Replace each payoff vector $v$ by the inner \
                 product $⟨\\Cone{{w}}, v⟩$. Against the columns L and R, the row U then gives ${}$, and the row D \
                 gives ${}$.",
                tuple(&self.direction),
                rows[0],
                rows[1]
            ),
            format!(
                "Let the learner play U with probability $x_1$, and D with probability $1 − x_1$. The expected value \
                 of $⟨\\Cone{{w}}, v⟩$ is then ${left}$ against L, and ${right}$ against R."
            ),
        ]
    }
}

pub(super) fn forcing_strategy(dice: &mut Dice) -> Option<Exercise> {
    let scalarised = ScalarisedGame::random(dice)?;
    let level = (scalarised.solution.value - 1e-9).ceil();
    let [least, most] = probabilities_below(scalarised.columns, level);
    let question = Question::any_of("The probability of U", [least, most])
        .mistake(
            &[scalarised.solution.mix[1]],
            "That would be right as the probability of D. The question asks for that of U.",
        )
        .mistake(
            &[0.5],
            "With equal probabilities, one of the columns puts the expected payoff outside the half-plane.",
        )
        .mistake(
            &[0.0],
            "No pure strategy forces the half-plane: against each row, some column gives a payoff outside it.",
        )
        .mistake(
            &[1.0],
            "No pure strategy forces the half-plane: against each row, some column gives a payoff outside it.",
        );
    let probabilities = if most - least < 1e-9 {
        format!("x_1 = {}", fraction(least))
    } else {
        format!("{} ≤ x_1 ≤ {}", fraction(least), fraction(most))
    };
    let conclusion = format!(
        "The strategy forces the half-plane if both of these are at most ${}$. Solving the two inequalities gives \
         ${probabilities}$.",
        fraction(level)
    );
    let is_instructive = level < scalarised.pure_guarantee() && !(least - 1e-9..=most + 1e-9).contains(&0.5);
    is_instructive.then(|| Exercise {
        title: "Force a half-plane",
        statement: format!(
            "The learner chooses a row, and the adversary a column. Find a mixed strategy of the learner that forces \
             the half-plane {}: against either column, the expected payoff must lie in it. Any such strategy is \
             accepted.",
            half_plane(scalarised.direction, level)
        ),
        table: scalarised.table(),
        questions: vec![question],
        working: [scalarised.opening_steps(), vec![conclusion]].concat(),
    })
}

pub(super) fn verdict(dice: &mut Dice) -> Option<Exercise> {
    let scalarised = ScalarisedGame::random(dice)?;
    let value = scalarised.solution.value;
    let level = (value - 1e-9).ceil() - dice.integer(0, 1);
    let approach = Approach::new(scalarised.game.clone(), Target::half_plane(scalarised.direction, level).ok()?);
    let is_approachable = *approach.verdict() == Verdict::Approachable;
    let conclusion = match is_approachable {
        true => {
            "The value is at most that, so the learner can force the target in every round, and the target is \
             approachable."
        }
        false => "The value is greater than that, so no strategy forces the target, and the target is excludable.",
    };
    let closing_steps = vec![
        format!(
            "The adversary chooses the larger of the two. One rises with $x_1$ and the other falls, so their maximum \
             is smallest where they are equal, at $x_1 = {}$. The value of the scalar game is therefore ${}$.",
            fraction(scalarised.solution.mix[0]),
            fraction(value)
        ),
        format!("The target requires $⟨\\Cone{{w}}, v⟩$ to be at most ${}$. {conclusion}", fraction(level)),
    ];
    Some(Exercise {
        title: "Approachable or not",
        statement: format!(
            "The learner chooses a row, and the adversary a column. The target is the half-plane {}. Find the value of \
             the scalar game in which the learner minimises the left side of this inequality, and the adversary \
             maximises it. Then decide whether the target is approachable.",
            half_plane(scalarised.direction, level)
        ),
        table: scalarised.table(),
        questions: vec![
            Question::numbers("The value of the scalar game", &[value]).mistake(
                &[scalarised.pure_guarantee()],
                "That is what the best pure strategy guarantees. A mixed strategy does better.",
            ),
            Question::choice(
                "So the target is",
                &["approachable", "excludable"],
                usize::from(!is_approachable),
                "Compare the value of the scalar game with the right side of the target's inequality.",
            ),
        ],
        working: [scalarised.opening_steps(), closing_steps].concat(),
    })
}
