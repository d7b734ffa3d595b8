//! The parts that figures are made of.

use super::Point;
use crate::named::{Named, named_enum};

/// Text sizes are given as for a sans-serif font. The serif font has smaller letters, so it is scaled by this factor.
pub(crate) const SERIF_SCALE: f64 = 1.1;
pub(crate) const TEXT_SIZE: f64 = 13.0;
pub(crate) const SYMBOL_SIZE: f64 = 17.0;
/// A label of this size or more is a formula, whose single letters are variables. Users' names are always smaller.
pub(super) const SMALLEST_SYMBOL_SIZE: f64 = SYMBOL_SIZE - 2.0;
/// A control character that marks both the start and the end of a run of variables in a text.
pub(crate) const VARIABLE: char = '\u{2}';
/// A control character that marks both the start and the end of a subscript in a text.
pub(crate) const SUBSCRIPT: char = '\u{1}';

named_enum! {
    /// A named colour. The style sheet defines its value in each theme, so one symbol has one colour everywhere.
    pub(crate) enum Ink {
        Text = ("text", "text"),
        Muted = ("muted", "muted"),
        Rule = ("rule", "rule"),
        Paper = ("paper", "paper"),
        Cone = ("cone", "C, the cone"),
        Polar = ("polar", "C°, its polar cone"),
        Before = ("before", "the aggregate payoff before the round"),
        Step = ("step", "ωv, the round's payoff vector"),
        Sum = ("sum", "u⁺, their sum"),
        After = ("after", "its projection onto C"),
        Distance = ("distance", "d, the distance to C°"),
        Decision = ("decision", "x, the strategy"),
        Gain = ("gain", "gain"),
        Loss = ("loss", "loss"),
        Series0 = ("series-0", "first curve"),
        Series1 = ("series-1", "second curve"),
        Series2 = ("series-2", "third curve"),
        Series3 = ("series-3", "fourth curve"),
        Series4 = ("series-4", "fifth curve"),
        Series5 = ("series-5", "sixth curve"),
        Series6 = ("series-6", "seventh curve"),
    }
}

/// A line's style. Dash patterns distinguish lines for users who cannot tell the colours apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pen {
    pub ink: Ink,
    pub width: f64,
    pub dash: &'static [f64],
    pub opacity: f64,
}

impl Pen {
    /// The style of the `index`th curve of a chart.
    pub fn series(index: usize) -> Self {
        const DASHES: [&[f64]; 5] = [&[], &[7.0, 4.0], &[2.0, 3.0], &[9.0, 3.0, 2.0, 3.0], &[14.0, 4.0]];
        // Curves with the same dash pattern differ in width, so that colour is never the only difference.
        let width = [2.0, 1.2, 3.2][index / DASHES.len() % 3];
        Self { dash: DASHES[index % DASHES.len()], ..Ink::ALL[Ink::Series0 as usize + index % 7].pen(width) }
    }

    pub fn dashed(self) -> Self {
        Self { dash: &[6.0, 5.0], ..self }
    }

    pub fn dotted(self) -> Self {
        Self { dash: &[1.0, 4.0], ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }
}

impl Ink {
    pub fn pen(self, width: f64) -> Pen {
        Pen { ink: self, width, dash: &[], opacity: 1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Disc,
    Ring,
    Square,
    Star,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Line {
        points: Vec<Point>,
        pen: Pen,
    },
    Area {
        points: Vec<Point>,
        ink: Ink,
        opacity: f64,
    },
    /// The anchor `at` is at the vertical middle of the text.
    Text {
        at: Point,
        text: String,
        align: Align,
        size: f64,
        ink: Ink,
    },
}

/// The sample of a line, an area or a mark that is shown beside a legend entry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Swatch {
    Line(Pen),
    Area(Ink),
    Mark(Mark, Ink),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LegendEntry {
    pub swatch: Swatch,
    pub label: String,
    pub value: String,
}

/// A point of a figure that the user can drag or select, with the pointer or the keyboard.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Handle {
    pub id: usize,
    pub at: Point,
    pub radius: f64,
    pub label: String,
    /// The colour of a draggable handle, or `None` for a handle that can only be selected.
    pub drag_ink: Option<Ink>,
}
