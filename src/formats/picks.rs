//! The roles that a user has assigned to individual rows and columns of a table.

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
    /// The role of a row or a column.
    pub(crate) enum Part {
        Numbers = ("numbers", "Numbers"),
        Names = ("names", "Names"),
        Skipped = ("skip", "Set aside"),
        Labels = ("labels", "Labels"),
    }
}

/// The capacity is fixed so that `Reading` can be `Copy`.
const MOST_PICKS: usize = 32;

/// The user's choices of roles, and of a block to read. A *line* is a row or a column. Its *place* is its index from 0
/// in the original table, not counting empty rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Picks {
    lines: [Option<(Axis, u32, Part)>; MOST_PICKS],
    /// For each axis, the first and the last place of the block to read.
    spans: [Option<[u32; 2]>; 2],
}

impl Picks {
    /// Assigns a role to a line. On each axis, only one line can contain names and only one can contain labels, so a
    /// new choice replaces the old one.
    pub fn assign(&mut self, axis: Axis, place: u32, part: Part) -> Result<()> {
        require!(axis == Axis::Column || part != Part::Labels, "labels must be in a column, not in a row");
        if self.lines.contains(&Some((axis, place, part))) {
            return Ok(());
        }
        let is_unique = matches!(part, Part::Names | Part::Labels);
        for line in &mut self.lines {
            line.take_if(|line| line.0 == axis && (line.1 == place || (is_unique && line.2 == part)));
        }
        let free_slot = self.lines.iter_mut().find(|line| line.is_none());
        let too_many = || {
            Error::new(format!("at most {MOST_PICKS} rows and columns can be given roles one by one; select a block"))
        };
        *free_slot.ok_or_else(too_many)? = Some((axis, place, part));
        Ok(())
    }

    /// Refuses a value that `assign` and `set_span` could not have made, such as a deserialised one.
    pub fn check(&self) -> Result<()> {
        let mut rebuilt = Self::default();
        for &(axis, place, part) in self.lines.iter().flatten() {
            rebuilt.assign(axis, place, part)?;
        }
        let count = |picks: &Self| picks.lines.iter().flatten().count();
        require!(count(&rebuilt) == count(self), "the roles of the rows and columns contradict each other");
        require!(self.spans.iter().flatten().all(|[first, last]| first <= last), "a block ends before it begins");
        Ok(())
    }

    pub fn set_span(&mut self, axis: Axis, ends: [u32; 2]) {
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

    /// The role of a line, if the user has chosen one. A line outside the block is skipped, unless it has its own role.
    pub fn part(&self, axis: Axis, place: usize) -> Option<Part> {
        let is_outside =
            self.spans[axis as usize].is_some_and(|[first, last]| !(first..=last).contains(&(place as u32)));
        self.of(axis).find(|line| line.0 == place).map(|line| line.1).or(is_outside.then_some(Part::Skipped))
    }

    pub fn place_of(&self, axis: Axis, part: Part) -> Option<usize> {
        self.of(axis).find(|line| line.1 == part).map(|line| line.0)
    }

    /// The largest index that the table must have for these choices to apply.
    pub fn last_required_place(&self, axis: Axis) -> Option<usize> {
        self.of(axis).map(|line| line.0).chain(self.spans[axis as usize].map(|span| span[0] as usize)).max()
    }
}
