//! Every term and symbol of the course, with the step that explains it. A test finds any that is used sooner.

use super::lesson::Lesson::{self, *};
use std::ops::Range;

pub(super) struct Entry {
    pub since: Lesson,
    /// A final s is understood.
    words: &'static [&'static str],
    /// How its symbol starts in a formula's source. A later entry with the same symbol takes over.
    symbols: &'static [&'static str],
    pub meaning: &'static str,
}

const fn term(since: Lesson, words: &'static [&'static str], meaning: &'static str) -> Entry {
    Entry { since, words, symbols: &[], meaning }
}

const fn symbol(since: Lesson, symbols: &'static [&'static str], meaning: &'static str) -> Entry {
    Entry { since, words: &[], symbols, meaning }
}

pub(super) static ENTRIES: &[Entry] = &[
    term(Vectors, &["learner"], "The *learner* is the player whose side we take."),
    term(Vectors, &["rival"], "The *rival* is whoever or whatever the learner plays against."),
    term(Vectors, &["mix", "mixes"], "A *mix* gives each choice a share or probability. They add up to 1."),
    term(Vectors, &["payoff"], "A *payoff* is what one round brings: here a vector, not one number."),
    term(Vectors, &["target"], "The *target* is the set in which the learner wants its average payoff."),
    symbol(Vectors, &["\\Decision{p", "p"], "$\\Decision{p}$: the learner's mix of the rows."),
    symbol(Vectors, &["\\Step{q", "q"], "$q$: the rival's mix of the columns."),
    symbol(Vectors, &["\\Step{u", "u"], "$\\Step{u}$: one round's payoff vector."),
    symbol(Vectors, &["\\Before{ū", "\\After{ū"], "$ū_t$: the average of the first $t$ payoffs."),
    symbol(Vectors, &["\\Polar{S"], "$\\Polar{S}$: the target."),
    symbol(
        Vectors,
        &["\\Decision{R(p)"],
        "$\\Decision{R(p)}$: every payoff that the rival can bring about against the mix $\\Decision{p}$.",
    ),
    symbol(Vectors, &["\\Distance{d"], "$\\Distance{d}$: the distance from the average to the target."),
    symbol(Vectors, &["t"], "$t$: the number of a round."),
    term(
        Minimax,
        &["minimax"],
        "The *minimax* theorem: where a payoff is one number and both may mix, it makes no difference who must show \
         their mix first.",
    ),
    symbol(Minimax, &["\\Sum{T(q)"], "$\\Sum{T(q)}$: every payoff that the learner can bring about against the mix $q$."),
    term(Forcing, &["half-plane"], "A *half-plane* is all that lies on one side of a line."),
    term(
        Forcing,
        &["force", "forced", "forcing"],
        "A mix *forces* a half-plane if the payoff lands in it, whatever the rival does.",
    ),
    term(
        Forcing,
        &["project", "projection", "projected", "projecting"],
        "To *project* a point onto a set is to find the nearest point of the set.",
    ),
    term(Forcing, &["convex"], "A set is *convex* if it holds the segment between any two of its points."),
    symbol(Forcing, &["\\Distance{π"], "$\\Distance{π}$: the point of the target that is nearest to the average."),
    symbol(Forcing, &["\\Cone{λ"], "$\\Cone{λ}$: a direction out of the target, at a right angle to the shielding line."),
    symbol(Forcing, &["⟨"], "$⟨a, b⟩$: the dot product $a_1 b_1 + a_2 b_2 + …$"),
    symbol(Forcing, &["s"], "$s$: any point of the target."),
    symbol(Forcing, &["c"], "$c$: how far the target reaches along $\\Cone{λ}$."),
    term(
        Closing,
        &["approachable"],
        "A set is *approachable* if the learner can bring the average as near to it as it likes, against any rival.",
    ),
    symbol(Closing, &["‖"], "$‖a‖$: the length of the vector $a$."),
    symbol(Closing, &["T"], "$T$: how many rounds are played."),
    symbol(Closing, &["D"], "$D$: a length that no step exceeds. It depends on the game, not on the round."),
    term(
        Excludable,
        &["excludable"],
        "A set is *excludable* if the rival can keep the average a fixed distance away from it.",
    ),
    term(Excludable, &["margin"], "The *margin* is the distance that the rival can keep up."),
    symbol(Excludable, &["δ"], "$δ$: the margin."),
    term(Regret, &["regret"], "*Regret* is what the learner lost beyond the best single choice, picked in hindsight."),
    term(Regret, &["loss", "losses"], "A *loss* is a cost: less is better. Each action has its own in each round."),
    term(Regret, &["follow the leader", "leader"], "*Follow the leader* plays whichever action has lost least so far."),
    symbol(Regret, &["\\Decision{x", "x"], "$\\Decision{x}$: the learner's decision, such as a mix of its actions."),
    symbol(Regret, &["f"], "$f$: the round's loss of each action. The learner loses $⟨f, \\Decision{x}⟩$."),
    term(RegretGame, &["quadrant"], "A *quadrant* is a quarter of the plane, bounded by two axes."),
    term(RegretGame, &["regret matching"], "*Regret matching* plays each action in proportion to its positive regret."),
    term(Quadrant, &["aggregate"], "The *aggregate* is the running sum of the payoff vectors."),
    term(Quadrant, &["cone"], "A *cone* is made of rays from 0: with a point, it holds all its positive multiples."),
    term(Quadrant, &["polar"], "The *polar* of a cone holds the vectors at a right angle or more to all of it."),
    term(Quadrant, &["RM⁺"], "*RM⁺* is regret matching that sets negative regrets to 0 after each round."),
    symbol(Quadrant, &["\\Before{u_", "\\After{u_"], "$u_t$: the aggregate before the round, and $u_{t+1}$ after it."),
    symbol(
        Quadrant,
        &["\\Sum{u^+"],
        "$\\Sum{u^+}$: the aggregate with the round's payoff added, before it is projected.",
    ),
    symbol(
        Quadrant,
        &["\\Step{v", "\\Step{ωv", "v"],
        "$\\Step{v}$: the round's payoff vector. Its weight $ω$ is 1 in this course.",
    ),
    symbol(Quadrant, &["\\Cone{C", "C"], "$\\Cone{C}$: the cone whose rays stand for the decisions."),
    symbol(Quadrant, &["\\Polar{C°"], "$\\Polar{C°}$: the polar of $\\Cone{C}$. It is the target: no regret."),
    symbol(Quadrant, &["\\After{π", "π"], "$π$ or $π_C$: the projection onto $\\Cone{C}$."),
    symbol(Quadrant, &["\\Distance{d"], "$\\Distance{d}$: the distance from the aggregate to $\\Polar{C°}$."),
    symbol(Quadrant, &["Σ"], "$Σ$: the sum."),
    term(
        Lifting,
        &["CBA"],
        "*CBA*, the Conic Blackwell Algorithm, projects its aggregate onto the cone, and plays the decision on that \
         ray.",
    ),
    symbol(Lifting, &["\\Decision{X"], "$\\Decision{X}$: the convex set of all decisions."),
    symbol(Lifting, &["\\Sum{u"], "$\\Sum{u}$: the aggregate."),
    symbol(Lifting, &["κ"], "$κ$: the length of the longest decision, and the height that the set is lifted to."),
    symbol(Lifting, &["y"], "$y$: another decision, to compare with in hindsight."),
    term(Plus, &["CBA⁺"], "*CBA⁺* is CBA that keeps the projection as its new aggregate."),
    symbol(Plus, &["\\Before{u_r", "r"], "$r$: an earlier round, and $u_r$ the aggregate then."),
    term(StepSize, &["step size"], "A *step size* says how far a method moves for each unit of loss."),
    term(
        StepSize,
        &["gradient descent"],
        "*Gradient descent* steps against the loss, and back to the nearest decision.",
    ),
    symbol(StepSize, &["η"], "$η$: the step size."),
    symbol(StepSize, &["k"], "$k$: any positive factor."),
    symbol(Back, &["\\Distance{d"], "$\\Distance{d}$: the distance from the average to the target."),
    term(Gap, &["zero-sum"], "In a *zero-sum* game, one player wins what the other pays."),
    term(
        Gap,
        &["duality gap", "gap"],
        "The *duality gap* is the most that Column's mix can pay, less the least that Row's can win.",
    ),
    term(Gap, &["equilibrium"], "At an *equilibrium*, neither player gains by changing their mix alone."),
    term(Gap, &["best reply"], "A *best reply* does as well as is possible against the other player's mix."),
    term(Gap, &["game's value"], "The *game's value* is what Row wins when both play their best."),
    symbol(Gap, &["\\Decision{x", "x"], "$\\Decision{x}$: Row's mix."),
    symbol(Gap, &["\\Decision{y", "y"], "$\\Decision{y}$: Column's mix."),
    term(
        Alternation,
        &["alternation"],
        "With *alternation*, Column learns from Row's newest mix, not from the one before.",
    ),
    term(Alternation, &["linear averaging"], "*Linear averaging* gives round $t$ the weight $t$."),
    term(
        Alternation,
        &["SP-CBA⁺"],
        "*SP-CBA⁺* is CBA⁺ for both players, with alternation and linear averaging. SP stands for saddle point.",
    ),
    term(Prediction, &["last iterate"], "The *last iterate* is the newest pair of mixes, as against their average."),
    term(Prediction, &["predictive"], "A *predictive* learner decides as if the last payoff were about to come again."),
    term(Trees, &["information set"], "An *information set* is all that a player knows when they must move."),
    term(
        Trees,
        &["counterfactual"],
        "A *counterfactual* loss counts as if the player had always played to get here, weighted by the chance that \
         the cards and the other player allow it.",
    ),
    term(
        Forecasts,
        &["calibrated", "calibration"],
        "Forecasts are *calibrated* if it rains on about 25% of the days called 25%, and so on. The score adds up the \
         misses, for each day.",
    ),
    term(
        Forecasts,
        &["excess", "excesses"],
        "A forecast's *excess* is its days of rain beyond what it foretold, less the tolerance.",
    ),
    term(
        Forecasts,
        &["deficit"],
        "A forecast's *deficit* is its days of rain short of what it foretold, less the tolerance.",
    ),
    symbol(Forecasts, &["a"], "$a$: the lower forecast's excess."),
    symbol(Forecasts, &["b"], "$b$: the higher forecast's deficit."),
    term(Forecasts, &["tolerance"], "The *tolerance* is half the distance between two forecasts, for each day."),
    symbol(Forecasts, &["\\Distance{π"], "$\\Distance{π}$: the point of the target that is nearest to the sum."),
    term(
        Correlated,
        &["correlated equilibrium", "correlated equilibria"],
        "A *correlated equilibrium* is a lottery over cells in which no player, told only their own action, gains by \
         playing another.",
    ),
    term(
        Correlated,
        &["swap gain"],
        "The *swap gain* is the most that a player gains a round by replacing each action with another.",
    ),
    term(
        Correlated,
        &["pairwise regret"],
        "A *pairwise regret* says how much better one action would have done in the rounds that went to another.",
    ),
];

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || matches!(letter, '⁺' | '-')
}

/// Where `word` first stands as a whole word.
fn find_word(lower_case: &str, word: &str) -> Option<Range<usize>> {
    lower_case.match_indices(&word.to_ascii_lowercase()).find_map(|(start, found)| {
        let end = start + found.len() + usize::from(lower_case[start + found.len()..].starts_with('s'));
        (!lower_case[..start].ends_with(is_in_word) && !lower_case[end..].starts_with(is_in_word)).then_some(start..end)
    })
}

/// The first of the `wanted` terms in plain words: its entry's index, and its place. A longer term beats a shorter.
pub(super) fn first_term(text: &str, wanted: impl Fn(&Entry) -> bool) -> Option<(usize, Range<usize>)> {
    let lower_case = &text.to_ascii_lowercase();
    let entries = ENTRIES.iter().enumerate().filter(|(_, entry)| wanted(entry));
    let words = entries.flat_map(|(index, entry)| entry.words.iter().map(move |word| (index, word)));
    let found = words.filter_map(|(index, word)| Some((index, find_word(lower_case, word)?)));
    found.min_by_key(|(_, place)| (place.start, usize::MAX - place.end))
}

/// The length of the token that `source` starts with, and whether it is a symbol.
fn next_token(source: &str, first: char) -> (usize, bool) {
    let run = |is_part: fn(char) -> bool| 1 + source[1..].find(|letter| !is_part(letter)).unwrap_or(source.len() - 1);
    match first {
        '@' => {
            let mut depth = 0;
            let closes = |letter| {
                depth += i32::from(letter == '{') - i32::from(letter == '}');
                letter == '}' && depth == 0
            };
            (source.find(closes).map_or(source.len(), |end| end + 1), true)
        }
        '\\' => (run(|letter| letter.is_ascii_lowercase()), false),
        '"' => ((run(|letter| letter != '"') + 1).min(source.len()), false),
        '0'..='9' => (run(|letter| letter.is_ascii_digit() || matches!(letter, '.' | 'e')), false),
        letter => (letter.len_utf8(), letter.is_alphabetic() || matches!(letter, '⟨' | '‖')),
    }
}

/// The index of the entry of each symbol in a formula, once each, or else the symbol that has none so far.
pub(super) fn entries_of_formula(mut source: &str, lesson: Lesson) -> Vec<Result<usize, &str>> {
    let mut found = Vec::new();
    while let Some(first) = source.chars().next() {
        let (length, is_symbol) = next_token(source, first);
        let (token, rest) = source.split_at(length);
        let fit =
            |entry: &Entry| entry.symbols.iter().filter(|symbol| token.starts_with(**symbol)).map(|it| it.len()).max();
        let known = ENTRIES.iter().enumerate().filter(|(_, entry)| !lesson.comes_before(entry.since));
        let best = known.filter_map(|(index, entry)| Some((fit(entry)?, index))).max();
        let entry = best.map(|(_, index)| index).ok_or(token);
        if is_symbol && !found.contains(&entry) {
            found.push(entry);
        }
        source = rest;
    }
    found
}
