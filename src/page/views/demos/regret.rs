use super::duel::{decisions, so_far};
use crate::learners::{RegretMatching, Variant};
use crate::page::draw::Pen;
use crate::page::draw::plot::Scale;
use crate::page::draw::wording::{short, vector};
use crate::page::shell::Editor;
use crate::page::shell::widgets::select_among;
use crate::page::views::learn::demo::{At, Demo, Pane, plain};
use crate::page::views::learn::state::Learn;
use crate::page::views::learn::step::{END, Quiz, Step};
use crate::page::views::learn::table::Table;
use crate::page::views::sandbox::duel::{Adversary, Duellist, Exchange, Script};
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Html;

pub(super) static STEP: Step = Step {
    text: &[
        "Now a payoff is one number again, but there is no table to study. In each round the learner picks a mix \
         $\\Decision{x}$ of two actions, A and B. Then the rival reveals $f$, the *loss* of each, and the learner \
         loses $⟨f, \\Decision{x}⟩$.",
        "*Regret* is what it has lost beyond the best single action, chosen in hindsight. The aim is that the regret \
         for each round fades to 0.",
        "The obvious plan is to *follow the leader*: play what has lost least so far. Here the losses alternate, and \
         the leader is wrong every time. The learner that hedges is the one that the next step builds.",
    ],
    attempt: "Choose each rival, and see which of them fool the leader.",
    quiz: Quiz {
        question: "Suppose that the losses are random, and not out to get anyone. How does the leader do?",
        answers: &["Its regret stays small", "Its regret grows in every round"],
        right: 0,
        because: "It fails only against a rival who can tell what it will do. Hedging is the price of a promise that \
            holds against anyone.",
        reveal: |learn| learn.duel.script = Some(Script::Random),
        round: END,
    },
    demo,
    controls,
    further: ("Pick the losses yourself", "view=sandbox&toy=adversary&script=yours"),
};

fn adversary(learn: &Learn) -> Adversary {
    let mut adversary = learn.duel.adversary(Script::Alternating, 24);
    adversary.rounds = adversary.rounds.max(1);
    if adversary.script == Script::Yours && adversary.own_losses.is_empty() {
        adversary.script = Script::Alternating;
    }
    adversary
}

fn controls(learn: &Editor<Learn>) -> Html {
    let now = adversary(learn).script;
    let mut scripts = vec![Script::Alternating, Script::Random, Script::WorstCase, Script::Switching];
    scripts.extend((now == Script::Yours).then_some(now));
    select_among("The rival", &scripts, now, learn.on(|learn, script| learn.duel.script = Some(script)))
}

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let adversary = adversary(learn);
    let (leader, _) = adversary.play(Duellist::Leader);
    let (hedger, _) = adversary.play_against(Box::new(RegretMatching::new(2, Variant::Plain)));
    Rc::new(Duel { leader, hedger })
}

struct Duel {
    leader: Vec<Exchange>,
    hedger: Vec<Exchange>,
}

impl Demo for Duel {
    fn phases(&self) -> &'static [&'static str] {
        &["Choose", "Lose"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=self.leader.len() as u64
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let curves =
            [("follows the leader", Pen::series(1), &self.leader[..]), ("hedges", Pen::series(0), &self.hedger)];
        let regrets = so_far(&curves, at.past(), Scale::linear("regret"), |exchange| exchange.regrets[0]);
        vec![Pane::chart("Regret so far", regrets), Pane::chart("What each learner plays", decisions(&curves, at))]
    }

    fn table(&self, at: At) -> Option<Table> {
        let past = &self.leader[..at.past()];
        let row = |action: usize| {
            let latest = past.last().filter(|_| at.has_landed).map_or("?".into(), |last| short(last.loss[action]));
            [latest, short(past.iter().map(|exchange| exchange.loss[action]).sum())]
        };
        Some(Table::new("The leader's losses", &["A", "B"], &["now", "so far"], [row(0), row(1)].concat()))
    }

    fn words(&self, at: At) -> [String; 2] {
        let [leader, hedger] = [&self.leader, &self.hedger].map(|exchanges| &exchanges[at.round as usize - 1]);
        if !at.has_landed {
            let [first, second] = [leader, hedger].map(|it| vector(&[it.played, 1.0 - it.played], 2));
            return [
                "Each learner picks a mix, knowing only the past.".into(),
                format!("the leader $\\Decision{{x}} = {first}$, the other $\\Decision{{x}} = {second}$"),
            ];
        }
        let [first, second] = [leader, hedger].map(|it| plain(it.regrets[0]));
        [
            format!("The rival reveals the losses: $f = {}$ for the leader.", vector(&leader.loss, 2)),
            format!("the leader's regret is now ${first}$, the other's ${second}$"),
        ]
    }
}
