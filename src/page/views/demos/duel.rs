//! What the figures on one learner with two actions share.

use super::demo::At;
use crate::learners::trace::Trace;
use crate::page::draw::Pen;
use crate::page::draw::plot::{Plot, Scale};
use crate::page::views::sandbox::duel::{Adversary, Exchange, Script};
use crate::page::views::sandbox::duel_plots::series;

/// A learner's name, its look, and all its rounds.
pub(super) type Curve<'a> = (&'a str, Pen, &'a [Exchange]);

pub(super) fn dealing(losses: Vec<[f64; 2]>) -> Adversary {
    Adversary { script: Script::Yours, rounds: losses.len(), seed: 0, own_losses: losses }
}

pub(super) fn traces(exchanges: &[Exchange]) -> Vec<&Trace> {
    exchanges.iter().filter_map(|exchange| exchange.trace.as_ref()).collect()
}

/// The first `rounds` of each curve, on axes that hold them all.
pub(super) fn so_far(curves: &[Curve], rounds: usize, y: Scale, value: fn(&Exchange) -> f64) -> Plot {
    let all = || curves.iter().flat_map(|(_, _, exchanges)| exchanges.iter());
    let x = Scale::between("round", 0.0, curves[0].2.len() as f64);
    let mut plot = Plot::new(x, y.holding(all().map(value).chain([0.0, 1.0])));
    plot.series =
        curves.iter().map(|&(label, pen, exchanges)| series(label, pen, &exchanges[..rounds], value)).collect();
    plot
}

pub(super) fn decisions(curves: &[Curve], at: At) -> Plot {
    so_far(curves, at.round as usize, Scale::linear("probability of A"), |exchange| exchange.played)
}
