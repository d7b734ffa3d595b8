//! The workers' side: each request in, one reply out.

mod details;
mod measure;
mod session;

pub use measure::measure;

use super::messages::{Reply, Request, decode, encode};
use crate::formats::import::read_or_ask;
use session::Session;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
}

thread_local! {
    static SESSION: RefCell<Session> = RefCell::new(Session::new(milliseconds));
}

/// Answers any request.
pub fn answer(request: &[u8], file: &[u8]) -> Vec<u8> {
    let reply = decode(request).and_then(|request| SESSION.with_borrow_mut(|session| session.answer(request, file)));
    encode(&reply.unwrap_or_else(Reply::Refused))
}

/// Answers imports alone, which keeps the solver out of the module that reads workbooks.
pub fn answer_import(request: &[u8], file: &[u8]) -> Vec<u8> {
    encode(&match decode(request) {
        Ok(Request::Import(reading)) => Reply::Imported(read_or_ask(file, reading)),
        _ => Reply::Refused(crate::Error::new("this worker only reads files")),
    })
}
