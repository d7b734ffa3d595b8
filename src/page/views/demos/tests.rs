use super::demo::{At, Demo};
use super::exercises::problems;
use super::glossary::{entries_of_formula, first_term};
use super::lesson::{Chapter, Lesson};
use super::state::Learn;
use super::step::Step;
use super::steps::step_of;
use crate::named::Named;
use crate::page::draw::tests::assert_tidy;
use crate::page::draw::{Scene, Shape, point};
use crate::page::run::playback::end_of;
use crate::page::shell::ViewState;
use crate::page::shell::keys::link;
use crate::page::shell::work::Work;
use crate::page::views::forecast::state::Seat;

fn steps() -> impl Iterator<Item = (Lesson, &'static Step)> {
    Lesson::ALL.iter().filter_map(|&lesson| Some((lesson, step_of(lesson)?)))
}

/// The ends of the phases of the first rounds and of the last.
fn moments(demo: &dyn Demo) -> Vec<At> {
    let phases = demo.phases().len();
    let rounds = demo.rounds().take(5).chain([*demo.rounds().end()]);
    let at = |round, phase| At { round, phase, moment: end_of(phase), has_landed: phase + 1 == phases, line: None };
    rounds.flat_map(|round| (0..phases).map(move |phase| at(round, phase))).collect()
}

/// The step as it opens, and as its question's answer leaves it.
fn states(step: &Step) -> [Learn; 2] {
    let mut revealed = Learn::default();
    (step.quiz.reveal)(&mut revealed);
    [Learn::default(), revealed]
}

fn words_in(scene: Scene) -> Vec<String> {
    let drawn = scene
        .shapes
        .into_iter()
        .filter_map(|shape| if let Shape::Text { text, .. } = shape { Some(text) } else { None });
    drawn.chain(scene.legend.into_iter().map(|entry| entry.label)).chain([scene.note]).collect()
}

fn all_words(step: &Step) -> Vec<String> {
    let fixed = [step.text, &[step.attempt, step.quiz.question, step.quiz.because, step.further.0], step.quiz.answers];
    let mut words: Vec<String> = fixed.concat().into_iter().map(String::from).collect();
    for demo in states(step).map(|learn| (step.demo)(&learn)) {
        for at in moments(&*demo) {
            words.extend(demo.words(at));
            for pane in demo.panes(at) {
                words.extend(words_in((pane.draw)(point(420.0, 400.0))));
                words.push(pane.title);
            }
            if let Some(proof) = demo.proof(at.round) {
                words.push(proof.claim.into());
                words.extend(proof.lines.into_iter().flat_map(|line| [line.text.into(), line.numbers]));
            }
        }
    }
    words
}

fn faults(text: &str, lesson: Lesson) -> Vec<String> {
    let mut faults = Vec::new();
    for (index, part) in text.split('$').enumerate() {
        let early: Vec<&str> = if index % 2 == 1 {
            entries_of_formula(part, lesson).into_iter().filter_map(Result::err).collect()
        } else {
            first_term(part, |entry| lesson.comes_before(entry.since))
                .map(|(_, place)| &part[place])
                .into_iter()
                .collect()
        };
        faults.extend(early.into_iter().map(|early| format!("{}: {early} in {text}", lesson.id())));
    }
    faults
}

#[test]
fn nothing_is_used_before_it_is_explained() {
    let mut found = std::collections::BTreeSet::new();
    for (lesson, step) in steps() {
        found.extend(all_words(step).iter().flat_map(|text| faults(text, lesson)));
    }
    for &chapter in Chapter::ALL {
        let lesson = chapter.lessons().last().unwrap();
        for (_, exercise) in problems(chapter, 1) {
            let labels = exercise.questions.iter().map(|question| question.label);
            let texts = exercise.working.iter().chain([&exercise.statement]).map(String::as_str).chain(labels);
            found.extend(texts.flat_map(|text| faults(text, lesson)));
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn every_figure_is_tidy_in_every_phase() {
    for demo in steps().flat_map(|(_, step)| states(step).map(|learn| (step.demo)(&learn))) {
        for pane in moments(&*demo).into_iter().flat_map(|at| demo.panes(at)) {
            assert_tidy(&(pane.draw)(point(350.0, 260.0)));
            assert_tidy(&(pane.draw)(point(760.0, 460.0)));
        }
    }
}

/// The number that a text starts with, or ends with.
fn number_at_the_edge(text: &str, is_at_start: bool) -> Option<f64> {
    let mut parts = text.trim().split('$');
    let part = if is_at_start { parts.next() } else { parts.next_back() }?;
    let last_of_a_chain = part.rsplit('=').next()?.replace(" − ", " + -").replace('−', "-");
    last_of_a_chain.split(" + ").map(|term| term.trim().parse::<f64>().ok()).sum()
}

#[test]
fn the_numbers_in_every_proof_bear_out_its_inequalities() {
    let mut checked = 0;
    for (lesson, step) in steps() {
        let demo = (step.demo)(&Learn::default());
        for line in demo.rounds().take(60).filter_map(|round| demo.proof(round)).flat_map(|proof| proof.lines) {
            let Some((left, right)) = line.numbers.split_once('≤') else { continue };
            let [left, right] = [number_at_the_edge(left, false), number_at_the_edge(right, true)]
                .map(|side| side.expect(&line.numbers));
            // The numbers on show have three digits.
            assert!(left <= right + 0.01 * left.abs(), "{}: {}", lesson.id(), line.numbers);
            checked += 1;
        }
    }
    assert!(checked > 400, "{checked}");
}

#[test]
fn no_place_holds_most_of_the_right_answers() {
    for place in 0..3 {
        let count = steps().filter(|(_, step)| step.quiz.right == place).count();
        assert!((4..=8).contains(&count), "{count} right answers in place {place}");
    }
}

#[test]
fn awkward_links_still_give_a_figure() {
    let mut learn = Learn { start: [5.0, -3.0, 0.0], mixes: [7.0, -2.0], ..Learn::default() };
    learn.duel.rounds = Some(0);
    learn.duel.script = Some(crate::page::views::sandbox::duel::Script::Yours);
    for (_, step) in steps() {
        let demo = (step.demo)(&learn);
        assert!(moments(&*demo).into_iter().all(|at| !demo.panes(at).is_empty() && !demo.words(at)[0].is_empty()));
    }
}

/// Work that has the course as its only view.
fn open(fragment: &str) -> crate::Result<Work> {
    Work::new(vec![Learn::blank()]).read(&link::read(fragment)?)
}

fn edit(work: &mut Work, change: impl FnOnce(&mut Learn)) {
    let change = |learn: &mut Learn| {
        change(learn);
        Ok(())
    };
    work.change(change).unwrap();
}

fn link_to(work: &mut Work, lesson: Lesson) -> String {
    edit(work, |learn| learn.lesson = lesson);
    link::write(&work.shared()).unwrap()
}

#[test]
fn a_link_carries_nothing_that_was_revealed_on_other_pages() {
    let mut work = open("set=7").unwrap();
    for (lesson, step) in steps() {
        edit(&mut work, |learn| learn.lesson = lesson);
        edit(&mut work, step.quiz.reveal);
    }
    assert_eq!(link_to(&mut work, Lesson::Homework), "v=1&lesson=homework&set=7");
    assert_eq!(link_to(&mut work, Lesson::StepSize), "v=1&lesson=step-size&scale=3&set=7");
    edit(&mut work, |learn| learn.lesson = Lesson::Forecasts);
    assert_eq!(work.of::<Learn>().forecaster, Seat::Frequency);
    edit(&mut work, Learn::reset_all_figures);
    assert_eq!(link_to(&mut work, Lesson::StepSize), "v=1&lesson=step-size&set=7");
}

#[test]
fn a_key_in_a_link_waits_for_its_figure() {
    let mut work = open("lesson-turns=1").unwrap();
    assert_eq!(link_to(&mut work, Lesson::Equilibrium), "v=1&lesson=equilibrium");
    assert_eq!(link_to(&mut work, Lesson::Alternation), "v=1&lesson=alternation&lesson-turns=1");
    assert!(open("lesson-others=scale%3D9").is_err());
}

#[test]
fn resetting_a_figure_takes_back_what_its_question_revealed() {
    for (lesson, step) in steps() {
        let mut learn = Learn { lesson, ..Learn::default() };
        (step.quiz.reveal)(&mut learn);
        learn.reset_figure().unwrap();
        assert_eq!(learn, Learn { lesson, ..Learn::default() });
    }
}
