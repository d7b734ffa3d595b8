//! The course as the shell sees it, and the clock that its figures play by.

use super::contents::contents;
use super::demo::Demo;
use super::exercises::problem_sheet;
use super::glossed::Meanings;
use super::lesson::Lesson;
use super::progress::Progress;
use super::screen::{Steering, step_screen};
use super::showcase::Playing;
use super::state::Learn;
use super::steps::step_of;
use crate::page::run::animator::Animator;
use crate::page::run::playback::{Playback, Start, end_of};
use crate::page::run::timeline::Simulation;
use crate::page::run::{Command, Mode};
use crate::page::shell::widgets::neighbour;
use crate::page::shell::{App, Arrival, Position, Same, Shell, Shortcut, View};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use yew::prelude::*;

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
struct Course {
    animator: Animator,
    lesson: Cell<Option<Lesson>>,
    demo: RefCell<Option<Rc<dyn Demo>>>,
    /// The line of the proof that is being read.
    line: Cell<Option<usize>>,
    progress: Progress,
}

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(Rc::new(Course::default()))
}

impl Course {
    fn playing(&self) -> Option<Playing> {
        let demo = Same(self.demo.borrow().clone()?);
        Some(Playing {
            demo,
            showing: self.animator.showing()?,
            animator: self.animator.clone(),
            line: self.line.get(),
        })
    }

    /// The clock for a new demo. After an edit it stays where it was, so that the figure follows the hand.
    fn playback(&self, demo: &dyn Demo, position: Option<Position>, is_same_step: bool) -> Playback {
        let mut playback = Playback::new(demo.phases().len() as f64);
        let end = playback.phases;
        let limit = demo.rounds().count() as u64;
        playback.limit = limit;
        playback.pace = Some(demo.pace());
        let named = position.filter(|position| !position.playing && position.round.is_some());
        match (named, self.animator.showing().filter(|_| is_same_step)) {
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

    /// While the proof is open, the slider changes its numbers. Any other command folds it away.
    fn command(&self, command: Command, shell: &Shell) {
        if let Command::Seek(_) = command {
            self.animator.command(command);
            return self.read(self.line.get(), shell);
        }
        self.line.take();
        let is_over = self.animator.showing().is_some_and(|showing| showing.is_at_end && showing.mode == Mode::Paused);
        if command == Command::PlayOrPause && is_over {
            self.animator.command(Command::Seek(0));
        }
        self.animator.command(command);
        shell.redraw();
    }

    fn read(&self, line: Option<usize>, shell: &Shell) {
        self.line.set(line);
        let proof = self.playing().and_then(|playing| playing.demo.proof(playing.round()));
        if let Some((proof, line)) = proof.zip(line) {
            self.animator.command(Command::Phase(proof.lines[line].phase));
        }
        shell.redraw();
    }

    fn steering(self: &Rc<Self>, shell: &Shell) -> Steering {
        let [(commanded, for_commands), (read, for_lines)] = [(); 2].map(|()| (self.clone(), shell.clone()));
        Steering {
            oncommand: Callback::from(move |command| commanded.command(command, &for_commands)),
            onread: Callback::from(move |line| read.read(line, &for_lines)),
        }
    }
}

impl View for Rc<Course> {
    fn show(&self, app: &App) -> Html {
        let learn = app.editor::<Learn>();
        let (class, page) = match step_of(learn.lesson).zip(self.playing()) {
            Some((step, playing)) => {
                ("exhibit learn", step_screen(step, &learn, &playing, &self.progress, &self.steering(&app.shell)))
            }
            None => ("homework", problem_sheet(&learn, &self.progress)),
        };
        html! { <Meanings {class}>{contents(&learn.viewing().field(Learn::lesson()), &self.progress)}{page}</Meanings> }
    }

    fn fills_window(&self) -> bool {
        self.demo.borrow().is_some()
    }

    fn follow(&self, app: &App, arrival: Arrival) {
        let learn = app.state.work.of::<Learn>();
        self.progress.recall(&app.shell);
        let is_same_step = self.lesson.replace(Some(learn.lesson)) == Some(learn.lesson) && arrival == Arrival::Edited;
        if !is_same_step {
            self.line.take();
        }
        let demo = step_of(learn.lesson).map(|step| (step.demo)(&learn));
        self.demo.replace(demo.clone());
        let Some(demo) = demo else { return self.animator.unload() };
        let shell = app.shell.clone();
        self.animator.follow_changes(Callback::from(move |()| shell.redraw()));
        let position = if let Arrival::Opened(position) = arrival { Some(position) } else { None };
        self.animator.load(Box::new(Clock), self.playback(&*demo, position, is_same_step));
    }

    fn leave(&self) {
        self.animator.unload();
    }

    fn is_busy(&self) -> bool {
        self.progress.is_busy()
    }

    /// A figure that is playing opens from its start.
    fn position(&self) -> Position {
        let Some(playing) = self.playing().filter(|it| it.showing.mode == Mode::Paused) else {
            return Position::default();
        };
        // Before its first round, a figure shows that round's first phase.
        let phase = if playing.showing.round == 0 { Some(0) } else { playing.showing.resting_phase };
        Position::of_run(Mode::Paused, playing.round(), phase)
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        let lesson = app.editor::<Learn>().viewing().field(Learn::lesson());
        let showing = self.animator.showing();
        let is_at_start = showing.as_ref().is_none_or(|showing| showing.round <= 1 && showing.phase == 0);
        let is_in_last_phase = self.playing().is_none_or(|playing| {
            playing.showing.round == playing.showing.limit && playing.showing.phase + 1 == playing.demo.phases().len()
        });
        match shortcut {
            Shortcut::Move { direction: 1.., is_fine: true } if !is_in_last_phase => {
                self.command(Command::NextPhase, &app.shell);
            }
            Shortcut::Move { direction: ..=0, is_fine: true } if !is_at_start => {
                self.command(Command::PreviousPhase, &app.shell);
            }
            Shortcut::Move { direction, .. } => lesson.set(neighbour(*lesson, direction).unwrap_or(*lesson)),
            Shortcut::PlayOrPause if showing.is_some() => self.command(Command::PlayOrPause, &app.shell),
            Shortcut::Pause => self.animator.command(Command::Pause),
            Shortcut::Reset => self.command(Command::Seek(0), &app.shell),
            Shortcut::SolveOrStop => self.command(Command::Seek(u64::MAX), &app.shell),
            _ => return false,
        }
        true
    }
}
