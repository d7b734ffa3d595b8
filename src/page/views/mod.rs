//! One folder for each view. docs/architecture.md says what a new one takes.

#[cfg(feature = "app")]
mod approach;
#[cfg(feature = "app")]
mod article;
#[cfg(feature = "app")]
mod correlated;
#[cfg(feature = "app")]
mod demos;
#[cfg(feature = "app")]
mod downloading;
#[cfg(feature = "app")]
mod editor;
#[cfg(feature = "app")]
mod exercises;
mod experiments;
#[cfg(feature = "app")]
mod forecast;
#[cfg(feature = "app")]
mod introductions;
#[cfg(feature = "app")]
mod learn;
#[cfg(feature = "app")]
mod listing;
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

#[cfg(feature = "app")]
pub(super) use listing::all;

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
