//! The words of the guided lesson, in the markup of [`crate::page::draw::formula`].

use super::state::{Learn, Lesson};
use crate::page::views::sandbox::duel::Script;

pub(super) struct Words {
    pub text: &'static [&'static str],
    pub attempt: &'static str,
    pub question: &'static str,
    pub answers: &'static [&'static str],
    pub right: usize,
    /// Makes the figure show the answer.
    pub reveal: fn(&mut Learn),
    pub because: &'static str,
}

pub(super) fn words(lesson: Lesson) -> Words {
    match lesson {
        Lesson::Gap => Words {
            text: &[
                "In a *zero-sum game*, one player wins what the other pays. Here Row picks U or D, Column picks L or \
                    R, and Column pays Row the number in the table. Each may *mix*: choose at random, with odds of \
                    their own.",
                "Row's mix secures some payoff against the best reply, and Column's mix caps it. The game's *value* \
                    lies between the two. Their difference is the *duality gap*, and it is $0$ exactly at an \
                    equilibrium.",
            ],
            attempt: "Drag both mixes until the gap closes.",
            question: "Both players toss a fair coin. Is the gap zero?",
            answers: &["Yes", "No"],
            right: 1,
            reveal: |learn| learn.mixes = [0.5, 0.5],
            because: "The best mix sits at the corner of the thick line, where both replies pay the same. Neither \
                corner is at a half.",
        },
        Lesson::Regret => Words {
            text: &[
                "Now take one player alone. In each round $t$ the learner picks a mix $@decision{x_t}$ of two \
                    actions, A and B. Then an adversary reveals $f_t$, the loss of each action, and the learner pays \
                    the weighted sum $⟨f_t, @decision{x_t}⟩$.",
                "*Regret* is what it paid beyond the best single action, chosen in hindsight. A good learner's regret \
                    after $T$ rounds grows like $\\sqrt{T}$ at most, so its regret per round fades to $0$. (In the \
                    bound, $L$ is the length of the longest loss, and $κ = 1$.)",
            ],
            attempt: "Choose each adversary, with few rounds and with many.",
            question: "The obvious plan is to follow the leader: play what has been best so far. If the losses \
                alternate, its regret…",
            answers: &["stays small", "grows every round"],
            right: 1,
            reveal: |learn| {
                learn.duel.script = Some(Script::Alternating);
                learn.duel.rounds = Some(120);
            },
            because: "The leader always switches to the action that is about to be punished. A learner has to hedge.",
        },
        Lesson::Forcing => Words {
            text: &[
                "Record each round as a *payoff vector* $@step{v}$, which says how much better each decision would \
                    have done. Having no regret then means that the average of these vectors lies in a region, \
                    $@polar{C°}$. Call its distance from there $@distance{d}$.",
                "Blackwell's idea: draw the line that shields $@polar{C°}$ from the average. If you can *force* the \
                    next payoff onto that line or beyond it, whatever the adversary does, then the average approaches \
                    $@polar{C°}$. The next steps show how, using the cone $@cone{C}$ opposite.",
            ],
            attempt: "Slide the rounds up from 1, and watch the dashed line turn as the average moves.",
            question: "A worst-case adversary sees each decision before it picks the loss. Can it keep the average \
                away?",
            answers: &["Yes", "No"],
            right: 1,
            reveal: |learn| {
                learn.duel.script = Some(Script::WorstCase);
                learn.duel.rounds = Some(40);
            },
            because: "It may choose where on the line the payoff lands, but not which line. The distance shrinks at \
                least as fast as $1/\\sqrt{T}$.",
        },
        Lesson::Quadrant => Words {
            text: &[
                "*Regret matching* keeps one number for each action: its regret so far. Together they are the \
                    *aggregate* $@before{u_t}$. It plays each action in proportion to its regret, and that puts the \
                    round's payoff $@step{ωv}$ at a right angle to $@before{u_t}$, whatever the loss. ($ω$ is the \
                    round's weight, usually $1$.)",
                "The sum $@sum{u^+}$ may have a negative regret. RM⁺ sets it to $0$, which is a *projection* onto the \
                    quadrant $@cone{C}$: the nearest point there, $@after{u_{t+1}}$. By Pythagoras, $@distance{d}^2$ \
                    grows by no more than the step's square.",
            ],
            attempt: "Drag the tip of the step. Then free it from its right angle, and point it outwards.",
            question: "The projection moves the sum back into the quadrant. Does its distance from the no-regret \
                region change?",
            answers: &["It shrinks", "It stays", "It grows"],
            right: 1,
            reveal: |learn| {
                learn.figure_one.free = false;
                learn.figure_one.quadrant = [0.8, 1.0, -1.75, 1.4];
            },
            because: "The slide runs parallel to an edge of $@polar{C°}$, so projecting costs nothing.",
        },
        Lesson::Lifting => Words {
            text: &[
                "The quadrant works only for mixes. For any convex set $@decision{X}$ of decisions, add one dimension \
                    and raise the set to the height $κ$, the length of its longest point. The rays from $0$ through \
                    it form a *cone* $@cone{C}$. Its *polar* $@polar{C°}$, the vectors at a right angle or more to \
                    all of $@cone{C}$, is the no-regret region.",
                "The *Conic Blackwell Algorithm*, CBA, projects its aggregate $@sum{u}$ onto $@cone{C}$, giving \
                    $@after{π(u)}$, and plays the point $@decision{x}$ on that ray. With the payoff $@step{v} = (⟨f, \
                    x⟩/κ, −f)$, the right angle is back: $⟨(κ, x), @step{v}⟩ = 0$ for every loss $f$.",
            ],
            attempt: "Drag the point around the cone, turn the view, and change the set.",
            question: "What is the projection of a point inside the polar cone?",
            answers: &["The nearest edge", "Zero", "The point itself"],
            right: 1,
            reveal: |learn| {
                learn.lift.height = 1.0;
                learn.lift.point = [-0.9, 0.15, 0.0];
            },
            because: "There is no regret to answer, so any decision will do.",
        },
        Lesson::Plus => Words {
            text: &[
                "CBA lets its aggregate roam, and projects only to decide. *CBA⁺* keeps the projection: \
                    $@after{u_{t+1}} = π(@before{u_t} + @step{ωv})$. So it forgets how badly an action did in the \
                    past, and remembers only what it regrets.",
                "Here action A is best for the first half of the rounds, and B for the second. The lower chart \
                    measures regret against someone who may switch once. The paper's Theorem 4 bounds that for CBA⁺, \
                    and the same forgetting lets it give later rounds more weight.",
            ],
            attempt: "Shorten and lengthen the run, and watch how long each learner takes to notice the switch.",
            question: "Make the first half far longer. Will CBA⁺ be slower to switch?",
            answers: &["Yes", "No"],
            right: 1,
            reveal: |learn| learn.duel.rounds = Some(400),
            because: "Its aggregate waits on the edge of the cone however long A stays best. CBA's drifts away, and \
                must walk all the way back.",
        },
        Lesson::StepSize => Words {
            text: &[
                "Most learners step against the loss. *Online mirror descent* (OMD) moves from $x$ to the decision \
                    nearest $x − ηf$, and someone must choose the *step size* $η$. Here it is set to suit the game of \
                    the first lesson.",
                "CBA⁺ has nothing to choose. Multiply every loss by a number, and the aggregate $@before{u_t}$ grows \
                    by that number but stays on its ray. The decisions depend on the ray alone. When both players of \
                    a game use CBA⁺, the method is called SP-CBA⁺.",
            ],
            attempt: "Scale the payoffs down, then up.",
            question: "Count the payoffs in thousandths, so that each is 1,000 times larger. Which curve changes?",
            answers: &["OMD's", "SP-CBA⁺'s", "Both"],
            right: 0,
            reveal: |learn| learn.scale = 3.0,
            because: "OMD's steps are now so long that it jumps from corner to corner. SP-CBA⁺ plays just as before.",
        },
        Lesson::Alternation => Words {
            text: &[
                "Two small changes make a large difference. With *alternation* the players take turns, so the second \
                    answers the first one's newest decision. The paper's Theorem 7 shows that the extra term this \
                    adds to the bound on the gap can only help.",
                "The answer is the average of all the decisions, and the early ones are poor. *Linear averaging* \
                    gives round $t$ the weight $t$. Theorem 3 allows that for CBA⁺, thanks to the plus. SP-CBA⁺ uses \
                    both. This is a random game with 30 actions a side.",
            ],
            attempt: "Switch on each change alone.",
            question: "With both changes, how much smaller is the gap after 1,000 rounds?",
            answers: &["About half", "A tenth or less"],
            right: 1,
            reveal: |learn| {
                learn.takes_turns = true;
                learn.is_linear = true;
                learn.duel.seed = 1;
            },
            because: "Together they steepen the curve. The theorems do not promise this much; it is what one measures.",
        },
        Lesson::Equilibrium => Words {
            text: &[
                "Let two learners play each other, here at a biased rock, paper, scissors. Each one's loss comes from \
                    the other's mix. Add their regrets per round, and what they actually paid cancels out. What is \
                    left is exactly the duality gap of their *average* mixes.",
                "That is the whole argument. The right angle keeps $@distance{d}$ of order $\\sqrt{T}$. Regret is at \
                    most $\\sqrt{2}κ@distance{d}$. So both regrets per round fade, and the averages approach an \
                    equilibrium.",
            ],
            attempt: "Drag the start, and slide the rounds up. Then type a game of your own under Matrix game.",
            question: "The average mix approaches the equilibrium. Must the current mix settle too?",
            answers: &["Yes", "No"],
            right: 1,
            reveal: |learn| learn.duel.rounds = Some(400),
            because: "It keeps circling. Only the average carries a guarantee.",
        },
    }
}
