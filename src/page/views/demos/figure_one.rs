//! Figure 1 of Grand-Clément and Kroer, with arrows to drag.

use super::demo::{Demo, Pane, format_number};
use super::diagram::Diagram;
use super::figure::NamedFigure;
use super::state::Settings;
use crate::page::shell::Editor;
use crate::page::shell::widgets::check;
use crate::page::views::sandbox::state::FigureOneKeys;
use crate::page::views::sandbox::toys::{figure_one_gestures, panel_of};
use std::rc::Rc;
use yew::Html;

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls: free_step_control, full_view_link: Some("view=sandbox") };

/// The checkbox that lets the reader drag the step so that it is not orthogonal to the aggregate.
pub(super) fn free_step_control(settings: &Editor<Settings>) -> Html {
    check(&settings.field(Settings::figure_one()).field(FigureOneKeys::free()))
}

pub(super) fn panel(settings: &Settings, is_quadrant: bool) -> Pane {
    let panel = panel_of(&settings.figure_one, is_quadrant);
    let title = if is_quadrant { "The quadrant, as in RM⁺" } else { "Any cone" };
    Pane::new(title, move |size| panel.draw(size))
        .with_gestures(move |settings| figure_one_gestures(&settings.field(Settings::figure_one()), is_quadrant))
}

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let [in_quadrant, in_cone] = [true, false].map(|is_quadrant| {
        let [before, after, step] = panel_of(&settings.figure_one, is_quadrant).squared_lengths();
        let sign = if after <= before + step + 1e-9 { '≤' } else { '>' };
        format!("${} {sign} {} + {}$", format_number(after), format_number(before), format_number(step))
    });
    let sentence = "If the step is orthogonal to the aggregate, then \
        $\\Distance{d}^2 ≤ ‖\\Before{u_t}‖^2 + ‖\\Step{ωv}‖^2$.";
    let numbers = format!("In the quadrant {in_quadrant}, and in the other cone {in_cone}.");
    Diagram::new([panel(settings, true), panel(settings, false)], sentence, numbers).into_demo()
}
