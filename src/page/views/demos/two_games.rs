//! A repeated game in which only Row knows which of two matrices is being played.

use super::approach_run::{ApproachDemo, ApproachRun, adversary_control, adversary_or_greedy, pane_of, preset};
use super::demo::{Demo, LiveValues, Pane, Playhead, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::guarantee::{envelope_of, game_of};
use super::state::Settings;
use crate::approach::Target;
use crate::approach::plane::Vector;
use crate::formats::Names;
use crate::page::draw::plot::envelope::Envelope;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::{Ink, point};
use crate::page::playground::Pairs;
use crate::page::shell::widgets::Table;
use crate::problems::Player;
use std::rc::Rc;

pub(super) static AVERAGE_GAME: NamedFigure =
    NamedFigure { demo: average_game, controls: no_controls, full_view_link: None };

pub(super) static AS_VECTORS: NamedFigure = NamedFigure {
    demo: as_vectors,
    controls: adversary_control,
    full_view_link: Some(
        "view=approach&across=4,4;0,0;2,-2&up=0,0;4,4;-2,2&goal=quadrant:1,1&row-names=L,M,R&column-names=U,D",
    ),
};

const GAMES: [&str; 2] = ["4,0,2;4,0,-2", "0,4,-2;0,4,2"];
const COLUMNS: [&str; 3] = ["L", "M", "R"];
/// Only the first coordinate is used. It is the probability of the first game.
const PRIOR: Handles<1> = Handles { start: [[0.5, 0.0]], bounds: [[0.0; 2], [1.0, 0.0]], step: 0.025 };
/// The curves are evaluated on a grid of this many equal steps. Every kink of the curves lies on the grid.
const STEPS: u32 = 40;

/// Row's payoffs in the average of the two games.
fn averaged(prior: f64) -> Envelope {
    let [mut first, second] = GAMES.map(|game| envelope_of(&game_of(game, &COLUMNS), Player::First));
    for ((_, payoffs), (_, others)) in first.replies.iter_mut().zip(second.replies) {
        *payoffs = [0, 1].map(|row| prior * payoffs[row] + (1.0 - prior) * others[row]);
    }
    first
}

/// The height at `prior` of the smallest concave function above the points.
fn concavified(points: &[Vector], prior: f64) -> f64 {
    let chords = points.iter().flat_map(|left| points.iter().map(move |right| (left, right)));
    let over_prior = chords.filter(|(left, right)| left[0] < right[0] && (left[0]..=right[0]).contains(&prior));
    let heights =
        over_prior.map(|(left, right)| left[1] + (right[1] - left[1]) * (prior - left[0]) / (right[0] - left[0]));
    heights.fold(f64::MIN, f64::max)
}

fn average_game(settings: &Settings) -> Rc<dyn Demo> {
    let [[prior, _]] = PRIOR.positions(settings);
    let priors = (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS));
    let values: Vec<Vector> = priors.map(|prior| [prior, averaged(prior).peak()[1]]).collect();
    let game = averaged(prior);
    let [value, above] = [game.peak()[1], concavified(&values, prior)];
    let mut plot = Plot::new(Scale::between("probability p of game 1", 0.0, 1.0), Scale::between("value", -0.2, 1.3));
    plot.shows_values = false;
    plot.series = vec![
        Series::new("val(p)", Ink::Cone.pen(2.5), values.clone()),
        Series::new(
            "Cav val(p)",
            Ink::After.pen(2.5).dashed(),
            values.iter().map(|at| [at[0], concavified(&values, at[0])]),
        ),
    ];
    let pane = Pane::new("The value of the average game", move |size| {
        let mut scene = plot.draw(size, None);
        let ends = [value, above].map(|height| scene.view.pixel(point(prior, height)));
        scene.line(ends, Ink::Decision.pen(1.4).dotted());
        scene.drag_handle(0, ends[0], Ink::Decision, "The probability of game 1");
        scene
    });
    let cells = (0..2).flat_map(|row| game.replies.iter().map(move |(_, payoffs)| format_number(payoffs[row])));
    let table = Some(Table::new("The average game", &["U", "D"], &COLUMNS, cells));
    let sentence =
        format!("At $p = {}$ the average game has the value ${}$.", format_number(prior), format_number(value));
    let numbers = format!("The concavification has the value ${}$ there.", format_number(above));
    Diagram { table, ..Diagram::new([pane.with_gestures(PRIOR.gestures())], sentence, numbers) }.into_demo()
}

/// The uninformed player is the learner, and so chooses among the rows here.
fn as_vectors(settings: &Settings) -> Rc<dyn Demo> {
    let mut state = preset("diagonal", adversary_or_greedy(settings));
    state.set_pairs(Pairs::written(["4,4;0,0;2,-2", "0,0;4,4;-2,2"], ["L,M,R", "U,D"]));
    state.axes = Rc::new(Names(vec!["payment in game 1".into(), "payment in game 2".into()]));
    state.target = Target::quadrant([1.0, 1.0]).expect("a quadrant is a sound target");
    let caption = "Payments in (game 1, game 2)";
    Rc::new(ApproachDemo {
        run: ApproachRun::new(state),
        last_round: 100,
        caption,
        panes,
        values: |_, _| LiveValues::new(),
    })
}

fn panes(run: &ApproachRun, at: Playhead) -> Vec<Pane> {
    vec![pane_of(run.picture(at.round, at.moment))]
}
