"""The outcome of a fit. See docs/fitting.md."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from . import _html


@dataclass(frozen=True, eq=False, repr=False)
class Fit:
    """What a workflow's `fit` has found. Look at `verdict` before you use its numbers."""

    verdict: str
    """'good', 'poor', 'degenerate', 'not converged' or 'failed'."""
    message: str
    """What is doubtful, if anything."""
    chi_squared: float
    degrees_of_freedom: int
    p_value: float
    parameters: pd.DataFrame
    """By name: value, stderr, the 95% interval from low to high, start and unit."""
    correlations: pd.DataFrame
    combinations: pd.DataFrame
    """Sums of parameters that the data fix, where they do not fix the terms."""
    residuals: pd.DataFrame
    """A row for each measured value."""

    def _headline(self) -> str:
        if math.isnan(self.chi_squared):
            return self.verdict
        freedom = f"degrees of freedom: {self.degrees_of_freedom}"
        return f"{self.verdict}; χ² ≈ {self.chi_squared:.3g}, {freedom}"

    def __repr__(self) -> str:
        return f"<Fit of {', '.join(self.parameters.index) or 'nothing'}: {self._headline()}>"

    def _tables(self) -> str:
        return (
            _html.paragraph("Fit:", self._headline())
            + _html.table(self.parameters)
            + _html.table(self.combinations)
        )

    def _repr_html_(self) -> str:
        return self._tables() + _html.warnings(filter(None, [self.message])) + _html.ROUNDED


def read(tables: Mapping[str, pd.DataFrame]) -> Fit | None:
    """The fit in a run's further tables. One that failed has only the first."""
    if "fit" not in tables:
        return None
    head = tables["fit"].iloc[0].dropna()

    def indexed(name: str, by: str) -> pd.DataFrame:
        return tables.get(name, pd.DataFrame(columns=[by, "value", "stderr"])).set_index(by)

    parameters = indexed("fit-parameters", "parameter")
    pairs = tables.get(
        "fit-correlations", pd.DataFrame(columns=["parameter", "other", "correlation"])
    )
    matrix = pairs.pivot(index="parameter", columns="other", values="correlation")
    return Fit(
        verdict=head["verdict"],
        message=head.get("message", ""),
        chi_squared=float(head.get("chi_squared", math.nan)),
        degrees_of_freedom=int(head.get("degrees_of_freedom", 0)),
        p_value=float(head.get("p_value", math.nan)),
        parameters=parameters,
        correlations=matrix.reindex(index=parameters.index, columns=parameters.index),
        combinations=indexed("fit-combinations", "combination"),
        residuals=tables.get("fit-residuals", pd.DataFrame()),
    )
