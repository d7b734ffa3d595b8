//! A named figure as it plays, with its words and controls.

use super::demo::{At, Demo, Gestures, Pane};
use super::state::Settings;
use crate::page::run::animator::{Animator, Showing};
use crate::page::run::playback::end_of;
use crate::page::run::{Command, Mode};
use crate::page::shell::widgets::{Figure, draw, prose, radios, readout, use_look};
use crate::page::shell::{Editor, Same};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A demo and the clock that it plays by. The clock counts the demo's first round as 1.
#[derive(Clone, PartialEq)]
pub(super) struct Playing {
    pub demo: Same<dyn Demo>,
    pub animator: Animator,
    pub showing: Showing,
    pub focus: Option<&'static str>,
}

impl Playing {
    pub fn round(&self) -> u64 {
        self.showing.snapshot.round.max(1) - 1 + self.demo.rounds().start()
    }

    /// Whether it has more than one moment to show.
    pub fn can_play(&self) -> bool {
        self.demo.phases().len() > 1 || self.showing.limit > 1
    }

    /// `None` while the rounds pass too quickly for their phases to be shown.
    pub fn phase(&self) -> Option<usize> {
        self.showing.is_narrated.then(|| self.at(0.0).phase)
    }

    /// Play starts again from the beginning once the figure is over.
    pub fn command(&self, command: Command) {
        let is_over = self.animator.showing().is_some_and(|showing| showing.is_at_end && showing.mode == Mode::Paused);
        if command == Command::PlayOrPause && is_over {
            self.rewind();
        }
        self.animator.command(for_clock(&*self.demo, command));
    }

    /// Goes to the start of the first round, where a `Seek` goes to the end of a round.
    pub fn rewind(&self) {
        self.animator.command(Command::Seek(0));
    }

    fn at(&self, moment: f64) -> At {
        let has_begun = self.showing.snapshot.round > 0;
        let phase = if has_begun { self.showing.phase } else { 0 };
        let has_landed = phase + 1 == self.demo.phases().len();
        At { round: self.round(), phase, moment: if has_begun { moment } else { 0.0 }, has_landed, focus: self.focus }
    }
}

/// Turns a command about the demo's own rounds and phases into one for its clock, and keeps it within them.
pub(super) fn for_clock(demo: &dyn Demo, command: Command) -> Command {
    let (first, last) = demo.rounds().into_inner();
    match command {
        Command::Seek(round) => Command::Seek(round.clamp(first, last) - first + 1),
        Command::SolveOrStop => Command::Seek(last - first + 1),
        Command::Phase(phase) => Command::Phase(phase.min(demo.phases().len() - 1)),
        other => other,
    }
}

#[derive(PartialEq, Properties)]
struct PanesProps {
    settings: Editor<Settings>,
    playing: Playing,
}

/// The only part that is drawn again within a phase.
#[component]
fn Panes(PanesProps { settings, playing }: &PanesProps) -> Html {
    let redraw = use_force_update();
    let look = use_look();
    use_effect_with(playing.animator.clone(), move |animator| {
        let animator = animator.clone();
        animator.follow_ticks(Callback::from(move |()| redraw.force_update()));
        move || animator.follow_ticks(Callback::noop())
    });
    let moment = if look.still { end_of(playing.showing.phase) } else { playing.animator.moment() };
    let panes = playing.demo.panes(playing.at(moment));
    let is_alone = panes.len() == 1;
    let class = format!("panes of-{}", panes.len());
    let quiet = playing.showing.mode != Mode::Paused;
    let pane = |(index, Pane { title, draw: scene, gestures, turns, is_chart })| {
        let on = Option::map(gestures, |gestures: Gestures| gestures(settings)).unwrap_or_default();
        html! {
            <div class={classes!("captioned", is_chart.then_some("chart"))} key={index}>
                if !is_alone { <h3>{&title}</h3> }
                <Figure {title} draw={draw(move |size| scene(size))} {on} {turns} {quiet} />
            </div>
        }
    };
    html! { <div {class}>{for panes.into_iter().enumerate().map(pane)}</div> }
}

fn transport(playing: &Playing) -> Html {
    let Showing { mode, is_at_end, limit, .. } = playing.showing;
    let oncommand = {
        let playing = playing.clone();
        Callback::from(move |command: Command| playing.command(command))
    };
    let rounds = playing.demo.rounds();
    let button = |label: &'static str, sign: &'static str, command: Command| {
        html! { <button aria-label={label} title={label} onclick={oncommand.reform(move |_| command)}>{sign}</button> }
    };
    let play = match mode {
        Mode::Paused if is_at_end => "Replay",
        Mode::Paused => "Play",
        _ => "Pause",
    };
    let oninput = oncommand.reform(|event: InputEvent| {
        Command::Seek(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u64)
    });
    let round = playing.round();
    let (noun, number) = playing.demo.round_name(round);
    html! {
        <div class="row player">
            {button("Previous phase", "‹", Command::PreviousPhase)}
            <button class="strong" onclick={oncommand.reform(|_| Command::PlayOrPause)}>{play}</button>
            {button("Next phase", "›", Command::NextPhase)}
            if limit > 1 {
                <input type="range" aria-label="Round" min={rounds.start().to_string()} max={rounds.end().to_string()}
                    value={round.to_string()} {oninput} />
                <b>{noun}{" "}{readout("round", Some(round.to_string()), number)}</b>
            }
            if playing.demo.phases().len() > 1 {
                {radios("Phase", playing.demo.phases(), playing.phase(), &oncommand.reform(Command::Phase))}
            }
        </div>
    }
}

pub(super) fn showcase(settings: &Editor<Settings>, playing: &Playing, controls: Html) -> Html {
    let at = playing.at(playing.animator.moment());
    let [sentence, numbers] = playing.demo.words(at);
    let can_play = playing.can_play();
    let verdict = playing.demo.is_solved().map(|is_solved| match is_solved {
        true => html! { <b class="verdict-on-drag ink-after">{"✓ Solved. "}</b> },
        false => html! { <b class="verdict-on-drag">{"Not solved yet. "}</b> },
    });
    html! {
        <div class={classes!("demo", (!can_play).then_some("diagram"))}>
            <div class="on-stage">
                <>{playing.demo.table(at).map(|table| table.html())}</>
                <Panes settings={settings.clone()} playing={playing.clone()} />
            </div>
            if can_play { {transport(playing)} }
            <div class="narration">
                <div class="words">
                    <p>if let Some(verdict) = verdict { <span role="status">{verdict}</span> }{prose(&sentence)}</p>
                    <p class="formula">{prose(&numbers)}</p>
                </div>
            </div>
            <div class="row knobs">{controls}</div>
        </div>
    }
}
