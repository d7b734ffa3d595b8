//! Pictures of the classifier and of the adversary's weights on the samples.

use super::answer::facts;
use super::points::{EXTENT, points};
use super::state::Logistic;
use crate::formats::spec::{DataChoice, ProblemSpec, RegressionSpec};
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::{Ink, Mark, Point};
use crate::page::run::ShownFrame;
use crate::page::run::results::Evaluation;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, Gesture, chart, draw};
use crate::page::workbench::MOST_MARKS;
use yew::prelude::*;

pub(super) fn answer(logistic: &Editor<Logistic>, shown: &ShownFrame, quiet: bool) -> Html {
    if !matches!(shown.job.problem, ProblemSpec::Regression(RegressionSpec { choice: DataChoice::Points, .. })) {
        return chart("The weight that the adversary gives each sample", margins(shown), quiet);
    }
    // The points come from the view's state, so that they follow a drag even while the solver is catching up.
    let state = logistic.value();
    let ordinary = facts(shown).map(|facts| facts.ordinary.clone()).unwrap_or_default();
    let frame = shown.frame.clone();
    let draw = draw(move |size| points(size, &state.points, &frame.after.report.y, &frame.after.report.x, &ordinary));
    let logistic = logistic.clone();
    let on = move |gesture| match gesture {
        Gesture::Drag(..) => logistic.joined("drag").edit(move |state| edit_points(state, gesture)),
        Gesture::Pick(_) | Gesture::Remove(_) | Gesture::Tap(_) => {
            logistic.edit(move |state| edit_points(state, gesture))
        }
        Gesture::Rotate(_) | Gesture::Release | Gesture::Hover(_) => {}
    };
    let title = "The robust and the ordinary decision boundary";
    html! { <Figure key={title} {title} {draw} {quiet} {on} /> }
}

/// Clamps a point to the picture, and rounds its coordinates to two decimals.
fn snapped(at: Point) -> [f64; 2] {
    [at.x.clamp(-EXTENT.x, EXTENT.x), at.y.clamp(-EXTENT.y, EXTENT.y)].map(|value| (value * 100.0).round() / 100.0)
}

fn edit_points(state: &mut Logistic, gesture: Gesture) {
    let points = &mut state.points;
    match gesture {
        Gesture::Drag(index, to) if index < points.len() => points[index][..2].copy_from_slice(&snapped(to)),
        Gesture::Pick(index) if index < points.len() => points[index][2] *= -1.0,
        Gesture::Remove(index) if index < points.len() => {
            points.remove(index);
        }
        Gesture::Tap(at) => state.add_point(snapped(at)),
        _ => {}
    }
}

fn margins(shown: &ShownFrame) -> Plot {
    let margins = match &shown.solver_snapshot().evaluation {
        Some(Evaluation::Margins(margins)) => margins.as_slice(),
        _ => &[],
    };
    let weights = &shown.report().y;
    let mut plot = Plot::new(
        Scale::linear("margin (positive if classified correctly)"),
        Scale::linear("weight, as a multiple of uniform"),
    );
    let stride = margins.len().div_ceil(MOST_MARKS).max(1);
    for (label, ink, mark, is_right) in
        [("classified correctly", Ink::Gain, Mark::Disc, true), ("misclassified", Ink::Loss, Mark::Square, false)]
    {
        let marks = margins.iter().zip(weights).step_by(stride).filter(|(margin, _)| (**margin > 0.0) == is_right);
        let label = format!("{label}: {}", margins.iter().filter(|margin| (**margin > 0.0) == is_right).count());
        plot.series.push(Series {
            mark: Some(mark),
            ..Series::new(label, ink.pen(1.0), marks.map(|(&margin, weight)| [margin, weight * weights.len() as f64]))
        });
    }
    plot.shows_values = false;
    plot.note = format!(
        "The adversary moves weight to the samples with the largest loss.{}",
        if stride > 1 { format!(" One sample in {stride} is drawn.") } else { String::new() }
    );
    plot
}
