//! The side panel of the Matrix game view: the presets, the payoff grid, the choice of players and the paste box.

use super::grid::Grid;
use super::players::player_controls;
use super::regrets::link_to_regrets;
use super::state::Matrix;
use crate::formats::game::RandomGame;
use crate::formats::presets::Preset;
use crate::named::Named;
use crate::page::run::ShownFrame;
use crate::page::shell::widgets::{PasteBox, choice, field, key_to_figure, seed, select, undo_buttons};
use crate::page::shell::{App, Editor};
use crate::page::workbench::ComparisonSetup;
use crate::problems::Goal;
use crate::problems::random::Distribution;
use yew::prelude::*;

fn what_to_watch(preset: Preset) -> &'static str {
    match preset {
        Preset::Opening => {
            "One player picks a row and the other a column. The row player wins the number in that cell."
        }
        Preset::Pennies => {
            "From a non-uniform start the two players' strategies cycle, while their averages converge to (½, ½)."
        }
        Preset::Rps => {
            "From a non-uniform start the current strategy circles the triangle, while the average nears its centre."
        }
        Preset::BiasedRps => "Rock's win over scissors pays triple. Watch paper, not rock, become the favourite.",
        Preset::Saddle => {
            "One payoff is the smallest in its row and the largest in its column. The regret settles on an edge of \
                the cone."
        }
        Preset::Dominated => {
            "Timid always pays less than Bold. Watch the projection reset its probability to 0 round after round."
        }
        Preset::Morra => {
            "Show one or two fingers and guess the other's; a sole correct guess wins the total. Watch 1·1 and 2·2 die \
                out."
        }
        Preset::Blotto => {
            "Blotto's four regiments fight three over two posts. He learns to send all to one post with probability \
                8/9."
        }
        Preset::Circling => {
            "The average converges, but the current strategy cycles. Chart the last iterate, and add a predictive \
             method."
        }
    }
}

/// Where a game comes from.
#[derive(Clone, Copy, PartialEq)]
enum GameSource {
    Own,
    Preset(Preset),
    Random(Distribution),
}

impl GameSource {
    fn of(matrix: &Matrix) -> Self {
        let preset = || Preset::ALL.iter().find(|preset| preset.game().payoffs == *matrix.game);
        match matrix.random {
            Some(random) => Self::Random(random.distribution),
            None => preset().copied().map_or(Self::Own, Self::Preset),
        }
    }

    fn option(self) -> (&'static str, &'static str) {
        match self {
            Self::Own => ("own", "Your own game"),
            Self::Preset(preset) => (preset.id(), preset.label()),
            Self::Random(Distribution::Uniform) => ("uniform", "Random, uniform"),
            Self::Random(Distribution::Normal) => ("normal", "Random, normal"),
        }
    }

    fn choose(self, matrix: &mut Matrix) {
        match self {
            Self::Own => {}
            Self::Preset(preset) => matrix.replace_game(preset.game()),
            Self::Random(distribution) => {
                let size = matrix.random.unwrap_or(RandomGame { distribution, rows: 100, columns: 50 });
                matrix.random = Some(RandomGame { distribution, ..size });
            }
        }
    }
}

fn random_size(matrix: &Editor<Matrix>, random: RandomGame) -> Html {
    let random = matrix.field(Matrix::random()).or(random);
    let rows = random.part(|random| random.rows, |random, rows| random.rows = rows).labelled("Rows");
    let columns = random.part(|random| random.columns, |random, columns| random.columns = columns).labelled("Columns");
    html! { <><div class="row seed">{field(&rows)}{field(&columns)}</div>{seed(&matrix.field(Matrix::seed()))}</> }
}

#[derive(PartialEq, Properties)]
struct Props {
    matrix: Editor<Matrix>,
    starts_in_equilibrium: bool,
}

#[component]
fn PresetPicker(Props { matrix, starts_in_equilibrium }: &Props) -> Html {
    let current = GameSource::of(matrix);
    let own = (current == GameSource::Own).then_some(current);
    let presets = Preset::ALL.iter().copied().map(GameSource::Preset);
    let sources: Vec<_> =
        own.into_iter().chain(presets).chain(Distribution::ALL.iter().copied().map(GameSource::Random)).collect();
    let options: Vec<_> = sources.iter().map(|source| source.option()).collect();
    let watch = match current {
        _ if matrix.manual_rounds().is_some() => {
            "Favour one action, and watch your opponent learn the best response to it. Then switch."
        }
        _ if matrix.script().is_some() => "One player's strategy is fixed. Watch the other learn the best response.",
        _ if !matrix.is_on_simplexes() => {
            "One player's decision set is not the simplex: see “Decision sets and starts”."
        }
        GameSource::Random(_) => "A random game like the paper's. Press Solve to compare how fast methods converge.",
        GameSource::Preset(preset) if matrix.row_goal == Goal::Maximise => what_to_watch(preset),
        _ => "Type in a cell, or paste a whole table. Fractions such as 1/3 work too.",
    };
    let onpick = matrix.replacing().on(move |matrix, index: usize| sources[index].choose(matrix));
    html! { <>
        {select("Preset", &options, current.option().0, onpick)}
        if *starts_in_equilibrium {
            <div class="hint watch row">
                <p>
                    {if matrix.row_start.is_none() { "The uniform start" } else { "This start" }}
                    {" is already an equilibrium, so nothing moves."}
                </p>
                <button onclick={matrix.on(|matrix, _| matrix.start_non_uniform())}>{"Start elsewhere"}</button>
            </div>
        } else {
            <p class="hint watch">{watch}</p>
        }
        if let Some(random) = matrix.random { {random_size(matrix, random)} }
    </> }
}

/// Whether the duality gap of the starting strategies is only rounding error. The gap is compared with the smallest
/// non-zero payoff in absolute value, so that one huge payoff cannot make a real gap look like rounding error.
fn is_start_an_equilibrium(matrix: &Matrix, shown: &ShownFrame) -> bool {
    let (gap, range) = (shown.details.start.gap, shown.details.units.range);
    let is_rounding = |payoff: &f64| *payoff == 0.0 || gap <= 1e-12 * payoff.abs().min(range);
    range > 0.0 && matrix.is_on_simplexes() && matrix.script().is_none() && matrix.game.values.iter().all(is_rounding)
}

pub(super) fn panel(app: &App, shown: Option<&ShownFrame>) -> Html {
    let matrix = app.editor::<Matrix>();
    let starts_in_equilibrium = shown.is_some_and(|shown| is_start_an_equilibrium(&matrix, shown));
    html! { <>
        <PresetPicker matrix={matrix.clone()} {starts_in_equilibrium} />
        <Grid matrix={matrix.clone()} drafts={app.state.drafts.clone()} undo={undo_buttons(app)}
            shown={shown.cloned()} />
        <div class="field"><span>{"Row player"}</span>{choice(&matrix.field(Matrix::row_goal()))}</div>
        {player_controls(&matrix)}
        <div class="folds"><PasteBox /></div>
    </> }
}

pub(super) fn footer(app: &App) -> Html {
    let key = key_to_figure(&[
        ["$\\Before{u_t}$", "the row player's regret so far"],
        ["$\\Step{ωv}$", "this round's regret"],
        ["$\\Cone{C}$", "the cone: each ray is a strategy"],
        ["$\\Decision{x}$", "the probabilities of U and D"],
        ["$\\Polar{C^\\circ}$", "the target: no regret"],
    ]);
    html! { <>{key}<p class="hint invitation">{link_to_regrets(&app.state.document.of(), &app.shell)}</p></> }
}
