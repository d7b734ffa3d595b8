//! A figure in a lesson. It runs while it is in the viewport, and otherwise shows a *still*, a static copy of its DOM.

use super::figure_options::FigureOptions;
use super::figure_registry::FigureRegistry;
use super::live_figure::{LiveFigure, Status};
use super::pinning::use_scroll_anchoring;
use super::scope::error_marker;
use super::signal::use_signal;
use super::still::{awaits_answer, is_drawn, readouts_of, silence_still, take_still};
use crate::page::draw::formula::literal;
use crate::page::draw::wording::count;
use crate::page::shell::embedding::Embedding;
use crate::page::shell::keys::link;
use crate::page::shell::widgets::{Look, key_control, use_look, use_visibility};
use crate::page::shell::{Action, App, ByAddress, Notice, Position, Shell, use_shell};
use gloo_timers::callback::Interval;
use std::cell::RefCell;
use web_sys::Element;
use yew::prelude::*;

/// The round at which a still is taken off screen, if the figure's position specifies no round.
const STILL_ROUND: u64 = 10;
const POLL_MILLISECONDS: u32 = 30;
/// After this many polls, the still is taken even if the figure is incomplete, so that it does not block the queue.
const MOST_POLLS: u32 = 200;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub figure: ByAddress<LiveFigure>,
    pub registry: ByAddress<FigureRegistry>,
    pub options: FigureOptions,
    pub index: usize,
    pub line: usize,
    pub id: Option<String>,
    pub label: String,
    pub caption: Html,
}

/// The elements that contain the running view and its still, and the state for switching between the two.
#[derive(Default)]
struct Layers {
    live: NodeRef,
    still: NodeRef,
    /// While the view runs only to make a still, the position to restore afterwards.
    saved_position: RefCell<Option<Position>>,
    /// The description of the still, for a screen reader, once there is a still.
    description: RefCell<Option<String>>,
}

impl Layers {
    fn take_still(&self) {
        let Some((live, still)) = self.live.cast::<Element>().zip(self.still.cast::<Element>()) else { return };
        take_still(&live, &still);
        let description = live.query_selector("[aria-live]").ok().flatten().and_then(|element| element.text_content());
        self.description.replace(Some(description.unwrap_or_default()));
    }

    /// Starts, updates or stops the view. Off screen it is paused, since it runs there only to make its still.
    fn update_view(&self, embedding: &Embedding, is_visible: bool, should_run: bool) {
        if let Some(saved_position) = self.saved_position.borrow_mut().take_if(|_| is_visible || !should_run) {
            embedding.stop_at(saved_position);
        }
        if should_run && !is_visible && self.saved_position.borrow().is_none() {
            let saved_position = embedding.position();
            let round = saved_position.round.or(Some(STILL_ROUND));
            embedding.stop_at(Position { round, phase: saved_position.phase, playing: false });
            self.saved_position.replace(Some(saved_position));
        }
        if should_run { embedding.run() } else { embedding.stop_at(embedding.position()) }
    }

    fn status(&self, embedding: &Embedding) -> Status {
        let texts = self.live.cast().map(|live| readouts_of(&live).to_vec()).unwrap_or_default();
        let text = |text: &wasm_bindgen::JsValue| text.as_string().unwrap_or_default();
        let readouts = texts.chunks_exact(2).map(|pair| (text(&pair[0]), literal(&text(&pair[1]))));
        let own = embedding.view.live_values().into_iter().map(|(name, text)| (name.into(), text));
        Status { phase: embedding.view.phase(), values: own.chain(readouts).collect() }
    }
}

/// The messages from the figure's own state: an error, or a notice that moves were discarded.
fn notices(app: &App, line: usize) -> Html {
    html! { <>
        {app.state.error.as_ref().map(|error| error_marker(line, error))}
        if let Some(Notice::Undoable(text)) = &app.state.notice {
            <p class="row hint" role="status">{text}<button onclick={app.shell.on(|_| Action::Undo)}>{"Undo"}</button></p>
        }
    </> }
}

fn running_view(embedding: &Embedding, options: &FigureOptions, line: usize, look: Look) -> Html {
    let app = embedding.app();
    // On a slide the picture shares the window with the text, and has less room for large labels.
    let zoom = (look.zoom * 0.85).max(1.0);
    let control =
        |key: &String| key_control(&app, key).unwrap_or_else(|error| error_marker(line, &format!("controls: {error}")));
    html! {
        <ContextProvider<Shell> context={app.shell.clone()}>
        <ContextProvider<Look> context={Look { in_lesson: Some(options.hidden_inks), zoom, ..look }}>
            {embedding.view.show(&app)}
            <div class="row named-controls">{for options.controls.iter().flatten().map(control)}</div>
            {notices(&app, line)}
        </ContextProvider<Look>>
        </ContextProvider<Shell>>
    }
}

fn open_in_full(embedding: &Embedding, shell: &Shell) -> Option<Html> {
    let href = embedding.link_in_full()?;
    let onclick = shell.follow(link::read(&href).ok()?);
    Some(html! { <a class="in-full" {href} {onclick}>{"Open in full"}</a> })
}

/// While the focus is in the figure, Ctrl Z and Ctrl Y use the figure's own undo history.
fn undo_keys(shell: Shell) -> impl Fn(KeyboardEvent) {
    move |event| {
        let key = event.key().to_ascii_lowercase();
        if (event.ctrl_key() || event.meta_key()) && matches!(key.as_str(), "z" | "y") {
            event.prevent_default();
            shell.send(if key == "z" && !event.shift_key() { Action::Undo } else { Action::Redo });
        }
    }
}

/// Polls the running view, and returns whether it is drawn and can replace the still. It then takes a new still too.
#[hook]
fn use_readiness(props: &Props, layers: &ByAddress<Layers>, should_run: bool) -> bool {
    let is_ready = use_state_eq(|| false);
    let (registry, layers, set_ready) = (props.registry.clone(), layers.clone(), is_ready.setter());
    use_effect_with((props.figure.clone(), should_run), move |(figure, should_run)| {
        set_ready.set(false);
        let (figure, mut polls) = (figure.clone(), 0);
        let poll = move || {
            let (Ok(embedding), Some(live)) = (&figure.embedding, layers.live.cast::<Element>()) else { return };
            polls += 1;
            // At the first poll, a drawing has not yet measured its size.
            let has_picture = polls > 1 && !embedding.view.is_busy() && is_drawn(&live);
            // The first still must include the answer. A figure that returns to the viewport need not wait for it.
            let is_done = has_picture && (layers.description.borrow().is_some() || !awaits_answer(&live));
            if polls <= MOST_POLLS && (is_done || polls == MOST_POLLS) {
                polls = MOST_POLLS;
                figure.set_status(layers.status(embedding));
                layers.take_still();
                set_ready.set(true);
                registry.leave_queue(&figure.0);
                figure.needs_redraw.notify();
            }
        };
        let timer = should_run.then(|| Interval::new(POLL_MILLISECONDS, poll));
        move || drop(timer)
    });
    *is_ready && should_run
}

/// The caller must give it a `key` that changes with its [`LiveFigure`], whose `embedding` must be `Ok`.
#[component]
pub(super) fn EmbeddedFigure(props: &Props) -> Html {
    let Props { figure, registry, options, index, line, id, label, caption } = props;
    let (shell, look, element) = (use_shell(), use_look(), use_node_ref());
    let layers = ByAddress(use_memo((), |()| Layers::default()));
    use_signal(&figure.needs_redraw);
    use_scroll_anchoring(&element, figure.is_pinned.get());
    use_visibility(&element, "60px 0px", {
        let (figure, layers) = (figure.clone(), layers.clone());
        Callback::from(move |is_visible| {
            let was_visible = figure.is_visible.replace(is_visible);
            if was_visible && layers.live.cast::<Element>().is_some_and(|live| !live.class_name().contains("unready")) {
                layers.take_still();
            }
            figure.needs_redraw.notify();
        })
    });
    use_effect_with((), {
        let (figure, registry, layers) = (figure.clone(), registry.clone(), layers.clone());
        move |()| {
            registry.queue_for_still(&figure.0);
            move || {
                figure.is_visible.set(false);
                figure.embedding.iter().for_each(|embedding| layers.update_view(embedding, false, false));
                registry.leave_queue(&figure.0);
            }
        }
    });
    let is_visible = figure.is_visible.get();
    let should_run = is_visible || registry.is_first_in_queue(&figure.0);
    let is_ready = use_readiness(props, &layers, should_run);
    use_effect({
        let (figure, registry, layers) = (figure.clone(), registry.clone(), layers.clone());
        move || {
            let (Ok(embedding), Some(still), true) = (&figure.embedding, layers.still.cast::<Element>(), should_run)
            else {
                return;
            };
            if is_ready {
                still.set_text_content(None);
                // A view that is restarting has no readouts yet, so the live numbers keep their previous values.
                let status = layers.status(embedding);
                if !status.values.is_empty() {
                    figure.set_status(status);
                }
            }
            silence_still(&still);
            if is_visible {
                registry.report_render(&figure.0);
            }
        }
    });

    let Ok(embedding) = &figure.embedding else { return Html::default() };
    layers.update_view(embedding, is_visible, should_run);
    let document = embedding.app().state.document.clone();
    let round = embedding.position().round.map(|round| format!("The run at round {}. ", count(round)));
    let is_pinned = figure.is_pinned.get();
    let class =
        classes!("lesson-figure", is_pinned.then_some("pinned"), options.classes(), document.display.hiding_classes());
    let unpin = {
        let figure = figure.clone();
        move |_| figure.pin(false)
    };
    html! {
        <figure ref={element} id={id.clone()} {class} data-figure={index.to_string()} tabindex="0"
            data-origin={round.unwrap_or_default() + &document.open_view().view_title()} onkeydown={undo_keys(embedding.shell.clone())}>
            <div class="layers" data-lit={figure.highlight.borrow().as_ref().and_then(|it| it.inks.clone())}>
                <div class="layer still" ref={layers.still.clone()} inert=true />
                if should_run {
                    <div class={classes!("layer", (!is_ready).then_some("unready"))} ref={layers.live.clone()}>
                        {running_view(embedding, options, *line, look)}
                    </div>
                } else if let Some(description) = layers.description.borrow().clone() {
                    <p class="unseen">{description}</p>
                } else {
                    <p class="undrawn hint">{"This figure has not been drawn yet."}</p>
                }
                if is_pinned { <button class="unpin" onclick={unpin}>{"Unpin"}</button> }
            </div>
            <figcaption><b>{label}{". "}</b>{caption.clone()}{" "}{open_in_full(embedding, &shell)}</figcaption>
        </figure>
    }
}
