use super::{assert_close, seeded};
use blackwell::approach::forecast::{Forecaster, Rule};
use proptest::prelude::*;

fn aggregate(forecaster: &Forecaster) -> Vec<f64> {
    forecaster.tallies().iter().flat_map(|tally| [tally.excess(), tally.deficit()]).collect()
}

fn after(forecaster: &Forecaster, rains: bool) -> Forecaster {
    let mut next = forecaster.clone();
    next.observe(rains);
    next
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_angle_is_right_and_the_bound_holds_in_any_weather(
        bins in 1..20usize,
        days in prop::collection::vec(0..4u8, 600),
        always in prop::option::of(0..4u8),
    ) {
        let mut forecaster = Forecaster::new(bins, Rule::Blackwell).unwrap();
        for (day, &kind) in (1..).zip(&days) {
            let before = aggregate(&forecaster);
            let [dry, wet] = [false, true].map(|rains| after(&forecaster, rains));
            for next in [&dry, &wet] {
                let changes = before.iter().zip(aggregate(next));
                let product: f64 = changes.map(|(old, new)| old.max(0.0) * (new - old)).sum();
                prop_assert!(product.abs() < 1e-9, "{product}");
            }
            assert_close(&[forecaster.mix().iter().sum()], &[1.0], 1e-12);
            let weathers = [false, true, forecaster.expected_forecast() < 0.5, wet.calibration() > dry.calibration()];
            forecaster = if weathers[usize::from(always.unwrap_or(kind))] { wet } else { dry };
            let m = bins as f64;
            let bound = 1.0 / (2.0 * m) + ((m + 1.0) * (2.0 + 1.0 / (2.0 * m * m)) / day as f64).sqrt();
            assert_close(&[forecaster.bound(day)], &[bound], 1e-12);
            prop_assert!(forecaster.calibration() <= bound);
        }
    }
}

#[test]
fn contrary_weather_holds_the_deterministic_forecaster_to_a_half_but_not_blackwells() {
    let scores = |bins, rule| {
        let mut forecaster = Forecaster::new(bins, rule).unwrap();
        let day = |_| {
            forecaster.observe(forecaster.expected_forecast() < 0.5);
            forecaster.calibration()
        };
        (0..5000).map(day).collect::<Vec<_>>()
    };
    for bins in 1..=20 {
        assert!(scores(bins, Rule::Frequency).iter().all(|&score| score >= 0.5 - 1e-12), "{bins}");
    }
    // From a separate NumPy program.
    assert_close(&scores(8, Rule::Blackwell)[4999..], &[0.068156], 1e-6);
}

#[test]
fn a_calibrated_forecaster_need_not_be_informed() {
    let mut forecaster = Forecaster::new(2, Rule::Blackwell).unwrap();
    for day in 0..10_000 {
        forecaster.observe(day % 2 == 0);
    }
    assert!(forecaster.calibration() < 0.01);
    assert_close(&[forecaster.brier(), forecaster.share_of_rain()], &[0.25, 0.5], 0.01);
    assert!(Forecaster::new(0, Rule::Blackwell).unwrap_err().to_string().contains("from 1 to 100"));
}
