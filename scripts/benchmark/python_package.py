"""Measures the Python package beside its peers, in one run. Run by scripts/bench-python."""

import itertools
import math
import platform
import statistics
import subprocess
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import blackwell_cba as blackwell
import highspy
import nashpy
import numpy as np
import scipy
from numpy.typing import NDArray

Array = NDArray[np.float64]
# Takes a game and a time limit in seconds. Gives both strategies, or None if it has failed.
Solver = Callable[[Array, float], tuple[Array, Array] | None]

# The class has no type annotations.
Highs: Any = highspy.Highs

SEEDS = [1, 2, 3]
TURNS = 2
# A peer's result counts if its duality gap is at most this. Ours is held to 1e-12 of the payoffs' range.
PEER_TOLERANCE = 1e-6

HIGHS_SETTINGS: dict[str, dict[str, Any]] = {
    "interior point, no crossover": {"solver": "ipm", "run_crossover": "off"},
    "interior point": {"solver": "ipm"},
    "dual simplex": {"solver": "simplex", "simplex_strategy": 1},
    "primal simplex": {"solver": "simplex", "simplex_strategy": 4},
}

# A child process measures its peak memory with the matrix alone, and again after solving. It asks Linux's /proc,
# because the peak that `getrusage` reports is inherited from the parent process.
MEMORY_PROBE = """
import pathlib, sys, numpy, blackwell_cba
def peak():
    return 1024 * int(pathlib.Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])
blackwell_cba.solve([[3, -1], [-2, 1]])
game = numpy.random.default_rng(1).normal(size=(int(sys.argv[1]),) * 2)
before = peak()
assert blackwell_cba.solve(game).is_solved
print((peak() - before) / game.nbytes)
"""


def gap(game: Array, x: Array, y: Array) -> float:
    return float((game @ y).max() - (x @ game).min())


def ours(game: Array, _: float) -> tuple[Array, Array] | None:
    answer = blackwell.solve(game)
    return (answer.x, answer.y) if answer.is_solved else None


def normalised(weights: Array) -> Array:
    weights = np.abs(weights)
    return weights / float(weights.sum())


# Both interfaces to HiGHS get the linear program: maximise the sum of y, subject to y >= 0 and By <= 1, where B is the
# game shifted to be positive. Its dual solution gives x.
def scipy_highs(settings: dict[str, Any], presolve: bool) -> Solver:
    method = "highs-ipm" if settings["solver"] == "ipm" else "highs-ds"
    others = {name: value for name, value in settings.items() if name != "solver"}

    def solve(game: Array, seconds: float) -> tuple[Array, Array] | None:
        rows, columns = game.shape
        options = {**others, "presolve": presolve, "time_limit": seconds}
        result = scipy.optimize.linprog(
            -np.ones(columns), game - game.min() + 1, np.ones(rows), method=method, options=options
        )
        return (normalised(result.ineqlin.marginals), normalised(result.x)) if result.success else None

    return solve


def direct_highs(settings: dict[str, Any], presolve: bool) -> Solver:
    highs = Highs()
    for name, value in {**settings, "output_flag": False, "presolve": "on" if presolve else "off"}.items():
        highs.setOptionValue(name, value)

    def solve(game: Array, seconds: float) -> tuple[Array, Array] | None:
        rows, columns = game.shape
        highs.clearModel()
        highs.setOptionValue("time_limit", highs.getRunTime() + seconds)
        highs.addVars(columns, np.zeros(columns), np.full(columns, np.inf))
        highs.changeColsCost(columns, np.arange(columns, dtype=np.int32), -np.ones(columns))
        starts = np.arange(0, game.size, columns, dtype=np.int32)
        indexes = np.tile(np.arange(columns, dtype=np.int32), rows)
        shifted = (game - game.min() + 1).ravel()
        highs.addRows(rows, np.full(rows, -np.inf), np.ones(rows), game.size, starts, indexes, shifted)
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        solution = highs.getSolution()
        return normalised(np.array(solution.row_dual)), normalised(np.array(solution.col_value))

    return solve


def settings_of(interface: Callable[[dict[str, Any], bool], Solver]) -> Iterator[tuple[str, Solver]]:
    """A square normal game looks the same to both players, so only one player's program is tried."""
    for (name, settings), presolve in itertools.product(HIGHS_SETTINGS.items(), [False, True]):
        yield name + (", presolve" if presolve else ""), interface(settings, presolve)


def lemke_howson(game: Array, _: float) -> tuple[Array, Array] | None:
    """Nashpy's method overflows on some games. It then gives a malformed result, or never ends."""
    try:
        with np.errstate(over="raise", invalid="ignore", divide="ignore"):
            x, y = nashpy.Game(game).lemke_howson(initial_dropped_label=0)
    except FloatingPointError:
        return None
    return (x, y) if (len(x), len(y)) == game.shape else None


def nashpy_settings() -> Iterator[tuple[str, Solver]]:
    yield "Lemke–Howson", lemke_howson
    yield "linear programming", lambda game, _: nashpy.Game(game).linear_program()


def seconds_of(solver: Solver, game: Array, limit: float) -> float:
    started = time.perf_counter()
    strategies = solver(game, limit)
    elapsed = time.perf_counter() - started
    return elapsed if strategies is not None and gap(game, *strategies) <= PEER_TOLERANCE else math.inf


def fastest(settings: Iterator[tuple[str, Solver]], games: list[Array], repeats: int) -> tuple[str, Solver]:
    """The setting that solves all the games soonest. One that takes longer than the best so far is stopped."""
    best_time = 600.0
    timed = []
    for name, solver in settings:
        elapsed = sum(min(seconds_of(solver, game, best_time + 0.01) for _ in range(repeats)) for game in games)
        best_time = min(best_time, elapsed)
        timed.append((elapsed, name, solver))
    return min(timed, key=lambda entry: entry[0])[1:]


def compare(side: int, repeats: int, goal: int) -> None:
    games = [np.random.default_rng(seed).normal(size=(side, side)) for seed in SEEDS]
    peers = {"SciPy": settings_of(scipy_highs), "highspy": settings_of(direct_highs)}
    if side <= 10:
        peers["Nashpy"] = nashpy_settings()
    chosen = {peer: fastest(settings, games if side <= 10 else games[:1], repeats) for peer, settings in peers.items()}
    solvers = {"ours": ours} | {peer: solver for peer, (_, solver) in chosen.items()}

    # The solvers take turns, so that a slow period of the machine affects them equally.
    times = {name: [math.inf] * len(games) for name in solvers}
    for _, (index, game), (name, solver) in itertools.product(range(TURNS), enumerate(games), solvers.items()):
        times[name][index] = min(times[name][index], *(seconds_of(solver, game, 600) for _ in range(repeats)))
    milliseconds = {name: 1000 * statistics.median(best) for name, best in times.items()}
    for peer, (setting, _) in chosen.items():
        own, other = milliseconds["ours"], milliseconds[peer]
        wanted = "" if peer == "highspy" else f"{goal}×"
        print(
            f"| {side}×{side} | {own:.3g} | {peer} | {other:.4g} | {setting} | {other / own:.0f}× | {wanted} |",
            flush=True,
        )


def main() -> None:
    warnings.simplefilter("ignore")
    print(f"Python {platform.python_version()}, SciPy {scipy.__version__}, HiGHS {Highs().version()} in highspy")
    print("\n| game | ours (ms) | compared with | its time (ms) | its fastest setting | speed-up | goal |")
    print("| --- | --- | --- | --- | --- | --- | --- |")
    compare(10, repeats=50, goal=10)
    compare(300, repeats=2, goal=40)
    compare(1000, repeats=1, goal=40)
    if sys.platform != "linux":
        return
    print("\n| game | peak memory beyond the caller's array, in matrices | goal |\n| --- | --- | --- |")
    for side in [1000, 2000]:
        ratio = float(subprocess.check_output([sys.executable, "-c", MEMORY_PROBE, str(side)]))
        print(f"| {side}×{side} | {ratio:.1f} | at most 4 |")


if __name__ == "__main__":
    main()
