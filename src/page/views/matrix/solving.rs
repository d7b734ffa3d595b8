use super::certificate::{Certificate, exact_reduced_costs};
use super::subject::{Explanation, MatrixSubject};
use crate::Result;
use crate::page::run::messages::{Answered, Packet};
use crate::page::run::session::{Built, Solvable};
use crate::problems::{ExactSolution, MatrixGame, Player, Problem};
use crate::sets::spec::SetSpec;
use crate::solver::Answer;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use std::rc::Rc;

struct BuiltMatrix {
    subject: MatrixSubject,
    game: Rc<MatrixGame>,
}

impl Solvable for MatrixSubject {
    fn build(&self) -> Result<Box<dyn Built>> {
        let game = Rc::new(self.payoffs.game(self.goal, &self.sets)?);
        Ok(Box::new(BuiltMatrix { subject: self.clone(), game }))
    }
}

impl Built for BuiltMatrix {
    fn problem(&self) -> Rc<dyn Problem> {
        self.game.clone()
    }

    fn reference(&self) -> Packet {
        let MatrixSubject { payoffs, goal, sets: [SetSpec::Simplex, SetSpec::Simplex] } = &self.subject else {
            return Packet::default();
        };
        payoffs.solve_exactly(*goal).map(|solution| Packet::of(&solution)).unwrap_or_default()
    }

    fn explain(&self, found: &mut Answered) {
        let MatrixSubject { payoffs, goal, sets: [SetSpec::Simplex, SetSpec::Simplex] } = &self.subject else { return };
        let answer = &mut found.answer;
        let exact = match found.fixed {
            Some(player) => payoffs.best_response_in_fractions(*goal, player, [&answer.x, &answer.y][player as usize]),
            None => payoffs.in_fractions(*goal, answer),
        };
        let exact = exact.filter(|exact| take_decimals_from(exact, answer).is_some());

        let certificate = Certificate::of(payoffs, *goal, [&answer.x, &answer.y]);
        found.proved = match (&exact, found.fixed) {
            (Some(_), _) => [answer.lower.next_down(), answer.upper.next_up()],
            (None, Some(player)) => certificate.best_payoffs[player.opponent() as usize],
            (None, None) => certificate.value(),
        };
        let mut reduced_costs = certificate.reduced_costs;
        for player in Player::BOTH.into_iter().filter(|&player| Some(player) != found.fixed) {
            if let Some(costs) = exact.as_ref().and_then(|exact| exact_reduced_costs(payoffs, exact, player)) {
                reduced_costs[player as usize] = costs;
            }
        }
        found.explanation = Packet::of(&Explanation { exact, reduced_costs });
    }
}

/// The decimals must be those of the fractions beside them, also where the game has several solutions.
fn take_decimals_from(exact: &ExactSolution, answer: &mut Answer) -> Option<()> {
    let decimal = |fraction: &String| fraction.parse::<BigRational>().ok()?.to_f64();
    let decimals = |strategy: &[String]| strategy.iter().map(decimal).collect::<Option<Vec<_>>>();
    let value = decimal(&exact.value)?;
    (answer.x, answer.y) = (decimals(&exact.rows)?, decimals(&exact.columns)?);
    answer.lower = value;
    answer.upper = value;
    answer.gap = 0.0;
    answer.is_solved = true;
    Some(())
}
