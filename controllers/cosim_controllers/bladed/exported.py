"""A library that `cosim export` has made. It says so itself, and is then given what it needs."""

import json
import re
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

_MARK = re.compile(rb"Exported by lidar-cosim: (\{[^\0]*\})\0")
_ENTRY = re.compile(r'(?m)^\W*?([\w.-]+)\s*=\s*(?:"([^"\n]*)"|([^\s#!]+))')
_ON = "1", "1.", "1.0", "true"
DEEPEST = 8
"""Files that include each other."""


@lru_cache(maxsize=16)
def _facts(library: Path, *signs_of_change: int) -> dict[str, Any] | None:
    found = _MARK.search(library.read_bytes())
    return json.loads(found[1]) if found else None


class Exported:
    def __init__(self, facts: dict[str, Any], parameters: Path | None) -> None:
        self.facts, self.parameters, self.uses_lidar = facts, parameters, bool(facts["lidar"])
        self.entries: dict[str, str] = {}
        self.files: list[Path] = []
        """Those that the input file names."""
        if parameters:
            self._read(parameters, DEEPEST)

    @classmethod
    def recognise(cls, library: Path, parameters: Path | None) -> "Exported | None":
        status = library.stat()
        facts = _facts(library, status.st_size, status.st_mtime_ns)
        return cls(facts, parameters) if facts else None

    def _read(self, path: Path, depth: int) -> None:
        """What is wrong with the file is for the library to say."""
        with suppress(OSError):
            text = path.read_bytes().replace(b"\0", b"").decode(errors="replace")
            for name, quoted, word in _ENTRY.findall(re.sub(r"(?m)^\s*[#!].*", "", text)):
                self.entries[name.lower()] = word.lower()
                if quoted and (named := path.parent / quoted).is_file():
                    self.files.append(named.resolve())
                    if name.lower() != "include":
                        self.files += sorted(
                            x for x in named.resolve().parent.iterdir() if x.is_file()
                        )
                    elif depth:
                        self._read(named, depth - 1)

    def actuator_delay(self) -> float | None:
        """s, if a pitch drive inside it acts."""
        acts = self.facts["actuator"] == "controller" or (
            self.facts["actuator"] == "harness" and self.entries.get("host.pitch_drive") in _ON
        )
        return self.facts["actuator_delay"] if acts else None

    def write_input(self, path: Path, *, has_drive: bool, as_in_deck: bool) -> Path | None:
        """One that leaves to the loop what the loop does itself."""
        if not self.parameters:
            return None
        off = ["weighs_jolt", *["pitch_drive"] * (not has_drive)]
        off += ["upright_azimuth"] * (not as_in_deck)
        lines = [f'include = "{self.parameters.resolve()}"', *(f"host.{x} = 0" for x in off)]
        path.write_text("\n".join([*lines, ""]), "utf-8")
        return path

    def warnings(self, source: str, delay: float) -> list[str]:
        """Of a case with that `actuator_source` and `actuator_delay`."""
        designed = self.facts["actuator_delay"]
        if self.facts["actuator"] == "controller" and source != "controller":
            return ["the library has a pitch drive of its own, so two lag. Set 'actuator: none'."]
        if abs(delay - designed) > 0.02 + 0.05 * designed:
            return [
                f"the library was exported for a pitch drive that lags by {designed:.2f} s, but "
                f"this case's lags by {delay:.2f} s. Give the 'actuator' of the exported case."
            ]
        return []
