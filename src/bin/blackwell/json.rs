//! A file's result as JSON.

use crate::failure::Failure;
use crate::solution::{Details, Solution};
use blackwell::problems::{Behaviour, Goal};
use serde_json::{Value, json};
use std::path::Path;

pub fn line(path: &Path, result: &Result<Solution, Failure>) -> Value {
    let mut fields = match result {
        Ok(solution) => of_solution(solution),
        Err(failure) => {
            json!({"error": {"kind": failure.kind(), "message": failure.message(), "question": failure.question()}})
        }
    };
    fields["file"] = json!(path.to_string_lossy());
    fields
}

fn of_solution(Solution { summary, outcome, details }: &Solution) -> Value {
    let mut fields = json!(outcome.answer);
    fields["read_as"] = json!(summary);
    fields["proved"] = json!([outcome.proved.lower, outcome.proved.upper]);
    fields["status"] = json!(outcome.status);
    match details {
        Details::Matrix { goal, names, exact } => {
            fields["row_player"] = json!(if *goal == Goal::Maximise { "maximises" } else { "minimises" });
            fields["names"] = json!(names);
            fields["exact"] = json!(exact);
        }
        Details::Tree { players, behaviour } => {
            fields["players"] = json!(players);
            fields["behaviour"] =
                behaviour.iter().map(|infosets| Value::from_iter(infosets.iter().map(of_infoset))).collect();
        }
        Details::Regression { features, positive_class } => {
            fields["features"] = json!(features);
            fields["positive_class"] = json!(positive_class);
        }
        Details::Mdp { states, values, policy } => {
            fields["states"] = json!(states);
            fields["values"] = json!(values);
            fields["policy"] = json!(policy);
        }
        Details::Points => {}
    }
    fields
}

fn of_infoset(Behaviour { infoset, actions, reach, .. }: &Behaviour) -> Value {
    let (names, probabilities): (Vec<_>, Vec<_>) = actions.iter().cloned().unzip();
    json!({"infoset": infoset, "reach": reach, "actions": names, "probabilities": probabilities})
}
