//! The user's score at the card table.

use crate::Result;
use crate::error::{quoted, refuse};
use crate::formats::notation::FromText;
use crate::page::shell::keys::ToText;

/// The number of hands played, the sum of their winnings, and the sum of the squares of their winnings.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Score {
    pub count: f64,
    pub winnings: f64,
    sum_of_squares: f64,
}

impl Score {
    pub fn add(&mut self, won: f64) {
        self.count += 1.0;
        self.winnings += won;
        self.sum_of_squares += won * won;
    }

    pub fn mean(self) -> f64 {
        self.winnings / self.count.max(1.0)
    }

    /// The standard error of the mean winnings. It is defined only after at least two hands.
    pub fn standard_error(self) -> f64 {
        ((self.sum_of_squares - self.winnings * self.mean()).max(0.0) / (self.count * (self.count - 1.0))).sqrt()
    }
}

impl FromText for Score {
    fn read(text: &str) -> Result<Self> {
        let is_in_range = |sum: f64| (0.0..1e12).contains(&sum);
        match Vec::<f64>::read(text)?[..] {
            [count, winnings, sum_of_squares]
                if count.fract() == 0.0 && [count, winnings.abs(), sum_of_squares].into_iter().all(is_in_range) =>
            {
                Ok(Self { count, winnings, sum_of_squares })
            }
            _ => refuse!("{} is not a count of hands, their winnings, and the sum of their squares", quoted(text)),
        }
    }
}

impl ToText for Score {
    fn write(&self) -> String {
        [self.count, self.winnings, self.sum_of_squares].write()
    }
}

#[test]
fn a_long_session_reads_back() {
    let mut hands = Score::default();
    for won in [13.0, -13.0].repeat(800) {
        hands.add(won);
    }
    assert_eq!(Score::read(&hands.write()).unwrap(), hands);
    assert!((hands.standard_error() - 13.0 / 1599f64.sqrt()).abs() < 1e-12);
}
