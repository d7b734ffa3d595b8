//! The settings that affect how every figure is drawn, provided as a Yew context.

use crate::page::draw::Ink;
use yew::prelude::*;

/// How figures are currently drawn.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Look {
    pub dark: bool,
    /// How much larger than usual their text and lines are.
    pub zoom: f64,
    /// Whether the user has asked for less motion.
    pub reduced_motion: bool,
    /// Set for a figure in a lesson. Its charts are then drawn as SVG, so that they print as vectors.
    pub in_lesson: Option<HiddenInks>,
}

/// The inks that a lesson's author has left out of a figure.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct HiddenInks(u32);

impl HiddenInks {
    pub fn of(inks: impl Iterator<Item = Ink>) -> Self {
        Self(inks.fold(0, |bits, ink| bits | 1 << ink as u32))
    }

    pub fn contains(self, ink: Ink) -> bool {
        self.0 & 1 << ink as u32 != 0
    }
}

#[hook]
pub(crate) fn use_look() -> Look {
    use_context().expect("every component is inside the root")
}
