//! The built-in examples, each of which illustrates one idea.

use super::state::{AdversaryChoice, ApproachState, LearnerChoice};
use crate::approach::part::PartSpec;
use crate::formats::Names;
use crate::page::playground::Pairs;
use std::rc::Rc;

pub(crate) struct Preset {
    pub id: &'static str,
    pub label: &'static str,
    /// The hint that tells the user what to look for.
    pub watch: &'static str,
    /// The first and the second coordinates of the payoff vectors, each as a matrix in link notation.
    halves: [&'static str; 2],
    goal: &'static str,
    /// The names of the rows, the columns and the axes.
    names: [&'static str; 3],
    adversary: AdversaryChoice,
}

const SQUARE: [&str; 2] = ["0,0;1,1", "0,1;0,1"];

pub(crate) const PRESETS: [Preset; 6] = [
    Preset {
        id: "diagonal",
        label: "The diagonal",
        watch: "The learner picks a row and the adversary a column. No fixed strategy keeps the payoff on the \
            diagonal, but Blackwell's algorithm approaches it.",
        halves: SQUARE,
        goal: "polygon:0,0;1,1",
        names: ["", "", ""],
        adversary: AdversaryChoice::Greedy,
    },
    Preset {
        id: "excludable",
        label: "An excludable set",
        watch: "One fixed strategy of the adversary keeps the average away from half the diagonal. The ring's thick \
            arc marks half-planes that cannot be forced.",
        halves: SQUARE,
        goal: "polygon:0,0;0.5,0.5",
        names: ["", "", ""],
        adversary: AdversaryChoice::Excluding,
    },
    Preset {
        id: "disc",
        label: "A disc to shrink",
        watch: "Drag the handle on the disc's edge inwards. The disc becomes excludable as soon as some half-plane \
            cannot be forced (a thick arc on the ring).",
        halves: ["-3,-2,4;-1,-2,4;-3,-1,2", "1,-5,-5;4,3,4;0,3,-2"],
        goal: "disc:0.5,2,3",
        names: ["", "", ""],
        adversary: AdversaryChoice::Greedy,
    },
    Preset {
        id: "union",
        label: "Blackwell's union",
        watch: "Each segment alone is excludable, but no fixed strategy y avoids both: move the slider for y and see. \
            Blackwell's theorem needs a convex target.",
        halves: ["0,0;1,1", "0,0;0,1"],
        goal: "polygon:0.5,0;0.5,0.25|polygon:1,0.25;1,1",
        names: ["", "", ""],
        adversary: AdversaryChoice::Greedy,
    },
    Preset {
        id: "shipping",
        label: "Cost and delay",
        watch: "A shipper promises an average cost of at most 5 and an average delay of at most 4. Its strategy \
            corrects whichever average is too high.",
        halves: ["1,3;9,5", "2,8;1,2"],
        goal: "quadrant:5,4",
        names: ["Truck,Air", "Quiet,Busy", "cost,delay"],
        adversary: AdversaryChoice::Greedy,
    },
    Preset {
        id: "regret",
        label: "Regret",
        watch: REGRET_WATCH,
        halves: ["0,0;5,-2", "-5,2;0,0"],
        goal: "quadrant:0,0",
        names: ["U,D", "L,R", "regret for U,regret for D"],
        adversary: AdversaryChoice::Greedy,
    },
];

const REGRET_WATCH: &str = "Each payoff vector says how much more each row would have won. The forcing strategy is \
    proportional to the positive regrets: that is regret matching.";

impl Preset {
    pub fn load(&self, state: &mut ApproachState) {
        let [rows, columns, axes] = self.names;
        *state = ApproachState {
            target: self.goal.parse().expect("a test reads every preset"),
            axes: Rc::new(Names(axes.split_terminator(',').map(String::from).collect())),
            learner: LearnerChoice::Blackwell,
            adversary: self.adversary.clone(),
            speed: state.speed,
            ..ApproachState::default()
        };
        state.set_pairs(Pairs::written(self.halves, [rows, columns]));
    }

    /// The preset with this game and target, if any. A disc matches at any radius, because its preset invites the user
    /// to shrink it.
    pub fn of(state: &ApproachState) -> Option<&'static Self> {
        let is_this = |preset: &&Self| {
            let mut loaded = ApproachState::default();
            preset.load(&mut loaded);
            let is_same_target = match (&loaded.target.part_specs[..], &state.target.part_specs[..]) {
                ([PartSpec::Disc { centre, .. }], [PartSpec::Disc { centre: own, .. }]) => centre == own,
                (theirs, own) => theirs == own,
            };
            is_same_target && loaded.pairs().halves == state.pairs().halves
        };
        PRESETS.iter().find(is_this)
    }
}

/// Whether the payoff vectors are the regrets of a game with two rows, and the target is the negative quadrant.
pub(crate) fn is_regret_game(state: &ApproachState) -> bool {
    let [rows, columns] = state.across.shape();
    let holds_regrets = |column: usize| {
        let [across, up] = [&state.across, &state.up].map(|half| [half.value(0, column), half.value(1, column)]);
        across[0] == 0.0 && up[1] == 0.0 && across[1] == -up[0]
    };
    rows == 2 && (0..columns).all(holds_regrets) && state.target.part_specs == [PartSpec::Quadrant { corner: [0.0; 2] }]
}

pub(crate) fn what_to_watch(state: &ApproachState) -> &'static str {
    match Preset::of(state) {
        Some(preset) => preset.watch,
        None if is_regret_game(state) => REGRET_WATCH,
        None => {
            "Type a payoff vector in the table, or drag its point in the picture. Drag the target by its handles, and \
             see whether it is approachable."
        }
    }
}

#[test]
fn each_preset_makes_its_point() {
    use crate::approach::{Approach, Play, Rival, Strategy, Verdict};
    let verdicts = PRESETS.each_ref().map(|preset| {
        let mut state = ApproachState::default();
        preset.load(&mut state);
        assert_eq!(Preset::of(&state).unwrap().id, preset.id);
        assert_eq!(is_regret_game(&state), preset.id == "regret");
        let approach = Rc::new(Approach::new(state.game().unwrap(), state.target));
        if ["diagonal", "shipping"].contains(&preset.id) {
            let mut play = Play::new(approach.clone(), Strategy::Fixed, Rival::Greedy).unwrap();
            play.step();
            assert!(play.last().unwrap().distance > 0.3, "a fixed strategy will do in {}", preset.id);
        }
        match approach.verdict() {
            Verdict::Approachable => 'a',
            Verdict::Excludable { .. } => 'e',
            Verdict::Undecided => 'u',
        }
    });
    assert_eq!(String::from_iter(verdicts), "aeauaa");
}
