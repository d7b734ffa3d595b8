//! The command `blackwell`. It uses only the library's public API. docs/command.md is its manual.

mod arguments;
mod failure;
mod input;
mod json;
mod numbers;
mod progress;
mod run;
mod solution;
mod solve;
mod text;

use arguments::{Arguments, Command};
use failure::Verdict;
use std::io::{BufWriter, ErrorKind, stdout};
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut output = BufWriter::new(stdout().lock());
    let written = match Arguments::checked().command {
        Command::Solve(arguments) => solve::solve_all(&arguments, &mut output),
        Command::Run(arguments) => run::run(&arguments, &mut output),
    };
    match written {
        Ok(verdict) => verdict.exit_code(),
        // The reader of a pipe, such as `head`, has seen all that it wants.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            progress::say(&format!("error: the output could not be written: {error}"));
            Verdict::BadInput.exit_code()
        }
    }
}
