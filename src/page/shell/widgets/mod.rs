//! Small parts that every view uses.

mod canvas;
mod choices;
mod fields;
mod figure;
mod handles;
mod key_control;
mod look;
mod menu;
mod narration;
mod playback_controls;
mod sheet;
mod sources;
mod table;
mod visibility;
mod words;

pub(crate) use canvas::colour;
pub(crate) use choices::{choice, neighbour, pick, pick_among, radios, select, select_among};
pub(crate) use fields::{TextBox, check, field, hinted_field, select_text, slider};
pub(crate) use figure::{Figure, chart, draw};
pub(crate) use handles::{Gesture, dragging, rounded, turning};
pub(crate) use key_control::key_control;
pub(crate) use look::{HiddenInks, Look, use_look};
pub(crate) use menu::{Menu, close_menus, item};
pub(crate) use narration::{TOO_FAST, key_to_figure, narration};
pub(crate) use playback_controls::{PlaybackControls, Progress, handle_shortcut};
pub(crate) use sheet::{Cell, cell_error, cell_id, focus_cell, heading, scroller_classes, shape_buttons, undo_buttons};
pub(crate) use sources::{PasteBox, seed};
pub(crate) use table::Table;
pub(crate) use visibility::use_visibility;
pub(crate) use words::{TermAnnotator, inline_formula, json_list, paragraphs, prose, readout};
