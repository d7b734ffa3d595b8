//! A figure in the flow of a lesson. It runs while it is in sight, and shows a still while it is not.

use super::board::Board;
use super::figure_options::FigureOptions;
use super::live_figure::{LiveFigure, Status};
use super::pinning::use_steady_text;
use super::scope::fault;
use super::signal::use_signal;
use super::still::{awaits_answer, is_drawn, readouts_of, silence_still, take_still};
use crate::page::draw::formula::literal;
use crate::page::draw::wording::count;
use crate::page::shell::embedding::Embedding;
use crate::page::shell::keys::link;
use crate::page::shell::widgets::{Look, key_control, use_look, use_sighting};
use crate::page::shell::{Action, App, Notice, Position, Same, Shell, use_shell};
use gloo_timers::callback::Interval;
use std::cell::RefCell;
use web_sys::Element;
use yew::prelude::*;

/// The round of the still of a figure that has no round of its own, and has not been seen.
const STILL_ROUND: u64 = 10;
const LOOK_MILLISECONDS: u32 = 30;
/// A figure that is not drawn after this many looks gives what it has, so that the others get their turn.
const MOST_LOOKS: u32 = 200;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub figure: Same<LiveFigure>,
    pub board: Same<Board>,
    pub options: FigureOptions,
    pub index: usize,
    pub line: usize,
    pub id: Option<String>,
    pub label: String,
    pub caption: Html,
}

/// The elements that hold the running view and its still, and what is known about them.
#[derive(Default)]
struct Layers {
    live: NodeRef,
    still: NodeRef,
    /// While the view runs only to make a still, the position that it is to go back to.
    resting: RefCell<Option<Position>>,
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

    /// Starts, follows or stops the view. One that runs out of sight is paused, since it is only there for its still.
    fn steer(&self, embedding: &Embedding, is_in_sight: bool, is_wanted: bool) {
        if let Some(resting) = self.resting.borrow_mut().take_if(|_| is_in_sight || !is_wanted) {
            embedding.stop_at(resting);
        }
        if is_wanted && !is_in_sight && self.resting.borrow().is_none() {
            let resting = embedding.position();
            let round = resting.round.or(Some(STILL_ROUND));
            embedding.stop_at(Position { round, phase: resting.phase, playing: false });
            self.resting.replace(Some(resting));
        }
        if is_wanted { embedding.run() } else { embedding.stop_at(embedding.position()) }
    }

    fn status(&self, embedding: &Embedding) -> Status {
        let texts = self.live.cast().map(|live| readouts_of(&live).to_vec()).unwrap_or_default();
        let text = |text: &wasm_bindgen::JsValue| text.as_string().unwrap_or_default();
        let readouts = texts.chunks_exact(2).map(|pair| (text(&pair[0]), literal(&text(&pair[1]))));
        let own = embedding.view.live_values().into_iter().map(|(name, text)| (name.into(), text));
        Status { phase: embedding.view.phase(), values: own.chain(readouts).collect() }
    }
}

/// What the figure's own state has to say: an error, or moves that were discarded.
fn remarks(app: &App, line: usize) -> Html {
    html! { <>
        {app.state.error.as_ref().map(|error| fault(line, error))}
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
        |key: &String| key_control(&app, key).unwrap_or_else(|error| fault(line, &format!("controls: {error}")));
    html! {
        <ContextProvider<Shell> context={app.shell.clone()}>
        <ContextProvider<Look> context={Look { in_lesson: Some(options.hidden_inks), zoom, ..look }}>
            {embedding.view.show(&app)}
            <div class="row named-controls">{for options.controls.iter().flatten().map(control)}</div>
            {remarks(&app, line)}
        </ContextProvider<Look>>
        </ContextProvider<Shell>>
    }
}

fn open_in_full(embedding: &Embedding, shell: &Shell) -> Option<Html> {
    let href = embedding.link_in_full()?;
    let onclick = shell.follow(link::read(&href).ok()?);
    Some(html! { <a class="in-full" {href} {onclick}>{"Open in full"}</a> })
}

/// Ctrl Z and Ctrl Y within the figure are for its own edits.
fn undo_keys(shell: Shell) -> impl Fn(KeyboardEvent) {
    move |event| {
        let key = event.key().to_ascii_lowercase();
        if (event.ctrl_key() || event.meta_key()) && matches!(key.as_str(), "z" | "y") {
            event.prevent_default();
            shell.send(if key == "z" && !event.shift_key() { Action::Undo } else { Action::Redo });
        }
    }
}

/// Whether the running view has been drawn, so that it can take over from the still. It then gives a still too.
#[hook]
fn use_readiness(props: &Props, layers: &Same<Layers>, is_wanted: bool) -> bool {
    let is_ready = use_state_eq(|| false);
    let (board, layers, set_ready) = (props.board.clone(), layers.clone(), is_ready.setter());
    use_effect_with((props.figure.clone(), is_wanted), move |(figure, is_wanted)| {
        set_ready.set(false);
        let (figure, mut looks) = (figure.clone(), 0);
        let look = move || {
            let (Ok(embedding), Some(live)) = (&figure.embedding, layers.live.cast::<Element>()) else { return };
            looks += 1;
            // The first look comes before a drawing has learnt its size.
            let has_picture = looks > 1 && !embedding.view.is_busy() && is_drawn(&live);
            // The first still must be whole. A figure that comes back into sight need not wait for its answer.
            let is_done = has_picture && (layers.description.borrow().is_some() || !awaits_answer(&live));
            if looks <= MOST_LOOKS && (is_done || looks == MOST_LOOKS) {
                looks = MOST_LOOKS;
                figure.set_status(layers.status(embedding));
                layers.take_still();
                set_ready.set(true);
                board.give_up_turn(&figure.0);
                figure.redraws.raise();
            }
        };
        let timer = is_wanted.then(|| Interval::new(LOOK_MILLISECONDS, look));
        move || drop(timer)
    });
    *is_ready && is_wanted
}

/// It must be given a key that changes with its [`LiveFigure`], whose embedding must be sound.
#[component]
pub(super) fn EmbeddedFigure(props: &Props) -> Html {
    let Props { figure, board, options, index, line, id, label, caption } = props;
    let (shell, look, element) = (use_shell(), use_look(), use_node_ref());
    let layers = Same(use_memo((), |()| Layers::default()));
    use_signal(&figure.redraws);
    use_steady_text(&element, figure.is_pinned.get());
    use_sighting(&element, "60px 0px", {
        let (figure, layers) = (figure.clone(), layers.clone());
        Callback::from(move |is_in_sight| {
            let was_in_sight = figure.is_in_sight.replace(is_in_sight);
            if was_in_sight && layers.live.cast::<Element>().is_some_and(|live| !live.class_name().contains("unready"))
            {
                layers.take_still();
            }
            figure.redraws.raise();
        })
    });
    use_effect_with((), {
        let (figure, board, layers) = (figure.clone(), board.clone(), layers.clone());
        move |()| {
            board.ask_for_turn(&figure.0);
            move || {
                figure.is_in_sight.set(false);
                figure.embedding.iter().for_each(|embedding| layers.steer(embedding, false, false));
                board.give_up_turn(&figure.0);
            }
        }
    });
    let is_in_sight = figure.is_in_sight.get();
    let is_wanted = is_in_sight || board.has_turn(&figure.0);
    let is_ready = use_readiness(props, &layers, is_wanted);
    use_effect({
        let (figure, board, layers) = (figure.clone(), board.clone(), layers.clone());
        move || {
            let (Ok(embedding), Some(still), true) = (&figure.embedding, layers.still.cast::<Element>(), is_wanted)
            else {
                return;
            };
            if is_ready {
                still.set_text_content(None);
                // A view that is starting again has no readouts yet, so the text keeps the numbers that it has.
                let status = layers.status(embedding);
                if !status.values.is_empty() {
                    figure.set_status(status);
                }
            }
            silence_still(&still);
            if is_in_sight {
                board.report(&figure.0);
            }
        }
    });

    let Ok(embedding) = &figure.embedding else { return Html::default() };
    layers.steer(embedding, is_in_sight, is_wanted);
    let work = embedding.app().state.work.clone();
    let round = embedding.position().round.map(|round| format!("The run at round {}. ", count(round)));
    let is_pinned = figure.is_pinned.get();
    let class =
        classes!("lesson-figure", is_pinned.then_some("pinned"), options.classes(), work.display.hiding_classes());
    let unpin = {
        let figure = figure.clone();
        move |_| figure.pin(false)
    };
    html! {
        <figure ref={element} id={id.clone()} {class} data-figure={index.to_string()} tabindex="0"
            data-origin={round.unwrap_or_default() + &work.in_sight().own_title()} onkeydown={undo_keys(embedding.shell.clone())}>
            <div class="layers" data-lit={figure.spotlight.borrow().as_ref().and_then(|it| it.inks.clone())}>
                <div class="layer still" ref={layers.still.clone()} inert=true />
                if is_wanted {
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
