//! The controls that choose the learner and the adversary, and those with which the user plays a move.

use super::state::{AdversaryChoice, ApproachState};
use crate::page::playground::{PlaygroundContext, StrategySlider};
use crate::page::shell::widgets::{check, pick, seed, select};
use crate::page::shell::{Action, Editor};
use crate::problems::Player;
use yew::prelude::*;

fn adversary_control(state: &Editor<ApproachState>) -> Html {
    let columns = state.across.shape()[1];
    let players = [
        ("greedy", "Greedy", AdversaryChoice::Greedy),
        ("random", "Random", AdversaryChoice::Random),
        ("mix", "Fixed strategy", AdversaryChoice::Mix(vec![1.0 / columns as f64; columns])),
        ("excluding", "Excluding strategy", AdversaryChoice::Excluding),
        ("you", "You", AdversaryChoice::You),
    ];
    let adversary = state.field(ApproachState::adversary());
    let is_selected = |seat: &AdversaryChoice| std::mem::discriminant(seat) == std::mem::discriminant(&adversary);
    let now = players.iter().find(|seat| is_selected(&seat.2)).map_or("", |seat| seat.0);
    let options = players.each_ref().map(|&(id, label, _)| (id, label));
    let onpick = adversary.setter().reform(move |index: usize| players[index].2.clone());
    html! { <>
        {select(adversary.label, &options, now, onpick)}
        if let AdversaryChoice::Mix(mix) = &*adversary {
            <StrategySlider label="Probability" mix={mix.clone()} names={state.pairs().all_names(Player::Second)}
                onmove={adversary.joined("rival").setter().reform(AdversaryChoice::Mix)}
                onsettle={state.shell.on(|()| Action::EndUndoGroup)} />
        }
    </> }
}

pub(super) fn players(state: &Editor<ApproachState>) -> Html {
    html! {
        <div class="seats">
            {pick(&state.field(ApproachState::learner()))}
            {adversary_control(state)}
            {check(&state.field(ApproachState::draws()))}
            if state.draws || state.adversary == AdversaryChoice::Random { {seed(&state.field(ApproachState::seed()))} }
        </div>
    }
}

/// The controls for the user's move. `trial` is the mixed strategy on the learner's slider.
pub(super) fn your_move(
    state: &Editor<ApproachState>,
    context: &PlaygroundContext,
    trial: &[f64],
    ontrial: Callback<Vec<f64>>,
) -> Html {
    let pairs = state.pairs();
    let play_strategy = context.on_move(state, ApproachState::play_strategy_after);
    // If the user is both players, each move puts the other player's buttons under the pointer. A double click must not
    // press one.
    let plays_both = state.user_roles() == [true; 2];
    let guarded = |onclick: Callback<MouseEvent>| {
        Callback::from(move |event: MouseEvent| {
            if !plays_both || event.detail() < 2 {
                onclick.emit(event);
            }
        })
    };
    let button = |text: &String, onclick: Callback<MouseEvent>| {
        let onclick = guarded(onclick);
        html! { <button class="strong" aria-label={format!("Play {text}")} {onclick}>{text}</button> }
    };
    let moves = if state.awaits_learner_move(context.playback_status.round) {
        let names = pairs.all_names(Player::First);
        let pure = |row: usize| (0..names.len()).map(|other| f64::from(other == row)).collect::<Vec<_>>();
        let row_button = |(row, text)| {
            let mix = pure(row);
            button(text, play_strategy.reform(move |_| mix.clone()))
        };
        let mix = trial.to_vec();
        html! { <>
            {for names.iter().enumerate().map(row_button)}
            <StrategySlider label="Probability" mix={mix.clone()} names={names.clone()} onmove={ontrial} />
            <button class="strong" onclick={guarded(play_strategy.reform(move |_| mix.clone()))}>
                {"Play this strategy"}
            </button>
        </> }
    } else {
        let play_column = context.on_move(state, ApproachState::play_column_after);
        let column_button = |(column, text)| button(text, play_column.reform(move |_| column));
        let names = pairs.all_names(Player::Second);
        html! { <><span>{"Your column"}</span>{for names.iter().enumerate().map(column_button)}</> }
    };
    let start_again = state.on(|state, _| {
        state.user_strategies.clear();
        state.user_columns.clear();
    });
    let has_moved = !state.user_strategies.is_empty() || !state.user_columns.is_empty();
    html! {
        <div class="row your-move" role="group" aria-label="Your move">
            {moves}
            <button class="quiet" disabled={!has_moved} onclick={start_again}>{"Start again"}</button>
        </div>
    }
}
