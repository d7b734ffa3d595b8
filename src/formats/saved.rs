//! Files that the page saved, and the problem that such a file describes.

use super::Game;
use super::json::Json;
use super::spec::keys::SavedKeys;
use super::spec::{MatrixSpec, MdpSpec, ProblemSpec, RegressionSpec, TreeSpec};
use crate::Result;
use crate::error::{Error, quoted, refuse, require};
use crate::problems::Goal;
use std::rc::Rc;

/// The version of the format of links and of saved files.
pub(crate) const VERSION: u32 = 1;

pub(crate) fn check_version(version: &str) -> Result<()> {
    let number = version.parse::<u32>().ok().filter(|&number| number > 0);
    let number = number.ok_or_else(|| Error::new(format!("{} is not a version of the format", quoted(version))))?;
    require!(
        number <= VERSION,
        Unsupported: "it comes from a newer version of this page (format {number}); this one reads format {VERSION}"
    );
    Ok(())
}

/// The saved keys and their values. `None` if the JSON is not a saved file.
pub(super) fn read(json: &Json) -> Result<Option<Vec<(String, String)>>> {
    if json.get("format").is_none_or(|format| format.text() != "blackwell") {
        return Ok(None);
    }
    check_version(&json.get("version").map_or(String::new(), Json::text))?;
    let Some(Json::Object(state)) = json.get("state") else { refuse!("the saved file has no “state”") };
    Ok(Some(state.iter().map(|(key, value)| (key.clone(), value.text())).collect()))
}

/// The problem of the view that was open. The lessons, the sandbox and the experiments give the matrix game.
pub(super) fn problem(pairs: &[(String, String)]) -> Result<ProblemSpec> {
    let keys_of = |view| SavedKeys { pairs, view };
    Ok(match keys_of("").text("view").unwrap_or("matrix").trim().to_ascii_lowercase().as_str() {
        "matrix" | "learn" | "sandbox" | "experiments" => ProblemSpec::Matrix(MatrixSpec::read(keys_of("matrix"))?),
        "trees" => ProblemSpec::Tree(TreeSpec::read(keys_of("trees"))?),
        "logistic" => ProblemSpec::Regression(RegressionSpec::read(keys_of("logistic"))?),
        "mdp" => ProblemSpec::Mdp(MdpSpec::read(keys_of("mdp"))?),
        view => refuse!(Unsupported: "the view {} contains no saddle-point problem", quoted(view)),
    })
}

/// The same problem with its names, if it is a matrix game in mixed strategies.
pub(super) fn game_and_goal(pairs: &[(String, String)]) -> Result<Option<(Game, Goal)>> {
    let spec = match problem(pairs)? {
        ProblemSpec::Matrix(spec) if spec.is_in_mixed_strategies() => spec,
        _ => return Ok(None),
    };
    let names = MatrixSpec::read_names(SavedKeys { pairs, view: "matrix" })?;
    let game = Game { payoffs: Rc::unwrap_or_clone(spec.payoffs), names, are_winnings: false };
    Ok(Some((game, spec.goal)))
}
