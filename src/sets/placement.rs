use crate::linalg::{add_scaled, mean, scale, shift};

/// The affine map x = centre + radius·z from the unit ball to a decision set.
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
    /// For a set within the simplex, projects a vector onto the plane Σz = 0. Otherwise it does nothing.
    pub(crate) fn project_onto_plane(&self, vector: &mut [f64]) {
        if self.within_simplex {
            shift(vector, -mean(vector));
        }
    }

    /// Maps a point x of the set to its z in the unit ball.
    pub(crate) fn normalise(&self, point: &mut [f64]) {
        add_scaled(point, -1.0, &self.centre);
        self.project_onto_plane(point);
        scale(point, if self.radius.is_normal() { 1.0 / self.radius } else { 0.0 });
    }

    /// Maps a point z of the unit ball to its x in the set.
    pub(crate) fn place(&self, point: &mut [f64]) {
        // Rounding errors must not move the point off the plane.
        self.project_onto_plane(point);
        scale(point, self.radius);
        add_scaled(point, 1.0, &self.centre);
    }
}
