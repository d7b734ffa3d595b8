use super::Scene;
use super::labels::Patch;

/// Panics unless the scene is fit to show: all numbers finite, and no text outside it or on other text.
pub fn assert_tidy(scene: &Scene) {
    let all = format!("{:?} {:?} {} {}", scene.shapes, scene.handles, scene.description, scene.note);
    assert!(!all.contains("NaN") && !all.contains("inf,") && !all.contains("inf "), "{all}");
    let patches: Vec<_> = scene.shapes.iter().filter_map(|shape| Some((Patch::of(shape)?, shape))).collect();
    for (index, (patch, shape)) in patches.iter().enumerate() {
        assert!(patch.is_inside(scene.size), "{shape:?} is cut off");
        for (other, under) in &patches[..index] {
            assert!(!patch.overlaps(*other), "{shape:?} covers {under:?}");
        }
    }
}
