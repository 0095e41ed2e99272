"""What the package raises, and warns with."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._results import Run


class SkerryError(Exception):
    """Skerry could not do what was asked. The message gives the cause."""


class WorkflowError(SkerryError):
    """The workflow or an option is wrong, and nothing ran."""

    cause: str = ""
    cure: str = ""
    line: int | None = None


class RunError(SkerryError):
    """A point failed, or a check differs. `run` has all the rows, with the status of each."""

    run: Run


class SkerryWarning(UserWarning):
    """Something about a run is doubtful, such as a simulation that has not mixed."""
