use super::catalogue::figure_of;
use super::demo::{At, Demo};
use super::showcase::for_clock;
use super::state::{Demonstration, FigureName};
use crate::named::Named;
use crate::page::draw::formula::check_prose;
use crate::page::draw::point;
use crate::page::draw::tests::assert_tidy;
use crate::page::run::Command;
use crate::page::run::playback::end_of;
use crate::page::shell::ViewState;
use crate::page::shell::keys::link;
use std::rc::Rc;

/// Settings that change what a figure shows, such as those that the course's questions lead to.
const VARIATIONS: [&str; 12] = [
    "vectors&lesson-rival=greedy",
    "forcing&lesson-rival=random",
    "closing&lesson-rival=random",
    "excludable&lesson-radius=3",
    "regret&script=random",
    "quadrant&quadrant=0.8,1,-1.75,1.4",
    "lifting&lift-point=-0.9,0.15,0",
    "plus&script-rounds=300",
    "step-size&scale=3",
    "gap&mixes=0.5,0.5",
    "alternation&lesson-turns=1&lesson-linear=1",
    "forecasts&lesson-forecaster=frequency",
];

/// `line` is a figure's name, and any keys after it.
fn open(line: &str) -> Rc<dyn Demo> {
    let state = Demonstration::read(&link::read(&format!("figure={line}")).unwrap()).unwrap();
    (figure_of(state.name).demo)(&state.settings)
}

fn names() -> impl Iterator<Item = &'static str> {
    FigureName::ALL.iter().map(|name| name.id())
}

/// The ends of the phases of the first rounds and of the last.
fn moments(demo: &dyn Demo) -> Vec<At> {
    let phases = demo.phases().len();
    let rounds = demo.rounds().take(5).chain([*demo.rounds().end()]);
    let at = |round, phase| At { round, phase, moment: end_of(phase), has_landed: phase + 1 == phases, focus: None };
    rounds.flat_map(|round| (0..phases).map(move |phase| at(round, phase))).collect()
}

#[test]
fn every_figure_is_tidy_in_every_phase() {
    for demo in names().chain(VARIATIONS).map(open) {
        for pane in moments(&*demo).into_iter().flat_map(|at| demo.panes(at)) {
            assert_tidy(&(pane.draw)(point(350.0, 260.0)));
            assert_tidy(&(pane.draw)(point(760.0, 460.0)));
        }
    }
}

#[test]
fn every_formula_in_the_narration_and_the_values_converts() {
    for line in names().chain(VARIATIONS) {
        let demo = open(line);
        for at in moments(&*demo) {
            let values = demo.values(at.round).into_iter().map(|(_, text)| text);
            for text in values.chain(demo.words(at)) {
                assert_eq!(check_prose(&text), Ok(()), "{line}: {text}");
            }
        }
    }
}

#[test]
fn the_values_say_so_where_a_proof_does_not_apply() {
    for (line, count, reason) in [
        ("forecasts&lesson-forecaster=frequency", 4, "does not apply"),
        ("excludable&lesson-radius=3", 3, "is approachable"),
    ] {
        let values = open(line).values(10);
        assert_eq!(values.len(), count, "{line}");
        assert!(values.iter().all(|(_, text)| text.contains(reason)), "{line}: {values:?}");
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
fn the_values_bear_out_their_inequalities() {
    let mut checked = 0;
    for figure in names() {
        let demo = open(figure);
        for (name, text) in demo.rounds().take(60).flat_map(|round| demo.values(round)) {
            let Some((left, right)) = text.split_once('≤') else { continue };
            let [left, right] =
                [number_at_the_edge(left, false), number_at_the_edge(right, true)].map(|side| side.expect(&text));
            // The numbers on show have three digits.
            assert!(left <= right + 0.01 * left.abs(), "{figure}, {name}: {text}");
            checked += 1;
        }
    }
    assert!(checked > 400, "{checked}");
}

#[test]
fn awkward_links_still_give_a_figure() {
    for name in names() {
        let demo = open(&format!("{name}&lesson-start=5,-3,0&mixes=7,-2&script-rounds=0&script=yours"));
        assert!(moments(&*demo).into_iter().all(|at| !demo.panes(at).is_empty() && !demo.words(at)[0].is_empty()));
    }
}

#[test]
fn commands_stay_within_the_rounds_and_phases_of_the_figure() {
    // This figure shows the eleven rounds from 2 to 12, in six phases each.
    let demo = open("forcing");
    for (round, on_the_clock) in [(0, 1), (2, 1), (5, 4), (12, 11), (u64::MAX, 11)] {
        assert_eq!(for_clock(&*demo, Command::Seek(round)), Command::Seek(on_the_clock));
    }
    assert_eq!(for_clock(&*demo, Command::SolveOrStop), Command::Seek(11));
    assert_eq!(for_clock(&*demo, Command::Phase(2)), Command::Phase(2));
    assert_eq!(for_clock(&*demo, Command::Phase(9)), Command::Phase(5));
}
