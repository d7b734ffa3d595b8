//! The workbench as the shell sees it.

use super::chart::RaceChart;
use super::desk::Desk;
use super::exports::exports;
use super::numbers::Numbers;
use super::settings::Settings;
use super::stage::Stage;
use super::telling::{TURN, as_told, shows_both, turns};
use super::{Bench, RaceKeys};
use crate::page::draw::wording::{count, short};
use crate::page::run::messages::Watch;
use crate::page::run::playback::{SPEEDS, Start};
use crate::page::run::{Answerer, Command, Driver, Event, Mode, Run, Tuning};
use crate::page::shell::keys::Field;
use crate::page::shell::widgets::{Progress, Transport, steer};
use crate::page::shell::{App, Arrival, Position, Same, Shortcut, View, ViewState};
use crate::solver::Status;
use yew::prelude::*;

pub(crate) struct Workbench {
    driver: Driver,
    answerer: Answerer,
    desk: Box<dyn Fn(&App) -> Desk>,
}

impl Workbench {
    /// The view whose state is `S`, with its race in the field `race`.
    pub fn of<S: ViewState + Bench>(race: fn() -> Field<S, RaceKeys>) -> Box<dyn View> {
        let driver = Driver::default();
        let answerer = Answerer::default();
        let desk = {
            let (driver, answerer) = (driver.clone(), answerer.clone());
            move |app: &App| {
                let editor = app.editor::<S>();
                Desk {
                    app: app.clone(),
                    bench: Same(editor.value()),
                    race: editor.field(race()),
                    driver: driver.clone(),
                    outlook: answerer.outlook(),
                }
            }
        };
        Box::new(Self { driver, answerer, desk: Box::new(desk) })
    }
}

/// The mode and round in which a changed problem starts again.
fn restart_point(bench: &dyn Bench, mode: Mode, has_ended: bool) -> Start {
    match mode {
        Mode::Paused if !has_ended => Start::after_round(Mode::Paused, 0),
        Mode::Solving => Start::after_round(Mode::Solving, 0),
        _ => Start::after_round(Mode::Playing, bench.round_after_edit()),
    }
}

fn tuning(desk: &Desk) -> Tuning {
    let bench = &*desk.bench;
    let by_hand = bench.rounds_by_hand();
    Tuning {
        rate: SPEEDS[*desk.speed()],
        limit: by_hand.unwrap_or(desk.race.limit),
        is_by_hand: by_hand.is_some(),
        target: desk.race.target,
        watch: Watch { player: bench.watched_player(), infoset: bench.watched_infoset(), both: shows_both(bench) },
        phases: (TURN * turns(bench)) as f64,
    }
}

fn progress(desk: &Desk, run: &Run) -> Progress {
    if let Some(reached) = run.replayed_to {
        let message = format!("Replaying to round {}…", count(run.round));
        return Progress { message, share: Some(reached as f64 / run.round.max(1) as f64) };
    }
    let Some(shown) = &run.shown else {
        return Progress { message: if run.is_busy { "Loading…" } else { "" }.into(), share: None };
    };
    let target = desk.race.target * shown.details.units.range;
    let [gap, goal] = [shown.report().gap, target].map(short);
    if run.mode == Mode::Solving {
        let start = shown.details.start.gap;
        let share = (start / shown.report().gap).ln() / (start / target).ln();
        return Progress {
            message: format!("Solving to a gap of {goal}…"), share: share.is_finite().then_some(share)
        };
    }
    let message = match run.outcome {
        Some(Status::RoundLimit) if desk.bench.rounds_by_hand().is_some() => "Your move.".into(),
        Some(Status::Solved) => format!("Solved: the run's gap {gap} meets the target {goal}."),
        Some(Status::RoundLimit) => format!("Reached the round limit, with the gap at {gap} (target {goal})."),
        Some(Status::Diverged) => "The first method diverged: its steps grew too large to compute.".into(),
        None => String::new(),
    };
    Progress { message, share: None }
}

impl View for Workbench {
    fn follow(&self, app: &App, arrival: Arrival) {
        let desk = (self.desk)(app);
        let shell = app.shell.clone();
        self.answerer.pose(desk.bench.present_job(), Callback::from(move |()| shell.redraw()));
        let (shell, driver, answerer) = (app.shell.clone(), self.driver.clone(), self.answerer.clone());
        self.driver.follow_events(Callback::from(move |event| match event {
            Event::Refused(error) => shell.revert(error),
            event => {
                if driver.is_accepted() {
                    answerer.release();
                }
                shell.report(event);
            }
        }));
        let was_by_hand = self.driver.is_by_hand();
        self.driver.tune(tuning(&desk));
        let job = desk.bench.present_job();
        let start = match (arrival, desk.bench.rounds_by_hand()) {
            (Arrival::Opened(position), by_hand) => {
                self.driver.clear_picture();
                // A game by hand goes on from its last move, unless the link names a round.
                let start = position.start();
                let round = |moves| position.round.unwrap_or(moves).min(moves);
                by_hand.map_or(start, |moves| Start { mode: Mode::Paused, round: round(moves), ..start })
            }
            (Arrival::Edited, _) if self.driver.has_job(&job) => return,
            (_, Some(moves)) => return self.driver.load_and_tell(job, moves),
            (Arrival::Edited, None) => {
                let has_ended = self.driver.snapshot().outcome.is_some() || was_by_hand;
                restart_point(&*desk.bench, self.driver.mode(), has_ended)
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
        exports(&(self.desk)(app))
    }

    fn command(&self, _: &App, command: Command) {
        self.driver.command(command);
    }

    fn phase(&self) -> Option<usize> {
        let run = self.driver.snapshot();
        (run.is_narrated && run.round > 0).then_some(run.phase)
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        steer(shortcut, &(self.desk)(app).speed(), |command| self.driver.command(command));
        true
    }

    fn show(&self, app: &App) -> Html {
        let desk = (self.desk)(app);
        let run = as_told(&desk, self.driver.snapshot());
        let wide = desk.bench.wants_wide_panel().then_some("wide-grid");
        let driver = self.driver.clone();
        html! {
            <div class={classes!("workbench", wide, desk.bench.has_grid().then_some("has-grid"))}>
                <section class="panel problem" aria-label="The problem">
                    {desk.bench.panel(app, run.shown.as_ref())}
                    <Settings desk={desk.clone()} />
                    {desk.bench.footer(app)}
                </section>
                <Stage desk={desk.clone()} run={run.clone()} />
                <Transport mode={run.mode} round={run.round} limit={tuning(&desk).limit} speed={desk.speed()}
                    furthest={run.shown.as_ref().map_or(0, |shown| shown.frame.furthest)}
                    progress={progress(&desk, &run)} oncommand={move |command| driver.command(command)} />
                <div class="results">
                    <RaceChart desk={desk.clone()} run={run.clone()} />
                    <Numbers {desk} {run} />
                </div>
            </div>
        }
    }
}
