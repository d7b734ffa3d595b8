//! What the page says about each method.

use crate::solver::Method;

impl Method {
    pub(crate) fn is_beyond_the_paper(self) -> bool {
        self.restarts() || matches!(self, Self::SpPcbaPlus | Self::PrmPlus | Self::Dcfr)
    }

    /// On game trees, regret matching is known as counterfactual regret minimisation (CFR).
    #[cfg(feature = "app")]
    pub(crate) fn name_on_trees(self) -> String {
        self.name().replace("RM", "CFR")
    }
}
