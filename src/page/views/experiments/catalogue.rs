//! The experiments of the paper's §5 and Appendices B.3 and I.

use super::panel::{LabelledMethod, Panel};
use super::state::Experiments;
use crate::formats::game::RandomGame;
use crate::formats::spec::{DataChoice, MdpChoice, MdpSpec, ProblemSpec, RegressionSpec, TreeChoice, TreeSpec};
use crate::page::run::messages::Budget;
use crate::problems::random::Distribution;
use crate::solver::Method::{self, *};
use crate::solver::{Settings, StepSize};

/// One of the paper's figures: what the paper claims, and the panels that reproduce it.
pub(super) struct Card {
    /// The figure's number in the paper.
    pub id: &'static str,
    pub title: &'static str,
    pub claim: &'static str,
    pub takes_datasets: bool,
    pub panels: fn(&Experiments) -> Vec<Panel>,
}

impl Card {
    /// The panels that are computed automatically when the card scrolls into view. Timed panels are left until the user
    /// presses Run, because they need an idle computer.
    pub fn preview(&self, options: &Experiments) -> Vec<Panel> {
        (self.panels)(options).into_iter().filter(|panel| !panel.is_timed()).collect()
    }
}

const THEORY: StepSize = StepSize::Theoretical(1000);
const DISTRIBUTIONS: [(Distribution, &str); 2] = [(Distribution::Uniform, "Uniform"), (Distribution::Normal, "Normal")];

pub(super) const CARDS: [Card; 10] = [
    Card {
        id: "2",
        title: "Matrix games",
        claim: "Per round, SP-CBA⁺ keeps up with RM⁺, and both leave SP-CBA, AdaHedge and AdaFTRL far behind. \
            In running time, RM⁺ is ahead.",
        takes_datasets: false,
        panels: |options| {
            let methods = options.labelled_methods(&[SpCbaPlus, RmPlus, SpCba, AdaHedge, AdaFtrl], THEORY, false);
            let budgets = [
                (Budget::Rounds(1000), options.quick_or_full(10, 50)),
                (Budget::Seconds(options.quick_or_full(0.1, 10.0)), options.quick_or_full(4, 50)),
            ];
            let panels = budgets.map(|(budget, count)| {
                DISTRIBUTIONS.map(|(distribution, name)| {
                    panel(name, options.games(distribution, [100, 50], count), &methods, budget)
                })
            });
            panels.concat()
        },
    },
    Card {
        id: "3",
        title: "Game trees, by rounds",
        claim: "Per round, SP-CBA⁺ matches CFR⁺, and on some games is well ahead. SP-CBA is always last.",
        takes_datasets: false,
        panels: |options| options.trees(Budget::Rounds(1500)),
    },
    Card {
        id: "4",
        title: "Game trees, by time",
        claim: "In running time, CFR⁺ beats SP-CBA⁺ and SP-CBA, because its rounds are cheaper.",
        takes_datasets: false,
        panels: |options| options.trees(Budget::Seconds(options.quick_or_full(0.4, 100.0))),
    },
    Card {
        id: "5",
        title: "Robust regression, theoretical steps",
        claim: "With the step sizes that theory prescribes, the first-order methods barely move. SP-CBA⁺ soon reaches \
            the optimum, and SP-CBA nearly keeps up.",
        takes_datasets: true,
        panels: |options| options.regressions(THEORY, Budget::Rounds(1000)),
    },
    Card {
        id: "6",
        title: "Robust regression, tuned steps",
        claim: "Tuning makes the first-order methods good on some data and unreliable on other data. SP-CBA⁺, with no \
            tuning, still does better.",
        takes_datasets: true,
        panels: |options| options.regressions(StepSize::Tuned, Budget::Rounds(1050)),
    },
    Card {
        id: "7",
        title: "Robust regression, theoretical steps, by time",
        claim: "In running time too, SP-CBA⁺ beats the first-order methods with theoretical step sizes.",
        takes_datasets: true,
        panels: |options| options.regressions(THEORY, Budget::Seconds(options.quick_or_full(0.05, 1.0))),
    },
    Card {
        id: "8",
        title: "Robust regression, tuned steps, by time",
        claim: "In running time, SP-CBA⁺ also beats the tuned first-order methods, whose rounds cost more.",
        takes_datasets: true,
        panels: |options| options.regressions(StepSize::Tuned, Budget::Seconds(options.quick_or_full(0.05, 1.0))),
    },
    Card {
        id: "9",
        title: "Markov decision processes",
        claim: "On Garnet MDPs, SP-CBA⁺ beats the first-order methods, tuned or not. SP-CBA does not.",
        takes_datasets: false,
        panels: |options| {
            let garnet = |seed| ProblemSpec::Mdp(MdpSpec { seed, ..MdpSpec::of(MdpChoice::Garnet) });
            let instances: Vec<_> = options.seeds(options.quick_or_full(1, 10)).map(garnet).collect();
            let steps = [(THEORY, "Theoretical steps"), (StepSize::Tuned, "Tuned steps")];
            let budgets = [Budget::Rounds(1000), Budget::Seconds(options.quick_or_full(0.25, 5.0))];
            budgets
                .map(|budget| {
                    steps.map(|(step, name)| panel(name, instances.clone(), &options.against_first_order(step), budget))
                })
                .concat()
        },
    },
    Card {
        id: "B.1",
        title: "The cone's height",
        claim: "The height λ = κ = 1 does well. λ = 0.5 is slightly better early on, and after 1,000 rounds the \
            three heights are alike.",
        takes_datasets: false,
        panels: |options| {
            let variants = [
                ("CBA", SpCba, 0.0),
                ("CBA⁺, uniform average", SpCbaPlus, 0.0),
                ("CBA⁺, linear average", SpCbaPlus, 1.0),
            ];
            let compare = |(name, method, decision_power): (&str, Method, f64)| {
                let at_height = |height: f64| {
                    (format!("λ = {height}"), Settings { height: Some(height), decision_power, ..method.into() })
                };
                let methods = labelled([at_height(1.0), ("RM⁺".into(), RmPlus.into()), at_height(0.5), at_height(2.0)]);
                panel(name, options.games(Distribution::Normal, [30, 30], 10), &methods, Budget::Rounds(1000))
            };
            variants.map(compare).into()
        },
    },
    Card {
        id: "I.1",
        title: "Alternation and averaging",
        claim: "Alternation helps SP-CBA⁺, and linear averaging on top of it helps far more. (The fourth curve is not \
            in the paper.)",
        takes_datasets: false,
        panels: |options| {
            let variants = [
                ("both", true, 1.0),
                ("alternation only", true, 0.0),
                ("neither", false, 0.0),
                ("linear average only", false, 1.0),
            ];
            let methods = labelled(variants.map(|(name, alternation, decision_power)| {
                (name.into(), Settings { alternation, decision_power, ..SpCbaPlus.into() })
            }));
            DISTRIBUTIONS
                .map(|(distribution, name)| {
                    panel(
                        name,
                        options.games(distribution, [30, 30], options.quick_or_full(10, 50)),
                        &methods,
                        Budget::Rounds(1000),
                    )
                })
                .into()
        },
    },
];

fn panel(name: &str, instances: Vec<ProblemSpec>, methods: &[LabelledMethod], budget: Budget) -> Panel {
    let against = if matches!(budget, Budget::Rounds(_)) { "rounds" } else { "time" };
    Panel { title: format!("{name}, by {against}"), instances, methods: methods.into(), budget }
}

fn labelled(methods: impl IntoIterator<Item = (String, Settings)>) -> Vec<LabelledMethod> {
    methods.into_iter().map(|(label, settings)| LabelledMethod { label, settings }).collect()
}

impl Experiments {
    fn quick_or_full<T>(&self, quick: T, full: T) -> T {
        if self.full { full } else { quick }
    }

    fn seeds(&self, count: u32) -> impl Iterator<Item = u32> {
        (0..count).map(|index| self.seed.wrapping_add(index))
    }

    fn games(&self, distribution: Distribution, [rows, columns]: [usize; 2], count: u32) -> Vec<ProblemSpec> {
        self.seeds(count)
            .map(|seed| ProblemSpec::RandomMatrix { game: RandomGame { distribution, rows, columns }, seed })
            .collect()
    }

    fn labelled_methods(&self, methods: &[Method], step_size: StepSize, on_tree: bool) -> Vec<LabelledMethod> {
        labelled(methods.iter().map(|&method| {
            let mut settings = Settings { step_size, ..method.into() };
            // This is optional because the paper does not say that its baselines used alternation or linear averaging.
            if self.boost && method.variant().is_none() {
                settings.alternation = true;
                settings.decision_power = 1.0;
            }
            (if on_tree { method.name_on_trees() } else { method.name().into() }, settings)
        }))
    }

    fn against_first_order(&self, step_size: StepSize) -> Vec<LabelledMethod> {
        self.labelled_methods(&[SpCbaPlus, Omd, SpCba, Ftrl, Oomd, Oftrl], step_size, false)
    }

    fn trees(&self, budget: Budget) -> Vec<Panel> {
        let methods = self.labelled_methods(&[SpCbaPlus, RmPlus, SpCba], THEORY, true);
        let leduc = |ranks| TreeSpec { ranks, ..TreeSpec::of(TreeChoice::Leduc) };
        let search = |moves| TreeSpec { moves, ..TreeSpec::of(TreeChoice::Search) };
        let games = [
            ("Leduc, 3 ranks", leduc(3)),
            ("Leduc, 5 ranks", leduc(5)),
            self.quick_or_full(("Search, 4 moves", search(4)), ("Search, 5 moves", search(5))),
            ("Sheriff", TreeSpec::of(TreeChoice::Sheriff)),
        ];
        games.map(|(name, game)| panel(name, vec![ProblemSpec::Tree(game)], &methods, budget)).into()
    }

    fn regressions(&self, step_size: StepSize, budget: Budget) -> Vec<Panel> {
        let synthetic = |choice| {
            let instance = |seed| ProblemSpec::Regression(RegressionSpec { seed, ..RegressionSpec::of(choice) });
            self.seeds(self.quick_or_full(4, 10)).map(instance).collect()
        };
        let of_file =
            |libsvm| ProblemSpec::Regression(RegressionSpec { libsvm, ..RegressionSpec::of(DataChoice::File) });
        let own = self.data_sets().into_iter().map(|(name, text)| (name, vec![of_file(text.clone())]));
        let methods = self.against_first_order(step_size);
        [("Uniform", synthetic(DataChoice::Uniform)), ("Normal", synthetic(DataChoice::Normal))]
            .into_iter()
            .chain(own)
            .map(|(name, instances)| panel(name, instances, &methods, budget))
            .collect()
    }
}
