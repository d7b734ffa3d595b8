//! Decides whether a target is approachable, in short steps so that the page can yield to the browser between them.

use super::excess::ExcessBounds;
use super::game::VectorGame;
use super::margin::{MarginBounds, MarginSearch};
use super::scale::Scale;
use super::target::Target;
use super::union::{Clearance, LocalSearch};
use super::verdict::{Approach, Verdict};

/// A resumable search for the verdict. It finds the margin of each convex part of the target in turn. If the target is
/// a union with no approachable part, a local search then looks for one strategy that excludes all the parts.
pub(crate) struct VerdictSearch {
    game: VectorGame,
    target: Target,
    /// The scale of each part whose search has begun.
    scales: Vec<Scale>,
    search: Option<MarginSearch>,
    /// The result for each part whose search has ended.
    found: Vec<MarginBounds>,
    local_search: Option<LocalSearch>,
}

impl Approach {
    /// Decides whether the target is approachable.
    pub fn new(game: VectorGame, target: Target) -> Self {
        let mut verdict_search = VerdictSearch::new(game, target);
        loop {
            if let Some(approach) = verdict_search.advance() {
                return approach;
            }
        }
    }
}

impl VerdictSearch {
    pub fn new(game: VectorGame, target: Target) -> Self {
        Self { game, target, scales: Vec::new(), search: None, found: Vec::new(), local_search: None }
    }

    /// Does one step, which solves at most a few scalar games. Returns `None` until the verdict is known.
    pub fn advance(&mut self) -> Option<Approach> {
        if self.found.len() < self.target.parts.len() {
            self.search_next_part();
            return None;
        }
        let easiest = self.easiest();
        let scale = self.scales[easiest];
        let bounds = self.found[easiest].clone();
        let (verdict, excluding_strategy) = if self.is_approachable(easiest) {
            (Verdict::Approachable, bounds.reply.clone())
        } else if self.target.parts.len() == 1 {
            let excludable = Verdict::Excludable { margin: bounds.excess, mix: bounds.reply.clone() };
            (if bounds.excess > scale.noise { excludable } else { Verdict::Undecided }, bounds.reply.clone())
        } else {
            let clearance = self.advance_local_search(scale.spacing)?;
            (self.verdict_on_union(&clearance), clearance.reply)
        };
        let (game, target) = (self.game.clone(), self.target.clone());
        Some(Approach { game, target, verdict, easiest, bounds, scale, noise: scale.noise, excluding_strategy })
    }

    fn search_next_part(&mut self) {
        let index = self.found.len();
        let part = &self.target.parts[index];
        let Some(&scale) = self.scales.get(index) else {
            self.scales.push(Scale::of(&self.game, part));
            return;
        };
        let excesses = ExcessBounds { game: &self.game, part, scale };
        if let Some(bounds) = self.search.get_or_insert_with(|| MarginSearch::new(excesses)).advance(excesses) {
            self.found.push(bounds);
            self.search = None;
        }
    }

    fn is_approachable(&self, index: usize) -> bool {
        let MarginBounds { excess, upper_bound, .. } = self.found[index];
        let scale = self.scales[index];
        excess <= scale.noise && upper_bound <= scale.noise + scale.zero_tolerance()
    }

    /// The index of the part with the least margin, among the approachable parts if there are any.
    fn easiest(&self) -> usize {
        let beyond_noise = |index: usize| self.found[index].excess - self.scales[index].noise;
        let order = |&a: &usize, &b: &usize| {
            let approachable_first = self.is_approachable(b).cmp(&self.is_approachable(a));
            approachable_first.then(beyond_noise(a).total_cmp(&beyond_noise(b)))
        };
        (0..self.found.len()).min_by(order).unwrap_or(0)
    }

    fn advance_local_search(&mut self, spacing: f64) -> Option<Clearance> {
        let local_search = self.local_search.get_or_insert_with(|| {
            let starts = self.found.iter().map(|bounds| bounds.reply.clone()).collect();
            LocalSearch::new(self.game.shape().1, starts, spacing)
        });
        local_search.advance(&self.game, &self.target.parts)
    }

    /// The local search only proposes a strategy. This proves its distance from each part, allowing for rounding error.
    fn verdict_on_union(&self, clearance: &Clearance) -> Verdict {
        let mut margin = f64::INFINITY;
        for ((part, &scale), separation) in self.target.parts.iter().zip(&self.scales).zip(&clearance.separations) {
            let excesses = ExcessBounds { game: &self.game, part, scale };
            let gap = excesses.excess_at_least(separation.direction, &clearance.reply);
            if gap <= scale.noise {
                return Verdict::Undecided;
            }
            margin = margin.min(gap);
        }
        Verdict::Excludable { margin, mix: clearance.reply.clone() }
    }
}
