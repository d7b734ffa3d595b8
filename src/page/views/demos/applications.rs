//! SP-CBA⁺ on a robust logistic regression and on a Markov decision process.

use super::demo::{Demo, Pane, Playhead, fast_pace};
use super::figure::{NamedFigure, no_controls};
use super::solver_run::SolverRun;
use super::state::Settings;
use crate::page::draw::wording::{interval, short};
use crate::page::draw::{Ink, Point, Scene};
use crate::page::views::logistic::points::points;
use crate::page::views::logistic::state::Logistic;
use crate::page::views::mdp::grid_world::grid_world;
use crate::page::views::mdp::state::MdpState;
use crate::problems::{Dataset, RobustLogistic, Robustness};
use crate::solver::{Method, Report};
use std::ops::RangeInclusive;
use std::rc::Rc;

const ROUNDS: u64 = 1000;

pub(super) static REGRESSION: NamedFigure =
    NamedFigure { demo: regression, controls: no_controls, full_view_link: Some("view=logistic") };
pub(super) static MDP: NamedFigure = NamedFigure { demo: mdp, controls: no_controls, full_view_link: Some("view=mdp") };

type Picture = Rc<dyn Fn(Point, &Report) -> Scene>;

struct Application {
    run: SolverRun,
    title: &'static str,
    /// Draws the players' average decisions.
    picture: Picture,
    /// What the saddle value means in this problem.
    value_name: &'static str,
}

fn regression(_: &Settings) -> Rc<dyn Demo> {
    let samples = Logistic::default().points;
    let problem = Dataset::of_points(&samples).and_then(|data| RobustLogistic::new(&data, Robustness::default()));
    Rc::new(Application {
        run: SolverRun::new(Rc::new(problem.expect("a test plays every figure")), Method::SpCbaPlus.into(), ROUNDS, 0),
        title: "The classifier and the adversary's weights",
        picture: Rc::new(move |size, report| {
            let mut scene = points(size, &samples, &report.y, &report.x, &[]);
            // The first entry is for the ordinary classifier, which this figure leaves out.
            scene.legend.remove(0);
            scene.description = "Labelled points in the plane, and the boundary of the average classifier.".into();
            scene
        }),
        value_name: "The smallest worst-case loss",
    })
}

fn mdp(_: &Settings) -> Rc<dyn Demo> {
    let MdpState { grid, discount, .. } = MdpState::default();
    let problem = Rc::new(grid.mdp(discount).expect("a test plays every figure"));
    Rc::new(Application {
        run: SolverRun::new(problem.clone(), Method::SpCbaPlus.into(), ROUNDS, 0),
        title: "The values and the policy",
        picture: Rc::new(move |size, report| {
            let mut scene = grid_world(size, &grid, &problem.values(&report.x), &problem.policy(&report.x));
            scene.description = "A grid world, with the value of each state and the move that the policy makes.".into();
            scene
        }),
        value_name: "The saddle value",
    })
}

impl Demo for Application {
    fn phases(&self) -> &'static [&'static str] {
        &["Play"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=ROUNDS
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| fast_pace(shown).max(2.0)
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let (picture, report) = (self.picture.clone(), self.run.after(at.round).report.clone());
        let averages = Pane::new(self.title, move |size| {
            let mut scene = picture(size, &report);
            scene.handles.clear();
            scene
        });
        let gaps = self.run.curve("SP-CBA⁺", Ink::Distance.pen(2.0), at, |it| it.report.gap);
        vec![averages, self.run.chart("The duality gap", "duality gap", [1e-3, 1.0], vec![gaps])]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let report = &self.run.after(at.round).report;
        let [lower, upper] = interval(report.lower, report.upper);
        [
            format!("{} is between ${lower}$ and ${upper}$.", self.value_name),
            format!("The duality gap is at most ${}$.", short(report.gap)),
        ]
    }
}
