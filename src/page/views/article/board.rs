//! All the figures of the lesson on show, and the order in which they make their stills.
//!
//! Only a figure in sight runs. The others show a still, which is also what is printed. So that a figure has one before
//! it is ever seen, the figures take turns to be drawn once, out of sight.

use super::live_figure::LiveFigure;
use crate::page::lesson::Document;
use crate::page::shell::keys::Record;
use crate::page::shell::work::Work;
use crate::page::shell::{Position, Views};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::Callback;

/// The figure that the page's own link drives.
#[derive(Clone)]
pub(crate) struct MainFigure {
    pub index: usize,
    pub keys: Record,
    pub position: Position,
    /// Is told the figure's work whenever it has been drawn.
    pub onchange: Callback<Rc<Work>>,
}

#[derive(Default)]
pub(super) struct Board {
    figures: RefCell<BTreeMap<usize, Rc<LiveFigure>>>,
    main: Option<MainFigure>,
    /// Whether the article has been drawn, and so its figures have asked for their turns.
    is_on_page: Cell<bool>,
    /// The figures on the page that have no still yet. It is the first one's turn.
    without_still: RefCell<Vec<Rc<LiveFigure>>>,
    /// Is told when the board stops or starts being busy, and when the main figure comes to rest somewhere else.
    onchange: Callback<()>,
    main_position: RefCell<Position>,
}

impl Board {
    pub fn new(main: Option<MainFigure>, onchange: Callback<()>) -> Self {
        let main_position = main.as_ref().map(|main| main.position.clone()).unwrap_or_default().into();
        Self { main, onchange, main_position, ..Self::default() }
    }

    /// A figure keeps its state for as long as its link stays the same.
    pub fn figure(&self, document: &Document, views: &Views, index: usize) -> Rc<LiveFigure> {
        let link = &document.figures[index];
        let mut figures = self.figures.borrow_mut();
        figures.split_off(&document.figures.len());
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

    pub fn first_in_sight(&self) -> Option<Rc<LiveFigure>> {
        self.figures.borrow().values().find(|figure| figure.is_in_sight.get()).cloned()
    }

    fn main_figure(&self) -> Option<Rc<LiveFigure>> {
        self.existing(self.main.as_ref()?.index)
    }

    /// A figure that is playing opens from its start.
    pub fn main_position(&self) -> Position {
        let embedding = self.main_figure().filter(|figure| figure.is_in_sight.get());
        let present = embedding.as_ref().and_then(|figure| Some(figure.embedding.as_ref().ok()?.position()));
        let position = present.unwrap_or_else(|| self.main_position.borrow().clone());
        if position.playing { Position::default() } else { position }
    }

    /// A figure in sight has been drawn.
    pub fn report(&self, figure: &Rc<LiveFigure>) {
        let is_main = self.main_figure().is_some_and(|main| Rc::ptr_eq(&main, figure));
        let (Some(main), Ok(embedding)) = (self.main.as_ref().filter(|_| is_main), &figure.embedding) else { return };
        main.onchange.emit(embedding.app().state.work.clone());
        let position = self.main_position();
        if self.main_position.replace(position.clone()) != position {
            self.onchange.emit(());
        }
    }

    pub fn is_busy(&self) -> bool {
        !self.is_on_page.get() || !self.without_still.borrow().is_empty()
    }

    pub fn mark_as_on_page(&self) {
        if !self.is_on_page.replace(true) {
            self.onchange.emit(());
        }
    }

    pub fn ask_for_turn(&self, figure: &Rc<LiveFigure>) {
        let is_first = self.without_still.borrow().is_empty();
        self.without_still.borrow_mut().push(figure.clone());
        if is_first {
            figure.redraws.raise();
            self.onchange.emit(());
        }
    }

    pub fn has_turn(&self, figure: &Rc<LiveFigure>) -> bool {
        self.without_still.borrow().first().is_some_and(|first| Rc::ptr_eq(first, figure))
    }

    /// The figure has its still, or has left the page.
    pub fn give_up_turn(&self, figure: &Rc<LiveFigure>) {
        let had_turn = self.has_turn(figure);
        self.without_still.borrow_mut().retain(|waiting| !Rc::ptr_eq(waiting, figure));
        let next = self.without_still.borrow().first().cloned();
        match next.filter(|_| had_turn) {
            Some(next) => next.redraws.raise(),
            None if had_turn => self.onchange.emit(()),
            None => {}
        }
    }
}
