use super::labels::{self, Label};
use super::{Point, Viewport, point};
use crate::named::{Named, named_enum};

pub(crate) const TEXT_SIZE: f64 = 13.0;
pub(crate) const SYMBOL_SIZE: f64 = 17.0;
/// Within a text, this starts a subscript and ends it again.
pub(crate) const SUBSCRIPT: char = '\u{1}';

named_enum! {
    /// A colour's role. The style sheet gives each its value in each theme, so one symbol has one colour everywhere.
    pub(crate) enum Ink {
        Text = ("text", "text"),
        Muted = ("muted", "muted"),
        Rule = ("rule", "rule"),
        Paper = ("paper", "paper"),
        Cone = ("cone", "C, the cone"),
        Polar = ("polar", "C°, its polar"),
        Before = ("before", "the aggregate payoff before the round"),
        Step = ("step", "ωv, the round's payoff"),
        Sum = ("sum", "u⁺, their sum"),
        After = ("after", "its projection onto C"),
        Distance = ("distance", "d, the distance to C°"),
        Decision = ("decision", "x, the decision"),
        Gain = ("gain", "gain"),
        Loss = ("loss", "loss"),
        Series0 = ("series-0", "first curve"),
        Series1 = ("series-1", "second curve"),
        Series2 = ("series-2", "third curve"),
        Series3 = ("series-3", "fourth curve"),
        Series4 = ("series-4", "fifth curve"),
        Series5 = ("series-5", "sixth curve"),
        Series6 = ("series-6", "seventh curve"),
    }
}

/// A line's look. Dashes repeat what colour says, for those who cannot see it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pen {
    pub ink: Ink,
    pub width: f64,
    pub dash: &'static [f64],
    pub opacity: f64,
}

impl Pen {
    /// The look of the `index`th curve of a chart.
    pub fn series(index: usize) -> Self {
        const DASHES: [&[f64]; 5] = [&[], &[7.0, 4.0], &[2.0, 3.0], &[9.0, 3.0, 2.0, 3.0], &[14.0, 4.0]];
        // Curves that share a dash differ in width, so that none depends on its colour.
        let width = [2.0, 1.2, 3.2][index / DASHES.len() % 3];
        Self { dash: DASHES[index % DASHES.len()], ..Ink::ALL[Ink::Series0 as usize + index % 7].pen(width) }
    }

    pub fn dashed(self) -> Self {
        Self { dash: &[6.0, 5.0], ..self }
    }

    pub fn dotted(self) -> Self {
        Self { dash: &[1.0, 4.0], ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }
}

impl Ink {
    pub fn pen(self, width: f64) -> Pen {
        Pen { ink: self, width, dash: &[], opacity: 1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Disc,
    Ring,
    Square,
    Star,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Line {
        points: Vec<Point>,
        pen: Pen,
    },
    Area {
        points: Vec<Point>,
        ink: Ink,
        opacity: f64,
    },
    /// `at` is at half the text's height.
    Text {
        at: Point,
        text: String,
        align: Align,
        size: f64,
        ink: Ink,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Swatch {
    Line(Pen),
    Area(Ink),
    Mark(Mark, Ink),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LegendEntry {
    pub swatch: Swatch,
    pub label: String,
    pub value: String,
}

/// A spot that answers to the pointer and the keyboard.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Handle {
    pub id: usize,
    pub at: Point,
    pub radius: f64,
    pub label: String,
    /// The colour of a handle that is dragged. One that is only picked has none.
    pub grip: Option<Ink>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scene {
    pub size: Point,
    pub view: Viewport,
    pub shapes: Vec<Shape>,
    pub handles: Vec<Handle>,
    pub legend: Vec<LegendEntry>,
    /// Whether the figure labels its own parts, so that only an export needs the legend.
    pub labels_itself: bool,
    /// What kind of view this is: exact, a slice or a shadow.
    pub note: String,
    /// The figure in words.
    pub description: String,
    pub(super) labels: Vec<Label>,
    /// Strokes that labels should keep clear of.
    pub(super) obstacles: Vec<[Point; 2]>,
}

impl Scene {
    pub fn new(size: Point, view: Viewport) -> Self {
        let (shapes, handles, legend, note, description, labels, obstacles) = Default::default();
        Self { size, view, shapes, handles, legend, labels_itself: false, note, description, labels, obstacles }
    }

    /// A scene that is laid out in pixels alone.
    pub fn flat(size: Point) -> Self {
        Self::new(size, Viewport { origin: Point::ZERO, zoom: point(1.0, -1.0) })
    }

    /// A figure with nothing to draw, which says why.
    pub fn message(size: Point, text: &str) -> Self {
        let mut scene = Self::flat(size);
        let lines = super::wording::wrap(text, size.x - 40.0, TEXT_SIZE + 1.0);
        for (index, line) in lines.iter().enumerate() {
            let below = 20.0 * (index as f64 - (lines.len() - 1) as f64 / 2.0);
            scene.text(size * 0.5 + point(0.0, below), line, Align::Middle, TEXT_SIZE + 1.0, Ink::Muted);
        }
        scene.description = text.into();
        scene
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, pen: Pen) {
        self.shapes.push(Shape::Line { points: points.into_iter().collect(), pen });
    }

    pub fn outline(&mut self, points: &[Point], pen: Pen) {
        self.line(points.iter().chain(points.first()).copied(), pen);
    }

    /// Keeps labels clear of a path that is already drawn.
    pub fn avoid<'a>(&mut self, path: impl IntoIterator<Item = &'a Point> + Clone) {
        self.obstacles.extend(path.clone().into_iter().zip(path.into_iter().skip(1)).map(|(&from, &to)| [from, to]));
    }

    /// A line that labels keep clear of.
    pub fn stroke(&mut self, from: Point, to: Point, pen: Pen) {
        self.line([from, to], pen);
        self.obstacles.push([from, to]);
    }

    pub fn area(&mut self, points: impl IntoIterator<Item = Point>, ink: Ink, opacity: f64) {
        self.shapes.push(Shape::Area { points: points.into_iter().collect(), ink, opacity });
    }

    pub fn rectangle(&mut self, a: Point, b: Point, ink: Ink, opacity: f64) {
        self.area([a, point(b.x, a.y), b, point(a.x, b.y)], ink, opacity);
    }

    pub fn arrow(&mut self, from: Point, to: Point, pen: Pen) {
        let (length, along) = ((to - from).length(), (to - from).unit());
        if length < 1.0 {
            return;
        }
        let head = (6.0 + 2.2 * pen.width).min(0.7 * length);
        let (neck, side) = (to - along * head, along.perpendicular() * (0.42 * head));
        self.line([from, neck], pen);
        self.area([to, neck + side, neck - side], pen.ink, pen.opacity);
        self.obstacles.push([from, to]);
    }

    pub fn mark(&mut self, at: Point, radius: f64, mark: Mark, ink: Ink, opacity: f64) {
        let around = |corners: usize, turn: f64, reach: &dyn Fn(usize) -> f64| -> Vec<Point> {
            let angle = |corner: usize| std::f64::consts::TAU * (turn + corner as f64 / corners as f64);
            (0..corners).map(|corner| at + Point::at_angle(angle(corner)) * (radius * reach(corner))).collect()
        };
        let circle = || around(if radius < 3.0 { 8 } else { 24 }, 0.0, &|_| 1.0);
        match mark {
            Mark::Disc => self.area(circle(), ink, opacity),
            Mark::Ring => self.outline(&circle(), ink.pen(2.0).faded(opacity)),
            Mark::Square => self.area(around(4, 0.125, &|_| 1.25), ink, opacity),
            Mark::Star => {
                self.area(around(10, -0.25, &|corner| if corner % 2 == 0 { 1.5 } else { 0.62 }), ink, opacity)
            }
        }
    }

    /// A path whose older part fades away.
    pub fn trail(&mut self, points: &[Point], pen: Pen) {
        for (index, pair) in points.windows(2).enumerate() {
            let age = (index + 1) as f64 / points.len() as f64;
            self.line([pair[0], pair[1]], pen.faded(pen.opacity * (0.08 + 0.92 * age * age)));
        }
    }

    /// The small square that marks a right angle at `corner`, between the directions `a` and `b`.
    pub fn right_angle(&mut self, corner: Point, a: Point, b: Point, ink: Ink) {
        let side = 16f64.min(0.45 * a.length()).min(0.45 * b.length());
        if side > 3.0 && a.unit().dot(b.unit()).abs() < 1e-6 {
            let (a, b) = (a.unit() * side, b.unit() * side);
            self.line([corner + a, corner + a + b, corner + b], ink.pen(1.4));
        }
    }

    pub fn text(&mut self, at: Point, text: impl Into<String>, align: Align, size: f64, ink: Ink) {
        self.shapes.push(Shape::Text { at, text: text.into(), align, size, ink });
    }

    /// Text near `at`, on the side `prefer` if there is room. Earlier labels choose first.
    pub fn label(&mut self, at: Point, prefer: Point, text: impl Into<String>, size: f64, ink: Ink) {
        self.labels.push(Label { at, prefer: prefer.unit(), text: text.into(), size, ink });
    }

    pub fn drag_handle(&mut self, id: usize, at: Point, ink: Ink, label: impl Into<String>) {
        // One that has left the figure stays within reach at its edge.
        let at = point(at.x.min(self.size.x - 12.0).max(12.0), at.y.min(self.size.y - 12.0).max(12.0));
        self.handles.push(Handle { id, at, radius: 12.0, label: label.into(), grip: Some(ink) });
    }

    pub fn explain(&mut self, swatch: Swatch, label: impl Into<String>) {
        self.legend.push(LegendEntry { swatch, label: label.into(), value: String::new() });
    }

    pub fn swatch(&mut self, centre: Point, swatch: Swatch) {
        let half = point(12.0, 0.0);
        match swatch {
            Swatch::Line(pen) => self.line([centre - half, centre + half], pen),
            Swatch::Area(ink) => self.rectangle(centre - point(9.0, 6.0), centre + point(9.0, 6.0), ink, 0.35),
            Swatch::Mark(mark, ink) => self.mark(centre, 4.5, mark, ink, 1.0),
        }
    }

    /// Places the labels, which waited until all they must avoid was known.
    pub fn finish(mut self) -> Self {
        labels::place(&mut self);
        self
    }
}
