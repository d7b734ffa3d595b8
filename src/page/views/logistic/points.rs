//! Labelled points in the plane, sized by the adversary's weights, with the decision boundaries of the robust and the
//! ordinary classifier.

use crate::page::draw::wording::{two_decimals, vector};
use crate::page::draw::{Ink, Mark, Point, Scene, Swatch, Viewport, point};

/// The picture covers at least this distance from the origin along each axis.
pub(crate) const EXTENT: Point = point(3.0, 2.3);

/// Each point is (x, y, label), and each classifier is (w₁, w₂, bias).
pub(crate) fn points(size: Point, points: &[[f64; 3]], weights: &[f64], robust: &[f64], ordinary: &[f64]) -> Scene {
    let view =
        Viewport::fitting(points.iter().map(|at| point(at[0], at[1])).chain([EXTENT, EXTENT * -1.0]), size, 14.0);
    let mut scene = Scene::new(size, view);
    scene.line([point(0.0, view.origin.y), point(size.x, view.origin.y)], Ink::Rule.pen(1.0));
    scene.line([point(view.origin.x, 0.0), point(view.origin.x, size.y)], Ink::Rule.pen(1.0));
    for (classifier, pen, label) in [
        (ordinary, Ink::Muted.pen(2.0).dashed(), "ordinary boundary"),
        (robust, Ink::After.pen(2.5), "robust boundary"),
    ] {
        scene.add_legend_entry(Swatch::Line(pen), label);
        let &[first, second, bias] = classifier else { continue };
        let (normal, far) = (point(first, second), 2.0 * size.length() / view.zoom.x);
        if normal.length() * far > bias.abs() {
            let (foot, along) = (normal.unit() * (-bias / normal.length()), normal.unit().perpendicular() * far);
            if pen.ink == Ink::After {
                let side = normal.unit() * (2.0 * far);
                scene.area(
                    [foot - along, foot + along, foot + along + side, foot - along + side].map(|at| view.pixel(at)),
                    Ink::Gain,
                    0.07,
                );
            }
            scene.line([foot - along, foot + along].map(|at| view.pixel(at)), pen);
        }
    }
    for (index, &[x, y, label]) in points.iter().enumerate() {
        let weight = weights.get(index).map_or(1.0, |weight| weight * points.len() as f64);
        let (mark, ink, class) =
            if label > 0.0 { (Mark::Disc, Ink::Gain, "positive") } else { (Mark::Square, Ink::Loss, "negative") };
        let at = view.pixel(point(x, y));
        scene.mark(at, 1.0 + 6.0 * weight.max(0.0), mark, ink, 0.9);
        scene.drag_handle(
            index,
            at,
            Ink::Paper,
            format!("Point {}, {class}, with {} times the uniform weight", index + 1, two_decimals(weight)),
        );
    }
    scene.add_legend_entry(Swatch::Mark(Mark::Disc, Ink::Gain), "positive");
    scene.add_legend_entry(Swatch::Mark(Mark::Square, Ink::Loss), "negative");
    scene.note = "A point's width grows with the weight that the adversary gives it.".into();
    scene.description = format!(
        "{} points. The robust classifier is {}, the ordinary one {}.",
        points.len(),
        vector(robust, 3),
        vector(ordinary, 3)
    );
    scene.finish()
}
