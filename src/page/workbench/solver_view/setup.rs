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

    /// The notch of the speed slider that the view opens at.
    fn usual_speed(&self) -> usize;

    fn usual_methods(&self) -> [Method; 3] {
        [Method::SpCbaPlus, Method::RmPlus, Method::SpCba]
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
        let chosen = fitting(&self.comparison().methods);
        if chosen.is_empty() { fitting(&self.usual_methods()) } else { chosen }
    }

    fn watched_player(&self) -> Player {
        self.script().map_or(self.comparison().player, |script| script.player().opponent())
    }

    /// The settings of each method in the race. The user plays CBA⁺ alone, and all rounds count alike.
    fn method_settings(&self) -> Vec<Settings> {
        let script = self.script();
        if self.rounds_by_hand().is_some() {
            return vec![Settings { alternation: false, decision_power: 0.0, script, ..Method::SpCbaPlus.into() }];
        }
        let entrant = |method| Settings { script: script.clone(), ..self.comparison().settings(method) };
        self.racing().into_iter().map(entrant).collect()
    }

    fn present_job(&self) -> Job {
        let with_starts = |settings| Settings { starts: self.starts(), ..settings };
        Job { problem: self.problem(), method_settings: self.method_settings().into_iter().map(with_starts).collect() }
    }
}
