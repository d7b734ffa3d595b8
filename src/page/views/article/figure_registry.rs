//! The figures of the open lesson, and the queue in which they make their stills.
//!
//! Only figures in the viewport run. The others show a still (a static copy of their DOM), which is also what is
//! printed. So that every figure has a still before it is first seen, each is rendered once off screen, in turn.

use super::live_figure::LiveFigure;
use crate::page::lesson::ParsedLesson;
use crate::page::shell::document::Document;
use crate::page::shell::keys::Record;
use crate::page::shell::{Position, Views};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::Callback;

/// The figure whose settings and position are recorded in the page's link.
#[derive(Clone)]
pub(crate) struct MainFigure {
    pub index: usize,
    pub keys: Record,
    pub position: Position,
    /// Called with the figure's document after each render in the viewport.
    pub onchange: Callback<Rc<Document>>,
}

#[derive(Default)]
pub(super) struct FigureRegistry {
    figures: RefCell<BTreeMap<usize, Rc<LiveFigure>>>,
    main: Option<MainFigure>,
    /// Whether the article has been rendered, which means that its figures have joined the queue.
    is_mounted: Cell<bool>,
    /// The mounted figures that have no still yet. The first of them is being rendered.
    still_queue: RefCell<Vec<Rc<LiveFigure>>>,
    /// Called when `is_busy` may have changed, and when the main figure stops at a new position.
    onchange: Callback<()>,
    main_position: RefCell<Position>,
}

impl FigureRegistry {
    pub fn new(main: Option<MainFigure>, onchange: Callback<()>) -> Self {
        let main_position = main.as_ref().map(|main| main.position.clone()).unwrap_or_default().into();
        Self { main, onchange, main_position, ..Self::default() }
    }

    /// Returns the figure at `index`, creating it if necessary. A figure keeps its state until its link changes.
    pub fn figure(&self, parsed: &ParsedLesson, views: &Views, index: usize) -> Rc<LiveFigure> {
        let link = &parsed.figures[index];
        let mut figures = self.figures.borrow_mut();
        figures.split_off(&parsed.figures.len());
        if let Some(figure) = figures.get(&index).filter(|figure| figure.link == *link) {
            return figure.clone();
        }
        let main = self.main.clone().filter(|main| main.index == index);
        let (keys, position) = main.map(|main| (main.keys, main.position)).unwrap_or_default();
        let figure = Rc::new(LiveFigure::new(views, link, &keys, position));
        figures.insert(index, figure.clone());
        figure
    }

    pub fn existing(&self, index: usize) -> Option<Rc<LiveFigure>> {
        self.figures.borrow().get(&index).cloned()
    }

    pub fn first_visible(&self) -> Option<Rc<LiveFigure>> {
        self.figures.borrow().values().find(|figure| figure.is_visible.get()).cloned()
    }

    fn main_figure(&self) -> Option<Rc<LiveFigure>> {
        self.existing(self.main.as_ref()?.index)
    }

    /// The main figure's position, for the page's link. While it plays, this is the default, so the link restarts it.
    pub fn main_position(&self) -> Position {
        let embedding = self.main_figure().filter(|figure| figure.is_visible.get());
        let present = embedding.as_ref().and_then(|figure| Some(figure.embedding.as_ref().ok()?.position()));
        let position = present.unwrap_or_else(|| self.main_position.borrow().clone());
        if position.playing { Position::default() } else { position }
    }

    /// Called after a visible figure renders. If it is the main figure, its document and position are passed on.
    pub fn report_render(&self, figure: &Rc<LiveFigure>) {
        let is_main = self.main_figure().is_some_and(|main| Rc::ptr_eq(&main, figure));
        let (Some(main), Ok(embedding)) = (self.main.as_ref().filter(|_| is_main), &figure.embedding) else { return };
        main.onchange.emit(embedding.app().state.document.clone());
        let position = self.main_position();
        if self.main_position.replace(position.clone()) != position {
            self.onchange.emit(());
        }
    }

    pub fn is_busy(&self) -> bool {
        !self.is_mounted.get() || !self.still_queue.borrow().is_empty()
    }

    pub fn mark_mounted(&self) {
        if !self.is_mounted.replace(true) {
            self.onchange.emit(());
        }
    }

    pub fn queue_for_still(&self, figure: &Rc<LiveFigure>) {
        let is_first = self.still_queue.borrow().is_empty();
        self.still_queue.borrow_mut().push(figure.clone());
        if is_first {
            figure.needs_redraw.notify();
            self.onchange.emit(());
        }
    }

    pub fn is_first_in_queue(&self, figure: &Rc<LiveFigure>) -> bool {
        self.still_queue.borrow().first().is_some_and(|first| Rc::ptr_eq(first, figure))
    }

    /// Called when the figure has its still, or is unmounted. The next figure in the queue then starts.
    pub fn leave_queue(&self, figure: &Rc<LiveFigure>) {
        let was_first = self.is_first_in_queue(figure);
        self.still_queue.borrow_mut().retain(|waiting| !Rc::ptr_eq(waiting, figure));
        let next = self.still_queue.borrow().first().cloned();
        match next.filter(|_| was_first) {
            Some(next) => next.needs_redraw.notify(),
            None if was_first => self.onchange.emit(()),
            None => {}
        }
    }
}
