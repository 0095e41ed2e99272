"""Lays the rows of a table out on the grid of their parameters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import NDArray


def dataset(
    table: pd.DataFrame,
    parameters: Sequence[str],
    dims: Sequence[str] | None,
    attributes: Mapping[str, Mapping[str, str]],
) -> xr.Dataset:
    """Columns without any value are left out. `attributes` are those of each column."""
    table = table.dropna(axis="columns", how="all").drop_duplicates()
    parameters = [it for it in parameters if it in table]
    axes = list(_independent(table, parameters) if dims is None else dims)
    if _count(table, axes) < len(table):
        raise ValueError(
            f"several rows have the same {axes}; {_independent(table, parameters)} tell them apart"
        )
    coords: dict[str, Any] = {}
    places = []
    for name in axes:
        numeric = pd.api.types.is_numeric_dtype(table[name])
        place, labels = pd.factorize(table[name], sort=numeric, use_na_sentinel=False)
        places.append(place)
        coords[name] = (name, _array(pd.Series(labels)), attributes[name])
    shape = tuple(len(coords[name][1]) for name in axes)
    flat = np.ravel_multi_index(places, shape) if axes else np.zeros(1, dtype=int)
    variables: dict[str, Any] = {}
    for name in table.columns.drop(axes):
        if name in parameters and _count(table, [name]) == 1:
            coords[name] = ((), _array(table[name])[0], attributes[name])
            continue
        spread = table[name].set_axis(flat).reindex(range(int(np.prod(shape))))
        if table[name].dtype == bool and spread.hasnans:
            spread = spread.astype("boolean")
        variable = (axes, _array(spread).reshape(shape), attributes[name])
        (coords if name in parameters else variables)[name] = variable
    return xr.Dataset(variables, coords)


def _independent(table: pd.DataFrame, parameters: Sequence[str]) -> list[str]:
    """Those that tell the rows apart. One that a case fixes, say, adds nothing to the case."""
    chosen: list[str] = []
    for name in sorted(parameters, key=lambda it: table[it].hasnans):
        if _count(table, [*chosen, name]) > _count(table, chosen):
            chosen.append(name)
    for name in [it for it in reversed(chosen) if it != "case"]:
        others = [it for it in chosen if it != name]
        if _count(table, others) == _count(table, chosen):
            chosen = others
    return [it for it in parameters if it in chosen]


def _count(table: pd.DataFrame, columns: list[str]) -> int:
    """The number of different combinations of these columns."""
    return len(table[columns].drop_duplicates()) if columns else 1


def _array(column: pd.Series[Any]) -> NDArray[Any]:
    """A plain array, in which a gap is NaN, or the empty text."""
    if pd.api.types.is_numeric_dtype(column):
        if column.hasnans:
            return column.to_numpy(dtype=float, na_value=np.nan)
        return np.array(column.tolist())
    if all(isinstance(it, str) for it in column.dropna()):
        return np.array(column.fillna("").tolist(), dtype=str)
    return column.to_numpy()
