//! The playback controls of any view with rounds: play, pause, step, speed, and a slider for the round.

use super::TextBox;
use crate::formats::notation::FromText;
use crate::page::draw::wording::count;
use crate::page::run::playback::SPEEDS;
use crate::page::run::{Command, Mode};
use crate::page::shell::{Action, Editor, Shortcut};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A sentence on what the run is doing, and how far along it is.
#[derive(Default, PartialEq)]
pub(crate) struct Progress {
    pub message: String,
    pub fraction: Option<f64>,
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub mode: Mode,
    pub round: u64,
    /// The furthest round that has been played.
    pub furthest: u64,
    /// The last round that may be played.
    pub limit: u64,
    pub progress: Progress,
    /// An index into [`SPEEDS`].
    pub speed: Editor<usize>,
    pub oncommand: Callback<Command>,
}

/// Turns a keyboard shortcut into a command to the run, or a change of speed.
pub(crate) fn handle_shortcut(shortcut: Shortcut, speed: &Editor<usize>, command: impl Fn(Command)) {
    match shortcut {
        Shortcut::Move { direction: 1.., is_fine: true } => command(Command::NextPhase),
        Shortcut::Move { direction: 1.., is_fine: false } => command(Command::Step),
        Shortcut::Move { is_fine: true, .. } => command(Command::PreviousPhase),
        Shortcut::Move { is_fine: false, .. } => command(Command::Back),
        Shortcut::PlayOrPause => command(Command::PlayOrPause),
        Shortcut::Reset => command(Command::Seek(0)),
        Shortcut::SolveOrStop => command(Command::SolveOrStop),
        Shortcut::Speed(by) => speed.set(speed.saturating_add_signed(by).min(SPEEDS.len() - 1)),
        Shortcut::Bit(_) => {}
    }
}

fn speed_label(speed_index: usize) -> String {
    match SPEEDS[speed_index] {
        f64::INFINITY => "full speed".into(),
        rate if rate < 1.0 => format!("{} phase{}/s", 4.0 * rate, if speed_index == 0 { "" } else { "s" }),
        rate => format!("{} round{}/s", count(rate as u64), if rate == 1.0 { "" } else { "s" }),
    }
}

fn input_value(event: InputEvent) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

#[component]
pub(crate) fn PlaybackControls(props: &Props) -> Html {
    let &Props { mode, round, furthest, limit, ref progress, ref speed, ref oncommand } = props;
    let button = |label: &'static str, class: &'static str, keys: &'static str, pressed: Command| {
        let onclick = oncommand.reform(move |_| pressed);
        html! { <button {class} title={format!("Key: {keys}")} {onclick}>{label}</button> }
    };
    let seek = Callback::from({
        let (shell, oncommand) = (speed.shell.clone(), oncommand.clone());
        move |text: String| match u64::read(&text).ok().filter(|&round| round <= limit) {
            Some(round) => oncommand.emit(Command::Seek(round)),
            None => shell.send(Action::Fail(format!(
                "The round must be a whole number from 0 to the round limit, {}.",
                count(limit)
            ))),
        }
    });
    let speed_index = **speed;
    let set_speed = speed.setter().reform(move |event| input_value(event).parse().unwrap_or(speed_index));
    let play = if mode == Mode::Paused { "Play" } else { "Pause" };
    let solve = if mode == Mode::Solving { "Stop" } else { "Solve" };
    html! {
        <section class="panel transport" aria-label="Controls">
            <div class="buttons">
                {button("Reset", "", "R", Command::Seek(0))}
                {button("Back", "", "←", Command::Back)}
                {button(play, "primary", "Space", Command::PlayOrPause)}
                {button("Step", "", "→", Command::Step)}
                {button(solve, "strong", "S", Command::SolveOrStop)}
            </div>
            <label class="speed">
                <span>{"Speed"}</span>
                <input type="range" min="0" max="10" value={speed_index.to_string()} aria-label="Speed"
                    aria-valuetext={speed_label(speed_index)} oninput={set_speed} />
                <span class="hint">{speed_label(speed_index)}</span>
            </label>
            <div class="scrubber">
                <span>{"Round"}</span>
                <TextBox label="Go to round" value={round.to_string()} oncommit={seek.clone()} />
                <input type="range" min="0" max={furthest.max(round).max(20).to_string()} value={round.to_string()}
                    aria-label="Round" oninput={seek.reform(input_value)} />
            </div>
            <div class="progress">
                <span role="status">{&progress.message}</span>
                if let Some(fraction) = progress.fraction { <progress aria-label="Progress" value={format!("{fraction:.3}")} /> }
            </div>
        </section>
    }
}
