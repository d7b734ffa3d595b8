//! The run on the screen: keeps a worker supplied with what the playback needs, and drops stale replies.

mod playback;
mod runner;
mod shown;

pub(super) use playback::{Command, Mode, SPEEDS, end_of, phase_at};
pub(super) use runner::{Event, Runner};
pub(super) use shown::Shown;

use super::state::{Action, Notice};
use super::{App, Same};
use crate::formats::document::Document;
use crate::formats::document::choices::View;
use crate::formats::source::{Samples, Source};
use crate::solver::Status;
use crate::web::messages::{Job, Watch};
use std::rc::Rc;
use yew::prelude::*;

/// The run as one rendering sees it.
#[derive(Clone, PartialEq)]
pub(super) struct Run {
    pub runner: Same<Runner>,
    /// While a changed problem loads, this is still the one before, and `is_busy` holds.
    pub shown: Option<Same<Shown>>,
    pub mode: Mode,
    pub is_busy: bool,
    pub is_narrated: bool,
    pub outcome: Option<Status>,
    /// How far a long replay has got, and where it is going.
    pub replay: Option<[u64; 2]>,
}

/// A matrix game opens slowly enough to watch. The other problems need many rounds before their picture means anything.
pub(super) fn speed(document: &Document) -> usize {
    document.speed.unwrap_or(match document.view {
        View::Trees => 5,
        View::Logistic | View::Mdp => 7,
        _ => 1,
    })
}

/// The mode and round in which a changed problem starts again.
fn restart_point(job: &Job, mode: Mode, has_ended: bool) -> (Mode, u64) {
    match (&job.source, mode) {
        (_, Mode::Paused) if !has_ended => (Mode::Paused, 0),
        (_, Mode::Solving) => (Mode::Solving, 0),
        // These are edited by hand in their picture, which should follow the hand and not fall back to the start.
        (Source::Logistic { samples: Samples::Points(_), .. } | Source::Grid { .. }, _) => (Mode::Playing, 1000),
        _ => (Mode::Playing, 0),
    }
}

#[hook]
pub(super) fn use_run(app: &App) -> Run {
    let redraw = use_force_update();
    let last_good = use_mut_ref(|| Rc::new(Document::opening()));
    let runner = use_memo((), |()| {
        let (app, last_good) = (app.clone(), last_good.clone());
        Runner::new(Callback::from(move |event| match event {
            Event::Changed => redraw.force_update(),
            Event::Refused(error) => {
                let good = last_good.borrow().clone();
                app.send(Action::Revert(error, good));
            }
            Event::Restarted => app.send(Action::Notify(Notice::Plain(
                "The solver stopped and was started again. Nothing was lost.".into(),
            ))),
            Event::Failed(reason) => app.send(Action::Fail(format!(
                "The solver's worker failed: {reason}. Your work is kept; reload the page to try again."
            ))),
        }))
    });

    // Done while rendering, not after, so that a changed problem is never seen without being busy.
    let known = use_mut_ref(|| (0, app.view));
    use_memo((Same(app.state.document.clone()), app.state.opened), |(document, opened)| {
        let (was_opened, old_view) = known.replace((*opened, document.view));
        let job = (*opened > 0 && document.view.has_run())
            .then(|| Job { source: document.source(), entrants: document.entrants() });
        runner.tune(
            SPEEDS[speed(document)],
            document.limit,
            document.target,
            Watch { player: document.player, infoset: document.infoset },
        );
        match job {
            None => runner.unload(),
            Some(job) if *opened != was_opened => {
                let mode = if document.round.is_none() || document.playing { Mode::Playing } else { Mode::Paused };
                runner.load(job, (mode, document.round.unwrap_or(0)), false);
            }
            Some(job) if document.view != old_view => runner.load(job, (Mode::Playing, 0), false),
            Some(job) if !runner.has_job(&job) => {
                let start = restart_point(&job, runner.mode(), runner.has_ended());
                runner.load(job, start, true);
            }
            Some(_) => {}
        }
    });
    if runner.is_accepted() && app.state.opened > 0 {
        last_good.replace(app.state.document.clone());
    }
    use_effect_with(Same(app.state.document.clone()), {
        let runner = runner.clone();
        move |_| runner.wake()
    });
    runner.snapshot()
}
