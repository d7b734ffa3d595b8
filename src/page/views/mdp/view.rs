//! Connects MDPs to the workbench, by implementing the traits of a solver view.

use super::results::{names, optimum, policy_of_answer, policy_of_run};
use super::state::MdpState;
use super::{panel, pictures};
use crate::formats::spec::MdpChoice;
use crate::formats::spec::ProblemSpec;
use crate::page::draw::wording::short;
use crate::page::run::ShownFrame;
use crate::page::run::messages::AnswerReport;
use crate::page::run::results::{MdpNames, ValuesAndPolicy};
use crate::page::shell::csv::table_csv;
use crate::page::shell::{App, View};
use crate::page::workbench::{
    AnswerDisplay, ComparisonKeys, ComparisonSetup, Entry, Exports, List, PanelLayout, Picture, ProblemNames,
    RunDisplay, Workbench,
};
use crate::problems::Player;
use crate::sets::spec::SetSpec;
use crate::solver::Method;
use yew::Html;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Workbench::of(MdpState::comparison)
}

impl ComparisonSetup for MdpState {
    fn comparison(&self) -> &ComparisonKeys {
        &self.comparison
    }

    fn problem(&self) -> ProblemSpec {
        ProblemSpec::Mdp(self.spec())
    }

    fn is_on_simplexes(&self) -> bool {
        false
    }

    /// A high speed, because the picture is informative only after many rounds.
    fn default_speed(&self) -> usize {
        7
    }

    /// The restarted method comes first: without restarts, an MDP takes tens of millions of rounds to reach the default
    /// target gap.
    fn default_methods(&self) -> [Method; 3] {
        [Method::SpCbaPlusRestarted, Method::SpCbaPlus, Method::SpCba]
    }

    fn round_after_edit(&self) -> u64 {
        if self.choice == MdpChoice::Grid { 1000 } else { 0 }
    }
}

impl PanelLayout for MdpState {
    fn panel(&self, app: &App, _: Option<&ShownFrame>) -> Html {
        panel::panel(app)
    }
}

impl ProblemNames for MdpState {
    fn value_name(&self, _: &ShownFrame) -> String {
        "The optimal return × (1 − γ)".into()
    }

    fn player_name(&self, _: &ShownFrame, player: Player) -> String {
        ["Raw values", "Occupancy"][player as usize].into()
    }

    fn coordinate_name(&self, shown: &ShownFrame, player: Player, at: usize) -> String {
        let Some(MdpNames { states, actions }) = names(shown) else { return String::new() };
        match player {
            Player::First => states[at].clone(),
            Player::Second => format!("{}: {}", states[at / actions.len()], actions[at % actions.len()]),
        }
    }
}

impl RunDisplay for MdpState {
    fn cone_base(&self, _: &ShownFrame, player: Player) -> SetSpec {
        if player == Player::First { SetSpec::unit_ball(2.0) } else { SetSpec::Simplex }
    }

    fn picture(&self, app: &App, shown: &ShownFrame, _: Picture, quiet: bool) -> Html {
        pictures::of_run(&app.editor(), shown, quiet)
    }

    fn reference(&self, shown: &ShownFrame) -> Option<String> {
        let Some(optimum) = optimum(shown) else {
            return Some("The check against policy iteration is made only up to 600 states.".into());
        };
        let ValuesAndPolicy { values, policy } = policy_of_run(shown)?;
        let states = values.len();
        let errors = optimum.values.iter().zip(values).map(|(best, found)| (best - found).abs());
        let error = short(errors.fold(0.0, f64::max));
        let best_actions = optimum.is_best.chunks(optimum.is_best.len() / states);
        let agreed = best_actions.zip(policy).filter(|&(is_best, &action)| is_best[action]).count();
        Some(format!(
            "Against policy iteration, the run's values are within {error}, and its policy is optimal in {agreed} of \
                {states} states."
        ))
    }
}

impl AnswerDisplay for MdpState {
    fn answer_lists(&self, shown: &ShownFrame, found: &AnswerReport) -> Vec<List> {
        let Some((MdpNames { actions, .. }, ValuesAndPolicy { values, policy })) =
            names(shown).zip(policy_of_answer(found))
        else {
            return Vec::new();
        };
        let entry = |pair: usize, number| Entry::new(self.coordinate_name(shown, Player::Second, pair), number);
        let best =
            policy.iter().enumerate().map(|(state, action)| entry(state * actions.len() + action, values[state]));
        let costs = found.answer.costs[1].iter().enumerate();
        let others = costs.filter(|(pair, _)| policy[pair / actions.len()] != pair % actions.len());
        vec![
            List { title: "The policy".into(), measure: "the state's value", entries: best.collect() },
            List {
                title: "Another action, taken once".into(),
                measure: "reduced cost: worse than the best by",
                entries: others.map(|(pair, &cost)| entry(pair, cost)).collect(),
            },
        ]
    }

    fn answer_picture(&self, app: &App, shown: &ShownFrame, found: &AnswerReport) -> Html {
        policy_of_answer(found)
            .and_then(|solution| pictures::grid(&app.editor(), shown, solution, false))
            .unwrap_or_default()
    }
}

impl Exports for MdpState {
    fn answer_table_label(&self) -> Option<&'static str> {
        Some("Values and policy (CSV)")
    }

    fn answer_table(&self, shown: &ShownFrame, found: &AnswerReport) -> Option<String> {
        let MdpNames { states, actions } = names(shown)?;
        let ValuesAndPolicy { values, policy } = policy_of_answer(found)?;
        let row = |state: usize| (vec![states[state].clone(), actions[policy[state]].clone()], vec![values[state]]);
        Some(table_csv("state,action,value", (0..states.len()).map(row)))
    }
}
