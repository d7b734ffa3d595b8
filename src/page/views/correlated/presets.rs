//! The preset games, each of which illustrates one point about correlated equilibria.

use super::learner_kind::LearnerKind;
use crate::formats::Payoffs;
use crate::page::playground::Pairs;
use std::rc::Rc;

pub(super) struct Preset {
    pub id: &'static str,
    pub label: &'static str,
    /// Tells the user what to look for in this game.
    pub hint: &'static str,
    /// The row player's and the column player's payoff matrices, in the notation of links.
    halves: [&'static str; 2],
    /// The comma-separated names of the actions, which are the same for both players.
    names: &'static str,
    pub learner: LearnerKind,
    pub row_start: &'static [f64],
}

pub(super) const PRESETS: [Preset; 6] = [
    Preset {
        id: "chicken",
        label: "Chicken",
        hint: "The correlated equilibrium with the largest total pays 5.25 each. The learners approach the set of \
            correlated equilibria, but not necessarily that one.",
        halves: ["6,2;7,0", "6,7;2,0"],
        names: "Yield,Dare",
        learner: LearnerKind::Pairwise,
        row_start: &[],
    },
    Preset {
        id: "sexes",
        label: "Battle of the sexes",
        hint: "A shared coin flip between the two pure Nash equilibria is a correlated equilibrium, and pays more \
            than the mixed one. Try other starting strategies.",
        halves: ["3,0;0,2", "2,0;0,3"],
        names: "Opera,Match",
        learner: LearnerKind::Pairwise,
        row_start: &[],
    },
    Preset {
        id: "dilemma",
        label: "Prisoner's dilemma",
        hint: "A correlated equilibrium never uses a strictly dominated action, so in the only one both players \
            confess.",
        halves: ["3,0;5,1", "3,5;0,1"],
        names: "Silent,Confess",
        learner: LearnerKind::Pairwise,
        row_start: &[],
    },
    Preset {
        id: "stag",
        label: "Stag hunt",
        hint: "From uniform starting strategies, both players learn to hunt hares. Start both at 0.9, 0.1, and they \
            hunt the stag.",
        halves: ["4,0;3,3", "4,3;0,3"],
        names: "Stag,Hare",
        learner: LearnerKind::Pairwise,
        row_start: &[],
    },
    Preset {
        id: "shapley",
        label: "Shapley's game",
        hint: "The uniform strategies are already a Nash equilibrium, so Row starts elsewhere. Watch the average \
            joint play, and compare the learners.",
        halves: ["0,1,0;0,0,1;1,0,0", "0,0,1;1,0,0;0,1,0"],
        names: "",
        learner: LearnerKind::Pairwise,
        row_start: &[0.6, 0.3, 0.1],
    },
    // Of 1,500 random 3×3 games with payoffs from 0 to 4, the one in which RM's average swap regret stays largest.
    Preset {
        id: "coarse",
        label: "Coarse, but not correlated",
        hint: "Press Solve. RM's average external regret tends to 0, but its average swap regret does not. Then set \
            Learners to Internal regret.",
        halves: ["0,3,2;3,4,0;3,0,2", "2,0,0;1,3,4;3,4,3"],
        names: "",
        learner: LearnerKind::Rm,
        row_start: &[],
    },
];

impl Preset {
    pub fn pairs(&self) -> Pairs {
        Pairs::written(self.halves, [self.names; 2])
    }

    pub fn of(halves: &[Rc<Payoffs>; 2]) -> Option<&'static Self> {
        PRESETS.iter().find(|preset| preset.pairs().halves == *halves)
    }
}
