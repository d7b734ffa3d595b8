//! A race to be run, and a frame of one.

use super::messages::{Details, FixedPlayer, Frame, Packet, Standing, Subject, encode};
use super::{Module, Moment, Sample};
use crate::problems::Player;
use crate::solver::{Report, Settings};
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

    /// Whether the two have the same answer, whichever methods they compare.
    pub fn has_problem_of(&self, other: &Self) -> bool {
        self.subject.equals(&*other.subject) && self.fixed() == other.fixed()
    }

    pub fn fixed(&self) -> Option<FixedPlayer> {
        let player = self.fixed_player()?;
        Some(FixedPlayer { player, strategy: self.entrants[0].starts[player as usize].clone() })
    }

    pub fn fixed_player(&self) -> Option<Player> {
        self.entrants[0].script.as_ref()?.fixed_player()
    }

    pub fn encoded_subject(&self) -> Vec<u8> {
        self.subject.encoded()
    }
}

impl PartialEq for Job {
    fn eq(&self, other: &Self) -> bool {
        self.entrants == other.entrants && self.has_problem_of(other)
    }
}

/// A frame with the problem that it belongs to, so that no figure mixes two problems.
#[derive(Clone)]
pub(crate) struct Shown {
    pub job: Rc<Job>,
    pub details: Rc<Details>,
    pub reference: Rc<Packet>,
    pub frame: Rc<Frame>,
    /// The player whose learner is drawn.
    pub viewer: Player,
    /// For each player, whether the picture has yet to show their move of this round.
    pub is_pending: [bool; 2],
}

impl Shown {
    /// With the whole round shown, whatever the picture has got to.
    pub fn in_full(&self) -> Self {
        Self { is_pending: [false; 2], ..self.clone() }
    }

    fn standing_if(&self, is_pending: bool) -> &Standing {
        self.frame.before.as_ref().filter(|_| is_pending).unwrap_or(&self.frame.after)
    }

    /// The averages move once both players have.
    pub fn standing(&self) -> &Standing {
        self.standing_if(self.is_pending.contains(&true))
    }

    pub fn report(&self) -> &Report {
        &self.standing().report
    }

    pub fn average(&self, player: Player) -> &[f64] {
        match player {
            Player::First => &self.report().x,
            Player::Second => &self.report().y,
        }
    }

    pub fn decision(&self, player: Player) -> &[f64] {
        &self.standing_if(self.is_pending[player as usize]).decisions[player as usize]
    }

    /// The viewer's latest rounds, this one included.
    pub fn moments(&self) -> &[Moment] {
        &self.frame.moments[self.viewer as usize]
    }

    /// Those of them that have been played out.
    pub fn past_moments(&self) -> &[Moment] {
        let moments = self.moments();
        &moments[..moments.len().saturating_sub(self.is_pending.contains(&true).into())]
    }

    /// Each method's samples, as far as they have been played out.
    pub fn curves(&self) -> impl Iterator<Item = &[Sample]> {
        let round = self.report().round;
        self.frame.curves.iter().map(move |samples| &samples[..samples.partition_point(|it| it.round <= round)])
    }
}

/// Frames are large, and are never changed.
impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        let is_same_frame = Rc::ptr_eq(&self.frame, &other.frame) && Rc::ptr_eq(&self.reference, &other.reference);
        is_same_frame && (self.viewer, self.is_pending) == (other.viewer, other.is_pending)
    }
}
