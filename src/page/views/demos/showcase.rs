//! A step's figure as it plays, with its words and controls.

use super::demo::{At, Demo, Pane};
use super::glossed::glossed;
use super::state::Learn;
use crate::page::run::animator::{Animator, Showing};
use crate::page::run::playback::end_of;
use crate::page::run::{Command, Mode};
use crate::page::shell::widgets::{Figure, draw, radios, use_look, use_sighting};
use crate::page::shell::{Editor, Same};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A figure waits for a reader who is still above it: until it is past the window's lowest quarter.
const READ_SO_FAR: &str = "1000% 0px -25%";

/// A demo and the clock that it plays by. The clock counts the demo's first round as 1.
#[derive(Clone, PartialEq)]
pub(super) struct Playing {
    pub demo: Same<dyn Demo>,
    pub animator: Animator,
    pub showing: Showing,
    pub line: Option<usize>,
}

impl Playing {
    pub fn round(&self) -> u64 {
        self.showing.snapshot.round.max(1) - 1 + self.demo.rounds().start()
    }

    /// The command that goes to the end of one of the demo's rounds.
    pub fn seek(&self, round: u64) -> Command {
        Command::Seek(round.saturating_sub(*self.demo.rounds().start()).saturating_add(1))
    }

    fn at(&self, moment: f64) -> At {
        let has_begun = self.showing.snapshot.round > 0;
        let phase = if has_begun { self.showing.phase } else { 0 };
        let has_landed = phase + 1 == self.demo.phases().len();
        At { round: self.round(), phase, moment: if has_begun { moment } else { 0.0 }, has_landed, line: self.line }
    }
}

#[derive(PartialEq, Properties)]
struct PanesProps {
    learn: Editor<Learn>,
    playing: Playing,
}

/// The only part that is drawn again within a phase.
#[component]
fn Panes(PanesProps { learn, playing }: &PanesProps) -> Html {
    let redraw = use_force_update();
    let look = use_look();
    use_effect_with(playing.animator.clone(), move |animator| {
        let animator = animator.clone();
        animator.follow_ticks(Callback::from(move |()| redraw.force_update()));
        move || animator.follow_ticks(Callback::noop())
    });
    let first_pane = use_node_ref();
    let animator = playing.animator.clone();
    use_sighting(&first_pane, READ_SO_FAR, Callback::from(move |is_reached: bool| animator.set_held(!is_reached)));
    let moment = if look.still { end_of(playing.showing.phase) } else { playing.animator.moment() };
    let panes = playing.demo.panes(playing.at(moment));
    let is_alone = panes.len() == 1;
    let class = format!("panes of-{}", panes.len());
    let quiet = playing.showing.mode != Mode::Paused;
    let pane = |(index, Pane { title, draw: scene, gestures, turns, is_chart })| {
        let on = gestures.map(|gestures| gestures(learn)).unwrap_or_default();
        let element = if index == 0 { first_pane.clone() } else { NodeRef::default() };
        html! {
            <div class={classes!("captioned", is_chart.then_some("chart"))} key={index} ref={element}>
                if !is_alone { <h3>{&title}</h3> }
                <Figure {title} draw={draw(move |size| scene(size))} {on} {turns} {quiet} />
            </div>
        }
    };
    html! { <div {class}>{for panes.into_iter().enumerate().map(pane)}</div> }
}

fn transport(playing: &Playing, oncommand: &Callback<Command>) -> Html {
    let Showing { mode, is_at_end, is_narrated, limit, .. } = playing.showing;
    let rounds = playing.demo.rounds();
    let button = |label: &'static str, sign: &'static str, command: Command| {
        html! { <button aria-label={label} title={label} onclick={oncommand.reform(move |_| command)}>{sign}</button> }
    };
    let play = match mode {
        Mode::Paused if is_at_end => "Replay",
        Mode::Paused => "Play",
        _ => "Pause",
    };
    let oninput = {
        let playing = playing.clone();
        oncommand.reform(move |event: InputEvent| {
            playing.seek(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u64)
        })
    };
    let phase = is_narrated.then(|| playing.at(0.0).phase);
    html! {
        <div class="row player">
            {button("A phase back", "‹", Command::PreviousPhase)}
            <button class="strong" onclick={oncommand.reform(|_| Command::PlayOrPause)}>{play}</button>
            {button("A phase on", "›", Command::NextPhase)}
            if limit > 1 {
                <input type="range" aria-label="Round" min={rounds.start().to_string()} max={rounds.end().to_string()}
                    value={playing.round().to_string()} {oninput} />
                <b>{playing.demo.round_name(playing.round())}</b>
            }
            {radios("Phase", playing.demo.phases(), phase, &oncommand.reform(Command::Phase))}
        </div>
    }
}

/// `lit` are the classes of the inks that a proof's line is about.
pub(super) fn showcase(
    learn: &Editor<Learn>,
    playing: &Playing,
    lit: Option<String>,
    controls: Html,
    oncommand: &Callback<Command>,
) -> Html {
    let at = playing.at(playing.animator.moment());
    let [sentence, numbers] = playing.demo.words(at);
    html! {
        <div class="panel showcase">
            <div class="on-stage" data-lit={lit}>
                <>{playing.demo.table(at).map(|table| table.html())}</>
                <Panes learn={learn.clone()} playing={playing.clone()} />
            </div>
            <div class="narration">
                <div class="words">
                    <p>{glossed(&sentence, learn.lesson)}</p>
                    <p class="formula">{glossed(&numbers, learn.lesson)}</p>
                </div>
            </div>
            {transport(playing, oncommand)}
            <div class="row knobs">{controls}</div>
        </div>
    }
}
