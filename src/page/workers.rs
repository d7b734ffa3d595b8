//! What each worker's program does with a request and the bytes that come beside it.

use super::run::loaded::{Loader, load_any, load_matrix_only};
use super::run::messages::{Reply, decode, encode};
use super::run::session::Session;
use crate::formats::reader::{Outcome, read_or_ask, read_or_ask_without_archives};
use crate::formats::reading::{Reading, Wanted};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
}

fn solve_with(loader: Loader, request: &[u8], attachment: &[u8]) -> Vec<u8> {
    thread_local!(static SESSION: RefCell<Option<Session>> = const { RefCell::new(None) });
    let reply = SESSION.with_borrow_mut(|session| {
        session.get_or_insert_with(|| Session::new(milliseconds, loader)).answer(decode(request)?, attachment)
    });
    encode(&reply.unwrap_or_else(Reply::Refused))
}

/// Answers a request about a problem of any kind.
pub fn solve(request: &[u8], attachment: &[u8]) -> Vec<u8> {
    solve_with(load_any, request, attachment)
}

/// Answers a request about a matrix game.
pub fn solve_matrix(request: &[u8], attachment: &[u8]) -> Vec<u8> {
    solve_with(load_matrix_only, request, attachment)
}

fn read_with(reader: impl Fn(&[u8], Reading, Wanted) -> Outcome, reading: &[u8], file: &[u8]) -> Vec<u8> {
    encode(&match decode(reading) {
        Ok((reading, wanted)) => reader(file, reading, wanted),
        Err(error) => (Err(error.into()), None),
    })
}

/// Reads a file that is neither a workbook nor an archive.
pub fn read(reading: &[u8], file: &[u8]) -> Vec<u8> {
    read_with(read_or_ask_without_archives, reading, file)
}

/// Reads any file.
pub fn read_workbook(reading: &[u8], file: &[u8]) -> Vec<u8> {
    read_with(read_or_ask, reading, file)
}
