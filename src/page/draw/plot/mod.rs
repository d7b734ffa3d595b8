//! Charts: curves on linear or logarithmic axes.

mod axis;
pub(crate) mod comparison;
pub(crate) mod envelope;

pub(crate) use axis::Scale;

use super::wording::{short, width};
use super::{Align, Ink, LegendEntry, Mark, Pen, Point, Scene, Swatch, TEXT_SIZE, Viewport, point};
use axis::Axis;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Series {
    pub label: String,
    pub pen: Pen,
    /// Ordered by x. On a logarithmic axis, a y of 0 or less is drawn at the bottom, on a tick labelled "0" or "≤ 0".
    pub points: Vec<[f64; 2]>,
    /// The lower and upper y of a shaded band at each point, or empty for no band.
    pub band: Vec<[f64; 2]>,
    /// If set, the points are drawn with this marker instead of being joined by a line.
    pub mark: Option<Mark>,
    /// Shown in the legend in place of the last value.
    pub status: Option<&'static str>,
}

impl Series {
    pub fn new(label: impl Into<String>, pen: Pen, points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        Self {
            label: label.into(),
            pen,
            points: points.into_iter().collect(),
            band: Vec::new(),
            mark: None,
            status: None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plot {
    pub x: Scale,
    pub y: Scale,
    pub series: Vec<Series>,
    /// Whether the legend gives each curve's last or hovered value.
    pub shows_values: bool,
    pub note: String,
    /// The description for screen readers. If it is empty, one is generated from the legend.
    pub description: String,
}

impl Plot {
    pub fn new(x: Scale, y: Scale) -> Self {
        Self { x, y, series: Vec::new(), shows_values: true, note: String::new(), description: String::new() }
    }

    /// `hover` is the pointer's distance from the left edge. On linear axes, the scene's view maps values to pixels.
    pub fn draw(&self, size: Point, hover: Option<f64>) -> Scene {
        let is_drawn = |at: &&[f64; 2]| at[1].is_finite() && at[0].is_finite() && (at[0] > 0.0 || !self.x.is_log);
        let all = || self.series.iter().flat_map(|series| &series.points).filter(is_drawn);
        let spread = self.series.iter().flat_map(|series| series.band.as_flattened()).copied();
        let y = Axis::new(
            &self.y,
            all().map(|at| at[1]).chain(spread),
            ((size.y - 66.0) / 32.0).min(if self.y.is_log { 12.0 } else { 7.0 }),
        );
        let left = 12.0 + y.ticks.iter().map(|tick| width(&tick.1, TEXT_SIZE)).fold(0.0, f64::max);
        let x = Axis::new(&self.x, all().map(|at| at[0]), (size.x - left) / 62.0);
        let (bottom_left, top_right) = (point(left, size.y - 40.0), point(size.x - 20.0, 30.0));
        let view = Viewport::stretching(point(x.low, y.low), point(x.high, y.high), bottom_left, top_right);
        let pixel = |at_x: f64, at_y: f64| view.pixel(point(x.place(at_x), y.place(at_y)));
        let mut scene = Scene::new(size, view);

        let verticals = x.minor_places().map(|at| [point(at, y.low), point(at, y.high)]);
        for ends in verticals.chain(y.minor_places().map(|at| [point(x.low, at), point(x.high, at)])) {
            scene.line(ends.map(|end| view.pixel(end)), Ink::Rule.pen(1.0).faded(0.4));
        }
        for (place, text) in &x.ticks {
            let at = view.pixel(point(*place, y.low));
            scene.line([at, point(at.x, top_right.y)], Ink::Rule.pen(1.0));
            let half = width(text, TEXT_SIZE) / 2.0 + 1.5;
            scene.text(point(at.x.min(size.x - half), at.y + 13.0), text, Align::Middle, TEXT_SIZE, Ink::Muted);
        }
        for (place, text) in &y.ticks {
            let at = view.pixel(point(x.low, *place));
            scene.line([at, point(top_right.x, at.y)], Ink::Rule.pen(1.0));
            scene.text(at - point(7.0, 3.0), text, Align::End, TEXT_SIZE, Ink::Muted);
        }
        scene.line([point(left, top_right.y), bottom_left, point(top_right.x, bottom_left.y)], Ink::Muted.pen(1.0));
        scene.text(point(2.0, 10.0), &self.y.title, Align::Start, TEXT_SIZE, Ink::Muted);

        let distance = |at: &&[f64; 2]| hover.map_or(0.0, |hover| (pixel(at[0], at[1]).x - hover).abs());
        let hovered = hover.and(all().min_by(|a, b| distance(a).total_cmp(&distance(b))));
        let title = hovered.map_or(self.x.title.clone(), |at| format!("{}: {}", self.x.title, short(at[0])));
        scene.text(point(0.5 * (left + top_right.x), size.y - 9.0), title, Align::Middle, TEXT_SIZE, Ink::Muted);
        if let Some(at) = hovered.map(|at| pixel(at[0], at[1]).x) {
            scene.line([point(at, top_right.y), point(at, bottom_left.y)], Ink::Muted.pen(1.0));
        }
        // The first curve is drawn last, on top.
        for series in self.series.iter().rev() {
            let edge = |side: usize| {
                series
                    .points
                    .iter()
                    .zip(&series.band)
                    .filter(|(at, _)| is_drawn(at))
                    .map(move |(at, band)| pixel(at[0], band[side]))
            };
            if !series.band.is_empty() {
                scene.area(edge(0).chain(edge(1).rev()), series.pen.ink, 0.14);
            }
            let drawn = || series.points.iter().filter(is_drawn);
            match series.mark {
                Some(mark) => drawn().for_each(|at| scene.mark(pixel(at[0], at[1]), 2.9, mark, series.pen.ink, 0.8)),
                None => scene.line(drawn().map(|at| pixel(at[0], at[1])), series.pen),
            }
            let shown = hovered
                .and(drawn().min_by(|a, b| distance(a).total_cmp(&distance(b))))
                .or(drawn().next_back())
                .filter(|_| self.shows_values);
            if let Some(at) = shown {
                scene.mark(pixel(at[0], at[1]), 3.2, Mark::Disc, series.pen.ink, 1.0);
            }
            let value = series.status.filter(|_| hovered.is_none()).map(String::from).or(shown.map(|at| short(at[1])));
            let swatch = series.mark.map_or(Swatch::Line(series.pen), |mark| Swatch::Mark(mark, series.pen.ink));
            if !series.label.is_empty() {
                scene
                    .legend
                    .insert(0, LegendEntry { swatch, label: series.label.clone(), value: value.unwrap_or_default() });
            }
        }
        let entries: Vec<_> = scene.legend.iter().map(|entry| format!("{} {}", entry.label, entry.value)).collect();
        let from_legend = format!("A chart of {} against {}. {}.", self.y.title, self.x.title, entries.join("; "));
        scene.description = if self.description.is_empty() { from_legend } else { self.description.clone() };
        scene.note.clone_from(&self.note);
        scene
    }
}

#[test]
fn awkward_data_still_gives_a_tidy_chart() {
    for values in [
        vec![],
        vec![0.0],
        vec![0.0, 1e-300, 1e300],
        vec![1e150; 3],
        vec![-1.0, f64::NAN, f64::INFINITY, 2.0],
        vec![1e9, 1e9 + 1.0],
    ] {
        for (scale, size) in [Scale::log, Scale::linear]
            .into_iter()
            .flat_map(|scale| [point(300.0, 170.0), point(900.0, 600.0)].map(|size| (scale, size)))
        {
            let mut plot = Plot::new(scale("round"), scale("gap"));
            plot.series.push(Series::new("a", Pen::series(0), values.iter().zip(1..).map(|(&y, x)| [f64::from(x), y])));
            [None, Some(150.0)]
                .into_iter()
                .for_each(|hover| crate::page::draw::tests::assert_tidy(&plot.draw(size, hover)));
        }
    }
}
