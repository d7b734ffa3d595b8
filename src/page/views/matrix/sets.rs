//! The controls for each player's decision set and starting point.

use super::state::Matrix;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{field, hinted_field, select};
use crate::problems::Player;
use crate::sets::spec::SetSpec;
use yew::prelude::*;

/// The fields for the radius and the centre of a ball or a confidence region. `default_centre` describes the centre
/// that is used when its field is empty.
fn placement(set: &Editor<SetSpec>, default_centre: &str) -> Html {
    let placement = set.part(
        |set| match set {
            SetSpec::Ball { radius, centre, .. } | SetSpec::Confidence { radius, centre } => (*radius, centre.clone()),
            _ => Default::default(),
        },
        |set, placement| {
            if let SetSpec::Ball { radius, centre, .. } | SetSpec::Confidence { radius, centre } = set {
                *radius = placement.0;
                *centre = placement.1;
            }
        },
    );
    let radius = placement.part(|both| both.0, |both, radius| both.0 = radius).labelled("Radius");
    let centre = placement.part(|both| both.1.clone(), |both, centre| both.1 = centre).labelled("Centre");
    html! { <>{field(&radius)}{hinted_field(&centre, default_centre)}</> }
}

fn exponent(set: &Editor<SetSpec>, p: f64) -> Html {
    let put = |set: &mut SetSpec, exponent| {
        if let SetSpec::Ball { p, .. } = set {
            *p = exponent;
        }
    };
    field(&set.part(move |_| p, put).labelled("Exponent"))
}

fn corners(set: &Editor<SetSpec>) -> Html {
    let get = |set: &SetSpec| if let SetSpec::Polygon(corners) = set { corners.clone() } else { Vec::new() };
    hinted_field(&set.part(get, |set, corners| *set = SetSpec::Polygon(corners)).labelled("Corners"), "x,y; x,y; …")
}

/// The kinds of set offered to a player with this many actions. Each has an id, a label, and the set that the player
/// gets on choosing it.
fn kinds(actions: usize) -> Vec<(&'static str, &'static str, SetSpec)> {
    let radius = (5e4 / actions as f64).floor() / 1e5;
    let mut kinds = vec![
        ("simplex", "Simplex (mixed strategies)", SetSpec::Simplex),
        ("l1", "ℓ₁ ball", SetSpec::unit_ball(1.0)),
        ("l2", "ℓ₂ ball", SetSpec::unit_ball(2.0)),
        ("linf", "ℓ∞ ball", SetSpec::unit_ball(f64::INFINITY)),
        ("l3", "Another ℓp ball", SetSpec::unit_ball(3.0)),
        ("confidence", "Confidence region", SetSpec::Confidence { radius, centre: Vec::new() }),
    ];
    if actions == 2 {
        kinds.push(("polygon", "Polygon", SetSpec::Polygon(vec![[1.0, 0.0], [0.0, 1.0], [-1.0, -1.0]])));
    }
    kinds
}

fn player_controls(matrix: &Editor<Matrix>, player: Player) -> Html {
    let (legend, set, start) = match player {
        Player::First => ("Row player", Matrix::row_set(), Matrix::row_start()),
        Player::Second => ("Column player", Matrix::column_set(), Matrix::column_start()),
    };
    let set = matrix.field(set);
    let (chosen, fields) = match *set {
        SetSpec::Simplex => ("simplex", Html::default()),
        SetSpec::Ball { p: 1.0, .. } => ("l1", placement(&set, "0")),
        SetSpec::Ball { p: 2.0, .. } => ("l2", placement(&set, "0")),
        SetSpec::Ball { p: f64::INFINITY, .. } => ("linf", placement(&set, "0")),
        SetSpec::Ball { p, .. } => ("l3", html! { <>{exponent(&set, p)}{placement(&set, "0")}</> }),
        SetSpec::Confidence { .. } => ("confidence", placement(&set, "uniform")),
        SetSpec::Polygon(_) => ("polygon", corners(&set)),
    };
    let kinds = kinds(matrix.game.shape()[player as usize]);
    let options: Vec<_> = kinds.iter().map(|&(id, name, _)| (id, name)).collect();
    let onpick = set.setter().reform(move |index: usize| kinds[index].2.clone());
    html! {
        <fieldset>
            <legend>{legend}</legend>
            {select("Decision set", &options, chosen, onpick)}
            {fields}
            {hinted_field(&matrix.field(start).labelled("Starts at"), "the centre")}
        </fieldset>
    }
}

pub(super) fn sets_and_starts(matrix: &Editor<Matrix>) -> Html {
    html! {
        <details class="fold">
            <summary>{"Decision sets and starts"}</summary>
            {for Player::BOTH.map(|player| player_controls(matrix, player))}
        </details>
    }
}
