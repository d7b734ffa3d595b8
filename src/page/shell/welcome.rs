//! The calm opening of a view: a headline, where to go next, the tour, and fewer controls.
//!
//! It is for a view that is opened as it comes, with no settings in its link. The headline then stays until the view is
//! left, so that nothing moves. The controls unfold as soon as anything is changed, so that none is hidden while in
//! use.

use super::App;
use super::browser::page;
use super::browser::preferences::use_preference;
use super::introduction::{Introduction, TourStop};
use super::keys::link;
use super::tour::{Tour, use_tour};
use super::view::Views;
use super::widgets::prose;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Default)]
pub(super) struct Welcome {
    /// What stands above the view.
    pub banner: Html,
    pub is_folded: bool,
    /// The stop of the tour that is on show.
    pub stop: Option<&'static TourStop>,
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
}

fn focus_on(selector: &str) -> Option<()> {
    page().query_selector(selector).ok()??.dyn_into::<HtmlElement>().ok()?.focus().ok()
}

/// Opens a link of the page's own, in the place of the browser's navigation.
fn link_to(app: &App, keys: &'static str, words: &'static str) -> Html {
    let onclick = app.shell.follow(link::read(keys).unwrap_or_default());
    html! { <a href={format!("#v=1&{keys}")} {onclick}>{words}</a> }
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
    let tour = use_tour(app, views);
    let redraw = use_force_update();
    let kept = use_mut_ref(|| Visit { view: None, began_blank: false, is_unfolded: false });

    let document = &app.state.document;
    let view = app.state.opening.as_ref().map(|_| document.open);
    let is_blank = document.open_view().equals(&*views[document.open].blank);
    let mut visit = *kept.borrow();
    if visit.view != view {
        visit = Visit { view, began_blank: is_blank, is_unfolded: false };
    }
    visit.is_unfolded |= !is_blank;
    kept.replace(visit);
    let Some(introduction) = views[document.open].introduction.filter(|_| view.is_some() && !app.is_presenting())
    else {
        return Welcome::default();
    };

    let set_unfolded = move |is_unfolded| {
        kept.borrow_mut().is_unfolded = is_unfolded;
        redraw.force_update();
    };
    let onsolve = {
        let set_unfolded = set_unfolded.clone();
        Callback::from(move |event: MouseEvent| {
            event.prevent_default();
            focus_on(".cell input");
            set_unfolded(true);
        })
    };
    // A frame that hides the header, or a part of the view, has been laid out by its author.
    let is_shown = visit.began_blank && document.display.hidden.is_empty();
    let is_folded = is_shown && !visit.is_unfolded && !wants_all_controls;
    let onfold = move |_| {
        set_wants_all_controls.emit(is_folded);
        set_unfolded(is_folded);
    };
    let buttons = html! { <>
        if !tour.is_dismissed {
            <span class="tour-offer">
                <button onclick={tour.onmove.reform(|_| Some(0))}>{"Take a short tour"}</button>
                <button aria-label="Do not offer the tour again" title="Do not offer the tour again. It stays in the View menu."
                    onclick={tour.set_dismissed.reform(|_| true)}>{"×"}</button>
            </span>
        }
        <button class="quiet" disabled={!is_blank} onclick={onfold}>
            {if is_folded { "Show all controls" } else { "Show fewer controls" }}
        </button>
    </> };
    let banner = match tour.stop {
        Some(index) => {
            html! { <Tour app={app.clone()} stops={introduction.tour} {index} onmove={tour.onmove.clone()} /> }
        }
        None if is_shown => headline(app, introduction, onsolve, buttons),
        None => Html::default(),
    };
    Welcome {
        banner,
        is_folded,
        stop: tour.stop.map(|index| &introduction.tour[index]),
        start_tour: Some(tour.onmove.reform(|()| Some(0))),
    }
}
