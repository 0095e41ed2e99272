"""Finds files in a store. See docs/storage.md."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Store:
    root: Path

    @staticmethod
    def named(folder: str | os.PathLike[str] | None) -> Store:
        """The store in a folder, or else the one that the command would use."""
        return Store(Path(folder or os.environ.get("SKERRY_STORE") or ".skerry").absolute())

    @staticmethod
    def near(file: Path, run: str) -> Store:
        """The usual store, unless it lacks the run and one above the run's file has it."""
        usual = Store.named(None)
        above = [Store(folder / ".skerry") for folder in file.absolute().parents]
        return next((it for it in [usual, *above] if it.runs(run)), usual)

    def runs(self, name: str) -> list[Path]:
        """The files of the runs whose IDs start with `name`, or of the one that is 'last'."""
        if name == "last":
            return sorted(self.root.glob("runs/[0-9]*.h5"))[-1:]
        if re.fullmatch("[0-9a-f]+", name):
            return sorted(self.root.glob(f"runs/[0-9]*Z-{name}*.h5"))
        return []

    def task(self, key: str) -> Path:
        return self.root / "tasks" / key[:2] / f"{key}.h5"
