//! The set-ups of §5 and Appendices B.3 and I.

use super::{Budget, Entrant, Panel};
use crate::formats::source::{Samples, Source};
use crate::problems::Robustness;
use crate::problems::random::Law;
use crate::scene::Pen;
use crate::solver::Method::{self, *};
use crate::solver::{Settings, StepSize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Options {
    /// The paper's counts and times, in place of the quick ones.
    pub full: bool,
    /// Gives the baselines SP-CBA⁺'s alternation and linear averaging. The paper does not say that they had them.
    pub boost: bool,
    pub seed: u32,
    /// The user's data sets: a name, and LIBSVM text.
    pub datasets: Vec<(String, Rc<String>)>,
}

pub(crate) struct Card {
    /// The figure's number in the paper.
    pub id: &'static str,
    pub title: &'static str,
    pub claim: &'static str,
    pub takes_datasets: bool,
    pub panels: fn(&Options) -> Vec<Panel>,
}

const THEORY: StepSize = StepSize::Theoretical(1000);
const LAWS: [(Law, &str); 2] = [(Law::Uniform, "Uniform"), (Law::Normal, "Normal")];

pub(crate) const CARDS: [Card; 10] = [
    Card {
        id: "2",
        title: "Matrix games",
        claim: "Round for round, SP-CBA⁺ keeps up with RM⁺, and both leave SP-CBA, AdaHedge and AdaFTRL far behind. By the clock, RM⁺ is ahead.",
        takes_datasets: false,
        panels: |options| {
            let entrants = options.entrants(&[SpCbaPlus, RmPlus, SpCba, AdaHedge, AdaFtrl], THEORY, false);
            let budgets = [
                (Budget::Rounds(1000), options.pick(10, 50)),
                (Budget::Seconds(options.pick(0.1, 10.0)), options.pick(4, 50)),
            ];
            let panels = budgets.map(|(budget, count)| {
                LAWS.map(|(law, name)| panel(name, options.games(law, [100, 50], count), &entrants, budget))
            });
            panels.concat()
        },
    },
    Card {
        id: "3",
        title: "Game trees, by rounds",
        claim: "Round for round, SP-CBA⁺ matches CFR⁺, and on some games is well ahead. SP-CBA is always last.",
        takes_datasets: false,
        panels: |options| options.trees(Budget::Rounds(1500)),
    },
    Card {
        id: "4",
        title: "Game trees, by time",
        claim: "By the clock, CFR⁺ beats SP-CBA⁺ and SP-CBA, because its rounds are cheaper.",
        takes_datasets: false,
        panels: |options| options.trees(Budget::Seconds(options.pick(0.4, 100.0))),
    },
    Card {
        id: "5",
        title: "Robust regression, theoretical steps",
        claim: "With the step sizes that theory prescribes, the first-order methods barely move. SP-CBA⁺ soon reaches the optimum, and SP-CBA nearly keeps up.",
        takes_datasets: true,
        panels: |options| options.regressions(THEORY, Budget::Rounds(1000)),
    },
    Card {
        id: "6",
        title: "Robust regression, tuned steps",
        claim: "Tuning makes the first-order methods good on some data and unreliable on other data. SP-CBA⁺, with no tuning, still does better.",
        takes_datasets: true,
        panels: |options| options.regressions(StepSize::Tuned, Budget::Rounds(1050)),
    },
    Card {
        id: "7",
        title: "Robust regression, theoretical steps, by time",
        claim: "By the clock too, SP-CBA⁺ beats the first-order methods with theoretical step sizes.",
        takes_datasets: true,
        panels: |options| options.regressions(THEORY, Budget::Seconds(options.pick(0.05, 1.0))),
    },
    Card {
        id: "8",
        title: "Robust regression, tuned steps, by time",
        claim: "By the clock, SP-CBA⁺ also beats the tuned first-order methods, whose rounds cost more.",
        takes_datasets: true,
        panels: |options| options.regressions(StepSize::Tuned, Budget::Seconds(options.pick(0.05, 1.0))),
    },
    Card {
        id: "9",
        title: "Markov decision processes",
        claim: "On Garnet MDPs, SP-CBA⁺ beats the first-order methods, tuned or not. SP-CBA does not.",
        takes_datasets: false,
        panels: |options| {
            let garnet = |seed| Source::Garnet { states: 100, actions: 50, branching: 0.5, discount: 0.95, seed };
            let instances: Vec<_> = options.seeds(options.pick(1, 10)).map(garnet).collect();
            let steps = [(THEORY, "Theoretical steps"), (StepSize::Tuned, "Tuned steps")];
            let budgets = [Budget::Rounds(1000), Budget::Seconds(options.pick(0.25, 5.0))];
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
        claim: "The height λ = κ = 1 does well. Half of it is slightly better early on, and after 1,000 rounds the three heights are alike.",
        takes_datasets: false,
        panels: |options| {
            let variants =
                [("CBA", SpCba, 0.0), ("CBA⁺, even average", SpCbaPlus, 0.0), ("CBA⁺, linear average", SpCbaPlus, 1.0)];
            let compare = |(name, method, decision_power): (&str, Method, f64)| {
                let at_height = |height: f64| {
                    (format!("λ = {height}"), Settings { height: Some(height), decision_power, ..method.into() })
                };
                let entrants =
                    numbered([at_height(1.0), ("RM⁺".into(), RmPlus.into()), at_height(0.5), at_height(2.0)]);
                panel(name, options.games(Law::Normal, [30, 30], 10), &entrants, Budget::Rounds(1000))
            };
            variants.map(compare).into()
        },
    },
    Card {
        id: "I.1",
        title: "Alternation and averaging",
        claim: "Alternation helps SP-CBA⁺, and linear averaging on top of it helps far more. (The fourth curve is not in the paper.)",
        takes_datasets: false,
        panels: |options| {
            let variants = [
                ("both", true, 1.0),
                ("alternation only", true, 0.0),
                ("neither", false, 0.0),
                ("linear average only", false, 1.0),
            ];
            let entrants = numbered(variants.map(|(name, alternation, decision_power)| {
                (name.into(), Settings { alternation, decision_power, ..SpCbaPlus.into() })
            }));
            LAWS.map(|(law, name)| {
                panel(name, options.games(law, [30, 30], options.pick(10, 50)), &entrants, Budget::Rounds(1000))
            })
            .into()
        },
    },
];

fn panel(name: &str, instances: Vec<Source>, entrants: &[Entrant], budget: Budget) -> Panel {
    let against = if matches!(budget, Budget::Rounds(_)) { "rounds" } else { "time" };
    Panel { title: format!("{name}, by {against}"), instances, entrants: entrants.into(), budget }
}

fn numbered(entrants: impl IntoIterator<Item = (String, Settings)>) -> Vec<Entrant> {
    entrants
        .into_iter()
        .enumerate()
        .map(|(index, (label, settings))| Entrant { label, pen: Pen::series(index), settings })
        .collect()
}

impl Options {
    fn pick<T>(&self, quick: T, full: T) -> T {
        if self.full { full } else { quick }
    }

    fn seeds(&self, count: u32) -> impl Iterator<Item = u32> {
        (0..count).map(|index| self.seed.wrapping_add(index))
    }

    fn games(&self, law: Law, [rows, columns]: [usize; 2], count: u32) -> Vec<Source> {
        self.seeds(count).map(|seed| Source::RandomMatrix { law, rows, columns, seed }).collect()
    }

    fn entrants(&self, methods: &[Method], step_size: StepSize, on_tree: bool) -> Vec<Entrant> {
        numbered(methods.iter().map(|&method| {
            let mut settings = Settings { step_size, ..method.into() };
            if self.boost && method.variant().is_none() {
                (settings.alternation, settings.decision_power) = (true, 1.0);
            }
            (method.label_on(on_tree), settings)
        }))
    }

    fn against_first_order(&self, step_size: StepSize) -> Vec<Entrant> {
        self.entrants(&[SpCbaPlus, Omd, SpCba, Ftrl, Oomd, Oftrl], step_size, false)
    }

    fn trees(&self, budget: Budget) -> Vec<Panel> {
        let entrants = self.entrants(&[SpCbaPlus, RmPlus, SpCba], THEORY, true);
        let games = [
            ("Leduc, 3 ranks", Source::Leduc { ranks: 3 }),
            ("Leduc, 5 ranks", Source::Leduc { ranks: 5 }),
            (self.pick("Search, 4 moves", "Search, 5 moves"), Source::Search { moves: self.pick(4, 5) }),
            ("Sheriff", Source::Sheriff),
        ];
        games.map(|(name, game)| panel(name, vec![game], &entrants, budget)).into()
    }

    fn regressions(&self, step_size: StepSize, budget: Budget) -> Vec<Panel> {
        let problem = |samples| Source::Logistic { samples, robustness: Robustness::default(), rescale: false };
        let synthetic = |law| {
            self.seeds(self.pick(4, 10))
                .map(|seed| problem(Samples::Synthetic { law, samples: 50, features: 100, seed }))
                .collect()
        };
        let own =
            self.datasets.iter().map(|(name, text)| (name.as_str(), vec![problem(Samples::Libsvm(text.clone()))]));
        let entrants = self.against_first_order(step_size);
        LAWS.map(|(law, name)| (name, synthetic(law)))
            .into_iter()
            .chain(own)
            .map(|(name, instances)| panel(name, instances, &entrants, budget))
            .collect()
    }
}
