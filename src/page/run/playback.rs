//! The logic of the playback controls: which round to show, and how far into its animation. It uses no browser API.
//!
//! A round is animated in phases. A *moment* is a position in that animation, measured in phases: 1.5 is halfway
//! through the second phase. [`Playback`] computes no rounds itself. Its owner asks [`Playback::need`] what to compute,
//! and reports the result to [`Playback::receive`].

use crate::solver::Status;

/// A learner's round has four phases: choose, observe, add and project.
pub(crate) const PHASES: f64 = 4.0;
/// Rounds per second for each position of the speed slider. The last is as fast as the rounds can be computed.
pub(crate) const SPEEDS: [f64; 11] = [0.25, 0.4, 1.0, 2.0, 5.0, 15.0, 60.0, 300.0, 3000.0, 30_000.0, f64::INFINITY];
/// Up to this many rounds per second, the phases of a round are animated.
const FASTEST_ANIMATED_RATE: f64 = 2.0;
/// The speed of the animation while the run is paused, as after a single step.
const STEP_PHASES_PER_SECOND: f64 = 3.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Mode {
    #[default]
    Paused,
    Playing,
    Solving,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Command {
    PlayOrPause,
    /// Does nothing unless the run is playing.
    Pause,
    SolveOrStop,
    Step,
    Back,
    Seek(u64),
    Phase(usize),
    NextPhase,
    PreviousPhase,
}

/// The mode and position in which a run starts. Without a phase, it starts at the end of the round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Start {
    pub mode: Mode,
    pub round: u64,
    pub phase: Option<usize>,
}

impl Start {
    pub fn after_round(mode: Mode, round: u64) -> Self {
        Self { mode, round, phase: None }
    }
}

/// The computation that the playback is waiting for: one particular round, or running on at full speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Need {
    Show(u64),
    Run { from: u64, to_target: bool },
}

#[derive(Clone, Debug)]
pub(crate) struct Playback {
    /// The number of phases in a round.
    pub phases: f64,
    pub mode: Mode,
    /// Rounds per second.
    pub rate: f64,
    /// If set, gives the rate as a function of the round number, and overrides `rate`.
    pub pace: Option<fn(u64) -> f64>,
    pub limit: u64,
    pub wanted: u64,
    /// The round on the screen. It is `None` until a round of the current problem has arrived.
    pub shown: Option<u64>,
    pub moment: f64,
    /// The moment at which the wanted round's animation starts, and the moment at which it stops if the run is paused.
    span: [f64; 2],
    /// The rounds, including fractions, that should have been played by now but have not yet been requested.
    rounds_due: f64,
    /// Whether a command or a restart has asked for a round that has not arrived yet.
    is_replaying: bool,
    pub outcome: Option<Status>,
}

/// The last moment that still belongs to `phase`.
pub(crate) fn end_of_phase(phase: usize) -> f64 {
    phase as f64 + 0.999
}

impl Default for Playback {
    fn default() -> Self {
        Self::new(PHASES)
    }
}

impl Playback {
    pub fn new(phases: f64) -> Self {
        Self {
            phases,
            mode: Mode::Paused,
            rate: 0.0,
            pace: None,
            limit: 0,
            wanted: 0,
            shown: None,
            moment: 0.0,
            span: [0.0; 2],
            rounds_due: 0.0,
            is_replaying: false,
            outcome: None,
        }
    }

    pub fn restart(&mut self, mode: Mode, round: u64) {
        self.restart_at(Start::after_round(mode, round));
    }

    pub fn restart_at(&mut self, Start { mode, round, phase }: Start) {
        let moment = phase.filter(|_| round > 0).map_or(self.phases, |phase| end_of_phase(phase).min(self.phases));
        self.restart_within(mode, round, [moment; 2]);
    }

    /// `span` is the moment at which the round starts, and the one at which it stops if paused.
    pub fn restart_within(&mut self, mode: Mode, round: u64, span: [f64; 2]) {
        self.shown = None;
        self.go_to(mode, round, span);
    }

    /// Requests the wanted round again. Its animation will continue from the current moment.
    pub fn replay(&mut self) {
        let moment = if self.is_replaying { self.span[0] } else { self.moment };
        self.restart_within(self.mode, self.wanted, [moment, self.span[1].max(moment)]);
    }

    /// Sets the number of phases in a round. If the number changes, the animation jumps to the end of the round.
    pub fn set_phases(&mut self, phases: f64) {
        if phases != self.phases {
            self.phases = phases;
            self.moment = phases;
            self.span = [phases; 2];
        }
    }

    /// Applies the command, but does not go past the round limit.
    pub fn command_within_limit(&mut self, command: Command) {
        self.command(command);
        if self.wanted > self.limit {
            self.command(Command::Seek(self.limit));
        }
    }

    pub fn phase_at(&self, moment: f64) -> usize {
        moment.min(self.phases - 1.0) as usize
    }

    /// The phase in which a paused run's animation stops. `None` if it stops at the end of the round, or is not paused.
    pub fn resting_phase(&self) -> Option<usize> {
        let is_in_mid_round = self.mode == Mode::Paused && self.span[1] < self.phases && self.wanted > 0;
        is_in_mid_round.then(|| self.phase_at(self.span[1]))
    }

    /// Pauses at the end of the current phase, so that a round and a phase identify exactly what is shown.
    fn pause(&mut self, round: u64) {
        let moment = if self.is_replaying { self.span[0] } else { self.moment };
        let phase = self.phase_at(moment);
        let rest = if phase + 1 == self.phases as usize { self.phases } else { end_of_phase(phase).max(moment) };
        self.go_to(Mode::Paused, round, [moment, rest]);
    }

    /// The slowest speeds are labelled in phases per second, so they do not depend on the number of phases in a round.
    fn phases_per_second(&self) -> f64 {
        self.rate * if self.rate < 1.0 { PHASES } else { self.phases }
    }

    fn go_to(&mut self, mode: Mode, round: u64, span: [f64; 2]) {
        self.mode = mode;
        self.wanted = round;
        self.span = span;
        self.outcome = None;
        self.is_replaying = self.shown != Some(round);
        if !self.is_replaying {
            self.moment = span[0];
        }
    }

    pub fn command(&mut self, command: Command) {
        // Commands are relative to the round on the screen, unless the user has already asked for another round.
        let current = if self.is_replaying { self.wanted } else { self.shown.unwrap_or(0) };
        let phase = self.phase_at(if self.mode == Mode::Paused { self.span[1] } else { self.moment });
        match (command, self.mode) {
            (Command::PlayOrPause, Mode::Paused) => self.go_to(Mode::Playing, current, [self.moment; 2]),
            (Command::PlayOrPause, _) | (Command::Pause, Mode::Playing) | (Command::SolveOrStop, Mode::Solving) => {
                self.pause(current)
            }
            (Command::Pause, _) => {}
            (Command::SolveOrStop, _) => self.go_to(Mode::Solving, current, [self.phases; 2]),
            (Command::Step, _) => self.go_to(Mode::Paused, current + 1, [0.0, self.phases]),
            (Command::Back, _) => self.command(Command::Seek(current.saturating_sub(1))),
            (Command::Seek(round), _) => self.go_to(Mode::Paused, round, [self.phases; 2]),
            (Command::Phase(phase), _) => {
                let phase = self.phase_at(phase as f64);
                self.go_to(Mode::Paused, current.max(1), [phase as f64, end_of_phase(phase)]);
            }
            (Command::NextPhase, _) if phase + 1 == self.phases as usize || current == 0 => {
                self.go_to(Mode::Paused, current + 1, [0.0, end_of_phase(0)])
            }
            (Command::NextPhase, _) => self.command(Command::Phase(phase + 1)),
            (Command::PreviousPhase, _) if phase == 0 || current == 0 => self.command(Command::Back),
            (Command::PreviousPhase, _) => self.go_to(Mode::Paused, current, [end_of_phase(phase - 1); 2]),
        }
    }

    /// The round that is shown, or that a seek is moving to.
    pub fn round(&self) -> u64 {
        if self.is_busy() { self.wanted } else { self.shown.unwrap_or(0) }
    }

    pub fn is_busy(&self) -> bool {
        self.is_replaying || self.mode == Mode::Solving
    }

    /// Whether rounds pass slowly enough to be read.
    pub fn is_narrated(&self) -> bool {
        self.mode == Mode::Paused || (self.mode == Mode::Playing && self.rate <= FASTEST_ANIMATED_RATE)
    }

    pub fn needs_ticks(&self) -> bool {
        (self.mode == Mode::Playing && self.rate.is_finite())
            || (self.mode == Mode::Paused && self.moment < self.span[1])
    }

    pub fn tick(&mut self, seconds: f64) {
        if let Some(pace) = self.pace {
            self.rate = pace(self.wanted);
        }
        let is_round_finished = self.moment == self.phases || !self.is_narrated();
        if self.shown != Some(self.wanted) {
            self.rounds_due = (self.rounds_due + seconds * self.rate).min(0.1 * self.rate);
        } else if self.mode == Mode::Paused {
            self.moment = (self.moment + seconds * STEP_PHASES_PER_SECOND).min(self.span[1]);
        } else if self.mode == Mode::Playing && self.wanted >= self.limit && is_round_finished {
            self.mode = Mode::Paused;
            self.outcome = Some(Status::RoundLimit);
            self.span = [self.phases; 2];
        } else if self.mode == Mode::Playing && self.is_narrated() {
            self.moment = (self.moment + seconds * self.phases_per_second()).min(self.phases);
            if (self.moment == self.phases || self.wanted == 0) && self.wanted < self.limit {
                self.wanted += 1;
                self.span = [0.0, self.phases];
            }
        } else if self.mode == Mode::Playing && self.rate.is_finite() {
            self.rounds_due = (self.rounds_due + seconds * self.rate).min(1.0 + 0.1 * self.rate);
            self.wanted = (self.wanted + self.rounds_due as u64).min(self.limit);
            self.span = [self.phases; 2];
            self.rounds_due = self.rounds_due.fract();
        }
    }

    pub fn need(&self) -> Option<Need> {
        match self.mode {
            _ if self.shown != Some(self.wanted) => Some(Need::Show(self.wanted)),
            Mode::Solving => Some(Need::Run { from: self.wanted, to_target: true }),
            Mode::Playing if self.rate.is_infinite() => Some(Need::Run { from: self.wanted, to_target: false }),
            _ => None,
        }
    }

    /// Records that the computation for `need` has reached `round`. Returns whether that round should still be shown.
    pub fn receive(&mut self, need: Need, round: u64, outcome: Option<Status>) -> bool {
        match need {
            Need::Run { .. } if self.need() != Some(need) => return false,
            Need::Run { .. } => {
                self.wanted = round;
                self.span = [self.phases; 2];
                self.outcome = outcome;
                self.mode = if outcome.is_some() { Mode::Paused } else { self.mode };
            }
            // Intermediate rounds are shown while the user drags the round slider, but not if they arrive after Pause.
            Need::Show(_) if round != self.wanted && !self.is_replaying => return false,
            Need::Show(_) => {}
        }
        if self.shown.replace(round) != Some(round) {
            self.moment = if round == self.wanted { self.span[0] } else { self.phases };
        }
        self.is_replaying &= round != self.wanted;
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at_round(round: u64, mode: Mode, rate: f64) -> Playback {
        let mut playback = Playback { rate, limit: 1000, ..Playback::default() };
        playback.restart(mode, round);
        assert!(playback.is_busy() && playback.receive(Need::Show(round), round, None));
        playback
    }

    /// Lets time pass, with a worker that answers at once.
    fn wait(playback: &mut Playback, seconds: f64) {
        for _ in 0..(seconds * 64.0) as usize {
            playback.tick(1.0 / 64.0);
            if let Some(need @ Need::Show(round)) = playback.need() {
                playback.receive(need, round, None);
            }
        }
    }

    #[test]
    fn speeds_are_what_the_slider_says() {
        let (mut slow, mut fast) = (at_round(0, Mode::Playing, SPEEDS[0]), at_round(0, Mode::Playing, 300.0));
        wait(&mut slow, 6.5);
        assert_eq!((slow.shown, slow.phase_at(slow.moment)), (Some(2), 2));
        wait(&mut fast, 2.0);
        assert_eq!(fast.shown, Some(600));
        wait(&mut fast, 2.0);
        assert_eq!((fast.shown, fast.outcome, fast.mode), (Some(1000), Some(Status::RoundLimit), Mode::Paused));
    }

    #[test]
    fn nothing_arrives_after_pause() {
        for (mode, rate) in [(Mode::Solving, 1.0), (Mode::Playing, 300.0), (Mode::Playing, f64::INFINITY)] {
            let mut playback = at_round(7, mode, rate);
            playback.tick(0.05);
            let in_flight = playback.need().unwrap();
            playback.command(Command::PlayOrPause);
            assert!(!playback.receive(in_flight, 22, None) && !playback.is_busy());
            assert_eq!((playback.shown, playback.need()), (Some(7), None));
        }
    }

    #[test]
    fn a_pause_rests_where_its_round_and_phase_open() {
        for (seconds, phase) in [(0.5, Some(0)), (2.5, Some(2)), (3.5, None)] {
            let mut paused = at_round(0, Mode::Playing, SPEEDS[0]);
            wait(&mut paused, seconds);
            paused.command(Command::Pause);
            assert_eq!((paused.round(), paused.resting_phase()), (1, phase));
            wait(&mut paused, 1.0);

            let mut opened = Playback::default();
            opened.restart_at(Start { mode: Mode::Paused, round: 1, phase });
            wait(&mut opened, 1.0);
            assert_eq!((opened.shown, opened.moment), (paused.shown, paused.moment));
        }
    }

    #[test]
    fn quick_steps_add_up() {
        let mut playback = at_round(5, Mode::Paused, 1.0);
        [Command::Step, Command::Step, Command::Step, Command::Back]
            .into_iter()
            .for_each(|command| playback.command(command));
        assert_eq!(playback.need(), Some(Need::Show(7)));
    }

    #[test]
    fn phases_walk_into_the_next_round_and_back() {
        let mut playback = at_round(0, Mode::Paused, 1.0);
        let mut walk = |command, times| {
            (0..times).for_each(|_| playback.command(command));
            wait(&mut playback, 1.0);
            (playback.shown.unwrap(), playback.phase_at(playback.moment))
        };
        assert_eq!([walk(Command::NextPhase, 6), walk(Command::PreviousPhase, 3)], [(2, 1), (1, 2)]);
    }
}
