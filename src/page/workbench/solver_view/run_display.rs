use super::ProblemNames;
use crate::page::run::ShownFrame;
use crate::page::shell::App;
use crate::page::workbench::Picture;
use crate::problems::Player;
use crate::sets::spec::SetSpec;
use yew::Html;

/// More marks than this in a chart would only blur, and slow every frame.
pub(crate) const MOST_MARKS: usize = 1000;
const MOST_NAMED_COORDINATES: usize = 200;

/// The learner whose round is drawn.
pub(crate) struct WatchedLearner {
    pub coordinates: usize,
    /// The names of the first coordinates.
    pub names: Vec<String>,
    /// The set that its cone is built on.
    pub base: SetSpec,
}

impl WatchedLearner {
    pub fn new(coordinates: usize, base: SetSpec, name: impl Fn(usize) -> String) -> Self {
        Self { coordinates, names: (0..coordinates.min(MOST_NAMED_COORDINATES)).map(name).collect(), base }
    }

    /// Whether the learner's decisions are mixed strategies over exactly `actions` actions.
    pub fn is_simplex_over(&self, actions: usize) -> bool {
        self.coordinates == actions && self.base == SetSpec::Simplex
    }
}

impl SetSpec {
    /// The unit ball of the p-norm. The cone of any ball or confidence region is built on a unit ball.
    pub(crate) fn unit_ball(p: f64) -> Self {
        Self::Ball { p, radius: 1.0, centre: Vec::new() }
    }
}

/// The pictures and sentences that show a round of the run.
pub(crate) trait RunDisplay: ProblemNames {
    /// Whether each player has one learner, so that both cones can be drawn.
    fn has_two_cones(&self) -> bool {
        false
    }

    fn cone_base(&self, shown: &ShownFrame, player: Player) -> SetSpec;

    fn watched_learner(&self, shown: &ShownFrame) -> WatchedLearner {
        let player = shown.viewer;
        let name = |coordinate| self.coordinate_name(shown, player, coordinate);
        WatchedLearner::new(shown.average(player).len(), self.cone_base(shown, player), name)
    }

    /// Whether [`RunDisplay::picture`] can draw `picture`, which is `Average`, `Triangle`, `Envelope` or `Table`.
    fn offers(&self, picture: Picture, _learner: &WatchedLearner) -> bool {
        picture == Picture::Average
    }

    /// Draws one of the view's own pictures. `quiet` means that it changes too fast for a screen reader to announce.
    fn picture(&self, app: &App, shown: &ShownFrame, picture: Picture, quiet: bool) -> Html;

    /// A short description of the average strategy, if listing its first few coordinates would not be informative.
    fn strategy_summary(&self, _shown: &ShownFrame, _player: Player) -> Option<String> {
        None
    }

    /// A sentence about the reference solution, which was computed by another method as a check.
    fn reference(&self, _shown: &ShownFrame) -> Option<String> {
        None
    }

    fn exact_value(&self, _shown: &ShownFrame) -> Option<f64> {
        None
    }

    /// The watched player's exact optimal strategy.
    fn exact_strategy(&self, _shown: &ShownFrame) -> Option<Vec<f64>> {
        None
    }
}
