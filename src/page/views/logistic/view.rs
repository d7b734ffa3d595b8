use super::state::{DataChoice, Logistic};
use super::{panel, pictures};
use crate::page::run::{Job, Module, Shown};
use crate::page::shell::{App, View};
use crate::page::workbench::{Bench, Picture, RaceKeys, Workbench};
use crate::problems::Player;
use crate::sets::spec::SetSpec;
use crate::solver::Settings;
use yew::Html;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Workbench::of(Logistic::race)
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
        "The least worst-case loss".into()
    }

    fn player_name(&self, _: &Shown, player: Player) -> String {
        ["Classifier", "Adversary"][player as usize].into()
    }

    fn coordinate_name(&self, _: &Shown, player: Player, coordinate: usize) -> String {
        format!("{} {}", ["feature", "sample"][player as usize], coordinate + 1)
    }

    fn cone_base(&self, _: &Shown, _: Player) -> SetSpec {
        SetSpec::unit_ball(2.0)
    }

    fn picture(&self, app: &App, shown: &Shown, _: Picture, quiet: bool) -> Html {
        pictures::answer(&app.editor(), shown, quiet)
    }
}
