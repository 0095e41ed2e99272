"""The three ways to get results: computing them, opening them, and searching a store."""

import json
import os
import tempfile
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from . import _command, _progress
from ._errors import RunError, SkerryError, SkerryWarning, WorkflowError
from ._results import Run
from ._store import Store
from ._workflow import as_yaml

StrPath = str | os.PathLike[str]

_WARNING = "warning: "


def run(
    workflow: StrPath | Mapping[str, Any],
    *,
    set: Mapping[str, Any] | None = None,
    profile: str | None = None,
    out: StrPath | None = None,
    store: StrPath | None = None,
    threads: int | None = None,
    options: Sequence[str] = (),
    progress: bool | _progress.Progress = True,
    check: bool = True,
) -> Run:
    """Computes what the store lacks of a workflow, as `skerry run` does.

    Args:
        workflow: the path of a YAML file, or a dict with the same keys, whose paths are relative
            to the current folder.
        set: changes to it, such as `{"parameters.size": [4, 5]}`.
        profile, out, store, threads: as the options of these names.
        options: further words for the command, such as `["--executor", "slurm"]`.
        progress: whether to show it, or a function that gets the share done and a line of text.
        check: whether a failed point, or a check that differs, raises `RunError`.

    Raises:
        WorkflowError: if the workflow is wrong.
    """
    if isinstance(options, str):
        raise TypeError("options must be a list of words, such as ['--rerun', 'transport']")
    if not isinstance(workflow, Mapping) and Path(workflow).is_dir():
        raise _refusal(
            {"error": f"{os.fspath(workflow)} is a folder; run its workflows one by one"}
        )
    place = Store.named(store)
    named = {"profile": profile, "out": out, "store": place.root, "threads": threads}
    arguments = ["run", "--json-progress", *options]
    arguments += [f"--{name}={value}" for name, value in named.items() if value is not None]
    show = _display(progress)
    with tempfile.TemporaryDirectory(prefix="skerry-") as scratch:
        for path, value in (set or {}).items():
            arguments.append(f"--set={path}={as_yaml(value, Path(scratch))}")
        text = as_yaml(workflow, Path(scratch), indent=2) if isinstance(workflow, Mapping) else ""
        arguments += ["--", "-" if isinstance(workflow, Mapping) else os.fspath(workflow)]
        try:
            reply = _command.call(arguments, text, lambda line: _relay(line, show))
            result = _result(reply, place)
        except BaseException:
            show(0, "stopped")
            raise
    show(1, f"run {result.id[:12]}: {result.status}")
    if check and reply.status != _command.DONE:
        error = RunError(f"{reply.errors}\nThis exception's .run has the table.")
        error.run = result
        raise error
    return result


def _display(progress: bool | _progress.Progress) -> _progress.Progress:
    if callable(progress):
        return progress
    return _progress.display_here() if progress else _progress.silent


def _relay(line: str, show: _progress.Progress) -> bool:
    """Passes progress and warnings on as they come."""
    if line.startswith('{"fraction":'):
        report = json.loads(line)
        show(report["fraction"], report["text"])
        return True
    if line.startswith(_WARNING):
        # Between here and the user lie a lambda, call and run.
        warnings.warn(line.removeprefix(_WARNING), SkerryWarning, stacklevel=5)
        return True
    return False


def _result(reply: _command.Reply, store: Store) -> Run:
    if reply.status == _command.WRONG:
        raise _refusal(reply.document)
    if "run" not in reply.document:
        raise SkerryError(reply.errors or "these options give no run, as --dry-run does not")
    written = [Path(it) for it in reply.document["files"] if Path(it).name == "results.h5"]
    # Another run may be writing into the same folder, but the store's copy never changes.
    files = [*store.runs(reply.document["run"]), *written]
    if not files:
        raise SkerryError(reply.errors)
    return Run(files[0], store, written[0] if written else None)


def _refusal(document: Mapping[str, Any]) -> WorkflowError:
    error = WorkflowError(document["error"])
    error.cause = document.get("cause", document["error"])
    error.cure = document.get("cure", "")
    error.line = document.get("line")
    return error


def open(run: StrPath, *, store: StrPath | None = None) -> Run:
    """Reads a `results.h5`, which needs neither Java nor a store.

    Args:
        run: the file or its folder; or, of a run in the store, the start of its ID or 'last'.
        store: where the tasks are, for the shapes and the generator of a row. By default it is
            the one that `skerry run` would use, or else a `.skerry` above the file that has the run.
    """
    path = Path(run)
    if not path.exists() and (stored := Store.named(store).runs(os.fspath(run))):
        if len(stored) > 1:
            raise SkerryError(f"{len(stored)} IDs start with {path}; give more digits")
        return Run(stored[0], Store.named(store))
    file = path / "results.h5" if path.is_dir() else path
    if not file.is_file():
        raise FileNotFoundError(f"there is no file {file}, and no such run in the store")
    return Run(file, None if store is None else Store.named(store))


def find(condition: str, *further: str, store: StrPath | None = None) -> pd.DataFrame:
    """The rows of all stored runs that meet each condition, as `skerry runs --where` finds them.

    The index is the run's ID and the row's number from 0, for `open(run).row(number)`.
    """
    arguments = ["runs", f"--store={Store.named(store).root}"]
    arguments += [f"--where={it}" for it in (condition, *further)]
    runs = _command.call(arguments).ok()["runs"]
    places = [(it["run"], number - 1) for it in runs for number in it["row_numbers"]]
    infinite = {"inf": float("inf"), "-inf": float("-inf")}
    rows = [
        {name: infinite.get(cell, cell) for name, cell in row.items() if cell is not None}
        for it in runs
        for row in it["rows"]
    ]
    return pd.DataFrame(rows, index=pd.MultiIndex.from_tuples(places, names=["run", "row"]))
