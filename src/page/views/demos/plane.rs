//! The figure of the view Approach a set, for the figures that play a game with vector payoffs.

use super::demo::{At, Demo, Pane, Reel, Values};
use super::state::{Rival, Settings};
use crate::approach::plane::Vector;
use crate::approach::{Approach, Target};
use crate::formats::Names;
use crate::page::draw::Pen;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::{share, vector};
use crate::page::playground::Pairs;
use crate::page::playground::lens::Framing;
use crate::page::playground::phases::{PHASES, PICK, SOLVE};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Table, pick};
use crate::page::views::approach::contest::{Contest, Telling};
use crate::page::views::approach::grips::{Grip, grips};
use crate::page::views::approach::picture::Picture;
use crate::page::views::approach::presets::PRESETS;
use crate::page::views::approach::state::{Approaching, RivalSeat};
use crate::page::views::approach::words::of_phase;
use crate::problems::Player;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Html;

pub(super) fn preset(id: &str, rival: Rival) -> Approaching {
    let mut state = Approaching::default();
    PRESETS.iter().find(|preset| preset.id == id).expect("a test plays every figure").load(&mut state);
    state.rival = if rival == Rival::Greedy { RivalSeat::Greedy } else { RivalSeat::Random };
    state
}

pub(super) const SQUARE_CAPTION: &str = "Payoff vectors";

/// The learner's action sets the first coordinate of the payoff, and the adversary's sets the second.
pub(super) fn square_game(target: Target, adversary: Rival) -> Approaching {
    let mut state = preset("diagonal", adversary);
    state.set_pairs(Pairs::written(["0,0;4,4", "0,4;0,4"], ["A,B", "L,R"]));
    state.axes = Rc::new(Names(vec!["first coordinate".into(), "second coordinate".into()]));
    state.target = target;
    state
}

pub(super) fn greedy_unless_told(settings: &Settings) -> Rival {
    settings.rival.unwrap_or(Rival::Greedy)
}

pub(super) fn adversary_control(settings: &Editor<Settings>) -> Html {
    pick(&settings.field(Settings::rival()).or(Rival::Greedy))
}

pub(super) struct Plane {
    state: Approaching,
    pub approach: Rc<Approach>,
    framing: Framing,
    grips: Vec<Grip>,
    pub reel: Reel,
}

impl Plane {
    pub fn new(state: Approaching) -> Self {
        let contest = Contest::new(&state, None);
        let approach = contest.approach.clone();
        let framing = Framing::of(&approach);
        Self { grips: grips(&state, framing, None), reel: Reel::new(contest), state, approach, framing }
    }

    pub fn telling(&self, round: u64) -> Option<Telling> {
        self.reel.at(round).of::<Contest>().last_round()
    }

    /// The round's supporting line and its payoff. There is no line while the average is in the target.
    pub fn shielded(&self, round: u64) -> Option<(Vector, f64, Vector)> {
        let Telling { plan, outcome, .. } = self.telling(round)?;
        let (direction, level) = plan.shield?;
        Some((direction, level, outcome?.payoff))
    }

    pub fn picture(&self, round: u64, moment: f64) -> Picture {
        Picture {
            snapshot: self.reel.at(round),
            pairs: self.state.pairs(),
            axes: self.state.axes.0.clone(),
            framing: self.framing,
            grips: self.grips.clone(),
            telling: self.telling(round),
            probe: None,
            moment,
            sweep: None,
            offers_columns: false,
            has_magnifier: false,
            has_dial: false,
            has_handles: false,
        }
    }

    /// The payoff vectors, with the strategies that are known by `phase` beside the names.
    pub fn table(&self, caption: &str, round: u64, phase: usize) -> Table {
        let outcome = self.telling(round).and_then(|telling| telling.outcome);
        let mix = outcome.as_ref().filter(|_| phase >= SOLVE).map(|outcome| &outcome.plan.mix);
        let reply = outcome.as_ref().filter(|_| phase >= PICK).map(|outcome| &outcome.reply);
        let pairs = self.state.pairs();
        Table {
            caption: caption.into(),
            rows: pairs.all_names(Player::First),
            columns: pairs.all_names(Player::Second),
            cells: pairs.cells().iter().map(|cell| vector(cell, 2)).collect(),
            notes: Vec::new(),
            mixes: [mix, reply].map(|mix| mix.into_iter().flatten().copied().map(share).collect()),
        }
    }

    /// The distance from the target, as far as the picture has got.
    pub fn distances(&self, at: At, label: &str, pen: Pen) -> Series {
        let snapshot = self.reel.at(at.round);
        let past = snapshot.history.iter().take_while(|measured| measured.round as usize <= at.past());
        Series::new(label, pen, past.map(|measured| [measured.round as f64, measured.values[2]]))
    }
}

pub(super) fn pane_of(picture: Picture) -> Pane {
    Pane::new("The average and the target", move |size| picture.draw(size))
}

pub(super) fn distance_chart(last_round: u64, series: Vec<Series>) -> Pane {
    let rounds = Scale::log("round").holding([1.0, last_round as f64]);
    let mut plot = Plot::new(rounds, Scale::log("distance").holding([0.001, 10.0]));
    plot.series = series;
    Pane::chart("The distance from the target", plot)
}

/// Whole rounds, phase by phase. The first round has no average to start from, so it is not shown.
pub(super) struct Chase {
    pub plane: Plane,
    pub last_round: u64,
    /// That of the table.
    pub caption: &'static str,
    pub panes: fn(&Plane, At) -> Vec<Pane>,
    pub values: fn(&Plane, u64) -> Values,
}

pub(super) const NO_LINE: &str = "the average is in the target in this round, so choose another round";

impl Demo for Chase {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=self.last_round
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        (self.panes)(&self.plane, at)
    }

    fn table(&self, at: At) -> Option<Table> {
        Some(self.plane.table(self.caption, at.round, at.phase))
    }

    fn words(&self, at: At) -> [String; 2] {
        let snapshot = self.plane.reel.at(at.round);
        self.plane.telling(at.round).map(|telling| of_phase(snapshot.of(), &telling, at.phase)).unwrap_or_default()
    }

    fn values(&self, round: u64) -> Values {
        (self.values)(&self.plane, round)
    }
}
