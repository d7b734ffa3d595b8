//! The words with which the two opening views introduce themselves, and their tours.

use crate::page::shell::{Introduction, TourPanel, TourStop};

pub(super) static MATRIX: Introduction = Introduction {
    headline: "Watch Blackwell approachability solve a game",
    sentence: "Two players learn this game by playing it. The arrow $\\Before{u_t}$ is one player's accumulated regret. \
        Each ray of the cone $\\Cone{C}$ is a strategy, and the player uses the one that the arrow points along.",
    invitation: "Solve your own game",
    tour: &[
        TourStop {
            link: "view=matrix&round=1&phase=4",
            panel: TourPanel::Problem,
            lit: None,
            text: "This table is a game. One player picks a row, the other picks a column, and the column player pays the \
                number in that cell. Each wants the best probabilities for their two choices.",
        },
        TourStop {
            link: "view=matrix&round=2&phase=1",
            panel: TourPanel::Stage,
            lit: Some("ink-before"),
            text: "The arrow $\\Before{u_t}$ records the row player's regret: how much more each row would have won than the \
                player did. After one round it points at the top row, U, which would have done better.",
        },
        TourStop {
            link: "view=matrix&round=2&phase=1",
            panel: TourPanel::Stage,
            lit: Some("ink-cone ink-decision ink-before"),
            text: "Each ray of the cone $\\Cone{C}$ is a strategy, from always U on one edge to always D on the other. The \
                player uses the strategy $\\Decision{x}$ on the arrow's ray.",
        },
        TourStop {
            link: "view=matrix&round=20&phase=3",
            panel: TourPanel::Stage,
            lit: Some("ink-step ink-before ink-sum ink-polar"),
            text: "Each round's regret $\\Step{ωv}$ is added at a right angle, so it hardly lengthens the arrow. Divided by \
                the number of rounds, the arrow shrinks towards the tip of the target $\\Polar{C^\\circ}$. That is \
                approachability.",
        },
        TourStop {
            link: "view=matrix&round=100&playing=1",
            panel: TourPanel::Results,
            lit: None,
            text: "The duality gap is how much the players could still gain by changing their average strategies. It tends \
                to 0, which solves the game. The curves compare three versions of the method.",
        },
    ],
};

pub(super) static APPROACH: Introduction = Introduction {
    headline: "Can you steer an average into a target?",
    sentence: "Each round of this game pays a point in the plane. The learner wants the average $\\Before{\\bar u_t}$ to \
        approach the target $\\Polar{S}$, whatever its adversary does. Drag the target, and Blackwell's theorem says whether \
        it can.",
    invitation: "Enter your own game",
    tour: &[
        TourStop {
            link: "view=approach&round=1&phase=6",
            panel: TourPanel::Problem,
            lit: None,
            text: "The learner picks a row, or probabilities for the rows, and the adversary picks a column. Each cell is a \
                pair of numbers, and the picture marks it as a point, named after its row and column.",
        },
        TourStop {
            link: "view=approach&round=2&phase=2",
            panel: TourPanel::Stage,
            lit: Some("ink-before ink-distance ink-polar ink-cone"),
            text: "The average payoff $\\Before{\\bar u_t}$ is off the target $\\Polar{S}$. The learner finds the nearest \
                point $\\Distance{π}$ of the target. On the rim, like a compass needle, $\\Cone{w}$ shows the \
                direction from $\\Distance{π}$ to the average.",
        },
        TourStop {
            link: "view=approach&round=2&phase=4",
            panel: TourPanel::Stage,
            lit: Some("ink-decision ink-cone ink-polar ink-before"),
            text: "The learner then chooses so that every possible payoff, $\\Decision{V(x, \\cdot)}$, lies in the shaded \
                half-plane on the target's side. This is called forcing the half-plane.",
        },
        TourStop {
            link: "view=approach&round=2&phase=6",
            panel: TourPanel::Stage,
            lit: None,
            text: "The payoff pulls the average back towards the target. The large ring is green in each direction whose \
                half-plane can be forced. Here it is green all round, so this works wherever the average is.",
        },
        TourStop {
            link: "view=approach&round=30&playing=1",
            panel: TourPanel::Results,
            lit: None,
            text: "When every half-plane can be forced, the distance from the target tends to 0, and stays below the dashed \
                line whatever the adversary does. That is Blackwell's theorem.",
        },
    ],
};

#[test]
fn every_text_converts_and_every_link_is_sound() {
    use crate::page::draw::formula::check_prose;
    use crate::page::shell::{Position, keys::link};
    for introduction in [&MATRIX, &APPROACH] {
        assert_eq!(check_prose(introduction.sentence), Ok(()));
        for stop in introduction.tour {
            assert_eq!(check_prose(stop.text), Ok(()));
            assert!(Position::read(&link::read(stop.link).unwrap()).unwrap().round.is_some(), "{}", stop.link);
        }
    }
}
