use super::subject::MatrixSubject;
use crate::Result;
use crate::formats::number;
use crate::page::run::messages::Packet;
use crate::page::run::session::{Built, Solvable};
use crate::problems::{MatrixGame, Problem};
use crate::sets::spec::SetSpec;
use crate::solver::Answer;
use crate::solver::answer::costs;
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

    fn explain(&self, answer: &mut Answer) -> Packet {
        let MatrixSubject { payoffs, goal, sets: [SetSpec::Simplex, SetSpec::Simplex] } = &self.subject else {
            return Packet::default();
        };
        let Some(exact) = payoffs.in_fractions(*goal, answer) else { return Packet::default() };
        // The decimals must be those of the fractions beside them, also where the game has several solutions.
        let decimals =
            |mix: &[String]| mix.iter().map(|share| number::exact(share)?.to_f64()).collect::<Option<Vec<_>>>();
        if let Some((x, y)) = decimals(&exact.rows).zip(decimals(&exact.columns)) {
            answer.costs = costs(&*self.game, [&x, &y]);
            answer.x = x;
            answer.y = y;
        }
        Packet::of(&exact)
    }
}
