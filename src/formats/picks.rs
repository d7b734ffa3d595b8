//! The parts that a user has given to single rows and columns of a table.

use crate::Result;
use crate::error::{Error, require};
use crate::named::named_enum;
use serde::{Deserialize, Serialize};

named_enum! {
    pub(crate) enum Axis { Row = ("row", "row"), Column = ("column", "column") }
}

impl Axis {
    pub fn other(self) -> Self {
        if self == Self::Row { Self::Column } else { Self::Row }
    }
}

named_enum! {
    /// What a row or a column is taken for.
    pub(crate) enum Part {
        Numbers = ("numbers", "Numbers"),
        Names = ("names", "Names"),
        Skipped = ("skip", "Set aside"),
        Labels = ("labels", "Labels"),
    }
}

/// A fixed number, so that a `Reading` can be copied.
const MOST_PICKS: usize = 32;

/// Places count from 0, in the table as it came, but for its empty rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Picks {
    lines: [Option<(Axis, u32, Part)>; MOST_PICKS],
    /// For each axis, the first and the last place of the block to read.
    spans: [Option<[u32; 2]>; 2],
}

impl Picks {
    /// Only one line of each axis holds names, and only one holds labels: a new one replaces the old.
    pub fn give(&mut self, axis: Axis, place: u32, part: Part) -> Result<()> {
        require!(axis == Axis::Column || part != Part::Labels, "labels must be in a column, not in a row");
        if self.lines.contains(&Some((axis, place, part))) {
            return Ok(());
        }
        let is_unique = matches!(part, Part::Names | Part::Labels);
        for line in &mut self.lines {
            line.take_if(|line| line.0 == axis && (line.1 == place || (is_unique && line.2 == part)));
        }
        let room = self.lines.iter_mut().find(|line| line.is_none());
        let too_many = || {
            Error::new(format!("at most {MOST_PICKS} rows and columns can be given roles one by one; select a block"))
        };
        *room.ok_or_else(too_many)? = Some((axis, place, part));
        Ok(())
    }

    /// Refuses a value that `give` and `span` could not have made, such as a deserialised one.
    pub fn check(&self) -> Result<()> {
        let mut rebuilt = Self::default();
        for &(axis, place, part) in self.lines.iter().flatten() {
            rebuilt.give(axis, place, part)?;
        }
        let count = |picks: &Self| picks.lines.iter().flatten().count();
        require!(count(&rebuilt) == count(self), "the roles of the rows and columns contradict each other");
        require!(self.spans.iter().flatten().all(|[first, last]| first <= last), "a block ends before it begins");
        Ok(())
    }

    pub fn span(&mut self, axis: Axis, ends: [u32; 2]) {
        self.spans[axis as usize] = Some([ends[0].min(ends[1]), ends[0].max(ends[1])]);
    }

    pub fn has_span(&self, axis: Axis) -> bool {
        self.spans[axis as usize].is_some()
    }

    #[cfg(feature = "app")]
    pub fn forget_line(&mut self, axis: Axis, place: u32) {
        for line in &mut self.lines {
            line.take_if(|line| line.0 == axis && line.1 == place);
        }
    }

    #[cfg(feature = "app")]
    pub fn forget(&mut self, part: Part) {
        for line in &mut self.lines {
            line.take_if(|line| line.2 == part);
        }
    }

    fn of(&self, axis: Axis) -> impl Iterator<Item = (usize, Part)> {
        self.lines.iter().flatten().filter(move |line| line.0 == axis).map(|line| (line.1 as usize, line.2))
    }

    /// A line outside the block is skipped, unless it has a part of its own.
    pub fn part(&self, axis: Axis, place: usize) -> Option<Part> {
        let is_outside =
            self.spans[axis as usize].is_some_and(|[first, last]| !(first..=last).contains(&(place as u32)));
        self.of(axis).find(|line| line.0 == place).map(|line| line.1).or(is_outside.then_some(Part::Skipped))
    }

    pub fn place_of(&self, axis: Axis, part: Part) -> Option<usize> {
        self.of(axis).find(|line| line.1 == part).map(|line| line.0)
    }

    /// The furthest place that must exist.
    pub fn reach(&self, axis: Axis) -> Option<usize> {
        self.of(axis).map(|line| line.0).chain(self.spans[axis as usize].map(|span| span[0] as usize)).max()
    }
}
