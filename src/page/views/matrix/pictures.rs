//! The pictures that only small matrix games have.

use super::state::Matrix;
use crate::formats::spec::{MatrixSpec, ProblemSpec};
use crate::page::draw::plot::envelope::Envelope;
use crate::page::draw::triangle::{Paths, strategy_at};
use crate::page::draw::{Ink, Mark};
use crate::page::run::ShownFrame;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, dragging, draw};
use crate::problems::Player;
use yew::prelude::*;

/// The paths of the strategies in the simplex of a player with three actions. Dragging sets the starting strategy.
pub(super) fn triangle(
    matrix: &Editor<Matrix>,
    shown: &ShownFrame,
    equilibrium: Option<Vec<f64>>,
    quiet: bool,
) -> Html {
    let player = shown.viewer;
    let start = matrix.field(if player == Player::First { Matrix::row_start() } else { Matrix::column_start() });
    let on = dragging(&start, |start, _, to| *start = Some(strategy_at(to).into()));
    let start = Option::clone(&start).unwrap_or(vec![1.0 / 3.0; 3]);
    let names = matrix.names()[player as usize].all(player, 3);
    let shown = shown.clone();
    let draw = draw(move |size| {
        Paths { start: &start, recent_rounds: shown.past_rounds(), equilibrium: equilibrium.clone(), names: &names }
            .draw(size)
    });
    let title = "The paths of the strategies";
    html! { <Figure key={title} {title} {draw} {quiet} {on} /> }
}

/// For a player with two actions, the payoff against each of the opponent's actions as a function of their strategy.
pub(super) fn envelope(matrix: &Matrix, shown: &ShownFrame, equilibrium: Option<Vec<f64>>, quiet: bool) -> Html {
    let ProblemSpec::Matrix(MatrixSpec { payoffs, goal, .. }) = &shown.job.problem else { return Html::default() };
    let player = shown.viewer;
    let mut envelope = Envelope::of(payoffs, matrix.names(), *goal, player);
    if let Some(strategy) = equilibrium {
        envelope.mixes.push((strategy[0], Mark::Star, Ink::Muted, "optimal strategy"));
    }
    envelope.mixes.push((shown.decision(player)[0], Mark::Square, Ink::Decision, "current strategy"));
    envelope.mixes.push((shown.average(player)[0], Mark::Disc, Ink::After, "average strategy"));
    let title = "The payoff against each of the opponent's actions";
    html! { <Figure key={title} {title} draw={draw(move |size| envelope.draw(size))} {quiet} /> }
}
