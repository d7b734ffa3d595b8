//! The side panel: the controls for the forecaster and the weather, and a table of each forecast's record.

use super::pictures::{percent, rain_frequency};
use super::state::{ForecastState, ForecasterKind, Weather};
use crate::approach::forecast::{Forecaster, Tally};
use crate::page::draw::wording::digits;
use crate::page::shell::widgets::{PasteBox, pick, seed, select, slider, undo_buttons};
use crate::page::shell::{App, Editor};
use std::mem::discriminant;
use yew::prelude::*;

fn weather(state: &Editor<ForecastState>) -> Html {
    let mut kinds = vec![
        ("you", "You", Weather::You),
        ("contrary", "Contrary", Weather::Contrary),
        ("alternating", "Alternating", Weather::Alternating),
        ("coin", "Coin flips", Weather::Coin(0.3)),
    ];
    if !state.record.0.is_empty() {
        kinds.push(("record", "Your record", Weather::Record));
    }
    let weather = state.field(ForecastState::weather());
    let selected = kinds.iter().find(|kind| discriminant(&kind.2) == discriminant(&weather)).map_or("", |kind| kind.0);
    let options: Vec<_> = kinds.iter().map(|&(id, label, _)| (id, label)).collect();
    let chance = weather.part(
        |weather| if let Weather::Coin(chance) = weather { *chance } else { 0.0 },
        |weather, chance| *weather = Weather::Coin(chance),
    );
    html! { <>
        {select(weather.label, &options, selected, weather.setter().reform(move |index: usize| kinds[index].2))}
        if selected == "coin" {
            {slider(&chance.labelled("Chance of rain"), [0.0, 1.0, 0.01])}
            {seed(&state.field(ForecastState::seed()))}
        }
    </> }
}

fn what_to_watch(state: &ForecastState) -> &'static str {
    match (state.weather, state.forecaster) {
        (Weather::You, ForecasterKind::Blackwell) => {
            "You see the forecaster's probabilities, and then choose the weather. You can defeat the deterministic \
             forecaster, but Blackwell's may randomise between two forecasts."
        }
        (Weather::You, ForecasterKind::Frequency) => {
            "This forecaster announces the frequency of rain so far, rounded. Keep its calibration score high, and \
             then try the same against Blackwell's."
        }
        (Weather::Contrary, _) => {
            "It rains exactly when the expected forecast is under 50%. Against this weather, every deterministic \
             forecaster has a calibration score of 0.5 or more."
        }
        (Weather::Alternating, _) => {
            "Forecasting 50% every day is calibrated here, but uninformative. A forecaster who saw the pattern would \
             have a Brier score of 0."
        }
        (Weather::Coin(_), _) => "Watch the largest dot settle near the coin's chance of rain.",
        (Weather::Record, _) => "The weather is read from your record, and the run ends on its last day.",
    }
}

fn tallies(forecaster: &Forecaster, strategy: &[f64]) -> Html {
    let line = |(tally, &probability): (&Tally, &f64)| {
        let (side, days) = if tally.error > 0.0 { ("excess", tally.excess()) } else { ("deficit", tally.deficit()) };
        html! {
            <tr class={classes!((probability > 0.0).then_some("today"))}>
                <th scope="row">{percent(tally.forecast)}</th>
                <td>{format!("{:.1}", tally.days)}</td>
                <td>{rain_frequency(tally).map_or("–".into(), percent)}</td>
                <td>if days > 0.0 { {format!("{side} {}", digits(days, 2))} } else { {"–"} }</td>
            </tr>
        }
    };
    let headings = ["Forecast", "Days", "Rain", "Over tolerance"].map(|text| html! { <th scope="col">{text}</th> });
    html! {
        <div class="sheet-scroller" role="region" tabindex="0" aria-label="Each forecast's record">
            <table class="tallies">
                <thead><tr>{for headings}</tr></thead>
                <tbody>{for forecaster.tallies().iter().zip(strategy).map(line)}</tbody>
            </table>
        </div>
    }
}

/// `strategy` is the day's probability distribution over the forecasts.
pub(super) fn panel(app: &App, state: &Editor<ForecastState>, forecaster: &Forecaster, strategy: &[f64]) -> Html {
    html! {
        <section class="panel problem" aria-label="The forecaster and the weather">
            <div class="seats">
                {pick(&state.field(ForecastState::forecaster()))}
                {weather(state)}
                {slider(&state.field(ForecastState::bins()), [1.0, state.bins.max(20) as f64, 1.0])}
            </div>
            <p class="hint watch">{what_to_watch(state)}</p>
            {tallies(forecaster, strategy)}
            <div class="row toolbar">{undo_buttons(app)}</div>
            <div class="folds"><PasteBox example="A record of days: 1 for rain and 0 for sun, such as 0110100" /></div>
        </section>
    }
}
