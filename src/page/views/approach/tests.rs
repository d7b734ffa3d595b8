use super::picture::Picture;
use super::presets::PRESETS;
use super::ring::Probe;
use super::simulation::ApproachSimulation;
use super::state::{ApproachState, LearnerChoice};
use super::target_handles::target_handles;
use super::words;
use crate::approach::Verdict;
use crate::page::draw::point;
use crate::page::draw::tests::assert_tidy;
use crate::page::playground::Pairs;
use crate::page::playground::lens::Framing;
use crate::page::playground::phases::PHASES;
use crate::page::run::playback::end_of_phase;
use crate::page::run::timeline::{Simulation, Timeline};
use std::rc::Rc;

/// Draws and narrates every phase of a few rounds, at the sizes of a laptop and of a phone.
fn assert_all_is_tidy(state: &ApproachState) {
    let mut timeline = Timeline::new(Box::new(ApproachSimulation::new(state, None)));
    for round in [0, 1, 2, 7, 3000] {
        timeline.seek(round, &|| false);
        let snapshot = Rc::new(timeline.snapshot());
        let simulation: &ApproachSimulation = snapshot.of();
        let framing = Framing::of(&simulation.approach);
        let columns = state.across.columns;
        for phase in 0..PHASES.len() {
            let picture = Picture {
                snapshot: snapshot.clone(),
                pairs: state.pairs(),
                axes: state.axes.0.clone(),
                framing,
                target_handles: target_handles(state, framing, None),
                shown_round: simulation.last_round(),
                probe: (round == 0)
                    .then(|| Probe::pointed_at(&simulation.approach, &simulation.ring, 45.0 * phase as f64)),
                moment: end_of_phase(phase),
                sweep: Some(vec![1.0 / columns as f64; columns]),
                has_magnifier: true,
                has_ring: true,
                has_handles: true,
                offers_columns: false,
            };
            for size in [point(630.0, 440.0), point(350.0, 430.0)] {
                assert_tidy(&picture.draw(size));
            }
            let narration =
                picture.shown_round.map(|shown_round| words::narrate_phase(simulation, &shown_round, phase).concat());
            assert!(narration.is_none_or(|narration| !narration.contains("NaN") && !narration.contains("inf")));
        }
    }
}

#[test]
fn every_preset_is_drawn_tidily() {
    for preset in &PRESETS {
        let mut state = ApproachState::default();
        preset.load(&mut state);
        assert_all_is_tidy(&state);
    }
}

#[test]
fn so_are_degenerate_games_and_extreme_scales() {
    for (halves, goal) in [
        (["0", "0"], "polygon:0,0"),
        (["2,2;2,2", "1,1;1,1"], "disc:2,1,0"),
        (["0,1;2,3", "0,1;2,3"], "halfplane:1,-1,-1"),
        (["0,0;1,1", "0,1;0,1"], "disc:0,0,1000"),
        (["0,0;1,1", "0,1;0,1"], "quadrant:-50,-50"),
        (["0,0;1e100,1e100", "0,1e100;0,1e100"], "polygon:0,0;1e100,1e100"),
        (["0,0;1e-100,1e-100", "0,1e-100;0,1e-100"], "disc:5e-101,5e-101,1e-101"),
        (["1e100,1e-100", "-1e100,0"], "polygon:1e-100,0"),
    ] {
        for learner in [LearnerChoice::Blackwell, LearnerChoice::Regret, LearnerChoice::Fixed] {
            let mut state = ApproachState { target: goal.parse().unwrap(), learner, ..ApproachState::default() };
            state.set_pairs(Pairs::written(halves, ["", ""]));
            assert_all_is_tidy(&state);
        }
    }
}

#[test]
fn a_verdict_that_is_put_down_after_every_step_is_never_shown_early() {
    // V(·, y) is the horizontal segment at height y₂. It is 0.3 from both discs when y₂ is 0.4.
    let state = ApproachState { target: "disc:0.5,0,0.1|disc:0.5,1,0.3".parse().unwrap(), ..ApproachState::default() };
    let approachable = ApproachSimulation::new(&ApproachState::default(), None);
    let mut simulation = ApproachSimulation::with_deadline(&state, Some(&approachable), &|| true);
    assert!(simulation.is_deciding());
    while simulation.is_deciding() {
        simulation.step();
        assert!(simulation.play.last().is_none() && *simulation.approach.verdict() == Verdict::Undecided);
        simulation = ApproachSimulation::with_deadline(&state, Some(&simulation), &|| true);
    }
    assert!(matches!(simulation.approach.verdict(), Verdict::Excludable { margin, .. } if (margin - 0.3).abs() < 1e-7));
}

#[test]
fn a_huge_row_does_not_make_a_half_plane_forceable() {
    let mut state = ApproachState { target: "polygon:0.5,0.5".parse().unwrap(), ..ApproachState::default() };
    state.set_pairs(Pairs::written(["0,0;1,1;1e11,1e11", "0,1;0,1;1e11,1e11"], ["", ""]));
    let simulation = ApproachSimulation::new(&state, None);
    // The first row keeps the first coordinate at 0. The second column keeps the second at 1 or more.
    let probes = [[1.0, 0.0], [0.0, 1.0]].map(|direction| Probe::new(&simulation.approach, direction));
    assert_eq!(probes.map(|probe| (probe.is_forced, probe.is_in_doubt)), [(true, false), (false, false)]);
}
