//! Watches the clock during a search, and reports its progress to the caller.

use super::{Progress, Status};
use crate::Result;
use crate::error::require;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

const REPORT_INTERVAL: Duration = Duration::from_millis(50);
/// On a platform with no clock, each check is assumed to take this long.
const CHECK_WITHOUT_CLOCK: Duration = Duration::from_micros(500);

pub(super) struct Monitor<'a> {
    started: Option<Instant>,
    elapsed: Duration,
    time_limit: Option<Duration>,
    next_report: Duration,
    latest: Progress,
    on_progress: &'a mut dyn FnMut(&Progress) -> ControlFlow<()>,
    interruption: Option<Status>,
}

impl<'a> Monitor<'a> {
    /// `Instant::now` panics in a browser.
    pub const HAS_CLOCK: bool = !cfg!(all(target_family = "wasm", target_os = "unknown"));

    pub fn start(
        time_limit: Option<Duration>,
        on_progress: &'a mut dyn FnMut(&Progress) -> ControlFlow<()>,
    ) -> Result<Self> {
        require!(Self::HAS_CLOCK || time_limit.is_none(), Unsupported: "this platform has no clock for a time limit");
        Ok(Self {
            started: Self::HAS_CLOCK.then(Instant::now),
            elapsed: Duration::ZERO,
            time_limit,
            next_report: Duration::ZERO,
            latest: Progress { round: 0, gap: f64::INFINITY, fraction: 0.0 },
            on_progress,
            interruption: None,
        })
    }

    /// Returns the reason to stop at once, if there is one. `measure` is called only when a report is due. If it
    /// returns `None`, the previous progress is reported again.
    pub fn check(&mut self, measure: impl FnOnce() -> Option<Progress>) -> Option<Status> {
        if self.interruption.is_some() {
            return self.interruption;
        }
        self.elapsed = self.started.map_or(self.elapsed + CHECK_WITHOUT_CLOCK, |started| started.elapsed());
        if self.time_limit.is_some_and(|limit| self.elapsed >= limit) {
            self.interruption = Some(Status::TimeLimit);
        } else if self.elapsed >= self.next_report {
            self.report(measure().unwrap_or(self.latest));
        }
        self.interruption
    }

    fn report(&mut self, progress: Progress) {
        let time_fraction = self.time_limit.map_or(0.0, |limit| self.elapsed.div_duration_f64(limit));
        self.latest = Progress { fraction: progress.fraction.max(time_fraction).max(self.latest.fraction), ..progress };
        if (self.on_progress)(&self.latest).is_break() {
            self.interruption = Some(Status::Cancelled);
        }
        // The interval starts after the callback returns, so that a slow callback still leaves time for the rounds.
        self.next_report = self.started.map_or(self.elapsed, |started| started.elapsed()) + REPORT_INTERVAL;
    }
}
