//! The payoff grid, with each player's strategy along its edge. A large game shows a window of it under a heat map.

use super::heat_map::{HeatMap, Tints};
use super::state::Matrix;
use crate::formats::number;
use crate::linalg::max_abs;
use crate::page::draw::wording::two_decimals;
use crate::page::run::ShownFrame;
use crate::page::shell::widgets::{Cell, cell_error, cell_id, focus_cell, heading, scroller_classes, shape_buttons};
use crate::page::shell::{Drafts, Editor};
use crate::problems::Player;
use std::ops::Range;
use yew::prelude::*;

/// Up to this many actions a side, every cell is on the page.
pub(super) const MOST_LISTED: usize = 20;
const WINDOW: [usize; 2] = [4, 3];

fn is_table(text: &str) -> bool {
    let is_number = number::parse(text).is_ok() || number::parse(&text.replace(',', ".")).is_ok();
    !is_number && text.trim().contains([' ', '\t', '\n', '\r', ';', ',', '['])
}

#[derive(PartialEq, Properties)]
struct CellsProps {
    matrix: Editor<Matrix>,
    drafts: Drafts,
    row: usize,
    columns: Range<usize>,
    tints: Tints,
    oncursor: Callback<([usize; 2], bool)>,
}

/// One row's inputs. They are a component of their own so that a new round does not touch them.
#[component]
fn Cells(CellsProps { matrix, drafts, row, columns, tints, oncursor }: &CellsProps) -> Html {
    let cell = |column: usize| {
        let at = [*row, column];
        let editor = matrix.clone();
        let ontype = Callback::from(move |text: String| {
            editor.typed(&cell_id(at), &text).try_edit(move |matrix| matrix.set_cell(at, &text));
        });
        let text = matrix.game.text(*row, column);
        let cell = Cell { at, shape: matrix.game.shape(), text, drafts, is_table, ontype, oncursor };
        let tint = tints.class(matrix.game.value(*row, column));
        html! { <td key={column} class={classes!("cell", tint)}>{cell.input(&matrix.shell)}</td> }
    };
    html! { <>{for columns.clone().map(cell)}</> }
}

#[derive(PartialEq, Properties)]
struct NameProps {
    matrix: Editor<Matrix>,
    player: Player,
    action: usize,
    is_at_cursor: bool,
}

#[component]
fn Name(&NameProps { ref matrix, player, action, is_at_cursor }: &NameProps) -> Html {
    let oncommit = matrix.on(move |matrix, name: String| matrix.rename(player, action, &name));
    heading(player, action, &matrix.names()[player as usize].get(player, action), is_at_cursor, oncommit)
}

/// Bars for the average and the current weight of each action in `actions`.
fn mixes(
    shown: Option<&ShownFrame>,
    player: Player,
    count: usize,
    actions: Range<usize>,
) -> impl Iterator<Item = Html> {
    let both = shown.map(|shown| [shown.average(player), shown.decision(player)]).filter(|both| both[0].len() == count);
    let longest =
        both.map_or(1.0, |both| both.map(max_abs).into_iter().fold(if count > 6 { 1e-9 } else { 1.0 }, f64::max));
    actions.map(move |action| {
        let [average, current] = both.map_or([0.0; 2], |both| both.map(|mix| mix[action]));
        let length = |weight: f64| format!("{:.1}%", 100.0 * weight.abs() / longest);
        html! {
            <td class="mix">
                <span>{if average > 1e-4 && average < 0.005 { "<.01".into() } else { two_decimals(average) }}</span>
                <svg aria-hidden="true">
                    <rect class="ink-after" height="6" width={length(average)} />
                    <rect class="ink-decision" y="8" height="3" width={length(current)} />
                </svg>
            </td>
        }
    })
}

/// Moves the window's `start` as little as keeps the cursor in it.
fn window(start: &mut usize, cursor: usize, length: usize, count: usize) -> Range<usize> {
    *start = (*start).clamp((cursor + 1).saturating_sub(length), cursor).min(count - length);
    *start..*start + length
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub matrix: Editor<Matrix>,
    pub drafts: Drafts,
    pub undo: Html,
    pub shown: Option<ShownFrame>,
}

#[component]
pub(super) fn Grid(Props { matrix, drafts, undo, shown }: &Props) -> Html {
    let shape = matrix.game.shape();
    let is_large = shape[0].max(shape[1]) > MOST_LISTED;
    // The cursor, and whether the focus is to follow it.
    let place = use_state_eq(|| (None::<[usize; 2]>, false));
    let corner = use_mut_ref(|| [0, 0]);
    let cursor = place.0.map(|cursor| [0, 1].map(|side| cursor[side].min(shape[side] - 1)));
    let [rows, columns] = [0, 1].map(|side| {
        let length = if is_large { WINDOW[side].min(shape[side]) } else { shape[side] };
        window(&mut corner.borrow_mut()[side], cursor.map_or(0, |cursor| cursor[side]), length, shape[side])
    });
    let oncursor = use_callback(place.setter(), |(at, follow), place| place.set((Some(at), follow)));
    use_effect_with(*place, |&(cursor, follow)| {
        // The rows are drawn after this component, so the focus may have to wait for them.
        if let Some(at) = cursor.filter(|&at| follow && !focus_cell(at)) {
            wasm_bindgen_futures::spawn_local(async move { _ = focus_cell(at) });
        }
    });
    let tints = *use_memo(matrix.game.clone(), |game| Tints::of(game));

    let name = |player: Player, action: usize| {
        let is_at_cursor = cursor.is_some_and(|cursor| cursor[player as usize] == action);
        html! { <Name key={action} matrix={matrix.clone()} {player} {action} {is_at_cursor} /> }
    };
    let line = |(row, mix): (usize, Html)| {
        html! {
            <tr key={row}>
                <>{name(Player::First, row)}</>
                <Cells matrix={matrix.clone()} drafts={drafts.clone()} {row} columns={columns.clone()} {tints}
                    oncursor={&oncursor} />
                {mix}
            </tr>
        }
    };
    let row_mixes = mixes(shown.as_ref(), Player::First, shape[0], rows.clone());
    let column_mixes = mixes(shown.as_ref(), Player::Second, shape[1], columns.clone());
    let class = scroller_classes(shape, rows.clone().map(|row| matrix.row_names.get(Player::First, row)));
    let cursor = cursor.unwrap_or(shape.map(|count| count - 1));
    let onadd = matrix.try_on(|matrix, player| matrix.add_action(player));
    let onremove = matrix.try_on(|matrix, (player, action)| matrix.remove_action(player, action));
    html! { <>
        if is_large {
            <HeatMap game={matrix.game.clone()} shown={shown.clone()} {tints} window={[rows.clone(), columns.clone()]}
                onpick={oncursor.reform(|at| (at, true))} />
        }
        <div {class}>
            <table class="grid" aria-label="Payoffs, with each player's average strategy along the edge">
                <thead><tr><td />{for columns.clone().map(|column| name(Player::Second, column))}<td /></tr></thead>
                <tbody>{for rows.clone().zip(row_mixes).map(line)}</tbody>
                <tfoot><tr><td />{for column_mixes}<td /></tr></tfoot>
            </table>
        </div>
        {cell_error(drafts, "cell")}
        <p class="hint key">
            {"Strategy:"}<i class="ink-after" />{"average"}<i class="ink-decision thin" />{"current"}
        </p>
        <div class="row toolbar">
            {shape_buttons(shape, cursor, &oncursor.reform(|at| (at, false)), &onadd, &onremove)}
            {undo.clone()}
        </div>
    </> }
}
