//! The controls for who plays: two learners, the user against a learner, or a learner against a fixed strategy.

use super::state::Matrix;
use crate::formats::number;
use crate::page::draw::wording::{count, short};
use crate::page::run::ShownFrame;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{hinted_field, readout, select};
use crate::problems::{Goal, Player};
use yew::prelude::*;

pub(super) fn player_controls(matrix: &Editor<Matrix>) -> Html {
    let [first, second] = Player::BOTH.map(Some);
    let mut modes = vec![
        ("learners", "Both learn", None, None),
        ("you-1", "You play Row", first, None),
        ("you-2", "You play Column", second, None),
        ("fixed-1", "Row is fixed", None, first),
        ("fixed-2", "Column is fixed", None, second),
    ];
    modes.retain(|&(_, _, you, _)| you.is_none_or(|you| matrix.can_be_played_as(you)));
    let you = matrix.user_player();
    let fixed = matrix.fixed.filter(|_| you.is_none());
    let selected = modes.iter().find(|mode| (mode.2, mode.3) == (you, fixed)).map_or("", |mode| mode.0);
    let options: Vec<_> = modes.iter().map(|&(id, label, ..)| (id, label)).collect();
    let onpick = matrix.on(move |matrix, index: usize| {
        let (_, _, you, fixed) = modes[index];
        matrix.you = you;
        matrix.fixed = fixed;
    });
    let start = |player| if player == Player::First { Matrix::row_start() } else { Matrix::column_start() };
    html! {
        <>
            {select("Players", &options, selected, onpick)}
            if let Some(player) = fixed {
                {hinted_field(&matrix.field(start(player)).labelled("Fixed strategy"), "uniform")}
            }
        </>
    }
}

/// The user's average payoff per round, and the value of the game to them.
fn score(matrix: &Matrix, you: Player, shown: &ShownFrame, value: Option<f64>) -> Html {
    let wins_the_payoffs = (you == Player::First) == (matrix.row_goal == Goal::Maximise);
    let yours = |payoff: f64| if wins_the_payoffs { payoff } else { -payoff };
    let json = shown.frame.after.average_payoff.map_or("null".into(), |payoff| number::write(yours(payoff)));
    let rounds = count(shown.report().round);
    let text = match shown.solver_snapshot().average_payoff {
        Some(payoff) => format!("Your average payoff over {rounds}: {}.", short(yours(payoff))),
        None => "A move earns its expected payoff against CBA⁺'s strategy.".into(),
    };
    let value_sentence = value.map(|value| format!(" The game's value to you is {}.", short(yours(value))));
    html! { <p class="hint score">{readout("your-average", Some(json), text)}{value_sentence}</p> }
}

/// The buttons with which the user plays. A move is played after `round`, and discards any later moves.
pub(super) fn your_move(
    matrix: &Editor<Matrix>,
    shown: &ShownFrame,
    value: Option<f64>,
    round: u64,
    onstep: &Callback<()>,
) -> Html {
    let Some(you) = matrix.user_player() else { return Html::default() };
    let button = |(action, text): (usize, &String)| {
        let (matrix, onstep) = (matrix.clone(), onstep.clone());
        let onclick = move |_| matrix.play_move(move |matrix| matrix.play_after(round, action), &onstep);
        html! { <button class="strong" aria-label={format!("Play {text}")} {onclick}>{text}</button> }
    };
    let names = matrix.names()[you as usize].all(you, matrix.game.shape()[you as usize]);
    let start_again = matrix.on(|matrix, _| matrix.user_moves.clear());
    html! {
        <div class="row your-move" role="group" aria-label="Your move">
            <span>{"Your move"}</span>
            {for names.iter().enumerate().map(button)}
            <button class="quiet" disabled={matrix.user_moves.is_empty()} onclick={start_again}>{"Start again"}</button>
            {score(matrix, you, shown, value)}
        </div>
    }
}
