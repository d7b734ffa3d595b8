"""The peers that the benchmark measures against. Each prints a JSON list of numbers."""

import json
import statistics
import subprocess
import sys
import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]
SEEDS = range(1, 6)


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def typical(measure: Callable[[int], float]) -> list[float]:
    """The median over seeds of the best of five repeats, as for our own solver."""
    repeats = [[measure(seed) for seed in SEEDS] for _ in range(5)]
    return [statistics.median(min(times) for times in zip(*repeats, strict=True))]


class SimplexLearner:
    """CBA+ on the simplex, with the paper's projection by sorting."""

    def __init__(self, actions: int) -> None:
        self.head = 0.0
        self.tail: Vector = np.zeros(actions)
        self.decision: Vector = np.full(actions, 1 / actions)
        self.counts: Vector = np.arange(2.0, actions + 2)

    def observe(self, loss: Vector) -> None:
        head, tail = self.head + float(loss @ self.decision), self.tail - loss
        ranked = np.sort(tail)[::-1]
        levels = (head - np.cumsum(ranked)) / self.counts
        standing = np.count_nonzero(ranked + levels > 0)
        self.tail = np.maximum(tail + (levels[standing - 1] if standing else head), 0)
        self.head = float(self.tail.sum())
        if self.head > 0:
            self.decision = self.tail / self.head


class BallLearner:
    """CBA+ on a Euclidean ball around the origin."""

    def __init__(self, size: int, radius: float) -> None:
        self.head, self.radius = 0.0, radius
        self.tail: Vector = np.zeros(size)
        self.decision: Vector = np.zeros(size)

    def observe(self, loss: Vector) -> None:
        self.head += float(loss @ self.decision) / self.radius
        self.tail = self.tail - loss
        length = float(np.linalg.norm(self.tail))
        if length > self.head:
            self.head = max((self.head + length) / 2, 0)
            self.tail *= self.head / length
        if self.head > 0:
            self.decision = self.tail * (self.radius / self.head)


def play(
    first: SimplexLearner | BallLearner,
    second: SimplexLearner,
    losses: tuple[Callable[[Vector], Vector], Callable[[Vector], Vector]],
    rounds: int,
) -> None:
    """The repeated game with alternation and linear averaging. Each loss takes the opponent's decision."""
    sums = [np.zeros_like(first.decision), np.zeros_like(second.decision)]
    for t in range(1, rounds + 1):
        first.observe(losses[0](second.decision))
        sums[0] += t * first.decision
        sums[1] += t * second.decision
        second.observe(losses[1](first.decision))


def matrix() -> list[float]:
    """Microseconds a round on 100x50 normal games."""

    def one(seed: int) -> float:
        game = np.random.default_rng(seed).normal(size=(100, 50))
        losses = (lambda y: game @ y, lambda x: -(x @ game))
        return seconds(lambda: play(SimplexLearner(100), SimplexLearner(50), losses, 5000)) / 5000 * 1e6

    return typical(one)


def garnet() -> list[float]:
    """Milliseconds for 1,000 rounds on the paper's Garnet size."""
    states, actions, discount = 100, 50, 0.95

    def one(seed: int) -> float:
        random = np.random.default_rng(seed)
        moves = np.zeros((states * actions, states))
        for row in moves:
            row[random.choice(states, states // 2, replace=False)] = random.dirichlet(np.ones(states // 2))
        # One matrix holds both terms of v_s - discount * <P_sa, v>, so each loss is a single product.
        slack = np.repeat(np.eye(states), actions, axis=0) - discount * moves
        rewards = random.uniform(0, 10, states * actions)
        losses = (lambda mu: (1 - discount) / states - mu @ slack, lambda v: slack @ v - rewards)
        spread = float(np.ptp(rewards.reshape(states, actions).max(axis=1)))
        values = BallLearner(states, 1.05 * states**0.5 * spread / (2 * (1 - discount)))
        return 1000 * seconds(lambda: play(values, SimplexLearner(states * actions), losses, 1000))

    return typical(one)


def leduc() -> list[float]:
    """Microseconds a round of OpenSpiel's C++ CFR+."""
    import pyspiel

    solver = pyspiel.CFRPlusSolver(pyspiel.load_game("leduc_poker(suit_isomorphism=True)"))
    return typical(lambda _: 1e6 * statistics.mean(seconds(solver.evaluate_and_update_policy) for _ in range(20)))


def cfr() -> list[float]:
    """The cfr crate on Leduc at its best discount, without its reading: milliseconds to a gap of 1e-4, and
    microseconds a round. Its unsampled method updates both players at once, and so needs far more rounds than CFR+
    with alternation. Its sampled methods need more still."""
    import pyspiel
    from open_spiel.python.algorithms.gambit import export_gambit

    tree = export_gambit(pyspiel.load_game("leduc_poker(suit_isomorphism=True)"))

    def run(discount: str, rounds: int) -> tuple[float, float]:
        options = f"-m full -p 1 --infoset-numbers --input-format gambit -d {discount} -t {rounds}"
        started = time.perf_counter()
        output = subprocess.run(["cfr", *options.split()], input=tree, text=True, capture_output=True, check=True)
        elapsed = time.perf_counter() - started
        result = json.loads(output.stdout)
        return 1000 * elapsed, result["player_one_regret"] + result["player_two_regret"]

    discount = min(["dcfr", "dcfr-prune", "cfr-plus", "lcfr"], key=lambda discount: run(discount, 100_000)[1])
    # It is told the fewest rounds that will do, within a tenth, so it pays nothing for looking at its gap.
    rounds = 100_000
    elapsed, gap = run(discount, rounds)
    while gap > 1e-4:
        rounds = round(rounds * max(1.1, gap / 1e-4))
        elapsed, gap = run(discount, rounds)
    elapsed -= run(discount, 1)[0]
    print(f"The cfr crate does best with {discount}, in {rounds} rounds.", file=sys.stderr)
    return [elapsed, 1000 * elapsed / rounds]


def logistic(path: str) -> list[float]:
    """Milliseconds for CVXPY with Clarabel, and for Clarabel alone, then the optimum."""
    import cvxpy as cp

    with open(path, encoding="utf-8") as file:
        lines = [line.split() for line in file if line.strip()]
    samples = [{int(word.split(":")[0]): float(word.split(":")[1]) for word in line[1:]} for line in lines]
    m, n = len(samples), max(max(sample) for sample in samples)
    signed = np.array(
        [[float(line[0]) * sample.get(j + 1, 0) for j in range(n)] for line, sample in zip(lines, samples, strict=True)]
    )

    def one() -> tuple[float, float, float]:
        x, losses = cp.Variable(n), cp.Variable(m)
        mean = cp.Variable()
        worst = mean + cp.norm(losses - mean) / (2 * m) + 0.05 * cp.sum_squares(x)
        limits = [losses >= cp.logistic(-signed @ x), mean == cp.sum(losses) / m, cp.norm(x - 1 / n) <= 10]
        problem = cp.Problem(cp.Minimize(worst), limits)
        whole = seconds(lambda: problem.solve(solver=cp.CLARABEL, tol_gap_abs=1e-6, tol_gap_rel=1e-6))
        return 1000 * whole, 1000 * problem.solver_stats.solve_time, float(problem.value)

    return list(min(one() for _ in range(9)))


if __name__ == "__main__":
    PEERS: dict[str, Callable[..., list[float]]] = {
        "matrix": matrix,
        "garnet": garnet,
        "leduc": leduc,
        "cfr": cfr,
        "logistic": logistic,
    }
    print(json.dumps(PEERS[sys.argv[1]](*sys.argv[2:])))
