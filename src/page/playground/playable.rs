//! The trait that a playground view implements, and the context that the view receives for rendering.

use super::phases::PHASES;
use crate::page::draw::wording::count;
use crate::page::run::animator::{Animator, PlaybackStatus};
use crate::page::run::playback::end_of_phase;
use crate::page::run::timeline::{Measurement, Simulation, Snapshot};
use crate::page::run::{Command, Mode};
use crate::page::shell::browser::files::save_text;
use crate::page::shell::keys::Field;
use crate::page::shell::widgets::{PlaybackControls, Progress, TOO_FAST, item, narration, use_look};
use crate::page::shell::{App, Editor, ViewState};
use yew::prelude::*;

pub(crate) const MOST_ROUNDS: u64 = 10_000_000;

/// What an edit does to the run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum EditEffect {
    Unchanged,
    /// The game has changed, so the run restarts at round 0.
    Restart,
    /// Something was dragged a little. The run stays at its round, so that the picture follows the pointer.
    Nudge,
    /// The user has made or undone a move. A new round is animated from this phase.
    Move {
        from_phase: usize,
    },
}

/// Implemented by a view's state.
pub(crate) trait Playable: ViewState {
    /// The default position of the speed slider.
    const DEFAULT_SPEED: usize;

    fn speed_field() -> Field<Self, Option<usize>>;

    /// The game before its first round. `earlier` is a snapshot from before an edit, whose costly results may be
    /// reused.
    fn start(&self, earlier: Option<&Snapshot>) -> Box<dyn Simulation>;

    /// Whether the view is still working out something that its readouts need.
    fn is_preparing(_snapshot: &Snapshot) -> bool {
        false
    }

    /// If the user is one of the players, the number of rounds that they have played.
    fn manual_rounds(&self) -> Option<u64> {
        None
    }

    /// How the edit from `before` to this state affects the run.
    fn edit_effect(&self, before: &Self) -> EditEffect;

    /// Handles a press of the key 1 (`true`) or 0 (`false`).
    fn press_bit(_editor: &Editor<Self>, _sitting: &PlaygroundContext, _bit: bool) {}

    fn screen(editor: Editor<Self>, context: PlaygroundContext) -> Html;

    fn exports(&self, _animator: &Animator) -> Html {
        Html::default()
    }
}

/// What a playground view needs for rendering: the current state of the run, and its playback controls.
#[derive(Clone, PartialEq)]
pub(crate) struct PlaygroundContext {
    pub app: App,
    pub playback_status: PlaybackStatus,
    pub animator: Animator,
    pub speed: Editor<usize>,
}

fn completed_round(playback_status: &PlaybackStatus) -> u64 {
    playback_status.snapshot.round.saturating_sub(u64::from(playback_status.phase + 1 < PHASES.len()))
}

impl PlaygroundContext {
    fn oncommand(&self) -> Callback<Command> {
        let animator = self.animator.clone();
        Callback::from(move |command| animator.command(command))
    }

    /// Whether the figures change too fast for a screen reader.
    pub fn is_quiet(&self) -> bool {
        self.playback_status.mode != Mode::Paused
    }

    /// Whether the animation has reached the last phase, in which the round's result takes effect.
    pub fn is_in_last_phase(&self) -> bool {
        self.playback_status.phase + 1 == PHASES.len()
    }

    /// The last round whose result has taken effect. The page shows the numbers after this round.
    pub fn completed_round(&self) -> u64 {
        completed_round(&self.playback_status)
    }

    /// Whether it is the user's turn. A move made after Back or Reset replaces the later moves.
    pub fn is_ready_for_move(&self) -> bool {
        self.playback_status.is_at_end || self.playback_status.is_between_rounds
    }

    /// A callback for the user's move. `make_move` is given the round that the move comes after.
    pub fn on_move<S: ViewState, I: Clone + 'static>(
        &self,
        state: &Editor<S>,
        make_move: fn(&mut S, u64, I),
    ) -> Callback<I> {
        let (state, round) = (state.clone(), self.playback_status.round);
        let step = self.oncommand().reform(|()| Command::Step);
        Callback::from(move |input| state.play_move(move |state| make_move(state, round, input), &step))
    }

    /// The history, without the current round until its result takes effect.
    pub fn history(&self) -> &[Measurement] {
        let history = &self.playback_status.snapshot.history;
        &history[..history.len().saturating_sub(usize::from(!self.is_in_last_phase()))]
    }

    pub fn transport(&self) -> Html {
        let PlaybackStatus { mode, round, limit, is_busy, ref snapshot, .. } = self.playback_status;
        let progress = if mode == Mode::Solving {
            Progress { message: "Playing at full speed…".into(), fraction: None }
        } else if is_busy {
            let fraction = Some(snapshot.round as f64 / round.max(1) as f64);
            Progress { message: format!("Replaying to round {}…", count(round)), fraction }
        } else if round == MOST_ROUNDS {
            Progress { message: "Reached the round limit.".into(), fraction: None }
        } else {
            Progress::default()
        };
        html! {
            <PlaybackControls {mode} {round} {limit} furthest={snapshot.furthest} {progress} speed={self.speed.clone()}
                oncommand={self.oncommand()} />
        }
    }

    /// The narration of the current round, or a notice if rounds pass too fast to read.
    pub fn narration(&self, words: impl FnOnce() -> [String; 2]) -> Html {
        let PlaybackStatus { phase, is_narrated, ref snapshot, .. } = self.playback_status;
        let words = if is_narrated { words() } else { [TOO_FAST.into(), String::new()] };
        let phase = (is_narrated && snapshot.round > 0).then_some(phase);
        narration(snapshot.round, &PHASES, phase, words, &self.oncommand())
    }

    /// Shows other text, such as a prompt for the user's move, in place of the current round's narration.
    pub fn aside(&self, round: u64, words: [String; 2]) -> Html {
        narration(round, &PHASES, None, words, &self.oncommand())
    }
}

/// The time within the round to draw, counted in phases. The component re-renders on every tick of the animation.
#[hook]
pub(crate) fn use_moment(context: &PlaygroundContext) -> f64 {
    let redraw = use_force_update();
    let look = use_look();
    use_effect_with(context.animator.clone(), move |animator| {
        let animator = animator.clone();
        animator.set_on_tick(Callback::from(move |()| redraw.force_update()));
        move || animator.set_on_tick(Callback::noop())
    });
    if look.reduced_motion { end_of_phase(context.playback_status.phase) } else { context.animator.moment() }
}

/// A menu item that saves the run as a CSV file, up to the last round completed on screen when the item is clicked.
pub(crate) fn export_of_history(
    animator: &Animator,
    label: &str,
    file_stem: &'static str,
    write: fn(&Snapshot) -> String,
) -> Html {
    let animator = animator.clone();
    item(label, move |_| {
        let Some(playback_status) = animator.playback_status() else { return };
        let round = completed_round(&playback_status);
        if let Some(snapshot) = animator.snapshot_of(round) {
            save_text(&format!("{file_stem}-after-round-{round}.csv"), &write(&snapshot));
        }
    })
}
