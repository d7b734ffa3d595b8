//! `blackwell solve`.

use crate::arguments::SolveArguments;
use crate::failure::{Failure, Verdict};
use crate::progress::{ProgressLine, say};
use crate::solution::Solution;
use crate::{input, json, text};
use blackwell::solver::{AnswerOptions, answer_with};
use std::io::{IsTerminal, Write, stdin};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

const IMPRECISE: &str = "few digits of the value are certain, because precision is relative to the largest payoff";

fn solve(path: &Path, arguments: &SolveArguments) -> Result<Solution, Failure> {
    if input::is_standard_input(path) && stdin().is_terminal() {
        say("Type or paste a payoff matrix, then press Ctrl-D (on Windows, Ctrl-Z and Enter).");
    }
    let input = input::read(path, &arguments.common)?;
    let mut options = AnswerOptions::default();
    options.tolerance = arguments.tolerance;
    options.time_limit = arguments.time_limit;
    options.round_limit = arguments.round_limit;
    let mut line = ProgressLine::new(arguments.common.quiet);
    let outcome = answer_with(input.problem.problem(), options, |progress| {
        line.update(progress.fraction, progress.round, progress.gap);
        ControlFlow::Continue(())
    })?;
    Ok(Solution::new(input, outcome)?)
}

/// Solves every file, also after one has failed.
pub fn solve_all(arguments: &SolveArguments, output: &mut impl Write) -> std::io::Result<Verdict> {
    let paths = if arguments.files.is_empty() { &[PathBuf::from("-")][..] } else { &arguments.files };
    let mut worst = Verdict::Solved;
    let mut separator = "";
    for path in paths {
        let result = solve(path, arguments);
        let name = input::name_of(path);
        if arguments.json {
            writeln!(output, "{}", json::line(path, &result))?;
        } else if let Ok(solution) = &result {
            write!(output, "{separator}{}", text::describe(&name, solution, arguments.all))?;
            separator = "\n\n";
        }
        output.flush()?;
        let verdict = match result {
            Ok(solution) if solution.outcome.answer.is_solved => {
                if !solution.is_precise() && arguments.tolerance.is_none() {
                    say(&format!("warning: {name}: {IMPRECISE}"));
                }
                Verdict::Solved
            }
            Ok(solution) => {
                say(&format!("not solved: {name}: {}", text::shortfall(&solution.outcome)));
                Verdict::Unsolved
            }
            Err(failure) => {
                failure.lines(&name, &arguments.common.read).iter().for_each(|line| say(line));
                failure.verdict()
            }
        };
        worst = worst.max(verdict);
    }
    Ok(worst)
}
