use crate::formats::document::Document;
use crate::problems::Player;
use crate::problems::extensive::Outline;
use crate::web::messages::{Details, Family, Frame, Job, Reference};
use std::rc::Rc;

/// A frame with the problem that it belongs to, so that no figure mixes two problems.
#[derive(Clone)]
pub(in crate::web::app) struct Shown {
    pub job: Rc<Job>,
    pub details: Rc<Details>,
    pub reference: Rc<Reference>,
    pub frame: Rc<Frame>,
}

impl Shown {
    pub fn average(&self, player: Player) -> &[f64] {
        if player == Player::First { &self.frame.report.x } else { &self.frame.report.y }
    }

    pub fn outline(&self, player: Player) -> Option<&Outline> {
        if let Family::Tree { outlines, .. } = &self.details.family { Some(&outlines[player as usize]) } else { None }
    }

    /// The exact optimal strategy of a small matrix game, rounded for drawing.
    pub fn exact_mix(&self, player: Player) -> Option<Vec<f64>> {
        let Reference::Exact(solution) = &*self.reference else { return None };
        let fractions = if player == Player::First { &solution.rows } else { &solution.columns };
        fractions.iter().map(|fraction| crate::formats::number::parse(fraction).ok()).collect()
    }

    pub fn method_labels(&self) -> impl Iterator<Item = String> {
        self.job.entrants.iter().map(|settings| settings.method.label_on(self.outline(Player::First).is_some()))
    }

    pub fn player_name(&self, player: Player) -> String {
        let names = match &self.details.family {
            Family::Matrix => ["Row", "Column"],
            Family::Tree { outlines, .. } => {
                return crate::scene::wording::name(&format!("{:1}", outlines[player as usize].player), 16);
            }
            Family::Logistic { .. } => ["Classifier", "Adversary"],
            Family::Mdp { .. } => ["Raw values", "Visits"],
        };
        names[player as usize].into()
    }

    /// The names of a learner's first `most` coordinates; on a tree, those at the watched information set.
    pub fn coordinate_names(&self, document: &Document, player: Player, most: usize) -> Vec<String> {
        let name = |at: usize| match (&self.details.family, player) {
            (Family::Logistic { .. }, Player::First) => format!("feature {}", at + 1),
            (Family::Logistic { .. }, Player::Second) => format!("sample {}", at + 1),
            (Family::Mdp { states, .. }, Player::First) => states[at].clone(),
            (Family::Mdp { states, actions }, Player::Second) => {
                format!("{}: {}", states[at / actions.len()], actions[at % actions.len()])
            }
            _ => document.names()[player as usize].get(player, at),
        };
        match self.outline(player) {
            Some(outline) if self.frame.watch.infoset < outline.tree.infosets() => {
                outline.actions(self.frame.watch.infoset).iter().take(most).cloned().collect()
            }
            Some(_) => Vec::new(),
            None => (0..self.average(player).len().min(most)).map(name).collect(),
        }
    }
}
