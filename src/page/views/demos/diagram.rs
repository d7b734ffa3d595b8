//! A figure that has no rounds to play, and the points of it that the reader can drag.

use super::demo::{At, Demo, Pane, Values};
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
    /// A sentence and its numbers.
    pub words: [String; 2],
    /// For an exercise, whether it is solved.
    pub is_solved: Option<bool>,
    pub values: Values,
}

impl Diagram {
    pub fn new(panes: impl Into<Vec<Pane>>, sentence: impl Into<String>, numbers: String) -> Self {
        Self { panes: panes.into(), words: [sentence.into(), numbers], ..Self::default() }
    }

    pub fn shared(self) -> Rc<dyn Demo> {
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

    fn panes(&self, _: At) -> Vec<Pane> {
        self.panes.clone()
    }

    fn table(&self, _: At) -> Option<Table> {
        self.table.clone()
    }

    fn words(&self, _: At) -> [String; 2] {
        self.words.clone()
    }

    fn values(&self, _: u64) -> Values {
        self.values.clone()
    }

    fn is_solved(&self) -> Option<bool> {
        self.is_solved
    }
}

/// A figure's draggable points. A handle's id is its place in `start`.
#[derive(Clone, Copy)]
pub(super) struct Handles<const N: usize> {
    pub start: [Vector; N],
    /// The lower left and the upper right corner of the box that they stay in.
    pub bounds: [Vector; 2],
    /// A dragged coordinate is rounded to a multiple of this.
    pub step: f64,
}

impl<const N: usize> Handles<N> {
    pub fn places(self, settings: &Settings) -> [Vector; N] {
        let [low, high] = self.bounds;
        let places = <[Vector; N]>::try_from(&settings.points[..]).unwrap_or(self.start);
        places.map(|at| [0, 1].map(|axis| at[axis].clamp(low[axis], high[axis])))
    }

    pub fn gestures(self) -> impl Fn(&Editor<Settings>) -> Callback<Gesture> {
        move |editor| {
            dragging(editor, move |settings: &mut Settings, handle, to| {
                settings.points = self.places(settings).into();
                if let Some(place) = settings.points.get_mut(handle) {
                    *place = rounded([to.x, to.y].map(|value| (value / self.step).round() * self.step + 0.0));
                }
                settings.points = self.places(settings).into();
            })
        }
    }
}
