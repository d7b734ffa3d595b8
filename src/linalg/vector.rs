//! Operations on vectors, stored as slices of `f64`.

use super::pair::Pair;

#[inline]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_fours, a_rest), (b_fours, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [Pair::splat(0.0); 2];
    for (a, b) in a_fours.iter().zip(b_fours) {
        let (a, b) = (Pair::halves(a), Pair::halves(b));
        sums = [sums[0].plus(a[0].times(b[0])), sums[1].plus(a[1].times(b[1]))];
    }
    a_rest.iter().zip(b_rest).fold(sums[0].plus(sums[1]).total(), |sum, (a, b)| sum + a * b)
}

/// `target[i] = combine(target[i], source[i])` for each `i`.
#[inline(always)]
fn update(target: &mut [f64], source: &[f64], combine: impl Fn(Pair, Pair) -> Pair) {
    let ((fours, rest), (source_fours, source_rest)) = (target.as_chunks_mut::<4>(), source.as_chunks::<4>());
    for (four, source) in fours.iter_mut().zip(source_fours) {
        let (old, source) = (Pair::halves(four), Pair::halves(source));
        Pair::store_halves([combine(old[0], source[0]), combine(old[1], source[1])], four);
    }
    for (value, &source) in rest.iter_mut().zip(source_rest) {
        *value = combine(Pair::splat(*value), Pair::splat(source)).get()[0];
    }
}

/// `target += factor · source`
#[inline]
pub(crate) fn add_scaled(target: &mut [f64], factor: f64, source: &[f64]) {
    update(target, source, |old, source| old.plus(Pair::splat(factor).times(source)));
}

/// `target = factor · source`
#[inline]
pub(crate) fn set_scaled(target: &mut [f64], factor: f64, source: &[f64]) {
    update(target, source, |_, source| Pair::splat(factor).times(source));
}

pub(crate) fn scale(values: &mut [f64], factor: f64) {
    values.iter_mut().for_each(|value| *value *= factor);
}

pub(crate) fn shift(values: &mut [f64], amount: f64) {
    values.iter_mut().for_each(|value| *value += amount);
}

/// Replaces each value by `(value + level)⁺` and returns the new sum.
#[inline]
pub(crate) fn shift_and_clamp(values: &mut [f64], level: f64) -> f64 {
    let (zero, levels) = (Pair::splat(0.0), Pair::splat(level));
    let (fours, rest) = values.as_chunks_mut::<4>();
    let mut sums = [zero; 2];
    for four in fours {
        let [low, high] = Pair::halves(four);
        let [low, high] = [low.plus(levels), high.plus(levels)];
        let clamped = [low.where_above(low, zero), high.where_above(high, zero)];
        Pair::store_halves(clamped, four);
        sums = [sums[0].plus(clamped[0]), sums[1].plus(clamped[1])];
    }
    rest.iter_mut().fold(sums[0].plus(sums[1]).total(), |sum, value| {
        *value = if *value + level > 0.0 { *value + level } else { 0.0 };
        sum + *value
    })
}

/// The sum and the count of the values above `floor`. With `ABS`, absolute values are used.
#[inline]
pub(super) fn sum_above<const ABS: bool>(values: &[f64], floor: f64) -> (f64, f64) {
    let (floors, one) = (Pair::splat(floor), Pair::splat(1.0));
    let (fours, rest) = values.as_chunks::<4>();
    let (mut sums, mut counts) = ([Pair::splat(0.0); 2], [Pair::splat(0.0); 2]);
    for four in fours {
        let [low, high] = Pair::halves(four);
        let [low, high] = if ABS { [low.abs(), high.abs()] } else { [low, high] };
        sums = [sums[0].plus(low.where_above(low, floors)), sums[1].plus(high.where_above(high, floors))];
        counts = [counts[0].plus(one.where_above(low, floors)), counts[1].plus(one.where_above(high, floors))];
    }
    let start = (sums[0].plus(sums[1]).total(), counts[0].plus(counts[1]).total());
    rest.iter().fold(start, |(sum, count), &value| {
        let value = if ABS { value.abs() } else { value };
        if value > floor { (sum + value, count + 1.0) } else { (sum, count) }
    })
}

pub(crate) fn sum(values: &[f64]) -> f64 {
    values.iter().sum()
}

pub(crate) fn mean(values: &[f64]) -> f64 {
    sum(values) / values.len() as f64
}

pub(crate) fn min(values: &[f64]) -> f64 {
    values.iter().fold(f64::INFINITY, |least, &value| if value < least { value } else { least })
}

pub(crate) fn max(values: &[f64]) -> f64 {
    values.iter().fold(f64::NEG_INFINITY, |most, &value| if value > most { value } else { most })
}

pub(crate) fn max_abs(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, &value| if value.abs() > most { value.abs() } else { most })
}

/// The index of the first largest value.
pub(crate) fn argmax(values: &[f64]) -> usize {
    (0..values.len()).fold(0, |best, index| if values[index] > values[best] { index } else { best })
}

/// The Euclidean norm, correct even where the squares would overflow or underflow.
pub(crate) fn norm(values: &[f64]) -> f64 {
    let squares = dot(values, values);
    if (1e-280..1e280).contains(&squares) { squares.sqrt() } else { p_norm(values, 2.0) }
}

pub(crate) fn p_norm(values: &[f64], p: f64) -> f64 {
    let largest = max_abs(values);
    if largest == 0.0 {
        return 0.0;
    }
    largest * values.iter().map(|value| (value.abs() / largest).powf(p)).sum::<f64>().powf(1.0 / p)
}

pub(crate) fn all_finite(values: &[f64]) -> bool {
    values.iter().all(|value| value.is_finite())
}

/// `size` rounded up to a power of two. Dividing by a power of two is exact.
pub(crate) fn binary_scale(size: f64) -> f64 {
    if size > 0.0 { 2f64.powi(size.log2().ceil().max(-1000.0) as i32) } else { 1.0 }
}

/// Checks the length of a caller's vector. The kernels do not: they silently stop at the shorter of two vectors.
#[inline]
#[track_caller]
pub(crate) fn assert_length(name: &str, values: &[f64], expected: usize) {
    assert!(values.len() == expected, "{name} has {} coordinates, expected {expected}", values.len());
}
