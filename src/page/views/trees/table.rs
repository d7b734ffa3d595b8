//! The card table: hands of poker against the present average strategy, and what they have won.

use super::dealing::{Dealing, Event, Opponent};
use super::facts::tree_facts;
use super::hands::Hands;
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
    /// Of the game with these rules. The user sits in its viewer's seat.
    pub shown: ShownFrame,
    pub rules: Rules,
}

fn opponent(shown: &ShownFrame) -> Opponent<'_> {
    let player = shown.viewer.opponent();
    let facts = tree_facts(&shown.details).expect("every tree has its facts");
    Opponent { outline: &facts.outlines[player as usize], strategy: shown.average(player) }
}

fn cards(dealing: &Dealing, has_board: bool) -> Html {
    let hand = &dealing.hand;
    let card = |place: usize, is_open: bool, whose: &'static str| {
        let rank = hand.cards.get(place).filter(|_| is_open).map(|&rank| hand.rank_name(rank));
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
            {card(dealing.you as usize, true, "You")}
            if has_board { {card(2, true, "Board")} }
            {card(dealing.you.opponent() as usize, dealing.winnings().is_some(), "Opponent")}
        </div>
    }
}

/// The opponent's odds would give its card away, so they wait for the end.
fn story(dealing: &Dealing) -> String {
    let sentence = |event: &Event| match *event {
        Event::Yours(action) => format!("You {}.", action.name()),
        Event::Theirs(action, chance) if dealing.winnings().is_some() => {
            format!("Opponent {}s (probability {}).", action.name(), two_decimals(chance))
        }
        Event::Theirs(action, _) => format!("Opponent {}s.", action.name()),
        Event::Board(rank) => format!("The board card is {rank}."),
    };
    let ending = match dealing.winnings() {
        None => "Your move.".into(),
        Some(0.0) => "A tie.".into(),
        Some(won @ 0.0..) => format!("You win {won}."),
        Some(lost) => format!("You lose {}.", -lost),
    };
    dealing.events.iter().map(sentence).chain([ending]).collect::<Vec<_>>().join(" ")
}

fn score(trees: &Editor<Trees>, shown: &ShownFrame) -> Html {
    let Hands { count: hands, winnings: total, .. } = trees.hands;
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
    let worth = if shown.job.fixed_player().is_some() { "A best response wins" } else { "The game's value to you" };
    let forget = trees.field(Trees::hands()).setter().reform(|_| Hands::default());
    html! {
        <>
            <dl>
                <div>
                    <dt>{"Hands"}</dt><dd>{readout("hands", Some(number::write(hands)), count(hands as u64))}</dd>
                </div>
                <div><dt>{"Winnings"}</dt><dd>{readout("winnings", Some(number::write(total)), short(total))}</dd></div>
                <div><dt>{"Mean per hand"}</dt><dd>{average}</dd></div>
                <div><dt>{worth}</dt><dd>{format!("[{lower}, {upper}]")}</dd></div>
            </dl>
            <p class="hint">
                {"You face the run's average strategy. ± is one standard error: luck outweighs skill for hundreds \
                    of hands. "}
                <button class="quiet" disabled={hands == 0.0} onclick={forget}>{"Start again"}</button>
            </p>
        </>
    }
}

#[component]
pub(super) fn Table(props: &Props) -> Html {
    let (rules, shown) = (props.rules, props.shown.clone());
    let deal = move || Dealing::new(rules, shown.viewer, random_u32(), opponent(&shown));
    let dealing = use_state(deal.clone());
    // Buttons keep their place from one move to the next, and so the keyboard keeps its focus.
    let buttons: Vec<(&str, Callback<MouseEvent>)> = if dealing.winnings().is_some() {
        let dealing = dealing.setter();
        vec![("deal again", Callback::from(move |_| dealing.set(deal())))]
    } else {
        let play = |index: usize| {
            let (dealing, shown, trees) = (dealing.clone(), props.shown.clone(), props.trees.viewing());
            Callback::from(move |_| {
                let mut next = Dealing::clone(&dealing);
                next.play(index, opponent(&shown));
                if let Some(won) = next.winnings() {
                    trees.edit(move |trees| trees.hands.add(won));
                }
                dealing.set(next);
            })
        };
        dealing.hand.moves().iter().enumerate().map(|(index, action)| (action.name(), play(index))).collect()
    };
    let button =
        |(name, onclick): (&str, Callback<MouseEvent>)| html! { <button class="strong" {onclick}>{name}</button> };
    html! {
        <div class="card-table">
            {cards(&dealing, rules != Rules::KUHN)}
            <p role="status">{story(&dealing)}</p>
            <div class="row your-move" role="group" aria-label="Your move">{for buttons.into_iter().map(button)}</div>
            {score(&props.trees, &props.shown)}
        </div>
    }
}
