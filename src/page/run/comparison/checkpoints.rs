use crate::problems::Player;
use crate::solver::Solver;
use std::collections::VecDeque;

/// Copies of a race to replay from: a bounded number, evenly spaced, and the last two that were looked at.
pub(super) struct Checkpoints {
    /// `even[i]` is at round `i · spacing`.
    even: Vec<Vec<Solver>>,
    spacing: u64,
    capacity: usize,
    recent: VecDeque<Vec<Solver>>,
}

impl Checkpoints {
    pub fn new(start: &[Solver]) -> Self {
        let coordinates: usize = Player::BOTH.map(|player| start[0].decision(player).len()).iter().sum();
        // About a million coordinates in all, so that large problems keep fewer copies.
        let capacity = (1_000_000 / (coordinates * start.len())).clamp(2, 64);
        Self { even: vec![start.to_vec()], spacing: 64, capacity, recent: VecDeque::new() }
    }

    #[cfg(test)]
    pub fn len(&self) -> usize {
        self.even.len()
    }

    pub fn next_due(&self, round: u64) -> u64 {
        (round / self.spacing + 1) * self.spacing
    }

    /// Keeps a copy if one is due. When full, every other copy goes.
    pub fn offer(&mut self, solvers: &[Solver]) {
        if solvers[0].round() != self.even.len() as u64 * self.spacing {
            return;
        }
        self.even.push(solvers.to_vec());
        if self.even.len() > self.capacity {
            self.spacing *= 2;
            self.even.retain(|copy| copy[0].round().is_multiple_of(self.spacing));
        }
    }

    pub fn remember(&mut self, solvers: &[Solver]) {
        if self.recent.front().is_some_and(|copy| copy[0].round() == solvers[0].round()) {
            return;
        }
        self.recent.truncate(1);
        self.recent.push_front(solvers.to_vec());
    }

    pub fn latest_up_to(&self, round: u64) -> &[Solver] {
        let earlier = self.even.iter().chain(&self.recent).filter(|copy| copy[0].round() <= round);
        earlier.max_by_key(|copy| copy[0].round()).unwrap_or(&self.even[0])
    }
}
