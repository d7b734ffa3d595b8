//! The `View` through which a lesson embeds a named figure, and the clock that drives the figure's animation.

use super::catalogue::figure_of;
use super::demo::{Demo, LiveValues};
use super::demo_player::{DemoPlayer, demo_html};
use super::state::{Demonstration, FigureName};
use crate::page::run::animator::Animator;
use crate::page::run::playback::{Playback, Start, end_of_phase};
use crate::page::run::timeline::Simulation;
use crate::page::run::{Command, Mode};
use crate::page::shell::keys::{Record, link};
use crate::page::shell::{App, ByAddress, Position, Shortcut, View, ViewUpdate};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use yew::{Callback, Html};

/// A simulation that does nothing. A demo computes its own rounds, so the animator only needs to count them.
struct Clock;

impl Simulation for Clock {
    fn step(&mut self) {}

    fn measures(&self) -> [f64; 4] {
        [0.0; 4]
    }

    fn duplicate(&self) -> Box<dyn Simulation> {
        Box::new(Self)
    }
}

#[derive(Default)]
struct DemoView {
    animator: Animator,
    name: Cell<Option<FigureName>>,
    demo: RefCell<Option<Rc<dyn Demo>>>,
    /// The name of the live value quoted by the line of a proof that the reader is on. The demo may have no such value.
    focus: RefCell<Option<String>>,
}

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(DemoView::default())
}

impl DemoView {
    fn player(&self) -> Option<DemoPlayer> {
        let demo = ByAddress(self.demo.borrow().clone()?);
        let playback_status = self.animator.playback_status()?;
        let mut player = DemoPlayer { demo, playback_status, animator: self.animator.clone(), focus: None };
        if let Some(wanted) = self.focus.borrow().as_deref() {
            let values = player.demo.values(player.round());
            player.focus = values.into_iter().map(|(name, _)| name).find(|&name| name == wanted);
        }
        Some(player)
    }

    /// The playback state for a newly built demo. An edit keeps the round and phase, so that dragging a handle does not
    /// restart the animation.
    fn playback(&self, demo: &dyn Demo, position: Option<Position>, is_same_figure: bool) -> Playback {
        let mut playback = Playback::new(demo.phases().len() as f64);
        let end = playback.phases;
        let limit = demo.rounds().count() as u64;
        playback.limit = limit;
        playback.pace = Some(demo.pace());
        let requested = position.filter(|position| !position.playing && position.round.is_some());
        match (requested, self.animator.playback_status().filter(|_| is_same_figure)) {
            (Some(position), _) => {
                let start = position.start();
                let round = (start.round + 1).saturating_sub(*demo.rounds().start()).clamp(1, limit);
                playback.restart_at(Start { round, ..start });
            }
            (_, Some(before)) if before.is_at_end => playback.restart(Mode::Paused, limit),
            (_, Some(before)) => {
                let moment = self.animator.moment();
                let stop = if before.mode == Mode::Paused { end_of_phase(before.phase).max(moment) } else { end };
                playback.restart_within(before.mode, before.round.min(limit), [moment, stop]);
            }
            (None, None) => playback.restart_within(Mode::Playing, 1, [0.0, end]),
        }
        playback
    }
}

impl View for DemoView {
    fn show(&self, app: &App) -> Html {
        let Some(player) = self.player() else { return Html::default() };
        let state = app.editor::<Demonstration>();
        let settings = state.field(Demonstration::settings());
        demo_html(&settings, &player, (figure_of(state.name).controls)(&settings))
    }

    fn follow(&self, app: &App, update: ViewUpdate) {
        let state = app.state.document.of::<Demonstration>();
        let is_same_figure = self.name.replace(Some(state.name)) == Some(state.name) && update == ViewUpdate::Edited;
        let demo = (figure_of(state.name).demo)(&state.settings);
        self.demo.replace(Some(demo.clone()));
        let shell = app.shell.clone();
        self.animator.set_on_change(Callback::from(move |()| shell.redraw()));
        let position = if let ViewUpdate::Opened(position) = update { Some(position) } else { None };
        self.animator.load(Box::new(Clock), self.playback(&*demo, position, is_same_figure));
    }

    fn leave(&self) {
        self.animator.unload();
        self.demo.take();
    }

    /// While a figure is playing, its position has no round, so a link to it opens at the start.
    fn position(&self) -> Position {
        let Some(player) = self.player().filter(DemoPlayer::can_play) else { return Position::default() };
        if player.playback_status.mode != Mode::Paused {
            return Position { playing: true, ..Position::default() };
        }
        // Before its first round, a figure shows that round's first phase.
        let phase = if player.playback_status.round == 0 { Some(0) } else { player.playback_status.resting_phase };
        Position::of_run(Mode::Paused, player.round(), phase)
    }

    fn press(&self, _app: &App, shortcut: Shortcut) -> bool {
        let Some(player) = self.player() else { return false };
        match shortcut {
            Shortcut::Move { direction: 1.., is_fine: true } => player.command(Command::NextPhase),
            Shortcut::Move { direction: 1.., is_fine: false } => player.command(Command::Step),
            Shortcut::Move { is_fine: true, .. } => player.command(Command::PreviousPhase),
            Shortcut::Move { is_fine: false, .. } => player.command(Command::Back),
            Shortcut::PlayOrPause => player.command(Command::PlayOrPause),
            Shortcut::SolveOrStop => player.command(Command::SolveOrStop),
            Shortcut::Reset => player.rewind(),
            _ => return false,
        }
        true
    }

    fn command(&self, _app: &App, command: Command) {
        if let Some(player) = self.player() {
            player.command(command);
        }
    }

    fn phase(&self) -> Option<usize> {
        self.player()?.phase()
    }

    fn live_values(&self) -> LiveValues {
        self.player().map(|player| player.demo.values(player.round())).unwrap_or_default()
    }

    fn focus_on(&self, app: &App, value: Option<&str>) {
        if self.focus.replace(value.map(String::from)).as_deref() != value {
            app.shell.redraw();
        }
    }

    fn link_in_full(&self, app: &App) -> Option<Record> {
        link::read(figure_of(app.state.document.of::<Demonstration>().name).full_view_link?).ok()
    }
}
