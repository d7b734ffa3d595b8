use super::arrows::RegretGraphs;
use super::learner_kind::LearnerKind;
use super::payoffs::{Region, picture, pure_equilibria};
use super::presets::{PRESETS, Preset};
use super::simulation::{PLAYERS, orthant};
use super::state::CorrelatedState;
use crate::approach::correlated::{Play, equilibrium_payoffs};
use crate::page::draw::point;
use crate::page::draw::tests::assert_tidy;
use crate::page::playground::Pairs;

fn loaded(preset: &Preset) -> CorrelatedState {
    let mut state = CorrelatedState::default();
    state.load(preset);
    state
}

fn after(state: &CorrelatedState, rounds: usize) -> Play {
    let mut play = state.play().unwrap();
    for _ in 0..rounds {
        play.step();
    }
    play
}

#[test]
fn ordinary_regret_ends_at_a_coarse_equilibrium_that_is_not_correlated() {
    let state = loaded(&PRESETS[5]);
    let play = after(&state, 100_000);
    // A separate NumPy program finds 0.5978 and 0.00053.
    assert!((play.swap_gain() - 0.5978).abs() < 0.001 && play.coarse_gain() < 0.0006, "{}", play.swap_gain());
    assert!(after(&CorrelatedState { learner: LearnerKind::Pairwise, ..state }, 100_000).swap_gain() < 0.01);
}

#[test]
fn the_presets_have_their_textbook_equilibria() {
    let counts = PRESETS.each_ref().map(|preset| pure_equilibria(loaded(preset).play().unwrap().game()).len());
    assert_eq!(counts[..5], [2, 2, 1, 2, 0]);
    let stag = loaded(&PRESETS[3]);
    assert!(after(&stag, 1000).joint()[3] > 0.99);
    let trusting = Some(vec![0.9, 0.1]);
    assert!(
        after(&CorrelatedState { row_start: trusting.clone(), column_start: trusting, ..stag }, 1000).joint()[0] > 0.99
    );
}

#[test]
fn every_picture_is_tidy_and_the_angle_is_right() {
    let odd = [["0", "0"], ["5,5;5,5", "1,2;3,4"], ["1e100,0;0,1e100", "0,1e-100;2e-100,0"]].map(|halves| {
        let mut state = CorrelatedState::default();
        state.set_pairs(Pairs::written(halves, ["", ""]));
        state
    });
    for state in PRESETS.iter().map(loaded).chain(odd) {
        for rounds in [0, 1, 5, 500] {
            let play = after(&state, rounds);
            let region = Region { corners: equilibrium_payoffs(play.game()).unwrap(), is_complete: true, error: None };
            let size = point(300.0, 300.0);
            assert_tidy(&picture(play.game(), &region, &region.corners, size));
            assert_tidy(&RegretGraphs::new(&state.pairs(), &play, &play).draw(size));
            for orthant in PLAYERS.map(|player| orthant(&play, player, true)) {
                assert_tidy(&orthant.draw(size, 6.0));
                let angle = orthant.angle(orthant.step.unwrap()).filter(|_| state.learner == LearnerKind::Pairwise);
                assert!(angle.is_none_or(|degrees| (degrees - 90.0).abs() < 1e-3), "{angle:?}");
            }
        }
    }
}
