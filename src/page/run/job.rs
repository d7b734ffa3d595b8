//! A race to be run, and a frame of one.

use super::Module;
use super::messages::{Details, Frame, Packet, Subject, encode};
use crate::problems::Player;
use crate::solver::Settings;
use std::any::Any;
use std::rc::Rc;

trait AnySubject: Any {
    fn encoded(&self) -> Vec<u8>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<S: Subject> AnySubject for S {
    fn encoded(&self) -> Vec<u8> {
        encode(self)
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

/// A problem, the worker that can build it, and the methods to race on it.
pub(crate) struct Job {
    subject: Box<dyn AnySubject>,
    pub kind: &'static str,
    pub module: Module,
    pub entrants: Vec<Settings>,
}

impl Job {
    pub fn new<S: Subject>(subject: S, module: Module, entrants: Vec<Settings>) -> Self {
        Self { subject: Box::new(subject), kind: S::KIND, module, entrants }
    }

    pub fn subject<S: Subject>(&self) -> Option<&S> {
        (&*self.subject as &dyn Any).downcast_ref()
    }

    pub fn encoded_subject(&self) -> Vec<u8> {
        self.subject.encoded()
    }
}

impl PartialEq for Job {
    fn eq(&self, other: &Self) -> bool {
        self.entrants == other.entrants && self.subject.equals(&*other.subject)
    }
}

/// A frame with the problem that it belongs to, so that no figure mixes two problems.
#[derive(Clone)]
pub(crate) struct Shown {
    pub job: Rc<Job>,
    pub details: Rc<Details>,
    pub reference: Rc<Packet>,
    pub frame: Rc<Frame>,
}

impl Shown {
    pub fn average(&self, player: Player) -> &[f64] {
        match player {
            Player::First => &self.frame.report.x,
            Player::Second => &self.frame.report.y,
        }
    }

    pub fn watched(&self) -> Player {
        self.frame.watch.player
    }
}

/// Frames are large, and are never changed.
impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.frame, &other.frame) && Rc::ptr_eq(&self.reference, &other.reference)
    }
}
