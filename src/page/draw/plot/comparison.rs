//! The chart that compares the methods' convergence, on log-log axes.

use super::{Plot, Scale, Series};
use crate::named::named_enum;
use crate::page::draw::{Ink, Pen};
use crate::page::run::Sample;

/// A browser's clock ticks in tenths of a millisecond, so shorter times are noise.
pub(crate) const SHORTEST_SECONDS: f64 = 5e-4;

named_enum! {
    pub(crate) enum Measure {
        Gap = ("gap", "Duality gap"),
        Bound = ("bound", "With bound"),
        Regret = ("regret", "Regrets"),
        LastIterate = ("last", "Last iterate"),
    }
}

named_enum! {
    /// What progress is plotted against.
    pub(crate) enum Effort { Rounds = ("rounds", "Rounds"), Time = ("time", "Time") }
}

pub(crate) struct Curve<'a> {
    pub label: String,
    pub pen: Pen,
    pub samples: &'a [Sample],
}

pub(crate) fn comparison_plot(curves: &[Curve], measure: Measure, effort: Effort, players: [&str; 2]) -> Plot {
    let x_title = if effort == Effort::Rounds { "round" } else { "seconds of computing" };
    let mut plot = Plot::new(
        Scale::log(x_title),
        Scale::log(if measure == Measure::Regret { "average regret" } else { "duality gap" }),
    );
    for (index, Curve { label, pen, samples }) in curves.iter().enumerate() {
        let series = |suffix: &str, pen, value: &dyn Fn(&Sample) -> Option<f64>| {
            let placed = |sample: &Sample| match effort {
                Effort::Rounds => Some([sample.round as f64, value(sample)?]),
                Effort::Time => Some([sample.seconds, value(sample)?]).filter(|at| at[0] >= SHORTEST_SECONDS),
            };
            let status = samples.last().filter(|last| last.diverged).map(|_| "diverged");
            Series { status, ..Series::new(format!("{label}{suffix}"), pen, samples.iter().filter_map(placed)) }
        };
        let thin = Pen { width: 0.5 * pen.width, ..*pen };
        match measure {
            Measure::Regret => {
                plot.series.extend([(0, *pen), (1, thin)].map(|(side, pen)| {
                    series(&format!(", {}", players[side]), pen, &|sample| Some(sample.regrets[side]))
                }))
            }
            Measure::LastIterate => plot.series.extend([
                series(", average", *pen, &|sample| Some(sample.gap)),
                series(", last iterate", thin, &|sample| Some(sample.last_iterate_gap)),
            ]),
            Measure::Gap | Measure::Bound => plot.series.push(series("", *pen, &|sample| Some(sample.gap))),
        }
        if measure == Measure::Bound && index == 0 && samples.first().is_some_and(|sample| sample.bound.is_some()) {
            plot.series.push(series(", bound", Ink::Muted.pen(1.5), &|sample| sample.bound));
            plot.note =
                "The bound is the sum of the two players' regret bounds, from the paper's Theorems 2 and 3.".into();
        } else if measure == Measure::Bound && index == 0 && !samples.is_empty() {
            plot.note = "The paper's bound is drawn only if the first method is SP-CBA⁺ or SP-CBA, its theorems' \
                conditions are met, and the game is not a tree."
                .into();
        }
    }
    if effort == Effort::Time && plot.series.iter().any(|series| series.points.is_empty()) {
        plot.note = "A curve starts once its method has computed for half a millisecond. Try Solve.".into();
    }
    plot
}
