"""Answers, against SciPy and against values from the literature."""

import base64
import pickle
import zlib
from fractions import Fraction

import blackwell_cba as blackwell
import numpy as np
import pandas as pd
import pytest
import scipy

OPENING_GAME = [[3, -1], [-2, 1]]


def value_by_highs(game):
    shift = 1 - game.min()
    return -1 / scipy.optimize.linprog(-np.ones(game.shape[1]), game + shift, np.ones(len(game))).fun - shift


@pytest.mark.parametrize("shape", [(1, 1), (1, 7), (6, 1), (10, 10), (40, 90), (250, 220)])
def test_matrix_games_agree_with_highs(shape):
    game = np.random.default_rng(1).normal(size=shape)
    answer = blackwell.solve(game)
    assert answer.is_solved and answer.value == pytest.approx(value_by_highs(game), abs=1e-9)
    assert (game @ answer.y).max() - (answer.x @ game).min() < 1e-11
    assert answer.row_costs == pytest.approx(answer.value - game @ answer.y, abs=1e-11)
    assert blackwell.solve(game, minimise=True).value == pytest.approx(-value_by_highs(-game), abs=1e-9)


def test_every_layout_of_an_array_is_the_same_game():
    game = np.random.default_rng(2).integers(-9, 9, size=(5, 7))
    doubles = game.astype(float)
    misaligned = np.frombuffer(b"\0" + doubles.tobytes(), offset=1).reshape(game.shape)
    layouts = [
        game,
        game.tolist(),
        game.astype(np.float32),
        game.astype(">f8"),
        game.astype(object),
        np.asfortranarray(doubles),
        doubles[::-1, ::-1].copy()[::-1, ::-1],
        np.repeat(doubles, 2, axis=1)[:, ::2],
        misaligned,
        scipy.sparse.csr_array(game),
        pd.DataFrame(game),
        pd.DataFrame(game, dtype="Int64"),
    ]
    expected = blackwell.solve(doubles)
    assert expected.value == pytest.approx(value_by_highs(doubles))
    for layout in layouts:
        assert np.array_equal(blackwell.solve(layout).y, expected.y)


def test_a_data_frame_gives_its_names_which_stay_text_in_a_notebook():
    answer = blackwell.solve(pd.DataFrame(OPENING_GAME, index=["<b>Up", "Down"], columns=["Left", "Right"]))
    assert dict(zip(answer.row_names, answer.x, strict=True)) == pytest.approx({"<b>Up": 3 / 7, "Down": 4 / 7})
    assert "Right  0.714286" in repr(answer)
    assert "&lt;b&gt;Up" in answer._repr_html_() and "<b>Up" not in answer._repr_html_()
    assert pickle.loads(pickle.dumps(answer)).column_names == ["Left", "Right"]


def test_a_path_may_hold_any_kind_of_problem(samples):
    assert blackwell.solve(samples / "bluff.efg").value == pytest.approx(1 / 3)
    assert blackwell.solve(str(samples / "game.xlsx")).row_names == blackwell.read(samples / "game.xlsx").row_names
    machine = blackwell.solve(samples / "machine.json")
    assert [machine.action_names[action] for action in machine.policy] == ["run", "repair"]
    table = pd.read_csv(samples / "unscaled.csv")
    from_table = blackwell.solve(blackwell.RobustLogistic(table.iloc[:, :2], table.iloc[:, 2], regularisation=1))
    from_file = blackwell.solve(blackwell.read_samples(samples / "unscaled.csv", regularisation=1))
    assert from_file.x == pytest.approx(from_table.x) and from_file.feature_names == from_table.feature_names


def test_a_classifier_refuses_columns_in_another_order():
    table = pd.DataFrame({"a": [2, 1, -1, -3], "b": [1, 1, 1, 1]})
    answer = blackwell.solve(blackwell.RobustLogistic(table, [1, 1, 0, 0]))
    assert answer.predict(table).tolist() == [True, True, False, False]
    with pytest.raises(blackwell.InvalidInputError, match="expected"):
        answer.predict(table[["b", "a"]])


def test_a_huge_penalty_gives_a_warning_and_an_interval_that_holds():
    with pytest.warns(blackwell.NotSolvedWarning, match="only known to be between"):
        lower, upper = blackwell.solve([[3, -1, 1e15], [-2, 1, 1e15]]).proved
    assert lower <= 1 / 7 <= upper


@pytest.mark.filterwarnings("error")
def test_a_fair_game_with_large_stakes_gives_no_warning():
    assert blackwell.solve(1e9 * np.array([[0, -1, 1], [1, 0, -1], [-1, 1, 0]])).x == pytest.approx([1 / 3] * 3)


def test_a_projection_that_loses_digits_far_away_gives_no_false_interval():
    def project(point):
        first = np.clip((point[0] - point[1] + 1) / 2, 0, 1)
        return [first, point[1] - (point[0] + point[1] - 1) / 2] if 0 < first < 1 else [first, 1 - first]

    simplex = blackwell.ConvexSet(project, 2, 1)
    game = blackwell.MatrixGame(np.add(OPENING_GAME, 100), row_set=simplex, column_set=simplex)
    answer = blackwell.solve(game, tolerance=1e-9)
    assert answer.lower <= 100 + 1 / 7 <= answer.upper


def test_an_ambiguous_file_asks(tmp_path):
    file = tmp_path / "game.csv"
    file.write_text("1,234;2\n3;4")
    with pytest.raises(blackwell.AmbiguousFileError, match='game.csv(.|\n)*answers="decimal=comma"') as raised:
        blackwell.solve(file)
    assert pickle.loads(pickle.dumps(raised.value)).choices == raised.value.choices
    assert blackwell.read(file, "decimal=comma").payoffs[0, 0] == 1.234
    assert blackwell.solve(file, answers="decimal=comma", minimise=True).value == 2


def test_kuhn_poker_has_its_known_solution():
    answer = blackwell.solve(blackwell.GameTree.kuhn())
    second = {each.infoset: each.probabilities[1] for each in answer.behaviour[1]}
    assert answer.value == pytest.approx(-1 / 18, abs=1e-11)
    assert [second["J · check"], second["Q · bet"], second["K · bet"]] == pytest.approx([1 / 3, 1 / 3, 1], abs=1e-8)


def test_an_mdp_agrees_with_value_iteration():
    random = np.random.default_rng(3)
    transitions, rewards = random.dirichlet(np.ones(6), size=(6, 4)), random.normal(size=(6, 4))
    values = np.zeros(6)
    for _ in range(500):
        values = (rewards + 0.9 * transitions @ values).max(axis=1)
    answer = blackwell.solve(blackwell.MDP(transitions, rewards, 0.9, initial=np.eye(6)[2]))
    assert answer.values == pytest.approx(values) and answer.value == pytest.approx(0.1 * values[2])
    assert np.array_equal(answer.policy, (rewards + 0.9 * transitions @ values).argmax(axis=1))


def test_regression_agrees_with_a_general_minimiser():
    random = np.random.default_rng(4)
    features, labels = random.normal(size=(30, 3)), random.choice([-1, 1], size=30)

    def worst_case(x):
        losses = np.logaddexp(0, -labels * (features @ x))
        return losses.mean() + 0.02 * np.linalg.norm(losses - losses.mean()) + 0.05 * x @ x

    best = scipy.optimize.minimize(worst_case, np.ones(3), tol=1e-10)
    answer = blackwell.solve(blackwell.RobustLogistic(features, labels, weight_radius=0.02))
    assert answer.value == pytest.approx(best.fun, abs=1e-9) and answer.x == pytest.approx(best.x, abs=1e-5)
    assert np.array_equal(answer.margins > 0, answer.predict(features) == (labels == 1))


def test_a_search_that_stops_short_warns_and_claims_only_an_interval():
    with pytest.warns(blackwell.NotSolvedWarning, match="round-limit"):
        answer = blackwell.solve(blackwell.GameTree.kuhn(), round_limit=3)
    assert (answer.is_solved, answer.rounds) == (False, 3) and answer.lower < -1 / 18 < answer.upper
    assert repr(answer).startswith("Not solved") and "between" in repr(answer)
    with pytest.warns(blackwell.NotSolvedWarning):
        assert blackwell.solve(OPENING_GAME, time_limit=0).status == "time-limit"


def test_exact_solutions_take_numbers_as_written():
    # With a diagonal of a and b, the value is ab/(a + b).
    assert blackwell.solve_exactly([[Fraction(1, 3), 0], [0, 1]]).value == Fraction(1, 4)
    assert blackwell.solve_exactly(b"1/3 0\n0 1").value == Fraction(1, 4)
    assert blackwell.solve_exactly(np.diag([0.1, 1e-20])).value == Fraction(1, 10**20 + 10)
    assert blackwell.solve_exactly([[2**60 + 1]]).value == 2**60 + 1
    assert blackwell.solve_exactly([[1, 2], [3, 4]], minimise=True).value == 2


def test_links_are_those_of_the_page(monkeypatch):
    frame = pd.DataFrame([[0.5, -1e-7]], index=["a,b"], columns=["x&y", "é"])
    keys = "v=1&game=0.5,-1e-07&row=min&row-names=a%5C,b&column-names=x%26y,%C3%A9"
    assert blackwell.page_link(frame, minimise=True, page="https://example.org/#old") == f"https://example.org/#{keys}"

    opened = []
    monkeypatch.setattr("webbrowser.open", opened.append)
    monkeypatch.setenv("BLACKWELL_PAGE", "https://example.org/")
    link = blackwell.open_in_page(np.ones((40, 40)))
    compressed = link.removeprefix("https://example.org/#v=1&z=")
    game = ";".join([",".join("1" * 40)] * 40)
    assert opened == [link]
    assert zlib.decompress(base64.urlsafe_b64decode(compressed + "==")).decode() == f"v=1&game={game}&row=max"
