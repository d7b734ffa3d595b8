//! A grid with two numbers in each cell, and a mixed strategy along each edge.

use super::Pairs;
use super::pairs::split_pair;
use crate::page::draw::wording::two_decimals;
use crate::page::shell::widgets::{Cell, cell_error, cell_id, heading, scroller_classes, shape_buttons, undo_buttons};
use crate::page::shell::{App, ByAddress, Drafts, Editor};
use crate::problems::Player;
use std::rc::Rc;
use yew::prelude::*;

/// The annotations that the current round adds to the grid. Each list may be empty.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct GridAnnotations {
    /// For each cell, the text below it and its CSS class.
    pub cells: Vec<(String, String)>,
    /// For each player, the mixed strategy and the class of its ink.
    pub strategies: [(Vec<f64>, &'static str); 2],
}

/// The editor and callback that all the cells share. They are memoised, so that a drag or a round re-renders only the
/// cells that it changes.
struct CellContext {
    pairs: Editor<Pairs>,
    oncursor: Callback<([usize; 2], bool)>,
}

#[derive(PartialEq, Properties)]
struct InputProps {
    at: [usize; 2],
    shape: [usize; 2],
    text: String,
    drafts: Drafts,
    context: ByAddress<CellContext>,
}

#[component]
fn Input(&InputProps { at, shape, ref text, ref drafts, ref context }: &InputProps) -> Html {
    let pairs = context.pairs.clone();
    let ontype = Callback::from(move |text: String| {
        pairs.typed(&cell_id(at), &text).try_edit(move |pairs| pairs.set_text(at, &text));
    });
    let is_table =
        |text: &str| text.trim().contains(['\t', '\n']) || (split_pair(text).is_none() && text.contains(','));
    let cell = Cell { at, shape, text: text.clone(), drafts, is_table, ontype, oncursor: &context.oncursor };
    cell.input(&context.pairs.shell)
}

#[derive(PartialEq, Properties)]
struct NameProps {
    player: Player,
    action: usize,
    name: String,
    is_at_cursor: bool,
    context: ByAddress<CellContext>,
}

#[component]
fn Name(&NameProps { player, action, ref name, is_at_cursor, ref context }: &NameProps) -> Html {
    let oncommit = context
        .pairs
        .on(move |pairs, name: String| Rc::make_mut(&mut pairs.names[player as usize]).rename(action, &name));
    heading(player, action, name, is_at_cursor, oncommit)
}

fn weight((strategy, ink): &(Vec<f64>, &'static str), action: usize) -> Html {
    let weight = strategy.get(action).copied();
    html! {
        <td class={classes!("mix", weight.is_none().then_some("idle"))}>
            <span>{weight.map_or("\u{a0}".into(), two_decimals)}</span>
            <svg aria-hidden="true">
                <rect class={*ink} y="2" height="7" width={format!("{:.1}%", 100.0 * weight.unwrap_or(0.0))} />
            </svg>
        </td>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub app: App,
    pub pairs: Editor<Pairs>,
    pub label: &'static str,
    pub marks: GridAnnotations,
    /// The legend below the grid, which explains the annotations.
    pub legend: Html,
}

#[component]
pub(crate) fn PairGrid(Props { app, pairs, label, marks, legend }: &Props) -> Html {
    let shape = pairs.shape();
    let cursor = use_state_eq(|| None::<[usize; 2]>);
    let context = ByAddress(use_memo((), |()| {
        let cursor = cursor.setter();
        // Every cell is rendered, so the request to move the focus to the cursor can be ignored.
        let oncursor = Callback::from(move |(at, _)| cursor.set(Some(at)));
        CellContext { pairs: pairs.clone(), oncursor }
    }));
    let drafts = &app.state.drafts;
    let oncursor = context.oncursor.reform(|at| (at, false));
    let is_placed = cursor.is_some();
    let cursor = [0, 1].map(|side| cursor.map_or(usize::MAX, |cursor| cursor[side]).min(shape[side] - 1));
    let name = |player: Player, action| {
        let is_at_cursor = is_placed && cursor[player as usize] == action;
        html! { <Name {player} {action} {is_at_cursor} name={pairs.name(player, action)} context={context.clone()} /> }
    };
    let cell = |at: [usize; 2]| {
        let (note, class) = marks.cells.get(at[0] * shape[1] + at[1]).cloned().unwrap_or_default();
        let text = pairs.text(at);
        html! {
            <td class={classes!("cell", class)}>
                <Input {at} {shape} {text} drafts={drafts.clone()} context={context.clone()} />
                <span class="under">{note}</span>
            </td>
        }
    };
    let line = |row: usize| {
        let cells = (0..shape[1]).map(|column| cell([row, column]));
        html! { <tr>{name(Player::First, row)}{for cells}{weight(&marks.strategies[0], row)}</tr> }
    };
    let onadd = pairs.try_on(|pairs, player| pairs.add_action(player));
    let onremove = pairs.try_on(|pairs, (player, action)| pairs.remove_action(player, action));
    html! { <>
        <div class={scroller_classes(shape, pairs.all_names(Player::First).into_iter())}>
            <table class="grid pairs" aria-label={*label}>
                <thead><tr><td />{for (0..shape[1]).map(|column| name(Player::Second, column))}<td /></tr></thead>
                <tbody>{for (0..shape[0]).map(line)}</tbody>
                <tfoot><tr><td />{for (0..shape[1]).map(|column| weight(&marks.strategies[1], column))}<td /></tr></tfoot>
            </table>
        </div>
        {cell_error(drafts, "cell")}
        <p class="hint key">{legend.clone()}</p>
        <div class="row toolbar">{shape_buttons(shape, cursor, &oncursor, &onadd, &onremove)}{undo_buttons(app)}</div>
    </> }
}
