//! The panel of numbers: the certified interval, and the readouts that external scripts may rely on.

use super::answer;
use super::context::RunProps;
use crate::formats::number;
use crate::page::draw::wording::{count, interval, short, vector};
use crate::page::run::{Mode, ShownFrame};
use crate::page::shell::widgets::{json_list, readout};
use crate::problems::Player;
use yew::prelude::*;

/// A strategy with more coordinates is written to its machine-readable readout only while the run is paused.
const MOST_LIVE_COORDINATES: usize = 5000;

/// Draws the current certified interval inside the initial one, and marks the exact value if it is known.
fn interval_bar(shown: &ShownFrame, exact: Option<f64>) -> Html {
    let report = shown.report();
    let low = shown.details.start.lower.min(report.lower);
    let high = shown.details.start.upper.max(report.upper);
    let place = |value: f64| if high > low { 1.0 + 98.0 * ((value - low) / (high - low)) } else { 50.0 };
    let percent = |value| format!("{:.2}%", place(value));
    let [low_text, high_text] = interval(low, high);
    html! {
        <div class="interval" aria-hidden="true">
            <span>{low_text}</span>
            <svg>
                <line class="track" x1="1%" x2="99%" y1="50%" y2="50%" />
                <line class="held" x1={percent(report.lower)} x2={percent(report.upper)} y1="50%" y2="50%" />
                if let Some(value) = exact {
                    <line class="exact" x1={percent(value)} x2={percent(value)} y1="0" y2="100%" />
                }
            </svg>
            <span>{high_text}</span>
        </div>
    }
}

#[component]
pub(super) fn Numbers(RunProps { context, run }: &RunProps) -> Html {
    let Some(shown) = &run.shown else { return html! { <section class="panel numbers" aria-label="The numbers" /> } };
    let view = &context.view;
    let report = shown.report();
    // The machine-readable values give the round's result at once. The visible text waits for the animation.
    let whole_round = shown.with_both_moves();
    let result = whole_round.report();
    let names = context.short_player_names(shown);
    let strategy = |player: Player, key| {
        let average = shown.average(player);
        let is_listed = run.mode == Mode::Paused || average.len() <= MOST_LIVE_COORDINATES;
        let json = is_listed.then(|| json_list(whole_round.average(player)));
        let first_numbers = || vector(average, if average.len() > 4 { 3 } else { 4 });
        let text = view.strategy_summary(shown, player).unwrap_or_else(first_numbers);
        let name = &names[player as usize];
        html! { <div class="long"><dt>{name}</dt><dd>{readout(key, json, text)}</dd></div> }
    };
    let number_readout = |key, value, text| readout(key, Some(number::write(value)), text);
    let [lower, upper] = interval(report.lower, report.upper);
    let lower = number_readout("lower", result.lower, lower);
    let upper = number_readout("upper", result.upper, upper);
    html! {
        <section class="panel numbers" aria-label="The numbers">
            <h2 class="hint">{"The run so far"}</h2>
            <p class="value">{view.value_name(shown)}{" is in "}<b>{"["}{lower}{", "}{upper}{"]"}</b></p>
            {interval_bar(shown, view.exact_value(shown))}
            <dl>
                <div><dt>{"After round"}</dt><dd>{number_readout("round", result.round as f64, count(report.round))}</dd></div>
                <div><dt>{"Duality gap"}</dt><dd>{number_readout("gap", result.gap, short(report.gap))}</dd></div>
                {strategy(Player::First, "row-strategy")}
                {strategy(Player::Second, "column-strategy")}
            </dl>
            <div class="reference" role="region" aria-label="The answer" tabindex="0">
                {answer::summary(context, shown)}
                if let Some(text) = view.reference(shown) { <p>{text}</p> }
            </div>
        </section>
    }
}
