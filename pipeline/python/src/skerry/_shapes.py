"""Shapes and moves, as `skerry export` unpacks them. See docs/storage.md."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, overload

import h5py
import numpy as np
from numpy.typing import NDArray

from ._drawing import Lattice, Panel, draw
from ._files import text

_MOST_SHAPES_DRAWN = 12
_MOST_MOVES_DRAWN = 60


@dataclass(frozen=True, eq=False, repr=False)
class Shape:
    """An island. It draws itself in a notebook, and `str` gives its drawing of # and dots."""

    sites: NDArray[np.integer[Any]]
    """The column i and the row j of each site."""
    lattice: Lattice
    probability: float = math.nan
    error: float = math.nan
    """A bound on the error of the probability; NaN if none is known."""

    @property
    def positions(self) -> NDArray[np.float64]:
        """The true x and y of each site, in lattice constants."""
        return self.lattice.positions(self.sites)

    def __str__(self) -> str:
        sites = self.sites - self.sites.min(axis=0)
        rows = np.full(sites.max(axis=0)[::-1] + 1, ".")
        rows[sites[:, 1], sites[:, 0]] = "#"
        return "\n".join("".join(row) for row in rows[::-1])

    def __repr__(self) -> str:
        return f"<Shape {'/'.join(str(self).splitlines())} {self._caption()}".rstrip() + ">"

    def _repr_svg_(self) -> str:
        return draw([Panel(self.sites, self._caption())], self.lattice)

    def _caption(self) -> str:
        if math.isnan(self.probability):
            return ""
        if self.error > 1e-3 * self.probability:
            return f"p ≈ {self.probability:.3g} ± {self.error:.2g}"
        return f"p ≈ {self.probability:.3g}"


@dataclass(frozen=True, eq=False, repr=False)
class Shapes(Sequence[Shape]):
    """Shapes of one island, as arrays. It can be indexed as they can, and draws its likeliest."""

    sites: NDArray[np.integer[Any]]
    """By shape and site, the column i and the row j."""
    lattice: Lattice
    probabilities: NDArray[np.float64]
    """NaN if no stage of the row needed them."""
    errors: NDArray[np.float64]
    """A bound on the error of each probability; NaN if none is known."""
    complete: bool
    """Whether these are all the shapes that the island can take."""

    @property
    def positions(self) -> NDArray[np.float64]:
        """By shape and site, the true x and y in lattice constants."""
        return self.lattice.positions(self.sites)

    def likeliest(self, count: int = _MOST_SHAPES_DRAWN) -> Shapes:
        """So many of them, the likeliest first."""
        return self[np.argsort(-self.probabilities, kind="stable")[:count]]

    def __len__(self) -> int:
        return len(self.sites)

    @overload
    def __getitem__(self, index: int) -> Shape: ...

    @overload
    def __getitem__(self, index: slice | Sequence[int] | NDArray[Any]) -> Shapes: ...

    def __getitem__(self, index: int | slice | Sequence[int] | NDArray[Any]) -> Shape | Shapes:
        if isinstance(index, int | np.integer):
            numbers = float(self.probabilities[index]), float(self.errors[index])
            return Shape(self.sites[index].astype(int), self.lattice, *numbers)
        return replace(
            self,
            sites=self.sites[index],
            probabilities=self.probabilities[index],
            errors=self.errors[index],
            complete=False,
        )

    def __repr__(self) -> str:
        return f"<Shapes: {'all ' if self.complete else ''}{len(self)}>"

    def _repr_svg_(self) -> str:
        shown, title = self, ""
        if len(self) > _MOST_SHAPES_DRAWN:
            which = "first" if np.isnan(self.probabilities).all() else "likeliest"
            shown = self.likeliest()
            title = f"The {which} {len(shown)} of {len(self):,} shapes"
        return draw([Panel(it.sites, it._caption()) for it in shown], self.lattice, title)


@dataclass(frozen=True, eq=False)
class Move:
    """One step of a cycle or a pathway, on a lattice at rest."""

    shape: Shape
    """The island before the move."""
    jumps: NDArray[np.integer[Any]]
    """For each atom that moves, its site before and after; none where the field switches."""
    phase: int
    """The field that is on before the move, from 0."""

    def _panel(self, caption: str) -> Panel:
        return Panel(self.shape.sites, caption if len(self.jumps) else "field switches", self.jumps)

    def _repr_svg_(self) -> str:
        return draw([self._panel("")], self.shape.lattice)


class Moves(tuple[Move, ...]):
    """The moves of a cycle or a pathway, in order. They draw themselves as a row of frames."""

    def __repr__(self) -> str:
        return f"<Moves: {len(self)}>"

    def _repr_svg_(self) -> str:
        in_phases = any(it.phase for it in self)
        panels = [
            it._panel(f"move {number}" + (f", field {it.phase + 1}" if in_phases else ""))
            for number, it in enumerate(self[:_MOST_MOVES_DRAWN], start=1)
        ]
        title = f"The first {len(panels)} of {len(self)} moves" if len(panels) < len(self) else ""
        return draw(panels, self[0].shape.lattice, title, at_rest=True)


def read_shapes(file: h5py.File) -> Shapes:
    sites, lattice = _read_sites(file)
    probabilities, errors = (
        file[name][:] if name in file else np.full(len(sites), np.nan)
        for name in ("probability", "probability_error")
    )
    return Shapes(sites, lattice, probabilities, errors, bool(file["complete"][()]))


def read_moves(file: h5py.File) -> Moves:
    sites, lattice = _read_sites(file)
    jumps = file["jumps"][...].reshape(-1, 5)
    return Moves(
        Move(Shape(before, lattice), jumps[jumps[:, 0] == number, 1:].reshape(-1, 2, 2), int(phase))
        for number, (before, phase) in enumerate(zip(sites, file["phase"], strict=True))
    )


def _read_sites(file: h5py.File) -> tuple[NDArray[np.integer[Any]], Lattice]:
    # Two bytes a coordinate keep millions of shapes small, and leave room for a product of two.
    sites = np.stack([file["i"][:], file["j"][:]], axis=-1, dtype=np.int16)
    x, y = file["row_step"][:].tolist()
    lattice = Lattice((x, y), vacant=text(file["island"][()]) == "vacancy")
    return sites.reshape(-1, file["size"][()], 2), lattice
