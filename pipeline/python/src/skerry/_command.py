"""Calls the command `skerry`."""

import json
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from ._errors import SkerryError

DONE = 0
FAULT = 1
WRONG = 2

_LINES_OF_A_CRASH = 20


@dataclass(frozen=True)
class Reply:
    """The exit status of a command, the JSON that it printed, and its standard error."""

    status: int
    document: dict[str, Any]
    notes: list[str]

    @property
    def errors(self) -> str:
        """What went wrong, in the command's own words."""
        prefix = "error: "
        lines = [it.removeprefix(prefix) for it in self.notes if it.startswith(prefix)]
        return str(self.document.get("error") or "\n".join(lines))

    def ok(self) -> dict[str, Any]:
        if self.status != DONE:
            raise SkerryError(self.errors)
        return self.document


def call(
    arguments: Sequence[str], text: str = "", listen: Callable[[str], bool] = lambda line: False
) -> Reply:
    """Runs a command with `text` as its input.

    `listen` gets each line of standard error as it comes, and tells whether it has dealt with it.
    """
    program = shutil.which("skerry")
    if program is None:
        raise SkerryError(
            "the command 'skerry' is not on the PATH of this Python; add the folder that holds it, "
            "which is the checkout or the archive's bin, to os.environ['PATH']"
        )
    notes = []
    # Files, unlike pipes, never make the command wait for this process.
    with tempfile.TemporaryFile() as stdin, tempfile.TemporaryFile() as stdout:
        stdin.write(text.encode())
        stdin.seek(0)
        with subprocess.Popen(
            [program, arguments[0], "--json", *arguments[1:]],
            stdin=stdin,
            stdout=stdout,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        ) as process:
            try:
                for line in process.stderr or ():
                    if not listen(line.rstrip()):
                        notes.append(line.rstrip())
            except BaseException:
                # The command keeps its finished tasks, and cancels its jobs on a cluster.
                process.terminate()
                process.communicate()
                raise
        stdout.seek(0)
        output = stdout.read()
    try:
        return Reply(process.returncode, json.loads(output), notes)
    except ValueError:
        last = [*notes, *output.decode(errors="replace").splitlines()][-_LINES_OF_A_CRASH:]
        raise SkerryError(
            "\n".join([f"{program} ended with status {process.returncode} and no reply", *last])
        ) from None
