//! The result of reading a file.

use super::game::PairTable;
use super::reading::Reading;
use super::sample_names::SampleNames;
use super::spec::{
    DataChoice, MatrixSpec, MdpChoice, MdpSpec, PreparedData, ProblemSpec, RegressionSpec, TreeChoice, TreeSpec,
};
use super::{Game, number, saved};
use crate::Result;
use crate::error::refuse;
use crate::problems::{AnyProblem, Dataset, Goal, Problem};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The contents of a file, and how it was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub(crate) content: Content,
    pub(super) summary: String,
    /// For a table, or an MDP whose index order needs stating, the options with all detected values filled in.
    pub(crate) reading: Option<Reading>,
}

/// What a file contains. Trees, samples and MDPs are kept as validated text, as they are in links and saved files.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Content {
    Game(Game),
    Efg(String),
    Libsvm(String),
    Mdp { json: String, discount: f64 },
    Saved(Vec<(String, String)>),
    Pairs(PairTable),
    Days(Vec<bool>),
    Lesson(String),
}

/// Labelled samples from a file. [`RobustLogistic::new`](crate::problems::RobustLogistic::new) takes their `data`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Samples {
    /// The features and labels.
    pub data: Dataset,
    /// The name of each feature, from the file's header where it has one.
    pub feature_names: Vec<String>,
    /// Which label is the positive one, such as `churn = Yes`.
    pub positive_class: String,
}

impl Import {
    /// One line on how the file was read.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// The matrix game, if the file contains one.
    pub fn game(&self) -> Option<&Game> {
        if let Content::Game(game) = &self.content { Some(game) } else { None }
    }

    /// The matrix game in mixed strategies, and what its row player wants. Unlike [`Import::game`], this also finds the
    /// game in a file that the page saved. Only such a file can say that the row player minimises; to read any game as
    /// costs, pass [`Goal::Minimise`] to [`Game::problem`].
    pub fn game_and_goal(&self) -> Result<Option<(Game, Goal)>> {
        match &self.content {
            Content::Game(game) => Ok(Some((game.clone(), Goal::Maximise))),
            Content::Saved(pairs) => saved::game_and_goal(pairs),
            _ => Ok(None),
        }
    }

    /// The labelled samples, if the file's problem is regression. If saved work rescales its features, these are the
    /// rescaled ones, and their names say what they were divided by.
    pub fn samples(&self) -> Result<Option<Samples>> {
        if !matches!(self.content, Content::Libsvm(_) | Content::Saved(_)) {
            return Ok(None);
        }
        let ProblemSpec::Regression(spec) = self.spec()? else { return Ok(None) };
        let PreparedData { data, names, divisors } = spec.data()?;
        let names = names.unwrap_or_else(|| SampleNames::read("", data.shape().1, "1"));
        let mut feature_names = names.features;
        for (name, divisor) in feature_names.iter_mut().zip(divisors) {
            *name += &format!(" / {}", number::write(divisor));
        }
        Ok(Some(Samples { data, feature_names, positive_class: names.positive_class }))
    }

    /// The problem to solve. A matrix's row player maximises, and samples get the parameters of §5.3.1.
    pub fn problem(&self) -> Result<Rc<dyn Problem>> {
        Ok(self.typed_problem()?.problem())
    }

    /// The same problem with its concrete type, whose methods interpret a solution.
    ///
    /// ```
    /// use blackwell::problems::AnyProblem;
    ///
    /// let file = br#"{"discount": 0.5, "rewards": [[1, 3]], "transitions": [[[1], [1]]]}"#;
    /// let AnyProblem::Mdp(mdp) = blackwell::formats::read(file, &Default::default())?.typed_problem()? else {
    ///     panic!("not an MDP")
    /// };
    /// assert_eq!(mdp.optimal_values().unwrap(), [6.0]);
    /// # Ok::<(), blackwell::Error>(())
    /// ```
    pub fn typed_problem(&self) -> Result<AnyProblem> {
        self.spec()?.build()
    }

    fn spec(&self) -> Result<ProblemSpec> {
        let shared = |text: &String| Rc::new(text.clone());
        Ok(match &self.content {
            Content::Game(game) => {
                let payoffs = Rc::new(game.payoffs.numbers_only());
                ProblemSpec::Matrix(MatrixSpec { payoffs, goal: Goal::Maximise, sets: Default::default() })
            }
            Content::Efg(text) => ProblemSpec::Tree(TreeSpec { efg: shared(text), ..TreeSpec::of(TreeChoice::File) }),
            Content::Libsvm(text) => {
                ProblemSpec::Regression(RegressionSpec { libsvm: shared(text), ..RegressionSpec::of(DataChoice::File) })
            }
            Content::Mdp { json, discount } => {
                ProblemSpec::Mdp(MdpSpec { json: shared(json), discount: *discount, ..MdpSpec::of(MdpChoice::File) })
            }
            Content::Saved(pairs) => saved::problem(pairs)?,
            Content::Pairs(_) | Content::Days(_) => refuse!(Unsupported: "this is not a saddle-point problem"),
            Content::Lesson(_) => refuse!(Unsupported: "this is a lesson, and not a problem to solve"),
        })
    }
}
