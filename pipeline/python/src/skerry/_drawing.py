"""Draws islands on their lattice, as SVG."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

_Sites = NDArray[np.integer[Any]]
_Points = NDArray[np.floating[Any]]

# Lengths are in pixels, except for the margin around an island, which is in lattice constants.
_SCALE = 20
_MARGIN = 1.5
_WIDTH = 860
_GAP = 10
_LINE = 20
_LETTER = 6.5

_ATOM = "#0072b2"
_LAYER = "#b9c2c9"
_MOVING = "#d55e00"


@dataclass(frozen=True)
class Lattice:
    """The site (i, j) lies at i·(1, 0) + j·`row_step`, in lattice constants."""

    row_step: tuple[float, float]
    vacant: bool
    """Whether an island is made of empty sites in a full layer, and not of atoms."""

    def positions(self, sites: _Sites) -> NDArray[np.float64]:
        return np.asarray(sites @ np.array([(1, 0), self.row_step]), dtype=np.float64)


@dataclass(frozen=True)
class Panel:
    """One island, and for each atom that is about to move its site before and after."""

    sites: _Sites
    caption: str
    jumps: _Sites = field(default_factory=lambda: np.zeros((0, 2, 2), dtype=int))


def draw(panels: Sequence[Panel], lattice: Lattice, title: str = "", at_rest: bool = False) -> str:
    """Panels of one size, in rows. With `at_rest` they show the same part of the surface."""
    points = [lattice.positions(np.vstack([it.sites, it.jumps.reshape(-1, 2)])) for it in panels]
    if at_rest:
        points = [np.vstack(points)] * len(panels)
    extent = np.max([np.ptp(it, axis=0) for it in points] or [np.zeros(2)], axis=0) + 2 * _MARGIN
    longest = max((len(it.caption) for it in panels), default=0)
    width = max(_SCALE * extent[0], _LETTER * longest) + _GAP
    height = _SCALE * extent[1] + _LINE + _GAP
    across = max(1, min(len(panels), int(_WIDTH / width)))
    top = _LINE if title else 0
    parts = [f'<text x="4" y="14">{title}</text>']
    for number, (panel, own) in enumerate(zip(panels, points, strict=True)):
        centre = own.min(axis=0) + np.ptp(own, axis=0) / 2
        x = (number % across + 0.5) * width
        y = top + number // across * height + (_SCALE * extent[1] + _GAP) / 2
        parts.append(f'<g transform="translate({x:.1f} {y:.1f})">')
        parts.extend(_island(panel, lattice, centre, extent))
        below = _SCALE * extent[1] / 2 + 12
        parts.append(f'<text y="{below:.1f}" text-anchor="middle">{panel.caption}</text></g>')
    size = max(across * width, _LETTER * len(title)), top + math.ceil(len(panels) / across) * height
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" '
        'viewBox="0 0 {0:.0f} {1:.0f}" font-family="sans-serif" font-size="12">'
        '<rect width="100%" height="100%" fill="#fff"/>'.format(*size)
        + "".join(parts)
        + "</svg>"
    )


def _island(panel: Panel, lattice: Lattice, centre: _Points, extent: _Points) -> Iterator[str]:
    def pixels(sites: _Sites) -> _Points:
        return (lattice.positions(sites) - centre) * (_SCALE, -_SCALE)

    radius = 0.45 * _SCALE * min(1, math.hypot(*lattice.row_step))
    island = {(i, j) for i, j in panel.sites.tolist()}
    moving = {(i, j) for i, j in panel.jumps[:, 0].tolist()}
    for site in _sites_within(lattice, centre, extent / 2 - 0.45):
        x, y = pixels(np.array(site))
        if site in moving:
            style = f'r="{radius:.1f}" fill="{_MOVING}"'
        elif site in island:
            paint = f'fill="none" stroke="{_ATOM}"' if lattice.vacant else f'fill="{_ATOM}"'
            style = f'r="{radius:.1f}" {paint}'
        else:
            style = f'r="{radius if lattice.vacant else 1.5:.1f}" fill="{_LAYER}"'
        yield f'<circle cx="{x:.1f}" cy="{y:.1f}" {style}/>'
    for start, end in pixels(panel.jumps):
        dx, dy = end - start
        turn = (
            f"translate({end[0]:.1f} {end[1]:.1f}) rotate({math.degrees(math.atan2(dy, dx)):.1f})"
        )
        arrow = f"M{-math.hypot(dx, dy):.1f} 0H0m-6-4l6 4l-6 4"
        yield f'<path transform="{turn}" d="{arrow}" fill="none" stroke="#222" stroke-width="1.8"/>'


def _sites_within(lattice: Lattice, centre: _Points, reach: _Points) -> Iterator[tuple[int, int]]:
    low, high = centre - reach, centre + reach
    shift, spacing = lattice.row_step
    for j in range(math.ceil(low[1] / spacing), math.floor(high[1] / spacing) + 1):
        for i in range(math.ceil(low[0] - j * shift), math.floor(high[0] - j * shift) + 1):
            yield i, j
