//! Connects game trees to the workbench, by implementing the traits of a solver view.

use super::facts::tree_facts;
use super::panel::Panel;
use super::picture::decision_tree;
use super::state::Trees;
use super::table::Table;
use crate::formats::spec::ProblemSpec;
use crate::formats::spec::{TreeChoice, TreeSpec};
use crate::named::Named;
use crate::page::draw::wording::short;
use crate::page::draw::{Scene, shortened};
use crate::page::run::ShownFrame;
use crate::page::run::messages::AnswerReport;
use crate::page::run::results::Evaluation;
use crate::page::shell::widgets::{Figure, Gesture, draw};
use crate::page::shell::{App, View};
use crate::page::workbench::{
    AnswerDisplay, ComparisonKeys, ComparisonSetup, Entry, Exports, List, PROBABILITY, PanelLayout, Picture,
    ProblemNames, RunDisplay, StrategyRow, WatchedLearner, Workbench,
};
use crate::problems::Player;
use crate::problems::extensive::Outline;
use crate::problems::extensive::poker::Rules;
use crate::sets::spec::SetSpec;
use crate::solver::Method;
use crate::solver::settings::Script;
use yew::prelude::*;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Workbench::of(Trees::comparison)
}

fn outline(shown: &ShownFrame, player: Player) -> Option<&Outline> {
    Some(&tree_facts(&shown.details)?.outlines[player as usize])
}

fn poker_rules(problem: &ProblemSpec) -> Option<Rules> {
    match *problem {
        ProblemSpec::Tree(TreeSpec { choice: TreeChoice::Kuhn, .. }) => Some(Rules::KUHN),
        ProblemSpec::Tree(TreeSpec { choice: TreeChoice::Leduc, ranks, .. }) => Some(Rules::leduc(ranks)),
        _ => None,
    }
}

/// The actions at the watched information set. A player who never moves has none.
fn watched_actions(shown: &ShownFrame) -> &[String] {
    let infoset = shown.frame.watch.infoset;
    let outline = outline(shown, shown.viewer).filter(|outline| infoset < outline.tree.infosets());
    outline.map_or(&[], |outline| outline.actions(infoset))
}

impl ComparisonSetup for Trees {
    fn comparison(&self) -> &ComparisonKeys {
        &self.comparison
    }

    fn problem(&self) -> ProblemSpec {
        ProblemSpec::Tree(self.spec())
    }

    fn is_on_simplexes(&self) -> bool {
        true
    }

    fn default_speed(&self) -> usize {
        5
    }

    fn watched_infoset(&self) -> usize {
        self.infoset
    }

    fn script(&self) -> Option<Script> {
        self.fixed.map(Script::Fixed)
    }
}

impl PanelLayout for Trees {
    fn panel(&self, app: &App, shown: Option<&ShownFrame>) -> Html {
        html! { <Panel trees={app.editor::<Trees>()} shown={shown.cloned()} /> }
    }
}

impl ProblemNames for Trees {
    fn method_name(&self, method: Method) -> String {
        method.name_on_trees()
    }

    fn value_name(&self, shown: &ShownFrame) -> String {
        let what = if shown.job.fixed_player().is_some() { "With the best response, the payoff" } else { "The value" };
        let players = Player::BOTH.map(|player| self.player_name(shown, player));
        format!("{what} to {}", shortened(&players, 12)[0])
    }

    fn player_name(&self, shown: &ShownFrame, player: Player) -> String {
        let given = |player: Player| outline(shown, player).map_or("", |outline| outline.player.trim());
        let number = player as usize + 1;
        match given(player) {
            "" => format!("Player {number}"),
            name if name == given(player.opponent()) => format!("{name} (player {number})"),
            name => name.into(),
        }
    }

    fn coordinate_name(&self, shown: &ShownFrame, _: Player, action: usize) -> String {
        watched_actions(shown)[action].clone()
    }
}

impl RunDisplay for Trees {
    fn cone_base(&self, _: &ShownFrame, _: Player) -> SetSpec {
        SetSpec::Simplex
    }

    fn watched_learner(&self, shown: &ShownFrame) -> WatchedLearner {
        let name = |action| self.coordinate_name(shown, shown.viewer, action);
        WatchedLearner::new(watched_actions(shown).len(), SetSpec::Simplex, name)
    }

    fn offers(&self, picture: Picture, _: &WatchedLearner) -> bool {
        picture == Picture::Average || (picture == Picture::Table && poker_rules(&self.problem()).is_some())
    }

    fn picture(&self, app: &App, shown: &ShownFrame, picture: Picture, quiet: bool) -> Html {
        let shown = shown.clone();
        if let Some(rules) = poker_rules(&shown.job.problem).filter(|_| picture == Picture::Table) {
            // The key changes with the game and the user's side, so that Yew discards the hand in progress.
            let key =
                format!("{} {}", outline(&shown, Player::First).map_or(0, |it| it.tree.infosets()), shown.viewer.id());
            return html! { <Table {key} trees={app.editor::<Trees>()} {shown} {rules} /> };
        }
        let draw = draw(move |size| match outline(&shown, shown.viewer) {
            Some(outline) => decision_tree(size, outline, shown.average(shown.viewer), shown.frame.watch.infoset),
            None => Scene::flat(size),
        });
        let trees = app.editor::<Trees>().viewing();
        let on = move |gesture| {
            if let Gesture::Pick(infoset) = gesture {
                trees.edit(move |trees| trees.show_cone(infoset));
            }
        };
        let title = "The strategy at each information set";
        html! { <Figure key={title} {title} {draw} {quiet} {on} /> }
    }

    fn strategy_summary(&self, shown: &ShownFrame, player: Player) -> Option<String> {
        if shown.job.fixed_player() == Some(player) {
            return Some("plays uniformly".into());
        }
        let Some(Evaluation::Payoff(payoff)) = shown.solver_snapshot().evaluation else { return None };
        let report = shown.report();
        let gain = if player == Player::First { report.upper - payoff } else { payoff - report.lower };
        let gain = if gain > 1e-15 * payoff.abs() { gain } else { 0.0 };
        Some(format!("would gain {} by deviating", short(gain)))
    }
}

impl AnswerDisplay for Trees {
    /// An average strategy keeps tiny probabilities on actions that are not played, and on information sets that are
    /// never reached. The lists leave those out.
    fn answer_lists(&self, shown: &ShownFrame, found: &AnswerReport) -> Vec<List> {
        const NEGLIGIBLE: f64 = 1e-7;
        let of_player = |player: Player| {
            let outline = outline(shown, player)?;
            let strategy = if player == Player::First { &found.answer.x } else { &found.answer.y };
            let mut entries = Vec::new();
            let infosets = outline.infoset_names.iter().enumerate();
            for (infoset, label) in infosets.filter(|&(infoset, _)| strategy[outline.tree.parent(infoset)] > NEGLIGIBLE)
            {
                let probabilities = outline.actions(infoset).iter().zip(outline.tree.behaviour(infoset, strategy));
                let mut played: Vec<_> = probabilities.filter(|&(_, probability)| probability > NEGLIGIBLE).collect();
                played.sort_by(|a, b| b.1.total_cmp(&a.1));
                entries.extend(
                    played
                        .into_iter()
                        .map(|(action, probability)| Entry::new(format!("{label}: {action}"), probability)),
                );
            }
            let role = match found.fixed {
                None => " plays",
                Some(fixed) if fixed == player => "'s fixed strategy",
                Some(_) => "'s best response",
            };
            Some(List { title: format!("{}{role}", self.player_name(shown, player)), measure: PROBABILITY, entries })
        };
        let first = found.fixed.map_or(Player::First, Player::opponent);
        [first, first.opponent()].into_iter().filter_map(of_player).collect()
    }
}

impl Exports for Trees {
    fn strategy_rows(&self, shown: &ShownFrame, player: Player) -> Vec<StrategyRow> {
        let Some(outline) = outline(shown, player) else { return Vec::new() };
        let mut rows = Vec::new();
        for (infoset, label) in outline.infoset_names.iter().enumerate() {
            let averages = outline.tree.behaviour(infoset, shown.average(player));
            let currents = outline.tree.behaviour(infoset, shown.decision(player));
            for (action, (average, current)) in outline.actions(infoset).iter().zip(averages.zip(currents)) {
                rows.push(StrategyRow { infoset: label.clone(), action: action.clone(), average, current });
            }
        }
        rows
    }
}
