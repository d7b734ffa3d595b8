use crate::formats::document::choices::MdpChoice;
use crate::formats::document::{Key, value::Value};
use crate::problems::mdp::grid_world::LONGEST_SIDE;
use crate::web::app::state::Action;
use crate::web::app::widgets::{Field, PasteBox, Pick, prose, seed, select};
use crate::web::app::{App, use_app};
use yew::prelude::*;

fn grid_size(app: &App) -> Html {
    let sizes: Vec<String> = (1..=LONGEST_SIDE).map(|size| size.to_string()).collect();
    let side = |label, axis: usize| {
        let world = app.grid.clone();
        let size = [world.width, world.height()];
        let onpick = app.on(move |text: String| {
            let mut size = size;
            size[axis] = text.parse().unwrap_or(size[axis]);
            Action::Set(Key::Grid, world.resized(size[0], size[1]).write())
        });
        select(label, sizes.iter().map(|size| (size.as_str(), size.as_str())), &size[axis].to_string(), onpick)
    };
    html! { <>{side("Width", 0)}{side("Height", 1)}</> }
}

#[component]
pub(super) fn MdpPanel() -> Html {
    let app = use_app();
    html! { <>
        <Pick<MdpChoice> field={Key::Mdp} />
        <p class="hint">{prose("One learner proposes a value $v$ for each state. The other, $μ$, says how often each action is taken there, and leans on those that beat $v$.")}</p>
        { match app.mdp {
            MdpChoice::Grid => html! { <>
                <p class="hint">{"Click a tile to change it: floor, wall, goal (+1 a step), pit (−1 a step). A move slips to each side one time in ten."}</p>
                {grid_size(&app)}
            </> },
            MdpChoice::Garnet => html! { <><Field field={Key::States} /><Field field={Key::Actions} /><Field field={Key::Branching} />{seed(&app)}</> },
            MdpChoice::File => html! {},
        } }
        <Field field={Key::Discount} />
        <div class="folds"><PasteBox /></div>
    </> }
}
