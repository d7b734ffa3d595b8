//! The student's answers and completed sections. They are stored in the browser, and never included in links.
//!
//! The stored format is a version byte, followed by a postcard-encoded list of (key, text) pairs, oldest first.

use crate::page::run::messages::{decode, encode};
use crate::page::shell::Shell;
use crate::page::shell::browser::storage;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;

const STORAGE_KEY: &str = "course";
const VERSION: u8 = 1;
/// Past this many, the oldest answers are forgotten.
const MOST_ENTRIES: usize = 4000;

#[derive(Clone, Default)]
struct Entries(Vec<(String, String)>);

impl Entries {
    fn from_bytes(bytes: &[u8]) -> Option<Self> {
        decode(bytes.strip_prefix(&[VERSION])?).ok().map(Self)
    }

    fn to_bytes(&self) -> Vec<u8> {
        [vec![VERSION], encode(&self.0)].concat()
    }

    fn put(&mut self, key: &str, text: &str) {
        self.0.retain(|entry| entry.0 != key);
        self.0.push((key.into(), text.into()));
        self.0.drain(..self.0.len().saturating_sub(MOST_ENTRIES));
    }

    fn merge(&mut self, newer: &Self) {
        for (key, text) in &newer.0 {
            self.put(key, text);
        }
    }
}

#[derive(Default)]
struct ProgressState {
    entries: Entries,
    /// This tab's changes that are not yet stored. They are merged into storage, so that other tabs' answers are kept.
    unstored: Entries,
    /// Whether storage must be cleared at the next synchronisation.
    must_clear: bool,
    is_syncing: bool,
    is_load_started: bool,
    has_failed: bool,
    /// Counts the changes to `entries`.
    revision: u32,
}

/// A shared handle to the student's progress. Clones refer to the same data.
#[derive(Clone, Default)]
pub(crate) struct Progress(Rc<RefCell<ProgressState>>);

impl PartialEq for Progress {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// The key under which progress records that a section of the course is done.
pub(crate) fn done_key(section: &str) -> String {
    format!("done/{section}")
}

impl Progress {
    pub fn get(&self, key: &str) -> String {
        self.0.borrow().entries.0.iter().find(|entry| entry.0 == key).map(|entry| entry.1.clone()).unwrap_or_default()
    }

    pub fn set(&self, key: &str, text: &str, shell: &Shell) {
        let mut state = self.0.borrow_mut();
        state.entries.put(key, text);
        state.unstored.put(key, text);
        state.revision += 1;
        drop(state);
        self.synchronise(shell);
        shell.redraw();
    }

    pub fn revision(&self) -> u32 {
        self.0.borrow().revision
    }

    pub fn is_empty(&self) -> bool {
        self.0.borrow().entries.0.iter().all(|entry| entry.1.is_empty())
    }

    /// Forgets every answer and tick, here and in storage.
    pub fn clear(&self, shell: &Shell) {
        let mut state = self.0.borrow_mut();
        state.entries = Entries::default();
        state.unstored = Entries::default();
        state.must_clear = true;
        state.revision += 1;
        drop(state);
        self.synchronise(shell);
        shell.redraw();
    }

    /// Whether answers are being loaded or stored.
    pub fn is_busy(&self) -> bool {
        self.0.borrow().is_syncing
    }

    pub fn has_failed(&self) -> bool {
        self.0.borrow().has_failed
    }

    pub fn load_once(&self, shell: &Shell) {
        if !std::mem::replace(&mut self.0.borrow_mut().is_load_started, true) {
            self.synchronise(shell);
        }
    }

    fn synchronise(&self, shell: &Shell) {
        if !std::mem::replace(&mut self.0.borrow_mut().is_syncing, true) {
            spawn_local(self.clone().merge_with_storage(shell.clone()));
        }
    }

    async fn merge_with_storage(self, shell: Shell) {
        loop {
            let stored =
                storage::load_result(STORAGE_KEY).await.map_or(Some(Entries::default()), |it| Entries::from_bytes(&it));
            let mut pending = std::mem::take(&mut self.0.borrow_mut().unstored);
            let must_clear = std::mem::take(&mut self.0.borrow_mut().must_clear);
            // Data that cannot be decoded, such as that of a newer release, is not overwritten.
            let mut is_stored = false;
            if let Some(mut entries) = stored {
                if must_clear {
                    entries = Entries::default();
                }
                entries.merge(&pending);
                self.0.borrow_mut().entries.merge(&entries);
                let is_unchanged = pending.0.is_empty() && !must_clear;
                is_stored = is_unchanged || storage::store_result(STORAGE_KEY, &entries.to_bytes()).await.is_ok();
            }
            let mut state = self.0.borrow_mut();
            state.has_failed = !is_stored;
            state.revision += 1;
            state.is_syncing = state.must_clear || !state.unstored.0.is_empty();
            if !is_stored && !state.must_clear {
                // The next synchronisation tries these changes again.
                pending.merge(&state.unstored);
                state.unstored = pending;
                state.must_clear = must_clear;
            }
            if !state.is_syncing {
                break;
            }
        }
        shell.redraw();
    }
}

#[test]
fn stored_progress_of_version_1_opens() {
    let bytes = b"\x01\x02\x09quiz/plus\x011\x0b7/gap/0/0/0\x033/7";
    let mut entries = Entries::from_bytes(bytes).unwrap();
    assert_eq!(entries.to_bytes(), bytes);
    entries.put("quiz/plus", "0");
    assert_eq!(entries.0, [("7/gap/0/0/0".into(), "3/7".into()), ("quiz/plus".into(), "0".into())]);
    assert!(Entries::from_bytes(b"\x02\x00").is_none());
}
