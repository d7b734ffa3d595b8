//! Tests of writing and reading links and saved files.

use super::*;
use crate::formats::import::Content;
use crate::page::shell::keys::{Record, Text};
use crate::page::shell::sharing::{file_of_all, file_of_view};
use crate::page::shell::{Position, ViewState};
use crate::page::views::logistic::state::Logistic;
use crate::page::views::matrix::state::Matrix;
use crate::page::views::trees::state::Trees;
use crate::problems::Goal;
use crate::solver::Method;

const SAVED_V1: &str = include_str!("../../../../tests/stored/saved-v1.json");
const SAVED_APART: &str = include_str!("../../../../tests/stored/saved-v1-apart.json");

fn record_of_file(file: &str) -> Record {
    let Content::Saved(pairs) = crate::formats::read(file.as_bytes(), &Default::default()).unwrap().content else {
        panic!("not a saved file")
    };
    Record::of(pairs)
}

fn open_file(file: &str) -> Document {
    blank_document().read(&record_of_file(file)).unwrap()
}

#[test]
fn every_default_is_written_as_it_is_declared() {
    let blank = blank_document();
    assert_eq!((blank.record(), link_of(&blank)), (Record::default(), "v=1".into()));
}

#[test]
fn a_link_written_by_hand_opens() {
    let document = open("#v=1&game=3,-1;-2,1/2&row=min&methods=rm-plus,sp-cba&future=7").unwrap();
    let matrix = document.of::<Matrix>();
    assert_eq!((&matrix.game.values[..], matrix.row_goal), (&[3.0, -1.0, -2.0, 0.5][..], Goal::Minimise));
    assert_eq!(matrix.comparison.methods, [Method::RmPlus, Method::SpCba]);
    assert_eq!(link_of(&document), "v=1&game=3,-1;-2,1/2&row=min&methods=rm-plus,sp-cba");
}

#[test]
fn games_of_each_size_come_back_whole_or_are_declined() {
    for (side, opening) in [(3, Some("v=1&game=")), (25, Some("v=1&z=")), (60, None)] {
        let mut document = open(&format!("random=normal,{side},{side}&row-set=l3:2:0.5")).unwrap();
        let make_own = |matrix: &mut Matrix| {
            for (action, name) in ["a&b=c", "<img src=x>", "x,\\y%"].into_iter().enumerate() {
                matrix.rename(crate::problems::Player::First, action, name);
            }
            matrix.set_cell([0, 0], "1/3")
        };
        document.change(make_own).unwrap();
        let link = link::write(&document.shared());
        assert_eq!(link.is_some(), opening.is_some());
        if let Some((link, opening)) = link.zip(opening) {
            assert!(link.starts_with(opening) && open(&link).unwrap() == document);
        }
    }
}

#[test]
fn bad_links_say_why() {
    for (link, cause) in [
        ("v=2&game=1", "newer version"),
        ("v=1&z=eJwr", "damaged"),
        ("view=nowhere", "view: “nowhere” is not one of matrix"),
        ("game=1,2;3", "row 2 has 1 entry"),
        ("methods=magic", "“magic” is not one of"),
        ("ranks=14", "ranks: it must be from 2 to 13"),
        ("q=9", "from 0 to 4"),
        ("random=normal,9999,2", "2,000"),
    ] {
        assert!(open(link).err().unwrap().to_string().contains(cause), "{link}");
    }
    assert!(Position::read(&link::read("round=-1").unwrap()).unwrap_err().to_string().contains("whole number"));
}

/// Links that users have shared must open in every later release.
#[test]
fn stored_links_of_version_1_open() {
    for stored in include_str!("../../../../tests/stored/links-v1.txt").lines() {
        assert_eq!(link_of(&open(stored).unwrap()), "v=1&game=3,-1;-2,1/2&seed=7&row-names=Up,a%5C,b&row=min");
        assert_eq!(Position::read(&link::read(stored).unwrap()).unwrap().round, Some(12));
    }
}

#[test]
fn a_stored_file_of_version_1_opens_with_every_key() {
    let mut stored = record_of_file(SAVED_V1);
    stored.remove(&["round", "playing"]);
    let record = open_file(SAVED_V1).record();
    for (key, text) in &stored.0 {
        let is_this_key = |name: &str| name.rsplit('.').next() == Some(key);
        let found: Vec<_> = record.0.iter().filter(|entry| is_this_key(&entry.0)).collect();
        assert!(!found.is_empty() && found.iter().all(|entry| entry.1.written() == text.written()), "{key}");
    }
}

#[test]
fn a_stored_file_keeps_the_views_apart() {
    let document = open_file(SAVED_APART);
    assert_eq!((document.of::<Matrix>().seed, document.open_view().id()), (7, "trees"));
    assert_eq!(document.of::<Matrix>().comparison.methods, [Method::Rm]);
    assert_eq!(document.of::<Trees>().comparison.methods, [Method::SpCba]);
    assert!(document.of::<Logistic>().comparison.methods.is_empty() && document.of::<Logistic>().seed == 1);
}

#[test]
fn all_work_comes_back_from_a_saved_file() {
    for document in [SAVED_V1, SAVED_APART].map(open_file) {
        assert!(open_file(&file_of_all(&document, &Position::default())) == document);
    }
    let file = file_of_all(&open("game=5&tree=leduc&methods=rm").unwrap(), &Position::default());
    assert_eq!(record_of_file(&file).0.iter().map(|entry| &entry.0).collect::<Vec<_>>(), ["game", "methods", "tree"]);
}

#[test]
fn a_link_and_its_file_carry_only_what_is_on_show() {
    let secrets = "game=1234&efg=secret&libsvm=secret&mdp-json=secret&data-set-1=secret&data-set-1-name=secret";
    let mut document = open(secrets).unwrap();
    for view in super::super::all() {
        let id = view.blank.id();
        document.show(id).unwrap();
        for shared in [link_of(&document), file_of_view(&document, &Position::default())] {
            assert!(!shared.contains("secret") && shared.contains("1234") == (id == Matrix::ID), "{shared}");
        }
    }
    assert!(link_of(&open("view=logistic&data=file&libsvm=shown").unwrap()).contains("libsvm=shown"));
}

#[test]
fn a_reload_takes_the_open_view_from_the_address_and_the_rest_from_storage() {
    let stored = open("view=trees&game=5&efg=kept&methods=rm&theme=dark").unwrap();
    let reloaded = stored.with_link(&link::read("view=trees&tree=leduc").unwrap()).unwrap().unwrap();
    let keys: Vec<_> = reloaded.record().0.into_iter().map(|(key, text)| format!("{key}={}", text.written())).collect();
    assert_eq!(keys[..5], ["view=trees", "matrix.game=5", "matrix.methods=rm", "trees.tree=leduc", "trees.efg=kept"]);
    assert!(!keys.iter().any(|key| key.starts_with("theme") || key.starts_with("trees.methods")));
    assert!(stored.with_link(&link::read("view=trees&game=6").unwrap()).unwrap().is_none());
    assert_eq!(
        open("view=trees&efg=kept").unwrap().missing_from_link().get("trees.efg"),
        Some(&Text::from("kept".to_string()))
    );
}

#[cfg(feature = "worker")]
mod with_the_solver {
    use super::*;
    use crate::formats::fuzz::{check_cases, mutated, solves_without_nan};
    use crate::page::views::mdp::state::MdpState;
    use crate::page::workbench::ComparisonSetup;
    use crate::problems::Problem;
    use crate::solver::{Settings, Solver};
    use std::rc::Rc;

    const LINKS: &[&str] = &[
        "v=1&game=3,-1;-2,1&row=min&methods=omd,adaftrl&round=100&step=1e300&row-start=0.2,0.8&lambda=2",
        "game=1,2;3,0&row-set=l3:2:1,1&column-set=polygon:0,0;1,1;2,0&methods=sp-cba-plus-restarted&p=1&q=2",
        "random=normal,3,4&seed=9&column-set=confidence:0.1&row-set=linf:1&methods=sp-pcba-plus,oftrl&step=tuned",
        "column-set=confidence:1e-320",
        "view=logistic&points=0,1,1;1,0,-1&eps-x=1&eps-y=0.1&mu=0",
        "view=mdp&grid=og;wp&discount=0.9&methods=ftrl",
        "view=trees&tree=kuhn&methods=adahedge,prm-plus&row-names=a%5C,b",
        "view=forecast&bins=5&weather=coin:0.3&your-days=0110&forecaster=frequency",
        "view=correlated&row-game=1,2;3,4&column-game=4,3;2,1&row-start=0.2,0.8&learner=rm",
        "view=approach&across=1,2&up=3,4&goal=disc:0,0,1|polygon:0,0;1,1|halfplane:1,2,3&rival=mix:0.3,0.7&sweep=1,0",
        include_str!("../../../../tests/stored/links-v1.txt"),
    ];

    /// The problem and the methods that the page would compare.
    fn comparison_of(document: &Document) -> Option<(Rc<dyn Problem>, Vec<Settings>)> {
        let job = match document.open_view().id() {
            Trees::ID => document.of::<Trees>().current_job(),
            Logistic::ID => document.of::<Logistic>().current_job(),
            MdpState::ID => document.of::<MdpState>().current_job(),
            _ => document.of::<Matrix>().current_job(),
        };
        Some((job.problem.build().ok()?.problem(), job.method_settings))
    }

    #[test]
    fn fuzzed_links_never_panic_and_come_back_whole() {
        check_cases(mutated(LINKS), |bytes| {
            let text = String::from_utf8_lossy(&bytes);
            let Ok(document) = open(text.lines().last().unwrap_or("")) else { return false };
            assert_eq!(link_of(&open(&link_of(&document)).unwrap()), link_of(&document));
            let Some((problem, method_settings)) = comparison_of(&document) else { return false };
            assert!(method_settings.into_iter().all(|settings| solves_without_nan(&problem, settings)), "{text}");
            true
        });
    }

    #[test]
    fn the_library_finds_the_pages_problem_in_a_saved_file() {
        for link in [
            "",
            "preset=morra&row=min&column-set=l2",
            "random=normal,3,2",
            "view=trees",
            "view=trees&tree=leduc",
            "view=trees&tree=search",
            "view=trees&tree=sheriff",
            "view=logistic",
            "view=logistic&data=uniform",
            "view=logistic&data=normal&samples=4&features=2&seed=3&eps-x=2&eps-y=0.1&mu=1",
            "view=logistic&data=file&libsvm=1 1:9%0A0 1:3&rescale=1",
            "view=mdp",
            "view=mdp&mdp=garnet",
            "view=mdp&mdp=garnet&states=3&actions=2&branching=1&discount=0.5&seed=2",
        ] {
            let report = |problem| {
                let mut solver = Solver::new(problem, Method::SpCbaPlus).unwrap();
                solver.solve(0.0, 3);
                solver.report()
            };
            let document = open(link).unwrap();
            let on_the_page = report(comparison_of(&document).unwrap().0);
            for file in [file_of_view, file_of_all].map(|write| write(&document, &Position::default())) {
                let import = crate::formats::read(file.as_bytes(), &Default::default()).unwrap();
                assert_eq!(report(import.problem().unwrap()), on_the_page, "{link}");
            }
        }
    }
}
