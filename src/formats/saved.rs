//! Files that the page saved, and the problem that one was saved on.
//!
//! The defaults here are those of the page's views. Neither can change, and a test holds the two together.

use super::game::RandomGame;
use super::json::Json;
use super::notation::FromText;
use super::presets::Preset;
use super::{Payoffs, gambit, libsvm, mdp_json};
use crate::Result;
use crate::error::{Error, quoted, refuse, require};
use crate::problems::mdp::grid_world::GridWorld;
use crate::problems::random::Law;
use crate::problems::{AnyProblem, Dataset, ExtensiveGame, MatrixGame, Mdp, RobustLogistic, Robustness};

/// Of links and of saved files.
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

/// The keys and their texts. `None` for JSON of another kind.
pub(super) fn read(json: &Json) -> Result<Option<Vec<(String, String)>>> {
    if json.get("format").is_none_or(|format| format.text() != "blackwell") {
        return Ok(None);
    }
    check_version(&json.get("version").map_or(String::new(), Json::text))?;
    let Some(Json::Object(state)) = json.get("state") else { refuse!("the saved file has no “state”") };
    Ok(Some(state.iter().map(|(key, value)| (key.clone(), value.text())).collect()))
}

/// The problem of the view that was open. The lessons, the sandbox and the experiments give the matrix game.
pub(super) fn problem(pairs: &[(String, String)]) -> Result<AnyProblem> {
    let of_view = |view| ViewKeys { pairs, view };
    Ok(match of_view("").text("view").unwrap_or("matrix").trim().to_ascii_lowercase().as_str() {
        "matrix" | "learn" | "sandbox" | "experiments" => AnyProblem::Matrix(of_view("matrix").matrix()?.into()),
        "trees" => AnyProblem::Tree(of_view("trees").tree()?.into()),
        "logistic" => AnyProblem::Logistic(of_view("logistic").regression()?.into()),
        "mdp" => AnyProblem::Mdp(of_view("mdp").mdp()?.into()),
        view => refuse!(Unsupported: "the view {} contains no saddle-point problem", quoted(view)),
    })
}

struct ViewKeys<'a> {
    pairs: &'a [(String, String)],
    view: &'a str,
}

impl ViewKeys<'_> {
    fn text(&self, key: &str) -> Option<&str> {
        let find = |name: &str| self.pairs.iter().rfind(|pair| pair.0 == name).map(|pair| pair.1.as_str());
        find(&format!("{}.{key}", self.view)).or_else(|| find(key))
    }

    fn value<T: FromText>(&self, key: &str, default: &str) -> Result<T> {
        T::read(self.text(key).unwrap_or(default)).map_err(|error| error.at(key))
    }

    fn choice(&self, key: &str, default: &str) -> String {
        self.text(key).unwrap_or(default).trim().to_ascii_lowercase()
    }

    fn file(&self, key: &str) -> Result<&str> {
        self.text(key).ok_or_else(|| Error::new(format!("the saved file has no “{key}”")))
    }

    fn matrix(&self) -> Result<MatrixGame> {
        let payoffs = match (self.text("game"), self.value::<Option<RandomGame>>("random", "")?) {
            (Some(_), _) => self.value("game", "")?,
            (None, Some(random)) => Payoffs::random(random, self.value("seed", "1")?)?,
            (None, None) => self.value::<Preset>("preset", "opening")?.game().payoffs,
        };
        let sets = [self.value("row-set", "simplex")?, self.value("column-set", "simplex")?];
        payoffs.into_game(self.value("row", "max")?, &sets)
    }

    fn tree(&self) -> Result<ExtensiveGame> {
        match self.choice("tree", "kuhn").as_str() {
            "kuhn" => Ok(ExtensiveGame::kuhn()),
            "leduc" => ExtensiveGame::leduc(self.value("ranks", "3")?),
            "search" => ExtensiveGame::search(self.value("moves", "5")?),
            "sheriff" => Ok(ExtensiveGame::sheriff()),
            "file" => gambit::efg::read(self.file("efg")?),
            other => refuse!("tree: {} is not one of kuhn, leduc, search, sheriff, file", quoted(other)),
        }
    }

    fn regression(&self) -> Result<RobustLogistic> {
        let data = match self.choice("data", "points").as_str() {
            "points" => Dataset::of_points(&self.value::<Vec<_>>("points", OPENING_POINTS)?)?,
            "file" if self.value("rescale", "0")? => libsvm::read(self.file("libsvm")?)?.0.rescaled(),
            "file" => libsvm::read(self.file("libsvm")?)?.0,
            _ => Dataset::synthetic(
                self.value::<Law>("data", "")?,
                self.value("samples", "50")?,
                self.value("features", "100")?,
                self.value("seed", "1")?,
            )?,
        };
        let robustness = Robustness {
            classifier_radius: self.value("eps-x", "10")?,
            weight_radius: self.value("eps-y", "")?,
            regularisation: self.value("mu", "0.1")?,
        };
        RobustLogistic::new(&data, robustness)
    }

    fn mdp(&self) -> Result<Mdp> {
        let discount = self.value("discount", "0.95")?;
        match self.choice("mdp", "grid").as_str() {
            "grid" => self.value::<GridWorld>("grid", OPENING_GRID)?.mdp(discount),
            "garnet" => Mdp::garnet(
                self.value("states", "100")?,
                self.value("actions", "50")?,
                self.value("branching", "0.5")?,
                discount,
                self.value("seed", "1")?,
            ),
            "file" => mdp_json::read_text(self.file("mdp-json")?, discount),
            other => refuse!("mdp: {} is not one of grid, garnet, file", quoted(other)),
        }
    }
}

pub(crate) const OPENING_GRID: &str = "ooooog;owwoop;oooowo;opoooo";
pub(crate) const OPENING_POINTS: &str = "-2.4,0.6,1;-1.6,1.6,1;-1.3,0.3,1;-0.5,1.9,1;-0.3,0.8,1;0.6,1.5,1;2.2,-0.9,1;\
    -1.8,-1.1,-1;-0.7,-0.7,-1;0.1,-1.7,-1;0.6,-0.3,-1;1.3,-1.4,-1;1.7,0.4,-1;2.6,-1.7,-1";
