//! What the page says about each method.

use crate::solver::Method;

impl Method {
    pub(crate) fn is_beyond_the_paper(self) -> bool {
        matches!(self, Self::SpCbaPlusRestarted | Self::SpPcbaPlus | Self::PrmPlus)
    }

    /// Regret matching goes by the name CFR on trees.
    #[cfg(feature = "app")]
    pub(crate) fn name_on_trees(self) -> String {
        self.name().replace("RM", "CFR")
    }
}
