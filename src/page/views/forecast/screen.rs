//! The layout of the Calibrated forecasts view.

use super::panel::panel;
use super::pictures::{orthant, reliability, scores};
use super::simulation::ForecastSimulation;
use super::state::{Days, ForecastState, ForecasterKind, PictureKind, Weather};
use super::words;
use crate::approach::forecast::Forecaster;
use crate::formats::number;
use crate::page::draw::wording::{count, short};
use crate::page::playground::{OrthantFigure, PlaygroundContext};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, chart, choice, draw, prose, readout};
use yew::prelude::*;

const SCORES: &str = "The *calibration score* is the average gap between a forecast and the frequency of rain on its \
    days. The *Brier score*, the mean squared error, also rewards telling rainy days from dry ones.";

fn your_move(state: &Editor<ForecastState>, context: &PlaygroundContext) -> Html {
    let button = |text: &'static str, key: &'static str, rains: bool| {
        let onclick = context.on_move(state, ForecastState::play_after).reform(move |_| rains);
        html! { <button class="strong" aria-keyshortcuts={key} {onclick}>{text}</button> }
    };
    let start_again = state.on(|state, _| state.own_days = Days::default());
    html! {
        <div class="row your-move" role="group" aria-label="Your move">
            {button("Rain", "1", true)}
            {button("Sun", "0", false)}
            <span class="hint">{"or press 1 or 0"}</span>
            <button class="quiet" disabled={state.own_days.0.is_empty()} onclick={start_again}>{"Start again"}</button>
        </div>
    }
}

/// The readouts. Their machine-readable values come from `evening`, the end of the day. Their visible text comes from
/// `displayed`, so that it changes only when the animation reaches the day's last phase.
fn numbers(context: &PlaygroundContext, evening: &Forecaster, displayed: &Forecaster) -> Html {
    let day =
        readout("round", Some(context.playback_status.snapshot.round.to_string()), count(context.completed_round()));
    let score = |key, of: fn(&Forecaster) -> f64| readout(key, Some(number::write(of(evening))), short(of(displayed)));
    let rain = displayed.share_of_rain();
    html! {
        <section class="panel numbers" aria-label="The numbers">
            <p class="reason">{prose(SCORES)}</p>
            <dl>
                <div><dt>{"Calibration"}</dt><dd>{score("calibration", Forecaster::calibration)}</dd></div>
                <div><dt>{"After day"}</dt><dd>{day}</dd></div>
                <div><dt>{"Brier score"}</dt><dd>{score("brier", Forecaster::brier)}</dd></div>
                <div class="long">
                    <dt>{"Best constant forecast's Brier score"}</dt><dd>{short(rain * (1.0 - rain))}</dd>
                </div>
            </dl>
        </section>
    }
}

pub(super) fn screen(state: &Editor<ForecastState>, context: &PlaygroundContext) -> Html {
    let playback_status = &context.playback_status;
    let round = playback_status.snapshot.round;
    let simulation: &ForecastSimulation = playback_status.snapshot.of();
    let evening = simulation.evening();
    let awaits_move = state.weather == Weather::You && context.is_ready_for_move();
    let (morning, rained) = if awaits_move { (&evening, None) } else { (&simulation.morning, simulation.rained) };
    let displayed = if context.is_in_last_phase() { &evening } else { &simulation.morning };
    let orthant = orthant(morning, rained);
    let narration = match rained {
        Some(rains) => context.narration(|| {
            words::narrate_phase(state.forecaster, [morning, &evening], &orthant, rains, playback_status.phase)
        }),
        None if awaits_move => context.aside(round + 1, words::narrate_your_move(state.forecaster, &evening)),
        None => context.narration(|| [words::OPENING_TEXT.into(), String::new()]),
    };
    let diagram = {
        let (forecaster, strategy) = (displayed.clone(), morning.mix().to_vec());
        draw(move |size| reliability(&forecaster, &strategy, size))
    };
    let scores = || {
        let plot = scores(context.history(), state.forecaster == ForecasterKind::Blackwell);
        chart("The scores and the bound", plot, context.is_quiet())
    };
    // The user may move before the animation ends, so show the forecast that their next move responds to.
    let announced = if state.weather == Weather::You && round == playback_status.limit { &evening } else { morning };
    let is_presenting = context.app.is_presenting();
    html! {
        <div class="workbench playground forecast">
            {panel(&context.app, state, displayed, morning.mix())}
            <section class="panel stage" aria-label="The day">
                <div class="row tabs">
                    <p class="announcement">{"Forecast: "}<b>{words::strategy_in_words(announced)}</b></p>
                    if is_presenting { {choice(&state.viewing().field(ForecastState::picture()))} }
                </div>
                if state.weather == Weather::You { {your_move(state, context)} }
                if is_presenting && state.picture == PictureKind::Chart {
                    {scores()}
                } else {
                    <div class="pictures twins">
                        <Figure title="Reliability diagram" draw={diagram} quiet={context.is_quiet()} />
                        <OrthantFigure context={context.clone()} {orthant} />
                    </div>
                }
                {narration}
            </section>
            {context.transport()}
            <div class="results">
                {numbers(context, &evening, displayed)}
                <section class="panel race" aria-label="The scores">if !is_presenting { {scores()} }</section>
            </div>
        </div>
    }
}
