//! A bar chart of the sum u⁺ = (ũ, û), with a bar for each coordinate of û. On the simplex, the projection keeps the
//! part of each bar that is above a threshold.

use super::cone::Space;
use super::wording::{short, width};
use super::{Align, Ink, Point, Scene, Swatch, TEXT_SIZE, Viewport, point};
use super::{progress, shortened};
use crate::learners::trace::Trace;
use crate::linalg::{max, min};

const MOST_BARS: usize = 200;

pub(crate) fn bars(size: Point, space: &Space, trace: &Trace, names: &[String], scale: f64, moment: f64) -> Scene {
    let total = trace.played.len();
    let count = total.min(MOST_BARS);
    let bar_heights = |u: &'_ [f64]| u[u.len() - total..][..count].to_vec();
    let (before, sum, projected) = (bar_heights(&trace.before), bar_heights(&trace.sum), bar_heights(&trace.projected));
    let threshold = if space.actions().is_some() { -trace.level } else { 0.0 };
    let all = [&before[..], &sum, &[0.0, threshold]].concat();
    let (low, high) = (min(&all), max(&all).max(min(&all) + 1e-9));
    let view = Viewport::stretching(
        point(0.0, low),
        point(count as f64, high),
        point(16.0, size.y - 30.0),
        point(size.x - 16.0, 24.0),
    );
    let mut scene = Scene::new(size, view);
    let (added, arrived) = (progress(moment, 2), progress(moment, 3));

    let inset = if count > 60 { 0.0 } else { 0.5 - 0.36f64.min(40.0 / view.zoom.x) };
    // All the bars of one colour form a single polygon, which keeps rendering fast when there are hundreds.
    let mut draw_bars = |from: f64, to: &dyn Fn(usize) -> f64, ink, opacity| {
        let corners = |bar: usize| {
            [(inset, from), (inset, to(bar)), (1.0 - inset, to(bar)), (1.0 - inset, from)]
                .map(|(x, y)| view.pixel(point(bar as f64 + x, y)))
        };
        scene.area((0..count).flat_map(corners), ink, opacity);
    };
    draw_bars(
        0.0,
        &|bar| before[bar] + added * (sum[bar] - before[bar]),
        if added > 0.0 { Ink::Sum } else { Ink::Before },
        0.35,
    );
    draw_bars(threshold, &|bar| threshold + projected[bar], Ink::After, 0.85 * arrived);
    let across = |level: f64| [0.0, count as f64].map(|x| view.pixel(point(x, level)));
    scene.line(across(0.0), Ink::Muted.pen(1.0));
    scene.add_legend_entry(Swatch::Area(Ink::Sum), "coordinates û of u⁺");
    scene.add_legend_entry(Swatch::Line(Ink::After.pen(8.0)), "after projection");
    scene.note = if space.actions().is_some() {
        let [left, right] = across(threshold * arrived);
        if arrived > 0.0 {
            scene.rectangle(left, point(right.x, size.y - 24.0), Ink::Cone, 0.12 * arrived);
            scene.line([left, right], Ink::Cone.pen(2.0).dashed());
        }
        scene.add_legend_entry(
            Swatch::Line(Ink::Cone.pen(2.0).dashed()),
            format!("threshold {}", short(threshold * scale)),
        );
        "The projection gives each action a probability proportional to its height above the threshold.".into()
    } else {
        "This set is not a simplex, so there is no threshold: the projection shrinks the coordinates û instead.".into()
    };
    if count < total {
        scene.note += &format!(" These are the first {count} of {total} coordinates.");
    }
    let labels = shortened(&names[..count.min(names.len())], 10);
    let stride = (labels.iter().map(|text| width(text, TEXT_SIZE) + 10.0).fold(0.0, f64::max) / view.zoom.x)
        .ceil()
        .max(1.0) as usize;
    for (bar, text) in
        labels.iter().enumerate().skip(stride / 2).step_by(stride).filter(|(bar, _)| bar + stride / 2 < count)
    {
        scene.text(
            point(view.pixel(point(bar as f64 + 0.5, 0.0)).x, size.y - 12.0),
            text,
            Align::Middle,
            TEXT_SIZE,
            Ink::Text,
        );
    }
    for (bar, &height) in sum.iter().enumerate().filter(|_| count <= 8 && added == 1.0) {
        scene.label(
            view.pixel(point(bar as f64 + 0.5, height)),
            point(0.0, -height.signum()),
            short(height * scale),
            TEXT_SIZE,
            Ink::Sum,
        );
    }
    let nonzero = trace.projected[trace.projected.len() - total..].iter().filter(|&&value| value != 0.0).count();
    scene.description =
        format!("The aggregate payoff as bars. After the projection, {nonzero} of {total} coordinates are not 0.");
    scene.finish()
}
