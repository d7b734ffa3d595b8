//! What the workbench needs to know about a kind of problem.

use super::{List, Picture, RaceKeys};
use crate::page::run::messages::Answered;
use crate::page::run::{Job, Shown};
use crate::page::shell::App;
use crate::problems::Player;
use crate::sets::spec::SetSpec;
use crate::solver::settings::Script;
use crate::solver::{Method, Settings};
use yew::{Callback, Html};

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

    pub fn mixes(&self, actions: usize) -> bool {
        self.coordinates == actions && self.base == SetSpec::Simplex
    }
}

impl SetSpec {
    /// The cone of any ball, and of a confidence region, is built on one of these.
    pub(crate) fn unit_ball(p: f64) -> Self {
        Self::Ball { p, radius: 1.0, centre: Vec::new() }
    }
}

/// One line of the exported strategies.
pub(crate) struct StrategyRow {
    pub infoset: String,
    pub action: String,
    pub average: f64,
    pub current: f64,
}

/// Implemented by a view's state. While an edit loads, `shown` is still of the problem before it.
pub(crate) trait Bench {
    fn race(&self) -> &RaceKeys;

    fn job(&self, entrants: Vec<Settings>) -> Job;

    fn is_on_simplexes(&self) -> bool;

    /// The notch of the speed slider that the view opens at.
    fn usual_speed(&self) -> usize;

    fn usual_methods(&self) -> [Method; 3] {
        [Method::SpCbaPlus, Method::RmPlus, Method::SpCba]
    }

    fn method_name(&self, method: Method) -> String {
        method.name().into()
    }

    /// A problem that is edited by hand in its picture should follow the hand, and not fall back to round 0.
    fn round_after_edit(&self) -> u64 {
        0
    }

    fn watched_infoset(&self) -> usize {
        0
    }

    /// A player who does not learn: the user, or one who is fixed.
    fn script(&self) -> Option<Script> {
        None
    }

    /// Where the user has a seat, how many rounds their moves make.
    fn rounds_by_hand(&self) -> Option<u64> {
        None
    }

    /// The controls of the user's move, where they have a seat. The move comes after `round`; `onstep` goes on a round.
    fn your_move(&self, _app: &App, _shown: &Shown, _round: u64, _onstep: Callback<()>) -> Html {
        Html::default()
    }

    /// Whether each player has one learner, so that both cones can be drawn.
    fn has_two_cones(&self) -> bool {
        false
    }

    /// Whether the panel has a grid, which a phone shows right below the picture.
    fn has_grid(&self) -> bool {
        false
    }

    /// The top of the problem's panel.
    fn panel(&self, app: &App, shown: Option<&Shown>) -> Html;

    /// Advanced settings of its own, and what comes below all settings.
    fn folds(&self, _app: &App) -> Html {
        Html::default()
    }

    fn footer(&self, _app: &App) -> Html {
        Html::default()
    }

    fn wants_wide_panel(&self) -> bool {
        false
    }

    /// What the certified interval holds, such as "The game's value".
    fn value_name(&self, shown: &Shown) -> String;

    fn player_name(&self, shown: &Shown, player: Player) -> String;

    fn coordinate_name(&self, shown: &Shown, player: Player, coordinate: usize) -> String;

    fn cone_base(&self, shown: &Shown, player: Player) -> SetSpec;

    fn watched_learner(&self, shown: &Shown) -> WatchedLearner {
        let player = shown.viewer;
        let name = |coordinate| self.coordinate_name(shown, player, coordinate);
        WatchedLearner::new(shown.average(player).len(), self.cone_base(shown, player), name)
    }

    /// Whether [`Bench::picture`] can draw this one of Average, Triangle, Envelope and Table.
    fn offers(&self, picture: Picture, _learner: &WatchedLearner) -> bool {
        picture == Picture::Average
    }

    /// With `quiet`, the picture changes too fast for a screen reader.
    fn picture(&self, app: &App, shown: &Shown, picture: Picture, quiet: bool) -> Html;

    /// The average strategy in a few words, if its first numbers will not do.
    fn strategy_in_brief(&self, _shown: &Shown, _player: Player) -> Option<String> {
        None
    }

    fn strategy_rows(&self, shown: &Shown, player: Player) -> Vec<StrategyRow> {
        let row = |(coordinate, (&average, &current))| StrategyRow {
            infoset: String::new(),
            action: self.coordinate_name(shown, player, coordinate),
            average,
            current,
        };
        shown.average(player).iter().zip(shown.decision(player)).enumerate().map(row).collect()
    }

    /// The answer as people want it. `shown` is of the same problem.
    fn answer_lists(&self, shown: &Shown, found: &Answered) -> Vec<List> {
        let of_player = |player: Player| {
            let point = if player == Player::First { &found.answer.x } else { &found.answer.y };
            List::of_point(self.player_name(shown, player), point, |at| self.coordinate_name(shown, player, at))
        };
        Player::BOTH.map(of_player).into()
    }

    /// The answer's value as a fraction, and a sentence on what kind of answer it is.
    fn exact_answer<'a>(&self, _found: &'a Answered) -> Option<&'a str> {
        None
    }

    fn answer_remark(&self, _found: &Answered) -> Option<String> {
        None
    }

    /// A figure of the answer, above its lists.
    fn answer_picture(&self, _app: &App, _shown: &Shown, _found: &Answered) -> Html {
        Html::default()
    }

    /// The name in the Export menu of [`Bench::answer_table`], if there is one.
    fn answer_table_label(&self) -> Option<&'static str> {
        None
    }

    /// The answer as CSV, in a shape that suits this kind of problem.
    fn answer_table(&self, _shown: &Shown, _found: &Answered) -> Option<String> {
        None
    }

    /// A sentence on a check by other means.
    fn reference(&self, _shown: &Shown) -> Option<String> {
        None
    }

    fn exact_value(&self, _shown: &Shown) -> Option<f64> {
        None
    }

    /// The watched player's exact optimal strategy.
    fn exact_mix(&self, _shown: &Shown) -> Option<Vec<f64>> {
        None
    }

    /// The items of the Export menu that save the problem itself.
    fn exports(&self, _app: &App) -> Html {
        Html::default()
    }

    /// The chosen methods that fit the problem, or the usual ones.
    fn racing(&self) -> Vec<Method> {
        let fitting = |methods: &[Method]| {
            let mut fitting = Vec::new();
            for &method in methods {
                if (self.is_on_simplexes() || !method.needs_simplex()) && !fitting.contains(&method) {
                    fitting.push(method);
                }
            }
            fitting
        };
        let chosen = fitting(&self.race().methods);
        if chosen.is_empty() { fitting(&self.usual_methods()) } else { chosen }
    }

    fn watched_player(&self) -> Player {
        self.script().map_or(self.race().player, |script| script.player().opponent())
    }

    /// The settings of each method in the race. The user plays CBA⁺ alone, and all rounds count alike.
    fn entrants(&self) -> Vec<Settings> {
        let script = self.script();
        if self.rounds_by_hand().is_some() {
            return vec![Settings { alternation: false, decision_power: 0.0, script, ..Method::SpCbaPlus.into() }];
        }
        let entrant = |method| Settings { script: script.clone(), ..self.race().settings(method) };
        self.racing().into_iter().map(entrant).collect()
    }

    fn present_job(&self) -> Job {
        self.job(self.entrants())
    }
}
