//! A figure as a list of shapes, with its drag handles, legend and description. Drawing code adds to a `Scene`, and
//! then calls `Scene::finish` to place the labels.

use super::disc::Disc;
use super::labels::{self, BoundingBox, Label};
use super::shapes::SMALLEST_SYMBOL_SIZE;
use super::wording::with_variables;
use super::{Align, Handle, Ink, LegendEntry, Mark, Pen, Point, Shape, Swatch, TEXT_SIZE, Viewport, point};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scene {
    pub size: Point,
    pub view: Viewport,
    pub shapes: Vec<Shape>,
    pub handles: Vec<Handle>,
    pub legend: Vec<LegendEntry>,
    /// Whether the figure labels its own parts, so that only an export needs the legend.
    pub labels_itself: bool,
    /// A note that is shown with the figure, for example to say that it is a cross-section or a 2D projection.
    pub note: String,
    /// A description of the figure for screen readers.
    pub description: String,
    labels: Vec<Label>,
    /// Line segments that labels should avoid crossing.
    obstacles: Vec<[Point; 2]>,
    /// Areas in which no label may be placed.
    reserved: Vec<BoundingBox>,
}

impl Scene {
    pub fn new(size: Point, view: Viewport) -> Self {
        Self {
            size,
            view,
            shapes: Vec::new(),
            handles: Vec::new(),
            legend: Vec::new(),
            labels_itself: false,
            note: String::new(),
            description: String::new(),
            labels: Vec::new(),
            obstacles: Vec::new(),
            reserved: Vec::new(),
        }
    }

    /// A scene whose coordinates are pixels.
    pub fn flat(size: Point) -> Self {
        Self::new(size, Viewport { origin: Point::ZERO, zoom: point(1.0, -1.0) })
    }

    /// A scene that contains only a message, such as the reason why there is nothing to draw.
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

    /// Keeps labels out of a disc, over which an inset will be drawn later.
    pub fn reserve(&mut self, disc: Disc) {
        self.reserved.push(BoundingBox::around(disc));
    }

    /// A distance in pixels that takes any ray from the origin outside the figure.
    pub fn far(&self) -> f64 {
        2.0 * (self.size.length() + self.view.origin.length())
    }

    /// Draws a line segment that labels avoid crossing.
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

    /// Adds a label near `at`, in the direction `preferred_side` if there is room. Earlier labels are placed first.
    pub fn label(&mut self, at: Point, preferred_side: Point, text: impl Into<String>, size: f64, ink: Ink) {
        let text: String = text.into();
        let text = if size >= SMALLEST_SYMBOL_SIZE { with_variables(&text) } else { text };
        self.labels.push(Label { at, preferred_side: preferred_side.unit(), text, size, ink });
    }

    /// Adds optional text, which is left out if it would cover other text or a handle, or would not fit in the figure.
    pub fn text_if_clear(&mut self, at: Point, text: String, size: f64, ink: Ink) {
        let text = Shape::Text { at, text, align: Align::Middle, size, ink };
        if labels::is_clear(&text, self.size, &self.occupied()) {
            self.shapes.push(text);
        }
    }

    /// Draws a finished scene within this one, with its top left corner at `corner`.
    pub fn draw_inset(&mut self, inset: Self, corner: Point) {
        for mut shape in inset.shapes {
            let places = match &mut shape {
                Shape::Line { points, .. } | Shape::Area { points, .. } => &mut points[..],
                Shape::Text { at, .. } => std::slice::from_mut(at),
            };
            for place in places {
                *place = *place + corner;
            }
            self.shapes.push(shape);
        }
    }

    pub fn drag_handle(&mut self, id: usize, at: Point, ink: Ink, label: impl Into<String>) {
        // A handle that would be outside the figure is moved to its edge, so that the user can still reach it.
        let at = point(at.x.min(self.size.x - 12.0).max(12.0), at.y.min(self.size.y - 12.0).max(12.0));
        self.handles.push(Handle { id, at, radius: 12.0, label: label.into(), drag_ink: Some(ink) });
    }

    /// Adds an entry to the legend. Single letters are typeset as variables, so `label` must not be a user's text.
    pub fn add_legend_entry(&mut self, swatch: Swatch, label: impl Into<String>) {
        let label: String = label.into();
        self.legend.push(LegendEntry { swatch, label: with_variables(&label), value: String::new() });
    }

    pub fn swatch(&mut self, centre: Point, swatch: Swatch) {
        let half = point(12.0, 0.0);
        match swatch {
            Swatch::Line(pen) => self.line([centre - half, centre + half], pen),
            Swatch::Area(ink) => self.rectangle(centre - point(9.0, 6.0), centre + point(9.0, 6.0), ink, 0.35),
            Swatch::Mark(mark, ink) => self.mark(centre, 4.5, mark, ink, 1.0),
        }
    }

    /// Removes the shapes, handles and legend entries whose ink is hidden.
    pub fn hide_inks(&mut self, is_hidden: impl Fn(Ink) -> bool) {
        self.shapes.retain(|shape| match *shape {
            Shape::Line { pen: Pen { ink, .. }, .. } | Shape::Area { ink, .. } | Shape::Text { ink, .. } => {
                !is_hidden(ink)
            }
        });
        self.handles.retain(|handle| !handle.drag_ink.is_some_and(&is_hidden));
        self.legend.retain(|entry| match entry.swatch {
            Swatch::Line(Pen { ink, .. }) | Swatch::Area(ink) | Swatch::Mark(_, ink) => !is_hidden(ink),
        });
    }

    fn occupied(&self) -> Vec<BoundingBox> {
        let draggable = self.handles.iter().filter(|handle| handle.drag_ink.is_some());
        let draggable =
            draggable.map(|handle| BoundingBox::around(Disc { centre: handle.at, radius: 0.75 * handle.radius }));
        self.shapes.iter().filter_map(BoundingBox::of).chain(draggable).chain(self.reserved.iter().copied()).collect()
    }

    /// Places the labels. This is done last, when everything that they must avoid is known.
    pub fn finish(mut self) -> Self {
        let labels = std::mem::take(&mut self.labels);
        let texts = labels::place(labels, self.size, self.occupied(), &self.obstacles);
        self.shapes.extend(texts);
        self
    }
}
