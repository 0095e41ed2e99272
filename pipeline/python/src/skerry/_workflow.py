"""Writes Python's values as those of a workflow. JSON is YAML too."""

import json
import math
import os
import tempfile
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from ._errors import WorkflowError


def as_yaml(value: object, scratch: Path, indent: int | None = None) -> str:
    """A table, such as the measurements of a fit, becomes a CSV file in `scratch`."""
    return json.dumps(_plain(value, scratch), ensure_ascii=False, indent=indent)


def _plain(value: object, scratch: Path) -> object:
    # A subclass of the array may carry a unit, which must not be dropped.
    if type(value) is np.ndarray or isinstance(value, np.generic):
        return _plain(value.tolist(), scratch)
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, pd.DataFrame):
        file = Path(tempfile.mkdtemp(dir=scratch), "table.csv")
        value.to_csv(file, index=any(value.index.names))
        return str(file)
    if isinstance(value, Mapping):
        return {str(key): _plain(item, scratch) for key, item in value.items()}
    if isinstance(value, list | tuple | range | pd.Series | pd.Index):
        return [_plain(item, scratch) for item in value]
    error = WorkflowError(
        f"a workflow cannot hold a {type(value).__name__}; "
        "write a number, a text such as '600 K', a list or a dict"
    )
    error.cause = str(error)
    raise error
