//! Every view, and which of them are downloaded only when they are opened.

use super::{approach, correlated, editor, experiments, forecast, learn, logistic, matrix, mdp, sandbox, trees};
use crate::page::shell::{Deferred, Listing, Placement, View};

/// In the order of the header. The page opens on the first.
pub(in crate::page) fn all() -> Vec<Listing> {
    use Placement::{MoreProblems, OpenMenu};
    vec![
        Listing::of::<matrix::state::Matrix>("Matrix game", matrix::view),
        Listing::of::<approach::state::Approaching>("Approach a set", || deferred(Later::Approach)),
        Listing::of::<learn::state::Learn>("Learn", || deferred(Later::Learn)).never_a_figure(),
        Listing::of::<sandbox::state::Sandbox>("Sandbox", || deferred(Later::Sandbox)),
        Listing::of::<trees::state::Trees>("Game trees", || deferred(Later::Trees)).placed(MoreProblems),
        Listing::of::<logistic::state::Logistic>("Robust logistic regression", || deferred(Later::Logistic))
            .placed(MoreProblems),
        Listing::of::<mdp::state::Mdps>("Markov decision processes", || deferred(Later::Mdp)).placed(MoreProblems),
        Listing::of::<forecast::state::Forecasting>("Calibrated forecasts", || deferred(Later::Forecast))
            .placed(MoreProblems),
        Listing::of::<correlated::state::Correlating>("Correlated play", || deferred(Later::Correlated))
            .placed(MoreProblems),
        Listing::of::<experiments::state::Experiments>("Experiments", || deferred(Later::Experiments)).never_a_figure(),
        Listing::of::<editor::state::OwnLesson>("My lesson", || deferred(Later::Editor))
            .placed(OpenMenu)
            .never_a_figure()
            .offering(editor::adding::items),
    ]
}

#[derive(Clone, Copy)]
enum Later {
    Approach,
    Learn,
    Sandbox,
    Trees,
    Logistic,
    Mdp,
    Forecast,
    Correlated,
    Experiments,
    Editor,
}

impl Later {
    /// All the code that only this function leads to goes into the later module.
    fn view(self) -> Box<dyn View> {
        match self {
            Self::Approach => approach::view(),
            Self::Learn => learn::view(),
            Self::Sandbox => sandbox::view(),
            Self::Trees => trees::view(),
            Self::Logistic => logistic::view(),
            Self::Mdp => mdp::view(),
            Self::Forecast => forecast::view(),
            Self::Correlated => correlated::view(),
            Self::Experiments => experiments::view(),
            Self::Editor => editor::view(),
        }
    }
}

#[cfg(feature = "split")]
#[wasm_split_helpers::wasm_split(later, fallible)]
fn fetch(later: Later) -> Result<Box<dyn View>, wasm_split_helpers::SplitLoaderError> {
    Ok(later.view())
}

#[cfg(not(feature = "split"))]
async fn fetch(later: Later) -> Result<Box<dyn View>, std::convert::Infallible> {
    Ok(later.view())
}

fn deferred(later: Later) -> Box<dyn View> {
    Deferred::view(Box::new(move || Box::pin(async move { fetch(later).await.ok() })))
}
