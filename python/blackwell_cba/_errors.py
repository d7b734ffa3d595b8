"""The exceptions and warnings of the package."""

from collections.abc import Iterable


class BlackwellError(ValueError):
    """The base class of all refusals of input. The message names the place and the cause."""


class InvalidInputError(BlackwellError):
    """The input is malformed, or a value is out of its range."""


class TooLargeError(BlackwellError):
    """The input is past a limit on size."""


class UnsupportedError(BlackwellError):
    """The input is valid, but is not something that the package solves, such as a game that is not constant-sum."""


class AmbiguousFileError(BlackwellError):
    """A file can be read in more than one way. Read it again with one of the `choices` as `answers`.

    Attributes:
        question: What has to be decided.
        choices: The possible answers, such as "decimal=comma", and what each of them means.

    >>> try:
    ...     blackwell.read(b"1,234;2\\n3;4")
    ... except blackwell.AmbiguousFileError as error:
    ...     print("decimal=comma" in error.choices)
    True
    """

    def __init__(self, question: str, choices: Iterable[tuple[str, str]]) -> None:
        self.question = question
        self.choices = dict(choices)
        super().__init__(question, list(self.choices.items()))

    def __str__(self) -> str:
        lines = [f'  answers="{answer}": {label}' for answer, label in self.choices.items()]
        return "\n".join([f"{self.question} Pass one of these, joined to any earlier answers by a comma:", *lines])


class NotSolvedWarning(UserWarning):
    """A search stopped short of its tolerance, few digits of a value are certain, or a run diverged."""
