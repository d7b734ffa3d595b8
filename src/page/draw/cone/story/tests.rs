use super::*;
use crate::learners::{Cba, Learner, RegretMatching};
use crate::linalg::norm;
use crate::page::draw::cone::turning;
use crate::page::draw::tests::assert_tidy;
use crate::page::draw::{Camera, Shape};
use crate::page::run::playback::PHASES;
use crate::problems::random::{Distribution, Random};
use crate::sets::{DecisionSet, Simplex, ball};
use std::rc::Rc;

fn lifted(set: Rc<dyn DecisionSet>, variant: Variant) -> (Space, Box<dyn Learner>) {
    (Space::Lifted { height: set.kappa(), set: set.clone() }, Box::new(Cba::new(set, variant)))
}

fn learners() -> Vec<(Space, Box<dyn Learner>)> {
    let mut all = Vec::new();
    for (variant, dim) in [Variant::Plus, Variant::Plain, Variant::Predictive]
        .into_iter()
        .flat_map(|variant| [1, 2, 3, 7].map(|dim| (variant, dim)))
    {
        all.push((Space::Orthant(dim), Box::new(RegretMatching::new(dim, variant)) as Box<dyn Learner>));
        all.push(lifted(Rc::new(Simplex(dim)), variant));
        all.extend([1.0, 2.0, f64::INFINITY].map(|p| lifted(ball(p, vec![0.0; dim], 1.0).unwrap(), variant)));
    }
    all
}

fn traces(learner: &mut dyn Learner, rounds: usize) -> Vec<Trace> {
    let mut random = Random::new(4);
    (0..rounds)
        .map(|_| learner.observe_traced(&random.draws(Distribution::Normal, learner.decision().len()), 1.0, 0).unwrap())
        .collect()
}

fn degrees(wedge: crate::page::draw::cone::diagram::Wedge) -> f64 {
    (wedge.to - wedge.from).to_degrees().round()
}

#[test]
fn two_actions_give_the_wedge_and_the_quadrant() {
    let wedge = Plane::for_round(&lifted(Rc::new(Simplex(2)), Variant::Plus).0, None);
    assert_eq!((degrees(wedge.cone), degrees(wedge.polar.unwrap())), (60.0, 120.0));
    let quadrant = Plane::for_round(&Space::Orthant(2), None);
    assert_eq!((degrees(quadrant.cone), degrees(quadrant.polar.unwrap())), (90.0, 90.0));
}

#[test]
fn the_plane_keeps_the_projections_length_and_right_angle() {
    for (space, mut learner) in learners() {
        for trace in traces(&mut *learner, 15) {
            let plane = Plane::for_round(&space, Some(&trace));
            let drawn = plane.vectors(&trace);
            assert!((drawn.projected.length() - norm(&trace.projected)).abs() < 1e-9);
            assert!((drawn.sum.length() - norm(&space.within_span(&trace.sum))).abs() < 1e-9);
            // What is drawn as the projection is the nearest point of the wedge that is drawn.
            let rest = drawn.sum - drawn.projected;
            assert!(
                rest.dot(drawn.projected).abs() < 1e-9 && plane.cone.edges().iter().all(|edge| edge.dot(rest) < 1e-3)
            );
        }
    }
}

#[test]
fn the_arrow_that_is_drawn_ends_at_the_solvers_projection() {
    let (space, mut learner) = lifted(Rc::new(Simplex(2)), Variant::Plus);
    let trace = learner.observe_traced(&[-1.0, 0.5], 1.0, 0).unwrap();
    let scene = ConeFigure::new(&space, &[&trace], &[], 1.0).draw(point(500.0, 400.0), PHASES);
    let tip = scene
        .shapes
        .iter()
        .find_map(|shape| if let Shape::Area { points, ink: Ink::After, .. } = shape { Some(points[0]) } else { None });
    // (3/8, 3/8, 0) in the basis (2, 1, 1)/√6, (0, 1, −1)/√2.
    assert!((scene.view.world(tip.unwrap()) - point(1.125 / 6f64.sqrt(), 0.375 / 2f64.sqrt())).length() < 1e-12);
}

#[test]
fn three_actions_keep_their_lengths_in_three_dimensions() {
    let (space, mut learner) = lifted(Rc::new(Simplex(3)), Variant::Plus);
    let place = turning::coordinates(&space);
    traces(&mut *learner, 20)
        .iter()
        .for_each(|trace| assert!((norm(&place(&trace.projected)) - norm(&trace.projected)).abs() < 1e-12));
}

#[test]
fn labels_never_collide() {
    let names = ["A rather long name", "B", "C"].map(String::from);
    for (space, mut learner) in learners() {
        let traces = traces(&mut *learner, 8);
        for (rounds, size) in
            (0..=8).flat_map(|rounds| [point(340.0, 280.0), point(560.0, 400.0)].map(|size| (rounds, size)))
        {
            let traces: Vec<_> = traces[..rounds].iter().collect();
            let story = ConeFigure::new(&space, &traces, &names, 1.0);
            for moment in [0.3, 1.4, 2.3, 3.2, PHASES] {
                assert_tidy(&story.draw(size, moment));
                if space.actions() == Some(3) {
                    assert_tidy(&turning(size, &space, &traces, &names, Camera::new([moment, 0.3]), moment));
                }
            }
        }
    }
}
