//! The exercises on regret minimisation.

use super::dice::Dice;
use super::exercise::Exercise;
use super::fractions::{fraction, operand, tuple};
use super::question::Question;
use crate::learners::trace::Trace;
use crate::learners::{Cba, Learner, RegretMatching};
use crate::linalg::{dot, min, sum};
use crate::page::shell::widgets::Table;
use crate::sets::{DecisionSet, Simplex, Workspace, ball};

const CONE_DESCRIPTION: &str = "The decision set is the interval from $−1$ to $1$, so $κ = 1$, and its cone \
    $\\Cone{C}$ consists of the points $(\\tilde u, \\hat u)$ with $\\tilde u ≥ |\\hat u|$.";

pub(super) fn regret(dice: &mut Dice) -> Option<Exercise> {
    let losses: [[f64; 2]; 3] = [(); 3].map(|()| dice.integers(0, 5));
    let probabilities = [0.5, dice.one_of(&[0.0, 1.0]), dice.one_of(&[0.0, 0.5, 1.0])];
    let lost = [0, 1, 2].map(|round| dot(&losses[round], &[probabilities[round], 1.0 - probabilities[round]]));
    let totals = [0, 1].map(|action| sum(&losses.map(|loss| loss[action])));
    let best = Simplex(2).min_loss(&totals);
    let best_per_round = sum(&losses.map(|loss| min(&loss)));
    let question = Question::numbers("The learner's regret", &[sum(&lost) - best])
        .mistake(
            &[sum(&lost) - best_per_round],
            "Compare with one fixed action, not with the best action of each round.",
        )
        .mistake(&[best - sum(&lost)], "Regret is the learner's loss minus the best action's, not the other way round.")
        .mistake(&[sum(&lost)], "That is the learner's total loss. Subtract that of the best fixed action.");
    let cells = [losses.map(|loss| loss[0]), losses.map(|loss| loss[1]), probabilities].concat();
    (best_per_round < best && best < sum(&lost)).then(|| Exercise {
        title: "Compute the regret",
        statement: "A learner has played three rounds with two actions, A and B. The table gives each action's loss, \
            and the probability with which the learner played A. Find the learner's regret against the best fixed \
            action in hindsight."
            .into(),
        table: Some(Table::new(
            "Rounds",
            &["loss of A", "loss of B", "probability of A"],
            &["1", "2", "3"],
            cells.into_iter().map(fraction),
        )),
        questions: vec![question],
        working: vec![
            format!(
                "In each round the learner's expected loss is $⟨f, \\Decision{{x}}⟩$, the two losses weighted by their \
                 probabilities. Over the three rounds, these add up to ${} = {}$.",
                lost.map(fraction).join(" + "),
                fraction(sum(&lost))
            ),
            format!(
                "Always playing A would have lost ${}$ in total, and always playing B would have lost ${}$.",
                totals[0], totals[1]
            ),
            format!(
                "The regret is the learner's loss minus the smaller of these totals: ${} − {best} = {}$.",
                fraction(sum(&lost)),
                fraction(sum(&lost) - best)
            ),
        ],
    })
}

fn payoff_vector(trace: &Trace) -> Vec<f64> {
    trace.sum.iter().zip(&trace.before).map(|(sum, before)| sum - before).collect()
}

fn negated(values: &[f64]) -> Vec<f64> {
    values.iter().map(|value| -value).collect()
}

pub(super) fn rm_plus_round(dice: &mut Dice) -> Option<Exercise> {
    let (regrets, loss): ([f64; 3], [f64; 3]) = (dice.integers(1, 4), dice.integers(0, 6));
    let trace = RegretMatching::resumed(&regrets).observe_traced(&loss, 1.0, 0)?;
    let (lost, step) = (dot(&loss, &trace.played), payoff_vector(&trace));
    let is_instructive = (lost - lost.round()).abs() < 1e-9 && min(&trace.sum) < -0.5;
    is_instructive.then(|| Exercise {
        title: "One round of RM⁺",
        statement: format!(
            "RM⁺ chooses among three actions, and its aggregate is $\\Before{{u_t}} = {}$. It plays \
             a mixed strategy, and then observes the loss vector $f = {}$. Work out this round.",
            tuple(&regrets),
            tuple(&loss)
        ),
        table: None,
        questions: vec![
            Question::numbers("The strategy $\\Decision{x}$", &trace.played)
                .mistake(&regrets, "The probabilities of a mixed strategy add up to 1."),
            Question::numbers("The round's regret vector $\\Step{v}$", &step)
                .mistake(&negated(&step), "The regret for an action is the learner's loss minus that action's loss.")
                .mistake(&negated(&loss), "Add the learner's expected loss to each entry."),
            Question::numbers("The new aggregate $\\After{u_{t+1}}$", &trace.projected)
                .mistake(&trace.sum, "That is the sum. RM⁺ then sets its negative entries to 0."),
        ],
        working: vec![
            format!(
                "RM⁺ plays each action with a probability proportional to its coordinate of the aggregate. These add \
                 up to ${}$, so $\\Decision{{x}} = {}$.",
                sum(&regrets),
                tuple(&trace.played)
            ),
            format!(
                "The expected loss is $⟨f, \\Decision{{x}}⟩ = {}$. The round's regret for action $i$ is \
                 $⟨f, \\Decision{{x}}⟩ − f_i$, so $\\Step{{v}} = {}$.",
                fraction(lost),
                tuple(&step)
            ),
            format!(
                "Adding gives $\\Before{{u_t}} + \\Step{{v}} = {}$. RM⁺ then sets the negative entries to 0, which is \
                 the projection onto the nonnegative orthant. So $\\After{{u_{{t+1}}}} = {}$.",
                tuple(&trace.sum),
                tuple(&trace.projected)
            ),
        ],
    })
}

/// The question and the worked solution for projecting a point that is in neither the cone nor its polar.
fn projection_question(label: &str, point: &[f64], projected: &[f64]) -> (Question, String) {
    let edge = [1.0, point[1].signum()];
    let question = Question::numbers(label, projected)
        .mistake(point, "That point is outside the cone.")
        .mistake(
            &edge.map(|part| part * point[0]),
            "That is in the cone, but not the nearest point. Move at a right angle to the cone's edge.",
        )
        .mistake(
            &edge.map(|part| part * point[1].abs()),
            "That is in the cone, but not the nearest point. Move at a right angle to the cone's edge.",
        )
        .mistake(
            &edge.map(|part| part * dot(&edge, point)),
            "Divide by the squared length of the edge's direction vector, which is 2.",
        );
    let working = format!(
        "The point ${0}$ lies in neither $\\Cone{{C}}$ nor its polar cone, so its projection lies on the nearer edge \
         of $\\Cone{{C}}$. That edge has the direction $a = {1}$, with $‖a‖^2 = 2$. The point's inner product with $a$ \
         is ${2}$, so the projection is $\\frac{{{2}}}{{2}} a = {3}$.",
        tuple(point),
        tuple(&edge),
        fraction(dot(&edge, point)),
        tuple(projected)
    );
    (question, working)
}

fn is_outside_both_cones(point: &[f64]) -> bool {
    point[1].abs() > point[0].abs() + 1e-9
}

pub(super) fn cone_projection(dice: &mut Dice) -> Option<Exercise> {
    let point: [f64; 2] = dice.integers(-6, 6);
    let mut projected = point;
    ball(2.0, vec![0.0], 1.0).ok()?.project_cone(1.0, &mut projected, &mut Workspace::default());
    let polar_part = [point[0] - projected[0], point[1] - projected[1]];
    let (question, working) =
        projection_question("The projection $\\After{π(u)}$ onto $\\Cone{C}$", &point, &projected);
    (is_outside_both_cones(&point) && point[0] != 0.0).then(|| Exercise {
        title: "Project onto a cone",
        statement: format!(
            "{CONE_DESCRIPTION} Find the Moreau decomposition of $\\Sum{{u}} = {}$: write it as the sum of its \
             projections onto $\\Cone{{C}}$ and onto the polar cone $\\Polar{{C^\\circ}}$.",
            tuple(&point)
        ),
        table: None,
        questions: vec![
            question,
            Question::numbers("The projection onto $\\Polar{C^\\circ}$", &polar_part)
                .mistake(&negated(&polar_part), "Check the sign: the two projections must add up to u."),
        ],
        working: vec![
            working,
            format!(
                "By Moreau's decomposition, the projection onto $\\Polar{{C^\\circ}}$ is the remainder \
                 $\\Sum{{u}} − \\After{{π(u)}} = {}$. As a check, the two projections are orthogonal.",
                tuple(&polar_part)
            ),
        ],
    })
}

pub(super) fn cba_plus_round(dice: &mut Dice) -> Option<Exercise> {
    let (aggregate, loss) = ([dice.one_of(&[2.0, 3.0, 4.0]), dice.integer(-2, 2)], dice.integer(-6, 6));
    let trace = Cba::resumed(ball(2.0, vec![0.0], 1.0).ok()?, &aggregate).observe_traced(&[loss], 1.0, 0)?;
    let (played, step) = (trace.played[0], payoff_vector(&trace));
    let (question, working) =
        projection_question("The new aggregate payoff $\\After{u_{t+1}}$", &trace.sum, &trace.projected);
    let is_instructive = played != 0.0
        && played.abs() < 1.0
        && (step[0] - step[0].round()).abs() < 1e-9
        && is_outside_both_cones(&trace.sum);
    is_instructive.then(|| Exercise {
        title: "One round of CBA⁺",
        statement: format!(
            "CBA⁺ chooses a number of absolute value at most one, so its cone $\\Cone{{C}}$ consists of the points \
             $(\\tilde u, \\hat u)$ with $\\tilde u ≥ |\\hat u|$. Its aggregate payoff is $\\Before{{u_t}} = {}$. It \
             plays a decision, and then observes the loss $f = {}$. Work out this round.",
            tuple(&aggregate),
            fraction(loss)
        ),
        table: None,
        questions: vec![
            Question::numbers("The decision $\\Decision{x}$", &[played])
                .mistake(&[1.0 / played], "Divide the second coordinate by the first.")
                .mistake(&[aggregate[1]], "Rescale the aggregate payoff so that its first coordinate is 1."),
            Question::numbers("The payoff vector $\\Step{v}$", &step)
                .mistake(&[step[0], loss], "Check the sign: the second coordinate is −f.")
                .mistake(&negated(&step), "The first coordinate is the learner's loss f·x, and the second is −f."),
            question,
        ],
        working: vec![
            format!(
                "CBA⁺ plays $\\Decision{{x}} = κ \\hat u / \\tilde u$, where $(\\tilde u, \\hat u)$ is the aggregate \
                 payoff. Here $κ = 1$, so $\\Decision{{x}} = {}$.",
                fraction(played)
            ),
            format!(
                "The payoff vector is $\\Step{{v}} = (f \\Decision{{x}} / κ, −f) = ({} \\cdot {}, {}) = \
                 {}$. The new aggregate payoff is the projection onto $\\Cone{{C}}$ of $\\Before{{u_t}} + \\Step{{v}} \
                 = {}$.",
                fraction(loss),
                operand(played),
                fraction(-loss),
                tuple(&step),
                tuple(&trace.sum)
            ),
            working,
        ],
    })
}
