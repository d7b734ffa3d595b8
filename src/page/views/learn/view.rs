use super::races::{LessonRace, race_of};
use super::screen::screen;
use super::state::{Learn, Lesson};
use crate::page::run::messages::Watch;
use crate::page::run::{Driver, Mode, Tuning};
use crate::page::shell::widgets::neighbour;
use crate::page::shell::{App, Arrival, Shortcut, View};
use crate::problems::Player;
use std::cell::Cell;
use yew::{Callback, Html};

#[derive(Default)]
struct LearnView {
    driver: Driver,
    /// The lesson whose race the driver has.
    raced: Cell<Option<Lesson>>,
}

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(LearnView::default())
}

impl View for LearnView {
    fn show(&self, app: &App) -> Html {
        screen(&app.editor(), &self.driver.snapshot())
    }

    fn follow(&self, app: &App, _: Arrival) {
        let learn = app.state.work.of::<Learn>();
        let Ok(Some(LessonRace { job, rounds, trail })) = race_of(&learn) else { return self.leave() };
        let shell = app.shell.clone();
        self.driver.follow_events(Callback::from(move |event| shell.report(event)));
        if self.raced.replace(Some(learn.lesson)) != Some(learn.lesson) {
            self.driver.clear_picture();
        }
        let watch = Watch { player: Player::First, infoset: 0, trail: Some(trail) };
        self.driver.tune(Tuning { watch, ..Tuning::default() });
        if !self.driver.has_job(&job) || self.driver.snapshot().round != rounds {
            self.driver.load(job, Mode::Paused, rounds);
        }
    }

    fn leave(&self) {
        self.driver.unload();
    }

    fn is_busy(&self) -> bool {
        self.driver.snapshot().is_busy
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        let Shortcut::Move { direction, .. } = shortcut else { return false };
        let lesson = app.editor::<Learn>().viewing().field(Learn::lesson());
        if let Some(next) = neighbour(*lesson, direction) {
            lesson.set(next);
        }
        true
    }
}
