use super::DecisionSet;
use crate::Result;
use crate::error::require;
use crate::linalg::{assert_length, dot, max_abs, norm};

type Corner = [f64; 2];

/// The convex hull of points in the plane. It may be a segment or a point.
#[derive(Clone, Debug)]
pub struct Polygon {
    corners: Vec<Corner>,
}

/// Positive when a → b → c turns left.
fn turn(a: Corner, b: Corner, c: Corner) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

impl Polygon {
    /// Takes the convex hull of `points`.
    pub fn hull(points: &[[f64; 2]]) -> Result<Self> {
        require!(
            !points.is_empty() && points.as_flattened().iter().all(|value| value.abs() <= 1e150),
            "a polygon needs at least one corner, and finite coordinates"
        );
        let mut sorted = points.to_vec();
        sorted.sort_by(|a, b| (a[0] + 0.0).total_cmp(&(b[0] + 0.0)).then(a[1].total_cmp(&b[1])));
        sorted.dedup();
        // Andrew's monotone chain: the lower hull, then the upper.
        let mut corners: Vec<Corner> = Vec::new();
        for _ in 0..2 {
            let floor = corners.len();
            for &point in &sorted {
                while matches!(corners[floor..], [.., a, b] if turn(a, b, point) <= 0.0) {
                    corners.pop();
                }
                corners.push(point);
            }
            corners.pop();
            sorted.reverse();
        }
        Ok(Self { corners: if corners.is_empty() { sorted } else { corners } })
    }

    /// The hull's corners, anticlockwise.
    pub fn corners(&self) -> &[[f64; 2]] {
        &self.corners
    }

    fn edges(&self) -> impl Iterator<Item = (Corner, Corner)> {
        self.corners.iter().copied().zip(self.corners.iter().copied().cycle().skip(1))
    }
}

impl DecisionSet for Polygon {
    fn dim(&self) -> usize {
        2
    }

    fn kappa(&self) -> f64 {
        let longest = self.corners.iter().map(|corner| norm(corner)).fold(0.0, f64::max);
        // If the polygon is only the origin, its cone still needs a positive height.
        if longest > 0.0 { longest } else { 1.0 }
    }

    fn project(&self, point: &mut [f64]) {
        let p = [point[0], point[1]];
        if self.corners.len() > 2 && self.edges().all(|(a, b)| turn(a, b, p) >= 0.0) {
            return;
        }
        let mut nearest = self.corners[0];
        for (a, b) in self.edges().filter(|(a, b)| a != b) {
            let along = [b[0] - a[0], b[1] - a[1]];
            let fraction = (dot(&along, &[p[0] - a[0], p[1] - a[1]]) / dot(&along, &along)).clamp(0.0, 1.0);
            let foot = [a[0] + fraction * along[0], a[1] + fraction * along[1]];
            // The difference of the squared distances, in a form that stays accurate when p is far away.
            let gain: f64 = (0..2).map(|i| (foot[i] - nearest[i]) * (2.0 * p[i] - foot[i] - nearest[i])).sum();
            if gain > 0.0 {
                nearest = foot;
            }
        }
        point.copy_from_slice(&nearest);
    }

    fn best_response(&self, loss: &mut [f64]) {
        assert_length("the loss", loss, self.dim());
        let least = self.min_loss(loss) + 4.0 * f64::EPSILON * max_abs(loss) * self.kappa();
        let best = self.corners.iter().filter(|corner| dot(loss, *corner) <= least);
        let [x, y, count] = best.fold([0.0; 3], |[x, y, count], corner| [x + corner[0], y + corner[1], count + 1.0]);
        loss.copy_from_slice(&[x / count, y / count]);
    }

    fn min_loss(&self, loss: &[f64]) -> f64 {
        assert_length("the loss", loss, self.dim());
        self.corners.iter().map(|corner| dot(loss, corner)).fold(f64::INFINITY, f64::min)
    }
}
