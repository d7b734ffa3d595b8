//! The choice of game tree, and a searchable table of the strategy at each information set.

use super::ShownProps;
use crate::formats::document::Key;
use crate::formats::document::choices::{Picture, TreeChoice};
use crate::problems::extensive::Outline;
use crate::scene::wording::{count, share};
use crate::web::app::widgets::{Field, PasteBox, Pick};
use crate::web::app::{App, Same, use_app};
use crate::web::messages::Family;
use web_sys::HtmlInputElement;
use yew::prelude::*;

const MOST_ROWS: usize = 40;
const MOST_ACTIONS: usize = 12;

pub(super) fn show_cone(app: &App, infoset: usize) {
    app.set(Key::Infoset, &infoset);
    if app.picture.is_none_or(|picture| picture == Picture::Answer) {
        app.set(Key::Picture, &Picture::Cone);
    }
}

fn rules(tree: TreeChoice) -> &'static str {
    match tree {
        TreeChoice::Kuhn => "Three cards, one each, and one bet. Watch player 1 learn to bluff with the jack.",
        TreeChoice::Leduc => "Two cards of each rank, a board card, and two rounds of betting.",
        TreeChoice::Search => {
            "An attacker crosses a grid past two patrols, who see only its tracks. The rules are this project's."
        }
        TreeChoice::Sheriff => "A smuggler loads up to three items and offers bribes. The rules are this project's.",
        TreeChoice::File => "A tree from a Gambit .efg file.",
    }
}

/// A name or a search without its case and punctuation.
fn words(text: &str) -> String {
    String::from(js_sys::JsString::from(text).to_lower_case())
        .replace(['·', ','], " ")
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
}

fn row(app: &App, outline: &Outline, strategy: &[f64], infoset: usize) -> Html {
    let odds = outline.actions(infoset).iter().zip(outline.tree.behaviour(infoset, strategy)).take(MOST_ACTIONS);
    let handle = app.clone();
    html! {
        <tr key={infoset} class={classes!((infoset == app.infoset).then_some("selected"))}>
            <th scope="row">
                <button aria-pressed={(infoset == app.infoset).to_string()} onclick={move |_| show_cone(&handle, infoset)}>{&outline.infoset_names[infoset]}</button>
            </th>
            <td>
                {for odds.map(|(action, chance)| html! { <span class={classes!((chance < 0.005).then_some("never"))}>{action}{" "}<b>{share(chance)}</b></span> })}
                if outline.actions(infoset).len() > MOST_ACTIONS { {"…"} }
            </td>
        </tr>
    }
}

#[component]
pub(super) fn TreePanel(ShownProps { shown }: &ShownProps) -> Html {
    let (app, search) = (use_app(), use_state(String::new));
    let details = shown.as_ref().map(|shown| Same(shown.details.clone()));
    let found = use_memo((details, app.player, words(&search)), |(details, player, search)| {
        let Some(Family::Tree { outlines, .. }) = details.as_ref().map(|details| &details.family) else {
            return Vec::new();
        };
        let matches = |name: &String| words(name).contains(search);
        outlines[*player as usize]
            .infoset_names
            .iter()
            .enumerate()
            .filter(|(_, name)| matches(name))
            .map(|(infoset, _)| infoset)
            .collect()
    });
    let oninput = move |event: InputEvent| search.set(event.target_unchecked_into::<HtmlInputElement>().value());
    let table = shown.as_ref().and_then(|shown| {
        let Family::Tree { outlines, leaves } = &shown.details.family else { return None };
        let [first, second] = outlines.each_ref().map(|outline| count(outline.tree.infosets() as u64));
        let rows = found.iter().take(MOST_ROWS).map(|&infoset| row(&app, &outlines[app.player as usize], shown.average(app.player), infoset));
        Some(html! { <>
            <p class="hint">{format!("{first} and {second} information sets, {} leaves.", count(*leaves as u64))}</p>
            <input type="search" aria-label="Search the information sets" placeholder="Search the information sets" {oninput} />
            <div class="infosets"><table aria-label="The average strategy"><tbody>{for rows}</tbody></table></div>
            if found.len() > MOST_ROWS { <p class="hint">{format!("The first {MOST_ROWS} of {}. Search to narrow them.", count(found.len() as u64))}</p> }
            if found.is_empty() { <p class="hint">{"No information set matches."}</p> }
        </> })
    });
    html! { <>
        <Pick<TreeChoice> field={Key::Tree} />
        <p class="hint">{rules(app.tree)}</p>
        if app.tree == TreeChoice::Leduc { <Field field={Key::Ranks} /> }
        if app.tree == TreeChoice::Search { <Field field={Key::Moves} /> }
        {table}
        <div class="folds"><PasteBox /></div>
    </> }
}
