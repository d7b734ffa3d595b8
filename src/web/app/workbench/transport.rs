use super::RunProps;
use crate::formats::document::{Key, value::Value};
use crate::scene::wording::{count, short};
use crate::solver::Status;
use crate::web::app::run::{Command, Mode, Run, SPEEDS, speed};
use crate::web::app::state::Action;
use crate::web::app::widgets::TextBox;
use crate::web::app::{App, use_app};
use web_sys::HtmlInputElement;
use yew::prelude::*;

fn speed_label(notch: usize) -> String {
    match SPEEDS[notch] {
        f64::INFINITY => "full speed".into(),
        rate if rate < 1.0 => format!("{} phase{}/s", 4.0 * rate, if notch == 0 { "" } else { "s" }),
        rate => format!("{} round{}/s", count(rate as u64), if rate == 1.0 { "" } else { "s" }),
    }
}

/// A sentence on what the run is doing, and how far along it is.
fn status(app: &App, run: &Run) -> (String, Option<f64>) {
    if let Some([reached, wanted]) = run.replay {
        return (format!("Replaying to round {}…", count(wanted)), Some(reached as f64 / wanted.max(1) as f64));
    }
    let Some(shown) = &run.shown else { return (if run.is_busy { "Loading…" } else { "" }.into(), None) };
    let (report, start, target) =
        (&shown.frame.report, shown.details.start.gap, app.target * shown.details.units.range);
    let (gap, goal) = (short(report.gap), short(target));
    match (run.mode, run.outcome) {
        (Mode::Solving, _) => (
            format!("Solving to a gap of {goal}…"),
            Some((start / report.gap).ln() / (start / target).ln()).filter(|share| share.is_finite()),
        ),
        (_, Some(Status::Solved)) => (format!("Solved: the gap {gap} meets the target {goal}."), None),
        (_, Some(Status::RoundLimit)) => {
            (format!("Reached the round limit, with the gap at {gap} (target {goal})."), None)
        }
        (_, Some(Status::Diverged)) => ("The first method diverged: its step size overflows.".into(), None),
        _ => (String::new(), None),
    }
}

#[component]
pub(super) fn Transport(RunProps { run }: &RunProps) -> Html {
    let app = use_app();
    let command = {
        let runner = run.runner.0.clone();
        Callback::from(move |command| runner.command(command))
    };
    let button = |label: &'static str, class: &'static str, keys: &'static str, pressed: Command| {
        html! { <button {class} title={format!("Key: {keys}")} onclick={command.reform(move |_| pressed)}>{label}</button> }
    };
    let typed = |event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value();
    let seek = {
        let (app, command) = (app.clone(), command.clone());
        Callback::from(move |text: String| match u64::read(&text).ok().filter(|&round| round <= app.limit) {
            Some(round) => command.emit(Command::Seek(round)),
            None => app.send(Action::Fail(format!(
                "The round must be a whole number from 0 to the round limit, {}.",
                count(app.limit)
            ))),
        })
    };
    let round = run.runner.round().unwrap_or(0);
    let furthest = run.shown.as_ref().map_or(0, |shown| shown.frame.furthest).max(round).max(20);
    let ((message, progress), notch) = (status(&app, run), speed(&app));
    html! {
        <section class="panel transport" aria-label="Controls">
            <div class="buttons">
                {button("Reset", "", "R", Command::Seek(0))}
                {button("Back", "", "←", Command::Back)}
                {button(if run.mode == Mode::Paused { "Play" } else { "Pause" }, "primary", "Space", Command::PlayOrPause)}
                {button("Step", "", "→", Command::Step)}
                {button(if run.mode == Mode::Solving { "Stop" } else { "Solve" }, "strong", "S", Command::SolveOrStop)}
            </div>
            <label class="speed">
                <span>{"Speed"}</span>
                <input type="range" min="0" max="10" value={notch.to_string()} aria-label="Speed" aria-valuetext={speed_label(notch)}
                    oninput={app.on(move |event| Action::Set(Key::Speed, typed(event)))} />
                <span class="hint">{speed_label(notch)}</span>
            </label>
            <div class="scrubber">
                <span>{"Round"}</span>
                <TextBox label="Go to round" value={round.to_string()} oncommit={seek.clone()} />
                <input type="range" min="0" max={furthest.to_string()} value={round.to_string()} aria-label="Round" oninput={seek.reform(typed)} />
            </div>
            <div class={classes!("progress", message.is_empty().then_some("silent"))}>
                <span role="status">{message}</span>
                if let Some(share) = progress { <progress aria-label="Progress" value={format!("{share:.3}")} /> }
            </div>
        </section>
    }
}
