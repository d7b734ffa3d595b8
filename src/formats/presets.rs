//! Classic games, each with what to watch for.

use super::{Game, Names, Payoffs};

pub(crate) struct Preset {
    pub id: &'static str,
    pub label: &'static str,
    pub watch: &'static str,
    payoffs: &'static str,
    /// The rows' names, then the columns' if they differ.
    names: &'static str,
}

pub(crate) const PRESETS: [Preset; 8] = [
    Preset {
        id: "opening",
        label: "The opening game",
        watch: "Watch the first three rounds get projected; after that the aggregate zigzags around the equilibrium ray.",
        payoffs: "3,-1;-2,1",
        names: "U,D;L,R",
    },
    Preset {
        id: "pennies",
        label: "Matching pennies",
        watch: "From a lopsided start the two players chase each other in circles, while their averages settle at a half.",
        payoffs: "1,-1;-1,1",
        names: "Heads,Tails",
    },
    Preset {
        id: "rps",
        label: "Rock, paper, scissors",
        watch: "From a lopsided start the current mix circles the triangle, while the average heads for its centre.",
        payoffs: "0,-1,1;1,0,-1;-1,1,0",
        names: "Rock,Paper,Scissors",
    },
    Preset {
        id: "biased-rps",
        label: "Biased rock, paper, scissors",
        watch: "Rock's win over scissors pays triple. Watch paper, not rock, become the favourite.",
        payoffs: "0,-1,3;1,0,-1;-3,1,0",
        names: "Rock,Paper,Scissors",
    },
    Preset {
        id: "saddle",
        label: "A saddle point",
        watch: "One cell is the worst of its row and the best of its column. Watch the aggregate settle on an edge of the cone.",
        payoffs: "4,1,-3;3,2,5;0,1,6",
        names: "Top,Middle,Bottom;Left,Centre,Right",
    },
    Preset {
        id: "dominated",
        label: "A dominated action",
        watch: "Timid always pays less than Bold. Watch the projection wipe out its share round after round.",
        payoffs: "4,-1;-2,2;1,-3",
        names: "Bold,Sly,Timid;Left,Right",
    },
    Preset {
        id: "morra",
        label: "Two-finger Morra",
        watch: "Show one or two fingers and guess the other's; a lone right guess wins the total. Watch 1·1 and 2·2 die out.",
        payoffs: "0,2,-3,0;-2,0,0,3;3,0,0,-4;0,-3,4,0",
        names: "1·1,1·2,2·1,2·2",
    },
    Preset {
        id: "blotto",
        label: "Colonel Blotto",
        watch: "Four regiments meet three at two posts. Watch Blotto come to mass them at one post, eight times in nine.",
        payoffs: "4,2,1,0;1,3,0,-1;-2,2,2,-2;-1,0,3,1;0,1,2,4",
        names: "4–0,3–1,2–2,1–3,0–4;3–0,2–1,1–2,0–3",
    },
];

impl Preset {
    pub fn game(&self) -> Game {
        let (rows, columns) = self.names.split_once(';').unwrap_or((self.names, self.names));
        Game {
            payoffs: Payoffs::parse(self.payoffs).expect("a test reads every preset"),
            are_winnings: true,
            names: [rows, columns].map(|names| Names(names.split(',').map(String::from).collect())),
        }
    }

    pub fn matching(payoffs: &Payoffs) -> Option<&'static Self> {
        let written = (payoffs.values.len() <= 20).then(|| payoffs.write())?;
        PRESETS.iter().find(|preset| preset.payoffs == written)
    }
}

#[test]
fn presets_have_their_textbook_solutions() {
    let solutions =
        PRESETS.each_ref().map(|preset| preset.game().solve_exactly(crate::problems::Goal::Maximise).unwrap());
    assert_eq!(
        solutions.each_ref().map(|solution| solution.value.as_str()),
        ["1/7", "0", "0", "0", "2", "2/3", "0", "14/9"]
    );
    assert_eq!(solutions[3].rows, ["1/5", "3/5", "1/5"]);
    assert_eq!(solutions[7].rows, ["4/9", "0", "1/9", "0", "4/9"]);
}
