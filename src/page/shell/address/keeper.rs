//! What to write to the address bar and to storage, and when, with no browser in it.
//!
//! - The address carries the open view alone. Storage has the rest, in a slot whose id the history entry holds.
//! - Both are written at once, so that even an immediate reload loses nothing, unless a drag has used up the burst.
//! - The address leaves a view only when storage has that view's work, or has failed or is too slow.
//! - An address that someone else has put in is never written over before it is read.
//! - A bulky value is stored again only when it has changed.

use crate::Result;
use crate::page::shell::keys::{Record, Text, link};
use crate::page::shell::work::{Position, Work};
use std::rc::Rc;

/// Browsers allow a page about three changes of address a second over time, and far more in a short burst.
pub(super) const MILLISECONDS_PER_WRITE: f64 = 350.0;
const LONGEST_BURST: f64 = 25.0;
const LONGEST_WAIT_FOR_STORAGE: f64 = 3000.0;

/// A place in storage, and what is known to be there.
#[derive(Clone)]
pub(crate) struct Slot {
    pub id: u32,
    pub stored: Option<Record>,
}

pub(super) struct Situation<'a> {
    pub work: &'a Rc<Work>,
    pub title: &'a str,
    pub has_changes: bool,
    pub is_link_broken: bool,
    pub position: Position,
    /// What the address bar holds, and the id in its history entry.
    pub address: &'a str,
    pub entry: Option<u32>,
    pub milliseconds: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Storing {
    pub id: u32,
    pub title: String,
    /// Whether it belongs under Recent work. What was only looked at is kept just for a reload.
    pub is_listed: bool,
    pub is_in_link: bool,
    pub record: Record,
    /// The keys of the bulky values that are in storage already.
    pub unchanged: Vec<String>,
}

#[derive(Debug, PartialEq)]
pub(super) enum Effect {
    /// To be answered with [`Keeper::finish_storing`].
    Store(Storing),
    /// To be answered with [`Keeper::saw`].
    Write {
        id: u32,
        address: String,
    },
    StepAgainSoon,
}

/// The forms of one version of the work.
struct Forms {
    work: Rc<Work>,
    link: Option<String>,
    record: Record,
    beyond_link: Record,
}

pub(super) struct Keeper {
    slot: Slot,
    forms: Option<Forms>,
    /// The record that was last sent to this slot, or queued for it.
    sent: Option<Record>,
    /// The latest record for each slot that waits its turn.
    queue: Vec<Storing>,
    storing_since: Option<f64>,
    has_complained: bool,
    /// The address as it was last read or written.
    seen: String,
    /// The view that this slot's address was last written for.
    written_view: Option<usize>,
    /// The time by which the writes so far would be done at the steady rate.
    busy_until: f64,
}

impl Keeper {
    pub fn new() -> Self {
        Self {
            slot: Slot { id: 0, stored: None },
            forms: None,
            sent: None,
            queue: Vec::new(),
            storing_since: None,
            has_complained: false,
            seen: String::new(),
            written_view: None,
            busy_until: 0.0,
        }
    }

    /// The address has been read or written.
    pub fn saw(&mut self, address: String) {
        self.seen = address;
    }

    /// Other work has been opened. It gets its own slot, so that it replaces no earlier work.
    pub fn begin(&mut self, slot: Slot) {
        self.sent = slot.stored.clone();
        self.slot = slot;
        self.written_view = None;
    }

    pub fn step(&mut self, now: &Situation) -> Vec<Effect> {
        if self.busy_until - now.milliseconds > LONGEST_BURST * MILLISECONDS_PER_WRITE {
            return vec![Effect::StepAgainSoon];
        }
        let forms = match self.forms.take().filter(|forms| Rc::ptr_eq(&forms.work, now.work)) {
            Some(forms) => forms,
            None => Forms {
                work: now.work.clone(),
                link: link::write(&now.work.shared()),
                record: now.work.record(),
                beyond_link: now.work.beyond_link(),
            },
        };
        self.queue_if_needed(&forms, now);
        let store = self.next_store(now.milliseconds);
        let write = self.next_write(&forms, now);
        self.forms = Some(forms);
        store.into_iter().chain(write).collect()
    }

    fn queue_if_needed(&mut self, forms: &Forms, now: &Situation) {
        let is_listed = now.has_changes || forms.link.is_none();
        let has_left_a_view = self.written_view.is_some_and(|view| view != now.work.open);
        let is_needed = is_listed || has_left_a_view || !forms.beyond_link.0.is_empty() || self.sent.is_some();
        if !is_needed || self.sent.as_ref() == Some(&forms.record) {
            return;
        }
        self.sent = Some(forms.record.clone());
        self.queue.retain(|waiting| waiting.id != self.slot.id);
        self.queue.push(Storing {
            id: self.slot.id,
            title: now.title.into(),
            is_listed,
            is_in_link: forms.link.is_some(),
            record: forms.record.clone(),
            unchanged: Vec::new(),
        });
    }

    fn next_store(&mut self, milliseconds: f64) -> Option<Effect> {
        if self.storing_since.is_some() || self.queue.is_empty() {
            return None;
        }
        let mut storing = self.queue.remove(0);
        if storing.id == self.slot.id {
            let bulky = storing.record.0.iter().filter(|(key, text)| text.is_bulky() && self.has_stored(key, text));
            storing.unchanged = bulky.map(|(key, _)| key.clone()).collect();
        }
        self.storing_since = Some(milliseconds);
        Some(Effect::Store(storing))
    }

    fn has_stored(&self, key: &str, text: &Text) -> bool {
        self.slot.stored.as_ref().is_some_and(|stored| stored.holds(key, text))
    }

    fn next_write(&mut self, forms: &Forms, now: &Situation) -> Option<Effect> {
        let is_leaving = self.written_view != Some(now.work.open);
        let is_storing = self.storing_since.is_some_and(|since| now.milliseconds - since < LONGEST_WAIT_FOR_STORAGE);
        let would_lose_work = || !forms.beyond_link.0.iter().all(|(key, text)| self.has_stored(key, text));
        if now.is_link_broken || now.address != self.seen || (is_leaving && is_storing && would_lose_work()) {
            return None;
        }
        let id = self.slot.id;
        let link = match &forms.link {
            Some(link) => link.clone(),
            None if self.slot.stored.as_ref() == Some(&forms.record) => format!("v=1&work={id}"),
            None => return None,
        };
        self.written_view = Some(now.work.open);
        let address = format!("#{link}{}", now.position.in_link());
        if address == self.seen && now.entry == Some(id) {
            return None;
        }
        self.busy_until = self.busy_until.max(now.milliseconds) + MILLISECONDS_PER_WRITE;
        Some(Effect::Write { id, address })
    }

    /// Returns what to tell the user, if anything.
    pub fn finish_storing(&mut self, storing: Storing, outcome: Result<()>) -> Option<String> {
        self.storing_since = None;
        let Err(error) = outcome else {
            if storing.id == self.slot.id {
                self.slot.stored = Some(storing.record);
            }
            return None;
        };
        if !storing.is_listed || (storing.is_in_link && self.has_complained) {
            return None;
        }
        self.has_complained = true;
        let advice = if storing.is_in_link {
            "The address bar still holds the work of the open view."
        } else {
            "Use Export to save your work as a file."
        };
        Some(format!("Not stored: {error}. {advice}"))
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
