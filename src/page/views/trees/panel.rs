//! The choice of game tree, and a searchable table of the strategy at each information set.

use super::facts::tree_facts;
use super::state::Trees;
use crate::formats::spec::TreeChoice;
use crate::page::draw::wording::{count, two_decimals};
use crate::page::run::ShownFrame;
use crate::page::run::results::TreeFacts;
use crate::page::shell::keys::ToText;
use crate::page::shell::widgets::{PasteBox, field, pick_among, select, undo_buttons};
use crate::page::shell::{ByAddress, Editor};
use crate::problems::Player;
use crate::problems::extensive::Outline;
use web_sys::HtmlInputElement;
use yew::prelude::*;

const MOST_ROWS: usize = 40;
const MOST_ACTIONS: usize = 12;

fn rules(tree: TreeChoice) -> &'static str {
    match tree {
        TreeChoice::Kuhn => "Three cards, one each, and one bet. Watch player 1 learn to bluff with the jack.",
        TreeChoice::Leduc => "Two cards of each rank, a board card, and two rounds of betting.",
        TreeChoice::Search => {
            "An attacker crosses a grid past two patrols, who see only its tracks. This is our own variant."
        }
        TreeChoice::Sheriff => "A smuggler loads up to three items and offers bribes. This is our own variant.",
        TreeChoice::File => "A tree from a Gambit .efg file.",
    }
}

fn players_select(fixed: &Editor<Option<Player>>) -> Html {
    let options = [("", "Both learn"), ("1", "Player 1 plays uniformly"), ("2", "Player 2 plays uniformly")];
    let onpick = fixed.setter().reform(|index| [None, Some(Player::First), Some(Player::Second)][index]);
    select("Players", &options, &fixed.write(), onpick)
}

/// Normalises a name or a search query: lower case, with separators replaced by single spaces.
fn normalised(text: &str) -> String {
    text.to_lowercase().replace(['·', ','], " ").split_whitespace().collect::<Vec<_>>().join(" ")
}

fn row(trees: &Editor<Trees>, outline: &Outline, strategy: &[f64], infoset: usize) -> Html {
    let probabilities =
        outline.actions(infoset).iter().zip(outline.tree.behaviour(infoset, strategy)).take(MOST_ACTIONS);
    let action_label = |(action, probability): (&String, f64)| {
        html! {
            <span class={classes!((probability < 0.005).then_some("never"))}>
                {action}{" "}<b>{two_decimals(probability)}</b>
            </span>
        }
    };
    let is_selected = infoset == trees.infoset;
    let onclick = trees.viewing().on(move |trees, _| trees.show_cone(infoset));
    html! {
        <tr key={infoset} class={classes!(is_selected.then_some("selected"))}>
            <th scope="row">
                <button aria-pressed={is_selected.to_string()} {onclick}>{&outline.infoset_names[infoset]}</button>
            </th>
            <td>
                {for probabilities.map(action_label)}
                if outline.actions(infoset).len() > MOST_ACTIONS { {"…"} }
            </td>
        </tr>
    }
}

fn table(trees: &Editor<Trees>, shown: &ShownFrame, found: &[usize], onsearch: Callback<String>) -> Html {
    let Some(TreeFacts { outlines, leaves }) = tree_facts(&shown.details) else { return Html::default() };
    let player = trees.viewer();
    let [first, second] = outlines.each_ref().map(|outline| count(outline.tree.infosets() as u64));
    let row = |&infoset: &usize| row(trees, &outlines[player as usize], shown.average(player), infoset);
    let oninput = onsearch.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    let matches = count(found.len() as u64);
    html! { <>
        <p class="hint">
            {format!("The players have {first} and {second} information sets; the tree has {} leaves.",
                count(*leaves as u64))}
        </p>
        <input type="search" aria-label="Search the information sets" placeholder="Search the information sets"
            {oninput} />
        <div class="infosets">
            <table aria-label="The average strategy"><tbody>{for found.iter().take(MOST_ROWS).map(row)}</tbody></table>
        </div>
        if found.len() > MOST_ROWS {
            <p class="hint">{format!("The first {MOST_ROWS} of {matches}. Search to narrow them.")}</p>
        }
        if found.is_empty() { <p class="hint">{"No information set matches."}</p> }
    </> }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub trees: Editor<Trees>,
    pub shown: Option<ShownFrame>,
}

#[component]
pub(super) fn Panel(Props { trees, shown }: &Props) -> Html {
    let search = use_state(String::new);
    let details = shown.as_ref().map(|shown| ByAddress(shown.details.clone()));
    let found = use_memo((details, trees.viewer(), normalised(&search)), |(details, player, search)| {
        let Some(facts) = details.as_ref().and_then(|details| tree_facts(details)) else {
            return Vec::new();
        };
        let names = &facts.outlines[*player as usize].infoset_names;
        (0..names.len()).filter(|&infoset| normalised(&names[infoset]).contains(search)).collect()
    });
    html! { <>
        {pick_among(&trees.field(Trees::tree()), |tree| tree != TreeChoice::File || !trees.efg.is_empty())}
        <p class="hint">{rules(trees.tree)}</p>
        if trees.tree == TreeChoice::Leduc { {field(&trees.field(Trees::ranks()))} }
        if trees.tree == TreeChoice::Search { {field(&trees.field(Trees::moves()))} }
        {players_select(&trees.field(Trees::fixed()))}
        if let Some(shown) = shown { {table(trees, shown, &found, Callback::from(move |text| search.set(text)))} }
        <div class="row toolbar">{undo_buttons(&trees.shell.app())}</div>
        <div class="folds"><PasteBox /></div>
    </> }
}
