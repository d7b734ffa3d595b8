//! What the page says about each method.

use crate::solver::Method;

impl Method {
    pub(crate) fn is_beyond_the_paper(self) -> bool {
        self.restarts() || matches!(self, Self::SpPcbaPlus | Self::PrmPlus | Self::Dcfr)
    }

    /// Regret matching goes by the name CFR on trees.
    #[cfg(feature = "app")]
    pub(crate) fn name_on_trees(self) -> String {
        self.name().replace("RM", "CFR")
    }
}
