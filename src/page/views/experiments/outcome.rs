//! The results of an experiment: mean curves with their ranges, and final values.
//!
//! Finished outcomes are stored in the browser, as a version byte followed by these structs in the postcard format. Any
//! change to the structs' layout needs a new version, and the old version must still be readable.

use crate::page::draw::Pen;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::run::messages::{decode, encode};
use crate::page::shell::csv::table_csv;
use serde::{Deserialize, Serialize};

const VERSION: u8 = 1;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Outcome {
    /// A description of the options that the run used.
    pub setting: String,
    pub trials_done: usize,
    pub trials: usize,
    pub charts: Vec<Chart>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Chart {
    pub title: String,
    pub is_timed: bool,
    pub plots_loss: bool,
    pub instances_done: usize,
    pub instances: usize,
    pub curves: Vec<MeanCurve>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct MeanCurve {
    pub label: String,
    /// Each row has a round or a time, and then the mean, minimum and maximum over the instances at that point.
    pub rows: Vec<[f64; 4]>,
    pub ending: Option<FinalValues>,
}

/// The end of a curve: how many instances diverged, and the mean gap and upper bound when the budget ran out.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct FinalValues {
    pub diverged: usize,
    pub gap: f64,
    pub upper: f64,
}

impl Outcome {
    pub fn to_bytes(&self) -> Vec<u8> {
        [vec![VERSION], encode(self)].concat()
    }

    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        decode(bytes.strip_prefix(&[VERSION])?).ok()
    }

    pub fn csv(&self) -> String {
        let mut rows = Vec::new();
        for chart in &self.charts {
            let measure = if chart.plots_loss { "worst-case loss" } else { "gap" };
            for curve in &chart.curves {
                let names = vec![chart.title.clone(), curve.label.clone(), measure.into()];
                rows.extend(curve.rows.iter().map(|row| (names.clone(), row.to_vec())));
            }
        }
        table_csv("panel,method,measure,round_or_seconds,mean,least,most", rows)
    }
}

impl Chart {
    /// What the vertical axis shows.
    pub fn quantity(&self) -> &'static str {
        if self.plots_loss { "worst-case loss" } else { "duality gap" }
    }

    pub fn plot(&self) -> Plot {
        let x = Scale::log(if self.is_timed { "seconds of computing" } else { "round" });
        let mut plot = Plot::new(x, Scale::log(self.quantity()));
        plot.series.extend(self.curves.iter().enumerate().map(|(index, MeanCurve { label, rows, .. })| Series {
            band: rows.iter().map(|row| [row[2], row[3]]).collect(),
            ..Series::new(label, Pen::series(index), rows.iter().map(|row| [row[0], row[1]]))
        }));
        if self.instances > 1 {
            plot.note = format!("Mean and range over {} of {} random instances.", self.instances_done, self.instances);
        }
        plot
    }
}

#[test]
fn a_stored_outcome_of_version_1_opens() {
    let row = [10.0, 0.5, 0.25, 1.0].map(f64::to_le_bytes).concat();
    let ending = [0.5, 2.0].map(f64::to_le_bytes).concat();
    let bytes =
        [&b"\x01\x05Quick\x03\x04\x01\x01T\x00\x01\x02\x03\x01\x02RM\x01"[..], &row, b"\x01\x00", &ending].concat();
    let outcome = Outcome::from_bytes(&bytes).unwrap();
    assert_eq!((outcome.setting.as_str(), outcome.trials_done, outcome.trials), ("Quick", 3, 4));
    assert!(outcome.csv().ends_with("T,RM,\"worst-case loss\",10,0.5,0.25,1\n"));
    assert_eq!(outcome.to_bytes(), bytes);
}
