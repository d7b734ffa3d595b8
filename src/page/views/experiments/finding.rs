//! What a run found, in words. Each sentence names its charts, and quotes only the quantity that they plot.

use super::outcome::{Chart, Ending, Outcome};
use crate::page::draw::wording::{digits, short};

/// Gaps below this are rounding error, and count as equal.
const SMALLEST_GAP: f64 = 1e-14;

/// Where a method's curve ends.
struct Standing<'a> {
    method: &'a str,
    value: f64,
    /// On how many instances it diverged.
    diverged: usize,
}

/// The methods from the lowest to the highest. `None` until all of the chart's runs have finished.
fn standings(chart: &Chart) -> Option<Vec<Standing<'_>>> {
    let mut standings = Vec::new();
    for curve in &chart.curves {
        let &Ending { diverged, gap, upper } = curve.ending.as_ref()?;
        let value = if chart.plots_loss { upper } else { gap };
        let value = if value.is_nan() { f64::INFINITY } else { value };
        let place = standings.partition_point(|other: &Standing| other.value <= value);
        standings.insert(place, Standing { method: &curve.label, value, diverged });
    }
    (chart.instances_done == chart.instances).then_some(standings)
}

/// Losses differ only in their later digits. Values that are written alike count as equal.
fn written(value: f64, chart: &Chart) -> String {
    if chart.plots_loss {
        digits(value, 7)
    } else if value < SMALLEST_GAP {
        format!("below {}", short(SMALLEST_GAP))
    } else {
        short(value)
    }
}

/// A, B and C.
fn listed(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// The sentences that stand below one chart.
pub(super) fn chart_finding(chart: &Chart) -> Option<String> {
    let standings = standings(chart)?;
    let values: Vec<String> =
        standings.iter().map(|it| format!("{} for “{}”", written(it.value, chart), it.method)).collect();
    let mean = if chart.instances > 1 { "mean " } else { "" };
    let mut text = format!("In “{}”, the final {mean}{} is {}.", chart.title, chart.quantity(), listed(&values));

    // Divergence is judged by the duality gap, so a chart of the loss does not show it.
    let diverged = standings.iter().filter(|it| it.diverged > 0 && !chart.plots_loss).map(|it| match chart.instances {
        1 => format!("“{}”", it.method),
        all => format!("“{}” (on {} of {all} instances)", it.method, it.diverged),
    });
    let diverged: Vec<String> = diverged.collect();
    if !diverged.is_empty() {
        text += &format!(" In this chart, {} diverged.", listed(&diverged));
    }
    Some(text)
}

/// The words that say which methods ended lowest in a chart.
fn lead(chart: &Chart) -> Option<String> {
    let standings = standings(chart)?;
    let lowest = written(standings.first()?.value, chart);
    let leaders = standings.iter().filter(|it| written(it.value, chart) == lowest);
    let leaders: Vec<String> = leaders.map(|it| format!("“{}”", it.method)).collect();
    let verb = if leaders.len() > 1 { "tied for" } else { "ended with" };
    Some(format!("{} {verb} the lowest {}", listed(&leaders), chart.quantity()))
}

/// Which method led in which charts. `None` until the run has finished.
pub(super) fn finding(outcome: &Outcome) -> Option<String> {
    let mut leads: Vec<(String, Vec<String>)> = Vec::new();
    for chart in &outcome.charts {
        let (words, title) = (lead(chart)?, format!("“{}”", chart.title));
        match leads.iter().position(|(known, _)| *known == words) {
            Some(index) => leads[index].1.push(title),
            None => leads.push((words, vec![title])),
        }
    }
    let sentences: Vec<String> =
        leads.iter().map(|(words, titles)| format!("{words} in {}.", listed(titles))).collect();
    (outcome.trials_done == outcome.trials).then(|| sentences.join(" "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::views::experiments::outcome::MeanCurve;

    /// Each of the methods A and B has its number of divergences, its gap and its loss.
    fn chart(title: &str, endings: [(usize, f64, f64); 2]) -> Chart {
        let curve = |(label, (diverged, gap, upper)): (&str, (usize, f64, f64))| MeanCurve {
            label: label.into(),
            rows: vec![],
            ending: Some(Ending { diverged, gap, upper }),
        };
        let curves = ["A", "B"].into_iter().zip(endings).map(curve).collect();
        Chart { title: title.into(), is_timed: false, plots_loss: false, instances_done: 1, instances: 1, curves }
    }

    fn finished(charts: Vec<Chart>) -> Outcome {
        Outcome { setting: String::new(), trials_done: 6, trials: 6, charts }
    }

    #[test]
    fn a_finding_says_who_led_in_which_chart() {
        let led_by_a = [(0, 0.1, 0.0), (0, 0.2, 0.0)];
        let tied = [(0, 0.0, 0.0), (0, 1e-15, 0.0)];
        let mut outcome = finished(vec![chart("One", led_by_a), chart("Two", tied), chart("Three", led_by_a)]);
        let expected = "“A” ended with the lowest duality gap in “One” and “Three”. \
            “A” and “B” tied for the lowest duality gap in “Two”.";
        assert_eq!(finding(&outcome).unwrap(), expected);
        outcome.trials_done = 5;
        assert_eq!(finding(&outcome), None);
    }

    #[test]
    fn divergence_is_reported_only_of_the_chart_that_has_it() {
        assert_eq!(
            chart_finding(&chart("Theory", [(0, 0.5, 0.0), (0, 0.25, 0.0)])).unwrap(),
            "In “Theory”, the final duality gap is 0.25 for “B” and 0.5 for “A”."
        );
        assert_eq!(
            chart_finding(&chart("Tuned", [(0, 0.5, 0.0), (1, 40.0, 0.0)])).unwrap(),
            "In “Tuned”, the final duality gap is 0.5 for “A” and 40 for “B”. In this chart, “B” diverged."
        );
    }

    #[test]
    fn a_chart_of_the_loss_quotes_the_loss() {
        let losses = Chart { plots_loss: true, ..chart("Data", [(0, 0.001, 0.75), (1, 0.1, 0.5)]) };
        assert_eq!(
            chart_finding(&losses).unwrap(),
            "In “Data”, the final worst-case loss is 0.5 for “B” and 0.75 for “A”."
        );
        assert_eq!(finding(&finished(vec![losses])).unwrap(), "“B” ended with the lowest worst-case loss in “Data”.");
    }
}
