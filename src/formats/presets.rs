//! The classic games that the key `preset` names.

use super::{Game, Names, Payoffs};
use crate::named::named_enum;

named_enum! {
    pub(crate) enum Preset {
        Opening = ("opening", "The opening game"),
        Pennies = ("pennies", "Matching pennies"),
        Rps = ("rps", "Rock, paper, scissors"),
        BiasedRps = ("biased-rps", "Biased rock, paper, scissors"),
        Saddle = ("saddle", "A saddle point"),
        Dominated = ("dominated", "A dominated action"),
        Morra = ("morra", "Two-finger Morra"),
        Blotto = ("blotto", "Colonel Blotto"),
        Circling = ("circling", "A last iterate that circles"),
    }
}

impl Preset {
    pub fn game(self) -> Game {
        // The rows' names, then the columns' if they differ.
        let (payoffs, names) = match self {
            Self::Opening => ("3,-1;-2,1", "U,D;L,R"),
            Self::Pennies => ("1,-1;-1,1", "Heads,Tails"),
            Self::Rps => ("0,-1,1;1,0,-1;-1,1,0", "Rock,Paper,Scissors"),
            Self::BiasedRps => ("0,-1,3;1,0,-1;-3,1,0", "Rock,Paper,Scissors"),
            Self::Saddle => ("4,1,-3;3,2,5;0,1,6", "Top,Middle,Bottom;Left,Centre,Right"),
            Self::Dominated => ("4,-1;-2,2;1,-3", "Bold,Sly,Timid;Left,Right"),
            Self::Morra => ("0,2,-3,0;-2,0,0,3;3,0,0,-4;0,-3,4,0", "1·1,1·2,2·1,2·2"),
            Self::Blotto => ("4,2,1,0;1,3,0,-1;-2,2,2,-2;-1,0,3,1;0,1,2,4", "4–0,3–1,2–2,1–3,0–4;3–0,2–1,1–2,0–3"),
            // From Cai and others (2023).
            Self::Circling => ("3,0,-3;0,3,-4;0,0,1", "A,B,C"),
        };
        let (rows, columns) = names.split_once(';').unwrap_or((names, names));
        Game {
            payoffs: Payoffs::parse(payoffs).expect("a test reads every preset"),
            are_winnings: true,
            names: [rows, columns].map(|names| Names(names.split(',').map(String::from).collect())),
        }
    }
}

#[test]
fn presets_have_their_textbook_solutions() {
    use crate::named::Named;
    let solve = |preset: Preset| preset.game().solve_exactly(crate::problems::Goal::Maximise).unwrap();
    let values: Vec<_> = Preset::ALL.iter().map(|&preset| solve(preset).value).collect();
    assert_eq!(values, ["1/7", "0", "0", "0", "2", "2/3", "0", "14/9", "1/4"]);
    assert_eq!(solve(Preset::BiasedRps).rows, ["1/5", "3/5", "1/5"]);
    assert_eq!(solve(Preset::Blotto).rows, ["4/9", "0", "1/9", "0", "4/9"]);
}
