//! The workbench's implementation of [`View`], through which the shell renders and controls it.

use super::chart::ComparisonChart;
use super::context::WorkbenchContext;
use super::exports::exports;
use super::narration::{PHASES_PER_TURN, as_narrated, shows_both, turns};
use super::numbers::Numbers;
use super::settings::Settings;
use super::stage::Stage;
use super::{ComparisonKeys, SolverView};
use crate::page::draw::wording::{count, short};
use crate::page::run::messages::Watch;
use crate::page::run::playback::{SPEEDS, Start};
use crate::page::run::{Answerer, Command, Driver, Event, Mode, Run, RunOptions};
use crate::page::shell::keys::Field;
use crate::page::shell::widgets::{PlaybackControls, Progress, handle_shortcut};
use crate::page::shell::{App, ByAddress, Position, Shortcut, View, ViewState, ViewUpdate};
use crate::solver::Status;
use yew::prelude::*;

pub(crate) struct Workbench {
    driver: Driver,
    answerer: Answerer,
    context: Box<dyn Fn(&App) -> WorkbenchContext>,
}

impl Workbench {
    /// Creates the view whose state is `S`. `comparison` selects the field of `S` that has the comparison's settings.
    pub fn of<S: ViewState + SolverView>(comparison: fn() -> Field<S, ComparisonKeys>) -> Box<dyn View> {
        let driver = Driver::default();
        let answerer = Answerer::default();
        let context = {
            let (driver, answerer) = (driver.clone(), answerer.clone());
            move |app: &App| {
                let editor = app.editor::<S>();
                WorkbenchContext {
                    app: app.clone(),
                    view: ByAddress(editor.value()),
                    comparison: editor.field(comparison()),
                    driver: driver.clone(),
                    answer_status: answerer.answer_status(),
                }
            }
        };
        Box::new(Self { driver, answerer, context: Box::new(context) })
    }
}

/// The mode and round in which the run restarts after the problem has been edited.
fn restart_point(view: &dyn SolverView, mode: Mode, has_ended: bool) -> Start {
    match mode {
        Mode::Paused if !has_ended => Start::after_round(Mode::Paused, 0),
        Mode::Solving => Start::after_round(Mode::Solving, 0),
        _ => Start::after_round(Mode::Playing, view.round_after_edit()),
    }
}

fn run_options(context: &WorkbenchContext) -> RunOptions {
    let view = &*context.view;
    let manual_rounds = view.manual_rounds();
    RunOptions {
        rate: SPEEDS[*context.speed()],
        limit: manual_rounds.unwrap_or(context.comparison.limit),
        is_manual: manual_rounds.is_some(),
        target: context.comparison.target,
        watch: Watch { player: view.watched_player(), infoset: view.watched_infoset(), both: shows_both(view) },
        phases: (PHASES_PER_TURN * turns(view)) as f64,
    }
}

fn progress(context: &WorkbenchContext, run: &Run) -> Progress {
    if let Some(reached) = run.replayed_to {
        let message = format!("Replaying to round {}…", count(run.round));
        return Progress { message, fraction: Some(reached as f64 / run.round.max(1) as f64) };
    }
    let Some(shown) = &run.shown else {
        return Progress { message: if run.is_busy { "Loading…" } else { "" }.into(), fraction: None };
    };
    let target = context.comparison.target * shown.details.units.range;
    let [gap, goal] = [shown.report().gap, target].map(short);
    if run.mode == Mode::Solving {
        let start = shown.details.start.gap;
        let fraction = (start / shown.report().gap).ln() / (start / target).ln();
        return Progress {
            message: format!("Solving to a gap of {goal}…"),
            fraction: fraction.is_finite().then_some(fraction),
        };
    }
    let message = match run.outcome {
        Some(Status::RoundLimit) if context.view.manual_rounds().is_some() => "Your move.".into(),
        Some(Status::Solved) => format!("Solved: the run's gap {gap} meets the target {goal}."),
        Some(Status::RoundLimit) => format!("Reached the round limit, with the gap at {gap} (target {goal})."),
        Some(Status::Diverged) => "The first method diverged: its steps grew too large to compute.".into(),
        Some(Status::TimeLimit | Status::Cancelled) | None => String::new(),
    };
    Progress { message, fraction: None }
}

impl View for Workbench {
    fn follow(&self, app: &App, update: ViewUpdate) {
        let context = (self.context)(app);
        let shell = app.shell.clone();
        self.answerer.set_job(context.view.current_job(), Callback::from(move |()| shell.redraw()));
        let (shell, driver, answerer) = (app.shell.clone(), self.driver.clone(), self.answerer.clone());
        self.driver.set_on_event(Callback::from(move |event| match event {
            Event::Refused(error) => shell.revert(error),
            event => {
                if driver.is_accepted() {
                    answerer.enable();
                }
                shell.report(event);
            }
        }));
        let was_manual = self.driver.is_manual();
        self.driver.set_options(run_options(&context));
        let job = context.view.current_job();
        let start = match (update, context.view.manual_rounds()) {
            (ViewUpdate::Opened(position), manual_rounds) => {
                self.driver.clear_picture();
                // A game that the user plays resumes at its last move, unless the link names a round.
                let start = position.start();
                let round = |moves| position.round.unwrap_or(moves).min(moves);
                manual_rounds.map_or(start, |moves| Start { mode: Mode::Paused, round: round(moves), ..start })
            }
            (ViewUpdate::Edited, _) if self.driver.has_job(&job) => return,
            (_, Some(moves)) => return self.driver.load_and_animate(job, moves),
            (ViewUpdate::Edited, None) => {
                let has_ended = self.driver.snapshot().outcome.is_some() || was_manual;
                restart_point(&*context.view, self.driver.mode(), has_ended)
            }
        };
        self.driver.load(job, start);
    }

    fn leave(&self) {
        self.driver.unload();
        self.answerer.unload();
    }

    fn is_busy(&self) -> bool {
        self.driver.snapshot().is_busy
    }

    fn is_accepted(&self) -> bool {
        self.driver.is_accepted()
    }

    fn position(&self) -> Position {
        let run = self.driver.snapshot();
        Position::of_run(run.mode, run.round, run.resting_phase)
    }

    fn exports(&self, app: &App) -> Html {
        exports(&(self.context)(app))
    }

    fn command(&self, _: &App, command: Command) {
        self.driver.command(command);
    }

    fn phase(&self) -> Option<usize> {
        let run = self.driver.snapshot();
        (run.is_narrated && run.round > 0).then_some(run.phase)
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        handle_shortcut(shortcut, &(self.context)(app).speed(), |command| self.driver.command(command));
        true
    }

    fn show(&self, app: &App) -> Html {
        let context = (self.context)(app);
        let run = as_narrated(&context, self.driver.snapshot());
        let wide = context.view.wants_wide_panel().then_some("wide-grid");
        let driver = self.driver.clone();
        html! {
            <div class={classes!("workbench", wide, context.view.has_grid().then_some("has-grid"))}>
                <section class="panel problem" aria-label="The problem">
                    {context.view.panel(app, run.shown.as_ref())}
                    <Settings context={context.clone()} />
                    {context.view.footer(app)}
                </section>
                <Stage context={context.clone()} run={run.clone()} />
                <PlaybackControls mode={run.mode} round={run.round} limit={run_options(&context).limit} speed={context.speed()}
                    furthest={run.shown.as_ref().map_or(0, |shown| shown.frame.furthest)}
                    progress={progress(&context, &run)} oncommand={move |command| driver.command(command)} />
                <div class="results">
                    <ComparisonChart context={context.clone()} run={run.clone()} />
                    <Numbers {context} {run} />
                </div>
            </div>
        }
    }
}
