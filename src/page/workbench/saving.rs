//! The names of the files that the run and the answer are saved in.

use super::context::WorkbenchContext;
use crate::page::draw::wording::file_stem;
use crate::page::shell::browser::files::save_text;

/// Saves `text` as a CSV file that is named after the problem and after `contents`, which says what is in the file.
pub(super) fn save_csv(context: &WorkbenchContext, contents: &str, text: &str) {
    let title = context.title();
    let problem = title.split(':').next().unwrap_or_default();
    save_text(&format!("{}-{contents}.csv", file_stem(problem)), text);
}
