//! Learners against an adversary: their regret, and what they played.

use super::duel::{Duellist, Exchange};
use crate::named::Named;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::{Ink, Pen};

pub(crate) type Duels = [(Duellist, Vec<Exchange>)];

pub(crate) fn series(label: &str, pen: Pen, exchanges: &[Exchange], value: impl Fn(&Exchange) -> f64) -> Series {
    Series::new(label, pen, exchanges.iter().zip(1..).map(|(exchange, round)| [f64::from(round), value(exchange)]))
}

fn by_round(duels: &Duels, y: Scale, value: impl Fn(&Exchange) -> f64) -> Plot {
    let mut plot = Plot::new(Scale::between("round", 0.0, 10.0), y);
    plot.series.extend(
        duels
            .iter()
            .map(|(duellist, exchanges)| series(duellist.label(), Pen::series(*duellist as usize), exchanges, &value)),
    );
    plot
}

/// With `tracking`, regret is against a comparator that may switch once (Theorem 4).
pub(crate) fn regrets(duels: &Duels, tracking: bool) -> Plot {
    let title = if tracking { "tracking regret, with one switch" } else { "regret against the best fixed action" };
    let mut plot = by_round(duels, Scale::between(title, 0.0, 1.0), |exchange| exchange.regrets[usize::from(tracking)]);
    let (label, pieces) = if tracking { ("Theorem 4's bound for CBA⁺", 2.0) } else { ("the bound 2κL√T", 1.0) };
    plot.series.push(series(label, Ink::Muted.pen(1.5), &duels[0].1, |exchange| pieces * exchange.bound));
    plot
}

pub(crate) fn decisions(duels: &Duels) -> Plot {
    by_round(duels, Scale::between("probability of action A", 0.0, 1.0), |exchange| exchange.played)
}
