use crate::Result;
use crate::page::run::Mode;
use crate::page::run::playback::Start;
use crate::page::shell::keys::{Record, keys, read_keys, write_keys};

keys! {
    /// The playback position of a run. It is written to links and saved files, but is not part of the document. `phase`
    /// counts from 1. If it is `None`, the round is shown completed.
    Position {
        round: Option<u64> = ("round", "Round", "") in [0.0, 1e9];
        phase: Option<usize> = ("phase", "Phase", "") in [1.0, 16.0];
        playing: bool = ("playing", "Playing", "0");
    }
}

impl Position {
    /// The position of a run in this mode. `resting_phase` counts from 0.
    pub fn of_run(mode: Mode, round: u64, resting_phase: Option<usize>) -> Self {
        Self { round: Some(round), phase: resting_phase.map(|phase| phase + 1), playing: mode == Mode::Playing }
    }

    /// Reads the position, and takes its keys out of the record.
    pub fn take_from(record: &mut Record) -> Result<Self> {
        let position = Self::read(record)?;
        record.0.retain(|(id, _)| Self::KEYS.iter().all(|key| key.id != id));
        Ok(position)
    }

    pub fn read(record: &Record) -> Result<Self> {
        let mut position = Self::default();
        read_keys(&mut position, record)?;
        Ok(position)
    }

    /// How a run starts from this position. If no round is given, the run starts playing.
    pub fn start(&self) -> Start {
        let mode = if self.playing || self.round.is_none() { Mode::Playing } else { Mode::Paused };
        Start { mode, round: self.round.unwrap_or(0), phase: self.phase.map(|phase| phase - 1) }
    }

    /// The position as `&key=value` pairs, to append to a link.
    pub fn in_link(&self) -> String {
        write_keys(self).0.iter().map(|(key, text)| format!("&{key}={}", text.written())).collect()
    }
}
