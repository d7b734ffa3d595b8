//! The card table, where the user plays poker against the run's average strategy, and the user's score.

use super::facts::tree_facts;
use super::poker_hand::{Event, Opponent, PokerHand};
use super::score::Score;
use super::state::Trees;
use crate::formats::number;
use crate::page::draw::wording::{count, interval, short, two_decimals};
use crate::page::run::ShownFrame;
use crate::page::shell::Editor;
use crate::page::shell::browser::random_u32;
use crate::page::shell::widgets::readout;
use crate::problems::Player;
use crate::problems::extensive::poker::Rules;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub trees: Editor<Trees>,
    /// A frame of the run on the poker game that `rules` describes. The user plays the side `shown.viewer`.
    pub shown: ShownFrame,
    pub rules: Rules,
}

fn opponent(shown: &ShownFrame) -> Opponent<'_> {
    let player = shown.viewer.opponent();
    let facts = tree_facts(&shown.details).expect("every tree has its facts");
    Opponent { outline: &facts.outlines[player as usize], strategy: shown.average(player) }
}

fn cards(poker_hand: &PokerHand, has_board: bool) -> Html {
    let hand = &poker_hand.hand;
    let card = |place: usize, is_face_up: bool, whose: &'static str| {
        let rank = hand.cards.get(place).filter(|_| is_face_up).map(|&rank| hand.rank_name(rank));
        let stake = hand.stakes.get(place).map_or("\u{a0}".into(), |stake| format!("staked {stake}"));
        html! {
            <div>
                <span>{whose}</span>
                <b class={classes!("playing-card", rank.is_none().then_some("face-down"))}>{rank.unwrap_or("?")}</b>
                <span class="hint">{stake}</span>
            </div>
        }
    };
    html! {
        <div class="cards">
            {card(poker_hand.you as usize, true, "You")}
            if has_board { {card(2, true, "Board")} }
            {card(poker_hand.you.opponent() as usize, poker_hand.winnings().is_some(), "Opponent")}
        </div>
    }
}

/// The hand so far, in words. The probabilities of the opponent's moves would reveal its card, so they are shown only
/// once the hand is over.
fn narration(poker_hand: &PokerHand) -> String {
    let sentence = |event: &Event| match *event {
        Event::UserMove(action) => format!("You {}.", action.name()),
        Event::OpponentMove(action, probability) if poker_hand.winnings().is_some() => {
            format!("Opponent {}s (probability {}).", action.name(), two_decimals(probability))
        }
        Event::OpponentMove(action, _) => format!("Opponent {}s.", action.name()),
        Event::Board(rank) => format!("The board card is {rank}."),
    };
    let ending = match poker_hand.winnings() {
        None => "Your move.".into(),
        Some(0.0) => "A tie.".into(),
        Some(won @ 0.0..) => format!("You win {won}."),
        Some(lost) => format!("You lose {}.", -lost),
    };
    poker_hand.events.iter().map(sentence).chain([ending]).collect::<Vec<_>>().join(" ")
}

fn score(trees: &Editor<Trees>, shown: &ShownFrame) -> Html {
    let Score { count: hands, winnings: total, .. } = trees.hands;
    let average = match hands as u64 {
        0 => "–".into(),
        1 => short(total),
        _ => format!("{} ± {}", short(trees.hands.mean()), short(trees.hands.standard_error())),
    };
    let report = shown.report();
    let [lower, upper] = match shown.viewer {
        Player::First => interval(report.lower, report.upper),
        Player::Second => interval(-report.upper, -report.lower),
    };
    let value_label =
        if shown.job.fixed_player().is_some() { "A best response wins" } else { "The game's value to you" };
    let reset_score = trees.field(Trees::hands()).setter().reform(|_| Score::default());
    html! {
        <>
            <dl>
                <div>
                    <dt>{"Hands"}</dt><dd>{readout("hands", Some(number::write(hands)), count(hands as u64))}</dd>
                </div>
                <div><dt>{"Winnings"}</dt><dd>{readout("winnings", Some(number::write(total)), short(total))}</dd></div>
                <div><dt>{"Mean per hand"}</dt><dd>{average}</dd></div>
                <div><dt>{value_label}</dt><dd>{format!("[{lower}, {upper}]")}</dd></div>
            </dl>
            <p class="hint">
                {"You face the run's average strategy. ± is one standard error: luck outweighs skill for hundreds \
                    of hands. "}
                <button class="quiet" disabled={hands == 0.0} onclick={reset_score}>{"Start again"}</button>
            </p>
        </>
    }
}

#[component]
pub(super) fn Table(props: &Props) -> Html {
    let (rules, shown) = (props.rules, props.shown.clone());
    let deal = move || PokerHand::new(rules, shown.viewer, random_u32(), opponent(&shown));
    let poker_hand = use_state(deal.clone());
    // All the buttons are in one list, so that their elements, and the keyboard focus, survive from move to move.
    let buttons: Vec<(&str, Callback<MouseEvent>)> = if poker_hand.winnings().is_some() {
        let poker_hand = poker_hand.setter();
        vec![("deal again", Callback::from(move |_| poker_hand.set(deal())))]
    } else {
        let play = |index: usize| {
            let (poker_hand, shown, trees) = (poker_hand.clone(), props.shown.clone(), props.trees.viewing());
            Callback::from(move |_| {
                let mut next = PokerHand::clone(&poker_hand);
                next.play(index, opponent(&shown));
                if let Some(won) = next.winnings() {
                    trees.edit(move |trees| trees.hands.add(won));
                }
                poker_hand.set(next);
            })
        };
        poker_hand.hand.moves().iter().enumerate().map(|(index, action)| (action.name(), play(index))).collect()
    };
    let button =
        |(name, onclick): (&str, Callback<MouseEvent>)| html! { <button class="strong" {onclick}>{name}</button> };
    html! {
        <div class="card-table">
            {cards(&poker_hand, rules != Rules::KUHN)}
            <p role="status">{narration(&poker_hand)}</p>
            <div class="row your-move" role="group" aria-label="Your move">{for buttons.into_iter().map(button)}</div>
            {score(&props.trees, &props.shown)}
        </div>
    }
}
