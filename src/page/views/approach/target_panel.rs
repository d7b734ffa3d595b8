//! The controls that edit the target: for each part, a menu of shapes and a text field for its numbers.

use super::part_specs::{PartShape, numbers_of, reshape};
use super::target_handles::anchor;
use crate::approach::Target;
use crate::approach::part::PartSpec;
use crate::approach::plane::{minus, plus, times};
use crate::named::Named;
use crate::page::playground::lens::Framing;
use crate::page::shell::widgets::{cell_error, select_among};
use crate::page::shell::{Action, Drafts, Editor};
use web_sys::HtmlInputElement;
use yew::prelude::*;

fn numbers_input(target: &Editor<Target>, index: usize, label: String, drafts: &Drafts) -> Html {
    let id = format!("target-{index}");
    let spec = &target.part_specs[index];
    let shape = PartShape::of(spec);
    let draft = drafts.get(&id);
    let is_invalid = draft.is_some_and(|draft| draft.error.is_some());
    let spaced = || numbers_of(spec).replace(',', ", ").replace(';', "; ");
    let value = draft.map_or_else(spaced, |draft| draft.text.clone());
    let oninput = {
        let (target, id) = (target.clone(), id.clone());
        move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            target.typed(&id, &text).try_edit(move |target| {
                let spec = PartSpec::read(shape.keyword(), &text).map_err(|error| error.at("the target"))?;
                reshape(target, |part_specs| part_specs[index] = spec)
            });
        }
    };
    let leave = target.shell.on(move |is_cancelled| Action::LeaveCell { cell: id.clone(), is_cancelled });
    let onkeydown = {
        let leave = leave.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                leave.emit(true);
            }
        }
    };
    html! {
        <input type="text" aria-label={label} aria-invalid={is_invalid.then_some("true")} {value}
            title={shape.pattern()} placeholder={shape.pattern()} autocomplete="off" spellcheck="false"
            {oninput} {onkeydown} onblur={leave.reform(|_| false)} />
    }
}

/// Adds a corner just outside the midpoint of the edge from the last point to the first.
fn add_corner(points: &mut Vec<[f64; 2]>, framing: Framing) {
    let [first, last] = [points[0], points[points.len() - 1]];
    let [x, y] = minus(first, last);
    let outwards = if points.len() == 1 { [0.3 * framing.reach; 2] } else { times([y, -x], 0.3) };
    points.push(framing.confine(plus(times(plus(first, last), 0.5), outwards)).map(|value| framing.snap(value)));
}

fn part_row(target: &Editor<Target>, index: usize, framing: Framing, drafts: &Drafts) -> Html {
    let parts = target.part_specs.len();
    let name = if parts == 1 { "Target".into() } else { format!("Part {}", index + 1) };
    let onshape = target.try_on(move |target, shape: PartShape| {
        reshape(target, |part_specs| {
            let about = anchor(&part_specs[index], framing);
            part_specs[index] = shape.part_near(about, 0.4 * framing.reach, |value| framing.snap(value));
        })
    });
    let remove = target.try_on(move |target, _| reshape(target, |part_specs| drop(part_specs.remove(index))));
    let add = target.try_on(move |target, _| {
        reshape(target, |part_specs| {
            if let PartSpec::Polygon(points) = &mut part_specs[index] {
                add_corner(points, framing);
            }
        })
    });
    let spec = &target.part_specs[index];
    html! {
        <div class="part">
            {select_among(&name, PartShape::ALL, PartShape::of(spec), onshape)}
            {numbers_input(target, index, format!("{name}: {}", PartShape::of(spec).pattern()), drafts)}
            if PartShape::of(spec) == PartShape::Polygon {
                <button aria-label={format!("{name}: add a corner")} title="Add a corner" onclick={add}>{"+"}</button>
            }
            if parts > 1 {
                <button aria-label={format!("{name}: remove")} title="Remove this part" onclick={remove}>{"×"}</button>
            }
        </div>
    }
}

pub(super) fn target_panel(target: &Editor<Target>, framing: Framing, drafts: &Drafts) -> Html {
    let add_part = target.try_on(move |target, _| {
        reshape(target, |part_specs| {
            let offset =
                [[-0.35, 0.35], [0.35, -0.35], [0.0, 0.5], [0.0, -0.5], [0.5, 0.0]][(part_specs.len() - 1) % 5];
            let about = plus(framing.focus, times(offset, framing.reach));
            part_specs.push(PartShape::Disc.part_near(about, 0.15 * framing.reach, |value| framing.snap(value)));
        })
    });
    html! { <>
        {for (0..target.part_specs.len()).map(|index| part_row(target, index, framing, drafts))}
        {cell_error(drafts, "target")}
        <button class="quiet add-part" onclick={add_part}>{"+ Add a set (union)"}</button>
    </> }
}
