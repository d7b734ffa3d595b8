//! The classifier's weights, in a form that the user can apply to their own data.

use crate::page::run::ShownFrame;
use crate::page::run::results::{ProblemFacts, RegressionFacts};
use crate::page::workbench::{Entry, List};

pub(super) fn facts(shown: &ShownFrame) -> Option<&RegressionFacts> {
    if let Some(ProblemFacts::Regression(facts)) = &shown.details.facts { Some(facts) } else { None }
}

/// `weights` are those that the solver found, so they apply to the rescaled features if there are divisors.
pub(super) fn classifier_lists(facts: &RegressionFacts, weights: &[f64]) -> Vec<List> {
    let title = match &facts.positive_class {
        Some(class) => format!("Classifier (positive class: {class})"),
        None => "Classifier".into(),
    };
    if facts.divisors.is_empty() {
        return vec![List::of_point(title, weights, |feature| facts.feature_name(feature))];
    }
    // Only the rescaled weights are comparable with each other, so all three lists are sorted by their size.
    let mut order: Vec<usize> = (0..weights.len()).collect();
    order.sort_by(|&a, &b| weights[b].abs().total_cmp(&weights[a].abs()));
    let list = |title: &str, measure: &'static str, number: &dyn Fn(usize) -> f64| {
        let entries = order.iter().map(|&feature| Entry::new(facts.feature_name(feature), number(feature))).collect();
        List { title: title.into(), measure, entries }
    };
    vec![
        list(&title, "weight in the file's own units", &|feature| weights[feature] / facts.divisors[feature]),
        list("Classifier for the rescaled features", "weight after rescaling", &|feature| weights[feature]),
        list("Each feature was divided by", "divisor", &|feature| facts.divisors[feature]),
    ]
}

#[test]
fn a_weight_in_the_units_of_the_file_is_the_rescaled_weight_over_its_divisor() {
    let facts = RegressionFacts {
        largest_feature: (0, 1.0),
        ordinary: Vec::new(),
        feature_names: vec!["age".into(), "income".into()],
        positive_class: Some("label = yes".into()),
        divisors: vec![4.0, 1000.0],
    };
    let lists = classifier_lists(&facts, &[1.0, -2.0]);
    assert_eq!(lists.len(), 3);
    assert_eq!(lists[0].title, "Classifier (positive class: label = yes)");
    for (list, [income, age]) in lists.iter().zip([[-0.002, 0.25], [-2.0, 1.0], [1000.0, 4.0]]) {
        let entries: Vec<_> = list.entries.iter().map(|entry| (entry.name.as_str(), entry.number)).collect();
        assert_eq!(entries, [("income", income), ("age", age)]);
    }
}
