use crate::Result;
use crate::page::run::Mode;
use crate::page::shell::keys::{Record, keys, read_keys, write_keys};

keys! {
    /// Where a run stands. It goes into links and saved files, but is not part of the work.
    Position {
        round: Option<u64> = ("round", "Round", "") in [0.0, 1e9];
        playing: bool = ("playing", "Playing", "0");
    }
}

impl Position {
    pub fn read(record: &Record) -> Result<Self> {
        let mut position = Self::default();
        read_keys(&mut position, record)?;
        Ok(position)
    }

    /// How a run starts from here. With no round named, it plays.
    pub fn start(&self) -> (Mode, u64) {
        let mode = if self.playing || self.round.is_none() { Mode::Playing } else { Mode::Paused };
        (mode, self.round.unwrap_or(0))
    }

    /// The ending of a link.
    pub fn in_link(&self) -> String {
        write_keys(self).0.iter().map(|(key, text)| format!("&{key}={}", text.written())).collect()
    }
}
