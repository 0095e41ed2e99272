"""A run, and one of its rows."""

from __future__ import annotations

import math
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import h5py
import pandas as pd

from . import _command, _files, _fit, _html, _shapes
from ._errors import SkerryError
from ._store import Store

if TYPE_CHECKING:
    import xarray as xr
    from scipy.sparse import csr_array

_SUMMARY = "summary-"


class Run:
    """The results of a workflow. They are read at once, so a later run cannot change them."""

    id: str
    name: str
    status: str
    """'ok', 'failed', or 'partial' if tasks were left out on request."""
    warnings: list[str]
    workflow: str
    """As it was typed."""
    path: Path
    """Its `results.h5`, beside which the report lies, or else its file in the store."""
    table: pd.DataFrame
    """A row for each point, with the columns of `results.csv`."""
    parameters: list[str]
    """The columns that say which point a row is."""
    units: dict[str, str]
    """Of each column; empty where there is none."""
    meanings: dict[str, str]
    checks: pd.DataFrame
    """A row for each of the workflow's checks, with its `verdict`."""
    summaries: dict[str, pd.DataFrame]
    fit: _fit.Fit | None

    def __init__(self, file: Path, store: Store | None = None, path: Path | None = None) -> None:
        """Use `skerry.run` or `skerry.open`."""
        with _files.recorded(file, "run") as opened:
            record = opened.record
            self.id = opened.digest
            self.workflow = _files.text(opened.of_run("workflow/typed").item())
            self.table = opened.table("table", record)
            layouts = record.get("appendices", {}).get("tables", [])
            further = {it["name"]: opened.table(it["name"], it) for it in layouts}
        self.name = record["about"]["name"]
        self.status = record["about"]["status"]
        self.warnings = record["about"]["warnings"]
        self.path = (path or file).absolute()
        self.parameters = [it["name"] for it in record["columns"] if it["part"] == "point"]
        self.units = dict(self.table.attrs["units"])
        self.meanings = {it: record["datasets"][f"table/{it}"]["meaning"] for it in self.units}
        self.checks = further.get("checks", pd.DataFrame(columns=["check", "verdict"]))
        self.summaries = {
            name.removeprefix(_SUMMARY): it
            for name, it in further.items()
            if name.startswith(_SUMMARY)
        }
        self.fit = _fit.read(further)
        self._standard_errors = {
            it["subject"]: it["name"] for it in record["columns"] if it["kind"] == "standard_error"
        }
        self._store = store or Store.near(file, self.id)
        # The user may sort or edit the table, and rows must keep their numbers all the same.
        self._rows = self.table.copy()

    def to_xarray(self, dims: Sequence[str] | None = None) -> xr.Dataset:
        """The table on the grid of its parameters, with NaN where there is no point.

        Args:
            dims: the dimensions; by default the parameters that tell the rows apart. The other
                parameters become coordinates.
        """
        from . import _grid  # xarray is slow to import

        attributes = {
            name: {"long_name": self.meanings[name]} | ({"units": unit} if unit else {})
            for name, unit in self.units.items()
        }
        dims = [dims] if isinstance(dims, str) else dims
        grid = _grid.dataset(self._rows, self.parameters, dims, attributes)
        return grid.assign_attrs(name=self.name, run=self.id, status=self.status)

    def row(self, number: int | None = None, /, **values: object) -> Row:
        """One row: by its number in `table`, or by values, as in `row(size=7, field=0.06)`."""
        numbers = range(len(self._rows))
        found = list(numbers) if number is None else [numbers[number]]
        for name, wanted in values.items():
            cells = self._rows[name].tolist()
            found = [it for it in found if _is_equal(cells[it], wanted)]
        if len(found) == 1:
            return Row(self, found[0])
        points = self._rows[self.parameters].iloc[found or list(numbers)]
        choices = "; ".join(
            f"{name} {column.dropna().unique().tolist()}"
            for name, column in points.items()
            if column.nunique(dropna=False) > 1 or (name in values and not found)
        )
        raise LookupError(f"{len(found)} rows have {values or 'no condition'}; choose by {choices}")

    def __repr__(self) -> str:
        return f"<Run {self.id[:12]} {self.name!r}: {self._outcome()}>"

    def _repr_html_(self) -> str:
        first = self._rows.iloc[0].dropna()
        fixed = [it for it in self.parameters if self._rows[it].nunique(dropna=False) == 1]
        setting = [f"{it} {first[it]} {self.units[it]}".strip() for it in fixed if it in first]
        hidden = fixed + [it for it in self.units if it.endswith(".task")]
        return (
            _html.paragraph(self.name, f"(run {self.id[:12]}): {self._outcome()}")
            + _html.paragraph("at", ", ".join(setting))
            + _html.warnings(self.warnings)
            + (self.fit._tables() if self.fit else "")
            + _html.table(self._rows.drop(columns=hidden))
            + _html.table(self.checks)
            + _html.ROUNDED
        )

    def _outcome(self) -> str:
        rows = self._rows
        outcome = f"{self.status}, {(rows['status'] == 'ok').sum()} of {len(rows)} rows ok"
        bare = {
            number
            for value, error in self._standard_errors.items()
            for number in rows.index[rows[value].notna() & rows[error].isna()]
        }
        return outcome + (f", but {len(bare)} with no error bar" if bare else "")

    def _file(self) -> Path:
        """A file that still holds this run."""
        if stored := self._store.runs(self.id):
            return stored[0]
        with _files.recorded(self.path, "run") as opened:
            if opened.digest != self.id:
                raise SkerryError(
                    f"another run has replaced {self.path}, and the store lacks this one"
                )
        return self.path


def _is_equal(cell: object, wanted: object) -> bool:
    """Allows for the rounding in a value such as `3 * 0.1`."""
    if isinstance(cell, float) and isinstance(wanted, int | float):
        return math.isclose(cell, wanted, rel_tol=1e-12)
    return cell is not pd.NA and cell == wanted


@dataclass(frozen=True)
class Row:
    """One point of a run, and what is stored behind it. `row["velocity"]` is one of its cells."""

    run: Run
    number: int

    def __getitem__(self, column: str) -> Any:  # noqa: ANN401 - a number, a flag or a text
        return self.run._rows[column].iloc[self.number]

    def shapes(self) -> _shapes.Shapes:
        """Every shape in the order of the states, with its probability averaged over the drive."""
        with self._exported("shapes") as file:
            return _shapes.read_shapes(file)

    def likeliest_shapes(self) -> _shapes.Shapes:
        """The list of the stage `shapes`. Its errors cover what adaptive states leave out."""
        with self._exported("likeliest-shapes") as file:
            return _shapes.read_shapes(file)

    def generator(self) -> csr_array:
        """The rates from the row's state to the column's, in attempt frequencies.

        Each row adds up to zero. State s is `shapes()[s]`; where K fields take turns at random,
        state K·s + k is shape s in field k.
        """
        from scipy.sparse import csr_array  # SciPy is slow to import

        with self._exported("csr") as file:
            group = file["generator"]
            parts = (group["data"][:], group["indices"][:], group["indptr"][:])
            return csr_array(parts, shape=tuple(group.attrs["shape"]))

    def cycle(self) -> _shapes.Moves:
        """The moves that carry the island, as the stage `cycles` found them."""
        with self._exported("cycle") as file:
            return _shapes.read_moves(file)

    def pathway(self) -> _shapes.Moves:
        """The main way to the target of the stage `passage`."""
        with self._exported("pathway") as file:
            return _shapes.read_moves(file)

    def arrays(self, stage: str) -> dict[str, Any]:
        """The arrays and texts in a stage's task, as in `arrays("steady-state")["probability"]`."""
        key = self.run._rows.get(f"{stage}.task", default=pd.Series()).get(self.number)
        if not isinstance(key, str):
            raise SkerryError(f"this row has no result of {stage}; its status is: {self['status']}")
        file = self.run._store.task(key)
        if not file.exists():
            raise SkerryError(
                f"the store {self.run._store.root} lacks this result of {stage}; "
                "name the store of the run, or run the workflow again"
            )
        with _files.recorded(file, "task") as opened:
            entries = opened.record["content"]["datasets"]
            arrays = {
                name: opened.read(f"data/{name}", it["sha256"]) for name, it in entries.items()
            }
        return {
            name: _files.text(it.item()) if it.dtype.kind == "S" else it
            for name, it in arrays.items()
        }

    @contextmanager
    def _exported(self, form: str) -> Iterator[h5py.File]:
        with tempfile.TemporaryDirectory(prefix="skerry-") as folder:
            out = Path(folder, "row.h5")
            options = {
                "row": self.number + 1,
                "format": form,
                "out": out,
                "store": self.run._store.root,
            }
            words = [f"--{name}={value}" for name, value in options.items()]
            _command.call(["export", *words, str(self.run._file())]).ok()
            with h5py.File(out, "r", locking=False) as file:
                yield file

    def __repr__(self) -> str:
        point = [f"{it} {self[it]}" for it in self.run.parameters if not pd.isna(self[it])]
        return f"<Row {self.number} of {self.run.name!r}: {', '.join(point)}; {self['status']}>"
