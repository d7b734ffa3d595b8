//! Numbers for people to read.

use blackwell::problems::Bounds;

const MOST_DIGITS: usize = 12;
/// With fewer certain digits than this, the interval says more than one number would.
const FEWEST_DIGITS: usize = 6;

/// `value` to six significant digits, or more if that would round its whole part.
pub fn short(value: f64) -> String {
    let whole_digits = value.abs().log10() as usize + 1;
    rounded(value, if whole_digits > MOST_DIGITS { FEWEST_DIGITS } else { FEWEST_DIGITS.max(whole_digits + 1) })
}

/// `value` to this many significant digits, without trailing zeros.
pub fn rounded(value: f64, digits: usize) -> String {
    let value = format!("{value:.*e}", digits - 1).parse().unwrap_or(value) + 0.0;
    if value == 0.0 || (1e-4..1e12).contains(&value.abs()) { value.to_string() } else { format!("{value:e}") }
}

/// The digits on which both ends of the interval agree, if there are enough of them.
fn agreed_digits(Bounds { lower, upper }: Bounds) -> Option<String> {
    let agree = |&digits: &usize| rounded(lower, digits) == rounded(upper, digits);
    (FEWEST_DIGITS..=MOST_DIGITS).rev().find(agree).map(|digits| rounded(lower, digits))
}

/// An interval around 0 has no certain digit, however narrow it is, so its width counts too.
pub fn is_precise(interval: Bounds) -> bool {
    interval.upper - interval.lower <= 1e-9 || agreed_digits(interval).is_some()
}

/// The digits that are certain, or else the interval, rounded outwards.
pub fn proved_value(interval: Bounds) -> String {
    agreed_digits(interval).unwrap_or_else(|| rounded_outwards(interval))
}

fn rounded_outwards(Bounds { lower, upper }: Bounds) -> String {
    // Each end is first moved outwards by one unit of the last place, which is more than rounding can take back.
    let place = 10_f64.powf((upper - lower).log10().floor() - 2.0);
    let outwards = |end: f64, direction: f64| {
        let end = end + direction * place;
        let digits = (end.abs() / place).log10().floor() + 1.0;
        rounded(end, digits.clamp(1.0, 17.0) as usize)
    };
    format!("between {} and {}", outwards(lower, -1.0), outwards(upper, 1.0))
}

#[test]
fn only_proved_digits_are_printed() {
    let text = |lower, upper| proved_value(Bounds { lower, upper });
    assert_eq!(text(1.0 / 7.0 - 1e-15, 1.0 / 7.0 + 1e-15), "0.142857142857");
    assert_eq!(text(-2.500_000_01, -2.499_999_99), "-2.5");
    assert_eq!(text(0.0, 0.0), "0");
    assert_eq!(text(1.0, 1.5718), "between 0.999 and 1.573");
    assert_eq!(text(-2e-14, 3e-14), "between -2.01e-14 and 3.01e-14");
}

#[test]
fn a_short_number_is_never_padded_with_zeros() {
    assert_eq!(
        [3_703_700.0 / 3.0, 1.0 / 3.0, 0.0, 1e20 / 3.0].map(short),
        ["1234566.7", "0.333333", "0", "3.33333e19"]
    );
}
