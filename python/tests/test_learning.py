"""Learners, traces, saddle-point problems and vector games, against short implementations in NumPy."""

import copy

import blackwell_cba as blackwell
import numpy as np
import pandas as pd
import pytest

INTERVAL = blackwell.Box(-1, 1)


def project_onto_the_cone_of_the_simplex(u):
    """The paper's method, by sorting."""
    ranked = np.sort(u[1:])[::-1]
    levels = (u[0] - np.cumsum(ranked)) / np.arange(2, len(u) + 1)
    kept = np.count_nonzero(ranked + levels > 0)
    rest = np.maximum(u[1:] + (levels[kept - 1] if kept else u[0]), 0)
    return np.concatenate([[rest.sum()], rest])


def test_cba_plus_follows_the_papers_algorithm():
    learner = blackwell.CBAPlus(blackwell.Simplex(4))
    aggregate, decision = np.zeros(5), np.full(4, 0.25)
    for weight, loss in enumerate(np.random.default_rng(1).normal(size=(50, 4)), 1):
        aggregate = project_onto_the_cone_of_the_simplex(aggregate + weight * np.append(loss @ decision, -loss))
        decision = aggregate[1:] / aggregate[0]
        learner.observe(loss, weight)
        assert learner.aggregate == pytest.approx(aggregate) and learner.decision == pytest.approx(decision)


def test_a_set_given_by_its_projection_learns_like_the_built_in_one():
    own = blackwell.ConvexSet(lambda point: point / max(1, np.linalg.norm(point)), dimension=3, radius=1)
    learners = [blackwell.CBAPlus(own), blackwell.CBAPlus(blackwell.Ball([0, 0, 0]))]
    for loss in np.random.default_rng(2).normal(size=(20, 3)):
        for learner in learners:
            learner.observe(loss)
        assert learners[0].decision == pytest.approx(learners[1].decision, abs=1e-7)


@pytest.mark.parametrize("kind", [blackwell.CBA, blackwell.CBAPlus, blackwell.PredictiveCBAPlus])
@pytest.mark.parametrize(
    ("decision_set", "best"),
    [
        (blackwell.Simplex(2), [0, 1]),
        (blackwell.Ball([5, 5], 5), [2, 9]),
        (blackwell.Ball([0, 0], 2, p=1), [0, 2]),
        (blackwell.Box([1, 0], [2, 10]), [1, 10]),
        (blackwell.ConfidenceRegion([0.5, 0.5], 0.1 * 2**0.5), [0.4, 0.6]),
    ],
)
def test_a_learner_finds_the_best_response_to_a_fixed_loss(kind, decision_set, best):
    learner = kind(decision_set)
    for _ in range(200):
        learner.observe([3, -4])
    assert learner.decision == pytest.approx(best, abs=1e-6)


def test_a_copy_of_a_learner_is_independent():
    learner = blackwell.RegretMatchingPlus(blackwell.Simplex(2))
    twin = copy.deepcopy(learner)
    twin.observe([0, 1])
    assert (learner.decision.tolist(), twin.decision.tolist()) == ([0.5, 0.5], [1, 0])


def test_a_trace_is_regret_matching_plus_with_alternation_and_linear_averaging():
    game = np.random.default_rng(3).normal(size=(3, 4))
    run = blackwell.trace(game, "rm-plus", 30)
    x, y = np.full(3, 1 / 3), np.full(4, 1 / 4)
    regrets_x, regrets_y, sum_x, sum_y = np.zeros(3), np.zeros(4), np.zeros(3), np.zeros(4)
    for index, t in enumerate(run.round):
        assert run.x[index] == pytest.approx(x) and run.y[index] == pytest.approx(y)
        regrets_x = np.maximum(regrets_x + game @ y - x @ game @ y, 0)
        x = regrets_x / regrets_x.sum()
        sum_x, sum_y = sum_x + t * x, sum_y + t * y
        regrets_y = np.maximum(regrets_y + x @ game @ y - x @ game, 0)
        y = regrets_y / regrets_y.sum()
        assert run.aggregate_x[index] == pytest.approx(regrets_x)
        assert run.gap[index] == pytest.approx(((game @ sum_y).max() - (sum_x @ game).min()) / sum_x.sum())
    assert np.array_equal(blackwell.trace(game, "rm-plus", [30, 7]).average_y, run.average_y[[6, 29]])
    assert pd.DataFrame(run.columns())["average_x[2]"].iloc[-1] == pytest.approx(sum_x[2] / sum_x.sum())


@pytest.mark.parametrize("method", blackwell.METHODS)
def test_every_method_makes_progress_on_a_tree(method):
    run = blackwell.trace(blackwell.GameTree.kuhn(), method, [1, 1000], vectors=False)
    assert run.lower[1] - 1e-12 <= -1 / 18 <= run.upper[1] + 1e-12 and run.gap[1] < run.gap[0] / 5


@pytest.mark.parametrize("scale", [1, 1000])
def test_a_quadratic_saddle_point_agrees_with_a_linear_system(scale):
    random = np.random.default_rng(4)
    coupling, a, b = random.normal(size=(8, 5)), random.normal(size=8), random.normal(size=5)
    # F = |x|²/2 + ⟨a, x⟩ + ⟨x, My⟩ + ⟨b, y⟩ − |y|²/2, whose saddle point lies inside the sets.
    solution = np.linalg.solve(np.block([[np.eye(8), coupling], [coupling.T, -np.eye(5)]]), -np.append(a, b))
    answer = blackwell.solve_saddle(
        lambda x, y: scale * (x + a + coupling @ y),
        lambda x, y: scale * (coupling.T @ x + b - y),
        blackwell.Ball(np.zeros(8), 5),
        blackwell.Box(-3, np.arange(3, 8)),
    )
    assert answer.gap <= 1e-6 and np.append(answer.x, answer.y) == pytest.approx(solution, abs=1e-5)
    with pytest.raises(blackwell.InvalidInputError, match="objective"):
        _ = answer.value


@pytest.mark.parametrize(
    ("grad_x", "grad_y", "objective", "value"),
    [
        (lambda x, y: y - 0.2, lambda x, y: x - 0.5, lambda x, y: (x - 0.5) * (y - 0.2), 0),
        (lambda x, y: 2 * x - 1 + y, lambda x, y: x, lambda x, y: (x - 0.5) ** 2 + x * y, 0.25),
        (lambda x, y: np.exp(x) + y, lambda x, y: x, lambda x, y: np.exp(x) + x * y, 1),
    ],
)
def test_saddle_points_on_a_square(grad_x, grad_y, objective, value):
    own_interval = blackwell.ConvexSet(lambda point: np.clip(point, -1, 1), 1, 1)
    for interval in [INTERVAL, own_interval]:
        answer = blackwell.solve_saddle(grad_x, grad_y, interval, interval, objective=objective)
        assert answer.gap <= 1e-6 and answer.lower - 1e-12 <= value <= answer.upper + 1e-12


def test_blackwells_algorithm_keeps_its_bound():
    game = blackwell.VectorGame([[[0, 0], [0, 1]], [[1, 0], [1, 1]]])
    play = game.play(blackwell.Target.polygon([[0, 0], [1, 1]]), 500, adversary="random")
    assert play.payoff == pytest.approx(np.einsum("ti,tj,ijk->tk", play.x, play.y, game.payoffs))
    assert play.distance == pytest.approx(abs(play.average[:, 0] - play.average[:, 1]) / 2**0.5, abs=1e-12)
    assert (play.distance <= play.bound).all() and play.bound[-1] < 0.1


def test_an_excluding_strategy_keeps_its_margin():
    game = blackwell.VectorGame([[[0, 0], [0, 1]], [[1, 0], [1, 1]]])
    # The adversary alone decides the second coordinate, and can hold it at 1.
    target = blackwell.Target.disc([0.5, 0.25], 0.25) | blackwell.Target.half_plane([0, 1], 0.1)
    verdict = game.verdict(target)
    assert (verdict.kind, verdict.margin) == ("excludable", pytest.approx(0.5))
    assert game.play(target, 50, adversary=verdict.excluding_strategy).distance.min() >= 0.5 - 1e-9
