//! Small parts that every view uses.

mod canvas;
mod fields;
mod figure;
mod handles;
mod menu;
mod sources;

pub(super) use canvas::colour;
pub(super) use fields::{Check, Choice, Field, Pick, Slider, TextBox, radios, select, select_text};
pub(super) use figure::{Draw, Figure, chart, draw};
pub(super) use handles::Gesture;
pub(super) use menu::{Menu, close_menus, item};
pub(super) use sources::{PasteBox, seed};

use crate::named::Named;
use yew::prelude::*;

/// How figures are drawn just now.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Look {
    pub dark: bool,
    /// How much larger than usual their text and lines are.
    pub zoom: f64,
    /// Whether the user has asked for less motion.
    pub still: bool,
}

/// This project's own words, with formulas; see [`crate::scene::formula`]. Users' text never comes here.
pub(super) fn prose(text: &str) -> Html {
    Html::from_html_unchecked(format!("<span>{}</span>", crate::scene::formula::prose(text)).into())
}

/// The choice before or after `now`, if there is one.
pub(super) fn neighbour<T: Named>(now: T, direction: isize) -> Option<T> {
    T::ALL.get(T::ALL.iter().position(|&choice| choice == now)?.checked_add_signed(direction)?).copied()
}
