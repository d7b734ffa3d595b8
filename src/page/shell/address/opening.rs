//! From the address, and from storage, to work.

use super::Slot;
use crate::Result;
use crate::error::Error;
use crate::formats::notation::FromText;
use crate::page::shell::browser::{storage, window};
use crate::page::shell::keys::link;
use crate::page::shell::state::Opening;
use crate::page::shell::work::{Position, Work};
use crate::page::shell::{Action, Shell};

/// The slot of the work that this history entry showed. Only a reload, a return or a duplicated tab finds one.
pub(super) fn entry_id() -> Option<u32> {
    window().history().ok()?.state().ok()?.as_f64().map(|id| id as u32)
}

async fn stored(views: &Work, id: u32) -> Result<Work> {
    let absent = || Error::new("it points to work that is not stored in this browser; ask for a saved file instead");
    views.read(&storage::load(id).await?.ok_or_else(absent)?)
}

/// The slot `id`, unless another tab is writing to it. Then this one goes on in a slot of its own.
async fn reclaim(id: u32, stored: Option<&Work>) -> Option<Slot> {
    storage::claim(id).await.then(|| Slot { id, stored: stored.map(Work::record) })
}

/// `views` is any work: it says which views there are.
pub(super) async fn read_address(views: &Work, address: &str, entry: Option<u32>) -> Result<(Work, Opening)> {
    let mut record = link::read(address)?;
    let position = Position::read(&record)?;
    record.remove(&["round", "playing"]);

    if let Some(id) = record.get("work") {
        let id = u32::read(&id.written())?;
        let work = stored(views, id).await?;
        let slot = if entry == Some(id) { reclaim(id, Some(&work)).await } else { None };
        return Ok((work, Opening { position, slot }));
    }
    if let Some(id) = entry {
        // Without storage, the address alone still opens.
        let earlier = stored(views, id).await.ok();
        let blank = views.read(&Default::default())?;
        if let Some(work) = earlier.as_ref().unwrap_or(&blank).with_link(&record)? {
            return Ok((work, Opening { position, slot: reclaim(id, earlier.as_ref()).await }));
        }
    }
    Ok((views.read(&record)?, Opening { position, slot: None }))
}

/// Opens a copy of a piece of recent work.
pub(in crate::page::shell) fn open_stored(shell: &Shell, id: u32) {
    let shell = shell.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let work = stored(&shell.app().state.work, id).await;
        shell.send(Action::Open(work.map(|work| (work, Opening::default()))));
    });
}
