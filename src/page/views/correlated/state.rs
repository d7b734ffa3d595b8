//! The state of the Correlated play view, and its link keys.

use super::learner_kind::LearnerKind;
use super::presets::Preset;
use crate::Result;
use crate::approach::VectorGame;
use crate::approach::correlated::{Play, Regret};
use crate::formats::import::Content;
use crate::formats::reading::Wanted;
use crate::formats::{Names, Payoffs};
use crate::named::named_enum;
use crate::page::playground::Pairs;
use crate::page::shell::keys::{Record, keys, write_keys};
use crate::page::shell::{OpenedFile, ViewState};
use crate::problems::Player;
use std::rc::Rc;

named_enum! {
    pub(crate) enum ShownPlayer { Row = ("1", "Row player"), Column = ("2", "Column player") }
}

named_enum! {
    pub(crate) enum PictureKind {
        Round = ("round", "Round"),
        Payoffs = ("payoffs", "Payoffs"),
        Chart = ("chart", "Chart"),
    }
}

keys! {
    CorrelatedState {
        row_game: Rc<Payoffs> = ("row-game", "The row player's payoffs", "6,2;7,0");
        column_game: Rc<Payoffs> = ("column-game", "The column player's payoffs", "6,7;2,0");
        row_names: Rc<Names> = ("row-names", "Row names", "");
        column_names: Rc<Names> = ("column-names", "Column names", "");
        learner: LearnerKind = ("learner", "Learners", "pairwise");
        row_start: Option<Vec<f64>> = ("row-start", "Row's start", "");
        column_start: Option<Vec<f64>> = ("column-start", "Column's start", "");
        shown_player: ShownPlayer = ("player", "Player shown", "1");
        picture: PictureKind = ("picture", "Picture", "round");
        speed: Option<usize> = ("speed", "Speed", "") in [0.0, 10.0];
    }
}

impl ViewState for CorrelatedState {
    const ID: &'static str = "correlated";
    const WANTS: Wanted = Wanted::Pairs;

    fn write(&self) -> Record {
        let mut record = write_keys(self);
        if self.halves() == Self::default().halves() {
            record.remove(&["row-game", "column-game"]);
        }
        record
    }

    fn update_dependents(&mut self, before: &Self) -> Result<()> {
        let [rows, columns] = self.row_game.shape();
        if [rows, columns] != before.row_game.shape() {
            self.row_start.take_if(|start| start.len() != rows);
            self.column_start.take_if(|start| start.len() != columns);
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        self.pairs().check_shape(["row-game", "column-game"])?;
        self.play().map(drop)
    }

    fn adopt(&mut self, file: &OpenedFile) -> bool {
        let Content::Pairs(table) = file.content else { return false };
        self.set_pairs(Pairs::of(table));
        self.row_start = None;
        self.column_start = None;
        true
    }

    fn preserve_on_undo(&mut self, present: &Self) {
        self.speed = present.speed;
    }

    fn title(&self) -> String {
        self.pairs().title("general-sum game")
    }
}

impl CorrelatedState {
    pub(super) fn load(&mut self, preset: &Preset) {
        let [row_game, column_game] = preset.pairs().halves;
        let row_start = (!preset.row_start.is_empty()).then(|| preset.row_start.into());
        *self =
            Self { row_game, column_game, learner: preset.learner, row_start, speed: self.speed, ..Self::default() };
    }

    /// The row player's and the column player's payoff matrices.
    pub fn halves(&self) -> [Rc<Payoffs>; 2] {
        [self.row_game.clone(), self.column_game.clone()]
    }

    /// The payoffs with the names of the actions. A game that has no names and matches a preset takes the preset's
    /// names.
    pub fn pairs(&self) -> Pairs {
        let is_unnamed = self.row_names.0.is_empty() && self.column_names.0.is_empty();
        match Preset::of(&self.halves()).filter(|_| is_unnamed) {
            Some(preset) => preset.pairs(),
            None => Pairs { halves: self.halves(), names: [self.row_names.clone(), self.column_names.clone()] },
        }
    }

    pub fn set_pairs(&mut self, Pairs { halves: [row_game, column_game], names: [rows, columns] }: Pairs) {
        self.row_game = row_game;
        self.column_game = column_game;
        self.row_names = rows;
        self.column_names = columns;
    }

    pub fn play(&self) -> Result<Play> {
        let [rows, columns] = self.row_game.shape();
        let regret = match self.learner {
            LearnerKind::Pairwise => Regret::Pairwise,
            LearnerKind::Rm => Regret::Rm,
            LearnerKind::CbaPlus => Regret::CbaPlus,
        };
        let mut play = Play::new(VectorGame::new(rows, columns, self.pairs().cells())?, regret);
        if let Some(start) = &self.row_start {
            play = play.starting_at(Player::First, start).map_err(|error| error.at("row-start"))?;
        }
        if let Some(start) = &self.column_start {
            play = play.starting_at(Player::Second, start).map_err(|error| error.at("column-start"))?;
        }
        Ok(play)
    }
}
