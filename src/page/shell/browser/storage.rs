//! Stores records in IndexedDB, through `storage.js`.

use super::js_error_message;
use crate::Result;
use crate::error::{Error, require};
use crate::formats::Payoffs;
use crate::page::shell::keys::{Record, Text};
use js_sys::{Array, Float64Array, Uint8Array};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

const VERSION: u32 = 2;

type JsResult = std::result::Result<JsValue, JsValue>;

#[wasm_bindgen(module = "/src/page/shell/browser/storage.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = storeWork)]
    async fn store_work(
        id: u32,
        title: &str,
        is_listed: bool,
        state: Array,
        changed: Array,
        unchanged: Array,
    ) -> std::result::Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = loadWork)]
    async fn load_work(id: u32) -> std::result::Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = listWork)]
    async fn list_work() -> std::result::Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = setListed)]
    async fn mark_listed(id: u32, is_listed: bool) -> std::result::Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = claimSlot)]
    async fn claim_slot(id: u32) -> std::result::Result<JsValue, JsValue>;
    /// If the page has just been reloaded, the entry that it was writing to.
    #[wasm_bindgen(js_name = entryBeforeReload)]
    pub(crate) fn entry_before_reload() -> Option<u32>;
    #[wasm_bindgen(catch, js_name = storeResult)]
    async fn store_bytes(name: &str, bytes: Uint8Array) -> std::result::Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = loadResult)]
    async fn load_bytes(name: &str) -> std::result::Result<JsValue, JsValue>;
}

#[wasm_bindgen]
extern "C" {
    type StoredWork;
    #[wasm_bindgen(method, getter)]
    fn version(this: &StoredWork) -> u32;
    #[wasm_bindgen(method, getter)]
    fn state(this: &StoredWork) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn parts(this: &StoredWork) -> Array;
}

fn storage_result(answer: JsResult) -> Result<JsValue> {
    answer
        .map_err(|error| Error::new(format!("the browser's storage is blocked or full ({})", js_error_message(&error))))
}

fn pairs_of(flat: &JsValue) -> Vec<(String, String)> {
    let texts: Vec<String> = Array::from(flat).iter().map(|text| text.as_string().unwrap_or_default()).collect();
    let mut texts = texts.into_iter();
    std::iter::from_fn(|| texts.next().zip(texts.next())).collect()
}

/// Stores a record. The large values whose keys are in `unchanged` are not written again.
pub(crate) async fn store(id: u32, title: &str, is_listed: bool, record: &Record, unchanged: &[String]) -> Result<()> {
    // If those values have been deleted meanwhile, the first attempt fails, and the second writes everything.
    for unchanged in [unchanged, &[]] {
        let state = Array::new();
        let changed = Array::new();
        for (key, text) in record.0.iter().filter(|(key, _)| !unchanged.contains(key)) {
            if text.is_large() {
                changed.push(&write_part(key, text));
            } else {
                state.push(&key.into());
                state.push(&text.written().as_str().into());
            }
        }
        let unchanged = unchanged.iter().map(JsValue::from).collect();
        if storage_result(store_work(id, title, is_listed, state, changed, unchanged).await)?.is_truthy() {
            break;
        }
    }
    Ok(())
}

fn write_part(key: &str, text: &Text) -> Array {
    match text {
        Text::Plain(text) => Array::of2(&key.into(), &text.as_str().into()),
        // Writing a million payoffs as text would freeze the page, and copying their bytes does not.
        Text::Payoffs(payoffs) => {
            Array::of3(&key.into(), &Float64Array::from(&payoffs.values[..]), &(payoffs.columns as f64).into())
        }
    }
}

fn read_part(part: &Array) -> Result<Text> {
    let value = part.get(1);
    if let Some(text) = value.as_string() {
        return Ok(text.into());
    }
    let columns = part.get(2).as_f64().unwrap_or_default() as usize;
    Ok(Text::Payoffs(Rc::new(Payoffs::new(columns, Float64Array::new(&value).to_vec())?)))
}

pub(crate) async fn load(id: u32) -> Result<Option<Record>> {
    let found = storage_result(load_work(id).await)?;
    if !found.is_object() {
        return Ok(None);
    }
    let document: StoredWork = found.unchecked_into();
    require!(document.version() <= VERSION, "it points to work stored by a newer version of this page");
    let mut record = Record::of(pairs_of(&document.state()));
    for part in document.parts() {
        let part: Array = part.unchecked_into();
        record.push(&part.get(0).as_string().unwrap_or_default(), read_part(&part)?);
    }
    Ok(Some(record))
}

/// The id and description of each entry in the Open menu, newest first.
pub(crate) async fn list() -> Vec<(u32, String)> {
    let entries = list_work().await.map(|flat| pairs_of(&flat)).unwrap_or_default();
    entries.into_iter().filter_map(|(id, description)| Some((id.parse().ok()?, description))).collect()
}

/// Removes an entry from the Open menu, or puts it back.
pub(crate) async fn set_listed(id: u32, is_listed: bool) -> Result<()> {
    storage_result(mark_listed(id, is_listed).await).map(drop)
}

/// Tries to lock the entry for this tab, and returns whether this tab has the lock.
pub(crate) async fn claim(id: u32) -> bool {
    claim_slot(id).await.is_ok_and(|granted| granted.is_truthy())
}

/// Caches a result that took long to compute. The cache is shared by all documents in this browser.
pub(crate) async fn store_result(name: &str, bytes: &[u8]) -> Result<()> {
    storage_result(store_bytes(name, Uint8Array::from(bytes)).await).map(drop)
}

pub(crate) async fn load_result(name: &str) -> Option<Vec<u8>> {
    Some(load_bytes(name).await.ok()?.dyn_into::<Uint8Array>().ok()?.to_vec())
}
