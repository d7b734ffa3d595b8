//! The simulation behind the view: the library's repeated game, with the user's moves and the most recent averages.

use super::precomputation::Precomputation;
use super::ring::DirectionRing;
use super::state::{AdversaryChoice, ApproachState, LearnerChoice, UserStrategy};
use crate::approach::plane::Vector;
use crate::approach::{Approach, Plan, Play, Rival, Round, Strategy};
use crate::page::run::timeline::Simulation;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

const TRAIL_ROUNDS: usize = 12;

#[derive(Clone)]
pub(crate) struct ApproachSimulation {
    pub approach: Rc<Approach>,
    pub ring: Rc<DirectionRing>,
    pub play: Play,
    /// The state that it was started from.
    pub state: Rc<ApproachState>,
    /// The most recent average payoffs, oldest first.
    pub trail: VecDeque<Vector>,
    /// The unfinished computation of the verdict. While it is `Some`, `approach` is a placeholder, `ring` is empty, and
    /// `step` does nothing.
    precomputation: Option<Rc<RefCell<Precomputation>>>,
}

/// The round to draw and narrate. It has either been played, or awaits the user's move and has no `outcome` yet.
#[derive(Clone)]
pub(crate) struct ShownRound {
    /// The average before the round.
    pub before: Option<Vector>,
    pub plan: Plan,
    pub outcome: Option<Round>,
}

impl ApproachSimulation {
    /// Computes the verdict in full, or reuses that of `earlier` if the game and target are the same. `state` must be
    /// valid.
    pub fn new(state: &ApproachState, earlier: Option<&Self>) -> Self {
        Self::with_deadline(state, earlier, &|| false)
    }

    /// Like `new`, but stops computing the verdict once `is_late` returns true. The result then `is_deciding`, and can
    /// be passed as `earlier` to resume the computation.
    pub fn with_deadline(state: &ApproachState, earlier: Option<&Self>, is_late: &dyn Fn() -> bool) -> Self {
        let game = state.game().expect("the state is checked");
        let is_same = |earlier: &&Self| *earlier.approach.game() == game && *earlier.approach.target() == state.target;
        let precomputation = match earlier.filter(is_same) {
            Some(Self { precomputation: Some(precomputation), .. }) => precomputation.clone(),
            Some(decided) => return Self::with_players(state, decided.approach.clone(), decided.ring.clone(), None),
            None => Rc::new(RefCell::new(Precomputation::new(game.clone(), state.target.clone()))),
        };
        let result = precomputation.borrow_mut().compute(is_late);
        match result {
            Some((approach, ring)) => Self::with_players(state, approach, ring, None),
            None => {
                let placeholder = Rc::new(Approach::placeholder(game, state.target.clone()));
                Self::with_players(state, placeholder, Rc::default(), Some(precomputation))
            }
        }
    }

    fn with_players(
        state: &ApproachState,
        approach: Rc<Approach>,
        ring: Rc<DirectionRing>,
        precomputation: Option<Rc<RefCell<Precomputation>>>,
    ) -> Self {
        let strategy = match state.learner {
            // Finding the best fixed strategy takes time, and nothing is played before the verdict.
            _ if precomputation.is_some() => Strategy::Blackwell,
            LearnerChoice::Blackwell | LearnerChoice::You => Strategy::Blackwell,
            LearnerChoice::Regret => Strategy::Regret,
            LearnerChoice::Fixed => Strategy::Fixed,
        };
        let adversary = match &state.adversary {
            AdversaryChoice::Greedy | AdversaryChoice::You => Rival::Greedy,
            AdversaryChoice::Random => Rival::Random,
            AdversaryChoice::Mix(mix) => Rival::Mix(mix.clone()),
            AdversaryChoice::Excluding => Rival::Excluding,
        };
        let play = Play::new(approach.clone(), strategy, adversary).expect("the state is checked");
        let play = play.with_chance(state.seed, state.draws);
        Self { approach, ring, play, state: Rc::new(state.clone()), trail: VecDeque::new(), precomputation }
    }

    pub fn is_deciding(&self) -> bool {
        self.precomputation.is_some()
    }

    fn rounds(&self) -> usize {
        self.play.last().map_or(0, |last| last.number as usize)
    }

    /// The mixed strategy that the user has chosen for the coming round.
    fn user_strategy(&self) -> Option<&[f64]> {
        let UserStrategy(mix) = self.state.user_strategies.get(self.rounds()).filter(|_| self.state.user_roles()[0])?;
        Some(mix)
    }

    pub fn last_round(&self) -> Option<ShownRound> {
        let last = self.play.last()?;
        let before = self.trail.iter().nth_back(1).copied();
        Some(ShownRound { before, plan: last.plan.clone(), outcome: Some(last.clone()) })
    }

    /// The round that awaits the user's move. `trial` is the strategy on the learner's slider, which the user has not
    /// yet played.
    pub fn coming_round(&self, trial: &[f64]) -> ShownRound {
        let mut plan = self.play.plan().clone();
        if self.state.user_roles()[0] {
            plan.mix = self.user_strategy().unwrap_or(trial).into();
        }
        ShownRound { before: self.trail.back().copied(), plan, outcome: None }
    }
}

impl Simulation for ApproachSimulation {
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
