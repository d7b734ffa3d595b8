//! The course as the shell sees it.

use super::contents::{contents, neighbour, onward, part_named};
use super::state::{Learn, PageName};
use crate::error::quoted;
use crate::page::lesson::Document;
use crate::page::run::Command;
use crate::page::shell::keys::write_keys;
use crate::page::shell::work::Work;
use crate::page::shell::{App, Arrival, Position, Same, Shell, Shortcut, View, ViewState};
use crate::page::views::article::course::{self, Download};
use crate::page::views::article::{Article, MainFigure, Part, Pressed, Reading};
use crate::page::views::demos::state::{Demonstration, Settings};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Default)]
struct CourseView {
    reading: Rc<Reading>,
    page: RefCell<Option<PageName>>,
    /// The position that the page was opened at, until the course has arrived and its figure can start there.
    opened_at: RefCell<Option<Position>>,
}

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(Rc::new(CourseView::default()))
}

/// Keeps the settings of the first figure in the page's own state, and so in its link.
fn keep_settings(shell: &Shell, page: &PageName, figure: &Work) {
    let learn = shell.app().editor::<Learn>();
    if figure.in_sight().id() == Demonstration::ID && learn.page == *page {
        let settings = &figure.of::<Demonstration>().settings;
        if *settings != learn.figure {
            learn.viewing().field(Learn::figure()).set(settings.clone());
        }
    }
}

impl CourseView {
    fn begin(&self, app: &App, course: &Document, position: Position) {
        let learn = app.state.work.of::<Learn>();
        let first_figure = match part_named(course, &learn.page) {
            Some(Part::Page(section)) => course.sections[section].figures.first().copied().flatten(),
            _ => None,
        };
        let (shell, page) = (app.shell.clone(), learn.page.clone());
        let onchange = Callback::from(move |figure: Rc<Work>| keep_settings(&shell, &page, &figure));
        let main = first_figure.map(|index| MainFigure { index, keys: write_keys(&learn.figure), position, onchange });
        self.reading.begin(&app.shell, main);
    }

    fn turn_page(&self, app: &App, direction: isize) {
        let page = app.editor::<Learn>().viewing().field(Learn::page());
        let Some(course) = course::arrived() else { return };
        let Some(section) = neighbour(&course.document, &page, direction) else { return };
        if direction < 0 && app.is_presenting() {
            self.reading.start_on_last_slide();
        }
        page.set(PageName(section.name().into()));
    }

    fn clear_progress(&self, app: &App) {
        self.reading.progress.clear(&app.shell);
        self.opened_at.replace(Some(Position::default()));
        app.editor::<Learn>().viewing().field(Learn::figure()).set(Settings::default());
    }
}

fn page_of_course(view: &Rc<CourseView>, app: &App, document: &Same<Document>) -> Html {
    let learn = app.editor::<Learn>();
    let page = learn.viewing().field(Learn::page());
    let with_view = |act: fn(&CourseView, &App, isize)| {
        let (view, shell) = (view.clone(), app.shell.clone());
        Callback::from(move |direction| act(&view, &shell.app(), direction))
    };
    let paging = Some((page.setter().reform(PageName), with_view(CourseView::turn_page)));
    let progress = &view.reading.progress;
    let onclear = (!progress.is_empty()).then(|| with_view(|view, app, _| view.clear_progress(app)).reform(|()| 0));
    html! {
        <div class="course">
            {contents(document, &page, progress)}
            if let Some(part) = part_named(document, &page) {
                <Article document={document.clone()} {part} reading={Same(view.reading.clone())} {paging}
                    sheet={learn.field(Learn::sheet())} is_presenting={app.is_presenting()} />
            } else {
                <p class="alert" role="alert">{format!("The course has no section named {}.", quoted(&page.0))}</p>
            }
            {onward(document, &page, onclear)}
        </div>
    }
}

impl View for Rc<CourseView> {
    fn show(&self, app: &App) -> Html {
        match course::download() {
            Some(Download::Arrived(course)) => {
                if let Some(position) = self.opened_at.take() {
                    self.begin(app, &course.document, position);
                }
                page_of_course(self, app, &course.document)
            }
            Some(Download::Failed(reason)) => {
                let shell = app.shell.clone();
                let onclick = move |_| {
                    course::request(&shell);
                    shell.redraw();
                };
                html! {
                    <div class="awaiting">
                        <p class="fault" role="alert">{format!("The course could not be loaded ({reason}).")}</p>
                        <button {onclick}>{"Try again"}</button>
                    </div>
                }
            }
            _ => html! { <p class="awaiting hint">{"Loading…"}</p> },
        }
    }

    fn fills_window(&self) -> bool {
        false
    }

    fn follow(&self, app: &App, arrival: Arrival) {
        let page = Some(app.state.work.of::<Learn>().page.clone());
        let is_same_page = self.page.replace(page.clone()) == page;
        match arrival {
            Arrival::Opened(position) => {
                course::request(&app.shell);
                self.opened_at.replace(Some(position));
            }
            Arrival::Edited if !is_same_page => drop(self.opened_at.replace(Some(Position::default()))),
            Arrival::Edited => {}
        }
    }

    fn is_busy(&self) -> bool {
        let Some(course) = course::arrived() else { return course::is_under_way() };
        let has_article = self.page.borrow().as_ref().is_some_and(|page| part_named(&course.document, page).is_some());
        has_article && (self.opened_at.borrow().is_some() || self.reading.is_busy())
    }

    fn position(&self) -> Position {
        self.opened_at.borrow().clone().unwrap_or_else(|| self.reading.main_position())
    }

    fn command(&self, _: &App, command: Command) {
        self.reading.command_figure_in_sight(command);
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        let pressed = self.reading.press(app, shortcut);
        if let Pressed::TurnsPage(direction) = pressed {
            self.turn_page(app, direction);
        }
        pressed != Pressed::Ignored
    }
}
