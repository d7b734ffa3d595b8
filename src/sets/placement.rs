use crate::linalg::{add_scaled, mean, scale, shift};

/// The map x = centre + radius·z from the unit ball.
#[derive(Debug)]
pub struct Placement {
    pub(crate) centre: Vec<f64>,
    pub(crate) radius: f64,
    /// The p of the ℓ_p ball, for drawing its cone.
    #[cfg_attr(not(feature = "app"), expect(dead_code))]
    pub(crate) exponent: f64,
    /// Whether z is confined to Σz = 0, as in a confidence region.
    pub(crate) within_simplex: bool,
}

impl Placement {
    /// Drops the part of a vector that points out of the set's plane.
    pub(crate) fn flatten(&self, vector: &mut [f64]) {
        if self.within_simplex {
            shift(vector, -mean(vector));
        }
    }

    pub(crate) fn normalise(&self, point: &mut [f64]) {
        add_scaled(point, -1.0, &self.centre);
        self.flatten(point);
        scale(point, if self.radius.is_normal() { 1.0 / self.radius } else { 0.0 });
    }

    pub(crate) fn place(&self, point: &mut [f64]) {
        // Rounding must not lead out of the plane.
        self.flatten(point);
        scale(point, self.radius);
        add_scaled(point, 1.0, &self.centre);
    }
}
