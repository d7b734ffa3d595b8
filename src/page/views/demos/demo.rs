//! A figure that plays round by round and phase by phase. There is no browser in it.

use super::state::Settings;
use crate::page::draw::plot::Plot;
use crate::page::draw::wording::{count, short};
use crate::page::draw::{Point, Scene};
use crate::page::run::timeline::{Simulation, Snapshot, Timeline};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Gesture, Table};
use std::cell::RefCell;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Callback;

/// What is on show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct At {
    pub round: u64,
    pub phase: usize,
    /// From 0 to the number of phases.
    pub moment: f64,
    /// Whether the last phase has begun, in which the round takes effect.
    pub has_landed: bool,
    /// The name of the value whose line of a proof is being read.
    pub focus: Option<&'static str>,
}

impl At {
    /// How many rounds have been played out.
    pub fn past(self) -> usize {
        self.round as usize - usize::from(!self.has_landed)
    }
}

pub(super) type Gestures = Rc<dyn Fn(&Editor<Settings>) -> Callback<Gesture>>;

#[derive(Clone)]
pub(super) struct Pane {
    pub title: String,
    pub draw: Rc<dyn Fn(Point) -> Scene>,
    pub gestures: Option<Gestures>,
    /// Whether dragging its background turns it.
    pub turns: bool,
    pub is_chart: bool,
}

impl Pane {
    pub fn new(title: impl Into<String>, draw: impl Fn(Point) -> Scene + 'static) -> Self {
        Self { title: title.into(), draw: Rc::new(draw), gestures: None, turns: false, is_chart: false }
    }

    pub fn chart(title: impl Into<String>, plot: Plot) -> Self {
        Self { is_chart: true, ..Self::new(title, move |size| plot.draw(size, None)) }
    }

    pub fn with(self, gestures: impl Fn(&Editor<Settings>) -> Callback<Gesture> + 'static) -> Self {
        Self { gestures: Some(Rc::new(gestures)), ..self }
    }
}

/// Texts for `prose` with the numbers of one round, each under the name by which a lesson asks for it.
pub(super) type Values = Vec<(&'static str, String)>;

/// Gives each text its name. Where there are no texts, every name has the words `otherwise`, which say why.
pub(super) fn named<const N: usize>(names: [&'static str; N], texts: Option<[String; N]>, otherwise: &str) -> Values {
    let texts = texts.unwrap_or_else(|| [otherwise; N].map(String::from));
    names.into_iter().zip(texts).collect()
}

/// A number of the course's small games, with rounding error as 0.
pub(super) fn plain(value: f64) -> String {
    short(if value.abs() < 1e-10 { 0.0 } else { value })
}

/// What is left of a number after [`plain`] has rounded it.
fn digits_kept(value: f64) -> f64 {
    format!("{value:.2e}").parse().unwrap_or(value)
}

/// The subtraction that gives a duality gap, with its result.
pub(super) fn gap_sentence([lower, upper]: [f64; 2]) -> String {
    let subtracted = if lower < -1e-10 { format!("({})", plain(lower)) } else { plain(lower) };
    let gap = upper - lower;
    let is_shown_exactly = |value: f64| (value - digits_kept(value)).abs() < 1e-10;
    let relation = if [lower, upper, gap].into_iter().all(is_shown_exactly) { '=' } else { '≈' };
    format!("The duality gap is ${} − {subtracted} {relation} {}$.", plain(upper), plain(gap))
}

pub(super) trait Demo {
    fn phases(&self) -> &'static [&'static str];

    fn rounds(&self) -> RangeInclusive<u64>;

    /// Rounds a second, by how many have been shown.
    fn pace(&self) -> fn(u64) -> f64 {
        quickening
    }

    /// What a round is called, and its number as it is shown.
    fn round_name(&self, round: u64) -> (&'static str, String) {
        ("Round", count(round))
    }

    fn panes(&self, at: At) -> Vec<Pane>;

    fn table(&self, _at: At) -> Option<Table> {
        None
    }

    /// A sentence and its numbers.
    fn words(&self, at: At) -> [String; 2];

    /// The names are the same in every round, and with any settings.
    fn values(&self, _round: u64) -> Values {
        Values::new()
    }

    /// For a figure that is an exercise, whether it is solved as it stands.
    fn is_solved(&self) -> Option<bool> {
        None
    }
}

/// Slow enough to read at first, and then quick enough to show the long run.
pub(super) fn quickening(shown: u64) -> f64 {
    match shown {
        0..=1 => 0.11,
        2 => 0.2,
        3..=4 => 0.5,
        5..=8 => 1.0,
        9..=20 => 4.0,
        21..=80 => 15.0,
        _ => shown as f64 / 3.0,
    }
}

/// For a figure whose point is the long run.
pub(super) fn brisk(shown: u64) -> f64 {
    if shown <= 1 { 0.2 } else { quickening(shown + 3).max(shown as f64 / 2.0) }
}

/// Any round of another view's simulation.
pub(super) struct Reel {
    timeline: RefCell<Timeline>,
    last: RefCell<Rc<Snapshot>>,
}

impl Reel {
    pub fn new(start: impl Simulation) -> Self {
        let timeline = Timeline::new(Box::new(start));
        Self { last: Rc::new(timeline.snapshot()).into(), timeline: timeline.into() }
    }

    pub fn at(&self, round: u64) -> Rc<Snapshot> {
        let mut last = self.last.borrow_mut();
        if last.round != round {
            let mut timeline = self.timeline.borrow_mut();
            timeline.seek(round, &|| false);
            *last = Rc::new(timeline.snapshot());
        }
        last.clone()
    }
}
