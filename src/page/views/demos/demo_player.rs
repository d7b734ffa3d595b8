//! Renders a named figure: its table, panes, playback controls, narration and settings.

use super::demo::{Demo, Gestures, Pane, Playhead};
use super::state::Settings;
use crate::page::run::animator::{Animator, PlaybackStatus};
use crate::page::run::playback::end_of_phase;
use crate::page::run::{Command, Mode};
use crate::page::shell::widgets::{Figure, draw, prose, radios, readout, use_look};
use crate::page::shell::{ByAddress, Editor};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A demo and the clock that drives it. The clock counts the demo's first round as 1, whatever its number in the demo.
#[derive(Clone, PartialEq)]
pub(super) struct DemoPlayer {
    pub demo: ByAddress<dyn Demo>,
    pub animator: Animator,
    pub playback_status: PlaybackStatus,
    pub focus: Option<&'static str>,
}

impl DemoPlayer {
    pub fn round(&self) -> u64 {
        self.playback_status.snapshot.round.max(1) - 1 + self.demo.rounds().start()
    }

    /// Whether the figure has more than one phase or round, and so needs playback controls.
    pub fn can_play(&self) -> bool {
        self.demo.phases().len() > 1 || self.playback_status.limit > 1
    }

    /// `None` while the rounds pass too quickly for their phases to be shown.
    pub fn phase(&self) -> Option<usize> {
        self.playback_status.is_narrated.then(|| self.at(0.0).phase)
    }

    /// Sends a command to the clock. Once the animation has ended, Play restarts it from the beginning.
    pub fn command(&self, command: Command) {
        let is_over = self
            .animator
            .playback_status()
            .is_some_and(|playback_status| playback_status.is_at_end && playback_status.mode == Mode::Paused);
        if command == Command::PlayOrPause && is_over {
            self.rewind();
        }
        self.animator.command(for_clock(&*self.demo, command));
    }

    /// Goes to the start of the first round. A `Seek` sent through `command` can only reach the end of a round.
    pub fn rewind(&self) {
        self.animator.command(Command::Seek(0));
    }

    fn at(&self, moment: f64) -> Playhead {
        let has_begun = self.playback_status.snapshot.round > 0;
        let phase = if has_begun { self.playback_status.phase } else { 0 };
        let is_last_phase = phase + 1 == self.demo.phases().len();
        Playhead {
            round: self.round(),
            phase,
            moment: if has_begun { moment } else { 0.0 },
            is_last_phase,
            focus: self.focus,
        }
    }
}

/// Converts a command from the demo's round numbers to the clock's, and clamps its round or phase to the demo's range.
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
    player: DemoPlayer,
}

/// The figure's panes. This is the only component that is redrawn on each animation frame within a phase.
#[component]
fn Panes(PanesProps { settings, player }: &PanesProps) -> Html {
    let redraw = use_force_update();
    let look = use_look();
    use_effect_with(player.animator.clone(), move |animator| {
        let animator = animator.clone();
        animator.set_on_tick(Callback::from(move |()| redraw.force_update()));
        move || animator.set_on_tick(Callback::noop())
    });
    let moment =
        if look.reduced_motion { end_of_phase(player.playback_status.phase) } else { player.animator.moment() };
    let panes = player.demo.panes(player.at(moment));
    let is_alone = panes.len() == 1;
    let class = format!("panes of-{}", panes.len());
    let quiet = player.playback_status.mode != Mode::Paused;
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

fn playback_controls(player: &DemoPlayer) -> Html {
    let PlaybackStatus { mode, is_at_end, limit, .. } = player.playback_status;
    let oncommand = {
        let player = player.clone();
        Callback::from(move |command: Command| player.command(command))
    };
    let rounds = player.demo.rounds();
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
    let round = player.round();
    let (noun, number) = player.demo.round_name(round);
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
            if player.demo.phases().len() > 1 {
                {radios("Phase", player.demo.phases(), player.phase(), &oncommand.reform(Command::Phase))}
            }
        </div>
    }
}

pub(super) fn demo_html(settings: &Editor<Settings>, player: &DemoPlayer, controls: Html) -> Html {
    let at = player.at(player.animator.moment());
    let [sentence, numbers] = player.demo.narration(at);
    let can_play = player.can_play();
    let verdict = player.demo.is_solved().map(|is_solved| match is_solved {
        true => html! { <b class="verdict-on-drag ink-after">{"✓ Solved. "}</b> },
        false => html! { <b class="verdict-on-drag">{"Not solved yet. "}</b> },
    });
    html! {
        <div class={classes!("demo", (!can_play).then_some("diagram"))}>
            <div class="on-stage">
                <>{player.demo.table(at).map(|table| table.html())}</>
                <Panes settings={settings.clone()} player={player.clone()} />
            </div>
            if can_play { {playback_controls(player)} }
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
