//! Checked exercises: an author's own, those made from a game, and those drawn for a set.

use super::asking::{Answers, fingerprint, use_answers};
use super::progress::done_key;
use super::scope::{Scope, element_id, fault};
use crate::page::lesson::{Inline, Tag};
use crate::page::shell::Views;
use crate::page::shell::embedding::Opened;
use crate::page::shell::widgets::prose;
use crate::page::views::exercises::{Exercise, Judgement, Question, drawn, of_game};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct SolutionProps {
    pub heading: Html,
    pub children: Html,
}

/// It is folded away, and stays off the paper, unless solutions are asked for.
#[component]
pub(super) fn Solution(SolutionProps { heading, children }: &SolutionProps) -> Html {
    let is_shown = use_answers().shows_solutions;
    html! {
        <details key={is_shown.to_string()} class={classes!("fold", is_shown.then_some("printed"))} open={is_shown}>
            <summary>{heading.clone()}</summary>
            {children.clone()}
        </details>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct WrittenProps {
    pub label: Html,
    pub answer: String,
    pub choices: Option<String>,
    pub storage_key: String,
    pub line: usize,
}

#[component]
pub(super) fn WrittenQuestion(WrittenProps { label, answer, choices, storage_key, line }: &WrittenProps) -> Html {
    let answers = use_answers();
    match Question::written(answer, choices.as_deref()) {
        Ok(question) => answers.asked(label.clone(), &question, storage_key, *line),
        Err(error) => html! { <>{label.clone()}<p>{fault(*line, &format!("answer: {error}"))}</p></> },
    }
}

/// An exercise that the page has worked out, and where its answers are stored.
struct Worked<'a> {
    exercise: &'a Exercise,
    storage_key: String,
    line: usize,
}

impl Worked<'_> {
    fn questions(&self) -> impl Iterator<Item = (String, &Question)> {
        self.exercise
            .questions
            .iter()
            .enumerate()
            .map(|(index, question)| (format!("{}/{index}", self.storage_key), question))
    }

    fn is_solved(&self, answers: &Answers) -> bool {
        self.questions().all(|(key, question)| answers.judge(&key, question) == Judgement::Right)
    }

    fn html(&self, answers: &Answers, number: &str, statement: Option<Html>, id: Option<String>) -> Html {
        let Exercise { title, table, working, .. } = self.exercise;
        let working: Html = working.iter().map(|line| html! { <li>{prose(line)}</li> }).collect();
        let asked =
            |(key, question): (String, &Question)| answers.asked(prose(&question.label), question, &key, self.line);
        html! {
            <div class="box exercise" {id} key={format!("{}/{}", self.storage_key, answers.shows_solutions)}>
                <p>
                    <span class="box-heading"><b>{"Exercise "}{number}{"."}</b>{" "}<b>{*title}{"."}</b>{" "}</span>
                    {statement.unwrap_or_else(|| prose(&self.exercise.statement))}
                </p>
                if let Some(table) = table { <div class="lesson-table" tabindex="0">{table.html()}</div> }
                {for self.questions().map(asked)}
                <details class="fold" open={answers.shows_solutions}>
                    <summary>{"The working"}</summary>
                    <ol>{working.clone()}</ol>
                </details>
                if answers.shows_solutions { <ol class="printed-working">{working}</ol> }
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
struct GameProps {
    views: Views,
    link: String,
    statement: Option<Html>,
    tag: Tag,
}

#[component]
fn GameExercise(GameProps { views, link, statement, tag }: &GameProps) -> Html {
    let answers = use_answers();
    let exercise =
        use_memo(link.clone(), |link| Opened::from_link(views, link).and_then(|opened| of_game(&opened.work)));
    let id = tag.name.as_deref().map(element_id);
    match &*exercise {
        Ok(exercise) => Worked { exercise, storage_key: fingerprint(link), line: tag.line }.html(
            &answers,
            &tag.number,
            statement.clone(),
            id,
        ),
        Err(error) => {
            html! { <p {id}>{fault(tag.line + 1, &format!("Exercise {} cannot be set: {error}", tag.number))}</p> }
        }
    }
}

#[derive(PartialEq, Properties)]
struct DrawnProps {
    ids: Vec<String>,
    chapter: String,
    /// The section of the course that solving them all marks as done.
    section: Option<String>,
    line: usize,
}

#[component]
fn DrawnExercises(DrawnProps { ids, chapter, section, line }: &DrawnProps) -> Html {
    let answers = use_answers();
    let exercises =
        use_memo((ids.clone(), answers.set), |(ids, set)| ids.iter().map(|id| drawn(id, *set)).collect::<Vec<_>>());
    let worked: Vec<_> = (ids.iter().zip(&*exercises))
        .map(|(id, exercise)| {
            exercise.as_ref().map(|exercise| Worked {
                exercise,
                storage_key: format!("{}/{id}", answers.set),
                line: *line,
            })
        })
        .collect();
    let solved = worked.iter().flatten().filter(|worked| worked.is_solved(&answers)).count();
    use_effect_with(section.clone().filter(|_| solved == ids.len()), {
        let answers = answers.clone();
        move |section| {
            if let Some(key) = section.as_deref().map(done_key).filter(|key| answers.progress.get(key).is_empty()) {
                answers.store(&key, "1");
            }
        }
    });
    let shown = |(worked, letter): (&Result<Worked, &crate::Error>, char)| match worked {
        Ok(worked) => worked.html(&answers, &format!("{chapter}{letter}"), None, None),
        Err(error) => html! { <p key={letter.to_string()}>{fault(*line, &error.to_string())}</p> },
    };
    html! { <>
        <p class="hint tally">{format!("Set {}", answers.set)}<span>{format!(": {solved} of {} solved", ids.len())}</span></p>
        <>{for worked.iter().zip(('a'..='z').cycle()).map(shown)}</>
    </> }
}

impl Scope<'_> {
    pub fn game_exercise(&self, link: &str, statement: &[Inline], tag: &Tag) -> Html {
        let statement = (!statement.is_empty()).then(|| self.inlines(statement));
        html! { <GameExercise views={self.setting.views.clone()} link={link.to_string()} {statement} tag={tag.clone()} /> }
    }

    pub fn drawn_exercises(&self, ids: &[String], line: usize) -> Html {
        let document = &self.setting.document;
        let section = &document.sections[self.section];
        // Homework is set by labels such as 2b, so the course's sheets keep their own numbers in whichever chapter they are.
        let sheet = section.name().strip_prefix("exercises-").filter(|_| self.setting.is_course).map(String::from);
        let chapter = sheet.or(document.chapters[section.chapter].number.clone()).unwrap_or_default();
        let section = self.setting.is_course.then(|| section.name().to_string());
        html! { <DrawnExercises ids={ids.to_vec()} {chapter} {section} {line} /> }
    }
}
