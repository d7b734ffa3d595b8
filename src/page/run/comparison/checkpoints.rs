use crate::problems::Player;
use crate::solver::Solver;
use std::collections::VecDeque;

/// Copies of a comparison's solvers to replay from: a bounded number at evenly spaced rounds, and the two that were
/// most recently saved with `save_recent_checkpoint`.
pub(super) struct Checkpoints {
    /// `evenly_spaced[i]` is at round `i · spacing`.
    evenly_spaced: Vec<Vec<Solver>>,
    spacing: u64,
    capacity: usize,
    recent: VecDeque<Vec<Solver>>,
}

impl Checkpoints {
    pub fn new(start: &[Solver]) -> Self {
        let coordinates: usize = Player::BOTH.map(|player| start[0].decision(player).len()).iter().sum();
        // About a million coordinates in all, so that large problems keep fewer copies.
        let capacity = (1_000_000 / (coordinates * start.len())).clamp(2, 64);
        Self { evenly_spaced: vec![start.to_vec()], spacing: 64, capacity, recent: VecDeque::new() }
    }

    #[cfg(test)]
    pub fn len(&self) -> usize {
        self.evenly_spaced.len()
    }

    pub fn next_due(&self, round: u64) -> u64 {
        (round / self.spacing + 1) * self.spacing
    }

    /// Saves a copy if this round is the next evenly spaced one. When there are too many copies, the spacing doubles
    /// and every second copy is dropped.
    pub fn save_if_due(&mut self, solvers: &[Solver]) {
        if solvers[0].round() != self.evenly_spaced.len() as u64 * self.spacing {
            return;
        }
        self.evenly_spaced.push(solvers.to_vec());
        if self.evenly_spaced.len() > self.capacity {
            self.spacing *= 2;
            self.evenly_spaced.retain(|copy| copy[0].round().is_multiple_of(self.spacing));
        }
    }

    pub fn save_recent_checkpoint(&mut self, solvers: &[Solver]) {
        if self.recent.front().is_some_and(|copy| copy[0].round() == solvers[0].round()) {
            return;
        }
        self.recent.truncate(1);
        self.recent.push_front(solvers.to_vec());
    }

    pub fn latest_up_to(&self, round: u64) -> &[Solver] {
        let earlier = self.evenly_spaced.iter().chain(&self.recent).filter(|copy| copy[0].round() <= round);
        earlier.max_by_key(|copy| copy[0].round()).unwrap_or(&self.evenly_spaced[0])
    }
}
