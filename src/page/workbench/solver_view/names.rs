use crate::page::run::ShownFrame;
use crate::problems::Player;
use crate::solver::Method;

/// What the methods, the value, the players and their coordinates are called for this kind of problem.
pub(crate) trait ProblemNames {
    fn method_name(&self, method: Method) -> String {
        method.name().into()
    }

    /// The name of the quantity that the certified interval contains, such as "The game's value".
    fn value_name(&self, shown: &ShownFrame) -> String;

    fn player_name(&self, shown: &ShownFrame, player: Player) -> String;

    fn coordinate_name(&self, shown: &ShownFrame, player: Player, coordinate: usize) -> String;
}
