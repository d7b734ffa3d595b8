//! Writes CSV, escaping text so that a spreadsheet cannot take it for a formula.

use crate::formats::escapes::FORMULA_PREFIXES;
use crate::formats::number;

/// Text as one CSV cell.
pub(crate) fn csv_text(text: &str) -> String {
    let guard = if text.starts_with(FORMULA_PREFIXES) { "'" } else { "" };
    if text.chars().all(|letter| letter.is_alphanumeric() || letter == '-' || letter == '⁺') && guard.is_empty() {
        text.into()
    } else {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    }
}

/// Rows of some text cells followed by numbers.
pub(crate) fn table_csv(header: &str, rows: impl IntoIterator<Item = (Vec<String>, Vec<f64>)>) -> String {
    rows.into_iter().fold(format!("{header}\n"), |text, (names, numbers)| {
        let cells: Vec<_> =
            names.iter().map(|name| csv_text(name)).chain(numbers.into_iter().map(number::write)).collect();
        text + &cells.join(",") + "\n"
    })
}

#[test]
fn names_cannot_become_formulas() {
    assert_eq!(csv_text("=1+1"), "\"'=1+1\"");
    assert_eq!(csv_text("a\"b,c"), "\"a\"\"b,c\"");
}
