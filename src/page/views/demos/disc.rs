//! A disc as a decision set. Mixed strategies over finitely many actions cover only a polygon inside it.

use super::demo::{Demo, Pane, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::graph::Graph;
use super::state::Settings;
use crate::approach::plane::{Vector, inner, times, unit};
use crate::page::draw::wording::vector;
use crate::page::draw::{Ink, Mark};
use crate::page::playground::lens::circle;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure { demo, controls: no_controls, full_view_link: None };

const LOSS: Handles<1> = Handles { start: [[-0.9, -1.2]], bounds: [[-1.4; 2], [1.4; 2]], step: 0.05 };
const ACTIONS: [Vector; 4] = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let [loss] = LOSS.positions(settings);
    let best = unit(times(loss, -1.0)).unwrap_or(ACTIONS[0]);
    let best_action = ACTIONS.into_iter().min_by(|&a, &b| inner(loss, a).total_cmp(&inner(loss, b))).unwrap_or(best);
    let [least, least_of_actions] = [best, best_action].map(|decision| inner(loss, decision));
    let pane = Pane::new("A disc and four of its points", move |size| {
        let mut graph = Graph::new(size, [[-1.55; 2], [1.55; 2]], ["", ""]);
        graph.polygon(&circle(72).collect::<Vec<_>>(), Ink::Decision);
        graph.polygon(&ACTIONS, Ink::Muted);
        graph.arrow([0.0; 2], loss, Ink::Step);
        graph.mark(best_action, Mark::Square, Ink::Muted);
        graph.mark(best, Mark::Star, Ink::Decision);
        graph.handle(0, loss, Ink::Step, "The loss vector");
        graph.symbol(loss, loss, "f", Ink::Step);
        graph.text_label(best, best, "best decision", Ink::Decision);
        graph.text_label(best_action, best_action, "best corner", Ink::Muted);
        graph.symbol([0.72, -0.72], [1.0, -1.0], "X", Ink::Decision);
        graph.finish(format!("For the loss {}, the best point of the disc is {}.", vector(&loss, 2), vector(&best, 2)))
    });
    let sentence = format!(
        "With $\\Step{{f}} = {}$, the best decision in the disc loses ${}$, and the best corner loses ${}$.",
        vector(&loss, 2),
        format_number(least),
        format_number(least_of_actions)
    );
    let numbers = format!("The difference is ${}$ in every round.", format_number(least_of_actions - least));
    Diagram::new([pane.with_gestures(LOSS.gestures())], sentence, numbers).into_demo()
}
