//! Descriptions of problems, and how each is built.

use crate::callbacks::{Callbacks, Function, call_with_arrays};
use crate::errors::{OrRaise, invalid};
use crate::sets::{Set, SetDescription};
use blackwell::formats::Import;
use blackwell::problems::{
    self, AnyProblem, Dataset, ExtensiveGame, Goal, GradientProblem, MatrixGame, Mdp, RobustLogistic, Robustness,
};
use numpy::ndarray::ArrayView1;
use numpy::{PyArray2, PyArrayMethods, PyReadonlyArray2};
use pyo3::prelude::*;
use std::rc::Rc;
use std::sync::Arc;

/// The indexes and values of a vector's non-zero entries.
type SparseVector = Vec<(usize, f64)>;

pub enum Description {
    /// It refers to the caller's array, which is copied only when the game is built.
    Matrix {
        payoffs: Py<PyArray2<f64>>,
        goal: Goal,
        sets: [SetDescription; 2],
    },
    File(Arc<Import>),
    Tree(Box<dyn Fn() -> blackwell::Result<ExtensiveGame> + Send + Sync>),
    Regression(Dataset, Robustness),
    Mdp(Box<dyn Fn() -> blackwell::Result<Mdp> + Send + Sync>),
    Gradients {
        sets: [SetDescription; 2],
        gradients: [Function; 2],
        objective: Option<Function>,
    },
}

/// A problem as the solver takes it and, if it is a built-in one, with its own type.
pub type Built = (Rc<dyn problems::Problem>, Option<AnyProblem>);

pub fn goal(minimise: bool) -> Goal {
    if minimise { Goal::Minimise } else { Goal::Maximise }
}

pub fn robustness((classifier_radius, weight_radius, regularisation): (f64, Option<f64>, f64)) -> Robustness {
    let mut robustness = Robustness::default();
    robustness.classifier_radius = classifier_radius;
    robustness.weight_radius = weight_radius;
    robustness.regularisation = regularisation;
    robustness
}

fn sparse(vector: ArrayView1<f64>) -> SparseVector {
    vector.iter().copied().enumerate().filter(|&(_, entry)| entry != 0.0).collect()
}

/// The entries row by row. The spare capacity lets the game align them in memory without another copy.
fn copy_of(py: Python, array: &Py<PyArray2<f64>>) -> PyResult<Vec<f64>> {
    let array = array.bind(py).try_readonly()?;
    let view = array.as_array();
    let mut entries = Vec::with_capacity(view.len() + 8);
    match view.as_slice() {
        Some(in_order) => entries.extend_from_slice(in_order),
        None => entries.extend(view.iter()),
    }
    Ok(entries)
}

impl Description {
    pub fn build(&self, callbacks: &Callbacks) -> PyResult<Built> {
        let typed = match self {
            Self::Matrix { payoffs, goal, sets: [rows, columns] } => {
                let payoffs = Python::attach(|py| copy_of(py, payoffs))?;
                let game = MatrixGame::on_sets(rows.build(callbacks)?, columns.build(callbacks)?, payoffs, *goal);
                AnyProblem::Matrix(game.or_raise()?.into())
            }
            Self::File(import) => import.typed_problem().or_raise()?,
            Self::Tree(build) => AnyProblem::Tree(build().or_raise()?.into()),
            Self::Regression(data, robustness) => {
                AnyProblem::Logistic(RobustLogistic::new(data, *robustness).or_raise()?.into())
            }
            Self::Mdp(build) => AnyProblem::Mdp(build().or_raise()?.into()),
            Self::Gradients { sets, gradients, objective } => {
                return Ok((Rc::new(gradient_problem(sets, gradients, objective.clone(), callbacks)?), None));
            }
        };
        Ok((typed.problem(), Some(typed)))
    }
}

/// After an exception the functions give NaN, which ends the run at once.
fn gradient_problem(
    [x_set, y_set]: &[SetDescription; 2],
    gradients: &[Function; 2],
    objective: Option<Function>,
    callbacks: &Callbacks,
) -> PyResult<GradientProblem> {
    let [x_gradient, y_gradient] = gradients.clone().map(|function| {
        let callbacks = callbacks.clone();
        move |x: &[f64], y: &[f64], gradient: &mut [f64]| {
            if !callbacks.call_into(&function, &[x, y], gradient) {
                gradient.fill(f64::NAN);
            }
        }
    });
    let problem = GradientProblem::new(x_set.build(callbacks)?, y_set.build(callbacks)?, x_gradient, y_gradient);
    let Some(objective) = objective else { return Ok(problem) };
    let callbacks = callbacks.clone();
    Ok(problem.with_objective(move |x, y| {
        callbacks.attempt(|py| call_with_arrays(py, &objective, &[x, y])?.extract()).unwrap_or(f64::NAN)
    }))
}

#[pyclass(frozen, module = "blackwell_cba._native")]
pub struct Problem(pub Description);

impl Problem {
    /// Builds the problem once, so that a mistake is reported where it was made.
    pub fn checked(py: Python, description: Description) -> PyResult<Self> {
        py.detach(|| description.build(&Callbacks::default()).map(drop))?;
        Ok(Self(description))
    }
}

#[pymethods]
impl Problem {
    #[staticmethod]
    fn matrix(payoffs: Py<PyArray2<f64>>, minimise: bool, row_set: &Set, column_set: &Set) -> Self {
        let sets = [row_set, column_set].map(|set| set.description.clone());
        Self(Description::Matrix { payoffs, goal: goal(minimise), sets })
    }

    #[staticmethod]
    fn kuhn() -> Self {
        Self(Description::Tree(Box::new(|| Ok(ExtensiveGame::kuhn()))))
    }

    #[staticmethod]
    fn leduc(py: Python, ranks: usize) -> PyResult<Self> {
        Self::checked(py, Description::Tree(Box::new(move || ExtensiveGame::leduc(ranks))))
    }

    #[staticmethod]
    fn search(py: Python, moves: usize) -> PyResult<Self> {
        Self::checked(py, Description::Tree(Box::new(move || ExtensiveGame::search(moves))))
    }

    #[staticmethod]
    fn sheriff() -> Self {
        Self(Description::Tree(Box::new(|| Ok(ExtensiveGame::sheriff()))))
    }

    #[staticmethod]
    fn regression(
        py: Python,
        features: PyReadonlyArray2<f64>,
        labels: Vec<bool>,
        parameters: (f64, Option<f64>, f64),
    ) -> PyResult<Self> {
        let features = features.as_array();
        let mut data = Dataset::new(features.ncols());
        for (sample, is_positive) in features.rows().into_iter().zip(labels) {
            data.push(is_positive, &sparse(sample)).or_raise()?;
        }
        Self::checked(py, Description::Regression(data, robustness(parameters)))
    }

    /// `transitions` and `rewards` have a row and an entry for each state and action, with the action changing fastest.
    #[staticmethod]
    fn mdp(
        py: Python,
        transitions: PyReadonlyArray2<f64>,
        rewards: Vec<f64>,
        discount: f64,
        initial: Vec<f64>,
    ) -> PyResult<Self> {
        let transitions: Vec<SparseVector> = transitions.as_array().rows().into_iter().map(sparse).collect();
        if rewards.len() != transitions.len() {
            return Err(invalid("there must be one reward for each state and action"));
        }
        let states = initial.len();
        let actions = rewards.len() / states.max(1);
        let initial = sparse(initial[..].into());
        let build = move || {
            let outcome = |state, action| {
                let pair: usize = state * actions + action;
                (rewards[pair], transitions[pair].clone())
            };
            Mdp::from_fn(states, actions, discount, outcome)?.starting_in(&initial)
        };
        Self::checked(py, Description::Mdp(Box::new(build)))
    }

    #[staticmethod]
    fn garnet(py: Python, states: usize, actions: usize, branching: f64, discount: f64, seed: u32) -> PyResult<Self> {
        Self::checked(py, Description::Mdp(Box::new(move || Mdp::garnet(states, actions, branching, discount, seed))))
    }

    #[staticmethod]
    fn gradients(
        x_gradient: Py<PyAny>,
        y_gradient: Py<PyAny>,
        x_set: &Set,
        y_set: &Set,
        objective: Option<Py<PyAny>>,
    ) -> Self {
        Self(Description::Gradients {
            sets: [x_set, y_set].map(|set| set.description.clone()),
            gradients: [x_gradient.into(), y_gradient.into()],
            objective: objective.map(Arc::new),
        })
    }
}
