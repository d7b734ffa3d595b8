//! The side panel of the MDP view: the choice of MDP and its parameters.

use super::state::MdpState;
use crate::formats::spec::MdpChoice;
use crate::page::shell::widgets::{PasteBox, field, pick_among, prose, seed, select, undo_buttons};
use crate::page::shell::{App, Editor};
use crate::problems::mdp::grid_world::{GridWorld, LONGEST_SIDE};
use yew::prelude::*;

const GAME_DESCRIPTION: &str = "One player proposes a value $v$ for each state. The other chooses an occupancy \
    measure $μ$: how often each action is taken in each state. It favours actions that earn more than $v$ predicts.";
const INSTRUCTIONS: &str = "Click a tile to change it: floor, wall, goal (+1 a step), pit (−1 a step). A move slips to \
    each side with probability 0.1.";

fn grid_size(grid: &Editor<GridWorld>) -> Html {
    let sizes: Vec<String> = (1..=LONGEST_SIDE).map(|size| size.to_string()).collect();
    let options: Vec<_> = sizes.iter().map(|size| (size.as_str(), size.as_str())).collect();
    let set_width = grid.on(|grid, index: usize| *grid = grid.resized(index + 1, grid.height()));
    let set_height = grid.on(|grid, index: usize| *grid = grid.resized(grid.width, index + 1));
    html! { <>
        {select("Width", &options, &grid.width.to_string(), set_width)}
        {select("Height", &options, &grid.height().to_string(), set_height)}
    </> }
}

pub(super) fn panel(app: &App) -> Html {
    let mdps = app.editor::<MdpState>();
    let controls = match mdps.choice {
        MdpChoice::Grid => html! { <><p class="hint">{INSTRUCTIONS}</p>{grid_size(&mdps.field(MdpState::grid()))}</> },
        MdpChoice::Garnet => html! { <>
            {field(&mdps.field(MdpState::states()))}
            {field(&mdps.field(MdpState::actions()))}
            {field(&mdps.field(MdpState::branching()))}
            {seed(&mdps.field(MdpState::seed()))}
        </> },
        MdpChoice::File => Html::default(),
    };
    html! { <>
        {pick_among(&mdps.field(MdpState::choice()), |choice| choice != MdpChoice::File || !mdps.json.is_empty())}
        <p class="hint">{prose(GAME_DESCRIPTION)}</p>
        {controls}
        {field(&mdps.field(MdpState::discount()))}
        <div class="row toolbar">{undo_buttons(app)}</div>
        <div class="folds"><PasteBox /></div>
    </> }
}
