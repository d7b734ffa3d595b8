use yew::prelude::*;

/// How figures are drawn just now.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Look {
    pub dark: bool,
    /// How much larger than usual their text and lines are.
    pub zoom: f64,
    /// Whether the user has asked for less motion.
    pub still: bool,
}

#[hook]
pub(crate) fn use_look() -> Look {
    use_context().expect("every component is inside the root")
}
