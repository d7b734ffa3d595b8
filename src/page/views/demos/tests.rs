use super::catalogue::figure_of;
use super::demo::{Demo, Playhead};
use super::demo_player::for_clock;
use super::state::{Demonstration, FigureName};
use crate::named::Named;
use crate::page::draw::formula::check_prose;
use crate::page::draw::point;
use crate::page::draw::tests::assert_tidy;
use crate::page::run::Command;
use crate::page::run::playback::end_of_phase;
use crate::page::shell::ViewState;
use crate::page::shell::keys::link;
use crate::problems::random::Random;
use std::rc::Rc;

/// Settings that change what a figure shows, such as those that the course's questions lead to.
const VARIATIONS: [&str; 16] = [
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
    "regret-bound&script=random",
    "regret-bound&script=switching",
    "weights&script-rounds=10",
    "tracking&script-rounds=10",
];

/// `line` is a figure's name, and any keys after it.
fn open(line: &str) -> Rc<dyn Demo> {
    let state = Demonstration::read(&link::read(&format!("figure={line}")).unwrap()).unwrap();
    (figure_of(state.name).demo)(&state.settings)
}

fn names() -> impl Iterator<Item = &'static str> {
    FigureName::ALL.iter().map(|name| name.id())
}

/// The end of each phase, in the first five rounds and in the last round.
fn moments(demo: &dyn Demo) -> Vec<Playhead> {
    let phases = demo.phases().len();
    let rounds = demo.rounds().take(5).chain([*demo.rounds().end()]);
    let at = |round, phase| Playhead {
        round,
        phase,
        moment: end_of_phase(phase),
        is_last_phase: phase + 1 == phases,
        focus: None,
    };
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
            for text in values.chain(demo.narration(at)) {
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
            // The numbers are displayed to three significant digits, so allow for rounding.
            assert!(left <= right + 0.01 * left.abs(), "{figure}, {name}: {text}");
            checked += 1;
        }
    }
    assert!(checked > 400, "{checked}");
}

/// Links that put one to four handles at random points, both inside and outside the figures' bounds.
fn dragged_at_random(name: &str) -> impl Iterator<Item = String> {
    let mut random = Random::new(21);
    (0..60).map(move |trial| {
        let reach = [1.0, 3.0, 10.0][trial % 3];
        let mut coordinate = || (reach * (20.0 * random.unit() - 10.0)).round() / 10.0;
        let points: Vec<String> = (0..=trial % 4).map(|_| format!("{},{}", coordinate(), coordinate())).collect();
        format!("{name}&lesson-points={}", points.join(";"))
    })
}

#[test]
fn every_figure_with_handles_is_tidy_wherever_they_are_dragged() {
    let stands_still = |name: &&str| open(name).phases() == ["Show"];
    for line in names().filter(stands_still).flat_map(dragged_at_random) {
        let demo = open(&line);
        let at = moments(&*demo)[0];
        for pane in demo.panes(at) {
            assert_tidy(&(pane.draw)(point(350.0, 260.0)));
        }
        for text in demo.narration(at) {
            assert!(check_prose(&text).is_ok() && !text.contains("beyond range"), "{line}: {text}");
        }
    }
}

/// The solutions are those that the course works out by hand, and the near misses break one condition each.
#[test]
fn each_exercise_starts_unsolved_and_takes_only_a_solution() {
    for (name, solution, near_miss) in [
        ("gap-exercise", "mixes=0.2,0.4", "mixes=0.2,0.5"),
        ("excludable-exercise", "lesson-points=5,2", "lesson-points=4,2"),
        ("matching-exercise", "lesson-points=1.5,0", "lesson-points=1.4,0"),
        ("cone-exercise", "lesson-points=-2,-1", "lesson-points=-0.5,-1"),
        ("saddle-exercise", "lesson-points=-0.5,0;1,0", "lesson-points=-0.3,0;1,0"),
        ("lottery-exercise", "lesson-points=0,0.2", "lesson-points=0,0.22"),
    ] {
        let verdicts = ["seed=1", solution, near_miss].map(|keys| open(&format!("{name}&{keys}")).is_solved());
        assert_eq!(verdicts, [Some(false), Some(true), Some(false)], "{name}");
    }
}

/// Each text is worked out by hand in an example of the course, which says that the figure shows it.
#[test]
fn the_figures_show_the_numbers_of_the_worked_examples() {
    for (name, round, texts) in [
        ("guarantee", 1, &["wins $2$ against L and $−0.6$ against R"][..]),
        ("value&lesson-points=1,3", 1, &["(0.5, 0, 0.5)", "pays at most $3$", "guarantee is $3$"]),
        ("gap", 1, &["1.4 − (−0.6) = 2"]),
        ("vectors", 2, &["(4.5, 3.25)"]),
        ("projection", 1, &["(3, 2)", "distance $5$", "(3, 4)", "≤ 17"]),
        ("forcing", 2, &["(4, 5)", "(4, 4)", "{x} = (0, 1)"]),
        ("forcing", 4, &["(5.33, 4.67)", "(5, 4)", "(0.125, 0.875)"]),
        ("closing", 400, &["8.49/\\sqrt{400} = 0.424"]),
        ("one-step", 1, &["from 5 to 3.61", "$−7 ≤ 0$"]),
        ("excludable", 100, &["$y = (0, 1)$", "δ = 1$"]),
        ("regret", 4, &["regret is now $1.75$"]),
        ("regret-game", 2, &["(−1, 1)", "{x} = (0, 1)"]),
        ("regret-game", 3, &["(−1.5, 0.5)", "{x} = (0, 1)"]),
        ("matching", 3, &["(1.5, −1.5)", "(2.5, −0.5)"]),
        ("matching", 5, &["(2.5, −1.5)"]),
        ("quadrant", 4, &["(3, 1)", "(0.75, 0.25)", "(1, −3)", "(4, −2)", "(4, 0)"]),
        ("quadrant", 5, &["(4, 3)"]),
        ("back", 3, &["(3, 2)", "(−0.141, −0.99)", "(4, 0)", "(3.33, 1.33)", "from $0.707$ to $1.41$"]),
        ("back", 4, &["(0.707, −0.707)"]),
        ("disc", 1, &["loses $−1.5$", "loses $−1.2$", "$0.3$"]),
        ("interval", 1, &["regret of $3$", "(1.5, 1.5)"]),
        ("moreau", 1, &["(2, 2)", "(−1, 1)", "2.83"]),
        ("cba", 3, &["−0.333", "(1, 3)", "(4, 2)", "6 ≤ 6.32"]),
        ("threshold", 1, &["{τ} = 1$", "(3, 2, 1, 0)", "(0.667, 0.333, 0)"]),
        ("plus", 7, &["(0.5, 0.5)", "(1, −1)", "(1.5, −0.5)", "$−11$ for CBA"]),
        ("plus", 9, &["{x} = −1$"]),
        ("weights", 1, &["is $0.2$", "CBA has $0.998$", "CBA⁺ has $−"]),
        ("tracking", 1, &["is $80$", "$3.67$", "$401$"]),
        ("step-size", 1, &["(0.25, 0.25, 0)", "(25, 25, 0)"]),
        ("step-size", 2, &["0.5, 0.55, 1$"]),
        ("saddle", 1, &["{f} = −3", "{g} = −1", "1.5 − (−1) = 2.5"]),
        ("equilibrium", 1, &["$0.3$ and $0.917$", "$1.22$", "$0.367$", "$−0.55$"]),
        ("rates", 1, &["0.0511 ≤ 0.4", "0.0407 ≤ 0.799"]),
        ("alternation-gain", 1, &["by $2, 1, 0.5$", "at least $2, 1, 0.5$"]),
        ("forecasts", 6, &["(0.625, 0.375)", "(0.234, −0.391)", "(−0.141, 0.234)"]),
        ("lottery", 1, &["$5.1$", "$−0.2$", "$−0.3$"]),
        ("correlated", 3, &["(0.754, 0.246)"]),
        ("average-game&lesson-points=0.75,0", 1, &["has the value $1$."]),
    ] {
        let demo = open(name);
        let phases = demo.phases().len();
        let at = |phase| Playhead {
            round,
            phase,
            moment: end_of_phase(phase),
            is_last_phase: phase + 1 == phases,
            focus: None,
        };
        let values = demo.values(round).into_iter().map(|(_, text)| text);
        let shown: String = (0..phases).flat_map(|phase| demo.narration(at(phase))).chain(values).collect();
        assert!(texts.iter().all(|text| shown.contains(text)), "{name}, round {round}: {texts:?} in {shown}");
    }
}

#[test]
fn awkward_links_still_give_a_figure() {
    for name in names() {
        let demo = open(&format!("{name}&lesson-start=5,-3,0&mixes=7,-2&script-rounds=0&script=yours"));
        assert!(
            moments(&*demo).into_iter().all(|at| !demo.panes(at).is_empty() && !demo.narration(at).concat().is_empty())
        );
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
