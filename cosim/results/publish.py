"""Replaces the tables and the page of a folder together, so that they never disagree."""

import os
import uuid
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from cosim.core.errors import RunError
from cosim.core.files.atomic import PARTIAL


def publish(folder: Path, texts: Mapping[str, str | bytes | None]) -> None:
    """Writes all of the files, or else leaves all as they were and names the one at fault.

    A file whose content is None is removed.
    """
    new, old = ({name: folder / f".{uuid.uuid4().hex}{PARTIAL}" for name in texts} for _ in "no")
    name = ""
    try:
        for name, text in texts.items():
            with new[name].open("wb") as file:
                file.write(text.encode("utf-8") if isinstance(text, str) else text or b"")
                file.flush()
                os.fsync(file.fileno())
        with ExitStack() as undo:
            for name in texts:
                if (path := folder / name).is_file():
                    path.replace(old[name])
                    undo.callback(old[name].replace, path)
                if texts[name] is not None:
                    new[name].replace(path)
                    undo.callback(path.unlink)
            undo.pop_all()
    except OSError as error:
        raise RunError(
            f"{folder / name}: cannot be written ({error.strerror or error}). No table or page was "
            "changed, and finished runs are kept. Free some space, or close or move that file, "
            "then repeat the command."
        ) from None
    finally:
        for path in (*new.values(), *old.values()):
            with suppress(OSError):
                path.unlink()
