//! A problem as plain data, which can travel to a worker and be built there.

use super::json::Json;
use super::{Payoffs, gambit, libsvm, mdp_json};
use crate::Result;
use crate::error::require;
use crate::linalg::alignable;
use crate::problems::mdp::grid_world::GridWorld;
use crate::problems::random::Law;
use crate::problems::{Dataset, ExtensiveGame, Goal, MatrixGame, Mdp, Player, Problem, RobustLogistic, Robustness};
use crate::sets::spec::SetSpec;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Source {
    Matrix {
        payoffs: Rc<Payoffs>,
        goal: Goal,
        sets: [SetSpec; 2],
    },
    /// In the paper's form: the row player minimises.
    RandomMatrix {
        law: Law,
        rows: usize,
        columns: usize,
        seed: u32,
    },
    Kuhn,
    Leduc {
        ranks: usize,
    },
    Search {
        moves: usize,
    },
    Sheriff,
    Efg(Rc<String>),
    Logistic {
        samples: Samples,
        robustness: Robustness,
        rescale: bool,
    },
    Grid {
        world: GridWorld,
        discount: f64,
    },
    Garnet {
        states: usize,
        actions: usize,
        branching: f64,
        discount: f64,
        seed: u32,
    },
    MdpJson {
        json: Rc<String>,
        discount: f64,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Samples {
    /// `[x, y, label]` in the plane. A third feature of 1 lets the boundary leave the origin.
    Points(Vec<[f64; 3]>),
    Synthetic {
        law: Law,
        samples: usize,
        features: usize,
        seed: u32,
    },
    Libsvm(Rc<String>),
}

pub(crate) enum Built {
    Matrix(Rc<MatrixGame>),
    Tree(Rc<ExtensiveGame>),
    Logistic(Rc<RobustLogistic>, Dataset),
    Mdp(Rc<Mdp>),
}

impl Built {
    pub fn problem(&self) -> Rc<dyn Problem> {
        match self {
            Self::Matrix(problem) => problem.clone(),
            Self::Tree(problem) => problem.clone(),
            Self::Logistic(problem, _) => problem.clone(),
            Self::Mdp(problem) => problem.clone(),
        }
    }
}

impl Samples {
    fn build(&self) -> Result<Dataset> {
        match self {
            Self::Points(points) => {
                let mut data = Dataset::new(3);
                points.iter().try_for_each(|&[x, y, label]| data.push(label > 0.0, &[(0, x), (1, y), (2, 1.0)]))?;
                Ok(data)
            }
            &Self::Synthetic { law, samples, features, seed } => Dataset::synthetic(law, samples, features, seed),
            Self::Libsvm(text) => Ok(libsvm::read(text)?.0),
        }
    }
}

impl Source {
    pub fn build(&self) -> Result<Built> {
        let tree = |game| Built::Tree(Rc::new(game));
        let mdp = |mdp| Built::Mdp(Rc::new(mdp));
        Ok(match self {
            Self::Matrix { payoffs, goal, sets } => {
                let [rows, columns] = [(0, "the row player's set"), (1, "the column player's set")]
                    .map(|(side, place)| sets[side].build(payoffs.shape()[side]).map_err(|error| error.at(place)));
                Built::Matrix(Rc::new(MatrixGame::on_sets(
                    rows?,
                    columns?,
                    alignable(payoffs.values.iter().copied()),
                    *goal,
                )?))
            }
            &Self::RandomMatrix { law, rows, columns, seed } => {
                let payoffs = Payoffs::random(law, rows, columns, seed)?.values;
                Built::Matrix(Rc::new(MatrixGame::new(rows, columns, payoffs, Goal::Minimise)?))
            }
            Self::Kuhn => tree(ExtensiveGame::kuhn()),
            Self::Leduc { ranks } => tree(ExtensiveGame::leduc(*ranks)?),
            Self::Search { moves } => tree(ExtensiveGame::search(*moves)?),
            Self::Sheriff => tree(ExtensiveGame::sheriff()),
            Self::Efg(text) => {
                require!(!text.is_empty(), "there is no game tree yet: open an .efg file");
                tree(gambit::efg::read(text)?)
            }
            Self::Logistic { samples, robustness, rescale } => {
                let data = if *rescale { samples.build()?.rescaled() } else { samples.build()? };
                Built::Logistic(Rc::new(RobustLogistic::new(&data, *robustness)?), data)
            }
            Self::Grid { world, discount } => mdp(world.mdp(*discount)?),
            &Self::Garnet { states, actions, branching, discount, seed } => {
                mdp(Mdp::garnet(states, actions, branching, discount, seed)?)
            }
            Self::MdpJson { json, discount } => mdp(mdp_json::read(&Json::parse(json)?, Some(*discount))?),
        })
    }

    /// The set that `player`'s cone is built on; on a tree, that of each information set.
    pub fn cone_base(&self, player: Player) -> SetSpec {
        match self {
            Self::Matrix { sets, .. } => sets[player as usize].cone_base(),
            Self::Logistic { .. } => SetSpec::unit_ball(2.0),
            Self::Grid { .. } | Self::Garnet { .. } | Self::MdpJson { .. } if player == Player::First => {
                SetSpec::unit_ball(2.0)
            }
            _ => SetSpec::Simplex,
        }
    }
}
