//! Documents in the browser's storage.

use super::describe;
use crate::Result;
use crate::error::{Error, require};
use crate::formats::Payoffs;
use crate::formats::document::{Document, Key, Pairs};
use js_sys::{Array, Float64Array};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/web/browser/storage.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = storeWork)]
    async fn store_work(
        id: u32,
        title: &str,
        state: Array,
        payoffs: Option<Float64Array>,
        columns: usize,
    ) -> std::result::Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = loadWork)]
    async fn load_work(id: u32) -> std::result::Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = listWork)]
    async fn list_work() -> std::result::Result<JsValue, JsValue>;
}

#[wasm_bindgen]
extern "C" {
    type Work;
    #[wasm_bindgen(method, getter)]
    fn version(this: &Work) -> u32;
    #[wasm_bindgen(method, getter)]
    fn state(this: &Work) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn payoffs(this: &Work) -> Option<Vec<f64>>;
    #[wasm_bindgen(method, getter)]
    fn columns(this: &Work) -> usize;
}

fn unavailable(error: JsValue) -> Error {
    Error::new(format!("the browser's storage is blocked or full ({})", describe(&error)))
}

fn pairs_of(flat: &JsValue) -> Pairs {
    let texts: Vec<String> = Array::from(flat).iter().map(|text| text.as_string().unwrap_or_default()).collect();
    let mut texts = texts.into_iter();
    std::iter::from_fn(|| texts.next().zip(texts.next())).collect()
}

pub(crate) async fn store(id: u32, title: &str, document: &Document) -> Result<()> {
    // Writing a million payoffs as text would freeze the page, and copying their bytes does not.
    let payoffs = document.has_large_game().then(|| Float64Array::from(&document.game.values[..]));
    let pairs = document.pairs(if payoffs.is_some() { &[Key::Game] } else { &[] });
    let state = pairs.iter().flat_map(|(key, text)| [JsValue::from(key), JsValue::from(text)]).collect();
    store_work(id, title, state, payoffs, document.game.columns).await.map(drop).map_err(unavailable)
}

pub(crate) async fn load(id: u32) -> Result<Document> {
    let found = load_work(id).await.map_err(unavailable)?;
    require!(found.is_object(), "it points to work that is not stored in this browser; ask for a saved file instead");
    let work: Work = found.unchecked_into();
    require!(work.version() == 1, "it points to work stored by a newer version of this page");
    let game = work.payoffs().map(|values| Payoffs::new(work.columns(), values).map(Rc::new)).transpose()?;
    Document::from_pairs_and_game(&pairs_of(&work.state()), game)
}

/// The id and description of each stored piece of work, newest first.
pub(crate) async fn list() -> Vec<(u32, String)> {
    let entries = list_work().await.map(|flat| pairs_of(&flat)).unwrap_or_default();
    entries.into_iter().filter_map(|(id, description)| Some((id.parse().ok()?, description))).collect()
}
