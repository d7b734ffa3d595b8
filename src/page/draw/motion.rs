//! The timing of animations. A *moment* is a time within a round, counted in phases: 2.5 is halfway through phase 2.

/// The eased progress of `phase`'s animation at `moment`, from 0 to 1. The animation takes the first 60% of the phase,
/// which leaves the rest for reading the caption.
pub(crate) fn progress(moment: f64, phase: usize) -> f64 {
    let fraction = ((moment - phase as f64) / 0.6).clamp(0.0, 1.0);
    fraction * fraction * (3.0 - 2.0 * fraction)
}
