//! What a view says of itself to a newcomer, and the tour of its figure.

use super::App;
use super::browser::page;
use super::keys::link;
use super::state::Action;
use super::widgets::prose;
use web_sys::HtmlElement;
use yew::prelude::*;

/// A view that has one of these opens with a headline, and with most of its controls folded away.
pub(crate) struct Introduction {
    pub headline: &'static str,
    /// What the figure shows, in the markup of [`prose`].
    pub sentence: &'static str,
    /// The words of the link that invites the user to type a problem of their own.
    pub invitation: &'static str,
    pub tour: &'static [Stop],
}

/// One stop of a tour.
pub(crate) struct Stop {
    /// The keys of a link to the moment that it shows.
    pub link: &'static str,
    /// The panel that it points at: `problem`, `stage` or `results`.
    pub panel: &'static str,
    /// The classes of the inks that stay lit in the figure. Without any, all do.
    pub lit: Option<&'static str>,
    pub text: &'static str,
}

/// Opens a link of the page's own, in the place of the browser's navigation.
pub(super) fn link_to(app: &App, keys: &'static str, words: &'static str) -> Html {
    let onclick = app.shell.follow(link::read(keys).unwrap_or_default());
    html! { <a href={format!("#v=1&{keys}")} {onclick}>{words}</a> }
}

#[derive(Properties)]
pub(super) struct TourProps {
    pub app: App,
    pub stops: &'static [Stop],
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
fn bring_into_sight(panel: &str) {
    let inside = match panel {
        "problem" => ".sheet-scroller",
        "stage" => ".stage figure",
        _ => ".results",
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
