"""Reads the HDF5 files of runs and tasks, and checks what it reads. See docs/storage.md."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import h5py
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._errors import SkerryError

_NEWEST_FORMAT = 2


class RecordedFile:
    """An open file, whose record has the digest of each of its datasets."""

    def __init__(self, file: h5py.File, kind: str) -> None:
        self._file = file
        if text(file.attrs.get("format", b"")) != f"skerry-{kind}":
            raise SkerryError(f"{file.filename} is not the file of a {kind} of Skerry")
        if file.attrs["format_version"] > _NEWEST_FORMAT:
            raise SkerryError(f"{file.filename} is of a newer Skerry; update this package")
        self.digest = text(file.attrs["record_sha256"])
        self.record: dict[str, Any] = json.loads(self.read("record", self.digest).item())

    def read(self, path: str, digest: str) -> NDArray[Any]:
        array: NDArray[Any] = self._file[path][...]
        if hashlib.sha256(array.tobytes()).hexdigest() != digest:
            raise SkerryError(
                f"{self._file.filename} is damaged: /{path} does not match its digest"
            )
        return array

    def of_run(self, path: str) -> NDArray[Any]:
        return self.read(path, self.record["datasets"][path]["sha256"])

    def table(self, group: str, layout: Mapping[str, Any]) -> pd.DataFrame:
        """One of a run's tables, with the units of its columns in `attrs`."""
        cells = {it["name"]: it["cells"] for it in layout["columns"]}
        table = pd.DataFrame(
            {name: _column(self.of_run(f"{group}/{name}"), kind) for name, kind in cells.items()}
        )
        table.attrs["units"] = {
            it: self.record["datasets"][f"{group}/{it}"]["unit"] for it in cells
        }
        return table


@contextmanager
def recorded(path: Path, kind: str) -> Iterator[RecordedFile]:
    """Opens the file of a 'run' or of a 'task'."""
    try:
        # These files never change, and some network file systems have no locks.
        with h5py.File(path, "r", locking=False) as file:
            yield RecordedFile(file, kind)
    except (OSError, KeyError) as cause:
        raise SkerryError(f"cannot read {path} as the file of a {kind}: {cause}") from cause


def text(stored: bytes | str) -> str:
    return stored.decode() if isinstance(stored, bytes) else stored


def _column(array: NDArray[Any], cells: str) -> pd.Series[Any]:
    """A gap is NaN in the file. A flag must not be, since NaN counts as true."""
    if cells == "text":
        return pd.Series([text(it) or None for it in array.tolist()], dtype=object)
    if cells == "mixed":
        return pd.Series([_mixed(text(it)) for it in array.tolist()], dtype=object)
    has_gaps = array.dtype.kind == "f"
    if cells == "flag":
        return pd.Series(array).astype("boolean" if has_gaps else np.bool_)
    return pd.Series(array).astype("Int64") if cells == "integer" and has_gaps else pd.Series(array)


def _mixed(cell: str) -> object:
    if cell in ('"inf"', '"-inf"'):
        return float(cell.strip('"'))
    return json.loads(cell) if cell else None
