//! The last iterate with and without prediction.

use super::demo::{Demo, Pane, Playhead, fast_pace};
use super::figure::{NamedFigure, no_controls};
use super::solver_run::{SolverRun, matrix_game};
use crate::formats::presets::Preset;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::short;
use crate::page::draw::{Ink, Pen};
use crate::page::views::approach::words::strategy_text;
use crate::solver::Method;
use std::ops::RangeInclusive;
use std::rc::Rc;

const ROUNDS: u64 = 400;
const TRAIL_ROUNDS: usize = 80;
/// The predictive method's path keeps every iterate after this round, because its latest iterates all coincide.
const PREDICTIVE_PATH_FROM: usize = 45;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |_| demo(),
    controls: no_controls,
    full_view_link: Some("view=matrix&preset=circling&methods=sp-cba-plus,sp-pcba-plus&chart=last"),
};

fn demo() -> Rc<dyn Demo> {
    let game = matrix_game(&Preset::Circling.game().payoffs);
    let runs =
        [Method::SpCbaPlus, Method::SpPcbaPlus].map(|method| SolverRun::new(game.clone(), method.into(), ROUNDS, 0));
    Rc::new(PredictionDemo { runs })
}

/// The path of the last `TRAIL_ROUNDS` iterates, or of all iterates after round `kept_from` if that path is longer.
fn path(run: &SolverRun, label: &str, pen: Pen, round: u64, kept_from: usize) -> Series {
    let past = run.until(round);
    let latest = &past[past.len().saturating_sub(TRAIL_ROUNDS).min(kept_from)..];
    Series::new(label, pen, latest.iter().map(|record| [record.played[0][0], record.played[1][0]]))
}

struct PredictionDemo {
    /// Without prediction, and with it.
    runs: [SolverRun; 2],
}

impl Demo for PredictionDemo {
    fn phases(&self) -> &'static [&'static str] {
        &["Play", "Average"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=ROUNDS
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| fast_pace(shown).min(shown as f64 / 4.0 + 1.0)
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let [plain, predictive] = &self.runs;
        let [plain_pen, predictive_pen] = [Ink::Step.pen(1.3), Ink::Cone.pen(2.2)];
        let mut paths = Plot::new(
            Scale::between("Row's probability of A", 0.0, 0.15),
            Scale::between("Column's probability of A", 0.25, 0.4),
        );
        paths.series = vec![
            path(predictive, "predictive", predictive_pen, at.round, PREDICTIVE_PATH_FROM),
            path(plain, "SP-CBA⁺", plain_pen, at.round, usize::MAX),
        ];
        paths.shows_values = false;
        paths.note = "A 2D projection. The earliest iterates are left out.".into();
        let gaps = vec![
            predictive.curve("predictive, last iterate", predictive_pen, at, |it| it.last_iterate_gap),
            plain.curve("SP-CBA⁺, last iterate", plain_pen, at, |it| it.last_iterate_gap),
            plain.curve("SP-CBA⁺, average", plain_pen.dashed(), at, |it| it.report.gap),
        ];
        vec![Pane::chart("The last iterates", paths), plain.chart("The duality gaps", "duality gap", [1e-4, 1.0], gaps)]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let records = self.runs.each_ref().map(|run| run.after(at.round));
        if !at.is_last_phase {
            let [plain, predictive] = records.map(|record| strategy_text(&record.played[0]));
            return [
                "Both players choose their next strategies.".into(),
                format!("Row plays ${plain}$, or with prediction ${predictive}$."),
            ];
        }
        let [plain, predictive] = records.map(|record| short(record.last_iterate_gap));
        [
            "The strategies are added to the averages.".into(),
            format!("The duality gap of the last iterate is ${plain}$, or with prediction ${predictive}$."),
        ]
    }
}
