//! From a path to a problem.

use crate::arguments::CommonArguments;
use crate::failure::Failure;
use blackwell::formats::{self, Game, Import};
use blackwell::problems::{AnyProblem, Goal};
use std::fs::File;
use std::io::{Read, stdin};
use std::path::Path;

/// One byte past the reader's limit is enough for it to refuse the file.
const MOST_BYTES: u64 = 100_000_001;

pub struct Input {
    pub import: Import,
    pub problem: AnyProblem,
    /// Only a matrix game in mixed strategies has this.
    pub game: Option<(Game, Goal)>,
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// What a path is called in messages.
pub fn name_of(path: &Path) -> String {
    if is_standard_input(path) { "standard input".into() } else { path.display().to_string() }
}

fn bytes_of(path: &Path) -> std::io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if is_standard_input(path) { Box::new(stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MOST_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub fn read(path: &Path, arguments: &CommonArguments) -> Result<Input, Failure> {
    let reading = arguments.read.join(",").parse()?;
    let import = formats::read(&bytes_of(path).map_err(Failure::Unreadable)?, &reading)?;
    let game = match (arguments.minimise, import.game()) {
        (true, Some(game)) => Some((game.clone(), Goal::Minimise)),
        (true, None) => return Err(Failure::CannotMinimise),
        (false, _) => import.game_and_goal()?,
    };
    let problem = match &game {
        Some((game, goal)) => AnyProblem::Matrix(game.problem(*goal)?.into()),
        None => import.typed_problem()?,
    };
    Ok(Input { import, problem, game })
}
