//! The simulation behind the view: the library's repeated game, with the user's moves and the most recent averages.

use super::deliberation::Deliberation;
use super::dial::DirectionRing;
use super::state::{Approaching, LearnerSeat, OwnMix, RivalSeat};
use crate::approach::plane::Vector;
use crate::approach::{Approach, Plan, Play, Rival, Round, Strategy};
use crate::page::run::timeline::Simulation;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

const TRAIL_ROUNDS: usize = 12;

#[derive(Clone)]
pub(crate) struct Contest {
    pub approach: Rc<Approach>,
    pub dial: Rc<DirectionRing>,
    pub play: Play,
    /// The state that it was started from.
    pub state: Rc<Approaching>,
    /// The most recent average payoffs, oldest first.
    pub trail: VecDeque<Vector>,
    /// The unfinished computation of the verdict. While it is `Some`, `approach` is a placeholder, `dial` is empty, and
    /// `step` does nothing.
    deliberation: Option<Rc<RefCell<Deliberation>>>,
}

/// The round to draw and narrate. It has either been played, or awaits the user's move and has no `outcome` yet.
#[derive(Clone)]
pub(crate) struct Telling {
    /// The average before the round.
    pub before: Option<Vector>,
    pub plan: Plan,
    pub outcome: Option<Round>,
}

impl Contest {
    /// Computes the verdict in full, or reuses that of `earlier` if the game and target are the same. `state` must be
    /// valid.
    pub fn new(state: &Approaching, earlier: Option<&Self>) -> Self {
        Self::with_deadline(state, earlier, &|| false)
    }

    /// Like `new`, but stops computing the verdict once `is_late` returns true. The result then `is_deciding`, and can
    /// be passed as `earlier` to resume the computation.
    pub fn with_deadline(state: &Approaching, earlier: Option<&Self>, is_late: &dyn Fn() -> bool) -> Self {
        let game = state.game().expect("the state is checked");
        let is_same = |earlier: &&Self| *earlier.approach.game() == game && *earlier.approach.target() == state.target;
        let deliberation = match earlier.filter(is_same) {
            Some(Self { deliberation: Some(deliberation), .. }) => deliberation.clone(),
            Some(decided) => return Self::with_players(state, decided.approach.clone(), decided.dial.clone(), None),
            None => Rc::new(RefCell::new(Deliberation::new(game.clone(), state.target.clone()))),
        };
        let result = deliberation.borrow_mut().work(is_late);
        match result {
            Some((approach, dial)) => Self::with_players(state, approach, dial, None),
            None => {
                let placeholder = Rc::new(Approach::placeholder(game, state.target.clone()));
                Self::with_players(state, placeholder, Rc::default(), Some(deliberation))
            }
        }
    }

    fn with_players(
        state: &Approaching,
        approach: Rc<Approach>,
        dial: Rc<DirectionRing>,
        deliberation: Option<Rc<RefCell<Deliberation>>>,
    ) -> Self {
        let strategy = match state.learner {
            // Finding the best fixed strategy takes time, and nothing is played before the verdict.
            _ if deliberation.is_some() => Strategy::Blackwell,
            LearnerSeat::Blackwell | LearnerSeat::You => Strategy::Blackwell,
            LearnerSeat::Regret => Strategy::Regret,
            LearnerSeat::Fixed => Strategy::Fixed,
        };
        let rival = match &state.rival {
            RivalSeat::Greedy | RivalSeat::You => Rival::Greedy,
            RivalSeat::Random => Rival::Random,
            RivalSeat::Mix(mix) => Rival::Mix(mix.clone()),
            RivalSeat::Excluding => Rival::Excluding,
        };
        let play = Play::new(approach.clone(), strategy, rival).expect("the state is checked");
        let play = play.with_chance(state.seed, state.draws);
        Self { approach, dial, play, state: Rc::new(state.clone()), trail: VecDeque::new(), deliberation }
    }

    pub fn is_deciding(&self) -> bool {
        self.deliberation.is_some()
    }

    fn rounds(&self) -> usize {
        self.play.last().map_or(0, |last| last.number as usize)
    }

    /// The mixed strategy that the user has chosen for the coming round.
    fn user_strategy(&self) -> Option<&[f64]> {
        let OwnMix(mix) = self.state.own_mixes.get(self.rounds()).filter(|_| self.state.user_roles()[0])?;
        Some(mix)
    }

    pub fn last_round(&self) -> Option<Telling> {
        let last = self.play.last()?;
        let before = self.trail.iter().nth_back(1).copied();
        Some(Telling { before, plan: last.plan.clone(), outcome: Some(last.clone()) })
    }

    /// The round that awaits the user's move. `trial` is the strategy on the learner's slider, which the user has not
    /// yet played.
    pub fn coming_round(&self, trial: &[f64]) -> Telling {
        let mut plan = self.play.plan().clone();
        if self.state.user_roles()[0] {
            plan.mix = self.user_strategy().unwrap_or(trial).into();
        }
        Telling { before: self.trail.back().copied(), plan, outcome: None }
    }
}

impl Simulation for Contest {
    fn step(&mut self) {
        if self.is_deciding() {
            return;
        }
        let mix = self.user_strategy().map(Vec::from);
        let column = self.state.user_columns.get(self.rounds()).filter(|_| self.state.user_roles()[1]);
        let columns = 1..=self.approach.game().shape().1;
        let reply: Option<Vec<f64>> = column.map(|&chosen| columns.map(|column| f64::from(column == chosen)).collect());
        self.play.step_with(mix.as_deref(), reply.as_deref()).expect("the moves are checked");
        if self.trail.len() == TRAIL_ROUNDS {
            self.trail.pop_front();
        }
        self.trail.extend(self.play.last().map(|last| last.average));
    }

    /// The two coordinates of the average payoff, and its distance from the target.
    fn measures(&self) -> [f64; 4] {
        self.play.last().map_or([0.0; 4], |last| [last.average[0], last.average[1], last.distance, 0.0])
    }

    fn duplicate(&self) -> Box<dyn Simulation> {
        Box::new(self.clone())
    }
}
