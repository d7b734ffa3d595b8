//! Each phase of a round in a sentence and a formula, in the markup of [`crate::page::draw::formula`].

use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::linalg::{dot, norm};
use crate::page::draw::cone::Space;
use crate::page::draw::wording::{short, vector};

pub(crate) const PHASE_NAMES: [&str; 4] = ["Choose", "Observe", "Add", "Project"];

/// The sentence and the formula. `scale` gives the user's units, and `shown` is how many coordinates fit.
pub(crate) fn caption(space: &Space, trace: &Trace, phase: usize, scale: f64, shown: usize) -> [String; 2] {
    let in_units = |u: &[f64]| vector(&u.iter().map(|value| value * scale).collect::<Vec<_>>(), shown);
    let (is_conic, roams) = (trace.height.is_some(), trace.variant == Variant::Plain);
    let step: Vec<f64> = trace.sum.iter().zip(&trace.before).map(|(sum, before)| sum - before).collect();
    let cut_off: Vec<f64> =
        space.within_span(&trace.sum).iter().zip(&trace.projected).map(|(sum, kept)| sum - kept).collect();
    let (is_empty, was_cut) = (norm(&trace.before_in_cone) == 0.0, norm(&cut_off) > 1e-9 * norm(&trace.sum));
    let source = match trace.variant {
        Variant::Plus => "\\Before{u_t}",
        Variant::Plain => "π_C(\\Before{u_t})",
        Variant::Predictive => "π_C(\\Before{u_t} + v_t)",
    };
    let height =
        if trace.height.is_some_and(|height| matches!(space, Space::Lifted { set, .. } if set.kappa() != height)) {
            "λ"
        } else {
            "κ"
        };
    let (played, distance) = (vector(&trace.played, shown), short(scale * norm(&trace.projected)));
    let is_square = dot(&trace.before_in_cone, &step).abs() <= 1e-9 * norm(&trace.before_in_cone) * norm(&step);

    let projected = in_units(&trace.projected);

    match phase {
        0 if is_empty => [
            "There is no aggregate in the cone to follow, so the learner plays its start.".into(),
            format!("$\\Decision{{x}} = {played}$"),
        ],
        0 => [
            format!("The learner plays the decision $\\Decision{{x}}$ that lies on the ray through ${source}$."),
            format!("${source} = {}$ gives $\\Decision{{x}} = {played}$", in_units(&trace.before_in_cone)),
        ],
        1 => {
            let sentence = if is_square && !is_empty {
                format!(
                    "The loss $f$ arrives. Whatever it is, the payoff $\\Step{{v}}$ is at a right angle to ${source}$."
                )
            } else {
                "The loss $f$ of each choice arrives, and becomes the payoff vector $\\Step{v}$.".into()
            };
            let weight = if trace.weight == 1.0 { String::new() } else { format!("{}·", short(trace.weight)) };
            let payoff = if is_conic { format!("(⟨f, x⟩/{height}, −f)") } else { "(⟨f, x⟩ − f)".into() };
            let loss = in_units(&trace.loss);
            [sentence, format!("$f = {loss}$, so $\\Step{{ωv}} = {weight}{payoff} = {}$", in_units(&step))]
        }
        2 => {
            let side = if was_cut { "outside" } else { "inside" };
            [
                format!("Adding it to the aggregate gives $\\Sum{{u^+}}$, which lies {side} the cone $\\Cone{{C}}$."),
                format!("$\\Sum{{u^+}} = \\Before{{u_t}} + \\Step{{ωv}} = {}$", in_units(&trace.sum)),
            ]
        }
        _ => {
            let sentence = if roams {
                "Without the plus, the aggregate stays at $\\Sum{u^+}$; only the next decision uses its projection."
            } else if !was_cut {
                "$\\Sum{u^+}$ is still in the cone, so the projection has nothing to cut off."
            } else if norm(&trace.projected) == 0.0 {
                "$\\Sum{u^+}$ lies in $\\Polar{C^\\circ}$, where there is no regret, so it is projected to 0."
            } else {
                "$\\Sum{u^+}$ left the cone, so it slides back to $\\Cone{C}$, keeping its distance $\\Distance{d}$ from \
                    $\\Polar{C^\\circ}$."
            };
            let next = if roams { "" } else { "u_{t+1} = " };
            [sentence.into(), format!("$\\After{{{next}π_C(u^+)}} = {projected}$, $\\Distance{{d}} = {distance}$")]
        }
    }
}
