//! Nested brackets, as MATLAB, NumPy, Julia, Mathematica and JSON write them.

use super::{Row, Table, transposed};
use crate::Result;
use crate::error::{Error, require};
use crate::formats::json::DEEPEST;
use crate::formats::text::unwrapped;
use std::borrow::Cow;

pub(super) fn read(text: &str) -> Result<Option<Table<'_>>> {
    let Some(mut rest) = opening(text) else { return Ok(None) };
    let mut table = Table::of_bare_numbers("brackets");
    // Rows may also stand as one list after another.
    while rest.starts_with(['[', '{', '(']) {
        read_list(&mut rest, &mut table)?;
        rest = rest.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',' || letter == ';');
    }
    let ending = rest.lines().next().unwrap_or("");
    if ending.starts_with(['\'', '.', ')'])
        && (ending.contains(".T") || ending.trim_start_matches('.').starts_with('\''))
    {
        table.rows = transposed(std::mem::take(&mut table.rows));
        table.notes.push("transposed".into());
    }
    let operation = ending.trim_start_matches([')', ']', ' ']);
    require!(
        !operation.starts_with(['*', '/', '+', '-', '^']) || operation.starts_with("//"),
        "arithmetic follows the matrix; paste its result instead"
    );
    Ok(Some(table))
}

/// The text from the matrix's first bracket, if what precedes it is code such as `A = np.array(`.
fn opening(text: &str) -> Option<&str> {
    let mut rest = unwrapped(text);
    while ["import ", "from ", "using "].iter().any(|word| rest.starts_with(word)) {
        rest = unwrapped(rest.split_once('\n')?.1);
    }
    if rest.starts_with("Out[") || rest.starts_with("In[") || rest.starts_with("In [") {
        rest = rest.split_once(['=', ':'])?.1.trim_start_matches('=');
    }
    let at = rest
        .bytes()
        .take(200)
        .position(|byte| byte == b'[' || byte == b'{')
        .or_else(|| rest.find("((").filter(|&at| at < 200))?;
    let (code, mut matrix) = (rest[..at].trim(), &rest[at..]);
    if code.ends_with("MatrixForm") {
        matrix = matrix[1..].trim_start();
    } else if !(code.is_empty() || code.ends_with(['=', '(', ':']) || code.ends_with("<-")) {
        return None;
    }
    with_numbers_first(matrix)
        .filter(|_| !code.contains([',', ';', '\t']) && !code.trim_start_matches('>').trim().starts_with('-'))
}

/// Names in brackets, and R's `[,1]` and `[1,]`, open a table of another kind.
fn with_numbers_first(matrix: &str) -> Option<&str> {
    let inside = matrix.trim_start_matches(|letter: char| "[{(".contains(letter) || letter.is_whitespace());
    let is_nested = matrix[..matrix.len() - inside.len()].matches(['[', '{', '(']).count() > 1;
    let is_name =
        inside.starts_with(|letter: char| letter.is_alphabetic() || letter == ',') || inside.starts_with("1,]");
    (is_nested || !is_name).then_some(matrix)
}

/// Reads one outermost list. Its rows are its inner lists, or else its parts between semicolons and line ends.
fn read_list<'a>(rest: &mut &'a str, table: &mut Table<'a>) -> Result<()> {
    let (mut depth, mut row, mut after_comma) = (0, Row::new(), false);
    let mut pair_start = 0;
    let mut end_row = |row: &mut Row<'a>| table.push(std::mem::take(row));
    loop {
        *rest = rest.trim_start_matches(|letter: char| letter.is_whitespace() && letter != '\n');
        let letter = rest.chars().next().ok_or_else(|| Error::new("a bracket is never closed"))?;
        let mut length = letter.len_utf8();
        match letter {
            '[' | '{' | '(' => {
                depth += 1;
                require!(depth <= DEEPEST, TooLarge: "brackets are nested more than {DEEPEST} deep");
                pair_start = row.len();
            }
            ']' | '}' | ')' => {
                require!(depth <= 3, "the brackets hold more than a matrix: they are {depth} deep");
                if depth == 3 {
                    let parts: Vec<_> = row.drain(pair_start.min(row.len())..).collect();
                    row.push(format!("({})", parts.join(", ")).into());
                } else {
                    end_row(&mut row)?;
                }
                depth -= 1;
            }
            ';' | '\n' if depth == 1 => end_row(&mut row)?,
            ',' if after_comma => row.push("".into()),
            ',' | '\n' => {}
            '#' | '%' => length = rest.find('\n').unwrap_or(rest.len()),
            // MATLAB continues a row on the next line with three dots.
            '.' if depth == 1
                && rest.strip_prefix("...").is_some_and(|after| after.trim_start_matches(' ').starts_with('\n')) =>
            {
                length = rest.find('\n').map_or(3, |end| end + 1);
            }
            _ => {
                let (cell, taken) = next_cell(rest);
                row.push(cell);
                if row.len() > super::WIDEST + 1 {
                    // The table refuses it.
                    end_row(&mut row)?;
                }
                length = taken;
            }
        }
        after_comma = letter == ',' || (after_comma && letter == '\n' && depth > 1);
        *rest = &rest[length..];
        if depth == 0 {
            return Ok(());
        }
    }
}

/// A cell and its length. It may be quoted, a spaced fraction, or a call such as `Fraction(1, 3)`.
fn next_cell(text: &str) -> (Cow<'_, str>, usize) {
    if let Some(quote) = text.chars().next().filter(|quote| "\"'".contains(*quote))
        && let Some((inner, _)) = text[1..].split_once(quote)
    {
        return (inner.into(), inner.len() + 2);
    }
    let word_end = |from: usize| {
        let ends = |letter: char| letter.is_whitespace() || "[]{}(),;".contains(letter);
        text[from..].find(ends).map_or(text.len(), |length| from + length)
    };
    let mut end = word_end(text.chars().next().map_or(0, char::len_utf8));
    let is_call = ["Fraction", "Rational", "np.float", "np.int"].iter().any(|name| text.starts_with(name));
    if is_call
        && let Some((arguments, _)) =
            text[end..].strip_prefix(['(', '[']).and_then(|inner| inner.split_once([')', ']']))
    {
        return (arguments.replace(',', "/").into(), end + arguments.len() + 2);
    }
    if text[end..].starts_with(" / ") {
        end = word_end(end + 3);
    }
    (text[..end].into(), end)
}
