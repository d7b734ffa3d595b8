//! Keeps the reader's place while a figure is pinned to the top of the window, and unpinned.

use crate::page::shell::browser::window;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

/// Scrolls no further than it takes to show the element below the pinned figure. The style sheet gives the margins.
pub(super) fn keep_clear_of_figure(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

fn top_of_what_follows(figure: &NodeRef) -> Option<f64> {
    Some(figure.cast::<Element>()?.next_element_sibling()?.get_bounding_client_rect().top())
}

/// A pinned figure is shorter. Browsers do not make up for that, so this scrolls to hold the text after it in place.
#[hook]
pub(super) fn use_steady_text(figure: &NodeRef, is_pinned: bool) {
    // Measured while rendering, when the page still has the figure as it was.
    let before = *use_memo(is_pinned, |_| top_of_what_follows(figure));
    let figure = figure.clone();
    use_effect_with(is_pinned, move |_| {
        if let Some((before, after)) = before.zip(top_of_what_follows(&figure)) {
            window().scroll_by_with_x_and_y(0.0, after - before);
        }
    });
}
