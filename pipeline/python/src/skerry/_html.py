"""Pieces of what a notebook shows of a run."""

from collections.abc import Iterable
from html import escape

import pandas as pd

ROUNDED = "<p><small>Numbers are rounded to 6 digits here.</small></p>"

_MOST_ROWS = 20


def paragraph(title: str, text: str) -> str:
    return f"<p><b>{escape(title)}</b> {escape(text)}</p>"


def warnings(messages: Iterable[str]) -> str:
    return "".join(paragraph("warning:", it) for it in messages)


def table(rows: pd.DataFrame) -> str:
    """Unlike pandas' own, this format never shows a small number as zero."""
    shown = rows.dropna(axis="columns", how="all")
    if shown.empty:
        return ""
    return shown.fillna({it: "" for it in shown if shown[it].dtype == object}).to_html(
        max_rows=_MOST_ROWS, na_rep="", float_format="{:.6g}".format
    )
