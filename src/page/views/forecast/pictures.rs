//! The view's figures: the reliability diagram, the two coordinates of the summed payoffs that determine a day's
//! forecast, and the chart of scores.

use crate::approach::forecast::{Forecaster, Tally};
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::{digits, short};
use crate::page::draw::{Ink, Mark, Point, Scene, Swatch, point};
use crate::page::playground::Orthant;
use crate::page::run::timeline::Measurement;

pub(crate) fn percent(fraction: f64) -> String {
    format!("{}%", digits((1000.0 * fraction).round() / 10.0, 3))
}

pub(crate) fn rain_frequency(tally: &Tally) -> Option<f64> {
    (tally.days > 0.0).then(|| (tally.forecast + tally.error / tally.days).clamp(0.0, 1.0))
}

/// The indices of the lowest and the highest forecast with positive probability. They may be equal.
pub(crate) fn support_ends(forecaster: &Forecaster) -> [usize; 2] {
    let mut probabilities = forecaster.mix().iter();
    let lower = probabilities.clone().position(|&probability| probability > 0.0).unwrap_or(0);
    [lower, probabilities.rposition(|&probability| probability > 0.0).unwrap_or(lower)]
}

/// The day's step in two coordinates of the summed payoffs: the lower forecast's excess and the higher one's deficit.
pub(crate) fn orthant(morning: &Forecaster, rained: Option<bool>) -> Orthant {
    let [lower, higher] = support_ends(morning);
    let coordinates =
        |forecaster: &Forecaster| [forecaster.tallies()[lower].excess(), forecaster.tallies()[higher].deficit()];
    let aggregate = coordinates(morning);
    let steps = [false, true].map(|rains| {
        let mut evening = morning.clone();
        evening.observe(rains);
        crate::approach::plane::minus(coordinates(&evening), aggregate)
    });
    let [lower, higher] = [lower, higher].map(|index| percent(morning.tallies()[index].forecast));
    Orthant {
        aggregate,
        reachable: steps.into(),
        names: &["sun", "rain"],
        step: rained.map(|rains| steps[usize::from(rains)]),
        axes: Some([format!("excess of rain at {lower}"), format!("deficit of rain at {higher}")]),
        note: "A 2D projection: two coordinates of the summed payoffs.",
    }
}

/// The reliability diagram, which plots the frequency of rain against the forecast. The forecasts to which `strategy`
/// gives positive probability are marked.
pub(crate) fn reliability(forecaster: &Forecaster, strategy: &[f64], size: Point) -> Scene {
    let plot = Plot::new(Scale::between("forecast", 0.0, 1.0), Scale::between("frequency of rain", 0.0, 1.0));
    let mut scene = plot.draw(size, None);
    let view = scene.view;
    let pixel = |[x, y]: [f64; 2]| view.pixel(point(x, y));
    let tallies = forecaster.tallies();
    let tolerance = 0.5 * tallies[1].forecast;
    let band =
        [[0.0, 0.0], [tolerance, 0.0], [1.0, 1.0 - tolerance], [1.0, 1.0], [1.0 - tolerance, 1.0], [0.0, tolerance]];
    scene.area(band.map(pixel), Ink::Polar, 0.17);
    scene.line([[0.0, 0.0], [1.0, 1.0]].map(pixel), Ink::Polar.pen(1.2));
    let days: f64 = tallies.iter().map(|tally| tally.days).sum();
    for (tally, &probability) in tallies.iter().zip(strategy) {
        if probability > 0.0 {
            let ends = [[tally.forecast, 0.0], [tally.forecast, 1.0]];
            scene.line(ends.map(pixel), Ink::Decision.pen(1.0 + 3.0 * probability).faded(0.6));
        }
        if let Some(fraction) = rain_frequency(tally) {
            let radius = (15.0 * (tally.days / days).sqrt()).max(2.5);
            scene.mark(pixel([tally.forecast, fraction]), radius, Mark::Disc, Ink::Before, 0.75);
        }
    }
    scene.add_legend_entry(Swatch::Area(Ink::Polar), "tolerance");
    scene.add_legend_entry(Swatch::Mark(Mark::Disc, Ink::Before), "area: days used");
    scene.add_legend_entry(Swatch::Line(Ink::Decision.pen(3.0)), "today");
    scene.description = format!(
        "For each forecast, how often it rained on the days when that forecast was given. The calibration score is \
         {}.",
        short(forecaster.calibration())
    );
    scene
}

pub(crate) fn scores(history: &[Measurement], bound_applies: bool) -> Plot {
    let mut plot = Plot::new(Scale::log("day"), Scale::log("score"));
    let curve = |index: usize| history.iter().map(move |measured| [measured.round as f64, measured.values[index]]);
    plot.series.push(Series::new("calibration", Ink::Distance.pen(2.0), curve(0)));
    plot.series.push(Series::new("its bound", Ink::Muted.pen(1.5).dashed(), curve(1)));
    plot.series.push(Series::new("Brier", Ink::Sum.pen(2.0).dotted(), curve(2)));
    plot.note = "Lower is better.".into();
    if !bound_applies {
        plot.note += " The bound is for Blackwell's forecaster only.";
    }
    plot
}

#[test]
fn every_day_is_drawn_tidily_and_at_a_right_angle() {
    use crate::approach::forecast::Rule;
    use crate::page::draw::tests::assert_tidy;
    for bins in [1, 8, 100] {
        let mut forecaster = Forecaster::new(bins, Rule::Blackwell).unwrap();
        for day in 0..400 {
            let rains = forecaster.expected_forecast() < 0.5;
            let orthant = orthant(&forecaster, Some(rains));
            assert!(orthant.angle(orthant.step.unwrap()).is_none_or(|degrees| (degrees - 90.0).abs() < 1e-6));
            if day % 13 == 0 {
                assert_tidy(&orthant.draw(point(300.0, 300.0), 6.0));
                assert_tidy(&reliability(&forecaster, forecaster.mix(), point(300.0, 300.0)));
            }
            forecaster.observe(rains);
        }
    }
}
