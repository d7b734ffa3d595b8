//! Tests of replacing a problem: the user's edits are kept in storage, or their loss is announced and can be undone.

use super::editing::{edit, type_in_cell};
use super::importing::{correct, upload};
use super::*;
use crate::formats::presets::Preset;
use crate::page::shell::state::UndoMode;
use crate::page::shell::{Notice, Position, Upload};
use crate::page::views::forecast::state::ForecastState;
use crate::page::views::matrix::state::Matrix;
use crate::page::views::trees::state::Trees;
use crate::problems::{Goal, Player};

type Replace = fn(&mut State);

fn choose_preset(state: &mut State) {
    state.apply(edit::<Matrix>(UndoMode::Replacing, |matrix| matrix.replace_game(Preset::Blotto.game())));
}

fn with_typed_game() -> State {
    let mut state = opened("game=3,-1");
    type_in_cell(&mut state, &["7"]);
    state
}

fn remark(state: &State) -> &str {
    let Some(Notice::Undoable(remark)) = &state.notice else { panic!("nothing is offered to undo") };
    remark
}

#[test]
fn every_way_of_replacing_a_typed_game_leaves_its_entry_and_undo_returns_to_it() {
    let replacements: [(Replace, bool); 4] = [
        (choose_preset, false),
        (|state| upload(state, Upload::of_text("1,2\n3,4")), true),
        (|state| state.apply(Action::Open(Ok((open("game=5").unwrap(), Opening::default())))), false),
        (|state| state.apply(Action::Return(open("game=5").unwrap(), Position::default())), false),
    ];
    for (replace, is_listed) in replacements {
        let mut state = with_typed_game();
        let typed = state.entry.clone();
        assert_eq!(typed.title(&state.document), "1×2 game: 3, 7");
        replace(&mut state);
        let replacement = state.entry.clone();
        assert_ne!(replacement.id, typed.id);
        assert_eq!(!replacement.edited_views().is_empty(), is_listed);
        state.apply(Action::Undo);
        assert_eq!((&state.entry, link_of(&state.document).as_str()), (&typed, "v=1&game=3,7"));
        state.apply(Action::Redo);
        assert_eq!(state.entry, replacement);
    }
}

#[test]
fn looking_at_presets_makes_no_entry() {
    let mut state = opened("");
    let entry = state.entry.clone();
    choose_preset(&mut state);
    assert!(state.entry == entry && state.notice.is_none());
}

#[test]
fn a_corrected_reading_takes_the_entry_of_the_misreading() {
    let mut state = with_typed_game();
    upload(&mut state, Upload::of_text("1,2\n3,4"));
    let misread = state.entry.id;
    correct(&mut state, "kind=transposed");
    assert_eq!(state.entry.id, misread);
}

#[test]
fn a_file_is_read_as_winnings_and_says_so_and_a_later_choice_survives_a_correction() {
    let mut state = opened("row=min");
    upload(&mut state, Upload::of_text("1,2\n3,4"));
    assert!(matches!(&state.reading, Some(Notice::Read { summary, .. }) if summary.contains("row player maximises")));
    state.apply(edit::<Matrix>(UndoMode::Separate, |matrix| matrix.row_goal = Goal::Minimise));
    state.apply(Action::Notify(Notice::Link { copied: None }));
    assert!(state.table.is_some());
    correct(&mut state, "kind=transposed");
    assert_eq!(link_of(&state.document), "v=1&game=1,3;2,4&row=min");
}

#[test]
fn whatever_discards_moves_says_so_and_can_be_undone() {
    let days = "view=forecast&your-days=0110";
    let hands = "view=trees&hands=40,3,52";
    let score = "Your score of 40 hands was discarded.";
    for (link, change, wanted) in [
        (days, edit::<ForecastState>(UndoMode::Separate, |it| it.bins = 4), "Your 4 days of weather were discarded."),
        (
            days,
            edit::<ForecastState>(UndoMode::Separate, |it| it.play_after(2, false)),
            "Your last 2 days of weather were discarded.",
        ),
        (hands, edit::<Trees>(UndoMode::Viewing, |it| it.comparison.player = Player::Second), score),
        (hands, edit::<Trees>(UndoMode::Separate, |it| it.fixed = Some(Player::Second)), score),
        ("you=1&your-moves=1", edit::<Matrix>(UndoMode::Separate, |it| it.you = None), "Your move was discarded."),
    ] {
        let mut state = opened(link);
        state.apply(change);
        assert_eq!(remark(&state), wanted);
        state.apply(Action::Undo);
        assert!(*state.document == open(link).unwrap(), "{link}");
    }
}

#[test]
fn the_notice_outlasts_the_drag_that_caused_it() {
    let mut state = opened("view=forecast&your-days=01");
    state.apply(edit::<ForecastState>(UndoMode::Joined("m"), |it| it.bins = 9));
    state.apply(edit::<ForecastState>(UndoMode::Joined("m"), |it| it.bins = 10));
    assert_eq!(remark(&state), "Your 2 days of weather were discarded.");
}
