//! The payoff grid, with each player's strategy along its edge. A large game is shown as a heat map, with a small
//! editable window of cells below it.

use super::heat_map::{ColourScale, HeatMap};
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

/// The grid shows every cell if neither player has more than this many actions.
pub(super) const MOST_LISTED: usize = 20;
/// The numbers of rows and columns that are shown of a larger game.
const WINDOW: [usize; 2] = [4, 3];

/// Whether text entered in a cell looks like a whole table and not a single number.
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
    scale: ColourScale,
    oncursor: Callback<([usize; 2], bool)>,
}

/// One row's inputs. They are a separate component so that they are not rendered again on every round.
#[component]
fn Cells(CellsProps { matrix, drafts, row, columns, scale, oncursor }: &CellsProps) -> Html {
    let cell = |column: usize| {
        let at = [*row, column];
        let editor = matrix.clone();
        let ontype = Callback::from(move |text: String| {
            editor.typed(&cell_id(at), &text).try_edit(move |matrix| matrix.set_cell(at, &text));
        });
        let text = matrix.game.text(*row, column);
        let cell = Cell { at, shape: matrix.game.shape(), text, drafts, is_table, ontype, oncursor };
        let tint = scale.class(matrix.game.value(*row, column));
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

/// A table cell for each action in `actions`, with bars for its weight in the average and the current strategy.
fn strategy_bars(
    shown: Option<&ShownFrame>,
    player: Player,
    count: usize,
    actions: Range<usize>,
) -> impl Iterator<Item = Html> {
    let both = shown.map(|shown| [shown.average(player), shown.decision(player)]).filter(|both| both[0].len() == count);
    let longest =
        both.map_or(1.0, |both| both.map(max_abs).into_iter().fold(if count > 6 { 1e-9 } else { 1.0 }, f64::max));
    actions.map(move |action| {
        let [average, current] = both.map_or([0.0; 2], |both| both.map(|strategy| strategy[action]));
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

/// Moves the window's `start` just far enough to keep the cursor inside it, and returns the window's range.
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
    // The cell at the cursor, and whether the keyboard focus should move to it.
    let place = use_state_eq(|| (None::<[usize; 2]>, false));
    let corner = use_mut_ref(|| [0, 0]);
    let cursor = place.0.map(|cursor| [0, 1].map(|side| cursor[side].min(shape[side] - 1)));
    let [rows, columns] = [0, 1].map(|side| {
        let length = if is_large { WINDOW[side].min(shape[side]) } else { shape[side] };
        window(&mut corner.borrow_mut()[side], cursor.map_or(0, |cursor| cursor[side]), length, shape[side])
    });
    let oncursor = use_callback(place.setter(), |(at, follow), place| place.set((Some(at), follow)));
    use_effect_with(*place, |&(cursor, follow)| {
        // The rows are rendered after this component, so if the cell does not exist yet, try again afterwards.
        if let Some(at) = cursor.filter(|&at| follow && !focus_cell(at)) {
            wasm_bindgen_futures::spawn_local(async move { _ = focus_cell(at) });
        }
    });
    let scale = *use_memo(matrix.game.clone(), |game| ColourScale::of(game));

    let name = |player: Player, action: usize| {
        let is_at_cursor = cursor.is_some_and(|cursor| cursor[player as usize] == action);
        html! { <Name key={action} matrix={matrix.clone()} {player} {action} {is_at_cursor} /> }
    };
    let line = |(row, bar): (usize, Html)| {
        html! {
            <tr key={row}>
                <>{name(Player::First, row)}</>
                <Cells matrix={matrix.clone()} drafts={drafts.clone()} {row} columns={columns.clone()} {scale}
                    oncursor={&oncursor} />
                {bar}
            </tr>
        }
    };
    let row_bars = strategy_bars(shown.as_ref(), Player::First, shape[0], rows.clone());
    let column_bars = strategy_bars(shown.as_ref(), Player::Second, shape[1], columns.clone());
    let class = scroller_classes(shape, rows.clone().map(|row| matrix.row_names.get(Player::First, row)));
    let cursor = cursor.unwrap_or(shape.map(|count| count - 1));
    let onadd = matrix.try_on(|matrix, player| matrix.add_action(player));
    let onremove = matrix.try_on(|matrix, (player, action)| matrix.remove_action(player, action));
    html! { <>
        if is_large {
            <HeatMap game={matrix.game.clone()} shown={shown.clone()} {scale} window={[rows.clone(), columns.clone()]}
                onpick={oncursor.reform(|at| (at, true))} />
        }
        <div {class}>
            <table class="grid" aria-label="Payoffs, with each player's average strategy along the edge">
                <thead><tr><td />{for columns.clone().map(|column| name(Player::Second, column))}<td /></tr></thead>
                <tbody>{for rows.clone().zip(row_bars).map(line)}</tbody>
                <tfoot><tr><td />{for column_bars}<td /></tr></tfoot>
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
