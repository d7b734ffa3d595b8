//! Exercises with checked answers: written by the author, computed from a game, or generated from a seed.

use super::answers::{Answers, fingerprint, use_answers};
use super::progress::done_key;
use super::scope::{Scope, element_id, error_marker};
use crate::page::lesson::{Inline, Tag};
use crate::page::shell::Views;
use crate::page::shell::embedding::Opened;
use crate::page::shell::widgets::prose;
use crate::page::views::exercises::{Exercise, Judgement, Question, from_game, generate};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct SolutionProps {
    pub heading: Html,
    pub children: Html,
}

/// A hint or a solution. It is collapsed, and is not printed, unless "With solutions" is on.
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
    match Question::authored(answer, choices.as_deref()) {
        Ok(question) => answers.render_question(label.clone(), &question, storage_key, *line),
        Err(error) => html! { <>{label.clone()}<p>{error_marker(*line, &format!("answer: {error}"))}</p></> },
    }
}

/// An exercise whose questions and answers are computed, with the storage key for the reader's answers.
struct ComputedExercise<'a> {
    exercise: &'a Exercise,
    storage_key: String,
    line: usize,
}

impl ComputedExercise<'_> {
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
        let render_question = |(key, question): (String, &Question)| {
            answers.render_question(prose(&question.label), question, &key, self.line)
        };
        html! {
            <div class="box exercise" {id} key={format!("{}/{}", self.storage_key, answers.shows_solutions)}>
                <p>
                    <span class="box-heading"><b>{"Exercise "}{number}{"."}</b>{" "}<b>{*title}{"."}</b>{" "}</span>
                    {statement.unwrap_or_else(|| prose(&self.exercise.statement))}
                </p>
                if let Some(table) = table { <div class="lesson-table" tabindex="0">{table.html()}</div> }
                {for self.questions().map(render_question)}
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
        use_memo(link.clone(), |link| Opened::from_link(views, link).and_then(|opened| from_game(&opened.document)));
    let id = tag.name.as_deref().map(element_id);
    match &*exercise {
        Ok(exercise) => ComputedExercise { exercise, storage_key: fingerprint(link), line: tag.line }.html(
            &answers,
            &tag.number,
            statement.clone(),
            id,
        ),
        Err(error) => {
            html! { <p {id}>{error_marker(tag.line + 1, &format!("Exercise {} cannot be set: {error}", tag.number))}</p> }
        }
    }
}

#[derive(PartialEq, Properties)]
struct GeneratedProps {
    ids: Vec<String>,
    chapter: String,
    /// The section of the course to mark as done when all these exercises are solved.
    section: Option<String>,
    line: usize,
}

#[component]
fn GeneratedExercises(GeneratedProps { ids, chapter, section, line }: &GeneratedProps) -> Html {
    let answers = use_answers();
    let exercises =
        use_memo((ids.clone(), answers.set), |(ids, set)| ids.iter().map(|id| generate(id, *set)).collect::<Vec<_>>());
    let computed: Vec<_> = (ids.iter().zip(&*exercises))
        .map(|(id, exercise)| {
            exercise.as_ref().map(|exercise| ComputedExercise {
                exercise,
                storage_key: format!("{}/{id}", answers.set),
                line: *line,
            })
        })
        .collect();
    let solved = computed.iter().flatten().filter(|computed| computed.is_solved(&answers)).count();
    use_effect_with(section.clone().filter(|_| solved == ids.len()), {
        let answers = answers.clone();
        move |section| {
            if let Some(key) = section.as_deref().map(done_key).filter(|key| answers.progress.get(key).is_empty()) {
                answers.store(&key, "1");
            }
        }
    });
    let shown = |(computed, letter): (&Result<ComputedExercise, &crate::Error>, char)| match computed {
        Ok(computed) => computed.html(&answers, &format!("{chapter}{letter}"), None, None),
        Err(error) => html! { <p key={letter.to_string()}>{error_marker(*line, &error.to_string())}</p> },
    };
    html! { <>
        <p class="hint tally">{format!("Set {}", answers.set)}<span>{format!(": {solved} of {} solved", ids.len())}</span></p>
        <>{for computed.iter().zip(('a'..='z').cycle()).map(shown)}</>
    </> }
}

impl Scope<'_> {
    pub fn game_exercise(&self, link: &str, statement: &[Inline], tag: &Tag) -> Html {
        let statement = (!statement.is_empty()).then(|| self.inlines(statement));
        html! { <GameExercise views={self.context.views.clone()} link={link.to_string()} {statement} tag={tag.clone()} /> }
    }

    pub fn generated_exercises(&self, ids: &[String], line: usize) -> Html {
        let parsed = &self.context.parsed;
        let section = &parsed.sections[self.section];
        // Teachers assign homework by labels such as 2b, so a sheet of the course takes its number from its section's
        // name, whichever chapter contains it.
        let sheet = section.name().strip_prefix("exercises-").filter(|_| self.context.is_course).map(String::from);
        let chapter = sheet.or(parsed.chapters[section.chapter].number.clone()).unwrap_or_default();
        let section = self.context.is_course.then(|| section.name().to_string());
        html! { <GeneratedExercises ids={ids.to_vec()} {chapter} {section} {line} /> }
    }
}
