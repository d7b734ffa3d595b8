//! The exercises on learners without regret.

use super::dice::Dice;
use super::exercise::Exercise;
use super::fractions::{fraction, term, tuple};
use super::question::Question;
use crate::learners::trace::Trace;
use crate::learners::{Cba, Internal, RegretMatching};
use crate::linalg::{dot, min, sum};
use crate::page::shell::widgets::Table;
use crate::sets::{DecisionSet, Simplex, Workspace, ball};

const THE_CONE: &str = "The decisions are the numbers from $−1$ to $1$, so $κ = 1$. The cone $\\Cone{C}$ contains the \
    points whose first coordinate is at least the absolute value of their second.";

pub(super) fn regret(dice: &mut Dice) -> Option<Exercise> {
    let losses: [[f64; 2]; 3] = [(); 3].map(|()| dice.wholes(0, 5));
    let probabilities = [0.5, dice.one_of(&[0.0, 1.0]), dice.one_of(&[0.0, 0.5, 1.0])];
    let lost = [0, 1, 2].map(|round| dot(&losses[round], &[probabilities[round], 1.0 - probabilities[round]]));
    let totals = [0, 1].map(|action| sum(&losses.map(|loss| loss[action])));
    let best = Simplex(2).min_loss(&totals);
    let hindsight = sum(&losses.map(|loss| min(&loss)));
    let question = Question::numbers("Its regret", &[sum(&lost) - best])
        .slip(&[sum(&lost) - hindsight], "Compare with one action for all the rounds, not with the best of each round.")
        .slip(&[best - sum(&lost)], "Regret is the learner's loss less the best action's, not the other way round.")
        .slip(&[sum(&lost)], "That is its loss. Take away that of the best action.");
    let cells = [losses.map(|loss| loss[0]), losses.map(|loss| loss[1]), probabilities].concat();
    (hindsight < best && best < sum(&lost)).then(|| Exercise {
        title: "Count the regret",
        statement: "A learner has played three rounds with two actions, A and B.".into(),
        table: Some(Table::new(
            "Rounds",
            &["loss of A", "loss of B", "probability of A"],
            &["1", "2", "3"],
            cells.into_iter().map(fraction),
        )),
        questions: vec![question],
        working: vec![
            format!("The learner lost ${} = {}$.", lost.map(fraction).join(" + "), fraction(sum(&lost))),
            format!("A lost ${}$ in all, and B lost ${}$.", totals[0], totals[1]),
            format!("The regret is ${} − {best} = {}$.", fraction(sum(&lost)), fraction(sum(&lost) - best)),
        ],
    })
}

fn step_of(trace: &Trace) -> Vec<f64> {
    trace.sum.iter().zip(&trace.before).map(|(sum, before)| sum - before).collect()
}

fn opposite(values: &[f64]) -> Vec<f64> {
    values.iter().map(|value| -value).collect()
}

pub(super) fn matching_round(dice: &mut Dice) -> Option<Exercise> {
    let (regrets, loss): ([f64; 3], [f64; 3]) = (dice.wholes(1, 4), dice.wholes(0, 6));
    let trace = RegretMatching::resumed(&regrets).observe_traced(&loss, 1.0, 0)?;
    let (lost, step) = (dot(&loss, &trace.played), step_of(&trace));
    let is_telling = (lost - lost.round()).abs() < 1e-9 && min(&trace.sum) < -0.5;
    is_telling.then(|| Exercise {
        title: "One round of RM⁺",
        statement: format!(
            "RM⁺ has three actions, and its aggregate is $\\Before{{u_t}} = {}$. It plays, and then meets the loss $f \
             = {}$.",
            tuple(&regrets),
            tuple(&loss)
        ),
        table: None,
        questions: vec![
            Question::numbers("It plays $\\Decision{x}$", &trace.played)
                .slip(&regrets, "The probabilities of a mixed strategy add up to 1."),
            Question::numbers("The payoff $\\Step{v}$", &step)
                .slip(&opposite(&step), "A regret is the learner's loss less the action's.")
                .slip(&opposite(&loss), "Add the learner's own loss to each."),
            Question::numbers("The new aggregate", &trace.projected)
                .slip(&trace.sum, "That is the sum. RM⁺ then sets its negative entries to 0."),
        ],
        working: vec![
            format!("The regrets add up to ${}$, so $\\Decision{{x}} = {}$.", sum(&regrets), tuple(&trace.played)),
            format!(
                "It loses $⟨f, \\Decision{{x}}⟩ = {}$. Less each action's loss, that gives $\\Step{{v}} = {}$.",
                fraction(lost),
                tuple(&step)
            ),
            format!(
                "The sum is $\\Sum{{u^+}} = {}$. With what is negative set to 0, $\\After{{u_{{t+1}}}} = {}$.",
                tuple(&trace.sum),
                tuple(&trace.projected)
            ),
        ],
    })
}

/// Asks for the projection of a point that is in neither the cone nor its polar.
fn projecting(label: &str, point: &[f64], projected: &[f64]) -> (Question, String) {
    let edge = [1.0, point[1].signum()];
    let question = Question::numbers(label, projected)
        .slip(point, "That point is outside the cone.")
        .slip(
            &edge.map(|part| part * point[0]),
            "That is in the cone, but not the nearest point. Move perpendicular to the edge.",
        )
        .slip(
            &edge.map(|part| part * point[1].abs()),
            "That is in the cone, but not the nearest point. Move perpendicular to the edge.",
        )
        .slip(
            &edge.map(|part| part * dot(&edge, point)),
            "The edge's direction has an inner product of 2 with itself. Divide by that.",
        );
    let working = format!(
        "The point ${}$ is outside the cone, beyond the edge along ${}$. Its projection is $⟨{0}, {1}⟩/2$ times that \
         direction, which is ${}$.",
        tuple(point),
        tuple(&edge),
        tuple(projected)
    );
    (question, working)
}

fn is_beside_the_cone(point: &[f64]) -> bool {
    point[1].abs() > point[0].abs() + 1e-9
}

pub(super) fn cone_projection(dice: &mut Dice) -> Option<Exercise> {
    let point: [f64; 2] = dice.wholes(-6, 6);
    let mut projected = point;
    ball(2.0, vec![0.0], 1.0).ok()?.project_cone(1.0, &mut projected, &mut Workspace::default());
    let cut_off = [point[0] - projected[0], point[1] - projected[1]];
    let (question, working) = projecting("The projection $\\After{π(u)}$", &point, &projected);
    (is_beside_the_cone(&point) && point[0] != 0.0).then(|| Exercise {
        title: "Project onto a cone",
        statement: format!(
            "{THE_CONE} Split $\\Sum{{u}} = {}$ into a part in $\\Cone{{C}}$ and a part in $\\Polar{{C^\\circ}}$.",
            tuple(&point)
        ),
        table: None,
        questions: vec![
            question,
            Question::numbers("The part in $\\Polar{C^\\circ}$", &cut_off)
                .slip(&opposite(&cut_off), "The two parts must add up to the point."),
        ],
        working: vec![working, format!("What is left is ${}$. It is orthogonal to the projection.", tuple(&cut_off))],
    })
}

pub(super) fn conic_round(dice: &mut Dice) -> Option<Exercise> {
    let (aggregate, loss) = ([dice.one_of(&[2.0, 3.0, 4.0]), dice.whole(-2, 2)], dice.whole(-6, 6));
    let trace = Cba::resumed(ball(2.0, vec![0.0], 1.0).ok()?, &aggregate).observe_traced(&[loss], 1.0, 0)?;
    let (played, step) = (trace.played[0], step_of(&trace));
    let (question, working) = projecting("The new aggregate", &trace.sum, &trace.projected);
    let is_telling = played != 0.0
        && played.abs() < 1.0
        && (step[0] - step[0].round()).abs() < 1e-9
        && is_beside_the_cone(&trace.sum);
    is_telling.then(|| Exercise {
        title: "One round of CBA⁺",
        statement: format!(
            "CBA⁺ chooses a number of absolute value at most one. Its aggregate is $\\Before{{u_t}} = {}$. It plays, \
             and then meets the loss $f = {}$.",
            tuple(&aggregate),
            fraction(loss)
        ),
        table: None,
        questions: vec![
            Question::numbers("It plays $\\Decision{x}$", &[played])
                .slip(&[1.0 / played], "Divide the second coordinate by the first.")
                .slip(&[aggregate[1]], "Scale the aggregate until its first coordinate is 1."),
            Question::numbers("The payoff $\\Step{v}$", &step)
                .slip(&[step[0], loss], "The second coordinate is the opposite of the loss.")
                .slip(
                    &opposite(&step),
                    "The first coordinate is the learner's loss, and the second the opposite of \
                    the loss.",
                ),
            question,
        ],
        working: vec![
            format!("The ray through $\\Before{{u_t}}$ has the height 1 at $\\Decision{{x}} = {}$.", fraction(played)),
            format!(
                "$\\Step{{v}} = (f \\Decision{{x}}, −f) = ({} \\cdot {}, {}) = {}$, so $\\Sum{{u^+}} = {}$.",
                fraction(loss),
                term(played),
                fraction(-loss),
                tuple(&step),
                tuple(&trace.sum)
            ),
            working,
        ],
    })
}
