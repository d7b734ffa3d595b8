use crate::approach::plane::{inner, length};
use crate::page::draw::Ink;
use crate::page::draw::wording::{share, vector};
use crate::page::playground::Pairs;
use crate::page::playground::phases::{FORCE, MOVE, PHASES, PICK, SHIELD};
use crate::page::views::approach::words::mix_text;
use crate::page::views::correlated::arrows::Arrows;
use crate::page::views::correlated::seat::Seat;
use crate::page::views::correlated::session::{Session, orthant};
use crate::page::views::correlated::state::Correlating;
use crate::page::views::correlated::words::of_phase;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, Reel, plain};
use crate::page::views::learn::state::Learn;
use crate::page::views::learn::step::{END, Quiz, Step, no_controls};
use crate::page::views::learn::table::Table;
use crate::problems::Player;
use std::ops::RangeInclusive;
use std::rc::Rc;

const ACTIONS: [&str; 2] = ["Yield", "Dare"];

pub(super) static STEP: Step = Step {
    text: &[
        "In Chicken both players may gain, or both lose. Let a referee draw a cell, and tell each player only their \
         own action. If neither would gain by doing otherwise, the lottery is a *correlated equilibrium*. What a \
         player could gain is the *swap gain*.",
        "No referee is needed. Each player keeps a *pairwise regret* for every two actions: how much more the second \
         would have won, in the rounds that went to the first. The target is to have none above 0. If both players \
         approach it, their average joint play approaches the correlated equilibria.",
    ],
    attempt: "Watch the table: under each cell is its share of the play so far.",
    quiz: Quiz {
        question: "The best fair lottery here pays 5.25 to each. Must the learners find that one?",
        answers: &["Yes", "No"],
        right: 1,
        because: "The theorem promises only that the play nears the set of equilibria, and does not say where.",
        reveal: |_| {},
        round: END,
    },
    demo,
    controls: no_controls,
    further: ("Try a game of your own", "view=correlated"),
};

fn demo(_: &Learn) -> Rc<dyn Demo> {
    let mut state =
        Correlating { row_start: Some(vec![0.9, 0.1]), column_start: Some(vec![0.9, 0.1]), ..Default::default() };
    let names = ACTIONS.join(",");
    state.set_pairs(Pairs::written(["6,2;7,0", "6,7;2,0"], [&names, &names]));
    let play = state.play().expect("a test plays every step");
    Rc::new(Chicken { reel: Reel::new(Session::new(play)), pairs: state.pairs() })
}

struct Chicken {
    reel: Reel,
    pairs: Pairs,
}

impl Chicken {
    /// The play before the round, and after it.
    fn plays(&self, round: u64) -> [crate::approach::correlated::Play; 2] {
        let snapshot = self.reel.at(round);
        let session: &Session = snapshot.of();
        [session.before.clone(), session.after()]
    }
}

impl Demo for Chicken {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=300
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let plays = self.plays(at.round);
        let orthant = orthant(&plays[0], Player::First, true);
        let arrows = Arrows::new(&self.pairs, &plays[usize::from(at.has_landed)], &plays[0]);
        vec![
            Pane::new("Row's round", move |size| orthant.draw(size, at.moment)),
            Pane::new("Pairwise regrets", move |size| arrows.draw(size)),
        ]
    }

    fn table(&self, at: At) -> Option<Table> {
        let notes = self.plays(at.round)[usize::from(at.has_landed)].joint().into_iter().map(share).collect();
        let cells = self.pairs.cells().into_iter().map(|cell| vector(&cell, 2));
        Some(Table { notes, ..Table::new("What (Row, Column) win", &ACTIONS, &ACTIONS, cells) })
    }

    fn words(&self, at: At) -> [String; 2] {
        let [before, after] = self.plays(at.round);
        of_phase(Seat::Pairwise, [&before, &after], Player::First, &orthant(&before, Player::First, true), at.phase)
    }

    fn proof(&self, round: u64) -> Option<Proof> {
        let [before, after] = self.plays(round);
        let orthant = orthant(&before, Player::First, true);
        let product = plain(inner(orthant.way_out(), orthant.step?));
        Some(Proof {
            claim: "A player who plays the mix that the flow leaves as it is has a swap gain that fades.",
            lines: vec![
                Line::new(
                    "The way out $\\Cone{λ}$ holds the positive pairwise regrets. Draw each as an arrow, and let the \
                     mix flow along it at that rate.",
                    SHIELD,
                    &[Ink::Cone],
                    format!("$‖\\Cone{{λ}}‖ = {}$", plain(length(orthant.way_out()))),
                ),
                Line::new(
                    "Each arrow adds its flow to $⟨\\Cone{λ}, \\Step{u}⟩$, times the winnings at its head less those at \
                     its tail. So each action's winnings count with its inflow less its outflow.",
                    FORCE,
                    &[Ink::Cone, Ink::Decision],
                    format!("$\\Decision{{p}} = {}$", mix_text(before.mix(Player::First))),
                ),
                Line::new(
                    "At this mix, inflow equals outflow everywhere. So $⟨\\Cone{λ}, \\Step{u}⟩ = 0$, whatever the other \
                     player does.",
                    PICK,
                    &[Ink::Cone, Ink::Step],
                    format!("it is ${product}$"),
                ),
                Line::new(
                    "By Pythagoras, the regrets grow only like $\\sqrt{T}$, and for each round they fade.",
                    MOVE,
                    &[Ink::Step, Ink::After],
                    format!(
                        "the swap gain is ${}$, under its bound of ${}$",
                        plain(after.swap_gain()),
                        plain(after.bound(round))
                    ),
                ),
            ],
        })
    }
}
