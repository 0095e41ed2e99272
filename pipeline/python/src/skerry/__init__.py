"""Skerry from Python: `run` a workflow, or `open` the results of one, to get a `Run`.

All computing is done by the command `skerry`, which must be on the PATH. See docs/python.md.
"""

from ._actions import find, open, run
from ._errors import RunError, SkerryError, SkerryWarning, WorkflowError
from ._fit import Fit
from ._results import Row, Run
from ._shapes import Move, Moves, Shape, Shapes

__all__ = [
    "Fit",
    "Move",
    "Moves",
    "Row",
    "Run",
    "RunError",
    "Shape",
    "Shapes",
    "SkerryError",
    "SkerryWarning",
    "WorkflowError",
    "find",
    "open",
    "run",
]
