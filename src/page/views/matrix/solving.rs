use super::subject::MatrixSubject;
use crate::Result;
use crate::page::run::messages::Packet;
use crate::page::run::session::{Built, Solvable};
use crate::problems::{MatrixGame, Problem};
use crate::sets::spec::SetSpec;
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
}
