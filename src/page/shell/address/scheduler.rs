//! Decides what to write to the address bar and to storage, and when. This module uses no browser API.
//!
//! - The address describes only the open view. The rest is in a storage entry, whose id is kept in the history state.
//! - Going to another view or page adds to the browser's history. Every other change replaces the current address.
//! - Both are written at once, so that even an immediate reload loses nothing, unless a drag has hit the rate limit.
//! - A view's state is dropped from the address only after it has been stored, or storage has failed or timed out.
//! - An address that the page did not write is never overwritten before it has been read.
//! - A large value is stored again only when it has changed.

use crate::Result;
use crate::page::shell::document::{Document, Entry, Place, Position};
use crate::page::shell::keys::{Record, Text, link};
use std::rc::Rc;

/// Browsers allow a page about three changes of address a second over time, and far more in a short burst.
pub(super) const MILLISECONDS_PER_WRITE: f64 = 350.0;
/// How many writes may be made in a burst before they are throttled.
const LONGEST_BURST: f64 = 25.0;
/// How many milliseconds a write to the address may wait for storage.
const LONGEST_WAIT_FOR_STORAGE: f64 = 3000.0;

/// The id of a storage entry, and the record that is known to be stored there.
struct Slot {
    id: u32,
    stored: Option<Record>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Urgency {
    /// The step may wait until the browser allows another change of address.
    Throttled,
    /// The document or the view is being left, so this is the last chance to write it.
    Now,
    /// Like `Now`, but the address bar has already changed, so only storage is written.
    StoreOnly,
}

/// The state of the page and the browser that [`WriteScheduler::step`] acts on.
pub(super) struct StepInput<'a> {
    pub document: &'a Rc<Document>,
    pub entry: &'a Entry,
    pub is_link_broken: bool,
    pub position: Position,
    /// The current URL fragment, and the entry id in the history state.
    pub address: &'a str,
    pub id_in_history: Option<u32>,
    pub milliseconds: f64,
    pub urgency: Urgency,
}

/// A request to write one entry to storage.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct StoreRequest {
    pub id: u32,
    pub title: String,
    /// Whether the entry is listed in the Open menu. An unedited document is stored only so that it survives a reload.
    pub is_listed: bool,
    /// Whether the open view's state fits in a link, so that the address bar also contains it.
    pub is_in_link: bool,
    pub record: Record,
    /// The keys of the large values that are already in storage.
    pub unchanged: Vec<String>,
}

/// Something that the caller of [`WriteScheduler::step`] must do.
#[derive(Debug, PartialEq)]
pub(super) enum Effect {
    /// Write to storage, and then call [`WriteScheduler::finish_storing`].
    Store(StoreRequest),
    /// Write the address, and then call [`WriteScheduler::address_written`].
    Write {
        id: u32,
        address: String,
        /// Whether to add an entry to the browser's history, instead of replacing the current one.
        is_new_place: bool,
    },
    /// Writes are being throttled, so call [`WriteScheduler::step`] again after a short delay.
    StepAgainSoon,
}

/// The serialised forms of one version of the document, cached between steps.
struct Serialised {
    document: Rc<Document>,
    link: Option<String>,
    record: Record,
    missing_from_link: Record,
}

pub(super) struct WriteScheduler {
    slot: Option<Slot>,
    serialised: Option<Serialised>,
    /// The record that was last sent to this slot, or queued for it.
    sent: Option<Record>,
    /// The pending requests, with only the latest one for each slot.
    queue: Vec<StoreRequest>,
    /// When the request in progress was started, if there is one.
    storing_since: Option<f64>,
    has_reported_failure: bool,
    /// The address as it was last read or written.
    known_address: String,
    /// The entry and the place that the current address was written for, or `None` if the page did not write it.
    written_for: Option<(u32, Place)>,
    /// The time at which the writes so far would have finished at the steady rate. The rate limit is based on it.
    busy_until: f64,
}

impl WriteScheduler {
    pub fn new() -> Self {
        Self {
            slot: None,
            serialised: None,
            sent: None,
            queue: Vec::new(),
            storing_since: None,
            has_reported_failure: false,
            known_address: String::new(),
            written_for: None,
            busy_until: 0.0,
        }
    }

    /// Notes the address that the page has just written.
    pub fn address_written(&mut self, address: String) {
        self.known_address = address;
    }

    /// Notes an address that has been read after a navigation, such as a pasted link or Back.
    pub fn address_read(&mut self, address: String) {
        self.address_written(address);
        self.written_for = None;
    }

    /// The id of the entry that is being written to.
    pub fn id(&self) -> Option<u32> {
        self.slot.as_ref().map(|slot| slot.id)
    }

    /// Switches to another entry. `stored` is the record that storage is known to contain for it.
    pub fn switch_entry(&mut self, id: u32, stored: Option<Record>) {
        self.sent = stored.clone();
        self.slot = Some(Slot { id, stored });
        self.serialised = None;
    }

    pub fn step(&mut self, input: &StepInput) -> Vec<Effect> {
        let has_used_up_burst = self.busy_until - input.milliseconds > LONGEST_BURST * MILLISECONDS_PER_WRITE;
        let is_at_new_place = self.written_for.as_ref().is_some_and(|(_, place)| *place != input.document.place());
        if has_used_up_burst && input.urgency == Urgency::Throttled && !is_at_new_place {
            return vec![Effect::StepAgainSoon];
        }
        let serialised =
            match self.serialised.take().filter(|serialised| Rc::ptr_eq(&serialised.document, input.document)) {
                Some(serialised) => serialised,
                None => Serialised {
                    document: input.document.clone(),
                    link: link::write(&input.document.shared()),
                    record: input.entry.record(input.document),
                    missing_from_link: input.document.missing_from_link(),
                },
            };
        self.queue_if_needed(&serialised, input, is_at_new_place);
        let store = self.next_store(input.milliseconds);
        let write = self.next_write(&serialised, input, is_at_new_place);
        self.serialised = Some(serialised);
        store.into_iter().chain(write).collect()
    }

    fn queue_if_needed(&mut self, serialised: &Serialised, input: &StepInput, is_at_new_place: bool) {
        let is_listed = !input.entry.edited_views().is_empty();
        let is_all_in_address = serialised.link.is_some() && serialised.missing_from_link.0.is_empty();
        let is_needed = is_listed || is_at_new_place || !is_all_in_address || self.sent.is_some();
        if !is_needed || self.sent.as_ref() == Some(&serialised.record) {
            return;
        }
        self.sent = Some(serialised.record.clone());
        self.queue.retain(|waiting| waiting.id != input.entry.id);
        self.queue.push(StoreRequest {
            id: input.entry.id,
            title: input.entry.title(input.document),
            is_listed,
            is_in_link: serialised.link.is_some(),
            record: serialised.record.clone(),
            unchanged: Vec::new(),
        });
    }

    fn next_store(&mut self, milliseconds: f64) -> Option<Effect> {
        if self.storing_since.is_some() || self.queue.is_empty() {
            return None;
        }
        let mut storing = self.queue.remove(0);
        if self.id() == Some(storing.id) {
            let large = storing.record.0.iter().filter(|(key, text)| text.is_large() && self.has_stored(key, text));
            storing.unchanged = large.map(|(key, _)| key.clone()).collect();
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

    fn next_write(&mut self, serialised: &Serialised, input: &StepInput, is_new_place: bool) -> Option<Effect> {
        if input.is_link_broken || input.address != self.known_address || input.urgency == Urgency::StoreOnly {
            return None;
        }
        let id = input.entry.id;
        let here = Some((id, input.document.place()));
        let is_storing = self.storing_since.is_some_and(|since| input.milliseconds - since < LONGEST_WAIT_FOR_STORAGE);
        let would_lose_work = || !serialised.missing_from_link.0.iter().all(|(key, text)| self.has_stored(key, text));
        if self.written_for != here && is_storing && input.urgency == Urgency::Throttled && would_lose_work() {
            return None;
        }
        let link = match &serialised.link {
            Some(link) => link.clone(),
            None if self.stored() == Some(&serialised.record) => {
                format!("v=1&view={}&work={id}", input.document.open_view().id())
            }
            None => return None,
        };
        self.written_for = here;
        let address = format!("#{link}{}", input.position.in_link());
        if address == self.known_address && input.id_in_history == Some(id) {
            return None;
        }
        self.busy_until = self.busy_until.max(input.milliseconds) + MILLISECONDS_PER_WRITE;
        Some(Effect::Write { id, address, is_new_place })
    }

    /// Takes the result of a request to store, and returns an error message for the user if one is needed.
    pub fn finish_storing(&mut self, storing: StoreRequest, outcome: Result<()>) -> Option<String> {
        self.storing_since = None;
        let Err(error) = outcome else {
            if let Some(slot) = self.slot.as_mut().filter(|slot| slot.id == storing.id) {
                slot.stored = Some(storing.record);
            }
            return None;
        };
        if storing.is_in_link && (self.has_reported_failure || !storing.is_listed) {
            return None;
        }
        self.has_reported_failure = true;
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
