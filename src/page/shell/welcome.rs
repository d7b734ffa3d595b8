//! The calm opening of a view: a headline, where to go next, the tour, and fewer controls.
//!
//! It is for a view that is opened as it comes, with no settings in its link. The headline then stays until the view is
//! left, so that nothing moves. The controls unfold as soon as anything is changed, so that none is hidden while in use.

use super::browser::page;
use super::browser::preferences::use_preference;
use super::document::Document;
use super::introduction::{Introduction, Stop, Tour, link_to};
use super::view::Views;
use super::widgets::prose;
use super::{Action, App, Position};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Default)]
pub(super) struct Welcome {
    /// What stands above the view.
    pub banner: Html,
    pub is_folded: bool,
    /// The stop of the tour that is on show.
    pub stop: Option<&'static Stop>,
    /// Starts the tour, if the view has one.
    pub start_tour: Option<Callback<()>>,
}

/// What has happened since the open view was entered.
#[derive(Clone, Copy, PartialEq)]
struct Visit {
    /// The view's index, once the page has opened.
    view: Option<usize>,
    began_blank: bool,
    is_unfolded: bool,
    tour_stop: Option<usize>,
}

fn focus_on(selector: &str) -> Option<()> {
    page().query_selector(selector).ok()??.dyn_into::<HtmlElement>().ok()?.focus().ok()
}

fn headline(app: &App, introduction: &Introduction, onsolve: Callback<MouseEvent>, buttons: Html) -> Html {
    html! {
        <section class="panel introduction" aria-label="Introduction">
            <div>
                <h2>{introduction.headline}</h2>
                <p>{prose(introduction.sentence)}</p>
            </div>
            <div class="row destinations">
                {link_to(app, "view=learn&lesson=intro", "Learn the theory")}
                {link_to(app, "view=learn&lesson=teaching", "Teach with it")}
                <a href={format!("#v=1&view={}", app.state.document.open_view().id())} onclick={onsolve}>
                    {introduction.invitation}
                </a>
            </div>
            <div class="row offers">{buttons}</div>
        </section>
    }
}

#[hook]
pub(super) fn use_welcome(app: &App, views: &Views) -> Welcome {
    let (wants_all_controls, set_wants_all_controls) = use_preference("all-controls");
    let (has_dismissed_tour, set_has_dismissed_tour) = use_preference("tour-dismissed");
    let redraw = use_force_update();
    let before_tour = use_mut_ref(|| None::<Rc<Document>>);
    let kept = use_mut_ref(|| Visit { view: None, began_blank: false, is_unfolded: false, tour_stop: None });

    let document = &app.state.document;
    let view = app.state.opening.as_ref().map(|_| document.open);
    let is_blank = document.open_view().equals(&*views[document.open].blank);
    let mut visit = *kept.borrow();
    if visit.view != view {
        before_tour.take();
        visit = Visit { view, began_blank: is_blank, is_unfolded: false, tour_stop: None };
    }
    visit.is_unfolded |= !is_blank;
    kept.replace(visit);
    let Some(introduction) = views[document.open].introduction.filter(|_| view.is_some() && !app.is_presenting())
    else {
        return Welcome::default();
    };

    let change = move |edit: &dyn Fn(&mut Visit)| {
        edit(&mut kept.borrow_mut());
        redraw.force_update();
    };
    let move_tour = {
        let (change, dismiss, shell) = (change.clone(), set_has_dismissed_tour.clone(), app.shell.clone());
        let blank = views[document.open].blank.clone();
        Callback::from(move |tour_stop: Option<usize>| {
            // Someone who leaves the tour early may want it again.
            if tour_stop == Some(introduction.tour.len() - 1) {
                dismiss.emit(true);
            }
            // The tour shows the view as it comes, and afterwards gives it back as it was, unless it has been edited.
            let document = shell.app().state.document.clone();
            if tour_stop.is_some() {
                before_tour.borrow_mut().get_or_insert(document);
            } else if let Some(before) = before_tour.take().filter(|_| document.open_view().equals(&*blank)) {
                shell.send(Action::Return(Document::clone(&before), Position::default()));
            }
            change(&|visit| visit.tour_stop = tour_stop);
        })
    };
    let onsolve = {
        let change = change.clone();
        Callback::from(move |event: MouseEvent| {
            event.prevent_default();
            focus_on(".cell input");
            change(&|visit| visit.is_unfolded = true);
        })
    };
    // A frame that hides the header, or a part of the view, has been laid out by its author.
    let is_shown = visit.began_blank && document.display.hidden.is_empty();
    let is_folded = is_shown && !visit.is_unfolded && !wants_all_controls;
    let onfold = move |_| {
        set_wants_all_controls.emit(is_folded);
        change(&|visit| visit.is_unfolded = is_folded);
    };
    let buttons = html! { <>
        if !has_dismissed_tour {
            <span class="tour-offer">
                <button onclick={move_tour.reform(|_| Some(0))}>{"Take a short tour"}</button>
                <button aria-label="Do not offer the tour again" title="Do not offer the tour again. It stays in the View menu."
                    onclick={set_has_dismissed_tour.reform(|_| true)}>{"×"}</button>
            </span>
        }
        <button class="quiet" disabled={!is_blank} onclick={onfold}>
            {if is_folded { "Show all controls" } else { "Show fewer controls" }}
        </button>
    </> };
    let banner = match visit.tour_stop {
        Some(index) => {
            html! { <Tour app={app.clone()} stops={introduction.tour} {index} onmove={move_tour.clone()} /> }
        }
        None if is_shown => headline(app, introduction, onsolve, buttons),
        None => Html::default(),
    };
    Welcome {
        banner,
        is_folded,
        stop: visit.tour_stop.map(|index| &introduction.tour[index]),
        start_tour: Some(move_tour.reform(|()| Some(0))),
    }
}
