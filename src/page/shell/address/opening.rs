//! Opens a document from the address bar or from storage.

use crate::Result;
use crate::error::Error;
use crate::formats::notation::FromText;
use crate::page::shell::browser::{storage, window};
use crate::page::shell::document::{Document, Entry, Position};
use crate::page::shell::keys::{Record, link};
use crate::page::shell::state::{Opening, State};
use crate::page::shell::{Action, Shell};

/// The entry id in the history state. There is one only after a reload, Back or Forward, or in a duplicated tab.
pub(super) fn id_in_history() -> Option<u32> {
    let state = window().history().and_then(|history| history.state()).ok();
    // WebKit may lose the state if the address is rewritten while a reload is under way.
    state.and_then(|state| state.as_f64()).map(|id| id as u32).or_else(storage::entry_before_reload)
}

/// Loads a stored entry. `views` can be any document: it only supplies the list of views.
async fn load(views: &Document, id: u32) -> Result<(Document, Entry)> {
    let absent = || Error::new("it points to work that is not stored in this browser; ask for a saved file instead");
    let record = storage::load(id).await?.ok_or_else(absent)?;
    let document = views.read(&record)?;
    let entry = Entry::stored(id, &record, &document);
    Ok((document, entry))
}

/// The entry id in a `document=` address, which is used when the state is too large for a link.
fn id_in_link(link: &Record) -> Result<Option<u32>> {
    link.get("work").map(|id| u32::read(&id.written())).transpose()
}

fn showing_linked_view(mut document: Document, link: &Record) -> Result<Document> {
    if let Some(view) = link.get("view") {
        document.show(&view.written())?;
    }
    Ok(document)
}

/// Continues to use a stored entry, unless another tab is writing to it. In that case the document gets a new entry.
async fn reclaim_entry(entry: Entry, stored: Option<&Document>) -> Opening {
    if !storage::claim(entry.id).await {
        return Opening::default();
    }
    Opening { stored: stored.map(|document| entry.record(document)), entry: Some(entry), ..Opening::default() }
}

/// The document for an address that this page wrote earlier for the entry `id`.
async fn revisit(state: &State, link: &Record, id: u32) -> Result<Option<(Document, Opening)>> {
    // Without storage, the address alone still opens.
    let Ok((stored, entry)) = load(&state.document, id).await else {
        let Some(document) = state.document.read(&Record::default())?.with_link(link)? else { return Ok(None) };
        return Ok(Some((document, reclaim_entry(Entry::with_id(id), None).await)));
    };
    let Some(document) = stored.with_link(link)? else { return Ok(None) };
    if document.has_same_open_view_state(&stored) {
        return Ok(Some((document, reclaim_entry(entry, Some(&stored)).await)));
    }
    // The address is older or newer than the entry, so neither may overwrite the other, and a new entry is started.
    // After a reload the address is the newer one: it contains an edit that was not stored in time.
    let mut fork = Entry::new();
    if state.opening.is_none() && !entry.edited_views().is_empty() {
        fork.mark_edited(document.open_view().id());
    }
    Ok(Some((document, Opening { entry: Some(fork), ..Opening::default() })))
}

async fn read_document(state: &State, link: &Record, in_history: Option<u32>) -> Result<(Document, Opening)> {
    if let Some(id) = id_in_link(link)? {
        let (document, entry) = load(&state.document, id).await?;
        let opening =
            if in_history == Some(id) { reclaim_entry(entry, Some(&document)).await } else { Opening::default() };
        return Ok((showing_linked_view(document, link)?, opening));
    }
    if let Some(id) = in_history
        && let Some(revisited) = revisit(state, link, id).await?
    {
        return Ok(revisited);
    }
    Ok((state.document.read(link)?, Opening::default()))
}

/// For an address that was written for the current document, a document whose open view has that address's state.
async fn read_one_view(state: &State, link: &Record) -> Result<Option<Document>> {
    let document = match id_in_link(link)? {
        None => return state.document.with_link(link),
        Some(id) if id == state.entry.id => Document::clone(&state.document),
        Some(id) => load(&state.document, id).await?.0,
    };
    showing_linked_view(document, link).map(Some)
}

/// The action that opens `address`. `is_same_document` is true if Back or Forward has led to another view of the
/// current document.
pub(super) async fn read_address(state: &State, address: &str, is_same_document: bool) -> Result<Action> {
    let in_history = id_in_history();
    let mut link = link::read(address)?;
    let position = Position::take_from(&mut link)?;
    if is_same_document && let Some(linked) = read_one_view(state, &link).await? {
        return Ok(Action::Return(linked, position));
    }
    let (document, opening) = read_document(state, &link, in_history).await?;
    Ok(Action::Open(Ok((document, Opening { position, is_from_address: true, ..opening }))))
}

/// Opens a copy of a stored entry, on the view that was last edited.
pub(in crate::page::shell) fn open_stored(shell: &Shell, id: u32) {
    let shell = shell.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let opened = load(&shell.app().state.document, id).await.and_then(|(mut document, entry)| {
            if let Some(view) = entry.edited_views().first() {
                document.show(view)?;
            }
            Ok((document, Opening::default()))
        });
        shell.send(Action::Open(opened));
    });
}
