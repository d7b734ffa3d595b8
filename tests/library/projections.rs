use super::*;
use blackwell::sets::{DecisionSet, Polygon, Simplex, Workspace, ball, confidence_region};

/// A set that gives nothing but its Euclidean projection, as a user's own would.
struct ProjectionOnly(Rc<dyn DecisionSet>);

impl DecisionSet for ProjectionOnly {
    fn dim(&self) -> usize {
        self.0.dim()
    }
    fn kappa(&self) -> f64 {
        self.0.kappa()
    }
    fn project(&self, point: &mut [f64]) {
        self.0.project(point);
    }
}

fn unit_ball(p: f64, dim: usize) -> Rc<dyn DecisionSet> {
    ball(p, vec![0.0; dim], 1.0).unwrap()
}

#[test]
fn cone_projections_match_a_conic_solver() {
    // One workspace throughout: where a search starts must not matter.
    let mut workspace = Workspace::default();
    for case in expected("projections") {
        let u = numbers(&case["u"]);
        let set = match case["set"].as_str().unwrap() {
            "simplex" => Rc::new(Simplex(u.len() - 1)),
            name => unit_ball(name[1..].parse().unwrap(), u.len() - 1),
        };
        for set in [set.clone(), Rc::new(ProjectionOnly(set))] {
            let mut projected = u.clone();
            set.project_cone(case["height"].as_f64().unwrap(), &mut projected, &mut workspace);
            assert_close(&projected, &numbers(&case["projection"]), 1e-6);
        }
    }
}

#[test]
fn a_polygon_is_the_hull_of_its_points() {
    let dented = Polygon::hull(&[[0.0, 0.0], [2.0, 0.0], [0.5, 0.5], [0.0, 2.0]]).unwrap();
    let segment = Polygon::hull(&[[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]]).unwrap();
    let point = Polygon::hull(&[[1.0, 2.0], [1.0, 2.0]]).unwrap();
    for (polygon, mut from, to) in
        [(dented, [3.0, 3.0], [1.0, 1.0]), (segment, [0.0, 1.0], [0.5, 0.5]), (point, [9.0, 9.0], [1.0, 2.0])]
    {
        polygon.project(&mut from);
        assert_close(&from, &to, 1e-15);
    }
}

fn sets(dim: usize, corners: &[[f64; 2]]) -> Vec<Rc<dyn DecisionSet>> {
    let mut sets: Vec<_> = [1.0, 1.05, 1.5, 2.0, 3.0, 50.0, f64::INFINITY].map(|p| unit_ball(p, dim)).into();
    sets.push(Rc::new(Simplex(dim)));
    sets.extend((dim == 2).then(|| Rc::new(Polygon::hull(corners).unwrap()) as Rc<dyn DecisionSet>));
    sets
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn moreau_decomposition_holds(
        u in prop_oneof![prop::collection::vec(-5.0..5.0, 2..12), prop::collection::vec(-5.0..5.0, 3)],
        corners in prop::collection::vec([-2.0..2.0, -2.0..2.0], 1..7),
        height in 0.2..3.0,
        scale in prop::sample::select(&[1.0, 1e150, 1e-150][..]),
    ) {
        for set in sets(u.len() - 1, &corners) {
            let mut p: Vec<f64> = u.iter().map(|value| value * scale).collect();
            set.project_cone(height, &mut p, &mut Workspace::default());
            p.iter_mut().for_each(|value| *value /= scale);
            let rest = minus(&u, &p);
            prop_assert!(dot(&p, &rest).abs() < 1e-8);
            // In the polar: no ray (λ, x) has a positive product with the rest.
            prop_assert!(height * rest[0] - set.min_loss(&minus(&p[1..], &u[1..])) < 1e-8);
            // In the cone: the decision it gives is its own projection.
            prop_assert!(p[0] >= 0.0);
            let decision: Vec<f64> = p[1..].iter().map(|value| value * height / p[0].max(1e-9)).collect();
            let mut nearest = decision.clone();
            set.project(&mut nearest);
            assert_close(&decision, if p[0] > 1e-9 { &nearest } else { &p[1..] }, 1e-8);
        }
    }

    #[test]
    fn euclidean_projections_are_nearest_points(
        point in prop::collection::vec(-5.0..5.0, 2..8),
        corners in prop::collection::vec([-2.0..2.0, -2.0..2.0], 1..7),
    ) {
        let dim = point.len();
        let region = confidence_region(vec![1.0 / dim as f64; dim], 0.1);
        let placed = [ball(1.0, vec![0.7; dim], 2.0), ball(4.0, vec![-1.0; dim], 0.5), region];
        for set in sets(dim, &corners).into_iter().chain(placed.map(Result::unwrap)) {
            let mut nearest = point.clone();
            set.project(&mut nearest);
            // The nearest point minimises the direction back to the set, and so does the best response.
            let inward = minus(&nearest, &point);
            let mut response = inward.clone();
            set.best_response(&mut response);
            assert_close(&[dot(&inward, &nearest), dot(&inward, &response)], &[set.min_loss(&inward); 2], 1e-8);
        }
    }
}
