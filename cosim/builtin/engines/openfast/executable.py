"""Asks the plain executable why a deck does not start.

The library's messages end after 1,024 characters, and warnings come before the fatal line.
"""

import re
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path

LINE_WIDTH = 99
"""At which OpenFAST breaks a word that is too long for the screen."""
PATIENCE = 60.0
"""s"""


def whole_message(library: Path, deck: Path) -> str | None:
    """None where the library has no executable beside it, or that one does not fail alike."""
    folders = library.parent, library.parents[1] / "bin"
    program = next(filter(None, (shutil.which("openfast", path=x) for x in folders)), None)
    with suppress(OSError, subprocess.SubprocessError):
        said = program and subprocess.run(
            [program, deck.name], cwd=deck.parent, capture_output=True, timeout=PATIENCE
        ).stdout.decode("utf-8", errors="replace")
        pattern = r"(?ms)^ FAST_InitializeAll:.*?(?=OpenFAST encountered an error during module)"
        if said and (found := re.search(pattern, said)):
            lines = found[0].replace("\a", "").splitlines()
            return "".join(
                x[1:] + ("" if len(x) >= LINE_WIDTH and " " not in x[1:] else "\n") for x in lines
            )
    return None
