//! What one step of the course is made of. Its words are in the markup of [`crate::page::draw::formula`].

use super::demo::Demo;
use super::state::Learn;
use crate::page::shell::Editor;
use std::rc::Rc;
use yew::Html;

/// As a quiz's round: the last.
pub(super) const END: u64 = u64::MAX;

pub(super) struct Step {
    pub text: &'static [&'static str],
    /// Something to try.
    pub attempt: &'static str,
    pub quiz: Quiz,
    pub demo: fn(&Learn) -> Rc<dyn Demo>,
    pub controls: fn(&Editor<Learn>) -> Html,
    /// The label and the keys of a link to the view that has the figure in full.
    pub further: (&'static str, &'static str),
}

pub(super) struct Quiz {
    pub question: &'static str,
    pub answers: &'static [&'static str],
    pub right: usize,
    pub because: &'static str,
    /// The change, and the round, with which the figure shows the answer.
    pub reveal: fn(&mut Learn),
    pub round: u64,
}

pub(super) fn no_controls(_: &Editor<Learn>) -> Html {
    Html::default()
}
