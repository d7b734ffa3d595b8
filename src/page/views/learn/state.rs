//! The page of the course that is open, and the settings of its first figure.

use crate::Result;
use crate::error::{quoted, require};
use crate::formats::notation::FromText;
use crate::page::shell::ViewState;
use crate::page::shell::keys::{Record, ToText, keys, read_keys, write_keys};
use crate::page::views::article::state::SheetKeys;
use crate::page::views::demos::state::Settings;

/// The name of a section, or of a page that combines several sections (`NOTES` or `HOMEWORK`).
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PageName(pub String);

pub(super) const NOTES: &str = "notes";
pub(super) const HOMEWORK: &str = "homework";

impl FromText for PageName {
    fn read(text: &str) -> Result<Self> {
        let name = text.trim().to_ascii_lowercase();
        let is_name = !name.is_empty() && name.chars().all(|letter| letter.is_alphanumeric() || "-_".contains(letter));
        require!(is_name, "{} is not the name of a section", quoted(text));
        Ok(Self(name))
    }
}

impl ToText for PageName {
    fn write(&self) -> String {
        self.0.clone()
    }
}

keys! {
    Learn {
        page: PageName = ("lesson", "Section", "vectors");
    }
    part sheet: SheetKeys;
    part figure: Settings;
}

/// In the first release, the default section was "gap", so links to it have no `lesson` key. Such a link is recognised
/// by having one of these keys.
fn has_keys_of_the_first_release(record: &Record) -> bool {
    ["mixes", "lesson-start", "scale", "lesson-turns", "lesson-linear"].iter().any(|key| record.get(key).is_some())
}

impl ViewState for Learn {
    const ID: &'static str = "learn";
    const SHARES_KEYS: bool = true;

    fn read(record: &Record) -> Result<Self> {
        let mut state = Self::default();
        if has_keys_of_the_first_release(record) {
            state.page = PageName("gap".into());
        }
        read_keys(&mut state, record)?;
        Ok(state)
    }

    fn write(&self) -> Record {
        let mut record = write_keys(self);
        if has_keys_of_the_first_release(&record) && record.get("lesson").is_none() {
            record.push("lesson", self.page.write());
        }
        record
    }

    /// Turning the page resets the figure and hides solutions, so that a link to the new page does not contain settings
    /// that a question on another page has revealed.
    fn update_dependents(&mut self, before: &Self) -> Result<()> {
        if self.page != before.page {
            self.figure = Settings::default();
            self.sheet.shows_solutions = false;
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        self.figure.check()
    }

    fn title(&self) -> String {
        format!("The course: {}", self.page.0)
    }

    fn page(&self) -> &str {
        &self.page.0
    }
}
