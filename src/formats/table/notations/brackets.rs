//! Nested brackets, as MATLAB, NumPy, Julia, Mathematica and JSON write them.

use super::literal::{Literal, first_bytes};
use crate::Result;
use crate::error::{Error, quoted, require};
use crate::formats::json::DEEPEST;
use crate::formats::table::raw_table::{MOST_COLUMNS, Row, Table};
use crate::formats::text::is_comment;
use std::borrow::Cow;

/// The first matrix, if the text starts with one, or with code that leads up to one.
pub(super) fn first(text: &str) -> Result<Option<Literal<'_>>> {
    let Some(start) = opening(text) else { return Ok(None) };
    let (before, mut after) = text.split_at(start);
    let mut table = Table::of_bare_numbers("brackets");
    read_list(&mut after, &mut table)?;
    // The rows may also be separate lists, one after another, with no outer brackets.
    let is_one_row = table.height() == 1 && !text[start + 1..].trim_start().starts_with(['[', '{']);
    loop {
        let mut next =
            after.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',' || letter == ';');
        if !is_one_row || !next.starts_with(['[', '{', '(']) {
            return Ok(Some(Literal { before, table, after }));
        }
        read_list(&mut next, &mut table)?;
        after = next;
    }
}

/// Where the matrix's first bracket is, if what precedes it is code such as `A = np.array(`.
fn opening(text: &str) -> Option<usize> {
    let is_preamble = |line: &&str| {
        let line = line.trim_start_matches(['>', ' ']);
        line.trim().is_empty()
            || is_comment(line)
            || ["import ", "from ", "using "].iter().any(|word| line.starts_with(word))
    };
    let mut start: usize = text.split_inclusive('\n').take_while(is_preamble).map(str::len).sum();
    if ["Out[", "In[", "In ["].iter().any(|prompt| text[start..].trim_start().starts_with(prompt)) {
        start += text[start..].find(['=', ':'])?;
    }
    let near = first_bytes(&text[start..], 200);
    // C and Java put the sizes in brackets first: `double A[2][2] = {{…}}`.
    let declared = near.lines().next()?.split_once("= {{").filter(|(target, _)| target.contains('['));
    let declared = declared.map(|(target, _)| target.len() + "= ".len());
    let mut at = declared.or_else(|| near.find(['[', '{'])).or_else(|| near.find("(("))?;
    while ["MatrixForm", "TableForm", "Transpose", "N"].iter().any(|call| near[..at].ends_with(call)) {
        at += 1 + near[at + 1..].find(['[', '{'])?;
    }
    let code = near[..at].trim();
    let leads_up = code.is_empty() || code.ends_with(['=', '(', '[', ':', '>', '-', '−', '+', '*', '/', '@']);
    let is_cells = code.contains([',', ';', '\t']);
    with_numbers_first(&text[start + at..]).filter(|_| leads_up && !is_cells).map(|_| start + at)
}

/// Returns `None` if the bracket starts a name, or R's `[,1]` or `[1,]`. Those belong to other notations.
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
                require!(depth <= 3, "the brackets contain more than a matrix: they are {depth} deep");
                if depth == 3 {
                    let parts: Vec<_> = row.drain(pair_start.min(row.len())..).collect();
                    row.push(format!("({})", parts.join(", ")).into());
                } else {
                    table.push(std::mem::take(&mut row))?;
                }
                depth -= 1;
            }
            ';' | '\n' if depth == 1 => table.push(std::mem::take(&mut row))?,
            ',' if after_comma => row.push("".into()),
            ',' | '\n' => {}
            '#' | '%' => {
                length = rest.find('\n').unwrap_or(rest.len());
                table.log.set_text_aside(&rest[..length]);
            }
            // MATLAB continues a row on the next line with three dots.
            '.' if depth == 1
                && rest.strip_prefix("...").is_some_and(|after| after.trim_start_matches(' ').starts_with('\n')) =>
            {
                length = rest.find('\n').map_or(3, |end| end + 1);
            }
            _ => {
                let (cell, taken) = next_cell(rest);
                require!(
                    !rest[..taken].contains(':') || taken != cell.len(),
                    "{} is a range, which is not worked out; paste the matrix as it prints",
                    quoted(&cell)
                );
                require!(
                    !rest[taken..].starts_with(':'),
                    "{} is a dictionary's key; paste the table as it prints, or as JSON",
                    quoted(&cell)
                );
                row.push(cell);
                if row.len() > MOST_COLUMNS + 1 {
                    // The row is too wide, so `push` returns the error.
                    table.push(std::mem::take(&mut row))?;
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

/// The next cell, and the number of bytes consumed. It may be quoted, a fraction such as `1 / 3`, or a call such as
/// `Fraction(1, 3)`.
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
