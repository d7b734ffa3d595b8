//! The views that are not a workbench.

mod experiments;
mod learn;
mod lesson_figures;
mod lessons;
mod pool;
mod sandbox;
mod toys;

pub(super) use experiments::Experiments;
pub(super) use learn::Learn;
pub(super) use sandbox::Sandbox;
