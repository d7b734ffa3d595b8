//! Tests of editing a view's state: typing, validation and undo.

use super::*;
use crate::Error;
use crate::page::shell::ViewState;
use crate::page::shell::state::UndoMode;
use crate::page::views::experiments::state::Experiments;
use crate::page::views::learn::state::Learn;
use crate::page::views::matrix::state::Matrix;
use crate::page::views::trees::state::Trees;
use crate::sets::spec::SetSpec;

pub(super) fn edit<S: ViewState>(step: UndoMode, change: fn(&mut S)) -> Action {
    let change = move |state: &mut S| {
        change(state);
        Ok(())
    };
    Action::Edit(step, Box::new(move |document| document.change(change)))
}

fn typing(text: &'static str) -> Action {
    let step = UndoMode::Typed { cell: "cell".into(), text: text.into() };
    let change = move |matrix: &mut Matrix| matrix.set_cell([0, 1], text);
    Action::Edit(step, Box::new(move |document| document.change(change)))
}

pub(super) fn type_in_cell(state: &mut State, texts: &[&'static str]) {
    for &text in texts {
        state.apply(typing(text));
    }
    state.apply(Action::LeaveCell { cell: "cell".into(), is_cancelled: false });
}

#[test]
fn a_bad_cell_is_marked_and_keeps_its_value_from_before_the_typing() {
    let mut state = opened("game=3,-1");
    type_in_cell(&mut state, &["2", "2/", "2/0"]);
    assert_eq!(link_of(&state.document), "v=1&game=3,-1");
    assert_eq!(state.drafts["cell"].error.as_ref().unwrap().to_string(), "row 1, column 2: “2/0” divides by zero");
    state.apply(Action::Undo);
    assert!(state.drafts.is_empty() && link_of(&state.document) == "v=1&game=3,-1");
}

#[test]
fn escape_restores_the_value_from_before_the_typing() {
    for texts in [&["1", "12", "12x"][..], &["1", "12"]] {
        let mut state = opened("game=3,5");
        for &text in texts {
            state.apply(typing(text));
        }
        state.apply(Action::LeaveCell { cell: "cell".into(), is_cancelled: true });
        assert_eq!(link_of(&state.document), "v=1&game=3,5");
        assert!(state.drafts.is_empty() && !state.can_undo() && state.entry.edited_views().is_empty());
    }
}

#[test]
fn typing_one_number_is_one_step_to_undo_and_the_speed_stays() {
    let mut state = opened("game=3,-1");
    type_in_cell(&mut state, &["1", "1/", "1/3"]);
    state.apply(edit::<Matrix>(UndoMode::Viewing, |matrix| matrix.comparison.speed = Some(4)));
    state.apply(Action::Undo);
    assert_eq!(link_of(&state.document), "v=1&game=3,-1&speed=4");
    state.apply(Action::Redo);
    assert_eq!(link_of(&state.document), "v=1&game=3,1/3&speed=4");
}

#[test]
fn refusals_keep_the_work_and_name_the_field() {
    let too_wide = |matrix: &mut Matrix| matrix.row_set = SetSpec::Confidence { radius: 2.0, centre: Vec::new() };
    for (action, cause) in [
        (edit::<Matrix>(UndoMode::Separate, |matrix| matrix.row_start = Some(vec![0.9, 0.9])), "Row start: "),
        (edit::<Matrix>(UndoMode::Separate, too_wide), "Row player's set: "),
        (edit::<Trees>(UndoMode::Separate, |trees| trees.ranks = 1), "Ranks: it must be from 2 to 13"),
        (Action::Open(Err(Error::new("no"))), "This link cannot be opened: no"),
    ] {
        let mut state = opened("");
        state.apply(action);
        assert!(state.error.as_ref().unwrap().starts_with(cause), "{:?}", state.error);
        assert!(*state.document == blank_document() && !state.can_undo());
    }
}

#[test]
fn one_view_never_changes_another() {
    let mut state = opened("random=normal,3,3&seed=7");
    let game = state.document.of::<Matrix>();
    state.apply(edit::<Experiments>(UndoMode::Separate, |experiments| experiments.seed = 99));
    state.apply(edit::<Learn>(UndoMode::Separate, |learn| learn.figure.duel.seed = 1));
    state.apply(edit::<Trees>(UndoMode::Separate, |trees| trees.comparison.limit = 5));
    assert_eq!(state.document.of::<Matrix>(), game);
    assert_eq!(link_of(&state.document), "v=1&random=normal,3,3&seed=7");
}

#[test]
fn opening_a_link_can_be_undone() {
    let mut state = opened("game=7");
    state.apply(Action::Open(Ok((blank_document(), Opening::default()))));
    state.apply(Action::Undo);
    assert_eq!(link_of(&state.document), "v=1&game=7");
}

#[test]
fn only_a_failed_opening_counts_as_a_broken_link() {
    let mut state = opened("");
    state.apply(Action::Fail("a file was refused".into()));
    assert!(!state.is_link_broken);
    let mut state = opened("game=x");
    assert!(state.is_link_broken && state.opening.is_some());
    type_in_cell(&mut state, &["2"]);
    assert!(!state.is_link_broken);
}

#[test]
fn undo_weighs_the_games_that_it_holds() {
    let large = open("random=uniform,100,100").unwrap();
    assert!((80_000..81_000).contains(&large.unshared_bytes(&blank_document())));
    let mut renamed = large.clone();
    renamed.display.present = true;
    assert!(large.unshared_bytes(&renamed) < 1000);
}
