//! The parts of a grid that works like a spreadsheet.

use super::{TextBox, select_text};
use crate::page::shell::browser::page;
use crate::page::shell::{Action, App, Drafts, Shell, Upload, pasted_text};
use crate::problems::Player;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

pub(crate) fn cell_id([row, column]: [usize; 2]) -> String {
    format!("cell-{row}-{column}")
}

/// Focuses a cell, and returns whether it is in the DOM. In a lesson, only the figure that has the focus is searched.
pub(crate) fn focus_cell(at: [usize; 2]) -> bool {
    let figure = page().active_element().and_then(|focused| focused.closest("[data-figure]").ok()?);
    let scope = figure.or_else(|| page().document_element());
    let input = scope.and_then(|scope| scope.query_selector(&format!("[data-cell={}]", cell_id(at))).ok()?);
    input.is_some_and(|input| input.unchecked_into::<HtmlElement>().focus().is_ok())
}

/// The rows and columns by which a key moves the cursor. Left and right move within the cell's text first.
fn key_move(event: &KeyboardEvent) -> Option<[isize; 2]> {
    let input: HtmlInputElement = event.target_unchecked_into();
    let (start, end) = (input.selection_start().ok()??, input.selection_end().ok()??);
    let length = input.value().encode_utf16().count() as u32;
    match event.key().as_str() {
        "Enter" if event.shift_key() => Some([-1, 0]),
        _ if event.shift_key() => None,
        "ArrowUp" => Some([-1, 0]),
        "ArrowDown" | "Enter" => Some([1, 0]),
        "ArrowLeft" if start == 0 && (end == 0 || end == length) => Some([0, -1]),
        "ArrowRight" if end == length && (start == 0 || start == length) => Some([0, 1]),
        "PageUp" => Some([-20, 0]),
        "PageDown" => Some([20, 0]),
        _ => None,
    }
}

pub(crate) struct Cell<'a> {
    pub at: [usize; 2],
    pub shape: [usize; 2],
    /// The cell's value as text. While the user types, the draft is shown instead.
    pub text: String,
    pub drafts: &'a Drafts,
    /// Whether pasted text is a whole table, and not one cell's value.
    pub is_table: fn(&str) -> bool,
    pub ontype: Callback<String>,
    /// Receives the cursor's new cell, and whether that cell still needs to be focused because it is not yet in the
    /// DOM.
    pub oncursor: &'a Callback<([usize; 2], bool)>,
}

impl Cell<'_> {
    fn shown_text(&self) -> &str {
        self.drafts.get(&cell_id(self.at)).map_or(&self.text, |draft| &draft.text)
    }

    pub fn input(&self, shell: &Shell) -> Html {
        let Self { at, shape, is_table, .. } = *self;
        let error = self.drafts.get(&cell_id(at)).and_then(|draft| draft.error.as_ref());
        let leave = shell.on(move |is_cancelled| Action::LeaveCell { cell: cell_id(at), is_cancelled });
        let onkeydown = {
            let (leave, oncursor) = (leave.clone(), self.oncursor.clone());
            move |event: KeyboardEvent| match key_move(&event) {
                Some(by) => {
                    event.prevent_default();
                    leave.emit(false);
                    let to = [0, 1].map(|side| at[side].saturating_add_signed(by[side]).min(shape[side] - 1));
                    if !focus_cell(to) {
                        oncursor.emit((to, true));
                    }
                }
                None if event.key() == "Escape" => leave.emit(true),
                None => {}
            }
        };
        let onpaste = {
            let shell = shell.clone();
            move |event: Event| {
                if let Some(text) = pasted_text(&event).filter(|text| is_table(text)) {
                    event.prevent_default();
                    shell.send(Action::Upload(Upload::of_text(&text)));
                }
            }
        };
        let onfocus = self.oncursor.reform(move |event| {
            select_text(event);
            (at, false)
        });
        let oninput = self.ontype.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
        let value = self.shown_text().to_string();
        let input = html! {
            <input type="text" data-cell={cell_id(at)} aria-label={format!("Row {}, column {}", at[0] + 1, at[1] + 1)}
                aria-invalid={error.map(|_| "true")} title={error.map(ToString::to_string)}
                value={value.clone()} autocomplete="off" spellcheck="false"
                {oninput} onblur={leave.reform(|_| false)} {onkeydown} {onpaste} {onfocus} />
        };
        fitted_to(value, input)
    }
}

/// Makes an input as wide as its text. The style sheet lays the input over a hidden copy of the text.
fn fitted_to(text: String, input: Html) -> Html {
    html! { <div class="fitted" data-text={text}>{input}</div> }
}

/// The heading of a row or a column, in which its name can be typed.
pub(crate) fn heading(
    player: Player,
    action: usize,
    name: &str,
    is_at_cursor: bool,
    oncommit: Callback<String>,
) -> Html {
    let (side, scope) = if player == Player::First { ("row", "row") } else { ("column", "col") };
    let label = format!("Name of {side} {}", action + 1);
    let input = html! { <TextBox {label} value={name.to_string()} {oncommit} /> };
    html! { <th {scope} class={classes!(is_at_cursor.then_some("at-cursor"))}>{fitted_to(name.into(), input)}</th> }
}

/// The classes of the box that a grid scrolls in. Long row names scroll too, so that they leave room for the numbers.
pub(crate) fn scroller_classes(shape: [usize; 2], mut row_names: impl Iterator<Item = String>) -> Classes {
    let has_long_names = row_names.any(|name| name.chars().count() > 12);
    classes!("sheet-scroller", has_long_names.then_some("long-names"), (shape[0].max(shape[1]) > 3).then_some("dense"))
}

/// The error of the first invalid draft whose id starts with `kind`. It floats over the content below it.
pub(crate) fn cell_error(drafts: &Drafts, kind: &str) -> Html {
    let mut of_kind = drafts.iter().filter(|(id, _)| id.starts_with(kind));
    html! {
        <div class="cell-fault">
            if let Some(error) = of_kind.find_map(|(_, draft)| draft.error.as_ref()) {
                <p class="fault" role="alert">{"In "}{error.to_string()}{". Esc brings back the value from before."}</p>
            }
        </div>
    }
}

/// Buttons that append a row or column, and remove the one at the `cursor`. Adding moves the cursor to the new row or
/// column, so that − undoes +.
pub(crate) fn shape_buttons(
    shape: [usize; 2],
    cursor: [usize; 2],
    oncursor: &Callback<[usize; 2]>,
    onadd: &Callback<Player>,
    onremove: &Callback<(Player, usize)>,
) -> Html {
    let pair = |(player, side): (Player, &'static str)| {
        let action = cursor[player as usize];
        let add = {
            let (onadd, oncursor) = (onadd.clone(), oncursor.clone());
            let mut at_new_action = cursor;
            at_new_action[player as usize] = shape[player as usize];
            move |_| {
                onadd.emit(player);
                oncursor.emit(at_new_action);
            }
        };
        html! {
            <span class="stepper">
                <button aria-label={format!("Remove {side}")} title={format!("Remove {side} {}", action + 1)}
                    disabled={shape[player as usize] == 1} onclick={onremove.reform(move |_| (player, action))}>
                    {"−"}
                </button>
                <span>{format!("{side} {}", action + 1)}</span>
                <button aria-label={format!("Add {side}")} title={format!("Add a last {side}")} onclick={add}>
                    {"+"}
                </button>
            </span>
        }
    };
    html! { <>{for [(Player::First, "row"), (Player::Second, "column")].map(pair)}</> }
}

pub(crate) fn undo_buttons(app: &App) -> Html {
    let button = |name: &'static str, sign, is_possible: bool, action: fn() -> Action| {
        let onclick = app.shell.on(move |_| action());
        html! { <button aria-label={name} title={name} disabled={!is_possible} {onclick}>{sign}</button> }
    };
    html! {
        <span class="stepper">
            {button("Undo", "↶", app.state.can_undo(), || Action::Undo)}
            {button("Redo", "↷", app.state.can_redo(), || Action::Redo)}
        </span>
    }
}
