//! Implements the shell's `View` for any `Playable` state.

use super::phases::PHASES;
use super::{EditEffect, MOST_ROUNDS, Playable, PlaygroundContext};
use crate::page::run::animator::Animator;
use crate::page::run::playback::{Playback, SPEEDS, Start, end_of_phase};
use crate::page::run::{Command, Mode};
use crate::page::shell::widgets::handle_shortcut;
use crate::page::shell::{App, Editor, Position, Shortcut, View, ViewUpdate};
use std::cell::RefCell;
use std::rc::Rc;
use yew::{Callback, Html};

/// A drag replays the run in every frame, so a longer run goes back to this round to keep the drag responsive.
const MOST_NUDGED_ROUNDS: u64 = 200;

pub(crate) struct Playground<S> {
    animator: Animator,
    /// The state at the last call of `follow`, with which the next state is compared.
    followed: RefCell<Rc<S>>,
}

impl<S: Playable> Playground<S> {
    pub fn view() -> Box<dyn View> {
        Box::new(Self { animator: Animator::default(), followed: RefCell::default() })
    }

    fn context(&self, app: &App) -> Option<PlaygroundContext> {
        let playback_status = self.animator.playback_status()?;
        Some(PlaygroundContext {
            app: app.clone(),
            playback_status,
            animator: self.animator.clone(),
            speed: Self::speed(app),
        })
    }

    fn speed(app: &App) -> Editor<usize> {
        app.editor::<S>().viewing().field(S::speed_field()).or(S::DEFAULT_SPEED)
    }
}

/// Sets the round and mode in which playback continues after the view has been opened or edited. `manual_rounds` is the
/// number of rounds that the user has played, if the user is one of the players.
fn resume(
    playback: &mut Playback,
    animator: &Animator,
    update: ViewUpdate,
    edit_effect: EditEffect,
    manual_rounds: Option<u64>,
) {
    let end = playback.phases;
    let limit = playback.limit;
    match (update, animator.playback_status(), edit_effect) {
        (ViewUpdate::Opened(position), ..) => {
            let start = position.start();
            // A game that the user plays resumes at its last move, unless the link names a round.
            let round = manual_rounds.filter(|_| position.round.is_none()).unwrap_or(start.round).min(limit);
            playback.restart_at(Start { round, ..start });
        }
        (ViewUpdate::Edited, Some(before), EditEffect::Move { from_phase }) => {
            let from = if limit > before.round { from_phase as f64 } else { end };
            playback.restart_within(Mode::Paused, limit, [from, end]);
        }
        (ViewUpdate::Edited, Some(before), EditEffect::Nudge) => {
            let round = before.round.min(manual_rounds.unwrap_or(MOST_NUDGED_ROUNDS));
            let moment = animator.moment();
            playback.restart_within(
                before.mode,
                round,
                [moment, before.resting_phase.map_or(end, end_of_phase).max(moment)],
            );
        }
        // The mode is kept only between automatic games. A game that the user plays pauses just to wait for a move.
        (ViewUpdate::Edited, Some(before), _) if before.limit == MOST_ROUNDS && manual_rounds.is_none() => {
            playback.restart(before.mode, 0)
        }
        _ => playback.restart(Mode::Playing, manual_rounds.unwrap_or(0)),
    }
}

impl<S: Playable> View for Playground<S> {
    fn follow(&self, app: &App, update: ViewUpdate) {
        let state = app.state.document.of::<S>();
        let before = self.followed.replace(state.clone());
        let shell = app.shell.clone();
        self.animator.set_on_change(Callback::from(move |()| shell.redraw()));
        let rate = SPEEDS[*Self::speed(app)];
        let edit_effect = state.edit_effect(&before);
        if update == ViewUpdate::Edited && edit_effect == EditEffect::Unchanged {
            return self.animator.set_rate(rate);
        }
        let manual_rounds = state.manual_rounds();
        let mut playback = Playback::new(PHASES.len() as f64);
        playback.rate = rate;
        playback.limit = manual_rounds.unwrap_or(MOST_ROUNDS);
        resume(&mut playback, &self.animator, update, edit_effect, manual_rounds);
        let earlier = self.animator.playback_status().map(|playback_status| playback_status.snapshot);
        self.animator.load(state.start(earlier.as_deref()), playback);
    }

    fn leave(&self) {
        self.animator.unload();
    }

    fn is_busy(&self) -> bool {
        self.animator
            .playback_status()
            .is_some_and(|playback_status| playback_status.is_busy || S::is_preparing(&playback_status.snapshot))
    }

    fn position(&self) -> Position {
        let Some(playback_status) = self.animator.playback_status() else { return Position::default() };
        Position::of_run(playback_status.mode, playback_status.round, playback_status.resting_phase)
    }

    fn exports(&self, app: &App) -> Html {
        app.state.document.of::<S>().exports(&self.animator)
    }

    fn command(&self, _: &App, command: Command) {
        self.animator.command(command);
    }

    fn phase(&self) -> Option<usize> {
        self.animator
            .playback_status()
            .filter(|it| it.is_narrated && it.round > 0)
            .map(|playback_status| playback_status.phase)
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        if let (Shortcut::Bit(bit), Some(context)) = (shortcut, self.context(app)) {
            S::press_bit(&app.editor(), &context, bit);
        }
        handle_shortcut(shortcut, &Self::speed(app), |command| self.animator.command(command));
        true
    }

    fn show(&self, app: &App) -> Html {
        self.context(app).map(|context| S::screen(app.editor(), context)).unwrap_or_default()
    }
}
