//! Two players who minimise their internal regret, in Chicken and in Shapley's game.

use super::demo::{Demo, LiveValues, Pane, Playhead, SeekableSimulation, format_number};
use super::diagram::Diagram;
use super::figure::{NamedFigure, no_controls};
use super::state::Settings;
use crate::approach::plane::{inner, length};
use crate::page::draw::Ink;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::{count, two_decimals, vector};
use crate::page::playground::Pairs;
use crate::page::playground::phases::PHASES;
use crate::page::shell::widgets::Table;
use crate::page::views::approach::words::strategy_text;
use crate::page::views::correlated::arrows::RegretGraphs;
use crate::page::views::correlated::learner_kind::LearnerKind;
use crate::page::views::correlated::simulation::{CorrelatedSimulation, orthant, orthant_of_two_actions};
use crate::page::views::correlated::state::CorrelatedState;
use crate::page::views::correlated::words::narrate_phase;
use crate::problems::Player;
use std::ops::RangeInclusive;
use std::rc::Rc;

const CHICKEN: [&str; 2] = ["6,2;7,0", "6,7;2,0"];
const LONG_RUN: u64 = 1000;
const SHAPLEY: [&str; 2] = ["0,1,0;0,0,1;1,0,0", "0,0,1;1,0,0;0,1,0"];

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo: in_chicken, controls: no_controls, full_view_link: Some("view=correlated") };

pub(super) static SHAPLEY_FIGURE: NamedFigure = NamedFigure {
    demo: in_shapleys_game,
    controls: no_controls,
    full_view_link: Some(
        "view=correlated&row-game=0,1,0;0,0,1;1,0,0&column-game=0,0,1;1,0,0;0,1,0&row-start=0.6,0.3,0.1",
    ),
};

pub(super) fn chicken() -> Pairs {
    Pairs::written(CHICKEN, ["Yield,Dare"; 2])
}

/// The table of both players' payoffs, with the probability of each outcome below its payoffs.
pub(super) fn table_of(pairs: &Pairs, probabilities: &[f64]) -> Table {
    Table {
        caption: "Winnings of (Row, Column)".into(),
        rows: pairs.all_names(Player::First),
        columns: pairs.all_names(Player::Second),
        cells: pairs.cells().into_iter().map(|cell| vector(&cell, 2)).collect(),
        notes: probabilities.iter().copied().map(two_decimals).collect(),
        ..Table::default()
    }
}

fn in_chicken(_: &Settings) -> Rc<dyn Demo> {
    Rc::new(CorrelatedDemo::new(chicken(), [Some(vec![0.9, 0.1]), Some(vec![0.9, 0.1])]))
}

fn in_shapleys_game(_: &Settings) -> Rc<dyn Demo> {
    let demo = CorrelatedDemo::new(Pairs::written(SHAPLEY, ["A,B,C"; 2]), [Some(vec![0.6, 0.3, 0.1]), None]);
    let [_, play] = demo.plays(LONG_RUN);
    let snapshot = demo.simulation.at(LONG_RUN);
    let regrets = snapshot.history.iter().map(|measured| [measured.round as f64, measured.values[0]]);
    let bounds = [1, LONG_RUN].map(|round| [round as f64, play.bound(round)]);
    let mut plot = Plot::new(Scale::log("round"), Scale::log("average swap regret"));
    plot.series = vec![
        Series::new("the larger of the two players' regrets", Ink::Distance.pen(2.0), regrets),
        Series::new("bound", Ink::Muted.pen(1.5).dashed(), bounds),
    ];
    let joint = play.joint();
    let [row, column] = [joint[..3].iter().sum::<f64>(), joint.iter().step_by(3).sum()];
    let [both, independent, row, column] = [joint[0], row * column, row, column].map(two_decimals);
    let sentence = format!(
        "On average over {} rounds, Row plays A with probability ${row}$, and Column with ${column}$.",
        count(LONG_RUN)
    );
    let numbers =
        format!("The pair (A, A) has the probability ${both}$, where independence would give ${independent}$.");
    let table = Some(table_of(&demo.pairs, &joint));
    Diagram { table, ..Diagram::new([Pane::chart("The players' swap regret", plot)], sentence, numbers) }.into_demo()
}

struct CorrelatedDemo {
    simulation: SeekableSimulation,
    pairs: Pairs,
}

impl CorrelatedDemo {
    fn new(pairs: Pairs, [row_start, column_start]: [Option<Vec<f64>>; 2]) -> Self {
        let mut state = CorrelatedState { row_start, column_start, ..Default::default() };
        state.set_pairs(pairs);
        let play = state.play().expect("a test plays every figure");
        Self { simulation: SeekableSimulation::new(CorrelatedSimulation::new(play)), pairs: state.pairs() }
    }

    /// The state of play before and after the round.
    fn plays(&self, round: u64) -> [crate::approach::correlated::Play; 2] {
        let snapshot = self.simulation.at(round);
        let simulation: &CorrelatedSimulation = snapshot.of();
        [simulation.before.clone(), simulation.after()]
    }
}

impl Demo for CorrelatedDemo {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=300
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let plays = self.plays(at.round);
        let axes = ["Yield replaced by Dare", "Dare replaced by Yield"].map(String::from);
        let orthant = orthant_of_two_actions(&plays[0], axes);
        let arrows = RegretGraphs::new(&self.pairs, &plays[usize::from(at.is_last_phase)], &plays[0]);
        vec![
            Pane::new("Row's two internal regrets", move |size| orthant.draw(size, at.moment)),
            Pane::new("The positive internal regrets", move |size| arrows.draw(size)),
        ]
    }

    fn table(&self, at: Playhead) -> Option<Table> {
        Some(table_of(&self.pairs, &self.plays(at.round)[usize::from(at.is_last_phase)].joint()))
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let [before, after] = self.plays(at.round);
        narrate_phase(
            LearnerKind::Pairwise,
            [&before, &after],
            Player::First,
            &orthant(&before, Player::First, true),
            at.phase,
        )
    }

    fn values(&self, round: u64) -> LiveValues {
        let [before, after] = self.plays(round);
        let orthant = orthant(&before, Player::First, true);
        let product = format_number(orthant.step.map_or(0.0, |step| inner(orthant.normal_vector(), step)));
        let [gain, bound] = [after.swap_gain(), after.bound(round)].map(format_number);
        vec![
            ("normal", format!("$‖\\Cone{{w}}‖ = {}$", format_number(length(orthant.normal_vector())))),
            ("strategy", format!("$\\Decision{{x}} = {}$", strategy_text(before.mix(Player::First)))),
            ("inner-product", format!("the inner product is ${product}$")),
            ("bound", format!("for the average swap regret, ${gain} ≤ {bound}$")),
        ]
    }
}
