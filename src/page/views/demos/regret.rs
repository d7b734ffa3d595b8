//! The regret of follow the leader, and of regret matching.

use super::demo::{Demo, Pane, Playhead, format_number};
use super::figure::NamedFigure;
use super::state::Settings;
use super::two_actions::{decisions, plot_so_far};
use crate::learners::{RegretMatching, Variant};
use crate::page::draw::Pen;
use crate::page::draw::plot::Scale;
use crate::page::draw::wording::{short, vector};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Table, select_among};
use crate::page::views::sandbox::duel::{Adversary, LearnerKind, RoundRecord, Script};
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Html;

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls, full_view_link: Some("view=sandbox&toy=adversary&script=yours") };

fn adversary(settings: &Settings) -> Adversary {
    let mut adversary = settings.duel.adversary(Script::Alternating, 24);
    adversary.rounds = adversary.rounds.max(1);
    if adversary.script == Script::Yours && adversary.own_losses.is_empty() {
        adversary.script = Script::Alternating;
    }
    adversary
}

fn controls(settings: &Editor<Settings>) -> Html {
    let now = adversary(settings).script;
    let mut scripts = vec![Script::Alternating, Script::Random, Script::WorstCase, Script::Switching];
    scripts.extend((now == Script::Yours).then_some(now));
    select_among("Losses", &scripts, now, settings.on(|settings, script| settings.duel.script = Some(script)))
}

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let adversary = adversary(settings);
    let (leader, _) = adversary.play(LearnerKind::FollowTheLeader);
    let (matching, _) = adversary.play_against(Box::new(RegretMatching::new(2, Variant::Plain)));
    Rc::new(RegretDemo { leader, matching })
}

struct RegretDemo {
    leader: Vec<RoundRecord>,
    matching: Vec<RoundRecord>,
}

impl Demo for RegretDemo {
    fn phases(&self) -> &'static [&'static str] {
        &["Choose", "Observe"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=self.leader.len() as u64
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let curves = [
            ("follow the leader", Pen::series(1), &self.leader[..]),
            ("regret matching", Pen::series(0), &self.matching),
        ];
        let regrets =
            plot_so_far(&curves, at.completed_rounds(), Scale::linear("regret"), |exchange| exchange.regrets[0]);
        vec![Pane::chart("Regret so far", regrets), Pane::chart("What each learner plays", decisions(&curves, at))]
    }

    fn table(&self, at: Playhead) -> Option<Table> {
        let past = &self.leader[..at.completed_rounds()];
        let row = |action: usize| {
            let latest = past.last().filter(|_| at.is_last_phase).map_or("?".into(), |last| short(last.loss[action]));
            [latest, short(past.iter().map(|exchange| exchange.loss[action]).sum())]
        };
        Some(Table::new("The losses", &["A", "B"], &["now", "total"], [row(0), row(1)].concat()))
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let [leader, matching] = [&self.leader, &self.matching].map(|exchanges| &exchanges[at.round as usize - 1]);
        if !at.is_last_phase {
            let [first, second] = [leader, matching].map(|it| vector(&[it.played, 1.0 - it.played], 2));
            return [
                "Each learner chooses a strategy, knowing only the earlier losses.".into(),
                format!("Follow the leader plays ${first}$, and regret matching plays ${second}$."),
            ];
        }
        let [first, second] = [leader, matching].map(|it| format_number(it.regrets[0]));
        [
            format!(
                "The adversary reveals the losses. For follow the leader they are $f = {}$.",
                vector(&leader.loss, 2)
            ),
            format!("Its regret is now ${first}$, and that of regret matching is ${second}$."),
        ]
    }
}
