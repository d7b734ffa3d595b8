use super::Scene;
use super::labels::BoundingBox;

/// Panics unless all the scene's numbers are finite, and no text is outside the figure or overlaps other text.
pub fn assert_tidy(scene: &Scene) {
    let all = format!("{:?} {:?} {} {}", scene.shapes, scene.handles, scene.description, scene.note);
    assert!(!all.contains("NaN") && !all.contains("inf,") && !all.contains("inf "), "{all}");
    let boxes: Vec<_> = scene.shapes.iter().filter_map(|shape| Some((BoundingBox::of(shape)?, shape))).collect();
    for (index, (bounds, shape)) in boxes.iter().enumerate() {
        assert!(bounds.is_inside(scene.size), "{shape:?} is cut off");
        for (other, under) in &boxes[..index] {
            assert!(!bounds.overlaps(*other), "{shape:?} covers {under:?}");
        }
    }
}
