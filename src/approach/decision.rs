//! The verdict, reached in short steps so that a page can put the work down between them.

use super::excess::Excesses;
use super::game::VectorGame;
use super::margin::{Hardest, Search};
use super::scale::Scale;
use super::target::Target;
use super::union::{Clearance, Climb};
use super::verdict::{Approach, Verdict};

/// Each part of the target is searched in turn. If a union has no approachable part, the climb follows.
pub(crate) struct Decision {
    game: VectorGame,
    target: Target,
    /// One for each part whose search has begun.
    scales: Vec<Scale>,
    search: Option<Search>,
    /// One for each part whose search has ended.
    found: Vec<Hardest>,
    climb: Option<Climb>,
}

impl Approach {
    /// Decides whether the target is approachable.
    pub fn new(game: VectorGame, target: Target) -> Self {
        let mut decision = Decision::new(game, target);
        loop {
            if let Some(approach) = decision.advance() {
                return approach;
            }
        }
    }
}

impl Decision {
    pub fn new(game: VectorGame, target: Target) -> Self {
        Self { game, target, scales: Vec::new(), search: None, found: Vec::new(), climb: None }
    }

    /// Solves a few scalar games. The last step returns the result.
    pub fn advance(&mut self) -> Option<Approach> {
        if self.found.len() < self.target.parts.len() {
            self.search_next_part();
            return None;
        }
        let easiest = self.easiest();
        let scale = self.scales[easiest];
        let hardest = self.found[easiest].clone();
        let (verdict, best_reply) = if self.is_approachable(easiest) {
            (Verdict::Approachable, hardest.reply.clone())
        } else if self.target.parts.len() == 1 {
            let excludable = Verdict::Excludable { margin: hardest.excess, mix: hardest.reply.clone() };
            (if hardest.excess > scale.noise { excludable } else { Verdict::Undecided }, hardest.reply.clone())
        } else {
            let clearance = self.climb_further(scale.spacing)?;
            (self.verdict_on_union(&clearance), clearance.reply)
        };
        let (game, target) = (self.game.clone(), self.target.clone());
        Some(Approach { game, target, verdict, easiest, hardest, scale, noise: scale.noise, best_reply })
    }

    fn search_next_part(&mut self) {
        let index = self.found.len();
        let part = &self.target.parts[index];
        let Some(&scale) = self.scales.get(index) else {
            self.scales.push(Scale::of(&self.game, part));
            return;
        };
        let excesses = Excesses { game: &self.game, part, scale };
        if let Some(hardest) = self.search.get_or_insert_with(|| Search::new(excesses)).advance(excesses) {
            self.found.push(hardest);
            self.search = None;
        }
    }

    fn is_approachable(&self, index: usize) -> bool {
        let Hardest { excess, ceiling, .. } = self.found[index];
        let scale = self.scales[index];
        excess <= scale.noise && ceiling <= scale.noise + scale.zero_tolerance()
    }

    /// The part with the least margin, among the approachable parts if there are any.
    fn easiest(&self) -> usize {
        let beyond_noise = |index: usize| self.found[index].excess - self.scales[index].noise;
        let order = |&a: &usize, &b: &usize| {
            let approachable_first = self.is_approachable(b).cmp(&self.is_approachable(a));
            approachable_first.then(beyond_noise(a).total_cmp(&beyond_noise(b)))
        };
        (0..self.found.len()).min_by(order).unwrap_or(0)
    }

    fn climb_further(&mut self, spacing: f64) -> Option<Clearance> {
        let climb = self.climb.get_or_insert_with(|| {
            let starts = self.found.iter().map(|hardest| hardest.reply.clone()).collect();
            Climb::new(self.game.shape().1, starts, spacing)
        });
        climb.advance(&self.game, &self.target.parts)
    }

    /// The climb only proposes a strategy. Its distance from each part is proved here.
    fn verdict_on_union(&self, clearance: &Clearance) -> Verdict {
        let mut margin = f64::INFINITY;
        for ((part, &scale), separation) in self.target.parts.iter().zip(&self.scales).zip(&clearance.separations) {
            let excesses = Excesses { game: &self.game, part, scale };
            let gap = excesses.at_least(separation.direction, &clearance.reply);
            if gap <= scale.noise {
                return Verdict::Undecided;
            }
            margin = margin.min(gap);
        }
        Verdict::Excludable { margin, mix: clearance.reply.clone() }
    }
}
