//! Files that the library has read.

use crate::errors::{OrRaise, invalid};
use crate::problems::{Description, Problem, goal, robustness};
use blackwell::formats::{self, Game, Import, Samples};
use blackwell::problems::{AnyProblem, Goal, Player};
use numpy::{PyArray1, PyArray2, PyArrayMethods};
use pyo3::prelude::*;
use std::sync::Arc;

/// The payoffs, the rows' names, the columns' names, and whether the row player minimises.
type Table<'py> = (Bound<'py, PyArray2<f64>>, Vec<String>, Vec<String>, bool);
/// The value, and each player's probabilities, as fractions.
type Fractions = (String, Vec<String>, Vec<String>);

#[pyclass(frozen, module = "blackwell_cba._native")]
pub struct File {
    import: Arc<Import>,
    game: Option<(Game, Goal)>,
    /// `matrix` for a game in mixed strategies, `tree`, `regression`, `mdp`, or `other`.
    #[pyo3(get)]
    kind: &'static str,
}

impl File {
    fn read(bytes: &[u8], answers: &str) -> blackwell::Result<Self> {
        let import = formats::read(bytes, &answers.parse()?)?;
        let game = import.game_and_goal()?;
        let kind = match game.is_none().then(|| import.typed_problem()).transpose()? {
            None => "matrix",
            Some(AnyProblem::Tree(_)) => "tree",
            Some(AnyProblem::Logistic(_)) => "regression",
            Some(AnyProblem::Mdp(_)) => "mdp",
            Some(_) => "other",
        };
        Ok(Self { import: import.into(), game, kind })
    }

    fn game(&self) -> PyResult<&(Game, Goal)> {
        self.game.as_ref().ok_or_else(|| invalid(format!("the file is not a matrix game: {}", self.import.summary())))
    }

    fn samples(&self) -> PyResult<Samples> {
        let samples = self.import.samples().or_raise()?;
        samples.ok_or_else(|| invalid(format!("the file has no labelled samples: {}", self.import.summary())))
    }
}

#[pymethods]
impl File {
    #[new]
    fn new(py: Python, bytes: &[u8], answers: &str) -> PyResult<Self> {
        py.detach(|| Self::read(bytes, answers)).or_raise()
    }

    fn summary(&self) -> &str {
        self.import.summary()
    }

    fn table<'py>(&self, py: Python<'py>) -> PyResult<Table<'py>> {
        let (game, goal) = self.game()?;
        let payoffs = PyArray1::from_slice(py, game.payoffs()).reshape(game.shape())?;
        Ok((payoffs, game.names(Player::First).into(), game.names(Player::Second).into(), *goal == Goal::Minimise))
    }

    fn solve_exactly(&self, py: Python, minimise: bool) -> PyResult<Option<Fractions>> {
        let (game, _) = self.game()?;
        let exact = py.detach(|| game.solve_exactly(goal(minimise)));
        Ok(exact.map(|exact| (exact.value, exact.rows, exact.columns)))
    }

    /// The features' names, and the positive class.
    fn sample_names(&self) -> PyResult<(Vec<String>, String)> {
        self.samples().map(|samples| (samples.feature_names, samples.positive_class))
    }

    fn problem(&self) -> Problem {
        Problem(Description::File(self.import.clone()))
    }

    fn regression(&self, py: Python, parameters: (f64, Option<f64>, f64)) -> PyResult<Problem> {
        Problem::checked(py, Description::Regression(self.samples()?.data, robustness(parameters)))
    }
}
