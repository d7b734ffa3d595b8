//! The controls that choose the learner and the adversary, and those with which the user plays a move.

use super::state::{Approaching, RivalSeat};
use crate::page::playground::{MixSlider, Sitting};
use crate::page::shell::widgets::{check, pick, seed, select};
use crate::page::shell::{Action, Editor};
use crate::problems::Player;
use yew::prelude::*;

fn adversary_control(state: &Editor<Approaching>) -> Html {
    let columns = state.across.shape()[1];
    let seats = [
        ("greedy", "Greedy", RivalSeat::Greedy),
        ("random", "Random", RivalSeat::Random),
        ("mix", "Fixed strategy", RivalSeat::Mix(vec![1.0 / columns as f64; columns])),
        ("excluding", "Excluding strategy", RivalSeat::Excluding),
        ("you", "You", RivalSeat::You),
    ];
    let rival = state.field(Approaching::rival());
    let is_selected = |seat: &RivalSeat| std::mem::discriminant(seat) == std::mem::discriminant(&rival);
    let now = seats.iter().find(|seat| is_selected(&seat.2)).map_or("", |seat| seat.0);
    let options = seats.each_ref().map(|&(id, label, _)| (id, label));
    let onpick = rival.setter().reform(move |index: usize| seats[index].2.clone());
    html! { <>
        {select(rival.label, &options, now, onpick)}
        if let RivalSeat::Mix(mix) = &*rival {
            <MixSlider label="Probability" mix={mix.clone()} names={state.pairs().all_names(Player::Second)}
                onmove={rival.joined("rival").setter().reform(RivalSeat::Mix)}
                onsettle={state.shell.on(|()| Action::Settle)} />
        }
    </> }
}

pub(super) fn seats(state: &Editor<Approaching>) -> Html {
    html! {
        <div class="seats">
            {pick(&state.field(Approaching::learner()))}
            {adversary_control(state)}
            {check(&state.field(Approaching::draws()))}
            if state.draws || state.rival == RivalSeat::Random { {seed(&state.field(Approaching::seed()))} }
        </div>
    }
}

/// The controls for the user's move. `trial` is the mixed strategy on the learner's slider.
pub(super) fn your_move(
    state: &Editor<Approaching>,
    sitting: &Sitting,
    trial: &[f64],
    ontrial: Callback<Vec<f64>>,
) -> Html {
    let pairs = state.pairs();
    let play_strategy = sitting.on_move(state, Approaching::play_strategy_after);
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
    let moves = if state.awaits_learner_move(sitting.showing.round) {
        let names = pairs.all_names(Player::First);
        let pure = |row: usize| (0..names.len()).map(|other| f64::from(other == row)).collect::<Vec<_>>();
        let row_button = |(row, text)| {
            let mix = pure(row);
            button(text, play_strategy.reform(move |_| mix.clone()))
        };
        let mix = trial.to_vec();
        html! { <>
            {for names.iter().enumerate().map(row_button)}
            <MixSlider label="Probability" mix={mix.clone()} names={names.clone()} onmove={ontrial} />
            <button class="strong" onclick={guarded(play_strategy.reform(move |_| mix.clone()))}>
                {"Play this strategy"}
            </button>
        </> }
    } else {
        let play_column = sitting.on_move(state, Approaching::play_column_after);
        let column_button = |(column, text)| button(text, play_column.reform(move |_| column));
        let names = pairs.all_names(Player::Second);
        html! { <><span>{"Your column"}</span>{for names.iter().enumerate().map(column_button)}</> }
    };
    let start_again = state.on(|state, _| {
        state.own_mixes.clear();
        state.user_columns.clear();
    });
    let has_moved = !state.own_mixes.is_empty() || !state.user_columns.is_empty();
    html! {
        <div class="row your-move" role="group" aria-label="Your move">
            {moves}
            <button class="quiet" disabled={!has_moved} onclick={start_again}>{"Start again"}</button>
        </div>
    }
}
