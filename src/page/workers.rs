//! What each worker's program does with a request and the bytes that come beside it.

use super::run::messages::{Reply, decode, encode};
use super::run::session::{Loader, Session};
use super::views;
use crate::formats::reader::read_or_ask;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
}

fn solve(loaders: &'static [Loader], request: &[u8], subject: &[u8]) -> Vec<u8> {
    thread_local!(static SESSION: RefCell<Option<Session>> = const { RefCell::new(None) });
    let reply = SESSION.with_borrow_mut(|session| {
        session.get_or_insert_with(|| Session::new(milliseconds, loaders)).answer(decode(request)?, subject)
    });
    encode(&reply.unwrap_or_else(Reply::Refused))
}

/// The first view's worker, which must stay small.
pub fn solve_matrix(request: &[u8], subject: &[u8]) -> Vec<u8> {
    solve(views::MATRIX_SUBJECTS, request, subject)
}

/// The worker of game trees.
pub fn solve_trees(request: &[u8], subject: &[u8]) -> Vec<u8> {
    solve(views::TREE_SUBJECTS, request, subject)
}

/// The worker of robust logistic regression.
pub fn solve_logistic(request: &[u8], subject: &[u8]) -> Vec<u8> {
    solve(views::LOGISTIC_SUBJECTS, request, subject)
}

/// The worker of MDPs.
pub fn solve_mdp(request: &[u8], subject: &[u8]) -> Vec<u8> {
    solve(views::MDP_SUBJECTS, request, subject)
}

/// The worker of the experiments.
pub fn solve_experiments(request: &[u8], subject: &[u8]) -> Vec<u8> {
    solve(views::EXPERIMENT_SUBJECTS, request, subject)
}

/// Reads a file. With the feature `workbooks`, that may be a workbook or an archive.
pub fn read(reading: &[u8], file: &[u8]) -> Vec<u8> {
    encode(&match decode(reading) {
        Ok((reading, wanted)) => read_or_ask(file, reading, wanted),
        Err(error) => (Err(error.into()), None),
    })
}
