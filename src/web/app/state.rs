//! The page's state, and every way it changes.

use super::importer::Upload;
use crate::formats::document::choices::View;
use crate::formats::document::{Document, Key, value::Value};
use crate::formats::import::Content;
use crate::formats::reading::Stop;
use crate::formats::{Import, Reading};
use crate::named::Named;
use crate::scene::{Camera, Point};
use crate::{Error, Result};
use std::collections::BTreeMap;
use std::rc::Rc;

const MOST_UNDO_STEPS: usize = 100;
/// Older steps are forgotten when the games and files that they hold pass this many bytes.
const MOST_UNDO_BYTES: usize = 120_000_000;

/// Keys that change what is looked at, not what was made. Undo passes them by.
const VIEWING: [Key; 14] = {
    use Key::*;
    [View, Infoset, AddsNegative, Speed, Player, Picture, Measure, Axis, Turn, Toy, Lesson, Theme, Present, Hide]
};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Notice {
    Plain(String),
    /// How a file was read. A table's reading can be corrected.
    Read {
        summary: String,
        reading: Option<Reading>,
    },
    Question {
        text: String,
        choices: Vec<(String, String)>,
    },
    Link {
        address: String,
        copied: bool,
    },
    TooLargeForLink,
    EarlierWork {
        id: u32,
        description: String,
    },
}

/// What is typed in a cell, until it is both valid and left.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Draft {
    pub text: String,
    pub fault: Option<Error>,
}

type Change = Box<dyn FnOnce(&mut Document) -> Result<()>>;

pub(super) enum Action {
    Set(Key, String),
    /// Changes in a row with the same tag, such as those of one drag, are undone together. An empty tag never joins.
    Edit(String, Change),
    /// Turns the views in three dimensions by a drag of this many pixels.
    Turn(Point),
    TypeInCell([usize; 2], String),
    /// With `true`, what was typed is given up even if it is not valid.
    LeaveCell([usize; 2], bool),
    /// Ends a run of joined changes.
    Settle,
    Undo,
    Redo,
    /// A link or stored work. If it is bad, what is on the page stays.
    Open(Result<Rc<Document>>),
    /// The solver refused the document; this is the last one it took.
    Revert(Error, Rc<Document>),
    Upload(Upload),
    /// The answer to the upload of that number.
    Imported(u32, std::result::Result<Import, Stop>),
    CancelReading,
    Fail(String),
    Notify(Notice),
    Dismiss,
}

/// Dragged numbers to three decimals, which keeps links short.
pub(super) fn rounded<const N: usize>(values: [f64; N]) -> [f64; N] {
    values.map(|value| (value * 1000.0).round() / 1000.0)
}

impl Action {
    pub fn edit(tag: impl Into<String>, change: impl FnOnce(&mut Document) -> Result<()> + 'static) -> Self {
        Self::Edit(tag.into(), Box::new(change))
    }
}

#[derive(Clone, Default)]
pub(super) struct State {
    pub document: Rc<Document>,
    pub past: Vec<Rc<Document>>,
    pub future: Vec<Rc<Document>>,
    last_tag: String,
    pub drafts: BTreeMap<[usize; 2], Draft>,
    /// How many documents have been opened; 0 until the address has been read.
    pub opened: u32,
    /// How many changes the user has made since the last was opened.
    pub changes: u32,
    pub upload: Option<Upload>,
    /// How many uploads there have been. Only the answer to the latest counts, and only while it is being read.
    pub uploads: u32,
    pub is_reading: bool,
    /// The data sets opened for the experiments: a name, and LIBSVM text.
    pub datasets: Vec<(String, Rc<String>)>,
    pub error: Option<String>,
    pub notice: Option<Notice>,
}

impl State {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Set(key, text) if VIEWING.contains(&key) => {
                let outcome =
                    self.changed(|document| document.set(key, &text)).map(|document| self.document = document);
                if key == Key::View {
                    self.notice = None;
                }
                self.report(outcome);
            }
            Action::Set(key, text) => self.apply(Action::edit(key.id(), move |document| document.set(key, &text))),
            Action::Edit(tag, change) => {
                let outcome = self.edit(tag, change);
                self.report(outcome);
            }
            Action::Turn(by) => {
                self.apply(Action::Set(Key::Turn, rounded(Camera::turned(self.document.turn, by)).write()))
            }
            Action::TypeInCell(cell, text) => {
                let drafts = std::mem::take(&mut self.drafts);
                let fault =
                    self.edit(format!("cell {} {}", cell[0], cell[1]), |document| document.set_cell(cell, &text)).err();
                (self.drafts, self.error) = (drafts, None);
                self.drafts.insert(cell, Draft { text, fault });
            }
            Action::LeaveCell(cell, give_up) => {
                self.drafts.retain(|at, draft| *at != cell || (draft.fault.is_some() && !give_up));
                self.last_tag.clear();
            }
            Action::Settle => self.last_tag.clear(),
            // What is marked as wrong was never applied, so the first undo takes back just that.
            Action::Undo if self.drafts.values().any(|draft| draft.fault.is_some()) && self.last_tag.is_empty() => {
                self.drafts.clear()
            }
            Action::Undo => self.travel(true),
            Action::Redo => self.travel(false),
            Action::Open(Ok(document)) => self.open(document),
            Action::Open(Err(error)) => {
                if self.opened == 0 {
                    self.open(Document::opening().into());
                }
                self.error = Some(format!("This link cannot be opened: {error}"));
            }
            Action::Revert(error, good) => {
                self.past.pop_if(|last| Rc::ptr_eq(last, &good));
                (self.document, self.error, self.notice) = (good, Some(error.to_string()), None);
            }
            Action::Upload(upload) => {
                (self.upload, self.uploads, self.is_reading, self.error) = (Some(upload), self.uploads + 1, true, None)
            }
            Action::Imported(upload, result) if self.is_reading && upload == self.uploads => self.finish_import(result),
            Action::Imported(..) => {}
            Action::CancelReading => self.is_reading = false,
            Action::Fail(message) => self.error = Some(message),
            Action::Notify(notice) => self.notice = Some(notice),
            Action::Dismiss => (self.error, self.notice) = (None, None),
        }
    }

    fn report(&mut self, outcome: Result<()>) {
        self.error = outcome.err().map(|error| error.to_string());
    }

    fn changed(&self, change: impl FnOnce(&mut Document) -> Result<()>) -> Result<Rc<Document>> {
        let mut document = Document::clone(&self.document);
        change(&mut document).map(|()| Rc::new(document))
    }

    fn edit(&mut self, tag: String, change: impl FnOnce(&mut Document) -> Result<()>) -> Result<()> {
        let document = self.changed(change)?;
        if document != self.document {
            if !Rc::ptr_eq(&document.game, &self.document.game) {
                self.drafts.clear();
            }
            if tag.is_empty() || tag != self.last_tag {
                self.remember();
            }
            (self.document, self.last_tag, self.notice) = (document, tag, None);
            self.changes += 1;
        }
        Ok(())
    }

    fn remember(&mut self) {
        self.future.clear();
        self.past.push(self.document.clone());
        let mut bytes = 0;
        let affordable = self.past.windows(2).rev().take(MOST_UNDO_STEPS - 1).take_while(|pair| {
            bytes += pair[0].bytes_beyond(&pair[1]);
            bytes <= MOST_UNDO_BYTES
        });
        let forgotten = self.past.len() - 1 - affordable.count();
        self.past.drain(..forgotten);
    }

    fn travel(&mut self, backwards: bool) {
        let (from, to) =
            if backwards { (&mut self.past, &mut self.future) } else { (&mut self.future, &mut self.past) };
        let Some(arrival) = from.pop() else { return };
        let Document { theme, present, speed, ref hidden, .. } = *self.document;
        let arrival = Rc::new(Document { theme, present, speed, hidden: hidden.clone(), ..Document::clone(&arrival) });
        to.push(std::mem::replace(&mut self.document, arrival));
        (self.error, self.notice, self.drafts, self.last_tag) = Default::default();
        self.changes += 1;
    }

    fn open(&mut self, document: Rc<Document>) {
        if self.opened > 0 {
            self.remember();
        }
        // A file that is still being read belongs to the document that is being left.
        (self.document, self.opened, self.changes, self.is_reading) = (document, self.opened + 1, 0, false);
        (self.error, self.notice, self.drafts, self.last_tag) = Default::default();
    }

    fn finish_import(&mut self, result: std::result::Result<Import, Stop>) {
        self.is_reading = false;
        let (name, serial) = self.upload.as_ref().map_or(("", 0), |upload| (&upload.name, upload.serial));
        let (name, tag) = (name.to_string(), format!("import {serial}"));
        let import = match result {
            Ok(import) => import,
            Err(Stop::Question { text, choices }) => return self.notice = Some(Notice::Question { text, choices }),
            Err(Stop::Refused(error)) => return self.error = Some(format!("Cannot read {name}: {error}")),
        };
        let notice = Notice::Read { summary: format!("Read {name}: {}.", import.summary()), reading: import.reading };
        let outcome = match import.content {
            Content::Libsvm(text) if self.document.view == View::Experiments => {
                self.datasets.retain(|(known, _)| *known != name);
                self.datasets.push((name, Rc::new(text)));
                self.datasets.drain(..self.datasets.len().saturating_sub(2));
                Ok(())
            }
            Content::Saved(pairs) => {
                Document::from_pairs(&pairs).map_err(|error| error.at(format!("cannot read {name}"))).map(|document| {
                    self.open(document.into());
                    self.changes = 1;
                })
            }
            // A correction of the reading joins the import that it corrects.
            content => self.edit(tag, |document| document.adopt(content)),
        };
        self.notice = outcome.is_ok().then_some(notice);
        self.report(outcome);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::default();
        [Action::Open(Ok(Document::opening().into()))]
            .into_iter()
            .chain(actions)
            .for_each(|action| state.apply(action));
        state
    }

    fn typing(texts: &[&str]) -> Vec<Action> {
        texts
            .iter()
            .map(|&text| Action::TypeInCell([0, 1], text.into()))
            .chain([Action::LeaveCell([0, 1], false)])
            .collect()
    }

    #[test]
    fn a_bad_cell_is_marked_while_the_last_valid_game_stays() {
        let state = after(typing(&["2", "2/", "2/0"]));
        assert_eq!(state.document.game.write(), "3,2;-2,1");
        assert_eq!(state.drafts[&[0, 1]].fault.as_ref().unwrap().to_string(), "row 1, column 2: “2/0” divides by zero");
    }

    #[test]
    fn typing_one_number_is_one_step_to_undo() {
        let mut state = after(
            typing(&["1", "1/", "1/3"]).into_iter().chain([Action::Set(Key::Theme, "dark".into()), Action::Undo]),
        );
        assert_eq!((state.document.game.write(), state.document.get(Key::Theme)), ("3,-1;-2,1".into(), "dark".into()));
        state.apply(Action::Redo);
        assert_eq!(state.document.game.write(), "3,1/3;-2,1");
    }

    #[test]
    fn refusals_keep_the_document() {
        for action in [
            Action::Set(Key::RowStart, "0.9,0.9".into()),
            Action::Set(Key::RowSet, "confidence:2".into()),
            Action::Open(Err(Error::new("no"))),
        ] {
            let state = after([action]);
            assert!(state.error.is_some() && *state.document == Document::opening() && state.past.is_empty());
        }
    }

    #[test]
    fn only_the_file_that_is_awaited_is_taken_in() {
        let answer = |upload| Action::Imported(upload, Ok(crate::formats::read(b"7", &Reading::default()).unwrap()));
        for (actions, game) in [
            (vec![answer(2)], "7"),
            (vec![answer(1)], "3,-1;-2,1"),
            (vec![Action::CancelReading, answer(2)], "3,-1;-2,1"),
            (vec![Action::Open(Ok(Rc::default())), answer(2)], "3,-1;-2,1"),
            (vec![Action::Imported(2, Err(Error::new("no").into()))], "3,-1;-2,1"),
        ] {
            let mut state = State { uploads: 2, is_reading: true, ..after([]) };
            actions.into_iter().for_each(|action| state.apply(action));
            assert_eq!(state.document.game.write(), game);
        }
    }

    #[test]
    fn opening_a_link_can_be_undone() {
        let state = after(typing(&["7"]).into_iter().chain([Action::Open(Ok(Rc::default())), Action::Undo]));
        assert_eq!(state.document.game.write(), "3,7;-2,1");
    }

    #[test]
    fn the_undo_history_is_bounded() {
        let state = after((0..300).flat_map(|seed| [Action::Set(Key::Seed, seed.to_string()), Action::Settle]));
        assert_eq!((state.past.len(), state.past[0].seed), (MOST_UNDO_STEPS, 199));
    }
}
