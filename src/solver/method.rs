use crate::learners::Variant;
use crate::named::{Named, named_enum};
use crate::problems::Domain;

named_enum! {
    /// A learner together with its usual alternation and weights. It prints and parses as its id in links.
    #[non_exhaustive]
    pub enum Method {
        SpCbaPlus = ("sp-cba-plus", "SP-CBA⁺"),
        RmPlus = ("rm-plus", "RM⁺"),
        SpCba = ("sp-cba", "SP-CBA"),
        Rm = ("rm", "RM"),
        AdaHedge = ("adahedge", "AdaHedge"),
        AdaFtrl = ("adaftrl", "AdaFTRL"),
        Omd = ("omd", "OMD"),
        Ftrl = ("ftrl", "FTRL"),
        Oomd = ("oomd", "OOMD"),
        Oftrl = ("oftrl", "OFTRL"),
        SpCbaPlusRestarted = ("sp-cba-plus-restarted", "Restarted SP-CBA⁺"),
        SpPcbaPlus = ("sp-pcba-plus", "Predictive CBA⁺"),
        PrmPlus = ("prm-plus", "Predictive RM⁺"),
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Family {
    Conic(Variant),
    Matching(Variant),
    AdaHedge,
    AdaFtrl,
    Mirror { optimistic: bool },
    Regularised { optimistic: bool },
}

impl Method {
    pub(crate) fn family(self) -> Family {
        match self {
            Self::SpCbaPlus | Self::SpCbaPlusRestarted => Family::Conic(Variant::Plus),
            Self::SpCba => Family::Conic(Variant::Plain),
            Self::SpPcbaPlus => Family::Conic(Variant::Predictive),
            Self::RmPlus => Family::Matching(Variant::Plus),
            Self::Rm => Family::Matching(Variant::Plain),
            Self::PrmPlus => Family::Matching(Variant::Predictive),
            Self::AdaHedge => Family::AdaHedge,
            Self::AdaFtrl => Family::AdaFtrl,
            Self::Omd | Self::Oomd => Family::Mirror { optimistic: self == Self::Oomd },
            Self::Ftrl | Self::Oftrl => Family::Regularised { optimistic: self == Self::Oftrl },
        }
    }

    /// The variant of a Blackwell learner; the other learners have none.
    pub(crate) fn variant(self) -> Option<Variant> {
        if let Family::Conic(variant) | Family::Matching(variant) = self.family() { Some(variant) } else { None }
    }

    pub(crate) fn takes_step_size(self) -> bool {
        matches!(self.family(), Family::Mirror { .. } | Family::Regularised { .. })
    }

    pub(crate) fn is_beyond_the_paper(self) -> bool {
        matches!(self, Self::SpCbaPlusRestarted | Self::SpPcbaPlus | Self::PrmPlus)
    }

    pub(crate) fn needs_simplex(self) -> bool {
        matches!(self.family(), Family::Matching(_) | Family::AdaHedge)
    }

    pub(crate) fn fits(self, domain: &Domain) -> bool {
        match domain {
            Domain::Set(set) => set.is_simplex() || !self.needs_simplex(),
            Domain::Tree(_) => true,
        }
    }

    /// Regret matching goes by the name CFR on trees.
    pub(crate) fn label_on(self, tree: bool) -> String {
        if tree { self.label().replace("RM", "CFR") } else { self.label().into() }
    }
}

impl std::fmt::Display for Method {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.id())
    }
}

impl std::str::FromStr for Method {
    type Err = crate::Error;

    fn from_str(id: &str) -> crate::Result<Self> {
        Self::from_id(id)
    }
}
