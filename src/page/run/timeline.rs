//! Runs a game that is small enough for the main thread. It keeps a bounded history, and can replay to any round.

use super::sample::next_sampled_round;
use std::any::Any;

const MOST_CHECKPOINTS: usize = 32;
/// The number of rounds between two checks of the deadline.
const ROUNDS_PER_DEADLINE_CHECK: u64 = 32;

/// A game that advances one round at a time. It must be deterministic, because rounds are replayed from checkpoints.
pub(crate) trait Simulation: Any {
    fn step(&mut self);
    /// The values that the charts plot for the current round. Each view decides what they mean.
    fn measures(&self) -> [f64; 4];
    fn duplicate(&self) -> Box<dyn Simulation>;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Measurement {
    pub round: u64,
    pub values: [f64; 4],
}

/// Everything that the page needs in order to show one round.
pub(crate) struct Snapshot {
    simulation: Box<dyn Simulation>,
    pub round: u64,
    /// The measurements of a sample of the rounds so far, ending with this one.
    pub history: Vec<Measurement>,
    pub furthest: u64,
}

impl Snapshot {
    pub fn of<S: Simulation>(&self) -> &S {
        (&*self.simulation as &dyn Any).downcast_ref().expect("a view sees only its own simulation")
    }
}

pub(crate) struct Timeline {
    current: Box<dyn Simulation>,
    round: u64,
    furthest: u64,
    /// `checkpoints[i]` is at round `i · spacing`.
    checkpoints: Vec<Box<dyn Simulation>>,
    spacing: u64,
    samples: Vec<Measurement>,
}

impl Timeline {
    pub fn new(start: Box<dyn Simulation>) -> Self {
        Self {
            checkpoints: vec![start.duplicate()],
            current: start,
            round: 0,
            furthest: 0,
            spacing: 64,
            samples: Vec::new(),
        }
    }

    pub fn round(&self) -> u64 {
        self.round
    }

    /// Moves forwards or backwards to `round`, stopping early once `is_past_deadline`. Returns whether it arrived.
    pub fn seek(&mut self, round: u64, is_past_deadline: &dyn Fn() -> bool) -> bool {
        let nearest = (round / self.spacing).min(self.checkpoints.len() as u64 - 1);
        if round < self.round || nearest * self.spacing > self.round {
            self.current = self.checkpoints[nearest as usize].duplicate();
            self.round = nearest * self.spacing;
        }
        while self.round < round {
            self.step();
            if self.round.is_multiple_of(ROUNDS_PER_DEADLINE_CHECK) && is_past_deadline() {
                break;
            }
        }
        self.round == round
    }

    fn step(&mut self) {
        self.current.step();
        self.round += 1;
        if self.round <= self.furthest {
            return;
        }
        if self.round == next_sampled_round(self.furthest) {
            self.samples.push(self.measurement());
        }
        self.furthest = self.round;
        if self.round == self.checkpoints.len() as u64 * self.spacing {
            self.checkpoints.push(self.current.duplicate());
        }
        if self.checkpoints.len() > MOST_CHECKPOINTS {
            self.checkpoints = std::mem::take(&mut self.checkpoints).into_iter().step_by(2).collect();
            self.spacing *= 2;
        }
    }

    fn measurement(&self) -> Measurement {
        Measurement { round: self.round, values: self.current.measures() }
    }

    pub fn snapshot(&self) -> Snapshot {
        let mut history = self.samples[..self.samples.partition_point(|sample| sample.round < self.round)].to_vec();
        if self.round > 0 {
            history.push(self.measurement());
        }
        Snapshot { simulation: self.current.duplicate(), round: self.round, history, furthest: self.furthest }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Clone)]
    struct Counter(f64);

    impl Simulation for Counter {
        fn step(&mut self) {
            self.0 += 1.0;
        }
        fn measures(&self) -> [f64; 4] {
            [self.0; 4]
        }
        fn duplicate(&self) -> Box<dyn Simulation> {
            Box::new(self.clone())
        }
    }

    #[test]
    fn any_round_is_reached_with_its_history_and_little_is_kept() {
        let mut timeline = Timeline::new(Box::new(Counter(0.0)));
        for round in [1_000_000, 3, 0, 999_999, 777, 1_000_001] {
            while !timeline.seek(round, &|| true) {}
            let snapshot = timeline.snapshot();
            assert_eq!(snapshot.of::<Counter>().0, round as f64);
            assert_eq!(snapshot.history.last().map_or(0, |last| last.round), round);
            assert!(snapshot.history.iter().all(|sample| sample.values[0] == sample.round as f64));
            assert!(snapshot.history.is_sorted_by(|a, b| a.round < b.round));
        }
        assert!(timeline.checkpoints.len() <= MOST_CHECKPOINTS && timeline.samples.len() < 600);
    }
}
