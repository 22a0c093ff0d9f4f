"""Has MoorDyn or MAP++ write each fairlead's tension, and gives it the name that the twin does."""

import re

from cosim.api import DeckFile, Series
from cosim.builtin.importing import moordyn
from cosim.builtin.importing.floater import MAP, MOORDYN
from cosim.builtin.importing.map_file import LINE_COLUMNS, MapFile
from cosim.core.channel_names import fairlead_channel, find

_OF_MAP = re.compile(r"\w+\[\d+\]")


class Fairleads:
    """Of a deck without either module, which has none."""

    def __init__(self) -> None:
        self.sources: dict[str, str] = {}
        """For each of the run's channels, the module's own."""

    def gives(self, channel: str) -> bool:
        return bool(find(channel, self.sources))

    def edit(self) -> None:
        pass

    def add_to(self, series: Series) -> None:
        own = {
            name: (series.units[found.name], series[found.name])
            for name, source in self.sources.items()
            if (found := find(source, series.channels))
        }
        for name, (unit, values) in own.items():
            series.add(name, unit, values)


class _OfMoorDyn(Fairleads):
    """Its FAIRTEN is at a line's end B, so a line that is drawn downward has its names swapped."""

    def __init__(self, file: DeckFile) -> None:
        self.file, self.listed, self.sources = file, moordyn.listed_outputs(file), {}
        for number, is_downward in moordyn.lines_to_the_floater(file).items():
            fairlead, anchor = fairlead_channel(number), f"ANCHTEN{number}"
            swapped = {fairlead: anchor, anchor: fairlead}
            self.sources |= swapped if is_downward else {fairlead: fairlead}

    def gives(self, channel: str) -> bool:
        return bool(find(channel, [*self.sources, *self.listed]))

    def edit(self) -> None:
        moordyn.add_outputs(self.file, [x for x in self.sources.values() if x not in self.listed])


class _OfMap(Fairleads):
    """It writes what each line's flags ask for, under names such as `T[1]`."""

    def __init__(self, file: DeckFile) -> None:
        self.file, tables = file, MapFile(file)
        self.rows = [x for x in tables.lines if tables.node(x, "NodeFair").text("Type") == "vessel"]
        numbers = [
            copy * len(tables.lines) + tables.lines.index(row) + 1
            for copy in range(len(tables.angles()))
            for row in self.rows
        ]
        self.sources = {fairlead_channel(number): f"T[{number}]" for number in numbers}

    def gives(self, channel: str) -> bool:
        return super().gives(channel) or bool(_OF_MAP.fullmatch(channel))

    def edit(self) -> None:
        for row in self.rows:
            words = row.words
            words.insert(len(LINE_COLUMNS), "tension_fair")
            self.file.lines[row.index] = " ".join(words)
        self.file.lines = [line for line in self.file.lines if line.strip()] + [""]  # all are rows


def fairleads_of(main: DeckFile, modules: dict[str, DeckFile]) -> Fairleads:
    module = {MAP: _OfMap, MOORDYN: _OfMoorDyn}.get(int(main.number("CompMooring", default=0)))
    return module(modules["MooringFile"]) if module else Fairleads()
