//! A question that a lesson's author wrote, with the attributes `answer` and `choices`.

use super::question::{DEFAULT_HINT, Question};
use super::typed::without_brackets;
use crate::Result;
use crate::error::{quoted, refuse, require};
use crate::number::parse;

const MOST_NUMBERS: usize = 12;

impl Question {
    /// Builds a question from an author's attributes. `answer` is a number, a comma-separated list of numbers, or one
    /// of the choices. The label is left empty.
    pub fn authored(answer: &str, choices: Option<&str>) -> Result<Self> {
        match choices {
            Some(choices) => with_choices(answer.trim(), choices),
            None => with_numbers(answer).map_err(|error| error.at("answer")),
        }
    }
}

fn with_numbers(answer: &str) -> Result<Question> {
    let texts: Vec<&str> = answer.split(',').map(without_brackets).collect();
    let count = texts.len();
    require!(count <= MOST_NUMBERS, TooLarge: "there are {count} numbers, but the limit is {MOST_NUMBERS}");
    require!(!texts.contains(&""), "an entry is empty; write a number, or numbers with commas between them");
    let right = texts.iter().copied().map(parse).collect::<Result<Vec<_>>>()?;
    Ok(Question::at_any_scale("", &right, texts.iter().map(|text| text.replace('-', "−")).collect()))
}

fn with_choices(answer: &str, listed: &str) -> Result<Question> {
    let choices: Vec<&str> = listed.split(',').map(str::trim).filter(|choice| !choice.is_empty()).collect();
    require!(choices.len() >= 2, "choices: list at least two, with commas between them");
    let Some(right) = choices.iter().position(|&choice| choice == answer) else {
        refuse!("answer: {} is not one of the choices {}", quoted(answer), quoted(listed))
    };
    require!(!choices[right + 1..].contains(&answer), "choices: {} is listed twice", quoted(answer));
    Ok(Question::choice("", &choices, right, DEFAULT_HINT))
}
