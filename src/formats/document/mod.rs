//! The page's state as pairs of keys and texts, and the problem and methods that it stands for.

pub(crate) mod choices;
mod fields;
mod grid_edits;
pub(crate) mod link;
pub(crate) mod saved;
pub(crate) mod value;

pub(crate) use fields::{Document, Key};

use super::import::Content;
use super::presets::PRESETS;
use super::source::{Samples, Source};
use super::{Game, Names, Payoffs};
use crate::Result;
use crate::error::{Error, quoted, require};
use crate::named::Named;
use crate::problems::random::Law;
use crate::problems::{Goal, Robustness};
use crate::sets::spec::SetSpec;
use crate::solver::duel::{Adversary, Script};
use crate::solver::{Method, Settings};
use choices::{DataChoice, Lesson, MdpChoice, RandomGame, TreeChoice, View};
use std::rc::Rc;

pub(crate) type Pairs = Vec<(String, String)>;

impl Document {
    /// What the page opens on: the default game, with names.
    pub fn opening() -> Self {
        let mut document = Self::default();
        document.replace_game(PRESETS[0].game());
        document
    }

    /// Unknown keys are ignored.
    pub fn from_pairs(pairs: &[(String, String)]) -> Result<Self> {
        Self::from_pairs_and_game(pairs, None)
    }

    /// For storage, which keeps a large game as bytes beside the pairs.
    pub fn from_pairs_and_game(pairs: &[(String, String)], game: Option<Rc<Payoffs>>) -> Result<Self> {
        let has = |key: Key| pairs.iter().any(|pair| pair.0 == key.id());
        let mut document = match game {
            Some(game) => Self { game, ..Self::default() },
            None if has(Key::Game) || has(Key::Random) => Self::default(),
            None => Self::opening(),
        };
        if let Some((_, id)) = pairs.iter().find(|pair| pair.0 == "preset") {
            let preset = PRESETS.iter().find(|preset| preset.id == id);
            document.replace_game(
                preset.ok_or_else(|| Error::new(format!("preset: there is none named {}", quoted(id))))?.game(),
            );
        }
        for (name, text) in pairs {
            if let Some(&key) = Key::ALL.iter().find(|key| key.id() == name) {
                document.put(key, text).map_err(|error| error.at(name))?;
            }
        }
        if has(Key::Game) {
            document.random = None;
        }
        document.draw_random_game().map_err(|error| error.at(Key::Random.id()))?;
        document.check()?;
        Ok(document)
    }

    /// The keys that differ from their defaults, leaving out those in `omitted`.
    pub fn pairs(&self, omitted: &[Key]) -> Pairs {
        let is_opening = self.random.is_none() && {
            let Game { payoffs, names, .. } = PRESETS[0].game();
            *self.game == payoffs && *self.row_names == names[0] && *self.column_names == names[1]
        };
        let implied = |key: Key| match key {
            Key::Game => is_opening || self.random.is_some(),
            Key::RowNames | Key::ColumnNames => is_opening,
            _ => false,
        };
        let written =
            Key::ALL.iter().filter(|&&key| !omitted.contains(&key) && !implied(key)).map(|&key| (key, self.get(key)));
        written
            .filter(|(key, text)| *key == Key::Game || text != key.default_text())
            .map(|(key, text)| (key.id().into(), text))
            .collect()
    }

    /// Sets a field from text, as typed on the page.
    pub fn set(&mut self, key: Key, text: &str) -> Result<()> {
        let shape = self.game.shape();
        self.put(key, text).map_err(|error| error.at(key.label()))?;
        match key {
            Key::Random | Key::Seed => self.draw_random_game()?,
            Key::RowSet => self.row_start = None,
            Key::ColumnSet => self.column_start = None,
            Key::Tree | Key::Ranks | Key::Moves | Key::Player => self.infoset = 0,
            Key::View | Key::Lesson | Key::Toy => (self.script, self.script_rounds) = (None, None),
            Key::Data | Key::Samples => self.weight_radius = None,
            _ => {}
        }
        if key == Key::Random {
            (self.row_names, self.column_names) = Default::default();
            self.fit_to_shape(shape);
        }
        self.check()
    }

    fn check(&self) -> Result<()> {
        require!(self.round.is_none_or(|round| round <= 1_000_000_000), "round: it must be at most 1000000000");
        require!((2..=200).contains(&self.points.len()), "points: there must be 2 to 200");
        require!((1..=12).contains(&self.corners.len()), "corners: there must be 1 to 12");
        require!(self.losses.len() <= 400, "losses: there must be at most 400");
        let sides = [
            (Key::RowSet, &self.row_set, Key::RowStart, &self.row_start),
            (Key::ColumnSet, &self.column_set, Key::ColumnStart, &self.column_start),
        ];
        for ((set_key, set, start_key, start), actions) in sides.into_iter().zip(self.game.shape()) {
            let set = set.build(actions).map_err(|error| error.at(set_key.label()))?;
            start.as_deref().map(|start| set.admit(start)).transpose().map_err(|error| error.at(start_key.label()))?;
        }
        self.entrants().iter().try_for_each(Settings::check)
    }

    /// Whether the payoffs are too many for any link, and slow to write as text.
    pub fn has_large_game(&self) -> bool {
        self.random.is_none() && self.game.values.len() > 40_000
    }

    /// The memory that this document's game and files take and that `other` does not share.
    pub fn bytes_beyond(&self, other: &Self) -> usize {
        let texts = [(&self.efg, &other.efg), (&self.libsvm, &other.libsvm), (&self.mdp_json, &other.mdp_json)];
        let text_bytes: usize =
            texts.iter().filter(|(own, other)| !Rc::ptr_eq(own, other)).map(|(own, _)| own.len()).sum();
        text_bytes + if Rc::ptr_eq(&self.game, &other.game) { 0 } else { size_of_val(&self.game.values[..]) }
    }

    /// The link to this state, without a round; `None` where it does not fit.
    pub fn link(&self) -> Option<String> {
        let may_fit =
            !self.has_large_game() && self.efg.len() + self.libsvm.len() + self.mdp_json.len() <= link::LONGEST_PACKED;
        may_fit.then(|| link::write(&self.pairs(&[Key::Round, Key::Playing])))?
    }

    fn draw_random_game(&mut self) -> Result<()> {
        if let Some(RandomGame { law, rows, columns }) = self.random {
            self.game = Rc::new(Payoffs::random(law, rows, columns, self.seed)?);
        }
        Ok(())
    }

    pub fn replace_game(&mut self, Game { payoffs, names: [rows, columns], are_winnings }: Game) {
        (self.row_names, self.column_names) = (Rc::new(rows), Rc::new(columns));
        (self.row_start, self.column_start, self.row_set, self.column_set) = Default::default();
        if are_winnings {
            self.row_goal = Goal::Maximise;
        }
        self.replace_payoffs(payoffs);
    }

    pub fn replace_payoffs(&mut self, payoffs: Payoffs) {
        let shape = self.game.shape();
        (self.game, self.random) = (Rc::new(payoffs), None);
        self.fit_to_shape(shape);
    }

    /// A player whose number of actions has changed loses the start, and any set that no longer fits.
    fn fit_to_shape(&mut self, before: [usize; 2]) {
        let sides = [(&mut self.row_start, &mut self.row_set), (&mut self.column_start, &mut self.column_set)];
        for ((start, set), (now, before)) in sides.into_iter().zip(self.game.shape().into_iter().zip(before)) {
            if now != before {
                *start = None;
                if set.build(now).is_err() {
                    *set = SetSpec::Simplex;
                }
            }
        }
    }

    /// Takes in what a file held, and moves to the view that fits.
    pub fn adopt(&mut self, content: Content) -> Result<()> {
        match content {
            Content::Game(game) => {
                self.view = View::Matrix;
                self.replace_game(game);
            }
            Content::Efg(text) => {
                (self.view, self.tree, self.efg, self.infoset) = (View::Trees, TreeChoice::File, Rc::new(text), 0)
            }
            Content::Libsvm(text) => {
                (self.view, self.data, self.libsvm) = (View::Logistic, DataChoice::File, Rc::new(text));
                (self.weight_radius, self.rescale) = (None, false);
            }
            Content::Mdp { json, discount } => {
                (self.view, self.mdp, self.mdp_json, self.discount) =
                    (View::Mdp, MdpChoice::File, Rc::new(json), discount);
            }
            Content::Saved(pairs) => *self = Self::from_pairs(&pairs)?,
        }
        Ok(())
    }

    /// Whether the choice `key` has a file to go back to.
    pub fn has_file_for(&self, key: Key) -> bool {
        [(Key::Tree, &self.efg), (Key::Data, &self.libsvm), (Key::Mdp, &self.mdp_json)]
            .iter()
            .any(|(choice, text)| *choice == key && !text.is_empty())
    }

    pub fn names(&self) -> [&Names; 2] {
        [&self.row_names, &self.column_names]
    }

    /// The problem of the present view. Views without one give the matrix game.
    pub fn source(&self) -> Source {
        let (seed, discount) = (self.seed, self.discount);
        match (self.view, self.tree, self.mdp) {
            (View::Trees, TreeChoice::Kuhn, _) => Source::Kuhn,
            (View::Trees, TreeChoice::Leduc, _) => Source::Leduc { ranks: self.ranks },
            (View::Trees, TreeChoice::Search, _) => Source::Search { moves: self.moves },
            (View::Trees, TreeChoice::Sheriff, _) => Source::Sheriff,
            (View::Trees, TreeChoice::File, _) => Source::Efg(self.efg.clone()),
            (View::Mdp, _, MdpChoice::Grid) => Source::Grid { world: self.grid.clone(), discount },
            (View::Mdp, _, MdpChoice::Garnet) => {
                Source::Garnet { states: self.states, actions: self.actions, branching: self.branching, discount, seed }
            }
            (View::Mdp, _, MdpChoice::File) => Source::MdpJson { json: self.mdp_json.clone(), discount },
            (View::Logistic, ..) => {
                let synthetic = |law| Samples::Synthetic { law, samples: self.samples, features: self.features, seed };
                let samples = match self.data {
                    DataChoice::Points => Samples::Points(self.points.clone()),
                    DataChoice::Uniform => synthetic(Law::Uniform),
                    DataChoice::Normal => synthetic(Law::Normal),
                    DataChoice::File => Samples::Libsvm(self.libsvm.clone()),
                };
                let Self { classifier_radius, weight_radius, regularisation, .. } = *self;
                let rescale = self.rescale && self.data == DataChoice::File;
                Source::Logistic {
                    samples,
                    robustness: Robustness { classifier_radius, weight_radius, regularisation },
                    rescale,
                }
            }
            _ => Source::Matrix {
                payoffs: self.game.clone(),
                goal: self.row_goal,
                sets: [self.row_set.clone(), self.column_set.clone()],
            },
        }
    }

    /// The chosen script, or the one that the present lesson or toy opens with.
    pub fn adversary(&self) -> Adversary {
        let (script, rounds) = match (self.view, self.lesson) {
            (View::Learn, Lesson::Forcing) => (Script::Alternating, 4),
            (View::Learn, Lesson::Plus) => (Script::Switching, 60),
            (View::Learn, _) => (Script::Random, 60),
            _ => (Script::Alternating, 30),
        };
        let (script, rounds) = (self.script.unwrap_or(script), self.script_rounds.unwrap_or(rounds));
        Adversary { script, rounds, seed: self.seed, own_losses: self.losses.clone() }
    }

    /// A key's text as the page shows it: with what an unset script stands for.
    pub fn in_force(&self, key: Key) -> String {
        match key {
            Key::Script => self.adversary().script.id().into(),
            Key::ScriptRounds => self.adversary().rounds.to_string(),
            _ => self.get(key),
        }
    }

    pub fn is_on_simplexes(&self) -> bool {
        match self.view {
            View::Logistic | View::Mdp => false,
            View::Trees => true,
            _ => self.row_set == SetSpec::Simplex && self.column_set == SetSpec::Simplex,
        }
    }

    /// The chosen methods that fit the problem, or the view's usual ones.
    pub fn racing(&self) -> Vec<Method> {
        // Without restarts, an MDP takes tens of millions of rounds to reach the usual target.
        let usual = match self.view {
            View::Mdp => [Method::SpCbaPlusRestarted, Method::SpCbaPlus, Method::SpCba],
            _ => [Method::SpCbaPlus, Method::RmPlus, Method::SpCba],
        };
        let fitting = |methods: &[Method]| {
            let mut fitting: Vec<Method> = Vec::new();
            for &method in methods.iter().filter(|method| self.is_on_simplexes() || !method.needs_simplex()) {
                fitting.extend((!fitting.contains(&method)).then_some(method));
            }
            fitting
        };
        Some(fitting(&self.methods)).filter(|chosen| !chosen.is_empty()).unwrap_or_else(|| fitting(&usual))
    }

    pub fn entrants(&self) -> Vec<Settings> {
        let entrant = |method| {
            let usual = Settings::new(method);
            Settings {
                alternation: self.alternation.unwrap_or(usual.alternation),
                payoff_power: self.payoff_power.unwrap_or(usual.payoff_power),
                decision_power: self.decision_power.unwrap_or(usual.decision_power),
                height: self.height,
                step_size: self.step,
                starts: [&self.row_start, &self.column_start]
                    .map(|start| start.clone().filter(|_| self.view == View::Matrix)),
                method,
            }
        };
        self.racing().into_iter().map(entrant).collect()
    }
}

#[test]
fn every_default_is_written_as_it_is_declared() {
    let document = Document::default();
    for &key in Key::ALL {
        assert_eq!(document.get(key), key.default_text(), "{}", key.id());
    }
}
