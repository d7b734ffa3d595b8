//! Connects the matrix game to the workbench, by implementing the traits of a solver view.

use super::state::Matrix;
use super::{answer, exports, panel, pictures, players, sets};
use crate::formats::number;
use crate::formats::spec::ProblemSpec;
use crate::page::run::ShownFrame;
use crate::page::run::messages::AnswerReport;
use crate::page::run::results::ReferenceSolution;
use crate::page::shell::{App, View};
use crate::page::workbench::{
    AnswerDisplay, ComparisonKeys, ComparisonSetup, Exports, LONGEST_FRACTION, List, PanelLayout, Picture,
    ProblemNames, RunDisplay, WatchedLearner, Workbench,
};
use crate::problems::{ExactSolution, Player};
use crate::sets::spec::SetSpec;
use crate::solver::Method;
use crate::solver::settings::Script;
use yew::prelude::*;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Workbench::of(Matrix::comparison)
}

/// The exact solution of the game, if it is known. `None` when a player is fixed, because the methods then converge to
/// a best response and not to an equilibrium.
fn solution(shown: &ShownFrame) -> Option<&ExactSolution> {
    let Some(ReferenceSolution::Matrix(solution)) = &*shown.reference else { return None };
    shown.job.fixed_player().is_none().then_some(solution)
}

impl ComparisonSetup for Matrix {
    fn comparison(&self) -> &ComparisonKeys {
        &self.comparison
    }

    fn problem(&self) -> ProblemSpec {
        ProblemSpec::Matrix(self.spec())
    }

    fn starts(&self) -> [Option<Vec<f64>>; 2] {
        [self.row_start.clone(), self.column_start.clone()]
    }

    fn is_on_simplexes(&self) -> bool {
        self.row_set == SetSpec::Simplex && self.column_set == SetSpec::Simplex
    }

    /// A low speed, so that each phase of a round can be watched.
    fn default_speed(&self) -> usize {
        1
    }

    fn script(&self) -> Option<Script> {
        match self.user_player() {
            Some(player) => Some(Script::Moves(player, self.user_moves.iter().map(|action| action - 1).collect())),
            None => self.fixed.map(Script::Fixed),
        }
    }

    fn manual_rounds(&self) -> Option<u64> {
        self.user_player().map(|_| self.user_moves.len() as u64)
    }
}

impl PanelLayout for Matrix {
    fn panel(&self, app: &App, shown: Option<&ShownFrame>) -> Html {
        panel::panel(app, shown)
    }

    fn advanced_settings(&self, app: &App) -> Html {
        sets::sets_and_starts(&app.editor())
    }

    fn footer(&self, app: &App) -> Html {
        panel::footer(app)
    }

    fn your_move(&self, app: &App, shown: &ShownFrame, round: u64, onstep: Callback<()>) -> Html {
        players::your_move(&app.editor(), shown, self.exact_value(shown), round, &onstep)
    }

    fn has_grid(&self) -> bool {
        true
    }

    fn wants_wide_panel(&self) -> bool {
        (4..=super::grid::MOST_LISTED).contains(&self.game.columns)
    }
}

impl ProblemNames for Matrix {
    fn method_name(&self, method: Method) -> String {
        if self.user_player().is_some() { "CBA⁺ and you" } else { method.name() }.into()
    }

    fn value_name(&self, shown: &ShownFrame) -> String {
        if shown.job.fixed_player().is_some() { "With the best response, the payoff" } else { "The game's value" }
            .into()
    }

    fn player_name(&self, _: &ShownFrame, player: Player) -> String {
        answer::PLAYERS[player as usize].into()
    }

    fn coordinate_name(&self, _: &ShownFrame, player: Player, action: usize) -> String {
        self.action_name(player, action)
    }
}

impl RunDisplay for Matrix {
    fn has_two_cones(&self) -> bool {
        true
    }

    fn cone_base(&self, shown: &ShownFrame, player: Player) -> SetSpec {
        let ProblemSpec::Matrix(game) = &shown.job.problem else { return SetSpec::Simplex };
        match &game.sets[player as usize] {
            SetSpec::Ball { p, .. } => SetSpec::unit_ball(*p),
            SetSpec::Confidence { .. } => SetSpec::unit_ball(2.0),
            other => other.clone(),
        }
    }

    fn offers(&self, picture: Picture, learner: &WatchedLearner) -> bool {
        match picture {
            Picture::Triangle => learner.is_simplex_over(3),
            Picture::Envelope => learner.is_simplex_over(2) && self.is_on_simplexes(),
            _ => false,
        }
    }

    fn picture(&self, app: &App, shown: &ShownFrame, picture: Picture, quiet: bool) -> Html {
        if picture == Picture::Triangle {
            pictures::triangle(&app.editor(), shown, self.exact_strategy(shown), quiet)
        } else {
            pictures::envelope(self, shown, self.exact_strategy(shown), quiet)
        }
    }

    fn reference(&self, shown: &ShownFrame) -> Option<String> {
        // Payoffs with many decimals give fractions of hundreds of digits, which would fill the panel.
        let ExactSolution { value, rows, columns } = solution(shown).filter(|it| it.value.len() <= LONGEST_FRACTION)?;
        let value = value.replace('-', "−");
        Some(format!("Exact: value {value}; rows {}; columns {}", rows.join(", "), columns.join(", ")))
    }

    fn exact_value(&self, shown: &ShownFrame) -> Option<f64> {
        number::parse(&solution(shown)?.value).ok()
    }

    fn exact_strategy(&self, shown: &ShownFrame) -> Option<Vec<f64>> {
        let ExactSolution { rows, columns, .. } = solution(shown)?;
        [rows, columns][shown.viewer as usize].iter().map(|fraction| number::parse(fraction).ok()).collect()
    }
}

impl AnswerDisplay for Matrix {
    fn answer_lists(&self, _: &ShownFrame, found: &AnswerReport) -> Vec<List> {
        answer::lists(self, found)
    }

    fn exact_answer<'a>(&self, found: &'a AnswerReport) -> Option<&'a str> {
        answer::exact(found).map(|exact| exact.value.as_str())
    }

    fn answer_remark(&self, found: &AnswerReport) -> Option<String> {
        answer::remark(self, found)
    }
}

impl Exports for Matrix {
    fn exports(&self, app: &App) -> Html {
        exports::items(&app.state.document.of())
    }
}
