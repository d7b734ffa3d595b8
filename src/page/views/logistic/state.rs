use super::subject::{LogisticSubject, Samples};
use crate::Result;
use crate::error::require;
use crate::formats::import::Content;
use crate::formats::saved::OPENING_POINTS;
use crate::named::named_enum;
use crate::page::draw::wording::count;
use crate::page::shell::keys::keys;
use crate::page::shell::{OpenedFile, ViewState};
use crate::page::workbench::RaceKeys;
use crate::problems::Robustness;
use crate::problems::random::Law;
use std::rc::Rc;

named_enum! {
    pub(crate) enum DataChoice {
        Points = ("points", "Points in the plane"),
        Uniform = ("uniform", "Synthetic, uniform"),
        Normal = ("normal", "Synthetic, normal"),
        File = ("file", "Your file"),
    }
}

keys! {
    Logistic {
        data: DataChoice = ("data", "Data", "points");
        points: Vec<[f64; 3]> = ("points", "Points", OPENING_POINTS);
        adds_negative: bool = ("adds-negative", "New points", "0");
        samples: usize = ("samples", "Samples m", "50") in [2.0, 1e5];
        features: usize = ("features", "Features n", "100") in [1.0, 1e5];
        seed: u32 = ("seed", "Seed", "1");
        libsvm: Rc<String> = ("libsvm", "Samples", "");
        classifier_radius: f64 = ("eps-x", "Classifier radius εx", "10") in [0.0, 1e9];
        weight_radius: Option<f64> = ("eps-y", "Reweighting radius εy", "");
        regularisation: f64 = ("mu", "Regularisation μ", "0.1") in [0.0, 1e9];
        rescale: bool = ("rescale", "Rescale each feature into [−1, 1]", "0");
    }
    part race: RaceKeys;
}

impl ViewState for Logistic {
    const ID: &'static str = "logistic";
    const POOLS_KEYS: bool = true;

    fn private_keys(&self) -> &'static [&'static str] {
        if self.data == DataChoice::File { &[] } else { &["libsvm"] }
    }

    fn settle(&mut self, before: &Self) -> Result<()> {
        // The largest radius that fits depends on the number of samples.
        if (self.data, self.samples, self.points.len()) != (before.data, before.samples, before.points.len()) {
            self.weight_radius = None;
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        require!((2..=200).contains(&self.points.len()), "points: there must be 2 to 200");
        self.race.check()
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

    fn keep_pace(&mut self, present: &Self) {
        self.race.speed = present.race.speed;
    }
}

impl Logistic {
    pub fn subject(&self) -> LogisticSubject {
        let Self { samples, features, seed, classifier_radius, weight_radius, regularisation, rescale, .. } = *self;
        let samples = match self.data {
            DataChoice::Points => Samples::Points(self.points.clone()),
            DataChoice::Uniform => Samples::Synthetic { law: Law::Uniform, samples, features, seed },
            DataChoice::Normal => Samples::Synthetic { law: Law::Normal, samples, features, seed },
            DataChoice::File => Samples::Libsvm { text: self.libsvm.clone(), rescale },
        };
        LogisticSubject { samples, robustness: Robustness { classifier_radius, weight_radius, regularisation } }
    }

    pub fn add_point(&mut self, [x, y]: [f64; 2]) {
        self.points.push([x, y, if self.adds_negative { -1.0 } else { 1.0 }]);
    }
}
