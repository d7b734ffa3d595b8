//! One slider for a mixed strategy: it sets the probability of one action, and the others keep their proportions.

use crate::linalg::{argmax, sum};
use crate::page::draw::shortened;
use crate::page::draw::wording::two_decimals;
use crate::page::shell::widgets::select;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Gives `action` the probability `wanted`, and rescales the others. The result is rounded to thousandths, so that
/// links stay short.
fn with_probability(mix: &[f64], action: usize, wanted: f64) -> Vec<f64> {
    let rest = sum(mix) - mix[action];
    let of_rest = |weight: f64| if rest > 1e-9 { weight / rest } else { 1.0 / (mix.len() - 1) as f64 };
    let mut parts: Vec<f64> = mix.iter().map(|&weight| (1000.0 * (1.0 - wanted) * of_rest(weight)).floor()).collect();
    parts[action] = -1.0;
    let largest_other = argmax(&parts);
    parts[action] = (1000.0 * wanted).round();
    parts[largest_other] += 1000.0 - sum(&parts);
    parts.iter().map(|part| part / 1000.0).collect()
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// What the slider sets, such as "Probability". The words "on" and the action's name follow it.
    pub label: &'static str,
    pub mix: Vec<f64>,
    pub names: Vec<String>,
    pub onmove: Callback<Vec<f64>>,
    #[prop_or_default]
    pub onsettle: Callback<()>,
}

#[component]
pub(crate) fn StrategySlider(Props { label, mix, names, onmove, onsettle }: &Props) -> Html {
    let chosen = use_state_eq(|| 1);
    if mix.len() < 2 {
        return Html::default();
    }
    let action = (*chosen).min(mix.len() - 1);
    let names = shortened(names, 9);
    let which = if mix.len() == 2 {
        html! { <span>{format!("{label} on {}", names[action])}</span> }
    } else {
        let ids: Vec<String> = (0..mix.len()).map(|action| action.to_string()).collect();
        let options: Vec<_> = ids.iter().zip(&names).map(|(id, name)| (id.as_str(), name.as_str())).collect();
        select(&format!("{label} on"), &options, &ids[action], Callback::from(move |action| chosen.set(action)))
    };
    let oninput = onmove.reform({
        let mix = mix.clone();
        move |event: InputEvent| {
            with_probability(&mix, action, event.target_unchecked_into::<HtmlInputElement>().value_as_number())
        }
    });
    html! {
        <div class="mix-slider">
            {which}
            <input type="range" min="0" max="1" step="0.01" value={format!("{:.2}", mix[action])} {oninput}
                aria-label={format!("{label} on {}", names[action])} onchange={onsettle.reform(drop)} />
            <b>{two_decimals(mix[action])}</b>
        </div>
    }
}

#[test]
fn the_other_actions_keep_their_proportions() {
    assert_eq!(with_probability(&[0.2, 0.2, 0.6], 0, 0.6), [0.6, 0.1, 0.3]);
    assert_eq!(with_probability(&[0.0, 1.0, 0.0, 0.0], 1, 0.0), [0.334, 0.0, 0.333, 0.333]);
    assert_eq!(with_probability(&[0.5, 0.5], 1, 1.0), [0.0, 1.0]);
}
