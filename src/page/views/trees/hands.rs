//! The user's score at the card table.

use crate::Result;
use crate::error::{quoted, refuse};
use crate::formats::notation::FromText;
use crate::page::shell::keys::ToText;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Hands {
    pub count: f64,
    pub winnings: f64,
    squares: f64,
}

impl Hands {
    pub fn add(&mut self, won: f64) {
        self.count += 1.0;
        self.winnings += won;
        self.squares += won * won;
    }

    pub fn mean(self) -> f64 {
        self.winnings / self.count.max(1.0)
    }

    /// That of the mean. It takes two hands.
    pub fn standard_error(self) -> f64 {
        ((self.squares - self.winnings * self.mean()).max(0.0) / (self.count * (self.count - 1.0))).sqrt()
    }
}

impl FromText for Hands {
    fn read(text: &str) -> Result<Self> {
        let is_modest = |sum: f64| (0.0..1e12).contains(&sum);
        match Vec::<f64>::read(text)?[..] {
            [count, winnings, squares]
                if count.fract() == 0.0 && [count, winnings.abs(), squares].into_iter().all(is_modest) =>
            {
                Ok(Self { count, winnings, squares })
            }
            _ => refuse!("{} is not a count of hands, their winnings, and the sum of their squares", quoted(text)),
        }
    }
}

impl ToText for Hands {
    fn write(&self) -> String {
        [self.count, self.winnings, self.squares].write()
    }
}

#[test]
fn a_long_session_reads_back() {
    let mut hands = Hands::default();
    for won in [13.0, -13.0].repeat(800) {
        hands.add(won);
    }
    assert_eq!(Hands::read(&hands.write()).unwrap(), hands);
    assert!((hands.standard_error() - 13.0 / 1599f64.sqrt()).abs() < 1e-12);
}
