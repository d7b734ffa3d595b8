//! The matrix game: presets, the grid, and the ways to bring a game in.

use super::ShownProps;
use super::grid::Grid;
use crate::formats::document::choices::RandomGame;
use crate::formats::document::{Document, Key, value::Value};
use crate::formats::presets::{PRESETS, Preset};
use crate::named::Named;
use crate::problems::Goal;
use crate::problems::random::Law;
use crate::web::app::state::Action;
use crate::web::app::widgets::{Choice, PasteBox, TextBox, seed, select};
use crate::web::app::{App, use_app};
use yew::prelude::*;

fn choose_preset(id: String) -> Action {
    Action::edit("", move |document| match PRESETS.iter().find(|preset| preset.id == id) {
        Some(preset) => {
            document.replace_game(preset.game());
            Ok(())
        }
        None => {
            let (rows, columns) = document.random.map_or((100, 50), |random| (random.rows, random.columns));
            document.set(Key::Random, &RandomGame { law: Law::from_id(&id)?, rows, columns }.write())
        }
    })
}

fn random_size(app: &App, random: RandomGame) -> Html {
    let side = |label: &'static str, value: usize, pattern: String| {
        let oncommit =
            app.on(move |text: String| Action::Set(Key::Random, pattern.replace('?', &text.replace(',', ""))));
        html! { <label class="field"><span>{label}</span><TextBox {label} value={value.to_string()} {oncommit} /></label> }
    };
    let (law, RandomGame { rows, columns, .. }) = (random.law.id(), random);
    html! { <><div class="row seed">{side("Rows", rows, format!("{law},?,{columns}"))}{side("Columns", columns, format!("{law},{rows},?"))}</div>{seed(app)}</> }
}

/// Gives the row player's first action and the column player's last four fifths of the weight.
fn start_lopsided(document: &mut Document) -> crate::Result<()> {
    let [rows, columns] = document.game.shape();
    let lopsided = |actions: usize, favourite: usize| {
        let rest = if actions == 1 { 0.0 } else { 0.2 / (actions - 1) as f64 };
        Some(
            (0..actions)
                .map(|action| {
                    if action != favourite {
                        rest
                    } else if actions == 1 {
                        1.0
                    } else {
                        0.8
                    }
                })
                .collect(),
        )
    };
    (document.row_start, document.column_start) = (lopsided(rows, 0), lopsided(columns, columns - 1));
    Ok(())
}

#[component]
pub(super) fn MatrixPanel(ShownProps { shown }: &ShownProps) -> Html {
    let app = use_app();
    let starts_solved = shown.as_ref().is_some_and(|shown| {
        let details = &shown.details;
        details.start.gap <= 1e-12 * details.units.range && details.units.range > 0.0 && app.is_on_simplexes()
    });
    // None of this changes with the round.
    let chooser = use_memo(app.clone(), |app| {
        let preset = Preset::matching(&app.game);
        let now = app.random.map(|random| random.law.id()).or(preset.map(|preset| preset.id)).unwrap_or("own");
        let own = (now == "own").then_some(("own", "Your own game"));
        let seeded = [("uniform", "Random, uniform"), ("normal", "Random, normal")];
        let options = own.into_iter().chain(PRESETS.iter().map(|preset| (preset.id, preset.label))).chain(seeded);
        let watch = match (app.random, preset) {
            _ if !app.is_on_simplexes() => {
                "A player here chooses from another set than the mixes: see Sets and starts."
            }
            (Some(_), _) => "Games like the paper's. Press Solve, and watch which methods keep up.",
            (None, Some(preset)) if app.row_goal == Goal::Maximise => preset.watch,
            _ => "Type in a cell, or paste a whole table. Fractions such as 1/3 work too.",
        };
        html! { <>
            {select("Preset", options, now, app.on(choose_preset))}
            <p class="hint watch">{watch}</p>
            {for app.random.map(|random| random_size(app, random))}
        </> }
    });
    html! { <>
        {Html::clone(&chooser)}
        <Grid shown={shown.clone()} />
        if starts_solved {
            <div class="callout">
                <p>{if app.row_start.is_none() { "The even start is already an equilibrium, so nothing moves." } else { "This start is already an equilibrium, so nothing moves." }}</p>
                <button onclick={app.on(|_| Action::edit("", start_lopsided))}>{"Start lopsided"}</button>
            </div>
        }
        <div class="field"><span>{"Row player"}</span><Choice<Goal> field={Key::Row} /></div>
        <div class="folds"><PasteBox /></div>
    </> }
}
