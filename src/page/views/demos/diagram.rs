//! A static figure, which has no rounds to play, and the handles that the reader can drag.

use super::demo::{Demo, LiveValues, Pane, Playhead};
use super::state::Settings;
use crate::approach::plane::Vector;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Gesture, Table, dragging, rounded};
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Callback;

#[derive(Default)]
pub(super) struct Diagram {
    pub panes: Vec<Pane>,
    pub table: Option<Table>,
    /// The two lines below the figure: a sentence, and a line with its numbers.
    pub narration: [String; 2],
    /// For an exercise, whether it is solved.
    pub is_solved: Option<bool>,
    pub values: LiveValues,
}

impl Diagram {
    pub fn new(panes: impl Into<Vec<Pane>>, sentence: impl Into<String>, numbers: String) -> Self {
        Self { panes: panes.into(), narration: [sentence.into(), numbers], ..Self::default() }
    }

    pub fn into_demo(self) -> Rc<dyn Demo> {
        Rc::new(self)
    }
}

impl Demo for Diagram {
    fn phases(&self) -> &'static [&'static str] {
        &["Show"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=1
    }

    fn panes(&self, _: Playhead) -> Vec<Pane> {
        self.panes.clone()
    }

    fn table(&self, _: Playhead) -> Option<Table> {
        self.table.clone()
    }

    fn narration(&self, _: Playhead) -> [String; 2] {
        self.narration.clone()
    }

    fn values(&self, _: u64) -> LiveValues {
        self.values.clone()
    }

    fn is_solved(&self) -> Option<bool> {
        self.is_solved
    }
}

/// A figure's draggable points. A handle's id is its index in `start`.
#[derive(Clone, Copy)]
pub(super) struct Handles<const N: usize> {
    pub start: [Vector; N],
    /// The lower left and upper right corners of the box to which the points are clamped.
    pub bounds: [Vector; 2],
    /// A dragged coordinate is rounded to a multiple of this.
    pub step: f64,
}

impl<const N: usize> Handles<N> {
    /// The current points. If the settings do not contain exactly `N` points, the starting points are used.
    pub fn positions(self, settings: &Settings) -> [Vector; N] {
        let [low, high] = self.bounds;
        let positions = <[Vector; N]>::try_from(&settings.points[..]).unwrap_or(self.start);
        positions.map(|at| [0, 1].map(|axis| at[axis].clamp(low[axis], high[axis])))
    }

    pub fn gestures(self) -> impl Fn(&Editor<Settings>) -> Callback<Gesture> {
        move |editor| {
            dragging(editor, move |settings: &mut Settings, handle, to| {
                settings.points = self.positions(settings).into();
                if let Some(position) = settings.points.get_mut(handle) {
                    *position = rounded([to.x, to.y].map(|value| (value / self.step).round() * self.step + 0.0));
                }
                settings.points = self.positions(settings).into();
            })
        }
    }
}
