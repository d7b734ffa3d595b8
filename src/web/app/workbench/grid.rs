//! The payoff grid, with each player's mix along its edge. A large game shows a window of it under a heat map.

use super::ShownProps;
use super::heat_map::{HeatMap, Tints};
use crate::formats::number;
use crate::linalg::max_abs;
use crate::problems::Player;
use crate::scene::wording::share;
use crate::web::app::importer::{Upload, pasted_text};
use crate::web::app::run::Shown;
use crate::web::app::state::Action;
use crate::web::app::widgets::{TextBox, select_text};
use crate::web::app::{App, use_app};
use crate::web::browser::page;
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

/// Up to this many actions a side, every cell is on the page.
pub(super) const MOST_LISTED: usize = 20;
const WINDOW: [usize; 2] = [4, 3];

/// Where a key sends the cursor. Left and right move within the text first.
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

#[derive(PartialEq, Properties)]
struct CellsProps {
    row: usize,
    columns: Range<usize>,
    tints: Tints,
    /// The cursor has gone to a cell, and whether the focus is still to follow.
    oncursor: Callback<([usize; 2], bool)>,
}

/// One row's inputs. They are a component of their own so that a new round does not touch them.
#[component]
fn Cells(CellsProps { row, columns, tints, oncursor }: &CellsProps) -> Html {
    let app = use_app();
    let shape = app.game.shape();
    let cell = |column: usize| {
        let (at, draft) = ([*row, column], app.state.drafts.get(&[*row, column]));
        let fault = draft.and_then(|draft| draft.fault.as_ref());
        let onkeydown = {
            let (app, oncursor) = (app.clone(), oncursor.clone());
            move |event: KeyboardEvent| match key_move(&event) {
                Some(by) => {
                    event.prevent_default();
                    oncursor
                        .emit(([0, 1].map(|side| at[side].saturating_add_signed(by[side]).min(shape[side] - 1)), true));
                }
                None if event.key() == "Escape" => app.send(Action::LeaveCell(at, true)),
                None => {}
            }
        };
        let onpaste = {
            let app = app.clone();
            move |event: Event| {
                let is_table = |text: &String| {
                    number::parse(text).is_err() && text.trim().contains([' ', '\t', '\n', '\r', ';', ',', '['])
                };
                if let Some(text) =
                    pasted_text(&event).filter(is_table).filter(|text| number::parse(&text.replace(',', ".")).is_err())
                {
                    event.prevent_default();
                    app.send(Upload::of_text(&text));
                }
            }
        };
        let onfocus = oncursor.reform(move |event| {
            select_text(event);
            (at, false)
        });
        let value = draft.map_or_else(|| app.game.text(*row, column), |draft| draft.text.clone());
        html! {
            <td key={column} class={classes!("cell", tints.class(app.game.value(*row, column)), (value.len() > 6).then_some("long"))}>
                <input type="text" id={format!("cell-{row}-{column}")} aria-label={format!("Row {}, column {}", row + 1, column + 1)}
                    aria-invalid={fault.map(|_| "true")} title={fault.map_or(value.clone(), ToString::to_string)} value={value.clone()} autocomplete="off" spellcheck="false"
                    oninput={app.on(move |event: InputEvent| Action::TypeInCell(at, event.target_unchecked_into::<HtmlInputElement>().value()))}
                    onblur={app.on(move |_| Action::LeaveCell(at, false))} {onkeydown} {onpaste} {onfocus} />
            </td>
        }
    };
    // The parent's window can be a moment older than the game.
    html! { <>{for columns.clone().filter(|&column| *row < shape[0] && column < shape[1]).map(cell)}</> }
}

#[derive(PartialEq, Properties)]
struct NameProps {
    player: Player,
    action: usize,
}

#[component]
fn Name(&NameProps { player, action }: &NameProps) -> Html {
    let (app, side) = (use_app(), if player == Player::First { "row" } else { "column" });
    let oncommit = app.on(move |name: String| {
        Action::edit("", move |document| {
            document.rename(player, action, &name);
            Ok(())
        })
    });
    let value = app.names()[player as usize].get(player, action);
    html! { <th scope={if player == Player::First { "row" } else { "col" }} title={value.clone()}><TextBox label={format!("Name of {side} {}", action + 1)} {value} {oncommit} /></th> }
}

/// Bars for the average and the current weight of each action in `actions`.
fn mixes(shown: Option<&Shown>, player: Player, count: usize, actions: Range<usize>) -> impl Iterator<Item = Html> {
    let both = shown
        .map(|shown| [shown.average(player), &shown.frame.decisions[player as usize]])
        .filter(|both| both[0].len() == count);
    let longest =
        both.map_or(1.0, |both| both.map(max_abs).into_iter().fold(if count > 6 { 1e-9 } else { 1.0 }, f64::max));
    actions.map(move |action| {
        let [average, current] = both.map_or([0.0; 2], |both| both.map(|mix| mix[action]));
        let length = |weight: f64| format!("{:.1}%", 100.0 * weight.abs() / longest);
        html! {
            <td class="mix">
                <span>{if average > 1e-4 && average < 0.005 { "<.01".into() } else { share(average) }}</span>
                <svg aria-hidden="true"><rect class="ink-after" height="6" width={length(average)} /><rect class="ink-decision" y="8" height="3" width={length(current)} /></svg>
            </td>
        }
    })
}

fn toolbar(app: &App, cursor: [usize; 2]) -> Html {
    let pair = |(player, side): (Player, &'static str)| {
        let (action, is_last) = (cursor[player as usize], app.game.shape()[player as usize] == 1);
        let remove = app.on(move |_| Action::edit("", move |document| document.remove_action(player, action)));
        let add = app.on(move |_| Action::edit("", move |document| document.add_action(player)));
        html! {
            <span class="stepper">
                <button aria-label={format!("Remove {side}")} title={format!("Remove {side} {}", action + 1)} disabled={is_last} onclick={remove}>{"−"}</button>
                <span>{side}</span>
                <button aria-label={format!("Add {side}")} title={format!("Add a {side}")} onclick={add}>{"+"}</button>
            </span>
        }
    };
    html! {
        <div class="row toolbar">
            {for [(Player::First, "row"), (Player::Second, "column")].map(pair)}
            <span class="stepper">
                <button aria-label="Undo" title="Undo" disabled={app.state.past.is_empty()} onclick={app.on(|_| Action::Undo)}>{"↶"}</button>
                <button aria-label="Redo" title="Redo" disabled={app.state.future.is_empty()} onclick={app.on(|_| Action::Redo)}>{"↷"}</button>
            </span>
        </div>
    }
}

#[component]
pub(super) fn Grid(ShownProps { shown }: &ShownProps) -> Html {
    let app = use_app();
    let shape = app.game.shape();
    let is_large = shape[0].max(shape[1]) > MOST_LISTED;
    // The cursor, whether the focus is to follow it, and the window's first cell.
    let place = use_state_eq(|| (None::<[usize; 2]>, false));
    let corner = use_mut_ref(|| [0, 0]);
    let cursor = place.0.map(|cursor| [0, 1].map(|side| cursor[side].min(shape[side] - 1)));
    let [rows, columns] = [0, 1].map(|side| {
        let (length, start) =
            (if is_large { WINDOW[side].min(shape[side]) } else { shape[side] }, &mut corner.borrow_mut()[side]);
        let at = cursor.map_or(0, |cursor| cursor[side]);
        *start = (*start).clamp((at + 1).saturating_sub(length), at).min(shape[side] - length);
        *start..*start + length
    });
    let oncursor = use_callback(place.setter(), |(at, follow), place| place.set((Some(at), follow)));
    use_effect_with(*place, |&(cursor, follow)| {
        // The rows are drawn after this component, so the focus waits for them.
        let focus = move || {
            cursor.and_then(|[row, column]| {
                page().get_element_by_id(&format!("cell-{row}-{column}"))?.unchecked_into::<HtmlElement>().focus().ok()
            })
        };
        if follow && focus().is_none() {
            wasm_bindgen_futures::spawn_local(async move { focus().unwrap_or_default() });
        }
    });
    let tints = *use_memo(app.game.clone(), |game| Tints::of(game));
    let buttons = use_memo((app.clone(), cursor), |(app, cursor)| {
        toolbar(app, cursor.unwrap_or(app.game.shape().map(|count| count - 1)))
    });
    let line = |(row, mix): (usize, Html)| {
        html! { <tr key={row}><Name player={Player::First} action={row} /><Cells {row} columns={columns.clone()} {tints} oncursor={&oncursor} />{mix}</tr> }
    };
    let longest_name = rows.clone().map(|row| app.row_names.get(Player::First, row).chars().count()).max().unwrap_or(0);
    html! { <>
        if is_large { <HeatMap shown={shown.clone()} {tints} window={[rows.clone(), columns.clone()]} onpick={oncursor.reform(|at| (at, true))} /> }
        <div class={classes!("sheet-scroller", (longest_name > 4).then_some("long-names"), (is_large || shape[0].max(shape[1]) > 3).then_some("dense"))}>
            <table class="grid" aria-label="Payoffs, with each player's average mix along the edge">
                <thead><tr><td />{for columns.clone().map(|action| html! { <Name key={action} player={Player::Second} {action} /> })}<td /></tr></thead>
                <tbody>{for rows.clone().zip(mixes(shown.as_deref(), Player::First, shape[0], rows.clone())).map(line)}</tbody>
                <tfoot><tr><td />{for mixes(shown.as_deref(), Player::Second, shape[1], columns.clone())}<td /></tr></tfoot>
            </table>
        </div>
        <p class="hint key"><i class="ink-after" />{"average mix"}<i class="ink-decision thin" />{"current mix"}</p>
        if let Some(fault) = app.state.drafts.values().find_map(|draft| draft.fault.as_ref()) {
            <p class="fault" role="alert">{"In "}{fault.to_string()}{". The last valid game stays."}</p>
        }
        {Html::clone(&buttons)}
    </> }
}
