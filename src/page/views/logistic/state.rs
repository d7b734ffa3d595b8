//! The state of the regression view.

use crate::Result;
use crate::error::require;
use crate::formats::import::Content;
use crate::formats::spec::keys::{
    CLASSIFIER_RADIUS, DATA, FEATURES, LIBSVM, POINTS, REGULARISATION, RESCALE, SAMPLES, SEED, WEIGHT_RADIUS,
};
use crate::formats::spec::{DataChoice, RegressionSpec};
use crate::page::draw::wording::count;
use crate::page::shell::keys::keys;
use crate::page::shell::{OpenedFile, ViewState};
use crate::page::workbench::ComparisonKeys;
use crate::problems::Robustness;
use std::rc::Rc;

keys! {
    Logistic {
        data: DataChoice = (DATA.id, "Data", DATA.default);
        points: Vec<[f64; 3]> = (POINTS.id, "Points", POINTS.default);
        adds_negative: bool = ("adds-negative", "New points", "0");
        samples: usize = (SAMPLES.id, "Samples m", SAMPLES.default) in [2.0, 1e5];
        features: usize = (FEATURES.id, "Features n", FEATURES.default) in [1.0, 1e5];
        seed: u32 = (SEED.id, "Seed", SEED.default);
        libsvm: Rc<String> = (LIBSVM.id, "Samples", LIBSVM.default);
        classifier_radius: f64 = (CLASSIFIER_RADIUS.id, "Classifier radius εx", CLASSIFIER_RADIUS.default) in [0.0, 1e9];
        weight_radius: Option<f64> = (WEIGHT_RADIUS.id, "Reweighting radius εy", WEIGHT_RADIUS.default);
        regularisation: f64 = (REGULARISATION.id, "Regularisation μ", REGULARISATION.default) in [0.0, 1e9];
        rescale: bool = (RESCALE.id, "Rescale each feature into [−1, 1]", RESCALE.default);
    }
    part comparison: ComparisonKeys;
}

impl ViewState for Logistic {
    const ID: &'static str = "logistic";
    const SHARES_KEYS: bool = true;

    fn private_keys(&self) -> &'static [&'static str] {
        if self.data == DataChoice::File { &[] } else { &["libsvm"] }
    }

    fn update_dependents(&mut self, before: &Self) -> Result<()> {
        // Return to the default radius, because the largest valid radius depends on the number of samples.
        if (self.data, self.samples, self.points.len()) != (before.data, before.samples, before.points.len()) {
            self.weight_radius = None;
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        require!((2..=200).contains(&self.points.len()), "points: there must be 2 to 200");
        self.comparison.check()
    }

    fn adopt(&mut self, file: &OpenedFile) -> bool {
        let Content::Libsvm(text) = file.content else { return false };
        self.data = DataChoice::File;
        self.libsvm = Rc::new(text.clone());
        self.weight_radius = None;
        self.rescale = false;
        true
    }

    fn title(&self) -> String {
        let Self { samples, features, seed, .. } = self;
        let data = match self.data {
            DataChoice::Points => format!("{} points in the plane", self.points.len()),
            DataChoice::Uniform | DataChoice::Normal => {
                format!("{samples} samples of {features} features, seed {seed}")
            }
            DataChoice::File => format!("your file of {} characters", count(self.libsvm.len() as u64)),
        };
        format!("Regression: {data}")
    }

    fn preserve_on_undo(&mut self, present: &Self) {
        self.comparison.speed = present.comparison.speed;
    }
}

impl Logistic {
    pub fn spec(&self) -> RegressionSpec {
        let Self { samples, features, seed, classifier_radius, weight_radius, regularisation, rescale, .. } = *self;
        let robustness = Robustness { classifier_radius, weight_radius, regularisation };
        // A file that is not in use is not sent to the worker.
        let libsvm = if self.data == DataChoice::File { self.libsvm.clone() } else { Rc::default() };
        let points = self.points.clone();
        RegressionSpec { choice: self.data, points, samples, features, seed, libsvm, rescale, robustness }
    }

    pub fn add_point(&mut self, [x, y]: [f64; 2]) {
        self.points.push([x, y, if self.adds_negative { -1.0 } else { 1.0 }]);
    }
}
