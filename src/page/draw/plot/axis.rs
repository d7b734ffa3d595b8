//! An axis's range and its ticks.

use crate::page::draw::wording::{digits, power_of_ten};

/// The settings of an axis. Its range and ticks are computed from these and the data.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scale {
    pub title: String,
    pub is_log: bool,
    /// Values that the axis's range includes, whatever the data.
    included: Vec<f64>,
}

impl Scale {
    pub fn log(title: &str) -> Self {
        Self { title: title.into(), is_log: true, included: Vec::new() }
    }

    pub fn linear(title: &str) -> Self {
        Self { is_log: false, ..Self::log(title) }
    }

    /// Makes the range include these values, so that the axes stay fixed while a chart grows round by round.
    pub fn including(self, values: impl IntoIterator<Item = f64>) -> Self {
        Self { included: values.into_iter().collect(), ..self }
    }

    pub fn between(title: &str, low: f64, high: f64) -> Self {
        Self { included: vec![low, high], ..Self::linear(title) }
    }
}

/// An axis's computed range and ticks. On a logarithmic axis, `low`, `high` and the ticks' positions are exponents.
pub(super) struct Axis {
    is_log: bool,
    pub low: f64,
    pub high: f64,
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    /// `tick_budget` is roughly how many ticks fit.
    pub fn new(scale: &Scale, values: impl Iterator<Item = f64>, tick_budget: f64) -> Self {
        let values: Vec<f64> = values.chain(scale.included.iter().copied()).filter(|value| value.is_finite()).collect();
        let placed: Vec<f64> = values
            .iter()
            .filter(|&&value| value > 0.0 || !scale.is_log)
            .map(|&value| if scale.is_log { value.log10() } else { value })
            .collect();
        let (least, most) =
            if placed.is_empty() { (0.0, 1.0) } else { (crate::linalg::min(&placed), crate::linalg::max(&placed)) };
        let tick_budget = tick_budget.max(2.0);
        if !scale.is_log {
            return Self::linear(least, most, tick_budget);
        }
        // Values of 0 or less have no logarithm, so they get an extra tick at the low end of the axis.
        let floor = placed.len() < values.len();
        let (mut low, high) = ((least + 1e-9).floor(), (most - 1e-9).ceil().max((least + 1e-9).floor() + 1.0));
        let stride = ((high - low + f64::from(floor)) / tick_budget).ceil();
        let exponents = (low as i32..=high as i32)
            .filter(|exponent| exponent % stride as i32 == 0 && !placed.is_empty() || placed.is_empty() && !floor);
        let mut ticks: Vec<_> = exponents.map(|exponent| (f64::from(exponent), power_of_ten(exponent))).collect();
        if floor {
            low -= stride;
            ticks.push((low, if values.iter().any(|&value| value < 0.0) { "≤ 0" } else { "0" }.into()));
        }
        Self { is_log: true, low, high, ticks }
    }

    fn linear(least: f64, most: f64, tick_budget: f64) -> Self {
        let size = least.abs().max(most.abs());
        let pad = if most - least > 1e-12 * size {
            0.0
        } else if size > 0.0 {
            0.1 * size
        } else {
            1.0
        };
        let (low, high) = (least - pad, most + pad);
        let decade = 10f64.powf(((high - low) / tick_budget).log10().floor());
        let step = [1.0, 2.0, 5.0, 10.0]
            .map(|factor| factor * decade)
            .into_iter()
            .find(|step| (high - low) / step <= tick_budget)
            .unwrap_or(10.0 * decade);
        let count = ((size + pad) / step).log10().max(0.0) as usize + 2;
        let multiples = (low / step - 1e-9).ceil() as i64..=(high / step + 1e-9).floor() as i64;
        let ticks = multiples
            .take(30)
            .map(|multiple| multiple as f64 * step)
            .map(|value| (value, digits(value, count)))
            .collect();
        Self { is_log: false, low, high, ticks }
    }

    /// The minor grid lines, at 2 to 9 times each power of ten. Only a logarithmic axis of up to two decades has them.
    pub fn minor_places(&self) -> impl Iterator<Item = f64> {
        let has_floor = self.ticks.last().is_some_and(|tick| tick.0 == self.low);
        let decades = if self.is_log && !has_floor && self.high - self.low <= 2.0 {
            self.low as i32..self.high as i32
        } else {
            0..0
        };
        decades.flat_map(|decade| (2..10).map(move |factor| f64::from(decade) + f64::from(factor).log10()))
    }

    pub fn place(&self, value: f64) -> f64 {
        match self.is_log {
            true if value > 0.0 => value.log10(),
            true => self.low,
            false => value,
        }
    }
}

#[test]
fn ticks_are_round_numbers() {
    let texts = |scale: Scale, values: &[f64]| {
        Axis::new(&scale, values.iter().copied(), 5.0).ticks.into_iter().map(|tick| tick.1).collect::<Vec<_>>()
    };
    assert_eq!(texts(Scale::log(""), &[0.03, 0.0, 7.0]), ["10⁻²", "10⁻¹", "1", "10", "0"]);
    assert_eq!(texts(Scale::linear(""), &[-0.1, 0.7]), ["0", "0.2", "0.4", "0.6"]);
}
