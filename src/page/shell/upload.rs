//! A file to import, with the user's answers and corrections about how to read it.

use crate::Result;
use crate::formats::Reading;
use crate::formats::picks::{Axis, Part};
use crate::formats::read_error::Choice;
use crate::formats::reading::{Kind, Wanted};
use std::rc::Rc;

#[derive(Clone)]
pub(crate) enum Contents {
    Text(Rc<str>),
    File(web_sys::Blob),
}

/// A question that the reader asked about a file.
#[derive(PartialEq)]
pub(super) struct Question {
    pub text: String,
    pub choices: Vec<Choice>,
}

/// An answer to one of the reader's questions, or a correction.
#[derive(Clone)]
pub(super) struct Answer {
    /// The answer in the syntax that `Reading` parses, such as `kind=game`.
    text: String,
    /// The question that was answered, or `None` for a correction that the user made without being asked.
    question: Option<Rc<Question>>,
}

/// A file, or pasted text, and how it is to be read.
#[derive(Clone)]
pub(crate) struct Upload {
    pub contents: Contents,
    pub name: String,
    /// The reader's options that result from applying all of `answers`.
    pub reading: Rc<Reading>,
    /// The answers, in the order in which they were given.
    pub(super) answers: Rc<Vec<Answer>>,
    pub wanted: Wanted,
    /// The state's revision just after this file was last imported, if that changed the document. It lets a correction
    /// replace the earlier import.
    pub corrects: Option<u32>,
}

impl Upload {
    fn new(contents: Contents, name: String) -> Self {
        Self { contents, name, reading: Rc::default(), answers: Rc::default(), wanted: Wanted::Problem, corrects: None }
    }

    pub fn of_file(file: web_sys::File) -> Self {
        let name = file.name();
        Self::new(Contents::File(file.into()), name)
    }

    pub fn of_text(text: &str) -> Self {
        Self::new(Contents::Text(text.into()), "the pasted text".into())
    }

    /// The same file again, with a correction. If that overrules the answer to a question, the answers to the later
    /// questions are dropped, because they may depend on it.
    pub fn answered(&self, correction: &str) -> Result<Self> {
        let corrected = amended(&self.reading, correction)?;
        let mut answers = Vec::new();
        let mut follows_overruled = false;
        for answer in self.answers.iter() {
            let was_asked = answer.question.is_some();
            if !(was_asked && follows_overruled) {
                answers.push(answer.clone());
            }
            follows_overruled |= was_asked
                && already_includes(&self.reading, &answer.text)
                && !already_includes(&corrected, &answer.text);
        }
        answers.push(Answer { text: correction.into(), question: None });
        self.with_answers(answers)
    }

    /// The same file again, with a choice for the question that the reader has just asked.
    pub(super) fn with_choice(&self, question: &Rc<Question>, choice: usize) -> Result<Self> {
        // A correction can bring a question up a second time.
        let others = self.answers.iter().filter(|answer| answer.question.as_ref() != Some(question));
        let answer = Answer { text: question.choices[choice].1.clone(), question: Some(question.clone()) };
        self.with_answers(others.cloned().chain([answer]).collect())
    }

    /// The same file again, with a different choice for an answered question. All later answers and corrections are
    /// dropped, because they may depend on the old answer.
    pub(super) fn with_changed_choice(&self, question: &Rc<Question>, choice: usize) -> Result<Self> {
        let earlier = self.answers.iter().take_while(|answer| answer.question.as_ref() != Some(question));
        self.with_answers(earlier.cloned().collect())?.with_choice(question, choice)
    }

    /// The same file again, without any answers or corrections.
    pub fn without_answers(&self) -> Self {
        Self { reading: Rc::default(), answers: Rc::default(), ..self.clone() }
    }

    fn with_answers(&self, answers: Vec<Answer>) -> Result<Self> {
        let reading = answers.iter().try_fold(Reading::default(), |reading, answer| amended(&reading, &answer.text))?;
        Ok(Self { reading: Rc::new(reading), answers: Rc::new(answers), ..self.clone() })
    }

    /// The questions that have been answered, in the order in which they were asked.
    pub(super) fn questions(&self) -> impl Iterator<Item = &Rc<Question>> {
        self.answers.iter().filter_map(|answer| answer.question.as_ref())
    }

    /// The index of the choice that is in effect, or `None` if a correction has overridden it.
    pub(super) fn present_choice(&self, question: &Question) -> Option<usize> {
        let in_force = |text: &str| {
            question
                .choices
                .iter()
                .position(|(_, choice)| choice == text)
                .filter(|_| already_includes(&self.reading, text))
        };
        self.answers.iter().rev().find_map(|answer| in_force(&answer.text))
    }
}

/// Whether applying `answer` would leave `reading` unchanged.
fn already_includes(reading: &Reading, answer: &str) -> bool {
    reading.answered(answer).is_ok_and(|answered| answered == *reading)
}

/// `before` with one more answer, and without whatever that answer contradicts.
fn amended(before: &Reading, answer: &str) -> Result<Reading> {
    let mut reading = before.answered(answer)?;
    // A column of labels would cause the table to be read as samples, whichever kind the user has chosen.
    if reading.kind != before.kind && reading.kind != Some(Kind::Samples) {
        reading.label = None;
        reading.picks.forget(Part::Labels);
    }
    // The newer answer about the column of labels takes precedence.
    if answer.contains("=labels") {
        reading.label = None;
    }
    // The newer answer about the first row or column takes precedence.
    for (key, axis) in [("top=", Axis::Row), ("left=", Axis::Column)] {
        if answer.contains(key) {
            reading.picks.forget_line(axis, 0);
        }
    }
    Ok(reading)
}

#[cfg(test)]
mod tests {
    use super::{Question, Reading, Upload};
    use std::rc::Rc;

    /// A file about which two questions have each been answered with their first choice.
    fn answered_twice() -> (Upload, [Rc<Question>; 2]) {
        let questions = [["kind=samples", "kind=game"], ["words=encode", "words=skip"]].map(|answers| {
            let choices = answers.iter().map(|answer| (answer.to_string(), answer.to_string())).collect();
            Rc::new(Question { text: answers.join(" or "), choices })
        });
        let once = Upload::of_text("").with_choice(&questions[0], 0).unwrap();
        (once.with_choice(&questions[1], 0).unwrap(), questions)
    }

    fn assert_holds(upload: &Upload, reading: &str, choices: &[Option<usize>]) {
        assert_eq!(*upload.reading, reading.parse::<Reading>().unwrap());
        assert_eq!(upload.questions().map(|question| upload.present_choice(question)).collect::<Vec<_>>(), choices);
    }

    #[test]
    fn a_changed_answer_keeps_the_earlier_answers_and_drops_the_later_ones() {
        let (upload, [kind, words]) = answered_twice();
        assert_holds(&upload, "kind=samples,words=encode", &[Some(0), Some(0)]);
        assert_holds(&upload.with_changed_choice(&words, 1).unwrap(), "kind=samples,words=skip", &[Some(0), Some(1)]);
        assert_holds(&upload.with_changed_choice(&kind, 1).unwrap(), "kind=game", &[Some(1)]);
        assert_holds(&upload.without_answers(), "", &[]);
    }

    #[test]
    fn a_correction_drops_later_answers_only_if_it_overrules_an_earlier_one() {
        let upload = answered_twice().0.answered("row-3=skip").unwrap();
        assert_holds(&upload, "kind=samples,words=encode,row-3=skip", &[Some(0), Some(0)]);
        assert_holds(&upload.answered("kind=game").unwrap(), "kind=game,row-3=skip", &[Some(1)]);
        assert_holds(&upload.answered("kind=transposed").unwrap(), "kind=transposed,row-3=skip", &[None]);
    }
}
