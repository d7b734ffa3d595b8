//! A named figure as a lesson sees it, and the clock that it plays by.

use super::catalogue::figure_of;
use super::demo::{Demo, Values};
use super::showcase::{Playing, showcase};
use super::state::{Demonstration, FigureName};
use crate::page::run::animator::Animator;
use crate::page::run::playback::{Playback, Start, end_of};
use crate::page::run::timeline::Simulation;
use crate::page::run::{Command, Mode};
use crate::page::shell::keys::{Record, link};
use crate::page::shell::{App, Arrival, Position, Same, Shortcut, View};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use yew::{Callback, Html};

/// A demo works out any round for itself, so the animator only counts.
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
    /// The name of the value whose line of a proof is being read, as the lesson gives it.
    focus: RefCell<Option<String>>,
}

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(DemoView::default())
}

impl DemoView {
    fn playing(&self) -> Option<Playing> {
        let demo = Same(self.demo.borrow().clone()?);
        let showing = self.animator.showing()?;
        let mut playing = Playing { demo, showing, animator: self.animator.clone(), focus: None };
        if let Some(wanted) = self.focus.borrow().as_deref() {
            let values = playing.demo.values(playing.round());
            playing.focus = values.into_iter().map(|(name, _)| name).find(|&name| name == wanted);
        }
        Some(playing)
    }

    /// The clock for a new demo. After an edit it stays where it was, so that the figure follows the hand.
    fn playback(&self, demo: &dyn Demo, position: Option<Position>, is_same_figure: bool) -> Playback {
        let mut playback = Playback::new(demo.phases().len() as f64);
        let end = playback.phases;
        let limit = demo.rounds().count() as u64;
        playback.limit = limit;
        playback.pace = Some(demo.pace());
        let named = position.filter(|position| !position.playing && position.round.is_some());
        match (named, self.animator.showing().filter(|_| is_same_figure)) {
            (Some(position), _) => {
                let start = position.start();
                let round = (start.round + 1).saturating_sub(*demo.rounds().start()).clamp(1, limit);
                playback.restart_at(Start { round, ..start });
            }
            (_, Some(before)) if before.is_at_end => playback.restart(Mode::Paused, limit),
            (_, Some(before)) => {
                let moment = self.animator.moment();
                let stop = if before.mode == Mode::Paused { end_of(before.phase).max(moment) } else { end };
                playback.restart_within(before.mode, before.round.min(limit), [moment, stop]);
            }
            (None, None) => playback.restart_within(Mode::Playing, 1, [0.0, end]),
        }
        playback
    }
}

impl View for DemoView {
    fn show(&self, app: &App) -> Html {
        let Some(playing) = self.playing() else { return Html::default() };
        let state = app.editor::<Demonstration>();
        let settings = state.field(Demonstration::settings());
        showcase(&settings, &playing, (figure_of(state.name).controls)(&settings))
    }

    fn follow(&self, app: &App, arrival: Arrival) {
        let state = app.state.work.of::<Demonstration>();
        let is_same_figure = self.name.replace(Some(state.name)) == Some(state.name) && arrival == Arrival::Edited;
        let demo = (figure_of(state.name).demo)(&state.settings);
        self.demo.replace(Some(demo.clone()));
        let shell = app.shell.clone();
        self.animator.follow_changes(Callback::from(move |()| shell.redraw()));
        let position = if let Arrival::Opened(position) = arrival { Some(position) } else { None };
        self.animator.load(Box::new(Clock), self.playback(&*demo, position, is_same_figure));
    }

    fn leave(&self) {
        self.animator.unload();
        self.demo.take();
    }

    /// A figure that is playing names no round, and so opens from its start.
    fn position(&self) -> Position {
        let Some(playing) = self.playing().filter(Playing::can_play) else { return Position::default() };
        if playing.showing.mode != Mode::Paused {
            return Position { playing: true, ..Position::default() };
        }
        // Before its first round, a figure shows that round's first phase.
        let phase = if playing.showing.round == 0 { Some(0) } else { playing.showing.resting_phase };
        Position::of_run(Mode::Paused, playing.round(), phase)
    }

    fn press(&self, _app: &App, shortcut: Shortcut) -> bool {
        let Some(playing) = self.playing() else { return false };
        match shortcut {
            Shortcut::Move { direction: 1.., is_fine: true } => playing.command(Command::NextPhase),
            Shortcut::Move { direction: 1.., is_fine: false } => playing.command(Command::Step),
            Shortcut::Move { is_fine: true, .. } => playing.command(Command::PreviousPhase),
            Shortcut::Move { is_fine: false, .. } => playing.command(Command::Back),
            Shortcut::PlayOrPause => playing.command(Command::PlayOrPause),
            Shortcut::SolveOrStop => playing.command(Command::SolveOrStop),
            Shortcut::Reset => playing.rewind(),
            _ => return false,
        }
        true
    }

    fn command(&self, _app: &App, command: Command) {
        if let Some(playing) = self.playing() {
            playing.command(command);
        }
    }

    fn phase(&self) -> Option<usize> {
        self.playing()?.phase()
    }

    fn live_values(&self) -> Values {
        self.playing().map(|playing| playing.demo.values(playing.round())).unwrap_or_default()
    }

    fn focus_on(&self, app: &App, value: Option<&str>) {
        if self.focus.replace(value.map(String::from)).as_deref() != value {
            app.shell.redraw();
        }
    }

    fn link_in_full(&self, app: &App) -> Option<Record> {
        link::read(figure_of(app.state.work.of::<Demonstration>().name).in_full?).ok()
    }
}
