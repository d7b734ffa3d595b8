//! The Export menu. Figures have their own buttons.

use super::header::Props;
use super::run::{Mode, Runner, Shown};
use super::widgets::{Menu, item};
use super::{App, use_app};
use crate::formats::document::choices::View;
use crate::formats::document::{Document, saved};
use crate::formats::export::{game_csv, game_latex, game_nfg, history_csv, table_csv};
use crate::problems::Player;
use crate::web::browser::files::save_text;
use crate::web::messages::Family;
use yew::prelude::*;

pub(super) fn save_work(document: &Document, runner: &Runner) {
    let document = Document { round: runner.round(), playing: runner.mode() == Mode::Playing, ..document.clone() };
    save_text("blackwell.json", &saved::write(&document.pairs(&[])));
}

fn history(_: &Document, shown: &Shown) -> String {
    history_csv(shown.method_labels().zip(&shown.frame.curves).map(|(label, curve)| (label, &curve[..])))
}

fn strategies(document: &Document, shown: &Shown) -> String {
    let (report, mut rows) = (&shown.frame.report, Vec::new());
    for (player, average) in Player::BOTH.into_iter().zip([&report.x, &report.y]) {
        let (who, current) = (shown.player_name(player), &shown.frame.decisions[player as usize]);
        let Family::Tree { outlines, .. } = &shown.details.family else {
            let names = shown.coordinate_names(document, player, usize::MAX);
            rows.extend(
                names
                    .into_iter()
                    .enumerate()
                    .map(|(at, name)| (vec![who.clone(), String::new(), name], vec![average[at], current[at]])),
            );
            continue;
        };
        let outline = &outlines[player as usize];
        for (infoset, place) in outline.infoset_names.iter().enumerate() {
            let chances = outline.tree.behaviour(infoset, average).zip(outline.tree.behaviour(infoset, current));
            let row = |(action, chances): (&String, (f64, f64))| {
                (vec![who.clone(), place.clone(), action.clone()], <[f64; 2]>::from(chances).into())
            };
            rows.extend(outline.actions(infoset).iter().zip(chances).map(row));
        }
    }
    table_csv("player,information_set,action,average,current", rows)
}

fn policy(_: &Document, shown: &Shown) -> String {
    let Family::Mdp { states, actions } = &shown.details.family else { return String::new() };
    let rows = states.iter().zip(&shown.frame.policy).zip(&shown.frame.meaning);
    table_csv(
        "state,action,value",
        rows.map(|((state, &action), &value)| (vec![state.clone(), actions[action].clone()], vec![value])),
    )
}

#[component]
pub(super) fn Exports(Props { runner }: &Props) -> Html {
    let app = use_app();
    let of_run = |label, file: &'static str, write: fn(&Document, &Shown) -> String| {
        let (app, runner) = (app.clone(), runner.clone());
        item(label, move |_| runner.shown().iter().for_each(|shown| save_text(file, &write(&app, shown))))
    };
    let of_game = |label, file: &'static str, write: fn(&App) -> String| {
        let app = app.clone();
        item(label, move |_| save_text(file, &write(&app)))
    };
    let save = {
        let (app, runner) = (app.clone(), runner.clone());
        move |_| save_work(&app, &runner)
    };
    html! {
        <Menu label="Export">
            {item("Save all work (JSON)", save)}
            if app.view.has_run() {
                {of_run("Gap history (CSV)", "gap-history.csv", history)}
                {of_run("Strategies (CSV)", "strategies.csv", strategies)}
            }
            if app.view == View::Mdp { {of_run("Values and policy (CSV)", "policy.csv", policy)} }
            if app.view == View::Matrix {
                {of_game("Game (CSV)", "game.csv", |app| game_csv(&app.game, app.names()))}
                {of_game("Game (Gambit .nfg)", "game.nfg", |app| game_nfg(&app.game, app.names(), app.row_goal))}
                {of_game("Game (LaTeX)", "game.tex", |app| game_latex(&app.game, app.names()))}
            }
            <p class="hint">{"Each figure has SVG and PNG buttons at its corner."}</p>
        </Menu>
    }
}
