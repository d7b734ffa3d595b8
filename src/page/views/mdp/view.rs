use super::state::{MdpChoice, Mdps};
use super::subject::{Labels, Optimum, Plan};
use super::{panel, pictures};
use crate::page::draw::wording::short;
use crate::page::run::messages::Answered;
use crate::page::run::{Job, Module, Shown};
use crate::page::shell::csv::table_csv;
use crate::page::shell::{App, View};
use crate::page::workbench::{Bench, Entry, List, Picture, RaceKeys, Workbench};
use crate::problems::Player;
use crate::sets::spec::SetSpec;
use crate::solver::{Method, Settings};
use yew::Html;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Workbench::of(Mdps::race)
}

impl Bench for Mdps {
    fn race(&self) -> &RaceKeys {
        &self.race
    }

    fn job(&self, entrants: Vec<Settings>) -> Job {
        Job::new(self.subject(), Module::MdpSolver, entrants)
    }

    fn is_on_simplexes(&self) -> bool {
        false
    }

    /// The picture means something only after many rounds.
    fn usual_speed(&self) -> usize {
        7
    }

    /// Without restarts, an MDP takes tens of millions of rounds to reach the usual target.
    fn usual_methods(&self) -> [Method; 3] {
        [Method::SpCbaPlusRestarted, Method::SpCbaPlus, Method::SpCba]
    }

    fn round_after_edit(&self) -> u64 {
        if self.choice == MdpChoice::Grid { 1000 } else { 0 }
    }

    fn panel(&self, app: &App, _: Option<&Shown>) -> Html {
        panel::panel(app)
    }

    fn value_name(&self, _: &Shown) -> String {
        "The optimal return × (1 − γ)".into()
    }

    fn player_name(&self, _: &Shown, player: Player) -> String {
        ["Raw values", "Occupancy"][player as usize].into()
    }

    fn coordinate_name(&self, shown: &Shown, player: Player, at: usize) -> String {
        let Some(Labels { states, actions }) = shown.details.facts.get() else { return String::new() };
        match player {
            Player::First => states[at].clone(),
            Player::Second => format!("{}: {}", states[at / actions.len()], actions[at % actions.len()]),
        }
    }

    fn cone_base(&self, _: &Shown, player: Player) -> SetSpec {
        if player == Player::First { SetSpec::unit_ball(2.0) } else { SetSpec::Simplex }
    }

    fn picture(&self, app: &App, shown: &Shown, _: Picture, quiet: bool) -> Html {
        pictures::of_run(&app.editor(), shown, quiet)
    }

    fn answer_lists(&self, shown: &Shown, found: &Answered) -> Vec<List> {
        let Some((Labels { actions, .. }, Plan { values, policy })) =
            shown.details.facts.get().zip(found.explanation.get())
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

    fn reference(&self, shown: &Shown) -> Option<String> {
        let Some(optimum) = shown.reference.get::<Optimum>() else {
            return Some("The check against policy iteration is made only up to 600 states.".into());
        };
        let Plan { values, policy } = shown.standing().findings.get()?;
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

    fn answer_picture(&self, app: &App, shown: &Shown, found: &Answered) -> Html {
        found.explanation.get().and_then(|plan| pictures::grid(&app.editor(), shown, plan, false)).unwrap_or_default()
    }

    fn answer_table_label(&self) -> Option<&'static str> {
        Some("Values and policy (CSV)")
    }

    fn answer_table(&self, shown: &Shown, found: &Answered) -> Option<String> {
        let Labels { states, actions } = shown.details.facts.get()?;
        let Plan { values, policy } = found.explanation.get()?;
        let row = |state: usize| (vec![states[state].clone(), actions[policy[state]].clone()], vec![values[state]]);
        Some(table_csv("state,action,value", (0..states.len()).map(row)))
    }
}
