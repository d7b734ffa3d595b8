//! Keyboard shortcuts, and closing menus on a click elsewhere.

use super::browser::window;
use super::document::Display;
use super::importer::is_typing;
use super::view::Views;
use super::widgets::close_menus;
use super::{Action, App, Notice, Shell, Shortcut};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

pub(super) const SHORTCUTS: [(&str, &str); 9] = [
    ("Space", "Play or pause"),
    ("← →", "Previous or next round; in a lesson, page or slide"),
    ("Shift ← →", "Previous or next phase"),
    ("R", "Back to round 0"),
    ("S", "Solve"),
    ("− +", "Slower, faster"),
    ("1, 0", "In Forecasts: rain, sun"),
    ("P", "Presentation mode"),
    ("Ctrl Z, Y", "Undo, redo"),
];

/// Handles a key press, and returns whether it was used.
fn press(app: &App, views: &Views, event: &KeyboardEvent) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_in = |selector| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    let key = event.key().to_ascii_lowercase();
    if event.ctrl_key() || event.meta_key() {
        // Other fields keep the browser's own undo of their text.
        let is_ours = !is_typing(event) || is_in(".cell input");
        // A figure in a lesson has its own undo history, and may have handled the key already.
        let is_ours = is_ours && !event.default_prevented();
        match key.as_str() {
            "z" if is_ours && !event.shift_key() => app.shell.send(Action::Undo),
            "z" | "y" if is_ours => app.shell.send(Action::Redo),
            _ => return false,
        }
        return true;
    }
    let is_presenting = app.is_presenting();
    let takes_arrows = is_in("input, [role=region], .sheet-scroller") && !(is_presenting && is_in("[type=radio]"));
    let belongs_to_target =
        (key == " " && is_in("button, summary, input, select, a")) || (key.starts_with("arrow") && takes_arrows);
    if event.alt_key() || event.default_prevented() || is_typing(event) || belongs_to_target {
        return false;
    }
    let present = app.display().field(Display::present());
    match key.as_str() {
        "escape" if is_presenting => present.set(false),
        "escape" => close_menus(None),
        "p" => present.set(!is_presenting),
        key => {
            let shortcut = view_shortcut(key, is_presenting, event.shift_key());
            // A focused `<select>` would jump to the option that starts with this letter, and load another problem.
            let is_kept_from_list = is_in("select") && !key.starts_with("arrow");
            return shortcut.is_some_and(|shortcut| views.open(app).press(app, shortcut) || is_kept_from_list);
        }
    }
    true
}

fn view_shortcut(key: &str, is_presenting: bool, has_shift: bool) -> Option<Shortcut> {
    let is_fine = has_shift != is_presenting;
    Some(match key {
        "arrowright" => Shortcut::Move { direction: 1, is_fine },
        "arrowleft" => Shortcut::Move { direction: -1, is_fine },
        // Presenters' remotes send these.
        "pagedown" if is_presenting => Shortcut::Move { direction: 1, is_fine },
        "pageup" if is_presenting => Shortcut::Move { direction: -1, is_fine },
        "0" | "1" => Shortcut::Bit(key == "1"),
        " " => Shortcut::PlayOrPause,
        "r" => Shortcut::Reset,
        "s" => Shortcut::SolveOrStop,
        "+" | "=" => Shortcut::Speed(1),
        "-" => Shortcut::Speed(-1),
        _ => return None,
    })
}

#[hook]
pub(super) fn use_shortcuts(shell: &Shell, views: &Views) {
    let (shell, views) = (shell.clone(), views.clone());
    use_effect_with((), move |()| {
        let for_pointer = shell.clone();
        let options = EventListenerOptions::enable_prevent_default();
        let on_key = EventListener::new_with_options(&window(), "keydown", options, move |event| {
            if event.dyn_ref().is_some_and(|event| press(&shell.app(), &views, event)) {
                event.prevent_default();
            }
        });
        let on_pointer = EventListener::new(&window(), "pointerdown", move |event| {
            let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            close_menus(target.as_deref());
            let is_on_notice = target.is_some_and(|target| target.closest(".notices").is_ok_and(|it| it.is_some()));
            // Clicking anywhere else dismisses the offer to restore earlier work.
            if !is_on_notice && matches!(for_pointer.app().state.notice, Some(Notice::EarlierWork { .. })) {
                for_pointer.send(Action::DismissNotice);
            }
        });
        move || drop((on_key, on_pointer))
    });
}
