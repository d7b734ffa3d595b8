//! Describes a run's results in words. Each sentence names its charts, and quotes only the quantity that they plot.

use super::outcome::{Chart, FinalValues, Outcome};
use crate::page::draw::wording::{digits, short};

/// Gaps below this are rounding error, and count as equal.
const SMALLEST_GAP: f64 = 1e-14;

/// The value at the end of a method's curve.
struct MethodResult<'a> {
    method: &'a str,
    value: f64,
    /// The number of instances on which the method diverged.
    diverged: usize,
}

/// The methods' final values, in increasing order. `None` until all of the chart's runs have finished.
fn ranking(chart: &Chart) -> Option<Vec<MethodResult<'_>>> {
    let mut ranking = Vec::new();
    for curve in &chart.curves {
        let &FinalValues { diverged, gap, upper } = curve.ending.as_ref()?;
        let value = if chart.plots_loss { upper } else { gap };
        let value = if value.is_nan() { f64::INFINITY } else { value };
        let rank = ranking.partition_point(|other: &MethodResult| other.value <= value);
        ranking.insert(rank, MethodResult { method: &curve.label, value, diverged });
    }
    (chart.instances_done == chart.instances).then_some(ranking)
}

/// Formats a final value. Losses get seven digits, because they differ only in the later ones. Values with the same
/// text count as tied.
fn format_value(value: f64, chart: &Chart) -> String {
    if chart.plots_loss {
        digits(value, 7)
    } else if value < SMALLEST_GAP {
        format!("below {}", short(SMALLEST_GAP))
    } else {
        short(value)
    }
}

/// Joins items as "A, B and C".
fn listed(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// The caption below one chart: each method's final value, and which methods diverged.
pub(super) fn chart_finding(chart: &Chart) -> Option<String> {
    let ranking = ranking(chart)?;
    let values: Vec<String> =
        ranking.iter().map(|it| format!("{} for “{}”", format_value(it.value, chart), it.method)).collect();
    let mean = if chart.instances > 1 { "mean " } else { "" };
    let mut text = format!("In “{}”, the final {mean}{} is {}.", chart.title, chart.quantity(), listed(&values));

    // Divergence is judged by the duality gap, so a chart of the loss does not show it.
    let diverged = ranking.iter().filter(|it| it.diverged > 0 && !chart.plots_loss).map(|it| match chart.instances {
        1 => format!("“{}”", it.method),
        all => format!("“{}” (on {} of {all} instances)", it.method, it.diverged),
    });
    let diverged: Vec<String> = diverged.collect();
    if !diverged.is_empty() {
        text += &format!(" In this chart, {} diverged.", listed(&diverged));
    }
    Some(text)
}

/// A clause that says which methods ended with the lowest value in a chart.
fn winners_clause(chart: &Chart) -> Option<String> {
    let ranking = ranking(chart)?;
    let lowest = format_value(ranking.first()?.value, chart);
    let winners = ranking.iter().filter(|it| format_value(it.value, chart) == lowest);
    let winners: Vec<String> = winners.map(|it| format!("“{}”", it.method)).collect();
    let verb = if winners.len() > 1 { "tied for" } else { "ended with" };
    Some(format!("{} {verb} the lowest {}", listed(&winners), chart.quantity()))
}

/// A summary of which methods did best in which charts. `None` until the run has finished.
pub(super) fn finding(outcome: &Outcome) -> Option<String> {
    let mut clauses: Vec<(String, Vec<String>)> = Vec::new();
    for chart in &outcome.charts {
        let (words, title) = (winners_clause(chart)?, format!("“{}”", chart.title));
        match clauses.iter().position(|(known, _)| *known == words) {
            Some(index) => clauses[index].1.push(title),
            None => clauses.push((words, vec![title])),
        }
    }
    let sentences: Vec<String> =
        clauses.iter().map(|(words, titles)| format!("{words} in {}.", listed(titles))).collect();
    (outcome.trials_done == outcome.trials).then(|| sentences.join(" "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::views::experiments::outcome::MeanCurve;

    /// A chart of two methods, A and B. `endings` gives each one's number of divergences, final gap and final loss.
    fn chart(title: &str, endings: [(usize, f64, f64); 2]) -> Chart {
        let curve = |(label, (diverged, gap, upper)): (&str, (usize, f64, f64))| MeanCurve {
            label: label.into(),
            rows: vec![],
            ending: Some(FinalValues { diverged, gap, upper }),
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
