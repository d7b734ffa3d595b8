//! A grid with two numbers in each cell, and a mixed strategy along each edge.

use super::Pairs;
use super::pairs::split_pair;
use crate::page::draw::wording::share;
use crate::page::shell::widgets::{Cell, cell_fault, cell_id, heading, scroller_classes, shape_buttons, undo_buttons};
use crate::page::shell::{App, Drafts, Editor, Same};
use crate::problems::Player;
use std::rc::Rc;
use yew::prelude::*;

/// What the round adds to the grid. Each list may be empty.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Marks {
    /// For each cell, a word below it and a class.
    pub cells: Vec<(String, String)>,
    /// For each player, the mixed strategy and the class of its ink.
    pub mixes: [(Vec<f64>, &'static str); 2],
}

/// What a cell's input needs beyond its text. It is kept from one rendering to the next, so that a drag or a round
/// touches only the cells that it changes.
struct Wiring {
    pairs: Editor<Pairs>,
    oncursor: Callback<([usize; 2], bool)>,
}

#[derive(PartialEq, Properties)]
struct InputProps {
    at: [usize; 2],
    shape: [usize; 2],
    text: String,
    drafts: Drafts,
    wiring: Same<Wiring>,
}

#[component]
fn Input(&InputProps { at, shape, ref text, ref drafts, ref wiring }: &InputProps) -> Html {
    let pairs = wiring.pairs.clone();
    let ontype = Callback::from(move |text: String| {
        pairs.typed(&cell_id(at), &text).try_edit(move |pairs| pairs.set_text(at, &text));
    });
    let is_table =
        |text: &str| text.trim().contains(['\t', '\n']) || (split_pair(text).is_none() && text.contains(','));
    let cell = Cell { at, shape, text: text.clone(), drafts, is_table, ontype, oncursor: &wiring.oncursor };
    cell.input(&wiring.pairs.shell)
}

#[derive(PartialEq, Properties)]
struct NameProps {
    player: Player,
    action: usize,
    name: String,
    is_at_cursor: bool,
    wiring: Same<Wiring>,
}

#[component]
fn Name(&NameProps { player, action, ref name, is_at_cursor, ref wiring }: &NameProps) -> Html {
    let oncommit = wiring
        .pairs
        .on(move |pairs, name: String| Rc::make_mut(&mut pairs.names[player as usize]).rename(action, &name));
    heading(player, action, name, is_at_cursor, oncommit)
}

fn weight((mix, ink): &(Vec<f64>, &'static str), action: usize) -> Html {
    let weight = mix.get(action).copied();
    html! {
        <td class={classes!("mix", weight.is_none().then_some("idle"))}>
            <span>{weight.map_or("\u{a0}".into(), share)}</span>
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
    pub marks: Marks,
    /// What the marks mean.
    pub key_line: Html,
}

#[component]
pub(crate) fn PairGrid(Props { app, pairs, label, marks, key_line }: &Props) -> Html {
    let shape = pairs.shape();
    let cursor = use_state_eq(|| None::<[usize; 2]>);
    let wiring = Same(use_memo((), |()| {
        let cursor = cursor.setter();
        // Every cell is on the page, so the focus never has to follow.
        let oncursor = Callback::from(move |(at, _)| cursor.set(Some(at)));
        Wiring { pairs: pairs.clone(), oncursor }
    }));
    let drafts = &app.state.drafts;
    let oncursor = wiring.oncursor.reform(|at| (at, false));
    let is_placed = cursor.is_some();
    let cursor = [0, 1].map(|side| cursor.map_or(usize::MAX, |cursor| cursor[side]).min(shape[side] - 1));
    let name = |player: Player, action| {
        let is_at_cursor = is_placed && cursor[player as usize] == action;
        html! { <Name {player} {action} {is_at_cursor} name={pairs.name(player, action)} wiring={wiring.clone()} /> }
    };
    let cell = |at: [usize; 2]| {
        let (note, class) = marks.cells.get(at[0] * shape[1] + at[1]).cloned().unwrap_or_default();
        let text = pairs.text(at);
        html! {
            <td class={classes!("cell", class)}>
                <Input {at} {shape} {text} drafts={drafts.clone()} wiring={wiring.clone()} />
                <span class="under">{note}</span>
            </td>
        }
    };
    let line = |row: usize| {
        let cells = (0..shape[1]).map(|column| cell([row, column]));
        html! { <tr>{name(Player::First, row)}{for cells}{weight(&marks.mixes[0], row)}</tr> }
    };
    let onadd = pairs.try_on(|pairs, player| pairs.add_action(player));
    let onremove = pairs.try_on(|pairs, (player, action)| pairs.remove_action(player, action));
    html! { <>
        <div class={scroller_classes(shape, pairs.all_names(Player::First).into_iter())}>
            <table class="grid pairs" aria-label={*label}>
                <thead><tr><td />{for (0..shape[1]).map(|column| name(Player::Second, column))}<td /></tr></thead>
                <tbody>{for (0..shape[0]).map(line)}</tbody>
                <tfoot><tr><td />{for (0..shape[1]).map(|column| weight(&marks.mixes[1], column))}<td /></tr></tfoot>
            </table>
        </div>
        {cell_fault(drafts, "cell")}
        <p class="hint key">{key_line.clone()}</p>
        <div class="row toolbar">{shape_buttons(shape, cursor, &oncursor, &onadd, &onremove)}{undo_buttons(app)}</div>
    </> }
}
