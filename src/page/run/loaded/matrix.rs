use super::LoadedProblem;
use super::certificate::Certificate;
use crate::Result;
use crate::formats::exact_answer::{exact_reduced_costs, take_decimals_from};
use crate::formats::spec::MatrixSpec;
use crate::page::run::messages::AnswerReport;
use crate::page::run::results::{Explanation, MatrixExplanation, ReferenceSolution};
use crate::problems::{MatrixGame, Player, Problem};
use std::rc::Rc;

struct LoadedMatrix {
    spec: MatrixSpec,
    game: Rc<MatrixGame>,
}

pub(super) fn load(spec: &MatrixSpec) -> Result<Box<dyn LoadedProblem>> {
    Ok(Box::new(LoadedMatrix { spec: spec.clone(), game: Rc::new(spec.clone().into_game()?) }))
}

impl LoadedProblem for LoadedMatrix {
    fn problem(&self) -> Rc<dyn Problem> {
        self.game.clone()
    }

    fn reference(&self) -> Option<ReferenceSolution> {
        if !self.spec.is_in_mixed_strategies() {
            return None;
        }
        self.spec.payoffs.solve_exactly(self.spec.goal).map(ReferenceSolution::Matrix)
    }

    fn explain(&self, found: &mut AnswerReport) {
        if !self.spec.is_in_mixed_strategies() {
            return;
        }
        let MatrixSpec { payoffs, goal, .. } = &self.spec;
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
                reduced_costs[player as usize] = costs.into_iter().map(|cost| [cost; 2]).collect();
            }
        }
        found.explanation = Some(Explanation::Matrix(MatrixExplanation { exact, reduced_costs }));
    }
}
