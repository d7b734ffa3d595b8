//! The keyboard, and closing menus.

use super::App;
use super::importer::is_typing;
use super::run::{Command, Run, speed};
use super::state::Action;
use super::widgets::{close_menus, neighbour};
use crate::formats::document::Key;
use crate::formats::document::choices::View;
use crate::web::browser::window;
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

pub(super) const SHORTCUTS: [(&str, &str); 8] = [
    ("Space", "Play or pause"),
    ("← →", "A round back or on; in Learn, a step"),
    ("Shift ← →", "A phase back or on"),
    ("R", "Back to round 0"),
    ("S", "Solve"),
    ("− +", "Slower, faster"),
    ("P", "Presentation mode"),
    ("Ctrl Z, Y", "Undo, redo"),
];

/// Returns whether the key meant something here.
fn press(app: &App, run: &Run, event: &KeyboardEvent) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_in = |selector| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    let key = event.key().to_ascii_lowercase();
    if event.ctrl_key() || event.meta_key() {
        // Other fields keep the browser's own undo of their text.
        let is_ours = !is_typing(event) || is_in(".cell input");
        match key.as_str() {
            "z" if is_ours && !event.shift_key() => app.send(Action::Undo),
            "z" | "y" if is_ours => app.send(Action::Redo),
            _ => return false,
        }
        return true;
    }
    let is_arrow = key.starts_with("arrow");
    let belongs_to_target = (key == " " && is_in("button, summary, input, a"))
        || (is_arrow && is_in("input, [role=region]") && !(app.present && is_in("[type=radio]")));
    if event.alt_key() || event.default_prevented() || is_typing(event) || belongs_to_target {
        return false;
    }
    let direction = match key.as_str() {
        "arrowright" => 1,
        "arrowleft" => -1,
        // Presenters' remotes send these.
        "pagedown" if app.present => 1,
        "pageup" if app.present => -1,
        _ => 0,
    };
    let by_phase = event.shift_key() != app.present;
    match (key.as_str(), app.view) {
        ("escape", _) if app.present => app.set(Key::Present, &false),
        ("escape", _) => close_menus(None),
        ("p", _) => app.set(Key::Present, &!app.present),
        (_, View::Learn) if direction != 0 => {
            neighbour(app.lesson, direction).iter().for_each(|lesson| app.set(Key::Lesson, lesson))
        }
        (_, View::Sandbox) if direction != 0 && app.present => {
            neighbour(app.toy, direction).iter().for_each(|toy| app.set(Key::Toy, toy))
        }
        (_, view) if !view.has_run() => return false,
        _ if direction > 0 => run.runner.0.command(if by_phase { Command::NextPhase } else { Command::Step }),
        _ if direction < 0 => run.runner.0.command(if by_phase { Command::PreviousPhase } else { Command::Back }),
        (" ", _) => run.runner.0.command(Command::PlayOrPause),
        ("r", _) => run.runner.0.command(Command::Seek(0)),
        ("s", _) => run.runner.0.command(Command::SolveOrStop),
        ("+" | "=", _) => app.set(Key::Speed, &(speed(app) + 1).min(10)),
        ("-", _) => app.set(Key::Speed, &speed(app).saturating_sub(1)),
        _ => return false,
    }
    true
}

#[hook]
pub(super) fn use_shortcuts(app: &App, run: &Run) {
    let latest = use_mut_ref(|| (app.clone(), run.clone()));
    latest.replace((app.clone(), run.clone()));
    use_effect_with((), move |()| {
        let on_key = EventListener::new_with_options(
            &window(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let (app, run) = latest.borrow().clone();
                if event.dyn_ref().is_some_and(|event| press(&app, &run, event)) {
                    event.prevent_default();
                }
            },
        );
        let on_pointer = EventListener::new(&window(), "pointerdown", |event| {
            close_menus(event.target().as_ref().and_then(JsCast::dyn_ref))
        });
        move || drop((on_key, on_pointer))
    });
}
