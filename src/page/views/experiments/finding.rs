//! What a run found, in words: how each method ended beside the first.

use super::outcome::{Chart, Ending, Outcome};
use crate::linalg::{max, min};
use crate::page::draw::wording::{count, digits};

/// Gaps below this are rounding error, and count as equal.
const SMALLEST_GAP: f64 = 1e-14;

fn endings(chart: &Chart) -> Option<Vec<&Ending>> {
    chart.curves.iter().map(|curve| curve.ending.as_ref()).collect()
}

/// To two digits.
fn times(ratio: f64) -> String {
    if !(100.0..1e6).contains(&ratio) {
        return digits(ratio, 2);
    }
    let unit = 10f64.powf(ratio.log10().floor() - 1.0);
    count(((ratio / unit).round() * unit) as u64)
}

fn spread(ratios: &[f64]) -> String {
    let [least, most] = [min(ratios), max(ratios)].map(times);
    if least == most { least } else { format!("{least} to {most}") }
}

/// All the charts have the same methods. The first is the one that the paper makes its claim for.
fn comparison(charts: &[&Chart]) -> Option<String> {
    let first = charts.first()?;
    let ended: Vec<Vec<&Ending>> = charts.iter().map(|chart| endings(chart)).collect::<Option<_>>()?;
    let gap = |ending: &Ending| ending.gap.max(SMALLEST_GAP);
    let measure = |ending: &Ending| if first.plots_loss { ending.upper } else { gap(ending) };
    let leads = |endings: &&Vec<&Ending>| endings.iter().all(|other| measure(endings[0]) <= measure(other));
    let beside = |index: usize| {
        let ratios: Vec<f64> = ended.iter().map(|endings| gap(endings[index]) / gap(endings[0])).collect();
        let has_diverged = ended.iter().any(|endings| endings[index].diverged > 0);
        let result = if has_diverged { "diverged".into() } else { format!("×{}", spread(&ratios)) };
        format!("{} {result}", first.curves[index].label)
    };
    Some(format!(
        "By {}, “{}” ended with the least {} in {} of {} charts. Beside its gap: {}.",
        if first.is_timed { "the clock" } else { "rounds" },
        first.curves[0].label,
        if first.plots_loss { "loss" } else { "gap" },
        ended.iter().filter(leads).count(),
        ended.len(),
        (1..first.curves.len()).map(beside).collect::<Vec<_>>().join("; ")
    ))
}

/// `None` until the run has finished.
pub(super) fn finding(outcome: &Outcome) -> Option<String> {
    let of_kind = |is_timed| outcome.charts.iter().filter(|chart| chart.is_timed == is_timed).collect::<Vec<_>>();
    let sentences: Vec<String> = [false, true].into_iter().filter_map(|timed| comparison(&of_kind(timed))).collect();
    (outcome.trials_done == outcome.trials).then(|| sentences.join(" "))
}

#[test]
fn a_finding_says_who_led_and_by_how_much() {
    use super::outcome::MeanCurve;

    let chart = |gaps: [f64; 3]| {
        let ending = |gap| Some(Ending { diverged: 0, gap, upper: 0.0 });
        let curve = |(label, gap): (&str, f64)| MeanCurve { label: label.into(), rows: vec![], ending: ending(gap) };
        let curves = ["A", "B", "C"].into_iter().zip(gaps).map(curve).collect();
        Chart { title: String::new(), is_timed: false, plots_loss: false, instances_done: 1, instances: 1, curves }
    };
    let charts = vec![chart([1e-5, 3e-5, 0.02345]), chart([2e-5, 1e-5, 0.0469])];
    let mut outcome = Outcome { setting: String::new(), trials_done: 6, trials: 6, charts };
    let expected = "By rounds, “A” ended with the least gap in 1 of 2 charts. Beside its gap: B ×0.5 to 3; C ×2,300.";
    assert_eq!(finding(&outcome).unwrap(), expected);
    outcome.trials_done = 5;
    assert_eq!(finding(&outcome), None);
}
