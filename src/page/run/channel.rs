//! Starts a web worker and exchanges messages with it, through the class in `channel.js`.

use super::messages::{decode, encode};
use crate::page::release::RELEASE;
use js_sys::Uint8Array;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/page/run/channel.js")]
extern "C" {
    #[wasm_bindgen(js_name = Channel)]
    type Link;
    #[wasm_bindgen(constructor, js_class = "Channel")]
    fn new(module: &str, release: &str) -> Link;
    #[wasm_bindgen(method, js_class = "Channel")]
    fn ask(this: &Link, request: Uint8Array, attachment: JsValue) -> js_sys::Promise;
    #[wasm_bindgen(method, js_class = "Channel")]
    fn close(this: &Link, reason: &str);
}

/// The programs that a worker can run, in `src/bin`. Each is downloaded only when it is needed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Module {
    /// Solves only matrix games, so that the first screen has less to download.
    MatrixSolver,
    Solver,
    Reader,
    WorkbookReader,
}

/// Data that is sent separately from the encoded request, because it may be large.
pub(crate) enum Attachment {
    Bytes(Vec<u8>),
    File(web_sys::Blob),
}

/// A connection to a dedicated worker. Closing or dropping the channel terminates the worker.
pub(crate) struct Channel(Link);

impl Channel {
    pub fn open(module: Module) -> Self {
        let name = match module {
            Module::MatrixSolver => "matrix_solver",
            Module::Solver => "solver",
            Module::Reader => "reader",
            Module::WorkbookReader => "workbook",
        };
        Self(Link::new(name, RELEASE))
    }

    /// Sends the request immediately, without waiting for the future to be polled. Only one request may be in flight at
    /// a time. An error means that the worker can no longer be used, and gives the reason.
    pub fn ask<Q: Serialize, R: DeserializeOwned>(
        &self,
        request: &Q,
        attachment: Attachment,
    ) -> impl Future<Output = Result<R, String>> + use<Q, R> {
        let attachment = match attachment {
            Attachment::Bytes(bytes) => Uint8Array::from(&bytes[..]).into(),
            Attachment::File(file) => file.into(),
        };
        let reply =
            wasm_bindgen_futures::JsFuture::from(self.0.ask(Uint8Array::from(&encode(request)[..]), attachment));
        async move {
            let reply = reply.await.map_err(|reason| reason.as_string().unwrap_or("no reason given".into()))?;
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
