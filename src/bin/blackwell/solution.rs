//! A solved problem, with the names that make its answer readable.

use crate::input::Input;
use crate::numbers::is_precise;
use blackwell::formats::Samples;
use blackwell::problems::{AnyProblem, Behaviour, Bounds, ExactSolution, Goal, Player};
use blackwell::solver::{Outcome, Status};

pub const PLAYERS: [Player; 2] = [Player::First, Player::Second];

pub struct Solution {
    /// How the file was read.
    pub summary: String,
    pub outcome: Outcome,
    pub details: Details,
}

pub enum Details {
    /// If there is an exact solution, the answer has the same strategies.
    Matrix {
        goal: Goal,
        names: [Vec<String>; 2],
        exact: Option<ExactSolution>,
    },
    Tree {
        players: [String; 2],
        behaviour: [Vec<Behaviour>; 2],
    },
    Regression {
        features: Vec<String>,
        positive_class: String,
    },
    Mdp {
        states: Vec<String>,
        values: Vec<f64>,
        policy: Vec<String>,
    },
    /// Saved work in which a player chooses from another set than the simplex.
    Points,
}

impl Solution {
    /// Whether the value is known to several digits. One huge payoff can make even a solved problem imprecise.
    pub fn is_precise(&self) -> bool {
        is_precise(self.outcome.proved)
    }

    pub fn new(Input { import, problem, game }: Input, mut outcome: Outcome) -> blackwell::Result<Self> {
        let answer = &mut outcome.answer;
        let details = match (problem, game, import.samples()?) {
            (_, Some((game, goal)), _) => {
                let names = PLAYERS.map(|player| game.names(player).to_vec());
                Details::Matrix { goal, names, exact: game.make_exact(goal, answer) }
            }
            (_, _, Some(Samples { feature_names, positive_class, .. })) => {
                Details::Regression { features: feature_names, positive_class }
            }
            (AnyProblem::Tree(tree), ..) => Details::Tree {
                players: PLAYERS.map(|player| tree.player_name(player).into()),
                behaviour: [tree.behaviour(Player::First, &answer.x)?, tree.behaviour(Player::Second, &answer.y)?],
            },
            (AnyProblem::Mdp(mdp), ..) => Details::Mdp {
                states: mdp.state_names().to_vec(),
                values: mdp.values(&answer.x),
                policy: mdp.policy(&answer.x).into_iter().map(|action| mdp.action_names()[action].clone()).collect(),
            },
            _ => Details::Points,
        };
        if let Details::Matrix { exact: Some(_), .. } = details {
            outcome.proved = Bounds { lower: answer.lower.next_down(), upper: answer.upper.next_up() };
        }
        // The exact solution may have succeeded where the search stopped short.
        if answer.is_solved {
            outcome.status = Status::Solved;
        }
        Ok(Self { summary: import.summary().into(), outcome, details })
    }
}
