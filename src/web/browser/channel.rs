use crate::web::RELEASE;
use crate::web::messages::{Reply, Request, decode, encode};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::Blob;

#[wasm_bindgen(module = "/src/web/browser/channel.js")]
extern "C" {
    #[wasm_bindgen(js_name = Channel)]
    type Link;
    #[wasm_bindgen(constructor, js_class = "Channel")]
    fn new(module: &str, release: &str) -> Link;
    #[wasm_bindgen(method, js_class = "Channel")]
    fn ask(this: &Link, request: Uint8Array, file: Option<Blob>) -> js_sys::Promise;
    #[wasm_bindgen(method, js_class = "Channel")]
    fn close(this: &Link, reason: &str);
}

/// A worker of its own, which ends when this is closed or dropped.
pub(crate) struct Channel(Link);

impl Channel {
    pub fn solver() -> Self {
        Self(Link::new("worker", RELEASE))
    }

    pub fn workbook_reader() -> Self {
        Self(Link::new("workbook", RELEASE))
    }

    /// Sends at once; one request at a time. An error means that the worker is gone, and says why.
    pub fn ask(&self, request: &Request, file: Option<Blob>) -> impl Future<Output = Result<Reply, String>> + use<> {
        let reply = wasm_bindgen_futures::JsFuture::from(self.0.ask(Uint8Array::from(&encode(request)[..]), file));
        async move {
            let reply = reply.await.map_err(|error| super::describe(&error))?;
            decode(&reply.unchecked_into::<Uint8Array>().to_vec()).map_err(|error| error.to_string())
        }
    }

    pub fn close(&self) {
        self.0.close("it was cancelled");
    }
}

impl Drop for Channel {
    fn drop(&mut self) {
        self.close();
    }
}
