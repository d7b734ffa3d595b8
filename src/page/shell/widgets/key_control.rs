//! A control for any link key of the open view. A lesson's author can add such controls to a figure.

use super::fields::{text_field, text_slider};
use super::select;
use crate::Result;
use crate::error::{Error, quoted};
use crate::page::shell::keys::{ControlKind, Record};
use crate::page::shell::state::UndoMode;
use crate::page::shell::{Action, App};
use yew::prelude::*;

/// A key with a wider range than this gets a field, and not a slider.
const WIDEST_SLIDER: f64 = 1000.0;

pub(crate) fn key_control(app: &App, id: &str) -> Result<Html> {
    let values = app.state.document.open_view().values();
    let Some(&(key, value)) = values.iter().find(|(key, _)| key.id == id) else {
        let known: Vec<_> = values.iter().map(|(key, _)| key.id).collect();
        return Err(Error::new(format!(
            "{} is not one of this figure's keys, which are {}",
            quoted(id),
            known.join(", ")
        )));
    };
    let setter = |step: UndoMode| {
        app.shell.on(move |text: String| {
            let keys = Record::of(vec![(key.id.into(), text)]);
            Action::Edit(step.clone(), Box::new(move |document| document.set_keys(&keys)))
        })
    };
    let current = value.text().written().to_string();
    let range = key.range.filter(|[least, most]| most - least <= WIDEST_SLIDER && !current.is_empty());
    Ok(match (value.control_kind(), range) {
        (ControlKind::Boolean, _) if !current.is_empty() => {
            let checked = current == "1";
            let onchange = setter(UndoMode::Separate).reform(move |_| u8::from(!checked).to_string());
            html! { <label class="check"><input type="checkbox" {checked} {onchange} />{key.label}</label> }
        }
        (ControlKind::Choice(choices), _) => {
            let mut options: Vec<(&str, &str)> = choices.clone();
            if options.iter().all(|&(id, _)| id != current) {
                options.push((&current, if current.is_empty() { "Default" } else { &current }));
            }
            let ids: Vec<String> = options.iter().map(|&(id, _)| id.into()).collect();
            select(
                key.label,
                &options,
                &current,
                setter(UndoMode::Separate).reform(move |index: usize| ids[index].clone()),
            )
        }
        (control_kind, Some([least, most])) => {
            let step = if control_kind == ControlKind::Integer {
                1.0
            } else {
                10f64.powf((most - least).log10().round() - 2.0)
            };
            text_slider(
                key.label,
                current,
                [least, most, step],
                setter(UndoMode::Joined(key.id)),
                app.shell.on(|_| Action::EndUndoGroup),
            )
        }
        _ => text_field(key.label, current, "default", setter(UndoMode::Separate)),
    })
}
