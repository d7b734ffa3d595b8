//! The plane that a round is drawn in, and the cross-sections of C and C° that lie in it.

use super::Space;
use super::arrows::RoundVectors;
use super::diagram::Wedge;
use crate::learners::trace::Trace;
use crate::linalg::{add_scaled, dot, norm};
use crate::page::draw::{Point, point};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plane {
    basis: Vec<Vec<f64>>,
    pub cone: Wedge,
    pub polar: Option<Wedge>,
    /// Whether the whole cone lies in this plane, so that the same plane is used for every round.
    pub is_fixed: bool,
}

impl Plane {
    pub fn for_round(space: &Space, trace: Option<&Trace>) -> Self {
        let is_fixed = space.dimension() <= 2;
        let mut candidates = Vec::new();
        let mut inside = space.axis();
        match (space, trace.filter(|_| !is_fixed)) {
            (Space::Orthant(2), _) => candidates.extend([space.pure_ray(1), space.pure_ray(0)]),
            (_, None) => {}
            (_, Some(trace)) => {
                if norm(&trace.projected) > 0.0 {
                    inside = trace.projected.clone();
                }
                candidates.extend([inside.clone(), trace.sum.clone(), trace.before.clone()]);
            }
        }
        let basis = space.basis(2, candidates.into_iter().chain([space.axis(), space.pure_ray(0)]));
        let mut plane = Self { basis, cone: Wedge::default(), polar: None, is_fixed };

        let inside = plane.project_2d(&inside);
        plane.cone = plane.cross_section(inside, |u| space.contains(u));
        let polar_part = trace.map(|trace| plane.project_2d(&trace.sum) - plane.project_2d(&trace.projected));
        let seeds = polar_part
            .into_iter()
            .chain([plane.cone.middle() * -1.0])
            .filter(|seed| seed.length() > 1e-7 * inside.length());
        plane.polar = seeds
            .into_iter()
            .find(|&seed| space.polar_contains(&plane.lift(seed.unit())))
            .map(|seed| plane.cross_section(seed, |u| space.polar_contains(u)));
        plane
    }

    pub fn project_2d(&self, u: &[f64]) -> Point {
        point(dot(u, &self.basis[0]), dot(u, &self.basis[1]))
    }

    fn lift(&self, at: Point) -> Vec<f64> {
        let mut u = vec![0.0; self.basis[0].len()];
        add_scaled(&mut u, at.x, &self.basis[0]);
        add_scaled(&mut u, at.y, &self.basis[1]);
        u
    }

    /// The cross-section of a convex cone that contains the direction `seed`. Each edge is found by bisection.
    fn cross_section(&self, seed: Point, contains: impl Fn(&[f64]) -> bool) -> Wedge {
        let is_line = norm(&self.basis[1]) == 0.0;
        let [from, to] = [-1.0, 1.0].map(|side| {
            let (mut inside, mut outside) = (0.0, if is_line { 0.0 } else { std::f64::consts::PI });
            for _ in 0..16 {
                let middle = 0.5 * (inside + outside);
                *(if contains(&self.lift(Point::at_angle(seed.angle() + side * middle))) {
                    &mut inside
                } else {
                    &mut outside
                }) = middle;
            }
            seed.angle() + side * inside
        });
        Wedge { from, to }
    }

    pub fn vectors(&self, trace: &Trace) -> RoundVectors {
        RoundVectors {
            before: self.project_2d(&trace.before),
            before_in_cone: self.project_2d(&trace.before_in_cone),
            sum: self.project_2d(&trace.sum),
            projected: self.project_2d(&trace.projected),
            after_in_cone: self.project_2d(&trace.after_in_cone),
        }
    }

    /// Says whether the picture is a cross-section, and what in it is only a 2D projection.
    pub fn note(&self, space: &Space, trace: Option<&Trace>) -> String {
        let dimension = space.dimension();
        let lies_in_plane = |u: &[f64]| self.project_2d(u).length() >= (1.0 - 1e-9) * norm(&space.within_span(u));
        match (space, trace) {
            (Space::Orthant(2), _) => "The two coordinates are the regrets for the two actions.".into(),
            _ if dimension == 1 => "With only one action, the cone is a single ray.".into(),
            _ if self.is_fixed && space.actions().is_none() => String::new(),
            _ if self.is_fixed => "The cone lies flat in this plane. The step and the sum are 2D projections.".into(),
            (_, None) => format!("A cross-section of the {dimension}-dimensional cone, along its axis."),
            (_, Some(trace)) => {
                let flattened = if lies_in_plane(&trace.before) {
                    "The trail is a 2D projection"
                } else {
                    "The other arrows are 2D projections"
                };
                let thin = if self.cone.to - self.cone.from < 1e-3 { ", which meets C in one ray" } else { "" };
                format!("A cross-section of {dimension} dimensions through u⁺ and its projection{thin}. {flattened}.")
            }
        }
    }
}
