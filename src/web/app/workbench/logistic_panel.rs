use super::ShownProps;
use super::answer::change_points;
use crate::formats::document::Key;
use crate::formats::document::choices::DataChoice;
use crate::scene::wording::short;
use crate::web::app::state::Action;
use crate::web::app::use_app;
use crate::web::app::widgets::{Check, Field, PasteBox, Pick, prose, radios, seed};
use crate::web::messages::Family;
use yew::prelude::*;

/// The classifier's ball is sized for features near 1. Far past that, nearly all of it is a huge loss.
const LARGEST_SOUND_FEATURE: f64 = 100.0;

#[component]
pub(super) fn LogisticPanel(ShownProps { shown }: &ShownProps) -> Html {
    let app = use_app();
    let samples = shown.as_ref().map_or(2, |shown| shown.frame.report.y.len()) as f64;
    let oversized = shown.as_ref().and_then(|shown| match shown.details.family {
        Family::Logistic { largest_feature, .. } if largest_feature.1 > LARGEST_SOUND_FEATURE => Some(largest_feature),
        _ => None,
    });
    html! { <>
        <Pick<DataChoice> field={Key::Data} />
        <p class="hint">{prose("A classifier $x$ minimises its logistic loss, while an adversary $y$ shifts weight towards the samples it gets wrong.")}</p>
        if let Some((feature, size)) = oversized {
            <div class="callout" role="status">
                <p>{format!("These features are badly scaled: feature {} reaches {}. That stalls the method.", feature + 1, short(size))}</p>
                <button onclick={app.setter(Key::Rescale, &true)}>{"Rescale the features"}</button>
            </div>
        }
        { match app.data {
            DataChoice::Points => html! { <>
                <div class="row">
                    <span>{"New points are"}</span>
                    {radios("New points", &[("0", "Positive"), ("1", "Negative")], &app.get(Key::AddsNegative), &app.on(|text| Action::Set(Key::AddsNegative, text)))}
                </div>
                <p class="hint">{"Click the picture to add a point, drag one to move it, and double-click to remove it. By keyboard: arrows, Enter to flip, Delete."}</p>
                <div class="row"><button onclick={app.on(|_| change_points("", |points, label| points.push([0.0, 0.0, label])))}>{"Add a point at the centre"}</button></div>
            </> },
            DataChoice::File => html! { <Check field={Key::Rescale} /> },
            DataChoice::Uniform | DataChoice::Normal => html! { <><Field field={Key::Samples} /><Field field={Key::Features} />{seed(&app)}</> },
        } }
        <Field field={Key::ClassifierRadius} />
        <Field field={Key::WeightRadius} placeholder={short(0.5 / samples)} />
        <p class="hint">{format!("At most {}, where one sample's weight can reach 0.", short(0.999 / (samples * (samples - 1.0)).sqrt()))}</p>
        <Field field={Key::Regularisation} />
        <div class="folds"><PasteBox /></div>
    </> }
}
