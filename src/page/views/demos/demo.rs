//! The `Demo` trait, for a figure that is animated round by round and phase by phase. It uses no browser API.

use super::state::Settings;
use crate::page::draw::plot::Plot;
use crate::page::draw::wording::{count, is_short_exact, short};
use crate::page::draw::{Point, Scene};
use crate::page::run::timeline::{Simulation, Snapshot, Timeline};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Gesture, Table};
use std::cell::RefCell;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Callback;

/// The point of the animation that is being shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Playhead {
    pub round: u64,
    pub phase: usize,
    /// The time within the round, from 0 to the number of phases.
    pub moment: f64,
    /// Whether the last phase has begun, in which the round takes effect.
    pub is_last_phase: bool,
    /// The name of the live value quoted by the line of a proof that the reader is on, if any.
    pub focus: Option<&'static str>,
}

impl Playhead {
    /// The number of rounds that have taken effect. The current round counts once its last phase has begun.
    pub fn completed_rounds(self) -> usize {
        self.round as usize - usize::from(!self.is_last_phase)
    }
}

/// Builds the callback that turns the reader's gestures on a pane into edits of the settings.
pub(super) type Gestures = Rc<dyn Fn(&Editor<Settings>) -> Callback<Gesture>>;

/// One drawing or chart of a figure. `draw` is given the pane's size in pixels.
#[derive(Clone)]
pub(super) struct Pane {
    pub title: String,
    pub draw: Rc<dyn Fn(Point) -> Scene>,
    pub gestures: Option<Gestures>,
    /// Whether dragging the background rotates the drawing.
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

    pub fn with_gestures(self, gestures: impl Fn(&Editor<Settings>) -> Callback<Gesture> + 'static) -> Self {
        Self { gestures: Some(Rc::new(gestures)), ..self }
    }
}

/// Pairs of a name and a text that contains the numbers of one round. A lesson quotes a text by its name, and renders
/// it with `prose`.
pub(super) type LiveValues = Vec<(&'static str, String)>;

/// Pairs each name with its text. If `texts` is `None`, every name gets `otherwise`, which should explain why.
pub(super) fn named_values<const N: usize>(
    names: [&'static str; N],
    texts: Option<[String; N]>,
    otherwise: &str,
) -> LiveValues {
    let texts = texts.unwrap_or_else(|| [otherwise; N].map(String::from));
    names.into_iter().zip(texts).collect()
}

/// Formats a number from the course's small games. A value below 1e-10 in size is rounding error, and is shown as 0.
pub(super) fn format_number(value: f64) -> String {
    short(if value.abs() < 1e-10 { 0.0 } else { value })
}

/// The subtraction that gives a duality gap, with its result.
pub(super) fn gap_sentence([lower, upper]: [f64; 2]) -> String {
    let subtracted = if lower < -1e-10 { format!("({})", format_number(lower)) } else { format_number(lower) };
    let gap = upper - lower;
    let relation = if [lower, upper, gap].into_iter().all(is_short_exact) { '=' } else { '≈' };
    format!("The duality gap is ${} − {subtracted} {relation} {}$.", format_number(upper), format_number(gap))
}

/// A figure that can describe any phase of any of its rounds, in any order.
pub(super) trait Demo {
    fn phases(&self) -> &'static [&'static str];

    fn rounds(&self) -> RangeInclusive<u64>;

    /// The playback speed in rounds per second, as a function of the number of rounds shown so far.
    fn pace(&self) -> fn(u64) -> f64 {
        accelerating_pace
    }

    /// The word for a round, such as "Day", and the text shown for this round's number.
    fn round_name(&self, round: u64) -> (&'static str, String) {
        ("Round", count(round))
    }

    fn panes(&self, at: Playhead) -> Vec<Pane>;

    fn table(&self, _at: Playhead) -> Option<Table> {
        None
    }

    /// The two lines below the figure: a sentence that describes the phase, and a line with its numbers.
    fn narration(&self, at: Playhead) -> [String; 2];

    /// The live values that a lesson can quote. Their names must not depend on the round or on the settings.
    fn values(&self, _round: u64) -> LiveValues {
        LiveValues::new()
    }

    /// Whether the current settings solve the exercise, or `None` if the figure is not an exercise.
    fn is_solved(&self) -> Option<bool> {
        None
    }
}

/// The default pace: slow enough to read at first, and then fast enough to show the long run.
pub(super) fn accelerating_pace(shown: u64) -> f64 {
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

/// A pace that speeds up sooner, for a figure about long-run behaviour.
pub(super) fn fast_pace(shown: u64) -> f64 {
    if shown <= 1 { 0.2 } else { accelerating_pace(shown + 3).max(shown as f64 / 2.0) }
}

/// Gives access to any round of another view's simulation, and caches the snapshot that was last requested.
pub(super) struct SeekableSimulation {
    timeline: RefCell<Timeline>,
    last: RefCell<Rc<Snapshot>>,
}

impl SeekableSimulation {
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

#[test]
fn a_subtraction_has_an_equals_sign_only_if_no_number_in_it_is_rounded() {
    assert_eq!(gap_sentence([-0.5, 1.0]), "The duality gap is $1 − (−0.5) = 1.5$.");
    assert_eq!(gap_sentence([1.0 / 3.0, 1.0]), "The duality gap is $1 − 0.333 ≈ 0.667$.");
}
