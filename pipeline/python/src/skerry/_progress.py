"""Shows how far a run has come."""

import html
import sys
from collections.abc import Callable
from typing import Any

Progress = Callable[[float, str], None]
"""Gets the share of the work that is done, and a line such as '50%, 3/6 tasks, 2 s left'."""


def display_here() -> Progress:
    """A bar in a notebook, a line on a terminal, and nothing in a log."""
    ipython = sys.modules.get("IPython")
    if ipython is not None and hasattr(ipython.get_ipython(), "kernel"):
        return _NotebookBar(ipython.display.display)
    return _terminal_line if sys.stderr is not None and sys.stderr.isatty() else silent


def silent(fraction: float, text: str) -> None:
    """Shows nothing."""


def _terminal_line(fraction: float, text: str) -> None:
    print(f"\r\033[K{text[:79]}\r", end="", file=sys.stderr, flush=True)
    if fraction == 1:
        print("\033[K", end="", file=sys.stderr, flush=True)


class _NotebookBar:
    """One output that is updated in place. It needs no widgets, and survives saving."""

    def __init__(self, display: Callable[..., Any]) -> None:
        self._handle = display(self._output(0, "starting"), raw=True, display_id=True)

    def __call__(self, fraction: float, text: str) -> None:
        self._handle.update(self._output(fraction, text), raw=True)

    @staticmethod
    def _output(fraction: float, text: str) -> dict[str, str]:
        bar = f'<progress value="{fraction:.3f}"></progress> {html.escape(text)}'
        return {"text/html": bar, "text/plain": text}
