//! What to write to the address bar and to storage, and when, with no browser in it.
//!
//! - The address carries the open view alone. Storage has the rest, in an entry whose id the browser's history holds.
//! - Going to another view or page adds to the browser's history. Every other change rewrites the present address.
//! - Both are written at once, so that even an immediate reload loses nothing, unless a drag has used up the burst.
//! - The address leaves a view only when storage has that view's work, or has failed or is too slow.
//! - An address that someone else has put in is never written over before it is read.
//! - A bulky value is stored again only when it has changed.

use crate::Result;
use crate::page::shell::keys::{Record, Text, link};
use crate::page::shell::work::{Entry, Place, Position, Work};
use std::rc::Rc;

/// Browsers allow a page about three changes of address a second over time, and far more in a short burst.
pub(super) const MILLISECONDS_PER_WRITE: f64 = 350.0;
const LONGEST_BURST: f64 = 25.0;
const LONGEST_WAIT_FOR_STORAGE: f64 = 3000.0;

/// A place in storage, and what is known to be there.
struct Slot {
    id: u32,
    stored: Option<Record>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Urgency {
    /// The step may wait until the browser allows another change of address.
    Paced,
    /// This work or this view is being left, so there will be no later step for it.
    Now,
    /// The same, where the address bar has already moved on.
    StoreOnly,
}

pub(super) struct Situation<'a> {
    pub work: &'a Rc<Work>,
    pub entry: &'a Entry,
    pub is_link_broken: bool,
    pub position: Position,
    /// What the address bar holds, and the id that the browser's history keeps beside it.
    pub address: &'a str,
    pub id_in_history: Option<u32>,
    pub milliseconds: f64,
    pub urgency: Urgency,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Storing {
    pub id: u32,
    pub title: String,
    /// Whether it is listed under Open. What was only looked at is kept just for a reload.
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
        /// Whether it is added to the browser's history, and does not just take the place of the present address.
        is_new_place: bool,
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
    slot: Option<Slot>,
    forms: Option<Forms>,
    /// The record that was last sent to this slot, or queued for it.
    sent: Option<Record>,
    /// The latest record for each slot that waits its turn.
    queue: Vec<Storing>,
    storing_since: Option<f64>,
    has_complained: bool,
    /// The address as it was last read or written.
    seen: String,
    /// The entry and the place that the present address was written for, unless it came from elsewhere.
    written: Option<(u32, Place)>,
    /// The time by which the writes so far would be done at the steady rate.
    busy_until: f64,
}

impl Keeper {
    pub fn new() -> Self {
        Self {
            slot: None,
            forms: None,
            sent: None,
            queue: Vec::new(),
            storing_since: None,
            has_complained: false,
            seen: String::new(),
            written: None,
            busy_until: 0.0,
        }
    }

    /// The address has been written.
    pub fn saw(&mut self, address: String) {
        self.seen = address;
    }

    /// An address that the page did not just write has been read.
    pub fn saw_arrival(&mut self, address: String) {
        self.saw(address);
        self.written = None;
    }

    /// The id of the entry that is being written to.
    pub fn id(&self) -> Option<u32> {
        self.slot.as_ref().map(|slot| slot.id)
    }

    /// The work goes on in another entry, of which storage is known to hold `stored`.
    pub fn begin(&mut self, id: u32, stored: Option<Record>) {
        self.sent = stored.clone();
        self.slot = Some(Slot { id, stored });
        self.forms = None;
    }

    pub fn step(&mut self, now: &Situation) -> Vec<Effect> {
        let has_used_up_burst = self.busy_until - now.milliseconds > LONGEST_BURST * MILLISECONDS_PER_WRITE;
        let is_at_new_place = self.written.as_ref().is_some_and(|(_, place)| *place != now.work.place());
        if has_used_up_burst && now.urgency == Urgency::Paced && !is_at_new_place {
            return vec![Effect::StepAgainSoon];
        }
        let forms = match self.forms.take().filter(|forms| Rc::ptr_eq(&forms.work, now.work)) {
            Some(forms) => forms,
            None => Forms {
                work: now.work.clone(),
                link: link::write(&now.work.shared()),
                record: now.entry.record(now.work),
                beyond_link: now.work.beyond_link(),
            },
        };
        self.queue_if_needed(&forms, now, is_at_new_place);
        let store = self.next_store(now.milliseconds);
        let write = self.next_write(&forms, now, is_at_new_place);
        self.forms = Some(forms);
        store.into_iter().chain(write).collect()
    }

    fn queue_if_needed(&mut self, forms: &Forms, now: &Situation, is_at_new_place: bool) {
        let is_listed = !now.entry.edited_views().is_empty();
        let is_all_in_address = forms.link.is_some() && forms.beyond_link.0.is_empty();
        let is_needed = is_listed || is_at_new_place || !is_all_in_address || self.sent.is_some();
        if !is_needed || self.sent.as_ref() == Some(&forms.record) {
            return;
        }
        self.sent = Some(forms.record.clone());
        self.queue.retain(|waiting| waiting.id != now.entry.id);
        self.queue.push(Storing {
            id: now.entry.id,
            title: now.entry.title(now.work),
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
        if self.id() == Some(storing.id) {
            let bulky = storing.record.0.iter().filter(|(key, text)| text.is_bulky() && self.has_stored(key, text));
            storing.unchanged = bulky.map(|(key, _)| key.clone()).collect();
        }
        self.storing_since = Some(milliseconds);
        Some(Effect::Store(storing))
    }

    fn stored(&self) -> Option<&Record> {
        self.slot.as_ref()?.stored.as_ref()
    }

    fn has_stored(&self, key: &str, text: &Text) -> bool {
        self.stored().is_some_and(|stored| stored.holds(key, text))
    }

    fn next_write(&mut self, forms: &Forms, now: &Situation, is_new_place: bool) -> Option<Effect> {
        if now.is_link_broken || now.address != self.seen || now.urgency == Urgency::StoreOnly {
            return None;
        }
        let id = now.entry.id;
        let here = Some((id, now.work.place()));
        let is_storing = self.storing_since.is_some_and(|since| now.milliseconds - since < LONGEST_WAIT_FOR_STORAGE);
        let would_lose_work = || !forms.beyond_link.0.iter().all(|(key, text)| self.has_stored(key, text));
        if self.written != here && is_storing && now.urgency == Urgency::Paced && would_lose_work() {
            return None;
        }
        let link = match &forms.link {
            Some(link) => link.clone(),
            None if self.stored() == Some(&forms.record) => format!("v=1&view={}&work={id}", now.work.in_sight().id()),
            None => return None,
        };
        self.written = here;
        let address = format!("#{link}{}", now.position.in_link());
        if address == self.seen && now.id_in_history == Some(id) {
            return None;
        }
        self.busy_until = self.busy_until.max(now.milliseconds) + MILLISECONDS_PER_WRITE;
        Some(Effect::Write { id, address, is_new_place })
    }

    /// Returns what to tell the user, if anything.
    pub fn finish_storing(&mut self, storing: Storing, outcome: Result<()>) -> Option<String> {
        self.storing_since = None;
        let Err(error) = outcome else {
            if let Some(slot) = self.slot.as_mut().filter(|slot| slot.id == storing.id) {
                slot.stored = Some(storing.record);
            }
            return None;
        };
        if storing.is_in_link && (self.has_complained || !storing.is_listed) {
            return None;
        }
        self.has_complained = true;
        let advice = if storing.is_in_link {
            "The address bar still contains the work of the open view."
        } else {
            "Use Export to save your work as a file."
        };
        Some(format!("Not stored: {error}. {advice}"))
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
