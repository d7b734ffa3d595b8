//! Code shared by the figures in which a learner with two actions plays against an adversary.

use super::demo::Playhead;
use crate::learners::trace::Trace;
use crate::page::draw::Pen;
use crate::page::draw::plot::{Plot, Scale};
use crate::page::views::sandbox::duel::{Adversary, RoundRecord, Script};
use crate::page::views::sandbox::duel_plots::series;

/// A learner's label, its line style, and all its rounds.
pub(super) type Curve<'a> = (&'a str, Pen, &'a [RoundRecord]);

pub(super) fn adversary_with_losses(losses: Vec<[f64; 2]>) -> Adversary {
    Adversary { script: Script::Yours, rounds: losses.len(), seed: 0, own_losses: losses }
}

pub(super) fn traces(exchanges: &[RoundRecord]) -> Vec<&Trace> {
    exchanges.iter().filter_map(|exchange| exchange.trace.as_ref()).collect()
}

/// Plots the first `rounds` rounds of each curve. The axes fit the whole run, so they stay fixed during the animation.
pub(super) fn plot_so_far(curves: &[Curve], rounds: usize, y: Scale, value: fn(&RoundRecord) -> f64) -> Plot {
    let all = || curves.iter().flat_map(|(_, _, exchanges)| exchanges.iter());
    let x = Scale::between("round", 0.0, curves[0].2.len() as f64);
    let mut plot = Plot::new(x, y.including(all().map(value).chain([0.0, 1.0])));
    plot.series =
        curves.iter().map(|&(label, pen, exchanges)| series(label, pen, &exchanges[..rounds], value)).collect();
    plot
}

pub(super) fn decisions(curves: &[Curve], at: Playhead) -> Plot {
    plot_so_far(curves, at.round as usize, Scale::linear("probability of A"), |exchange| exchange.played)
}
