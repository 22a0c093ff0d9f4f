"""What OpenFAST says, sorted and put in terms of the user's own files."""

import re
from pathlib import Path

from cosim.builtin.engines.openfast.working_copy import WorkingCopy

_ROUTINES = re.compile(r"\s*(?:[A-Za-z]\w*(?:\([^)]*\))?:+(?![\\/]))+\s*")
"""The chain of callers with which each message opens."""
_FATAL = re.compile(
    r"invalid|\bmust\b|error|fatal|cannot|could not|unable|not found|fail|premature"
    r"|too (small|many)|does not (exist|converge)",
    re.IGNORECASE,
)
_HARMLESS = re.compile(
    r"warning|will continue|continuing|requested output channel|column width|turning off",
    re.IGNORECASE,
)
_DOUBT = re.compile(
    r"(may|might) be (invalid|inaccurate)|failed to converge|small angle assumption"
    r"|could not find solution",
    re.IGNORECASE,
)
_MODULES = {
    "EDFile": "ED_",
    "AeroFile": "AD_|BEMT_|AFI_",
    "ServoFile": "SrvD_",
    "InflowFile": "InflowWind_|IfW_",
    "SeaStFile": "SeaSt",
    "HydroFile": "HydroDyn_",
    "SubFile": "SD_",
    "MooringFile": "MD_|MAP_|FEAM_",
    "BDBldFile(1)": "BD_",
}
"""How the names of each module's routines begin."""


def _split(text: str) -> list[tuple[str, str]]:
    """Each message's chain of callers, and its words on one line."""
    messages: list[list[str]] = []
    for line in text.splitlines():
        chain = _ROUTINES.match(line)
        if chain or not messages:
            messages.append([chain[0] if chain else "", ""])
        messages[-1][1] += " " + line[chain.end() if chain else 0 :]
    return [(chain, " ".join(words.split())) for chain, words in messages if words.strip()]


class Messages:
    def __init__(self, copy: WorkingCopy, modules: dict[str, Path], folder: Path) -> None:
        self.copy, self.modules, self.folder = copy, modules, folder
        self.doubts: dict[str, tuple[str, float, int]] = {}
        """For each kind of doubt about the solution: its first words and time, and its count."""

    def hear(self, text: str, time: float) -> None:
        text = self.copy.in_users_terms(text, self.folder)
        print(text, flush=True)
        for _, words in _split(text):
            if _DOUBT.search(words):
                kind = re.sub(r"[-+]?\d[\d.]*(E[-+]?\d+)?|NaN", "", words)
                first, since, count = self.doubts.get(kind, (words, time, 0))
                self.doubts[kind] = first, since, count + 1

    def failure(self, text: str) -> str:
        """The fatal line, which OpenFAST puts behind its warnings, and the file concerned."""
        messages = _split(self.copy.in_users_terms(text, self.folder)) or [("", "no reason given")]
        # OpenFAST returns at once, so the cause is in what the outermost routine last added.
        heads = [chain.partition(":")[0].strip() for chain, _ in messages]
        messages = messages[len(heads) - 1 - heads[::-1].index(heads[0]) :]
        grave = [m for m in messages if _FATAL.search(m[1]) and not _HARMLESS.search(m[1])]
        chain, words = grave[0] if grave else messages[-1]
        others = [other for _, other in grave[1:4] if other != words]
        if not any(str(path) in words for path in self.copy.sources):
            inner = [
                self.modules[label]
                for routine in (messages[0][0] + chain).split(":")
                for label, start in _MODULES.items()
                if label in self.modules and re.match(start, routine.strip())
            ]
            words += f" (In {inner[-1] if inner else self.copy.main.path}.)"
        return " ".join([f"OpenFAST stopped: {words}", *others])

    def breaches(self) -> list[str]:
        return [
            f"OpenFAST doubted its solution at {time:.2f} s"
            f"{f', and {count - 1} more times' if count > 1 else ''}: {words}"
            for words, time, count in self.doubts.values()
        ]
