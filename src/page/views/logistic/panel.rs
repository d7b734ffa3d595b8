//! The side panel of the regression view: the choice of data, the two radii and the regularisation.

use super::answer::facts;
use super::state::Logistic;
use crate::formats::spec::DataChoice;
use crate::page::draw::wording::{name, short};
use crate::page::run::ShownFrame;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{
    PasteBox, check, field, hinted_field, pick_among, prose, radios, seed, undo_buttons,
};
use yew::prelude::*;

/// A larger feature triggers a warning. The classifier's ball is sized for features near 1, and with much larger ones
/// nearly every classifier in the ball has a huge loss.
const FEATURE_WARNING_THRESHOLD: f64 = 100.0;

const GAME_DESCRIPTION: &str = "A classifier $x$ minimises its logistic loss, while an adversary $y$ shifts weight \
    towards the samples it gets wrong.";
const INSTRUCTIONS: &str = "Click the picture to add a point, drag one to move it, and double-click to remove it. By \
    keyboard: arrows move a point, Enter flips its label, Delete removes it.";

fn scaling_warning(logistic: &Editor<Logistic>, shown: Option<&ShownFrame>) -> Option<Html> {
    let facts = facts(shown?)?;
    let (feature, size) = facts.largest_feature;
    let fact = format!("{} reaches {}", name(&facts.feature_name(feature), 80), short(size));
    (size > FEATURE_WARNING_THRESHOLD).then(|| {
        html! {
            <div class="callout" role="status">
                <p>{format!("These features are badly scaled: {fact}. That stalls the run, but not the separate \
                    search for the answer.")}</p>
                <button onclick={logistic.on(|state, _| state.rescale = true)}>{"Rescale the features"}</button>
            </div>
        }
    })
}

fn data_controls(logistic: &Editor<Logistic>) -> Html {
    match logistic.data {
        DataChoice::Points => {
            let negative = logistic.viewing().field(Logistic::adds_negative());
            let onpick = negative.setter().reform(|index| index == 1);
            let add = logistic.on(|state, _| state.add_point([0.0, 0.0]));
            html! { <>
                <div class="row">
                    <span>{"New points are"}</span>
                    {radios(negative.label, &["Positive", "Negative"], Some(usize::from(*negative)), &onpick)}
                </div>
                <p class="hint">{INSTRUCTIONS}</p>
                <div class="row"><button onclick={add}>{"Add a point at the centre"}</button></div>
            </> }
        }
        DataChoice::File => check(&logistic.field(Logistic::rescale())),
        DataChoice::Uniform | DataChoice::Normal => html! { <>
            {field(&logistic.field(Logistic::samples()))}
            {field(&logistic.field(Logistic::features()))}
            {seed(&logistic.field(Logistic::seed()))}
        </> },
    }
}

pub(super) fn panel(logistic: &Editor<Logistic>, shown: Option<&ShownFrame>) -> Html {
    let samples = shown.map_or(2, |shown| shown.report().y.len()) as f64;
    let largest_radius = short(0.999 / (samples * (samples - 1.0)).sqrt());
    let is_offered = |data| data != DataChoice::File || !logistic.libsvm.is_empty();
    html! { <>
        {pick_among(&logistic.field(Logistic::data()), is_offered)}
        <p class="hint">{prose(GAME_DESCRIPTION)}</p>
        {scaling_warning(logistic, shown)}
        {data_controls(logistic)}
        {field(&logistic.field(Logistic::classifier_radius()))}
        {hinted_field(&logistic.field(Logistic::weight_radius()), &short(0.5 / samples))}
        <p class="hint">{format!("At most {largest_radius}, where one sample's weight can reach 0.")}</p>
        {field(&logistic.field(Logistic::regularisation()))}
        <div class="row toolbar">{undo_buttons(&logistic.shell.app())}</div>
        <div class="folds"><PasteBox /></div>
    </> }
}
