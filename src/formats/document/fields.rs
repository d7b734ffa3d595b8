//! Every piece of the page's state, with its key in links, its label and its default.
//!
//! Links leave defaults out, so neither a key nor a default may change within a version of the format.

use super::choices::*;
use super::value::Value;
use crate::Result;
use crate::error::require;
use crate::formats::{Names, Payoffs};
use crate::named::named_enum;
use crate::problems::mdp::grid_world::GridWorld;
use crate::problems::{Goal, Player};
use crate::sets::spec::SetSpec;
use crate::solver::{Method, StepSize, duel::Script};
use std::rc::Rc;

fn check_range<T: Value + PartialOrd>(value: T, range: std::ops::RangeInclusive<T>) -> Result<()> {
    let [least, most] = [range.start(), range.end()].map(Value::write);
    require!(range.contains(&value), "it must be from {least:0>1} to {most}");
    Ok(())
}

macro_rules! fields {
    ($($variant:ident $key:literal $label:literal $field:ident: $kind:ty = $default:literal $(in $range:expr)?;)+) => {
        named_enum! { pub(crate) enum Key { $($variant = ($key, $label)),+ } }

        /// The whole state of the page.
        #[derive(Clone, Debug, PartialEq)]
        pub(crate) struct Document { $(pub $field: $kind),+ }

        impl Default for Document {
            fn default() -> Self {
                Self { $($field: Value::read($default).expect("a test reads every default")),+ }
            }
        }

        impl Key {
            pub fn default_text(self) -> &'static str {
                match self { $(Self::$variant => $default),+ }
            }
        }

        impl Document {
            pub fn get(&self, key: Key) -> String {
                match key { $(Key::$variant => self.$field.write()),+ }
            }

            /// Sets one field alone. [`Document::set`] also keeps the others in step.
            pub(super) fn put(&mut self, key: Key, text: &str) -> Result<()> {
                match key {
                    $(Key::$variant => {
                        let value: $kind = Value::read(text)?;
                        $(check_range(value, $range)?;)?
                        self.$field = value;
                    })+
                }
                Ok(())
            }
        }
    };
}

fields! {
    View "view" "View" view: View = "matrix";

    Game "game" "Payoffs" game: Rc<Payoffs> = "3,-1;-2,1";
    Random "random" "Random game" random: Option<RandomGame> = "";
    Seed "seed" "Seed" seed: u32 = "1";
    RowNames "row-names" "Row names" row_names: Rc<Names> = "";
    ColumnNames "column-names" "Column names" column_names: Rc<Names> = "";
    Row "row" "Row player" row_goal: Goal = "max";
    RowStart "row-start" "Row start" row_start: Option<Vec<f64>> = "";
    ColumnStart "column-start" "Column start" column_start: Option<Vec<f64>> = "";
    RowSet "row-set" "Row player's set" row_set: SetSpec = "simplex";
    ColumnSet "column-set" "Column player's set" column_set: SetSpec = "simplex";

    Tree "tree" "Game" tree: TreeChoice = "kuhn";
    Ranks "ranks" "Ranks" ranks: usize = "3" in 2..=13;
    Moves "moves" "Moves" moves: usize = "5" in 4..=5;
    Efg "efg" "Game tree" efg: Rc<String> = "";
    Infoset "infoset" "Information set" infoset: usize = "0";

    Data "data" "Data" data: DataChoice = "points";
    Points "points" "Points" points: Vec<[f64; 3]> =
        "-2.4,0.6,1;-1.6,1.6,1;-1.3,0.3,1;-0.5,1.9,1;-0.3,0.8,1;0.6,1.5,1;2.2,-0.9,1;-1.8,-1.1,-1;-0.7,-0.7,-1;0.1,-1.7,-1;0.6,-0.3,-1;1.3,-1.4,-1;1.7,0.4,-1;2.6,-1.7,-1";
    AddsNegative "adds-negative" "New points" adds_negative: bool = "0";
    Samples "samples" "Samples m" samples: usize = "50" in 2..=100_000;
    Features "features" "Features n" features: usize = "100" in 1..=100_000;
    Libsvm "libsvm" "Samples" libsvm: Rc<String> = "";
    ClassifierRadius "eps-x" "Classifier radius εx" classifier_radius: f64 = "10" in 0.0..=1e9;
    WeightRadius "eps-y" "Reweighting radius εy" weight_radius: Option<f64> = "";
    Regularisation "mu" "Regularisation μ" regularisation: f64 = "0.1" in 0.0..=1e9;
    Rescale "rescale" "Rescale each feature to size 1" rescale: bool = "0";

    Mdp "mdp" "MDP" mdp: MdpChoice = "grid";
    Grid "grid" "Grid" grid: GridWorld = "ooooog;owwoop;oooowo;opoooo";
    States "states" "States" states: usize = "100" in 1..=crate::problems::mdp::MOST_STATES;
    Actions "actions" "Actions" actions: usize = "50" in 1..=10_000;
    Branching "branching" "Branching" branching: f64 = "0.5" in 0.0..=1.0;
    Discount "discount" "Discount λ" discount: f64 = "0.95";
    MdpJson "mdp-json" "MDP" mdp_json: Rc<String> = "";

    Methods "methods" "Methods" methods: Vec<Method> = "";
    Alternation "alternation" "Alternation" alternation: Option<bool> = "";
    PayoffPower "p" "Payoff weights: power p" payoff_power: Option<f64> = "";
    DecisionPower "q" "Averaging: power q" decision_power: Option<f64> = "";
    Height "lambda" "Cone height λ" height: Option<f64> = "";
    Step "step" "Step size" step: StepSize = "theory";
    Target "target" "Target gap ÷ payoff range" target: f64 = "1e-6" in 0.0..=1.0;
    Limit "limit" "Round limit" limit: u64 = "10000000" in 1..=1_000_000_000;

    Round "round" "Round" round: Option<u64> = "";
    Playing "playing" "Playing" playing: bool = "0";
    Speed "speed" "Speed" speed: Option<usize> = "" in None..=Some(10);
    Player "player" "Player" player: Player = "1";
    Picture "picture" "Picture" picture: Option<Picture> = "";
    Measure "chart" "Chart" measure: Measure = "gap";
    Axis "axis" "Against" axis: Axis = "rounds";
    Turn "turn" "Viewpoint" turn: [f64; 2] = "0.2,0.35";

    Toy "toy" "Sandbox" toy: Toy = "figure-1";
    Quadrant "quadrant" "The quadrant's vectors" quadrant: [f64; 4] = "0.7,1.3,-1.56,0.84";
    Wedge "wedge" "The cone's vectors" wedge: [f64; 4] = "1.5,0.6,-0.56,1.4";
    Edges "edges" "The cone's edges, in degrees" edges: [f64; 2] = "-25,38";
    Free "free" "Free the step from its right angle" free: bool = "0";
    Script "script" "Adversary" script: Option<Script> = "";
    ScriptRounds "script-rounds" "Rounds" script_rounds: Option<usize> = "" in None..=Some(400);
    Losses "losses" "Your losses" losses: Vec<[f64; 2]> = "";
    Lifted "lifted" "Set" lifted: LiftedSet = "triangle";
    LiftHeight "lift-height" "Height λ, as a multiple of κ" lift_height: f64 = "1" in 0.3..=2.0;
    LiftPower "lift-p" "Exponent p" lift_power: f64 = "3" in 1.1..=8.0;
    LiftPoint "lift-point" "The point u" lift_point: [f64; 3] = "0.7,1.3,-1.3";
    Corners "corners" "Corners" corners: Vec<[f64; 2]> = "0.9,0.1;0.3,0.8;-0.6,0.6;-0.7,-0.4;0.3,-0.8";

    Lesson "lesson" "Step" lesson: Lesson = "gap";
    Mixes "mixes" "The two mixes" mixes: [f64; 2] = "0.8,0.6";
    LessonStart "lesson-start" "The starting mix" lesson_start: [f64; 3] = "0.7,0.15,0.15";
    Scale "scale" "Multiply the payoffs by 10 to the power" scale: f64 = "0" in -3.0..=3.0;
    LessonTurns "lesson-turns" "Players take turns" lesson_turns: bool = "0";
    LessonLinear "lesson-linear" "Later rounds count more" lesson_linear: bool = "0";

    Full "full" "The paper's full sizes" full: bool = "0";
    Boost "boost" "Give the baselines alternation and linear averaging too" boost: bool = "0";

    Theme "theme" "Theme" theme: Theme = "system";
    Present "present" "Presentation mode" present: bool = "0";
    Hide "hide" "Hidden parts" hidden: Vec<Part> = "";
}
