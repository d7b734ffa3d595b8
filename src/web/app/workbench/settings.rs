//! The advanced settings, folded away.

use crate::formats::document::choices::View;
use crate::formats::document::{Key, value::Value};
use crate::problems::Player;
use crate::sets::spec::SetSpec;
use crate::solver::StepSize;
use crate::web::app::state::Action;
use crate::web::app::widgets::{Field, TextBox, select};
use crate::web::app::{App, use_app};
use yew::prelude::*;

/// A field for one part of a key's text. `whole` puts what is typed back in its place.
fn part(
    app: &App,
    key: Key,
    label: &'static str,
    value: String,
    placeholder: &'static str,
    whole: impl Fn(&str) -> String + 'static,
) -> Html {
    let oncommit = app.on(move |text: String| Action::Set(key, whole(text.trim())));
    html! { <label class="field"><span>{label}</span><TextBox {label} {value} {placeholder} {oncommit} /></label> }
}

fn decision_set(app: &App, player: Player) -> Html {
    let (key, start, set) = match player {
        Player::First => (Key::RowSet, Key::RowStart, &app.row_set),
        Player::Second => (Key::ColumnSet, Key::ColumnStart, &app.column_set),
    };
    let actions = app.game.shape()[player as usize];
    let confidence = format!("confidence:{}", (5e4 / actions as f64).floor() / 1e5);
    let polygon = "polygon:1,0;0,1;-1,-1";
    let kinds = [
        ("simplex", "Simplex (mixes)"),
        ("l1", "ℓ₁ ball"),
        ("l2", "ℓ₂ ball"),
        ("linf", "ℓ∞ ball"),
        ("l3", "Another ℓp ball"),
        (&confidence, "Confidence region"),
    ];
    let kinds = kinds.into_iter().chain((actions == 2).then_some((polygon, "Polygon")));
    let text = set.write();
    let mut parts = text.splitn(3, ':').map(String::from);
    let [kind, radius, centre] = std::array::from_fn(|_| parts.next().unwrap_or_default());
    let piece = |label, value: &str, placeholder, pattern: String| {
        part(app, key, label, value.into(), placeholder, move |typed| pattern.replace('?', typed))
    };
    let placed = |natural| html! { <>{piece("Radius", &radius, "", format!("{kind}:?:{centre}"))}{piece("Centre", &centre, natural, format!("{kind}:{radius}:?"))}</> };
    let (chosen, fields) = match set {
        SetSpec::Simplex => ("simplex", html! {}),
        SetSpec::Ball { p: 1.0 | 2.0 | f64::INFINITY, .. } => (kind.as_str(), placed("0")),
        SetSpec::Ball { .. } => {
            ("l3", html! { <>{piece("Exponent", &kind[1..], "", format!("l?:{radius}:{centre}"))}{placed("0")}</> })
        }
        SetSpec::Confidence { .. } => (confidence.as_str(), placed("even")),
        SetSpec::Polygon(_) => (polygon, piece("Corners", &radius, "x,y; x,y; …", "polygon:?".into())),
    };
    html! {
        <fieldset>
            <legend>{if player == Player::First { "Row player" } else { "Column player" }}</legend>
            {select("Chooses from", kinds, chosen, app.on(move |text| Action::Set(key, text)))}
            {fields}
            <Field field={start} label="Starts at" placeholder="the centre" />
        </fieldset>
    }
}

fn step_size(app: &App) -> Html {
    let (kind, detail) = match app.step {
        StepSize::Theoretical(rounds) => (
            "theory",
            part(app, Key::Step, "For a run of (rounds)", rounds.write(), "", |rounds| format!("theory:{rounds}")),
        ),
        StepSize::Tuned => {
            ("tuned", html! { <p class="hint">{"Five step sizes get ten rounds each. Those fifty rounds count."}</p> })
        }
        StepSize::Fixed(_) => ("0.1", html! { <Field field={Key::Step} label="η" /> }),
    };
    let kinds = [("theory", "Theoretical"), ("tuned", "Tuned"), ("0.1", "Typed")];
    html! { <>{select("Step size of OMD, FTRL", kinds, kind, app.on(|text| Action::Set(Key::Step, text)))}{detail}</> }
}

#[component]
pub(super) fn Settings() -> Html {
    let app = use_app();
    let turns = [("", "As usual"), ("1", "On"), ("0", "Off")];
    html! {
        <div class="folds">
            if app.view == View::Matrix {
                <details class="fold"><summary>{"Sets and starts"}</summary>{for Player::BOTH.map(|player| decision_set(&app, player))}</details>
            }
            <details class="fold">
                <summary>{"Settings of the methods"}</summary>
                {select("Alternation", turns, &app.get(Key::Alternation), app.on(|text| Action::Set(Key::Alternation, text)))}
                <Field field={Key::PayoffPower} placeholder="as usual" />
                <Field field={Key::DecisionPower} placeholder="as usual" />
                <Field field={Key::Height} placeholder="κ" />
                {step_size(&app)}
                <Field field={Key::Target} />
                <Field field={Key::Limit} />
            </details>
        </div>
    }
}
