//! One folder for each view. docs/architecture.md says what a new one takes.

#[cfg(feature = "app")]
mod approach;
#[cfg(feature = "app")]
mod correlated;
mod experiments;
#[cfg(feature = "app")]
mod forecast;
#[cfg(feature = "app")]
mod learn;
mod logistic;
mod matrix;
mod mdp;
#[cfg(feature = "app")]
mod sandbox;
mod trees;

#[cfg(all(test, feature = "app", not(target_arch = "wasm32")))]
pub(crate) mod tests;

#[cfg(feature = "worker")]
use super::run::session::Loader;

/// In the order of the header. The page opens on the first.
#[cfg(feature = "app")]
pub(super) fn all() -> Vec<Box<dyn super::shell::View>> {
    vec![
        matrix::view(),
        approach::view(),
        learn::view(),
        sandbox::view(),
        trees::view(),
        logistic::view(),
        mdp::view(),
        forecast::view(),
        correlated::view(),
        experiments::view(),
    ]
}

#[cfg(feature = "worker")]
pub(super) const MATRIX_SUBJECTS: &[Loader] = &[Loader::of::<matrix::subject::MatrixSubject>()];

#[cfg(feature = "worker")]
pub(super) const TREE_SUBJECTS: &[Loader] = &[Loader::of::<trees::subject::TreeSubject>()];

#[cfg(feature = "worker")]
pub(super) const LOGISTIC_SUBJECTS: &[Loader] = &[Loader::of::<logistic::subject::LogisticSubject>()];

#[cfg(feature = "worker")]
pub(super) const MDP_SUBJECTS: &[Loader] = &[Loader::of::<mdp::subject::MdpSubject>()];

#[cfg(feature = "worker")]
pub(super) const EXPERIMENT_SUBJECTS: &[Loader] = &[Loader::of::<experiments::subject::Instance>()];
