//! The course's implementation of `View`.

use super::contents::{contents, neighbour, page_buttons, part_named};
use super::state::{Learn, PageName};
use crate::error::quoted;
use crate::page::lesson::ParsedLesson;
use crate::page::run::Command;
use crate::page::shell::document::Document;
use crate::page::shell::keys::write_keys;
use crate::page::shell::{App, ByAddress, Position, Shell, Shortcut, View, ViewState, ViewUpdate};
use crate::page::views::article::course::{self, Download};
use crate::page::views::article::{Article, ArticleState, KeyOutcome, MainFigure, Part};
use crate::page::views::demos::state::{Demonstration, Settings};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Default)]
struct CourseView {
    article_state: Rc<ArticleState>,
    page: RefCell<Option<PageName>>,
    /// The position that the page was opened at. It is kept until the course has loaded and the figure can start there.
    opened_at: RefCell<Option<Position>>,
}

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Box::new(Rc::new(CourseView::default()))
}

/// Copies the settings of the page's first figure into the course's state, so that the link includes them.
fn save_figure_settings(shell: &Shell, page: &PageName, figure: &Document) {
    let learn = shell.app().editor::<Learn>();
    if figure.open_view().id() == Demonstration::ID && learn.page == *page {
        let settings = &figure.of::<Demonstration>().settings;
        if *settings != learn.figure {
            learn.viewing().field(Learn::figure()).set(settings.clone());
        }
    }
}

impl CourseView {
    fn begin(&self, app: &App, course: &ParsedLesson, position: Position) {
        let learn = app.state.document.of::<Learn>();
        let first_figure = match part_named(course, &learn.page) {
            Some(Part::Page(section)) => course.sections[section].figures.first().copied().flatten(),
            _ => None,
        };
        let (shell, page) = (app.shell.clone(), learn.page.clone());
        let onchange = Callback::from(move |figure: Rc<Document>| save_figure_settings(&shell, &page, &figure));
        let main = first_figure.map(|index| MainFigure { index, keys: write_keys(&learn.figure), position, onchange });
        self.article_state.begin(&app.shell, main);
    }

    fn turn_page(&self, app: &App, direction: isize) {
        let page = app.editor::<Learn>().viewing().field(Learn::page());
        let Some(course) = course::loaded() else { return };
        let Some(section) = neighbour(&course.parsed, &page, direction) else { return };
        if direction < 0 && app.is_presenting() {
            self.article_state.start_on_last_slide();
        }
        page.set(PageName(section.name().into()));
    }

    fn clear_progress(&self, app: &App) {
        self.article_state.progress.clear(&app.shell);
        self.opened_at.replace(Some(Position::default()));
        app.editor::<Learn>().viewing().field(Learn::figure()).set(Settings::default());
    }
}

fn page_of_course(view: &Rc<CourseView>, app: &App, parsed: &ByAddress<ParsedLesson>) -> Html {
    let learn = app.editor::<Learn>();
    let page = learn.viewing().field(Learn::page());
    let with_view = |act: fn(&CourseView, &App, isize)| {
        let (view, shell) = (view.clone(), app.shell.clone());
        Callback::from(move |direction| act(&view, &shell.app(), direction))
    };
    let paging = Some((page.setter().reform(PageName), with_view(CourseView::turn_page)));
    let progress = &view.article_state.progress;
    let onclear = (!progress.is_empty()).then(|| with_view(|view, app, _| view.clear_progress(app)).reform(|()| 0));
    html! {
        <div class="course">
            {contents(parsed, &page, progress)}
            if let Some(part) = part_named(parsed, &page) {
                <Article parsed={parsed.clone()} {part} article_state={ByAddress(view.article_state.clone())} {paging}
                    sheet={learn.field(Learn::sheet())} is_presenting={app.is_presenting()} />
            } else {
                <p class="alert" role="alert">{format!("The course has no section named {}.", quoted(&page.0))}</p>
            }
            {page_buttons(parsed, &page, onclear)}
        </div>
    }
}

impl View for Rc<CourseView> {
    fn show(&self, app: &App) -> Html {
        match course::download() {
            Some(Download::Loaded(course)) => {
                if let Some(position) = self.opened_at.take() {
                    self.begin(app, &course.parsed, position);
                }
                page_of_course(self, app, &course.parsed)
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

    fn follow(&self, app: &App, update: ViewUpdate) {
        let page = Some(app.state.document.of::<Learn>().page.clone());
        let is_same_page = self.page.replace(page.clone()) == page;
        match update {
            ViewUpdate::Opened(position) => {
                course::request(&app.shell);
                self.opened_at.replace(Some(position));
            }
            ViewUpdate::Edited if !is_same_page => drop(self.opened_at.replace(Some(Position::default()))),
            ViewUpdate::Edited => {}
        }
    }

    fn is_busy(&self) -> bool {
        let Some(course) = course::loaded() else { return course::is_downloading() };
        let has_article = self.page.borrow().as_ref().is_some_and(|page| part_named(&course.parsed, page).is_some());
        has_article && (self.opened_at.borrow().is_some() || self.article_state.is_busy())
    }

    fn position(&self) -> Position {
        self.opened_at.borrow().clone().unwrap_or_else(|| self.article_state.main_position())
    }

    fn command(&self, _: &App, command: Command) {
        self.article_state.command_visible_figure(command);
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        let outcome = self.article_state.press(app, shortcut);
        if let KeyOutcome::TurnsPage(direction) = outcome {
            self.turn_page(app, direction);
        }
        outcome != KeyOutcome::Ignored
    }
}
