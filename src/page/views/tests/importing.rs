//! Tests of importing a file, and of correcting how it was read.

use super::*;
use crate::formats::reader::read_or_ask;
use crate::page::shell::upload::Contents;
use crate::page::shell::{Notice, Upload};
use crate::page::views::logistic::state::Logistic;
use crate::page::views::matrix::state::Matrix;

/// Reads the pending upload, and returns the action that the reader's worker would send.
fn answer(state: &State) -> Action {
    let upload = state.pending_upload.clone().unwrap();
    let Contents::Text(text) = &upload.contents else { panic!("not a text") };
    let result = read_or_ask(text.as_bytes(), *upload.reading, upload.wanted);
    Action::Imported(upload, Box::new(result))
}

pub(super) fn upload(state: &mut State, upload: Upload) {
    state.apply(Action::Upload(upload));
    state.apply(answer(state));
}

pub(super) fn correct(state: &mut State, answer: &str) {
    let (Some(Notice::Read { upload: read, .. }) | Some(Notice::Question { upload: read, .. })) = &state.reading else {
        panic!("there is nothing to correct")
    };
    upload(state, read.answered(answer).unwrap());
}

const SAMPLES: &str = "5,1\n7,0\n9,1";

#[test]
fn only_the_file_that_is_awaited_is_taken_in() {
    let interruptions = [
        (Action::EndUndoGroup, "v=1&game=7"),
        (Action::CancelReading, "v=1"),
        (Action::Upload(Upload::of_text("8")), "v=1"),
        (Action::Open(Ok((blank_document(), Opening::default()))), "v=1"),
    ];
    for (interruption, link) in interruptions {
        let mut state = opened("");
        state.apply(Action::Upload(Upload::of_text("7")));
        let answer = answer(&state);
        state.apply(interruption);
        state.apply(answer);
        assert_eq!(link_of(&state.document), link);
    }
}

#[test]
fn a_correction_brings_back_what_the_misreading_replaced() {
    let mut state = opened("game=1,2&row=min");
    upload(&mut state, Upload::of_text(SAMPLES));
    assert_eq!(link_of(&state.document), "v=1&game=5,1;7,0;9,1");
    correct(&mut state, "kind=samples,label=2");
    assert_eq!(state.document.open_view().id(), "logistic");
    let mut document = Document::clone(&state.document);
    document.show("matrix").unwrap();
    assert_eq!(link_of(&document), "v=1&game=1,2&row=min");

    correct(&mut state, "kind=transposed");
    assert_eq!(link_of(&state.document), "v=1&game=5,7,9;1,0,1");
    assert!(state.document.of::<Logistic>().libsvm.is_empty());
    state.apply(Action::Undo);
    assert!(link_of(&state.document) == "v=1&game=1,2&row=min" && !state.can_undo());
}

#[test]
fn a_refused_correction_does_not_stick() {
    let mut state = opened("");
    upload(&mut state, Upload::of_text("1.5,2\n3,4"));
    correct(&mut state, "separator=tab");
    assert!(state.error.is_some() && link_of(&state.document) == "v=1&game=1.5,2;3,4");
    correct(&mut state, "kind=transposed");
    assert!(state.error.is_none() && link_of(&state.document) == "v=1&game=1.5,3;2,4");
}

#[test]
fn a_correction_reads_the_file_that_its_notice_is_about() {
    let mut state = opened("");
    upload(&mut state, Upload::of_text("1,2\n3,4"));
    upload(&mut state, Upload::of_text("5,6\n7"));
    state.apply(Action::Upload(Upload::of_text("8,9")));
    state.apply(Action::CancelReading);
    correct(&mut state, "kind=transposed");
    assert_eq!(link_of(&state.document), "v=1&game=1,3;2,4");
}

#[test]
fn samples_join_the_experiments_only_while_those_are_open() {
    let mut state = opened("view=experiments");
    upload(&mut state, Upload::of_text("+1 1:1\n-1 1:2"));
    assert!(link_of(&state.document) == "v=1&view=experiments" && state.document.of::<Logistic>().libsvm.is_empty());
    assert!(state.document.record().get("experiments.data-set-2").is_some());
}

#[test]
fn the_table_on_show_can_be_corrected_after_a_refusal_and_goes_with_its_notice() {
    let mut state = opened("");
    upload(&mut state, Upload::of_text("4,-1\n-2,1\n5,oops"));
    assert!(state.error.is_some());
    for (answer, link) in [("row-3=skip", "v=1&game=4,-1;-2,1"), ("column-1=names", "v=1&game=-1;1&row-names=4,-2")] {
        let corrected = state.table.as_ref().unwrap().upload.answered(answer).unwrap();
        upload(&mut state, corrected);
        let game = &state.document.of::<Matrix>().game;
        assert_eq!(game.values, opened(link).document.of::<Matrix>().game.values);
    }
    state.apply(Action::Undo);
    assert!(state.table.is_none() && !state.can_undo());
}
