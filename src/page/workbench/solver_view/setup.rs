use crate::formats::spec::ProblemSpec;
use crate::page::run::Job;
use crate::page::workbench::ComparisonKeys;
use crate::problems::Player;
use crate::solver::settings::Script;
use crate::solver::{Method, Settings};

/// Which problem is solved, and which methods are compared on it.
pub(crate) trait ComparisonSetup {
    fn comparison(&self) -> &ComparisonKeys;

    fn problem(&self) -> ProblemSpec;

    /// Each player's first decision. `None` is the centre of the player's set.
    fn starts(&self) -> [Option<Vec<f64>>; 2] {
        [None, None]
    }

    fn is_on_simplexes(&self) -> bool;

    /// The initial position of the speed slider.
    fn default_speed(&self) -> usize;

    fn default_methods(&self) -> [Method; 3] {
        [Method::SpCbaPlus, Method::RmPlus, Method::SpCba]
    }

    /// The round at which a playing run restarts after an edit. A problem that is edited by dragging in its picture can
    /// use a later round than 0, so that the picture follows the drag.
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

    /// If the user plays one side, the number of rounds that the user's moves cover.
    fn manual_rounds(&self) -> Option<u64> {
        None
    }

    /// The chosen methods that apply to the problem, or the default methods if none does.
    fn compared_methods(&self) -> Vec<Method> {
        let fitting = |methods: &[Method]| {
            let mut fitting = Vec::new();
            for &method in methods {
                if (self.is_on_simplexes() || !method.needs_simplex()) && !fitting.contains(&method) {
                    fitting.push(method);
                }
            }
            fitting
        };
        let chosen = fitting(&self.comparison().methods);
        if chosen.is_empty() { fitting(&self.default_methods()) } else { chosen }
    }

    fn watched_player(&self) -> Player {
        self.script().map_or(self.comparison().player, |script| script.player().opponent())
    }

    /// The settings of each compared method. A user who plays one side faces only CBA⁺, without alternation and with
    /// uniform averaging.
    fn method_settings(&self) -> Vec<Settings> {
        let script = self.script();
        if self.manual_rounds().is_some() {
            return vec![Settings { alternation: false, decision_power: 0.0, script, ..Method::SpCbaPlus.into() }];
        }
        let settings_of = |method| Settings { script: script.clone(), ..self.comparison().settings(method) };
        self.compared_methods().into_iter().map(settings_of).collect()
    }

    fn current_job(&self) -> Job {
        let with_starts = |settings| Settings { starts: self.starts(), ..settings };
        Job { problem: self.problem(), method_settings: self.method_settings().into_iter().map(with_starts).collect() }
    }
}
