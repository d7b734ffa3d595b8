use super::subject::{Labels, MdpSubject, Model, Optimum, Plan};
use crate::Result;
use crate::formats::mdp_json;
use crate::linalg::max_abs;
use crate::page::run::messages::{Answered, Packet};
use crate::page::run::session::{Built, Solvable};
use crate::problems::{Mdp, Problem};
use crate::solver::Report;
use std::rc::Rc;

impl Solvable for MdpSubject {
    fn build(&self) -> Result<Box<dyn Built>> {
        let mdp = match &self.model {
            Model::Grid(world) => world.mdp(self.discount)?,
            &Model::Garnet { states, actions, branching, seed } => {
                Mdp::garnet(states, actions, branching, self.discount, seed)?
            }
            Model::Json(text) => mdp_json::read_text(text, self.discount)?,
        };
        Ok(Box::new(Rc::new(mdp)))
    }
}

impl Built for Rc<Mdp> {
    fn problem(&self) -> Rc<dyn Problem> {
        self.clone()
    }

    fn facts(&self) -> Packet {
        Packet::of(&Labels { states: self.tables.state_names.clone(), actions: self.tables.action_names.clone() })
    }

    fn reference(&self) -> Packet {
        let Some(values) = self.optimal_values() else { return Packet::default() };
        let rounding = 1e-14 * max_abs(&values);
        let is_best = |(pair, worth): (usize, f64)| {
            let value = values[pair / self.tables.actions];
            worth >= value - 1e-9 * value.abs() - rounding
        };
        let is_best =
            self.tables.action_values(&self.tables.rewards, &values).into_iter().enumerate().map(is_best).collect();
        Packet::of(&Optimum { values, is_best })
    }

    fn findings(&self, report: &Report) -> Packet {
        Packet::of(&Plan { values: self.values(&report.x), policy: self.policy(&report.x) })
    }

    fn explain(&self, found: &mut Answered) {
        let x = &found.answer.x;
        found.explanation = Packet::of(&Plan { values: self.values(x), policy: self.policy(x) });
    }
}
