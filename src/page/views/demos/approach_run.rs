//! Code shared by the figures that play a game with vector payoffs. They reuse the simulation and the picture of the
//! view "Approach a set".

use super::demo::{Demo, LiveValues, Pane, Playhead, SeekableSimulation};
use super::state::{AdversaryKind, Settings};
use crate::approach::plane::Vector;
use crate::approach::{Approach, Target};
use crate::formats::Names;
use crate::page::draw::Pen;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::{two_decimals, vector};
use crate::page::playground::Pairs;
use crate::page::playground::lens::Framing;
use crate::page::playground::phases::{PHASES, RESPOND, SOLVE};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Table, pick};
use crate::page::views::approach::picture::Picture;
use crate::page::views::approach::presets::PRESETS;
use crate::page::views::approach::simulation::{ApproachSimulation, ShownRound};
use crate::page::views::approach::state::{AdversaryChoice, ApproachState};
use crate::page::views::approach::target_handles::{TargetHandle, target_handles};
use crate::page::views::approach::words::narrate_phase;
use crate::problems::Player;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Html;

pub(super) fn preset(id: &str, adversary: AdversaryKind) -> ApproachState {
    let mut state = ApproachState::default();
    PRESETS.iter().find(|preset| preset.id == id).expect("a test plays every figure").load(&mut state);
    state.adversary =
        if adversary == AdversaryKind::Greedy { AdversaryChoice::Greedy } else { AdversaryChoice::Random };
    state
}

pub(super) const SQUARE_CAPTION: &str = "Payoff vectors";

/// The learner's action sets the first coordinate of the payoff, and the adversary's sets the second.
pub(super) fn square_game(target: Target, adversary: AdversaryKind) -> ApproachState {
    let mut state = preset("diagonal", adversary);
    state.set_pairs(Pairs::written(["0,0;4,4", "0,4;0,4"], ["A,B", "L,R"]));
    state.axes = Rc::new(Names(vec!["first coordinate".into(), "second coordinate".into()]));
    state.target = target;
    state
}

pub(super) fn adversary_or_greedy(settings: &Settings) -> AdversaryKind {
    settings.adversary.unwrap_or(AdversaryKind::Greedy)
}

pub(super) fn adversary_control(settings: &Editor<Settings>) -> Html {
    pick(&settings.field(Settings::adversary()).or(AdversaryKind::Greedy))
}

/// A run of a repeated game with vector payoffs, with what is needed to draw any of its rounds.
pub(super) struct ApproachRun {
    state: ApproachState,
    pub approach: Rc<Approach>,
    framing: Framing,
    target_handles: Vec<TargetHandle>,
    pub simulation: SeekableSimulation,
}

impl ApproachRun {
    pub fn new(state: ApproachState) -> Self {
        let simulation = ApproachSimulation::new(&state, None);
        let approach = simulation.approach.clone();
        let framing = Framing::of(&approach);
        Self {
            target_handles: target_handles(&state, framing, None),
            simulation: SeekableSimulation::new(simulation),
            state,
            approach,
            framing,
        }
    }

    pub fn shown_round(&self, round: u64) -> Option<ShownRound> {
        self.simulation.at(round).of::<ApproachSimulation>().last_round()
    }

    /// The normal vector w and the offset c of the round's half-space ⟨w, v⟩ ≤ c, and the round's payoff. Returns
    /// `None` while the average is in the target, since there is then no supporting line.
    pub fn half_space_and_payoff(&self, round: u64) -> Option<(Vector, f64, Vector)> {
        let ShownRound { plan, outcome, .. } = self.shown_round(round)?;
        let (direction, level) = plan.shield?;
        Some((direction, level, outcome?.payoff))
    }

    pub fn picture(&self, round: u64, moment: f64) -> Picture {
        Picture {
            snapshot: self.simulation.at(round),
            pairs: self.state.pairs(),
            axes: self.state.axes.0.clone(),
            framing: self.framing,
            target_handles: self.target_handles.clone(),
            shown_round: self.shown_round(round),
            probe: None,
            moment,
            sweep: None,
            offers_columns: false,
            has_magnifier: false,
            has_ring: false,
            has_handles: false,
        }
    }

    /// The table of payoff vectors. Once a player has chosen by `phase`, its probabilities appear beside its actions.
    pub fn table(&self, caption: &str, round: u64, phase: usize) -> Table {
        let outcome = self.shown_round(round).and_then(|shown_round| shown_round.outcome);
        let strategy = outcome.as_ref().filter(|_| phase >= SOLVE).map(|outcome| &outcome.plan.mix);
        let reply = outcome.as_ref().filter(|_| phase >= RESPOND).map(|outcome| &outcome.reply);
        let pairs = self.state.pairs();
        Table {
            caption: caption.into(),
            rows: pairs.all_names(Player::First),
            columns: pairs.all_names(Player::Second),
            cells: pairs.cells().iter().map(|cell| vector(cell, 2)).collect(),
            notes: Vec::new(),
            mixes: [strategy, reply]
                .map(|strategy| strategy.into_iter().flatten().copied().map(two_decimals).collect()),
        }
    }

    /// The distance from the average to the target, over the rounds completed so far.
    pub fn distances(&self, at: Playhead, label: &str, pen: Pen) -> Series {
        let snapshot = self.simulation.at(at.round);
        let past = snapshot.history.iter().take_while(|measured| measured.round as usize <= at.completed_rounds());
        Series::new(label, pen, past.map(|measured| [measured.round as f64, measured.values[2]]))
    }
}

pub(super) fn pane_of(picture: Picture) -> Pane {
    Pane::new("The average and the target", move |size| picture.draw(size))
}

pub(super) fn distance_chart(last_round: u64, series: Vec<Series>) -> Pane {
    let rounds = Scale::log("round").including([1.0, last_round as f64]);
    let mut plot = Plot::new(rounds, Scale::log("distance").including([0.001, 10.0]));
    plot.series = series;
    Pane::chart("The distance from the target", plot)
}

/// A demo that shows every phase of each round of an `ApproachRun`. The first round has no average to start from, so it
/// is not shown.
pub(super) struct ApproachDemo {
    pub run: ApproachRun,
    pub last_round: u64,
    /// The caption of the payoff table.
    pub caption: &'static str,
    pub panes: fn(&ApproachRun, Playhead) -> Vec<Pane>,
    pub values: fn(&ApproachRun, u64) -> LiveValues,
}

pub(super) const NO_SUPPORTING_LINE: &str = "the average is in the target in this round, so choose another round";

impl Demo for ApproachDemo {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=self.last_round
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        (self.panes)(&self.run, at)
    }

    fn table(&self, at: Playhead) -> Option<Table> {
        Some(self.run.table(self.caption, at.round, at.phase))
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let snapshot = self.run.simulation.at(at.round);
        self.run
            .shown_round(at.round)
            .map(|shown_round| narrate_phase(snapshot.of(), &shown_round, at.phase))
            .unwrap_or_default()
    }

    fn values(&self, round: u64) -> LiveValues {
        (self.values)(&self.run, round)
    }
}
