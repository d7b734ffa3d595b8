//! Gauss–Jordan inversion of a largest non-singular submatrix.

use super::Real;

/// The number of rows that are eliminated together, so that one pass over the rest of the matrix serves them all.
const PANEL: usize = 8;

/// Inverts in place, and returns the (row, column) pairs of the pivots. Each row in turn pivots on its largest entry
/// among the unused columns. A row with no such entry above `smallest` depends linearly on the earlier rows, and is
/// skipped. All the remaining rows are skipped once `is_interrupted` returns true.
///
/// Afterwards, for any pairs (i, j) and (k, l), `rows[i][l]` is the inverse's entry in row j and column k.
pub(crate) fn gauss_jordan<R: Real>(
    rows: &mut [Vec<R>],
    smallest: f64,
    is_interrupted: &dyn Fn() -> bool,
) -> Vec<(usize, usize)> {
    let width = rows.first().map_or(0, Vec::len);
    let mut free: Vec<usize> = (0..width).collect();
    let mut pairs = Vec::new();
    let mut pivot_rows = Vec::with_capacity(PANEL * width);
    let mut weights = Vec::with_capacity(PANEL);
    for first in (0..rows.len()).step_by(PANEL).take_while(|&first| first == 0 || !is_interrupted()) {
        let (above, rest) = rows.split_at_mut(first);
        let (panel, below) = rest.split_at_mut(PANEL.min(rest.len()));
        let found = eliminate_panel(panel, &mut free, smallest);
        pivot_rows.clear();
        for &(row, column) in &found {
            pivot_rows.extend_from_slice(&panel[row]);
            pairs.push((first + row, column));
        }
        for row in above.iter_mut().chain(below).filter(|_| !found.is_empty()) {
            weights.clear();
            for (position, &(_, column)) in found.iter().enumerate() {
                weights.push((position * width, -std::mem::replace(&mut row[column], 0.0.into())));
            }
            R::add_rows(&pivot_rows, &weights, row);
        }
    }
    pairs
}

/// Eliminates within one panel, and removes the pivots' columns from `free`. Returns the pivots' (row, column) pairs,
/// with rows counted from the start of the panel.
fn eliminate_panel<R: Real>(panel: &mut [Vec<R>], free: &mut Vec<usize>, smallest: f64) -> Vec<(usize, usize)> {
    let mut found = Vec::with_capacity(panel.len());
    for index in 0..panel.len() {
        let (above, rest) = panel.split_at_mut(index);
        let Some((pivot_row, below)) = rest.split_first_mut() else { break };
        let mut best = (None, smallest);
        for (position, &column) in free.iter().enumerate() {
            if pivot_row[column].rounded().abs() > best.1 {
                best = (Some(position), pivot_row[column].rounded().abs());
            }
        }
        let Some(position) = best.0 else { continue };
        let column = free.remove(position);
        let inverse = R::from(1.0) / std::mem::replace(&mut pivot_row[column], 1.0.into());
        for entry in pivot_row.iter_mut() {
            *entry = *entry * inverse;
        }
        for row in above.iter_mut().chain(below) {
            let factor = std::mem::replace(&mut row[column], 0.0.into());
            R::add_scaled(row, -factor, pivot_row);
        }
        found.push((index, column));
    }
    found
}

#[test]
fn the_independent_part_is_inverted() {
    let entry =
        |row: usize, column: usize| ((row * row * 7 + column * column * column + 3 * row * column) as f64).sin();
    // Rows 9 and 20 repeat row 2.
    let source = |row: usize| if [9, 20].contains(&row) { 2 } else { row };
    let mut rows: Vec<Vec<f64>> =
        (0..21).map(|row| (0..23).map(|column| entry(source(row), column)).collect()).collect();
    let pairs = gauss_jordan(&mut rows, 1e-9, &|| false);
    assert!(pairs.iter().map(|pair| pair.0).eq((0..20).filter(|&row| row != 9)));
    for (&(row, _), &(other, column)) in pairs.iter().flat_map(|first| pairs.iter().map(move |second| (first, second)))
    {
        let product: f64 = pairs.iter().map(|&(i, j)| entry(row, j) * rows[i][column]).sum();
        assert!((product - f64::from(row == other)).abs() < 1e-11);
    }
}
