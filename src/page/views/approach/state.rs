//! The view's state: its link keys, their validation, and the moves that the user has played.

use crate::Result;
use crate::approach::play::checked_strategy;
use crate::approach::{Target, VectorGame};
use crate::error::{quoted, refuse, require};
use crate::formats::import::Content;
use crate::formats::notation::FromText;
use crate::formats::reading::Wanted;
use crate::formats::{Names, Payoffs};
use crate::named::named_enum;
use crate::page::playground::Pairs;
use crate::page::shell::keys::{ControlKind, Record, ToText, keys, write_keys};
use crate::page::shell::{OpenedFile, ViewState, discarded_moves};
use std::rc::Rc;

const MOST_MOVES: usize = 500;

named_enum! {
    pub(crate) enum LearnerChoice {
        Blackwell = ("blackwell", "Blackwell's algorithm"),
        Regret = ("regret", "CBA⁺ chooses normals"),
        Fixed = ("fixed", "Best fixed strategy"),
        You = ("you", "You"),
    }
}

/// Who plays the columns: one of the library's adversaries, or the user.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum AdversaryChoice {
    Greedy,
    Random,
    Mix(Vec<f64>),
    Excluding,
    You,
}

impl FromText for AdversaryChoice {
    fn read(text: &str) -> Result<Self> {
        Ok(match (text.trim(), text.trim().strip_prefix("mix:")) {
            (_, Some(weights)) => Self::Mix(Vec::read(weights)?),
            ("greedy", _) => Self::Greedy,
            ("random", _) => Self::Random,
            ("excluding", _) => Self::Excluding,
            ("you", _) => Self::You,
            _ => refuse!("{} is not one of greedy, random, mix:0.3,0.7, excluding, you", quoted(text)),
        })
    }
}

impl ToText for AdversaryChoice {
    fn control_kind() -> ControlKind {
        ControlKind::Choice(vec![
            ("greedy", "Greedy"),
            ("random", "Random"),
            ("excluding", "Excluding strategy"),
            ("you", "You"),
        ])
    }

    fn write(&self) -> String {
        match self {
            Self::Greedy => "greedy".into(),
            Self::Random => "random".into(),
            Self::Mix(weights) => format!("mix:{}", weights.write()),
            Self::Excluding => "excluding".into(),
            Self::You => "you".into(),
        }
    }
}

/// A mixed strategy that the user played as the learner.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct UserStrategy(pub Vec<f64>);

impl FromText for UserStrategy {
    const LIST_SEPARATOR: &str = ";";
    fn read(text: &str) -> Result<Self> {
        Vec::read(text).map(Self)
    }
}

impl ToText for UserStrategy {
    fn write(&self) -> String {
        self.0.write()
    }
}

named_enum! {
    pub(crate) enum Exhibit { Plane = ("plane", "Plane"), Chart = ("chart", "Chart") }
}

keys! {
    /// The state of the view. `across` and `up` are the two coordinates of the payoff vectors.
    ///
    /// `user_strategies` are the user's moves as the learner. `user_columns` are the user's moves as the adversary,
    /// counted from 1. `direction` is in degrees, anticlockwise from the first axis.
    ApproachState {
        across: Rc<Payoffs> = ("across", "First coordinates", "0,0;1,1");
        up: Rc<Payoffs> = ("up", "Second coordinates", "0,1;0,1");
        target: Target = ("goal", "Target", "polygon:0,0;1,1");
        row_names: Rc<Names> = ("row-names", "Row names", "");
        column_names: Rc<Names> = ("column-names", "Column names", "");
        axes: Rc<Names> = ("axes", "Axis names", "");
        learner: LearnerChoice = ("learner", "Learner", "blackwell");
        adversary: AdversaryChoice = ("rival", "Adversary", "greedy");
        draws: bool = ("draw", "Sample the players' actions", "0");
        seed: u32 = ("seed", "Seed", "1");
        user_strategies: Vec<UserStrategy> = ("your-mixes", "Your strategies", "");
        user_columns: Vec<usize> = ("your-columns", "Your columns", "");
        sweep: Option<Vec<f64>> = ("sweep", "The strategy y in V(·, y)", "");
        direction: Option<f64> = ("direction", "Angle of the normal vector", "") in [-360.0, 360.0];
        exhibit: Exhibit = ("picture", "Picture", "plane");
        speed: Option<usize> = ("speed", "Speed", "") in [0.0, 10.0];
    }
}

impl ViewState for ApproachState {
    const ID: &'static str = "approach";
    const WANTS: Wanted = Wanted::Pairs;

    fn write(&self) -> Record {
        let mut record = write_keys(self);
        if self.pairs().halves == Self::default().pairs().halves {
            record.remove(&["across", "up"]);
        }
        record
    }

    fn update_dependents(&mut self, before: &Self) -> Result<()> {
        let [_, columns] = self.across.shape();
        if self.across.shape() != before.across.shape() || self.user_roles() != before.user_roles() {
            self.user_strategies.clear();
            self.user_columns.clear();
        }
        self.sweep.take_if(|sweep| sweep.len() != columns);
        if matches!(&self.adversary, AdversaryChoice::Mix(mix) if mix.len() != columns) {
            self.adversary = AdversaryChoice::Mix(vec![1.0 / columns as f64; columns]);
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        self.pairs().check_shape(["across", "up"])?;
        let (rows, columns) = self.game()?.shape();
        if let AdversaryChoice::Mix(mix) = &self.adversary {
            checked_strategy(mix, columns).map_err(|error| error.at("rival"))?;
        }
        if let Some(sweep) = &self.sweep {
            checked_strategy(sweep, columns).map_err(|error| error.at("sweep"))?;
        }
        for UserStrategy(mix) in &self.user_strategies {
            checked_strategy(mix, rows).map_err(|error| error.at("your-mixes"))?;
        }
        let is_column = |column: &usize| (1..=columns).contains(column);
        require!(self.user_columns.iter().all(is_column), "your-columns: each must be from 1 to {columns}");
        let moves = self.user_strategies.len().max(self.user_columns.len());
        require!(
            moves <= MOST_MOVES,
            "a game that you play yourself ends after {MOST_MOVES} rounds; press Start again"
        );
        Ok(())
    }

    fn adopt(&mut self, file: &OpenedFile) -> bool {
        let (Content::Pairs(table), true) = (file.content, file.is_open_view) else { return false };
        self.set_pairs(Pairs::of(table));
        self.axes = Rc::default();
        true
    }

    fn title(&self) -> String {
        self.pairs().title("vector game")
    }

    fn discarded_since(&self, before: &Self) -> Option<String> {
        let as_learner = discarded_moves(&before.user_strategies, &self.user_strategies, ["move", "moves"]);
        as_learner.or_else(|| discarded_moves(&before.user_columns, &self.user_columns, ["move", "moves"]))
    }

    fn preserve_on_undo(&mut self, present: &Self) {
        self.speed = present.speed;
    }
}

impl ApproachState {
    pub fn pairs(&self) -> Pairs {
        Pairs {
            halves: [self.across.clone(), self.up.clone()],
            names: [self.row_names.clone(), self.column_names.clone()],
        }
    }

    pub fn set_pairs(&mut self, Pairs { halves: [across, up], names: [rows, columns] }: Pairs) {
        self.across = across;
        self.up = up;
        self.row_names = rows;
        self.column_names = columns;
    }

    pub fn game(&self) -> Result<VectorGame> {
        let [rows, columns] = self.across.shape();
        VectorGame::new(rows, columns, self.pairs().cells())
    }

    /// Whether the user plays the learner, and whether the user plays the adversary.
    pub fn user_roles(&self) -> [bool; 2] {
        [self.learner == LearnerChoice::You, self.adversary == AdversaryChoice::You]
    }

    /// The number of complete rounds that the user's moves make up. `None` if the user is neither player.
    pub fn rounds_played(&self) -> Option<u64> {
        let moves = [self.user_strategies.len(), self.user_columns.len()];
        moves
            .into_iter()
            .zip(self.user_roles())
            .filter(|(_, user_plays)| *user_plays)
            .map(|(moves, _)| moves as u64)
            .min()
    }

    /// Whether the user's next move after `round` is the learner's. A user who is both players moves as the learner
    /// first.
    pub fn awaits_learner_move(&self, round: u64) -> bool {
        let [as_learner, as_adversary] = self.user_roles();
        let has_moved_as_learner =
            self.rounds_played() == Some(round) && self.user_strategies.len() > self.user_columns.len();
        as_learner && !(as_adversary && has_moved_as_learner)
    }

    /// Discards any moves after `round`, and plays a mixed strategy as the learner.
    pub fn play_strategy_after(&mut self, round: u64, mix: Vec<f64>) {
        self.user_strategies.truncate(round as usize);
        self.user_columns.truncate(round as usize);
        self.user_strategies.push(UserStrategy(mix));
    }

    /// Discards any columns after `round`, and plays a column, counted from 0, as the adversary.
    pub fn play_column_after(&mut self, round: u64, column: usize) {
        self.user_columns.truncate(round as usize);
        self.user_columns.push(column + 1);
    }
}
