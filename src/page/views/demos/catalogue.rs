//! The figure that each name stands for.

use super::figure::NamedFigure;
use super::state::FigureName;
use super::{
    alternation, back, closing, correlated, equilibrium, excludable, forcing, forecasts, gap, lifting, minimax, plus,
    prediction, quadrant, regret, regret_game, step_size, trees, vectors,
};

pub(super) fn figure_of(name: FigureName) -> &'static NamedFigure {
    match name {
        FigureName::Vectors => &vectors::FIGURE,
        FigureName::Minimax => &minimax::FIGURE,
        FigureName::Forcing => &forcing::FIGURE,
        FigureName::Closing => &closing::FIGURE,
        FigureName::Excludable => &excludable::FIGURE,
        FigureName::Regret => &regret::FIGURE,
        FigureName::RegretGame => &regret_game::FIGURE,
        FigureName::Quadrant => &quadrant::FIGURE,
        FigureName::Lifting => &lifting::FIGURE,
        FigureName::Plus => &plus::FIGURE,
        FigureName::StepSize => &step_size::FIGURE,
        FigureName::Back => &back::FIGURE,
        FigureName::Gap => &gap::FIGURE,
        FigureName::Equilibrium => &equilibrium::FIGURE,
        FigureName::Alternation => &alternation::FIGURE,
        FigureName::Prediction => &prediction::FIGURE,
        FigureName::Trees => &trees::FIGURE,
        FigureName::Forecasts => &forecasts::FIGURE,
        FigureName::Correlated => &correlated::FIGURE,
    }
}
