//! A preview of an imported table, marked with how it was read. The user can change the role of a row or column, or
//! select a block of cells.

use super::corrections::correction_callback;
use super::state::TablePreview;
use super::widgets::select_among;
use super::{Action, ByAddress, use_shell};
use crate::formats::Reading;
use crate::formats::picks::{Axis, Part};
use crate::formats::preview::Line;
use crate::named::Named;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The role of a cell, given the roles of its row and its column.
fn part_of_cell(parts: [Part; 2]) -> Part {
    [Part::Skipped, Part::Names, Part::Labels].into_iter().find(|part| parts.contains(part)).unwrap_or(Part::Numbers)
}

fn role_selector(axis: Axis, line: Line, answer: &Callback<String>) -> Html {
    let number = line.place + 1;
    let parts: Vec<Part> =
        Part::ALL.iter().copied().filter(|&part| axis == Axis::Column || part != Part::Labels).collect();
    let onpick = answer.reform(move |part: Part| format!("{}-{number}={}", axis.id(), part.id()));
    let scope = if axis == Axis::Row { "row" } else { "col" };
    html! {
        <th {scope} data-part={line.part.id()}>
            <div class="chip">
                <span aria-hidden="true">
                    {number}
                    if line.part != Part::Numbers {
                        <span class="part">{line.part.label()}</span>
                    }
                </span>
                {select_among(&format!("Role of {} {number}", axis.label()), &parts, line.part, onpick)}
            </div>
        </th>
    }
}

/// Draws each row or column, with `gap` wherever the preview omits some.
fn with_gaps(lines: &[Line], gap: &Html, draw: impl Fn(usize, Line) -> Html) -> Html {
    let with_gap = |(index, &line): (usize, &Line)| {
        let follows_gap = index > 0 && lines[index - 1].place + 1 < line.place;
        html! { <>{follows_gap.then(|| gap.clone())}{draw(index, line)}</> }
    };
    lines.iter().enumerate().map(with_gap).collect()
}

fn blank_field(reading: &Reading, answer: &Callback<String>) -> Html {
    // A comma would start another answer.
    let onchange = answer.reform(|event: Event| {
        format!("blank={}", event.target_unchecked_into::<HtmlInputElement>().value().replace(',', "."))
    });
    let value = reading.blank.map(crate::number::write).unwrap_or_default();
    html! { <label class="field"><span>{"Empty cells count as"}</span><input type="text" {value} {onchange} /></label> }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub table: ByAddress<TablePreview>,
    /// Whether the file is being read again.
    pub is_busy: bool,
}

/// The preview as a collapsible section. It starts collapsed if the table is plain.
#[component]
pub(super) fn TableAsRead(Props { table, is_busy }: &Props) -> Html {
    let toggled = use_state(|| None::<(ByAddress<TablePreview>, bool)>);
    let user_choice = toggled.as_ref().filter(|(shown, _)| shown == table).map(|(_, is_open)| *is_open);
    let is_open = user_choice.unwrap_or(!table.0.preview.is_plain);
    let onclick = {
        let table = table.clone();
        move |event: MouseEvent| {
            event.prevent_default();
            toggled.set(Some((table.clone(), !is_open)));
        }
    };
    html! {
        <details class="as-read" open={is_open}>
            <summary {onclick}>{"The table as it was read"}</summary>
            if is_open {
                <Cells table={table.clone()} is_busy={*is_busy} />
            }
        </details>
    }
}

#[component]
fn Cells(Props { table, is_busy }: &Props) -> Html {
    let shell = use_shell();
    let corner = use_state(|| None::<[usize; 2]>);
    use_effect_with(table.clone(), {
        let corner = corner.clone();
        move |_| corner.set(None)
    });
    let TablePreview { preview, upload } = &*table.0;
    let answer = correction_callback(&shell, upload);
    let [rows, columns] = &preview.lines;

    let on_cell = |places: [usize; 2]| {
        let (corner, answer) = (corner.clone(), answer.clone());
        move |_| match *corner {
            None => corner.set(Some(places)),
            Some(first) if first == places => corner.set(None),
            Some([row, column]) => {
                answer.emit(format!("rows={}-{},columns={}-{}", row + 1, places[0] + 1, column + 1, places[1] + 1));
            }
        }
    };
    let gap = html! { <td class="gap">{"…"}</td> };
    let draw_row = |index: usize, row: Line| {
        let draw_cell = |across: usize, column: Line| {
            let places = [row.place, column.place];
            let class = (*corner == Some(places)).then_some("picked");
            let part = part_of_cell([row.part, column.part]).id();
            html! { <td {class} data-part={part} onclick={on_cell(places)}>{&preview.cells[index][across]}</td> }
        };
        html! { <tr>{role_selector(Axis::Row, row, &answer)}{with_gaps(columns, &gap, draw_cell)}</tr> }
    };
    let hint = match *corner {
        None => {
            "Click a row's or column's number to choose how it is read. To read only one block, with its names, \
                click two opposite corners of it."
        }
        Some(_) => "Now click the opposite corner of the block.",
    };
    let headings = with_gaps(columns, &gap, |_, line| role_selector(Axis::Column, line, &answer));
    let without_answers = upload.without_answers();
    html! {
        <>
            <div class="cells" aria-busy={is_busy.to_string()}>
                <table>
                    <thead><tr><td />{headings}</tr></thead>
                    <tbody>{with_gaps(rows, &html! { <tr><td class="gap">{"⋮"}</td></tr> }, draw_row)}</tbody>
                </table>
            </div>
            <div class="row">
                <p class="hint">{hint}</p>
                if preview.has_blanks {
                    {blank_field(&upload.reading, &answer)}
                }
                if *upload.reading != Reading::default() {
                    <button onclick={shell.on(move |_| Action::Upload(without_answers.clone()))}>{"Start again"}</button>
                }
            </div>
        </>
    }
}
