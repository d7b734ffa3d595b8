//! The certified interval and the readouts that scripts may rely on.

use super::RunProps;
use crate::formats::number;
use crate::problems::Player;
use crate::scene::wording::{count, interval, name, short, vector};
use crate::web::app::run::{Mode, Shown};
use crate::web::messages::{Family, Reference};
use yew::prelude::*;

/// While a run is going, a longer strategy's readout waits for the pause.
const MOST_LIVE_COORDINATES: usize = 5000;

fn readout(key: &'static str, value: Option<String>, text: String) -> Html {
    html! { <span data-readout={key} data-value={value}>{text}</span> }
}

/// The interval inside the one that the start certified.
fn bar(shown: &Shown) -> Html {
    let (report, start) = (&shown.frame.report, &shown.details.start);
    let (low, high) = (start.lower.min(report.lower), start.upper.max(report.upper));
    let place = |value: f64| if high > low { 1.0 + 98.0 * ((value - low) / (high - low)) } else { 50.0 };
    let exact =
        if let Reference::Exact(solution) = &*shown.reference { number::parse(&solution.value).ok() } else { None };
    let percent = |value| format!("{:.2}%", place(value));
    html! {
        <div class="interval" aria-hidden="true">
            <span>{short(low)}</span>
            <svg>
                <line class="track" x1="1%" x2="99%" y1="50%" y2="50%" />
                <line class="held" x1={percent(report.lower)} x2={percent(report.upper)} y1="50%" y2="50%" />
                if let Some(value) = exact { <line class="exact" x1={percent(value)} x2={percent(value)} y1="0" y2="100%" /> }
            </svg>
            <span>{short(high)}</span>
        </div>
    }
}

fn reference(shown: &Shown) -> Option<String> {
    match (&*shown.reference, &shown.details.family) {
        (Reference::Exact(exact), _) => Some(format!(
            "Exact: value {}; rows {}; columns {}",
            exact.value.replace('-', "−"),
            exact.rows.join(", "),
            exact.columns.join(", ")
        )),
        (Reference::Optimal { values, is_best }, Family::Mdp { actions, .. }) => {
            let error =
                values.iter().zip(&shown.frame.meaning).map(|(best, found)| (best - found).abs()).fold(0.0, f64::max);
            let agreed = shown
                .frame
                .policy
                .iter()
                .enumerate()
                .filter(|&(state, action)| is_best[state * actions.len() + action])
                .count();
            Some(format!(
                "Against policy iteration: the values are within {}, and the policy is optimal in {agreed} of {} states.",
                short(error),
                values.len()
            ))
        }
        (_, Family::Mdp { .. }) => Some("Policy iteration checks MDPs of up to 600 states.".into()),
        _ => None,
    }
}

#[component]
pub(super) fn Numbers(RunProps { run }: &RunProps) -> Html {
    let Some(shown) = &run.shown else { return html! { <section class="panel numbers" aria-label="The numbers" /> } };
    let report = &shown.frame.report;
    let [lower, upper] = interval(report.lower, report.upper);
    let what = match shown.details.family {
        Family::Matrix => "The game's value".into(),
        Family::Tree { .. } => format!("The value to {}", name(&shown.player_name(Player::First), 12)),
        Family::Logistic { .. } => "The least worst-case loss".into(),
        Family::Mdp { .. } => "The best return × (1 − λ)".to_string(),
    };
    let strategy = |player: Player, key| {
        let average = shown.average(player);
        let json = || format!("[{}]", average.iter().map(|&value| number::write(value)).collect::<Vec<_>>().join(","));
        let value = (run.mode == Mode::Paused || average.len() <= MOST_LIVE_COORDINATES).then(json);
        let text = if shown.outline(player).is_some() {
            format!("{} sequences", count(average.len() as u64))
        } else {
            vector(average, if average.len() > 4 { 3 } else { 4 })
        };
        html! { <div class="long"><dt>{shown.player_name(player)}</dt><dd>{readout(key, value, text)}</dd></div> }
    };
    let exactly = |value| Some(number::write(value));
    html! {
        <section class="panel numbers" aria-label="The numbers">
            <p class="value">{what}{" is in "}<b>{"["}{readout("lower", exactly(report.lower), lower)}{", "}{readout("upper", exactly(report.upper), upper)}{"]"}</b></p>
            {bar(shown)}
            <dl>
                <div><dt>{"Round"}</dt><dd>{readout("round", Some(report.round.to_string()), count(report.round))}</dd></div>
                <div><dt>{"Gap"}</dt><dd>{readout("gap", exactly(report.gap), short(report.gap))}</dd></div>
                {strategy(Player::First, "row-strategy")}
                {strategy(Player::Second, "column-strategy")}
            </dl>
            if let Some(text) = reference(shown) { <p class="reference" role="region" aria-label="A check by other means" tabindex="0">{text}</p> }
        </section>
    }
}
