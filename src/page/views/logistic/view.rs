use super::state::{DataChoice, Logistic};
use super::subject::LogisticFacts;
use super::{answer, panel, pictures};
use crate::page::run::messages::Answered;
use crate::page::run::{Job, Module, Shown};
use crate::page::shell::{App, View};
use crate::page::workbench::{Bench, List, Picture, RaceKeys, Workbench};
use crate::problems::Player;
use crate::sets::spec::SetSpec;
use crate::solver::Settings;
use yew::Html;

const HOW_TO_CLASSIFY: &str = "To classify a sample, multiply each of its features by that feature's weight and add up \
    the products. A sum above 0 predicts the positive class.";

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Workbench::of(Logistic::race)
}

fn facts(shown: &Shown) -> Option<&LogisticFacts> {
    shown.details.facts.get()
}

impl Bench for Logistic {
    fn race(&self) -> &RaceKeys {
        &self.race
    }

    fn job(&self, entrants: Vec<Settings>) -> Job {
        Job::new(self.subject(), Module::LogisticSolver, entrants)
    }

    fn is_on_simplexes(&self) -> bool {
        false
    }

    /// The picture means something only after many rounds.
    fn usual_speed(&self) -> usize {
        7
    }

    fn round_after_edit(&self) -> u64 {
        if self.data == DataChoice::Points { 1000 } else { 0 }
    }

    fn panel(&self, app: &App, shown: Option<&Shown>) -> Html {
        panel::panel(&app.editor(), shown)
    }

    fn value_name(&self, _: &Shown) -> String {
        "The minimum worst-case loss".into()
    }

    fn player_name(&self, _: &Shown, player: Player) -> String {
        ["Classifier", "Adversary"][player as usize].into()
    }

    fn coordinate_name(&self, shown: &Shown, player: Player, coordinate: usize) -> String {
        match player {
            Player::First => facts(shown).map(|facts| facts.feature_name(coordinate)).unwrap_or_default(),
            Player::Second => format!("sample {}", coordinate + 1),
        }
    }

    fn cone_base(&self, _: &Shown, _: Player) -> SetSpec {
        SetSpec::unit_ball(2.0)
    }

    fn picture(&self, app: &App, shown: &Shown, _: Picture, quiet: bool) -> Html {
        pictures::answer(&app.editor(), shown, quiet)
    }

    fn answer_lists(&self, shown: &Shown, found: &Answered) -> Vec<List> {
        let Some(facts) = facts(shown) else { return Vec::new() };
        let mut lists = answer::classifier_lists(facts, &found.answer.x);
        let sample_name = |sample| self.coordinate_name(shown, Player::Second, sample);
        lists.push(List::of_point(self.player_name(shown, Player::Second), &found.answer.y, sample_name));
        lists
    }

    fn answer_remark(&self, _: &Answered) -> Option<String> {
        (self.data == DataChoice::File).then(|| HOW_TO_CLASSIFY.into())
    }
}
