//! Each phase of a round in a sentence and a formula, in the markup of [`crate::page::draw::formula`].

use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::linalg::{dot, norm};
use crate::page::draw::cone::Space;
use crate::page::draw::wording::{short, vector};

pub(crate) const PHASE_NAMES: [&str; 4] = ["Choose", "Observe", "Add", "Project"];

/// The sentence on how the strategy is chosen. `source` is TeX for the point of the cone that determines it.
fn choice_sentence(variant: Variant, source: &str) -> String {
    match variant {
        Variant::Plus => format!(
            "The arrow ${source}$ is the player's accumulated regret. Each ray of the cone is a strategy, and the \
                player plays the arrow's ray, $\\Decision{{x}}$."
        ),
        Variant::Plain => format!(
            "Each ray of the cone is a strategy. The player projects its accumulated regret onto the cone, and plays \
                the ray through ${source}$."
        ),
        Variant::Predictive => format!(
            "Each ray is a strategy. The player adds a prediction $v_t$ to its accumulated regret, and plays the ray \
                through ${source}$."
        ),
    }
}

/// The sentence and the formula for a phase. `scale` converts payoffs to the user's units, and `shown` is how many
/// coordinates of a vector to print.
pub(crate) fn caption(space: &Space, trace: &Trace, phase: usize, scale: f64, shown: usize) -> [String; 2] {
    let in_units = |u: &[f64]| vector(&u.iter().map(|value| value * scale).collect::<Vec<_>>(), shown);
    let (is_conic, keeps_sum) = (trace.height.is_some(), trace.variant == Variant::Plain);
    let step: Vec<f64> = trace.sum.iter().zip(&trace.before).map(|(sum, before)| sum - before).collect();
    let polar_part: Vec<f64> =
        space.within_span(&trace.sum).iter().zip(&trace.projected).map(|(sum, kept)| sum - kept).collect();
    let (is_empty, is_outside_cone) = (norm(&trace.before_in_cone) == 0.0, norm(&polar_part) > 1e-9 * norm(&trace.sum));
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
    let is_orthogonal = dot(&trace.before_in_cone, &step).abs() <= 1e-9 * norm(&trace.before_in_cone) * norm(&step);

    let projected = in_units(&trace.projected);

    match phase {
        0 if is_empty => [
            "Each ray of the cone is a strategy. With no accumulated regret to follow, the player plays its starting \
                strategy $\\Decision{x}$."
                .into(),
            format!("$\\Decision{{x}} = {played}$"),
        ],
        0 => [
            choice_sentence(trace.variant, source),
            format!("${source} = {}$ gives $\\Decision{{x}} = {played}$", in_units(&trace.before_in_cone)),
        ],
        1 => {
            let seen = if space.actions().is_some() { "each action's loss" } else { "the loss vector" };
            let sentence = if is_orthogonal && !is_empty {
                format!(
                    "The player sees {seen} $f$. The new arrow $\\Step{{ωv}}$ is this round's regret, which is always \
                        perpendicular to ${source}$."
                )
            } else {
                format!("The player sees {seen} $f$. The new arrow $\\Step{{ωv}}$ is this round's regret.")
            };
            let weight = if trace.weight == 1.0 { String::new() } else { format!("{}·", short(trace.weight)) };
            let payoff = if is_conic { format!("(⟨f, x⟩/{height}, −f)") } else { "(⟨f, x⟩ − f)".into() };
            let loss = in_units(&trace.loss);
            [sentence, format!("$f = {loss}$, so $\\Step{{ωv}} = {weight}{payoff} = {}$", in_units(&step))]
        }
        2 => {
            let side = if is_outside_cone { "outside" } else { "inside" };
            [
                format!(
                    "This round's regret is added to the accumulated regret. Their sum $\\Sum{{u^+}}$ lies {side} the \
                        cone $\\Cone{{C}}$ of strategies."
                ),
                format!("$\\Sum{{u^+}} = \\Before{{u_t}} + \\Step{{ωv}} = {}$", in_units(&trace.sum)),
            ]
        }
        _ => {
            let sentence = if keeps_sum {
                "This method keeps the sum $\\Sum{u^+}$ as it is, and uses the nearest point of $\\Cone{C}$ only to \
                    choose the next strategy."
            } else if !is_outside_cone {
                "The sum $\\Sum{u^+}$ is already in the cone, so projecting it onto the cone changes nothing."
            } else if norm(&trace.projected) == 0.0 {
                "The sum $\\Sum{u^+}$ lies in the polar cone $\\Polar{C^\\circ}$, where the player regrets nothing, \
                    so it is projected to 0."
            } else {
                "The sum $\\Sum{u^+}$ is projected to the nearest point of the cone. Its distance $\\Distance{d}$ \
                    from $\\Polar{C^\\circ}$, the region of no regret, stays the same."
            };
            let next = if keeps_sum { "" } else { "u_{t+1} = " };
            [sentence.into(), format!("$\\After{{{next}π_C(u^+)}} = {projected}$, $\\Distance{{d}} = {distance}$")]
        }
    }
}
