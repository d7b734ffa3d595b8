//! Preserves the reader's scroll position when a figure is pinned to the top of the window, or unpinned.

use crate::page::shell::browser::window;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

/// Scrolls just far enough to show the element below the pinned figure. The style sheet sets the scroll margins.
pub(super) fn scroll_below_pinned_figure(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

fn top_of_what_follows(figure: &NodeRef) -> Option<f64> {
    Some(figure.cast::<Element>()?.next_element_sibling()?.get_bounding_client_rect().top())
}

/// Pinning makes a figure shorter. Browsers do not compensate, so this hook scrolls to keep the text below it in place.
#[hook]
pub(super) fn use_scroll_anchoring(figure: &NodeRef, is_pinned: bool) {
    // This is measured during rendering, before the DOM is updated.
    let before = *use_memo(is_pinned, |_| top_of_what_follows(figure));
    let figure = figure.clone();
    use_effect_with(is_pinned, move |_| {
        if let Some((before, after)) = before.zip(top_of_what_follows(&figure)) {
            window().scroll_by_with_x_and_y(0.0, after - before);
        }
    });
}
