//! An exercise: move the shipper's promises until only a mixed strategy of the adversary excludes them.

use super::approach_run::preset;
use super::demo::{Demo, Pane, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::graph::{Graph, midpoint};
use super::state::{AdversaryKind, Settings};
use crate::approach::separation::{hull, separation};
use crate::approach::{Approach, Target, Verdict};
use crate::page::draw::Ink;
use crate::page::draw::wording::vector;
use crate::page::views::approach::words::strategy_text;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure { demo, controls: no_controls, full_view_link: None };

const CORNER: Handles<1> = Handles { start: [[5.0, 4.0]], bounds: [[0.5, 0.5], [9.5, 8.5]], step: 0.1 };

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let [corner] = CORNER.positions(settings);
    let game = preset("shipping", AdversaryKind::Greedy).game().expect("a test draws every figure");
    let approach = Approach::new(game, Target::quadrant(corner).expect("the corner is within its bounds"));
    let target = approach.target().parts[0].clone();
    let days = [[1.0, 0.0], [0.0, 1.0]].map(|day| approach.game().against_reply(&day));
    let meets_both = days.iter().all(|payoffs| separation(&hull(payoffs), &target).gap <= approach.noise);
    let (excluding, sentence) = match approach.verdict() {
        Verdict::Excludable { margin, mix } if meets_both => (
            Some(approach.game().against_reply(mix)),
            format!(
                "The mixed strategy $y = {}$ excludes the target by ${}$.",
                strategy_text(mix),
                format_number(*margin)
            ),
        ),
        Verdict::Excludable { .. } => (None, "The target is excludable, but a single kind of day excludes it.".into()),
        _ => (None, "The target is still approachable.".into()),
    };
    let is_solved = Some(excluding.is_some());
    let pane = Pane::new("The shipper's target", move |size| {
        let mut graph = Graph::new(size, [[0.0, 0.0], [10.0, 9.0]], ["cost", "delay"]);
        graph.lens.part(&mut graph.scene, &target);
        for (ends, (name, side)) in days.iter().zip([("quiet days", [0.0, -1.0]), ("busy days", [1.0, 0.5])]) {
            graph.segment(ends[0], ends[1], Ink::Muted.pen(3.0));
            graph.text_label(midpoint(ends[0], ends[1]), side, name, Ink::Muted);
        }
        if let Some(ends) = &excluding {
            graph.segment(ends[0], ends[1], Ink::Sum.pen(3.5));
            graph.symbol(ends[1], [1.0, 1.0], "V(·, y)", Ink::Sum);
        }
        graph.symbol([0.0, corner[1] - 0.8], [0.0, -1.0], "S", Ink::Polar);
        graph.handle(0, corner, Ink::Polar, "The corner of the target");
        graph.finish(format!("The target is the quadrant below and to the left of {}.", vector(&corner, 2)))
    });
    let [cost, delay] = corner.map(format_number);
    let numbers = format!("The promises are a cost of at most ${cost}$ and a delay of at most ${delay}$.");
    Diagram { is_solved, ..Diagram::new([pane.with_gestures(CORNER.gestures())], sentence, numbers) }.into_demo()
}
