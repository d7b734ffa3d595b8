"""The Conic Blackwell Algorithm (CBA⁺; Grand-Clément and Kroer 2023), and a solver for zero-sum games built on it.

>>> import blackwell_cba as blackwell
>>> answer = blackwell.solve([[3, -1], [-2, 1]])
>>> round(answer.value, 6)
0.142857

Where to start:

- `solve` finds the answer to a matrix game, a `GameTree`, an `MDP` or a `RobustLogistic` problem, or to a file.
- `solve_saddle` solves a convex-concave problem of your own from its gradients.
- `trace` records a run of one of the `METHODS`, round by round.
- `CBAPlus` and the other learners play on a `Simplex`, `Ball`, `Box`, `ConfidenceRegion` or `ConvexSet`.
- `VectorGame` applies Blackwell's approachability theorem.
- `open_in_page` shows a game in the web page.
"""

from . import _native
from ._answers import Answer, Behaviour, MatrixAnswer, MDPAnswer, RegressionAnswer, TreeAnswer
from ._errors import (
    AmbiguousFileError,
    BlackwellError,
    InvalidInputError,
    NotSolvedWarning,
    TooLargeError,
    UnsupportedError,
)
from ._exact import ExactSolution, solve_exactly
from ._files import read, read_samples
from ._learners import (
    CBA,
    CBAPlus,
    Learner,
    PredictiveCBAPlus,
    PredictiveRegretMatchingPlus,
    RegretMatching,
    RegretMatchingPlus,
)
from ._page import open_in_page, page_link
from ._problems import MDP, GameTree, MatrixGame, Problem, RobustLogistic, SaddleProblem
from ._sets import Ball, Box, ConfidenceRegion, ConvexSet, DecisionSet, Simplex
from ._solve import Progress, solve, solve_saddle
from ._trace import METHODS, Trace, trace
from ._vector_games import Play, Target, VectorGame, Verdict

__version__ = _native.VERSION

__all__ = [
    "AmbiguousFileError",
    "Answer",
    "Ball",
    "Behaviour",
    "BlackwellError",
    "Box",
    "CBA",
    "CBAPlus",
    "ConfidenceRegion",
    "ConvexSet",
    "DecisionSet",
    "ExactSolution",
    "GameTree",
    "InvalidInputError",
    "Learner",
    "MDP",
    "MDPAnswer",
    "METHODS",
    "MatrixAnswer",
    "MatrixGame",
    "NotSolvedWarning",
    "Play",
    "PredictiveCBAPlus",
    "PredictiveRegretMatchingPlus",
    "Problem",
    "Progress",
    "RegressionAnswer",
    "RegretMatching",
    "RegretMatchingPlus",
    "RobustLogistic",
    "SaddleProblem",
    "Simplex",
    "Target",
    "TooLargeError",
    "Trace",
    "TreeAnswer",
    "UnsupportedError",
    "VectorGame",
    "Verdict",
    "open_in_page",
    "page_link",
    "read",
    "read_samples",
    "solve",
    "solve_exactly",
    "solve_saddle",
    "trace",
]
