//! What a student has answered. It belongs to the browser, and no link carries it.
//!
//! It is stored as a version byte and a list of keys and texts in postcard, the oldest first.

use crate::page::run::messages::{decode, encode};
use crate::page::shell::Shell;
use crate::page::shell::browser::storage;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;

const NAME: &str = "course";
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

    fn take_in(&mut self, newer: &Self) {
        for (key, text) in &newer.0 {
            self.put(key, text);
        }
    }
}

#[derive(Default)]
struct Book {
    entries: Entries,
    /// What this tab has yet to store. It is laid over what is there, so that two tabs both keep their answers.
    unstored: Entries,
    /// Whether what is stored has yet to be cleared.
    must_clear: bool,
    is_at_work: bool,
    is_recalled: bool,
    has_failed: bool,
    /// Counts the changes to `entries`.
    revision: u32,
}

/// A clone is the same progress.
#[derive(Clone, Default)]
pub(crate) struct Progress(Rc<RefCell<Book>>);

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
        let mut book = self.0.borrow_mut();
        book.entries.put(key, text);
        book.unstored.put(key, text);
        book.revision += 1;
        drop(book);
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
        let mut book = self.0.borrow_mut();
        book.entries = Entries::default();
        book.unstored = Entries::default();
        book.must_clear = true;
        book.revision += 1;
        drop(book);
        self.synchronise(shell);
        shell.redraw();
    }

    /// Whether stored answers are still on their way, or new ones are.
    pub fn is_busy(&self) -> bool {
        self.0.borrow().is_at_work
    }

    pub fn has_failed(&self) -> bool {
        self.0.borrow().has_failed
    }

    pub fn recall(&self, shell: &Shell) {
        if !std::mem::replace(&mut self.0.borrow_mut().is_recalled, true) {
            self.synchronise(shell);
        }
    }

    fn synchronise(&self, shell: &Shell) {
        if !std::mem::replace(&mut self.0.borrow_mut().is_at_work, true) {
            spawn_local(self.clone().exchange(shell.clone()));
        }
    }

    async fn exchange(self, shell: Shell) {
        loop {
            let stored =
                storage::load_result(NAME).await.map_or(Some(Entries::default()), |it| Entries::from_bytes(&it));
            let news = std::mem::take(&mut self.0.borrow_mut().unstored);
            let must_clear = std::mem::take(&mut self.0.borrow_mut().must_clear);
            // What a newer release has stored is left as it is.
            let mut is_stored = false;
            if let Some(mut entries) = stored {
                if must_clear {
                    entries = Entries::default();
                }
                entries.take_in(&news);
                self.0.borrow_mut().entries.take_in(&entries);
                let is_unchanged = news.0.is_empty() && !must_clear;
                is_stored = is_unchanged || storage::store_result(NAME, &entries.to_bytes()).await.is_ok();
            }
            let mut book = self.0.borrow_mut();
            book.has_failed = !is_stored;
            book.revision += 1;
            book.is_at_work = book.must_clear || !book.unstored.0.is_empty();
            if !book.is_at_work {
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
