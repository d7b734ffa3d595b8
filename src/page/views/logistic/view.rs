//! Connects robust logistic regression to the workbench, by implementing the traits of a solver view.

use super::answer::facts;
use super::state::Logistic;
use super::{answer, panel, pictures};
use crate::formats::spec::DataChoice;
use crate::formats::spec::ProblemSpec;
use crate::page::run::ShownFrame;
use crate::page::run::messages::AnswerReport;
use crate::page::shell::{App, View};
use crate::page::workbench::{
    AnswerDisplay, ComparisonKeys, ComparisonSetup, Exports, List, PanelLayout, Picture, ProblemNames, RunDisplay,
    Workbench,
};
use crate::problems::Player;
use crate::sets::spec::SetSpec;
use yew::Html;

const HOW_TO_CLASSIFY: &str = "To classify a sample, multiply each of its features by that feature's weight and add up \
    the products. A sum above 0 predicts the positive class.";

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Workbench::of(Logistic::comparison)
}

impl ComparisonSetup for Logistic {
    fn comparison(&self) -> &ComparisonKeys {
        &self.comparison
    }

    fn problem(&self) -> ProblemSpec {
        ProblemSpec::Regression(self.spec())
    }

    fn is_on_simplexes(&self) -> bool {
        false
    }

    /// A high speed, because the picture is informative only after many rounds.
    fn default_speed(&self) -> usize {
        7
    }

    fn round_after_edit(&self) -> u64 {
        if self.data == DataChoice::Points { 1000 } else { 0 }
    }
}

impl PanelLayout for Logistic {
    fn panel(&self, app: &App, shown: Option<&ShownFrame>) -> Html {
        panel::panel(&app.editor(), shown)
    }
}

impl ProblemNames for Logistic {
    fn value_name(&self, _: &ShownFrame) -> String {
        "The minimum worst-case loss".into()
    }

    fn player_name(&self, _: &ShownFrame, player: Player) -> String {
        ["Classifier", "Adversary"][player as usize].into()
    }

    fn coordinate_name(&self, shown: &ShownFrame, player: Player, coordinate: usize) -> String {
        match player {
            Player::First => facts(shown).map(|facts| facts.feature_name(coordinate)).unwrap_or_default(),
            Player::Second => format!("sample {}", coordinate + 1),
        }
    }
}

impl RunDisplay for Logistic {
    fn cone_base(&self, _: &ShownFrame, _: Player) -> SetSpec {
        SetSpec::unit_ball(2.0)
    }

    fn picture(&self, app: &App, shown: &ShownFrame, _: Picture, quiet: bool) -> Html {
        pictures::answer(&app.editor(), shown, quiet)
    }
}

impl AnswerDisplay for Logistic {
    fn answer_lists(&self, shown: &ShownFrame, found: &AnswerReport) -> Vec<List> {
        let Some(facts) = facts(shown) else { return Vec::new() };
        let mut lists = answer::classifier_lists(facts, &found.answer.x);
        let sample_name = |sample| self.coordinate_name(shown, Player::Second, sample);
        lists.push(List::of_point(self.player_name(shown, Player::Second), &found.answer.y, sample_name));
        lists
    }

    fn answer_remark(&self, _: &AnswerReport) -> Option<String> {
        (self.data == DataChoice::File).then(|| HOW_TO_CLASSIFY.into())
    }
}

impl Exports for Logistic {}
