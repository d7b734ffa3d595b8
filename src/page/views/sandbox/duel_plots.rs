//! Charts of learners playing against an adversary: their regrets, and their strategies.

use super::duel::{LearnerKind, RoundRecord};
use crate::named::Named;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::{Ink, Pen};

pub(crate) type Duels = [(LearnerKind, Vec<RoundRecord>)];

pub(crate) fn series(label: &str, pen: Pen, records: &[RoundRecord], value: impl Fn(&RoundRecord) -> f64) -> Series {
    Series::new(label, pen, records.iter().zip(1..).map(|(record, round)| [f64::from(round), value(record)]))
}

fn by_round(duels: &Duels, y: Scale, value: impl Fn(&RoundRecord) -> f64) -> Plot {
    let mut plot = Plot::new(Scale::between("round", 0.0, 10.0), y);
    plot.series
        .extend(duels.iter().map(|(kind, records)| series(kind.label(), Pen::series(*kind as usize), records, &value)));
    plot
}

/// With `tracking`, regret is against a comparator that may switch once (Theorem 4).
pub(crate) fn regrets(duels: &Duels, tracking: bool) -> Plot {
    let title = if tracking { "tracking regret, with one switch" } else { "regret against the best fixed action" };
    let mut plot = by_round(duels, Scale::between(title, 0.0, 1.0), |record| record.regrets[usize::from(tracking)]);
    let (label, pieces) = if tracking { ("Theorem 4's bound for CBA⁺", 2.0) } else { ("the bound 2κL√T", 1.0) };
    plot.series.push(series(label, Ink::Muted.pen(1.5), &duels[0].1, |record| pieces * record.bound));
    plot
}

pub(crate) fn decisions(duels: &Duels) -> Plot {
    by_round(duels, Scale::between("probability of action A", 0.0, 1.0), |record| record.played)
}
