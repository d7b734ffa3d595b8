//! The guided tour of a view's figure.

use super::browser::page;
use super::browser::preferences::use_preference;
use super::document::Document;
use super::introduction::{TourPanel, TourStop};
use super::keys::link;
use super::state::Action;
use super::view::Views;
use super::widgets::prose;
use super::{App, Position};
use std::rc::Rc;
use web_sys::HtmlElement;
use yew::prelude::*;

pub(super) struct TourState {
    /// The index of the stop that is on show.
    pub stop: Option<usize>,
    /// Goes to a stop, or with `None` ends the tour.
    pub onmove: Callback<Option<usize>>,
    /// Whether the user has finished the tour, or has asked not to be offered it again.
    pub is_dismissed: bool,
    pub set_dismissed: Callback<bool>,
}

/// A tour that is under way.
struct Underway {
    view: usize,
    stop: usize,
    document_before: Rc<Document>,
}

/// The tour of the open view. Leaving the view ends it.
#[hook]
pub(super) fn use_tour(app: &App, views: &Views) -> TourState {
    let (is_dismissed, set_dismissed) = use_preference("tour-dismissed");
    let redraw = use_force_update();
    let underway = use_mut_ref(|| None::<Underway>);
    let view = app.state.document.open;
    underway.borrow_mut().take_if(|tour| tour.view != view);
    let stop = underway.borrow().as_ref().map(|tour| tour.stop);

    let stops = views[view].introduction.map_or(0, |introduction| introduction.tour.len());
    let (dismiss, shell, blank) = (set_dismissed.clone(), app.shell.clone(), views[view].blank.clone());
    let onmove = Callback::from(move |stop: Option<usize>| {
        // Someone who leaves the tour early may want it again.
        if stop.is_some_and(|stop| stop + 1 == stops) {
            dismiss.emit(true);
        }
        // The tour shows the view's default state. Afterwards the user's own returns, unless the view has been edited.
        let document = shell.app().state.document.clone();
        let before = underway.take().map(|tour| tour.document_before);
        if let Some(stop) = stop {
            underway.replace(Some(Underway { view, stop, document_before: before.unwrap_or(document) }));
        } else if let Some(before) = before.filter(|_| document.open_view().equals(&*blank)) {
            shell.send(Action::Return(Document::clone(&before), Position::default()));
        }
        redraw.force_update();
    });
    TourState { stop, onmove, is_dismissed, set_dismissed }
}

#[derive(Properties)]
pub(super) struct TourProps {
    pub app: App,
    pub stops: &'static [TourStop],
    pub index: usize,
    /// Is given the next stop, or `None` to end the tour.
    pub onmove: Callback<Option<usize>>,
}

impl PartialEq for TourProps {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.stops, other.stops) && self.index == other.index
    }
}

/// On a narrow screen the panels stand one below the other, and the tour stays at the top of the window.
fn bring_into_sight(panel: TourPanel) {
    let inside = match panel {
        TourPanel::Problem => ".sheet-scroller",
        TourPanel::Stage => ".stage figure",
        TourPanel::Results => ".results",
    };
    page().query_selector(inside).ok().flatten().inspect(|element| element.scroll_into_view());
}

#[component]
pub(super) fn Tour(TourProps { app, stops, index, onmove }: &TourProps) -> Html {
    let (stop, next_button) = (&stops[*index], use_node_ref());
    use_effect_with(*index, {
        let (shell, next_button) = (app.shell.clone(), next_button.clone());
        move |_| {
            shell.send(Action::Follow(link::read(stop.link).unwrap_or_default()));
            let _ = next_button.cast::<HtmlElement>().map(|button| button.focus());
            bring_into_sight(stop.panel);
        }
    });
    let previous = index.checked_sub(1);
    let next = Some(index + 1).filter(|&next| next < stops.len());
    let onkeydown = {
        let onmove = onmove.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                onmove.emit(None);
            }
        }
    };
    html! {
        <section class="panel introduction tour" aria-label="The tour" {onkeydown}>
            <p role="status"><b>{format!("{} of {}. ", index + 1, stops.len())}</b>{prose(stop.text)}</p>
            <div class="row">
                <button disabled={previous.is_none()} onclick={onmove.reform(move |_| previous)}>{"Previous"}</button>
                <button class="primary" ref={next_button} onclick={onmove.reform(move |_| next)}>
                    {if next.is_some() { "Next" } else { "Finish" }}
                </button>
                <button class="quiet" onclick={onmove.reform(|_| None)}>{"End the tour"}</button>
            </div>
        </section>
    }
}
