//! Matrices in MATLAB, Python, Julia, Mathematica and R, with the statements around them.

use super::literal::{Literal, before_top_level, first_bytes};
use super::multiple_matrices::{MOST_TABLES, choose};
use super::operators::{Operation, unsupported};
use super::{brackets, code_names, r_calls};
use crate::Result;
use crate::error::{quoted, require};
use crate::formats::picks::Axis;
use crate::formats::read_error::ReadResult;
use crate::formats::reading::{Blocks, Reading};
use crate::formats::table::raw_table::Table;
use crate::formats::text::is_comment;

fn first_literal(text: &str) -> Result<Option<Literal<'_>>> {
    match r_calls::first(text)? {
        Some(literal) => Ok(Some(literal)),
        None => brackets::first(text),
    }
}

pub(super) fn read<'a>(text: &'a str, reading: &Reading) -> ReadResult<Option<Table<'a>>> {
    let Some(literal) = first_literal(text)? else { return Ok(None) };
    let (mut found, mut rest) = statement(literal).map(|(found, rest)| (vec![found], rest))?;
    while !rest.trim_start().is_empty() {
        rest = rest.trim_start_matches(|letter: char| letter.is_whitespace() || ";,".contains(letter));
        let start = first_bytes(rest, 400).lines().next().unwrap_or("");
        let is_code = !is_comment(start);
        let later = if is_code && opens_matrix(start) { first_literal(rest)? } else { None };
        if let Some(literal) = later {
            require!(found.len() < MOST_TABLES, TooLarge: "there are more than {MOST_TABLES} matrices");
            let (matrix, after) = statement(literal)?;
            found.push(matrix);
            rest = after;
            continue;
        }
        let code = rest.split(|letter| letter == '\n' || (is_code && letter == ';')).next().unwrap_or("");
        rest = &rest[code.len()..];
        let mut latest = found.iter_mut().rev().filter(|_| is_code);
        if let Some((call, table)) = latest.find_map(|(variable, table)| Some((call_on(code, variable)?, table))) {
            take_call(call, code, table)?;
            continue;
        }
        let changed = found.iter_mut().rfind(|(variable, _)| is_code && assigned(code, variable).is_some());
        match changed {
            Some((variable, table)) => reassign(code, variable, table)?,
            None => {
                let table = &mut found[0].1;
                let has_list = is_code && code.contains('[') && code.contains(char::is_numeric);
                require!(
                    !has_list || table.height() > 1,
                    "{} is another list; put all the rows in one matrix",
                    quoted(code)
                );
                table.log.set_text_aside(code);
            }
        }
    }
    let name = |(index, (variable, table)): (usize, (&str, Table<'a>))| {
        (if variable.is_empty() { format!("matrix {}", index + 1) } else { quoted(variable) }, table)
    };
    // In source code, two matrices of the same shape are taken to be the two players' payoffs.
    let reading = Reading { blocks: Some(Blocks::Two), ..*reading };
    let mut table = choose(found.into_iter().enumerate().map(name).collect(), ("table", reading.table), &reading)?;
    code_names::put_on_edges(&mut table);
    Ok(Some(table))
}

/// The function's name, if `code` starts with a call whose first argument is `variable`.
fn call_on<'a>(code: &'a str, variable: &str) -> Option<&'a str> {
    let (function, arguments) = first_bytes(code, 400).split_once('(')?;
    let is_name = function.chars().all(|letter| letter.is_alphanumeric() || "._".contains(letter));
    (is_name && !variable.is_empty() && before_top_level(arguments, b",").trim() == variable).then_some(function)
}

/// Handles a later call on the matrix. R can assign to a call: `rownames(m) <- …` and the like set names, and any other
/// such assignment is rejected because it may change the numbers.
fn take_call(function: &str, code: &str, table: &mut Table) -> Result<()> {
    let (target, value) = split_assignment(code);
    let is_assignment = !target.is_empty();
    match function {
        "rownames" if is_assignment => code_names::set_names(table, Axis::Row, value),
        "colnames" if is_assignment => code_names::set_names(table, Axis::Column, value),
        "dimnames" if is_assignment => code_names::set_dimnames(table, value),
        _ if is_assignment || function.ends_with("fill_diagonal") => return Err(unsupported(code, "changes")),
        _ => table.log.set_text_aside(code),
    }
    Ok(())
}

/// Whether a later line starts a matrix, and not just a vector or an index.
fn opens_matrix(line: &str) -> bool {
    let has_rows = line
        .split_once('[')
        .is_some_and(|(_, inside)| !inside.contains(']') || before_top_level(inside, b"").contains(';'));
    has_rows || ["[[", "[ [", "{{", "matrix(", "rbind(", "cbind("].iter().any(|opening| line.contains(opening))
}

/// Reads the statement around a literal. Returns the variable's name and its matrix, and the text after the statement.
fn statement(Literal { before, mut table, after }: Literal<'_>) -> Result<((&str, Table<'_>), &str)> {
    let (earlier, own) = before.split_at(statement_start(before));
    table.log.set_text_aside(earlier);
    let (target, expression) =
        split_assignment(own.trim_start_matches(|letter: char| letter == '>' || letter.is_whitespace()));
    if target.ends_with(['-', '+', '*', '/']) {
        return Err(unsupported(own, "stands before"));
    } else if target.contains(' ') && !target.starts_with("In") {
        table.log.set_text_aside(target);
    }
    let mut operation = Operation::new();
    operation.before(expression)?;
    let rest = operation.after(after, &mut table)?;
    operation.apply(&mut table)?;
    Ok(((target.rsplit(' ').next().unwrap_or(""), table), rest))
}

/// The offset at which the last statement in `before` starts. A statement continues after any line that ends in an
/// operator or an opening bracket.
fn statement_start(before: &str) -> usize {
    let mut start = before.rfind('\n').map_or(0, |end| end + 1);
    for line in before[..start].split_inclusive('\n').rev() {
        let runs_on = line.trim_end().ends_with(['(', '[', '=', '-', '+', '*', '/', '\\', '@']) && !is_comment(line);
        if !runs_on && !line.trim().is_empty() {
            break;
        }
        start -= line.len();
    }
    start
}

/// Splits a statement into the assignment's target, which is empty if there is none, and the expression.
fn split_assignment(statement: &str) -> (&str, &str) {
    let mut expression = statement;
    let mut target = "";
    loop {
        let left = before_top_level(expression, b"=:<>");
        let right = &expression[left.len()..];
        let Some(after) = right.strip_prefix("<-").or(right.strip_prefix(['=', ':', '>'])) else {
            return (target, expression);
        };
        if !left.trim().is_empty() {
            target = left.trim();
        }
        expression = after;
    }
}

/// The expression, if `code` assigns to the variable or to a part of it.
fn assigned<'a>(code: &'a str, variable: &str) -> Option<&'a str> {
    let after = code.strip_prefix(variable).filter(|_| !variable.is_empty())?;
    let (target, expression) = split_assignment(code);
    let is_longer_name = after.starts_with(|letter: char| letter.is_alphanumeric() || letter == '_');
    (!target.is_empty() && !is_longer_name).then_some(expression)
}

/// Applies a later line such as `A = -A.T`.
fn reassign(code: &str, variable: &str, table: &mut Table) -> Result<()> {
    let (target, expression) = split_assignment(first_bytes(code, 400));
    let around = expression.rsplit_once(variable).filter(|_| target == variable && code.len() <= 400);
    let (before, after) = around.ok_or_else(|| unsupported(code, "changes"))?;
    let mut operation = Operation::new();
    operation.before(before).map_err(|_| unsupported(code, "changes"))?;
    let rest = operation.after(after, table)?;
    if !rest.is_empty() && !is_comment(rest) {
        return Err(unsupported(code, "changes"));
    }
    table.log.is_notable = true;
    require!(table.log.length() < 50, "the code changes the matrix too often; paste its result instead");
    operation.apply(table)
}
