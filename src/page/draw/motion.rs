/// How far `phase` has got at `moment`. Movement takes the first part of a phase, and leaves the rest for reading.
pub(crate) fn progress(moment: f64, phase: usize) -> f64 {
    let share = ((moment - phase as f64) / 0.6).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
