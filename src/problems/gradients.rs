//! A saddle-point problem that is given by its gradients alone.

use super::{Bounds, Domain, Player, Problem, Units, assert_pair};
use crate::linalg::{all_finite, dot, scale};
use crate::sets::DecisionSet;
use std::rc::Rc;

type Gradient = Box<dyn Fn(&[f64], &[f64], &mut [f64])>;
type Objective = Box<dyn Fn(&[f64], &[f64]) -> f64>;

/// The problem min over x, max over y of F(x, y), for an F that is convex in x and concave in y.
///
/// F lies above its tangent in x and below its tangent in y. So at any pair (x̄, ȳ), the duality gap is at most
/// max over x of ⟨∇ₓF, x̄ − x⟩ plus max over y of ⟨∇_yF, y − ȳ⟩, and this is the gap that the solver reports. It proves
/// nothing if F is not convex-concave, and it may not tend to 0 if F has a kink at the solution. It is
/// only as exact as the sets' [best responses](DecisionSet::best_response).
///
/// The method needs no step size, but it is slow if the variables have very different scales.
///
/// Gradients do not determine the value, so its interval is the whole line unless F itself is given too.
///
/// ```
/// use blackwell::problems::GradientProblem;
/// use blackwell::sets::hyperrectangle;
///
/// // F(x, y) = (x − ½)² + xy − y² on [−1, 1]² has its saddle point at (2/5, 1/5).
/// let interval = hyperrectangle(&[-1.0], &[1.0])?;
/// let problem = GradientProblem::new(
///     interval.clone(),
///     interval,
///     |x, y, gradient| gradient[0] = 2.0 * x[0] - 1.0 + y[0],
///     |x, y, gradient| gradient[0] = x[0] - 2.0 * y[0],
/// );
/// let answer = blackwell::solver::answer(std::rc::Rc::new(problem))?;
/// assert!(answer.gap <= 1e-9 && (answer.x[0] - 0.4).abs() < 1e-6 && (answer.y[0] - 0.2).abs() < 1e-6);
/// # Ok::<(), blackwell::Error>(())
/// ```
pub struct GradientProblem {
    sets: [Rc<dyn DecisionSet>; 2],
    gradients: [Gradient; 2],
    objective: Option<Objective>,
}

impl GradientProblem {
    /// Each gradient is called with x, y, and a slice of zeros in which to write ∇ₓF(x, y) or ∇_yF(x, y).
    pub fn new(
        x_set: Rc<dyn DecisionSet>,
        y_set: Rc<dyn DecisionSet>,
        x_gradient: impl Fn(&[f64], &[f64], &mut [f64]) + 'static,
        y_gradient: impl Fn(&[f64], &[f64], &mut [f64]) + 'static,
    ) -> Self {
        Self { sets: [x_set, y_set], gradients: [Box::new(x_gradient), Box::new(y_gradient)], objective: None }
    }

    /// The same problem with F itself, so that reports also give an interval for the value.
    #[must_use]
    pub fn with_objective(self, objective: impl Fn(&[f64], &[f64]) -> f64 + 'static) -> Self {
        Self { objective: Some(Box::new(objective)), ..self }
    }

    /// The most that `player` can gain by deviating from (x, y), according to the tangent there.
    fn gain_along_tangent(&self, player: Player, x: &[f64], y: &[f64]) -> f64 {
        let own = [x, y][player as usize];
        let mut loss = vec![0.0; own.len()];
        self.loss(player, x, y, &mut loss);
        if !all_finite(&loss) {
            return f64::NAN;
        }
        dot(&loss, own) - self.sets[player as usize].min_loss(&loss)
    }
}

impl Problem for GradientProblem {
    fn domain(&self, player: Player) -> Domain {
        Domain::Set(self.sets[player as usize].clone())
    }

    fn loss(&self, player: Player, x: &[f64], y: &[f64], loss: &mut [f64]) {
        assert_pair([x, y], self.sets.each_ref().map(|set| set.dim()), player, loss);
        loss.fill(0.0);
        self.gradients[player as usize](x, y, loss);
        if player == Player::Second {
            scale(loss, -1.0);
        }
    }

    /// If no objective was given, the result bounds the difference between the value and F(x, y).
    fn bounds(&self, x: &[f64], y: &[f64]) -> Bounds {
        let [first_gain, second_gain] = Player::BOTH.map(|player| self.gain_along_tangent(player, x, y));
        let Some(objective) = &self.objective else { return Bounds { lower: -first_gain, upper: second_gain } };
        // The ends are rounded outwards, or a large value would swallow the gains and leave a gap of 0.
        let here = objective(x, y);
        Bounds { lower: (here - first_gain).next_down(), upper: (here + second_gain).next_up() }
    }

    fn units(&self) -> Units {
        Units { knows_value: self.objective.is_some(), ..Units::default() }
    }
}

impl std::fmt::Debug for GradientProblem {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_struct("GradientProblem").field("sets", &self.sets).finish_non_exhaustive()
    }
}
