"""Bad input, exceptions from the user's functions, threads, and Ctrl-C."""

import itertools
import signal
import subprocess
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

import blackwell_cba as blackwell
import numpy as np
import pandas as pd
import pytest
from blackwell_cba import InvalidInputError, TooLargeError, UnsupportedError

GAME = [[3, -1], [-2, 1]]
INTERVAL = blackwell.Box(-1, 1)


def saddle(grad_x, **options):
    return blackwell.solve_saddle(grad_x, lambda x, y: x - 0.5, INTERVAL, INTERVAL, **options)


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: blackwell.solve([[1, 2], [3, np.nan]]), InvalidInputError, r"payoffs\[1, 1\] is nan"),
        (lambda: blackwell.solve([[1, None]]), InvalidInputError, r"payoffs\[0, 1\] is None"),
        (lambda: blackwell.solve([[1, 2], [3]]), InvalidInputError, "differ in length"),
        (lambda: blackwell.solve([1, 2]), InvalidInputError, "2-dimensional"),
        (lambda: blackwell.solve([[]]), InvalidInputError, "empty"),
        (lambda: blackwell.solve([["1", "2"]]), InvalidInputError, "real numbers"),
        (lambda: blackwell.solve([[1j]]), InvalidInputError, "real numbers"),
        (lambda: blackwell.solve([[10**400]]), InvalidInputError, "does not fit"),
        (lambda: blackwell.solve(np.ma.masked_equal(GAME, 3)), InvalidInputError, "masked"),
        (lambda: blackwell.solve(np.broadcast_to(1.0, (10**6, 10**6))), TooLargeError, "entries"),
        (lambda: blackwell.solve(pd.DataFrame({"move": ["a"], "x": [1]})), InvalidInputError, "'move' contains text"),
        (lambda: blackwell.solve(pd.DataFrame({"Unnamed: 0": [0], "x": [1]})), InvalidInputError, "index_col=0"),
        (lambda: blackwell.solve(b"(3,3) (0,5)\n(5,0) (1,1)"), UnsupportedError, "not constant-sum"),
        (lambda: blackwell.solve("no such file.csv"), FileNotFoundError, "no such file"),
        (lambda: blackwell.solve(blackwell.GameTree.kuhn(), minimise=True), InvalidInputError, "minimise"),
        (lambda: blackwell.trace(GAME, "cfr"), InvalidInputError, "not one of sp-cba-plus"),
        (lambda: blackwell.solve(GAME, minimise="no"), InvalidInputError, "minimise must be True or False"),
        (lambda: blackwell.trace(GAME, step_size=1), InvalidInputError, "has no step size"),
        (lambda: blackwell.trace(GAME, "rm", cone_height=2), InvalidInputError, "has no cone"),
        (lambda: blackwell.trace(blackwell.GameTree.kuhn(), start_x=[1]), UnsupportedError, "uniformly"),
        (lambda: blackwell.trace(GAME, start_x=[2, 2]), InvalidInputError, "add up to 1"),
        (lambda: blackwell.trace(np.eye(100), rounds=10**6), TooLargeError, "vectors=False"),
        (lambda: blackwell.CBAPlus(blackwell.Simplex(3)).observe([1, 2]), InvalidInputError, "expected 3"),
        (lambda: blackwell.RegretMatching(INTERVAL), UnsupportedError, "only on the simplex"),
        (lambda: blackwell.Ball(3), InvalidInputError, "each coordinate"),
        (lambda: blackwell.ConvexSet(lambda _: [3, 4], 2, 1), InvalidInputError, "length 5"),
        (lambda: blackwell.MDP(np.ones((2, 3, 3)) / 3, np.ones((3, 2)), 0.9), InvalidInputError, r"\(3, 2, 3\)"),
        (lambda: blackwell.MDP([[[0.5]]], [[1]], 0.9), InvalidInputError, "state 0, action 0"),
        (lambda: blackwell.RobustLogistic([[1], [2], [3]], [1, 2, 3]), InvalidInputError, "exactly two"),
        (lambda: blackwell.RobustLogistic([[1], [2]], [1, np.nan]), InvalidInputError, "exactly two"),
        (lambda: saddle(lambda x, y: [1, 2]), InvalidInputError, r"grad_x\(x, y\) has 2 coordinates"),
        (lambda: saddle(lambda x, y: np.nan if x[0] else 1), InvalidInputError, r"is nan.* at x = \[-1.\]"),
        (lambda: blackwell.page_link(np.eye(700)), TooLargeError, "numpy.save"),
    ],
)
def test_bad_input_is_refused_with_its_place_and_cause(call, kind, message):
    with pytest.raises(kind, match=message):
        call()


ODD_VALUES = [None, "", "x", -1, 0, 1, 0.5, 1e-320, 1e99, 1e308, 2**70, np.nan, np.inf, [], [[]], [0], [1e99, -1e99]]
ODD_VALUES += [
    [[0]],
    [[1e300, -1e300], [1e-320, 0]],
    [[1e-320, 0], [0, 1e-320]],
    np.zeros((1, 1, 1)),
    np.ones((1, 1, 2)),
]
ODD_VALUES += [[0.5, 0.5], [[0, 1]], [1e-320, 0]]


def learn(decision_set, loss, kind=blackwell.CBAPlus):
    learner = kind(decision_set)
    for _ in range(3):
        learner.observe(loss)
    return learner.decision


@pytest.mark.parametrize(
    "call",
    [
        lambda a, b: blackwell.solve(a, tolerance=b, round_limit=50).x,
        lambda a, b: blackwell.solve(GAME, time_limit=a, round_limit=b).x,
        lambda a, b: blackwell.trace(a, "omd", 20, step_size=b).gap,
        lambda a, b: blackwell.trace(GAME, "sp-cba", 20, cone_height=a, start_y=b).gap,
        lambda a, b: learn(blackwell.Simplex(a), b),
        lambda a, b: learn(blackwell.Simplex(2), a, blackwell.RegretMatchingPlus),
        lambda a, b: learn(blackwell.Simplex(2), a, blackwell.CBA),
        lambda a, b: learn(blackwell.Box(a, 1e100), b),
        lambda a, b: learn(blackwell.Box([0, 0], a), b),
        lambda a, b: learn(blackwell.Ball([0, 0], a, p=3), b),
        lambda a, b: learn(blackwell.Ball([0, 0], p=a), b),
        lambda a, b: learn(blackwell.ConfidenceRegion(a, b), 1),
        lambda a, b: learn(blackwell.ConvexSet(lambda _: a, 1, b), 1),
        lambda a, b: blackwell.solve(blackwell.MDP([[[1]]], a, b), round_limit=50).values,
        lambda a, b: blackwell.solve(blackwell.MDP.garnet(a, 2, branching=b), round_limit=50).values,
        lambda a, b: blackwell.solve(blackwell.RobustLogistic(a, [0, 1], classifier_radius=b), round_limit=50).x,
        lambda a, b: saddle(lambda x, y: a, objective=lambda x, y: b, round_limit=50).x,
        lambda a, b: blackwell.VectorGame(a).play(blackwell.Target.disc([0, 0], b), 5).distance,
        lambda a, b: (
            blackwell.VectorGame(np.ones((2, 2, 2))).play(blackwell.Target.polygon(a), 5, adversary=b).distance
        ),
    ],
)
def test_no_pair_of_odd_arguments_panics_or_gives_nan(call):
    """A panic is not an Exception, so it fails the test."""
    results = []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", blackwell.NotSolvedWarning)
        for a, b in itertools.product(ODD_VALUES, repeat=2):
            try:
                results.append(call(a, b))
            except (blackwell.BlackwellError, FileNotFoundError):
                continue
            assert np.isfinite(results[-1]).all(), (a, b)
    assert results


def test_an_exception_from_the_users_function_comes_out_as_it_is():
    calls = []

    def fails_later(*_):
        calls.append(1)
        return 1 / (5 - len(calls))

    with pytest.raises(ZeroDivisionError):
        saddle(fails_later)
    assert len(calls) == 5
    with pytest.raises(ZeroDivisionError):
        blackwell.solve(GAME, progress=lambda progress: 1 / progress.round)


def test_a_failed_projection_leaves_the_learner_as_it_was():
    bounds = [-1, 1]
    learner = blackwell.CBAPlus(blackwell.ConvexSet(lambda point: np.clip(point, bounds[0], bounds[1]), 1, 1))
    bounds.pop()
    with pytest.raises(IndexError):
        learner.observe([1])
    assert learner.aggregate.tolist() == [0, 0]
    bounds.append(1)
    learner.observe([1])
    assert learner.decision == pytest.approx([-1])


def test_problems_can_be_shared_between_threads_but_learners_cannot():
    kuhn, learner = blackwell.GameTree.kuhn(), blackwell.RegretMatching(2)
    with ThreadPoolExecutor(4) as pool:
        assert [answer.value for answer in pool.map(blackwell.solve, [kuhn] * 8)] == pytest.approx([-1 / 18] * 8)
        with pytest.raises(RuntimeError, match="thread that created it"):
            pool.submit(learner.observe, [0, 1]).result()


def test_other_threads_run_during_a_search():
    """With so long an interval between switches, the other thread can run only if the solver releases the lock."""
    has_started, has_run = threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: has_started.wait() and has_run.set())
    leduc = blackwell.GameTree.leduc(13)

    def progress(_):
        if has_run.is_set():
            raise StopIteration
        has_started.set()

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        other.start()
        with pytest.raises(StopIteration):
            blackwell.solve(leduc, progress=progress)
    finally:
        sys.setswitchinterval(interval)
        other.join()


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
@pytest.mark.parametrize(
    "endless",
    [
        "blackwell.solve(blackwell.GameTree.leduc(9), tolerance=0, round_limit=10**15)",
        "blackwell.trace([[3, -1], [-2, 1]], rounds=[10**15])",
        "blackwell.solve_saddle(lambda x, y: np.copysign(1, x - 1 / 3), lambda x, y: -y, box, box, round_limit=10**15)",
    ],
)
def test_ctrl_c_stops_endless_work(endless):
    program = f"""
import signal, threading, os, numpy as np, blackwell_cba as blackwell
signal.signal(signal.SIGINT, signal.default_int_handler)
box = blackwell.Box(-1, 1)
threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()
{endless}"""
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, timeout=120)
    assert result.returncode == -signal.SIGINT and result.stderr.endswith("KeyboardInterrupt\n"), result.stderr
