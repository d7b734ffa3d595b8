//! The figures and captions for the watched learner in one frame.

use super::context::WorkbenchContext;
use super::{ComparisonKeys, SolverView, WatchedLearner};
use crate::learners::trace::Trace;
use crate::page::draw::bars::bars;
use crate::page::draw::cone::caption::caption;
use crate::page::draw::cone::{self, ConeFigure, Space};
use crate::page::draw::{Camera, Point, Scene};
use crate::page::run::ShownFrame;
use crate::page::shell::widgets::{Figure, draw, turning};
use std::cell::OnceCell;
use std::rc::Rc;
use yew::prelude::*;

const NO_ROUND_CAPTION: &str = "No round has been played, so the player's accumulated regret, the aggregate payoff \
    $\\Before{u_0}$, is $0$. Press Play or Step.";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Drawing {
    Cone,
    Bars,
    ThreeD,
}

/// The watched learner in one frame, with everything that is needed to draw it.
pub(super) struct Watched {
    pub shown: ShownFrame,
    pub learner: WatchedLearner,
    equilibrium: Option<Vec<f64>>,
    /// The learner's cone, or why there is none to draw.
    pub space: Result<Space, String>,
    /// A cache, so that the figure is built once and then drawn for each moment of the animation.
    cone_figure: OnceCell<ConeFigure>,
}

fn space_of(learner: &WatchedLearner, shown: &ShownFrame) -> Result<Space, String> {
    let settings = &shown.job.method_settings[0];
    if settings.method.variant().is_none() {
        Err(format!("{} has no cone to draw. Put SP-CBA⁺ first under Methods to see one.", settings.method.name()))
    } else if learner.coordinates == 0 {
        Err("This player has no decision to make here.".into())
    } else if shown.recent_rounds().is_empty() && shown.frame.after.report.round > 0 {
        Err("This learner has too many coordinates to draw.".into())
    } else if settings.method.needs_simplex() {
        Ok(Space::Orthant(learner.coordinates))
    } else {
        let set = learner.base.build(learner.coordinates).map_err(|error| error.to_string())?;
        Ok(Space::Lifted { height: settings.height.unwrap_or(set.kappa()), set })
    }
}

impl Watched {
    pub fn new(view: &dyn SolverView, shown: &ShownFrame) -> Self {
        let learner = view.watched_learner(shown);
        let space = space_of(&learner, shown);
        Self {
            shown: shown.clone(),
            learner,
            equilibrium: view.exact_strategy(shown),
            space,
            cone_figure: OnceCell::new(),
        }
    }

    pub fn traces(&self) -> Vec<&Trace> {
        self.shown.recent_rounds().iter().filter_map(|record| record.trace.as_ref()).collect()
    }

    pub fn scale(&self) -> f64 {
        self.shown.details.units.scale()
    }

    /// How many coordinates of a vector fit in a line.
    pub fn listed_coordinates(&self) -> usize {
        if self.learner.coordinates <= 3 { 4 } else { 2 }
    }

    /// The caption for `phase` of the round, or `None` if there is no cone to describe.
    pub fn words(&self, phase: usize) -> Option<[String; 2]> {
        let space = self.space.as_ref().ok()?;
        Some(match self.traces().last() {
            Some(trace) => caption(space, trace, phase, self.scale(), self.listed_coordinates()),
            None => [NO_ROUND_CAPTION.into(), String::new()],
        })
    }

    fn scene(&self, drawing: Drawing, size: Point, moment: f64, camera: Camera) -> Scene {
        let space = match &self.space {
            Ok(space) => space,
            Err(reason) => return Scene::message(size, reason),
        };
        let traces = self.traces();
        let names = &self.learner.names;
        match (drawing, traces.last()) {
            (Drawing::Cone, _) => {
                let build =
                    || ConeFigure::new(space, &traces, names, self.scale()).with_equilibrium(self.equilibrium.clone());
                self.cone_figure.get_or_init(build).draw(size, moment)
            }
            (Drawing::Bars, Some(trace)) => bars(size, space, trace, names, self.scale(), moment),
            (Drawing::Bars, None) => Scene::message(size, "Every bar is 0 before the first round."),
            (Drawing::ThreeD, _) => cone::turning(size, space, &traces, names, camera, moment),
        }
    }

    pub fn figure(self: &Rc<Self>, context: &WorkbenchContext, drawing: Drawing, moment: f64, quiet: bool) -> Html {
        let title = match drawing {
            Drawing::Cone => "The aggregate payoff and the cone",
            Drawing::Bars => "The projection, coordinate by coordinate",
            Drawing::ThreeD => "The cone in three dimensions",
        };
        let watched = self.clone();
        let camera = Camera::new([context.comparison.viewpoint[0] + 0.42, context.comparison.viewpoint[1] + 0.15]);
        let draw = draw(move |size| watched.scene(drawing, size, moment, camera));
        let on = turning(&context.comparison.field(ComparisonKeys::viewpoint()), Callback::noop());
        html! { <Figure key={title} {title} {draw} {quiet} turns={drawing == Drawing::ThreeD} {on} /> }
    }
}
