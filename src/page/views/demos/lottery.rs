//! The symmetric lotteries (probability distributions) over the outcomes of Chicken, and which of them are correlated
//! equilibria.

use super::correlated::{chicken, table_of};
use super::demo::{Demo, Pane, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::graph::Graph;
use super::state::Settings;
use crate::approach::plane::Vector;
use crate::linalg::dot;
use crate::page::draw::disc::clip_polygon;
use crate::page::draw::wording::vector;
use crate::page::draw::{Ink, Point};
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |settings| diagram(settings, true).into_demo(),
    controls: no_controls,
    full_view_link: Some("view=correlated"),
};

pub(super) static EXERCISE: NamedFigure = NamedFigure { demo: exercise, controls: no_controls, full_view_link: None };

/// The probabilities that both yield and that both dare.
const LOTTERY: Handles<1> = Handles { start: [[0.4, 0.0]], bounds: [[0.0; 2], [1.0; 2]], step: 0.02 };
const ALL_LOTTERIES: [Vector; 3] = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]];
const LOW_WINNINGS: f64 = 4.0;

/// The lottery that the reader has chosen, clamped so that its two probabilities add up to at most 1.
fn chosen(settings: &Settings) -> Vector {
    let [[both_yield, both_dare]] = LOTTERY.positions(settings);
    [both_yield, both_dare.min(1.0 - both_yield)]
}

/// The probability of each outcome, row by row.
fn joint([both_yield, both_dare]: Vector) -> [f64; 4] {
    let one_dares = 0.5 * (1.0 - both_yield - both_dare);
    [both_yield, one_dares, one_dares, both_dare]
}

fn rows_winnings() -> Vec<f64> {
    chicken().cells().into_iter().map(|[row, _]| row).collect()
}

/// What Row gains by daring whenever told to yield, and by yielding whenever told to dare.
fn gains(lottery: Vector) -> [f64; 2] {
    let (joint, winnings) = (joint(lottery), rows_winnings());
    let row = |action: usize| 2 * action..2 * action + 2;
    let told_and_playing = |told: usize, played: usize| dot(&joint[row(told)], &winnings[row(played)]);
    [0, 1].map(|told| told_and_playing(told, 1 - told) - told_and_playing(told, told))
}

fn is_equilibrium(lottery: Vector) -> bool {
    gains(lottery).iter().all(|&gain| gain <= 1e-9)
}

fn equilibria() -> Vec<Vector> {
    let mut corners: Vec<Point> = ALL_LOTTERIES.map(Point::from).into();
    for told in 0..2 {
        corners = clip_polygon(&corners, |at| gains([at.x, at.y])[told]);
    }
    corners.into_iter().map(|at| [at.x, at.y]).collect()
}

fn diagram(settings: &Settings, shows_equilibria: bool) -> Diagram {
    let lottery = chosen(settings);
    let pane = Pane::new("Lotteries in Chicken", move |size| {
        let names = ["probability that both yield", "probability that both dare"];
        let mut graph = Graph::new(size, [[-0.06; 2], [1.04; 2]], names);
        graph.lens.hull(&mut graph.scene, &ALL_LOTTERIES, Ink::Muted.pen(1.4), 0.05);
        if shows_equilibria {
            graph.polygon(&equilibria(), Ink::Polar);
            graph.text_label([0.25, 0.16], [0.0, 1.0], "correlated equilibria", Ink::Polar);
        }
        graph.handle(0, lottery, Ink::Decision, "The lottery");
        graph.finish(format!("The four outcomes have the probabilities {}.", vector(&joint(lottery), 4)))
    });
    let sentence = format!(
        "This lottery is {} correlated equilibrium. It gives each player ${}$.",
        if is_equilibrium(lottery) { "a" } else { "not a" },
        format_number(dot(&joint(lottery), &rows_winnings()))
    );
    let [by_daring, by_yielding] = gains(lottery).map(format_number);
    let numbers =
        format!("Daring when told to yield gains ${by_daring}$, and yielding when told to dare gains ${by_yielding}$.");
    let table = Some(table_of(&chicken(), &joint(lottery)));
    Diagram { table, ..Diagram::new([pane.with_gestures(LOTTERY.gestures())], sentence, numbers) }
}

fn exercise(settings: &Settings) -> Rc<dyn Demo> {
    let lottery = chosen(settings);
    let is_solved = is_equilibrium(lottery) && dot(&joint(lottery), &rows_winnings()) < LOW_WINNINGS - 1e-9;
    Diagram { is_solved: Some(is_solved), ..diagram(settings, false) }.into_demo()
}
