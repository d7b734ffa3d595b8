//! The exercise on a lecturer's own vector game and convex target, and its worked solution.

use super::average::{Point, difference, instructive_average, projection};
use super::exercise::Exercise;
use super::question::Question;
use super::rational::{equation, exact, half_plane, inner, ratio, scalar, to_float, to_rational, vector};
use super::solved::{Matrix, SolvedGame, exact_payoffs};
use crate::Result;
use crate::approach::part::PartSpec;
use crate::approach::plane::{Vector, length};
use crate::approach::separation::{hull, separation};
use crate::approach::{Approach, Verdict};
use crate::error::refuse;
use crate::linalg::sum;
use crate::page::draw::formula::literal;
use crate::page::draw::wording::digits;
use crate::page::shell::widgets::Table;
use crate::page::views::approach::state::ApproachState;
use crate::problems::{Goal, Player};
use num_rational::BigRational;
use std::slice::from_ref;

/// The exercise is refused unless the margin is known to within this relative error.
const LARGEST_RELATIVE_ERROR: f64 = 1e-4;
/// The relative error in the margin that is allowed for floating-point arithmetic.
const ARITHMETIC_ERROR: f64 = 1e-9;

/// One step of Blackwell's algorithm.
struct Step {
    average: Point,
    projection: Point,
    normal: Point,
    /// The half-plane is ⟨normal, v⟩ ≤ level.
    level: BigRational,
    scalar_game: SolvedGame,
}

/// The adversary's strategy that keeps the average furthest from the target, and that distance.
struct Exclusion {
    strategy: Vec<BigRational>,
    margin: BigRational,
}

fn undecided<T>() -> Result<T> {
    refuse!(
        Unsupported: "rounding error hides whether this target is approachable, or by what margin it is not; move the \
        target a little, or bring the game's numbers closer in size"
    )
}

pub(super) fn exercise(state: &ApproachState) -> Result<Exercise> {
    let approach = Approach::new(state.game()?, state.target.clone());
    let Some(average) = instructive_average(&approach) else { return undecided() };
    starting_from(state, &approach, average)
}

/// Builds the exercise for a given average payoff, which must lie outside the target.
pub(super) fn starting_from(state: &ApproachState, approach: &Approach, average: Vector) -> Result<Exercise> {
    let pairs = state.pairs();
    let names = Player::BOTH.map(|player| pairs.all_names(player));
    let coordinates = [exact_payoffs(&state.across)?, exact_payoffs(&state.up)?];
    let step = Step::new(state, &coordinates, names.clone(), average.map(exact))?;
    let exclusion = match approach.verdict() {
        Verdict::Approachable if step.is_forced() => None,
        Verdict::Excludable { margin, mix } if approach.tolerance() <= LARGEST_RELATIVE_ERROR * margin => {
            Some(Exclusion::new(approach, mix, *margin))
        }
        _ => return undecided(),
    };
    let conclusion = match &exclusion {
        Some(exclusion) => exclusion.working(&coordinates, &names[0]),
        None => why_approachable(state, approach),
    };
    let [rows, columns] = names;
    let cell = |index: usize| format!("({})", pairs.text([index / columns.len(), index % columns.len()]));
    let cells = (0..rows.len() * columns.len()).map(|index| cell(index).replace('-', "−")).collect();
    Ok(Exercise {
        title: "Approachable or not",
        statement: "In each round the learner chooses a row, the adversary chooses a column, and the payoff is the \
            vector $v = (v_1, v_2)$ in that cell. The learner wants the average payoff to approach the target. Decide \
            whether it can, and work out one step of Blackwell's algorithm."
            .into(),
        table: Some(Table { caption: caption(state), rows, columns, cells, ..Table::default() }),
        questions: [verdict_questions(state, approach, exclusion.as_ref()), step.questions()].concat(),
        working: [step.working(), conclusion].concat(),
    })
}

fn caption(state: &ApproachState) -> String {
    match &state.axes.0[..] {
        [first, second, ..] if !first.is_empty() && !second.is_empty() => format!("Payoffs: ({first}, {second})"),
        _ => "Payoffs".into(),
    }
}

fn describe_target(outline: &PartSpec) -> String {
    let point = |point: &Vector| vector(&point.map(exact));
    match outline {
        PartSpec::Polygon(points) => match hull(points).corners() {
            [only] => format!("the single point {}", point(only)),
            [from, to] => format!("the segment from {} to {}", point(from), point(to)),
            corners => format!("the polygon with corners {}", corners.iter().map(point).collect::<Vec<_>>().join(", ")),
        },
        PartSpec::Disc { centre, radius } => {
            format!("the disc with centre {} and radius {}", point(centre), scalar(&exact(*radius)))
        }
        PartSpec::HalfPlane { normal, level } => {
            format!("the half-plane {}", half_plane(&normal.map(exact), &exact(*level)))
        }
        PartSpec::Quadrant { corner } => {
            format!("the quadrant of the points that are at most {} in both coordinates", point(corner))
        }
    }
}

fn verdict_questions(state: &ApproachState, approach: &Approach, exclusion: Option<&Exclusion>) -> Vec<Question> {
    let verdict = Question::choice(
        &format!("The target $\\Polar{{S}}$ is {}. This target is", describe_target(&state.target.part_specs[0])),
        &["approachable", "excludable"],
        usize::from(exclusion.is_some()),
        "A closed convex target is approachable if and only if the learner can force every half-plane that contains \
         it.",
    );
    let label = "The margin: the largest distance from $\\Polar{S}$ at which the adversary can keep the average, or 0 \
        if the target is approachable";
    let margin = match exclusion {
        Some(Exclusion { margin, .. }) => Question::rationals(label, from_ref(margin))
            .with_tolerance(approach.tolerance() + ARITHMETIC_ERROR * to_float(margin))
            .mistake(&[to_float(margin).powi(2)], "That is the square of the distance."),
        None => Question::rationals(label, &[ratio(0, 1)]),
    };
    vec![verdict, margin]
}

impl Step {
    fn new(state: &ApproachState, [across, up]: &[Matrix; 2], names: [Vec<String>; 2], average: Point) -> Result<Self> {
        let projection = projection(&state.target, &average);
        let normal = difference(&average, &projection);
        let loss = |(first, second): (&BigRational, &BigRational)| &normal[0] * first + &normal[1] * second;
        let losses: Matrix =
            across.iter().zip(up).map(|(firsts, seconds)| firsts.iter().zip(seconds).map(loss).collect()).collect();
        let scalar_game = SolvedGame::new(losses, Goal::Minimise, names)?;
        Ok(Self { level: inner(&normal, &projection), average, projection, normal, scalar_game })
    }

    fn is_forced(&self) -> bool {
        self.scalar_game.value <= self.level
    }

    fn questions(&self) -> Vec<Question> {
        let label = format!(
            "The projection $\\Distance{{π}}$ onto $\\Polar{{S}}$ of the average {}",
            equation("\\Before{\\bar u}", &self.average)
        );
        let normal = self.normal.each_ref().map(to_float);
        let projection = Question::rationals(&label, &self.projection)
            .mistake(
                &self.average.each_ref().map(to_float),
                "That is the average itself, which lies outside the target.",
            )
            .mistake(&normal, "That is the normal vector. Subtract it from the average.");
        let label = "The value of the scalar game in which the learner loses $⟨\\Cone{w}, v⟩$, where \
            $\\Cone{w} = \\Before{\\bar u} − \\Distance{π}$";
        let game = &self.scalar_game;
        let value = Question::rationals(label, from_ref(&game.value))
            .mistake(
                &[to_float(&game.sides[0].pure_guarantee())],
                "That is what the best pure strategy guarantees. A mixed strategy does better.",
            )
            .mistake(
                &[to_float(&game.value) / length(normal)],
                "Use the normal vector as it is, without scaling it to length 1.",
            )
            .mistake(
                &[-to_float(&game.value)],
                "Check the sign. The normal vector points from the target to the average.",
            );
        vec![projection, value]
    }

    fn working(&self) -> Vec<String> {
        let SolvedGame { sides: [learner, _], strategies: [x, y], value, .. } = &self.scalar_game;
        let rows = learner.payoffs.iter().zip(&learner.names);
        let rows: Vec<String> =
            rows.map(|(losses, name)| format!("{} for {}", vector(losses), literal(name))).collect();
        let (comparison, outcome) = if self.is_forced() {
            (
                "is at most",
                "$\\Decision{x}$ *forces* $H$: whatever the adversary plays, the expected payoff lies in $H$",
            )
        } else {
            ("is more than", "no strategy forces $H$: against $y$, every expected payoff lies outside $H$")
        };
        vec![
            format!(
                "The point of $\\Polar{{S}}$ closest to the average is its projection {}. The normal vector {} points \
                 from the target to the average.",
                equation("\\Distance{π}", &self.projection),
                equation("\\Cone{w} = \\Before{\\bar u} − \\Distance{π}", &self.normal)
            ),
            format!(
                "Because $\\Polar{{S}}$ is convex, it lies in the half-plane $H$ of the points with \
                 $⟨\\Cone{{w}}, v⟩ ≤ ⟨\\Cone{{w}}, \\Distance{{π}}⟩$, which is {}.",
                half_plane(&self.normal, &self.level)
            ),
            format!(
                "Replace each payoff $v$ by the inner product $⟨\\Cone{{w}}, v⟩$. That gives a scalar game in which \
                 the learner minimises, with the rows {}.",
                rows.join("; ")
            ),
            format!(
                "The learner does best with {}, whose expected losses against the columns are {}. No strategy does \
                 better, because against the adversary's strategy {} the rows lose {}. So the value is {}.",
                equation("\\Decision{x}", x),
                vector(&learner.expected(x)),
                equation("y", y),
                vector(&self.scalar_game.sides[1].expected(y)),
                scalar(value)
            ),
            format!(
                "The value {comparison} {}, so {outcome}.",
                equation("⟨\\Cone{w}, \\Distance{π}⟩", from_ref(&self.level))
            ),
        ]
    }
}

fn why_approachable(state: &ApproachState, approach: &Approach) -> Vec<String> {
    let reason = if matches!(state.target.part_specs[0], PartSpec::HalfPlane { .. }) {
        "Here $H$ is the target itself, so the same strategy forces every half-plane that contains the target.".into()
    } else {
        let tolerance = approach.tolerance();
        let accuracy = if tolerance > 0.0 {
            format!(", to within a distance of ${}$", digits(tolerance, 1))
        } else {
            String::new()
        };
        format!(
            "One half-plane is not a proof: the learner must be able to force every half-plane that contains \
             $\\Polar{{S}}$. The page has checked all directions of the normal vector numerically{accuracy}. In each \
             direction, the value of the scalar game is at most the largest inner product with a point of the target."
        )
    };
    vec![reason, "By Blackwell's theorem the target is therefore approachable, and the margin is 0.".into()]
}

impl Exclusion {
    /// `found` comes from a numerical search, so it is only close to the best strategy. A nearby strategy in simple
    /// fractions replaces it if that achieves the same margin.
    fn new(approach: &Approach, found: &[f64], margin: f64) -> Self {
        let in_fractions = |denominator: i32| {
            let scale = f64::from(denominator);
            let numerators: Vec<f64> = found.iter().map(|probability| (probability * scale).round()).collect();
            let rounded: Vec<f64> = numerators.iter().map(|numerator| numerator / scale).collect();
            let is_near = rounded.iter().zip(found).all(|(rounded, found)| (rounded - found).abs() < 1e-4);
            if !is_near || sum(&numerators) != scale {
                return None;
            }
            let reachable = hull(&approach.game().against_reply(&rounded));
            let distance = separation(&reachable, &approach.target().parts[0]).gap;
            ((distance - margin).abs() <= approach.tolerance() + ARITHMETIC_ERROR * margin).then(|| Self {
                strategy: numerators.iter().map(|&numerator| ratio(numerator as i32, denominator)).collect(),
                margin: to_rational(distance, 1e-12),
            })
        };
        let as_found = || Self { strategy: found.iter().copied().map(exact).collect(), margin: exact(margin) };
        (1..=1000).find_map(in_fractions).unwrap_or_else(as_found)
    }

    fn working(&self, coordinates: &[Matrix; 2], row_names: &[String]) -> Vec<String> {
        let expected = |(row, name): (usize, &String)| {
            let payoff = coordinates.each_ref().map(|matrix| inner(&matrix[row], &self.strategy));
            format!("{} for {}", vector(&payoff), literal(name))
        };
        vec![
            format!(
                "Now let the adversary play {} in every round. The expected payoffs of the rows are then {}. Whatever \
                 the learner does, its expected payoff stays in the convex hull $\\Sum{{V(\\cdot, y^\\ast)}}$ of these \
                 points, and so does the average of those payoffs.",
                equation("y^\\ast", &self.strategy),
                row_names.iter().enumerate().map(expected).collect::<Vec<_>>().join("; ")
            ),
            format!(
                "The distance from that set to $\\Polar{{S}}$ is {}, so the target is excludable. That distance is the \
                 margin: the page has searched all directions numerically and, to its tolerance, no strategy of the \
                 adversary keeps the average further away.",
                scalar(&self.margin)
            ),
        ]
    }
}
