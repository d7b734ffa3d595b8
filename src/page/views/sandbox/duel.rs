//! One learner with two actions against an adversary who picks the losses.

use super::leader::FollowTheLeader;
use crate::learners::trace::Trace;
use crate::learners::{Cba, Learner, Setup, Variant};
use crate::linalg::{dot, min, norm};
use crate::named::named_enum;
use crate::page::run::theory::regret_bound;
use crate::problems::random::Random;
use crate::sets::Simplex;
use std::rc::Rc;

named_enum! {
    /// The rule by which the adversary chooses its losses.
    pub(crate) enum Script {
        Random = ("random", "Random"),
        Alternating = ("alternating", "Alternating"),
        WorstCase = ("worst", "Greedy adversary"),
        Switching = ("switching", "Switching halfway"),
        Yours = ("yours", "Your own losses"),
    }
}

named_enum! {
    pub(crate) enum LearnerKind {
        CbaPlus = ("cba-plus", "CBA⁺"),
        Cba = ("cba", "CBA"),
        FollowTheLeader = ("leader", "Follow the leader"),
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Adversary {
    pub script: Script,
    pub rounds: usize,
    pub seed: u32,
    pub own_losses: Vec<[f64; 2]>,
}

/// The record of one round between the learner and the adversary.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RoundRecord {
    pub loss: [f64; 2],
    /// The probability that the learner gave to its first action.
    pub played: f64,
    /// The cumulative regret against the best fixed action, and the tracking regret with at most one switch of action.
    pub regrets: [f64; 2],
    /// Theorem 2's bound on the first regret. For CBA⁺, Theorem 4 bounds the tracking regret by twice this.
    pub bound: f64,
    pub trace: Option<Trace>,
}

impl Adversary {
    /// Plays all the rounds. Returns their records, and the probability of the learner's first action in the next
    /// round.
    pub fn play(&self, kind: LearnerKind) -> (Vec<RoundRecord>, f64) {
        let set = Rc::new(Simplex(2));
        self.play_against(match kind {
            LearnerKind::CbaPlus => Box::new(Cba::new(set, Variant::Plus)),
            LearnerKind::Cba => Box::new(Cba::new(set, Variant::Plain)),
            LearnerKind::FollowTheLeader => Box::new(FollowTheLeader::new(Setup::centred(set))),
        })
    }

    pub fn play_against(&self, mut learner: Box<dyn Learner>) -> (Vec<RoundRecord>, f64) {
        let mut random = Random::new(self.seed);
        let rounds = if self.script == Script::Yours { self.own_losses.len() } else { self.rounds };
        let (mut incurred, mut longest) = (0.0, 0.0_f64);
        // For each action, the least total loss of a sequence that ends with it: with no switch, and with at most one.
        let (mut fixed, mut switching) = ([0.0; 2], [0.0_f64; 2]);
        let records = (0..rounds).map(|round| {
            let played = learner.decision()[0];
            let punish = |first: bool| [f64::from(first), f64::from(!first)];
            let loss = match self.script {
                Script::Random => [random.unit(), random.unit()],
                // The first loss is 1/2, so that there are no ties and the leader always gets the next loss.
                Script::Alternating if round == 0 => [0.5, 0.0],
                Script::Alternating => punish(round.is_multiple_of(2)),
                Script::WorstCase => punish(played >= 0.5),
                Script::Switching => punish(2 * round >= rounds),
                Script::Yours => self.own_losses[round],
            };
            incurred += dot(&loss, learner.decision());
            switching = [0, 1].map(|action| switching[action].min(min(&fixed)) + loss[action]);
            fixed = [0, 1].map(|action| fixed[action] + loss[action]);
            longest = longest.max(norm(&loss));
            RoundRecord {
                regrets: [incurred - min(&fixed), incurred - min(&switching)],
                bound: regret_bound(1.0, 1.0, longest, 1.0, (round + 1) as f64),
                trace: learner.observe_traced(&loss, 1.0, 0),
                loss,
                played,
            }
        });
        (records.collect(), learner.decision()[0])
    }
}

#[test]
fn each_script_teaches_what_it_should() {
    let last =
        |script, kind| Adversary { script, rounds: 120, seed: 1, own_losses: vec![] }.play(kind).0.pop().unwrap();
    // The leader loses 1/4 and then 1 a round, while the best action loses 59.5.
    assert_eq!(last(Script::Alternating, LearnerKind::FollowTheLeader).regrets[0], 119.25 - 59.5);
    let [plus, plain] = [LearnerKind::CbaPlus, LearnerKind::Cba].map(|kind| last(Script::Switching, kind));
    assert!(plus.regrets[1] < 4.0 && plain.regrets[1] > 2.0 * plain.bound);
    let worst = last(Script::WorstCase, LearnerKind::CbaPlus);
    assert!(worst.regrets[0] <= worst.bound && worst.bound == 2.0 * 120f64.sqrt());
}
