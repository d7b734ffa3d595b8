//! The repeated game as the page plays it: the library's, with the user's own moves and a short trail.

use super::deliberation::Deliberation;
use super::dial::Dial;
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
    pub dial: Rc<Dial>,
    pub play: Play,
    /// The state that it was started from.
    pub state: Rc<Approaching>,
    /// The latest averages, the present one last.
    pub trail: VecDeque<Vector>,
    /// While there is one, `approach` has no verdict, `dial` is empty, and rounds pass without being played.
    deliberation: Option<Rc<RefCell<Deliberation>>>,
}

/// A round as far as it is known: one that has been played, or one that waits for the user's move.
#[derive(Clone)]
pub(crate) struct Telling {
    /// The average before the round.
    pub before: Option<Vector>,
    pub plan: Plan,
    pub outcome: Option<Round>,
}

impl Contest {
    /// `state` has been checked.
    pub fn new(state: &Approaching, earlier: Option<&Self>) -> Self {
        Self::unless_late(state, earlier, &|| false)
    }

    /// If `is_late` before the verdict is reached, the contest is still deciding. Pass it as `earlier` to go on.
    pub fn unless_late(state: &Approaching, earlier: Option<&Self>, is_late: &dyn Fn() -> bool) -> Self {
        let game = state.game().expect("the state is checked");
        let is_same = |earlier: &&Self| *earlier.approach.game() == game && *earlier.approach.target() == state.target;
        let deliberation = match earlier.filter(is_same) {
            Some(Self { deliberation: Some(deliberation), .. }) => deliberation.clone(),
            Some(decided) => return Self::seated(state, decided.approach.clone(), decided.dial.clone(), None),
            None => Rc::new(RefCell::new(Deliberation::new(game.clone(), state.target.clone()))),
        };
        let result = deliberation.borrow_mut().work(is_late);
        match result {
            Some((approach, dial)) => Self::seated(state, approach, dial, None),
            None => {
                let unexamined = Rc::new(Approach::unexamined(game, state.target.clone()));
                Self::seated(state, unexamined, Rc::default(), Some(deliberation))
            }
        }
    }

    fn seated(
        state: &Approaching,
        approach: Rc<Approach>,
        dial: Rc<Dial>,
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
    fn own_mix(&self) -> Option<&[f64]> {
        let OwnMix(mix) = self.state.own_mixes.get(self.rounds()).filter(|_| self.state.seated()[0])?;
        Some(mix)
    }

    pub fn last_round(&self) -> Option<Telling> {
        let last = self.play.last()?;
        let before = self.trail.iter().nth_back(1).copied();
        Some(Telling { before, plan: last.plan.clone(), outcome: Some(last.clone()) })
    }

    /// `trial` is the mixed strategy that the user is thinking of, as the learner.
    pub fn coming_round(&self, trial: &[f64]) -> Telling {
        let mut plan = self.play.plan().clone();
        if self.state.seated()[0] {
            plan.mix = self.own_mix().unwrap_or(trial).into();
        }
        Telling { before: self.trail.back().copied(), plan, outcome: None }
    }
}

impl Simulation for Contest {
    fn step(&mut self) {
        if self.is_deciding() {
            return;
        }
        let mix = self.own_mix().map(Vec::from);
        let column = self.state.own_columns.get(self.rounds()).filter(|_| self.state.seated()[1]);
        let columns = 1..=self.approach.game().shape().1;
        let reply: Option<Vec<f64>> = column.map(|&chosen| columns.map(|column| f64::from(column == chosen)).collect());
        self.play.step_with(mix.as_deref(), reply.as_deref()).expect("the moves are checked");
        if self.trail.len() == TRAIL_ROUNDS {
            self.trail.pop_front();
        }
        self.trail.extend(self.play.last().map(|last| last.average));
    }

    /// The average, and its distance.
    fn measures(&self) -> [f64; 4] {
        self.play.last().map_or([0.0; 4], |last| [last.average[0], last.average[1], last.distance, 0.0])
    }

    fn duplicate(&self) -> Box<dyn Simulation> {
        Box::new(self.clone())
    }
}
