"""A scatter diagram as a matrix of heights and periods, or one for each wind speed."""

import re
from itertools import pairwise

from cosim.case.scatter.cells import Cell, Cells, read_bin
from cosim.case.scatter.labels import BIN, Bin, Role, bin_of, is_total, split_unit
from cosim.case.scatter.rows import Row

_SIDES: dict[Role, str] = {
    "Hs": "hs|hm0|hmo|hsig|wave.?height",
    "Tp": "tp|peak.?(?:wave.|spectral.)?period",
    "Tz": "tz|tm?02|zero.?(?:up.?|down.?)?crossing(?:.period)?",
}
_SIDE = re.compile(
    rf"(?i)(?<![a-z])(?:{'|'.join(f'(?P<{x}>{y})' for x, y in _SIDES.items())})(?![a-z])"
    r"(?:\s*[(\[][^)\]]*[)\]]|_(?:m|s|ft|cm)\b)*"
)
_SPEED_UNIT = re.compile(r"(?i)(?<![a-z])(m/s|km/h|knots|kts?|kn|mph)(?![a-z])")
_WIND_HEIGHT = re.compile(r"(?i)(?<![a-z])(?:u|v|ws)_?\d+m?\b|(?:at|@) ?[\d.]+ ?m\b(?!/)")
_WIND = re.compile(r"(?i)wind|(?<![a-z])(u|v|ws)_?(hub|w|\d+m?)?\b")


def _label(text: str) -> Bin | None:
    return bin_of(split_unit(text)[0])


def _sides(cells: list[str]) -> dict[Role, str]:
    """Those that are named, in their order, each with its unit."""
    found = _SIDE.finditer(" ".join(cells))
    return {role: each[0] for each in found for role in _SIDES if each[role]}


def _is_title(row: Row) -> bool:
    return bool(_SPEED_UNIT.search(" ".join(row.cells)))


def _is_heading(row: Row) -> bool:
    """Whether it has three rising or falling bins, or two beside a name."""
    centres = [x.centre for x in map(_label, row.cells) if x]
    steps = {(a < b) - (a > b) for a, b in pairwise(centres)}
    is_named = bool(_sides(row.cells)) or not row.cells[0]
    return steps in ({1}, {-1}) and (is_named or len(centres) > 2) and not _is_title(row)


def _orientation(above: list[Row], heading: Row, below: list[Row]) -> list[tuple[Role, str]]:
    """What the rows are, and what the columns are."""
    corner = _sides(heading.cells)
    beside = _sides([x for row in below for x in row.cells if not _label(x)])
    across = _sides(above[-1].cells[1:]) if above and not above[-1].is_spaced else {}
    down = beside or (corner if len(corner) > 1 or corner.keys() != across.keys() else {})
    named = down | corner | _sides([x for row in above for x in row.cells]) | down | corner
    if down.keys() & {"Tp", "Tz"} or corner.keys() & {"Tp", "Tz"}:  # a title may name both
        named = {x: text for x, text in named.items() if x == "Hs" or x in down | corner}
    periods = [role for role in named if role != "Hs"]
    if len(periods) != 1:
        raise heading.error(
            r"nothing says whether the periods are Tp or Tz. Write Hs\Tp or Hs\Tz in the corner."
        )
    sides: list[tuple[Role, str]] = [("Hs", named.get("Hs", "")), (periods[0], named[periods[0]])]
    is_turned = next(iter(down)) != "Hs" and "Hs" in named if down else [*across] == ["Hs"]
    return sides[::-1] if is_turned else sides


def _wind(above: list[Row], found: Cells) -> Bin | None:
    """That of a title such as `Wind speed 8-10 m/s`."""
    for row in reversed(above):
        text = " ".join(filter(None, row.cells))
        unit = _SPEED_UNIT.search(text)
        bins = BIN.findall(_WIND_HEIGHT.sub(" U ", _SIDE.sub("", text)))
        if unit and bins and _WIND.search(text):
            if len(bins) > 1:
                raise row.error("the title has several numbers. Write it as 'Wind 8-10 m/s'.")
            if height := _WIND_HEIGHT.search(text):
                found.wind_at_height = height[0]
            return read_bin(row, bins, "wind", f"[{unit[0]}]")
    return None


class _Matrix:
    """`rows` start with the heading."""

    def __init__(self, above: list[Row], rows: list[Row], found: Cells) -> None:
        heading, *rows = rows
        self.wind, self.found = _wind(above, found), found
        places = [n for n, cell in enumerate(heading.cells) if _label(cell)]
        for cell in heading.cells[places[0] :]:
            if cell and not (_label(cell) or is_total(cell)):
                raise heading.error(f"'{cell:.40}' is no bin. Give its centre, or a range as 1-2.")
        if heading.is_spaced:  # the corner may have any number of words
            heading, corner = heading._replace(cells=["", *heading.cells[places[0] :]]), heading
            places = [n - places[0] + 1 for n in places]
        else:
            corner = heading
        self.heading, self.places = heading, places
        sides = [row for row in rows[:1] if row.is_text] or [
            row._replace(cells=row.cells[: places[0]]) for row in rows if not row.is_text
        ]
        self.down, (role, name) = _orientation(above, corner, sides)
        ends = [heading]
        if rows and not any(map(_label, rows[0].cells[: places[0]])) and _is_heading(rows[0]):
            ends.append(rows.pop(0))
        self.across = [
            {role: read_bin(heading, [row.cell(n) for row in ends], role, name)} for n in places
        ]
        self._check_ends([row for row in rows if not row.is_text])
        for index, row in enumerate(rows):
            if any(map(is_total, row.cells[: places[0]])):
                continue
            if not row.is_text or any(map(_label, row.cells[: places[0]])):
                self._add(row)
            elif index or not _sides(row.cells):
                found.pass_over(row)

    def _check_ends(self, rows: list[Row]) -> None:
        """Two numbers before the first bin are the ends of a row's bin, only if such bins join."""
        labels = ([x.centre for x in map(_label, row.cells[: self.places[0]]) if x] for row in rows)
        ends = sorted(x for x in labels if len(x) == 2)
        if any(abs(below[1] - above[0]) > 0.11 for below, above in pairwise(ends)):
            raise self.heading.error(
                f"column {self.places[0]} has no bin, and does not end the bins beside it. Head it "
                "with a centre, or a range such as 1-2."
            )

    def _add(self, row: Row) -> None:
        heading, (role, name) = self.heading, self.down
        texts = [x for x in row.cells[: self.places[0]] if x and not _sides([x])] or [""]
        if row.is_spaced and len(row.cells) != len(heading.cells):
            raise row.error(
                f"there are {len(row.cells)} cells for {len(heading.cells)} columns. Write 0 where "
                "no sea occurs."
            )
        if any(x and not heading.cell(n) for n, x in enumerate(row.cells) if n > self.places[0]):
            raise row.error("a number stands under no bin. Head its column 'Sum', or remove it.")
        if len(texts) > 2 or _WIND.search(" ".join(heading.cells[: self.places[0]])):
            raise row.error(
                f"a row starts with its {role} alone. Give each wind speed a matrix, under a title "
                "such as 'Wind 8-10 m/s'."
            )
        own: dict[Role, Bin] = {role: read_bin(row, texts, role, name)}
        own |= {"wind": self.wind} if self.wind else {}
        self.found.cells += [
            Cell(row, own | across, row.cell(place))
            for place, across in zip(self.places, self.across, strict=True)
        ]


def _blocks(rows: list[Row]) -> list[tuple[list[Row], list[Row]]]:
    """The titles and the rows of each matrix. A further one has a title, or the same heading."""
    blocks, titles = list[tuple[list[Row], list[Row]]](), list[Row]()
    for row in rows:
        is_new = not blocks or any(map(_is_title, titles)) or row.cells == blocks[-1][1][0].cells
        if is_new and _is_heading(row):
            blocks.append((titles, [row]))
            titles = []
        elif not blocks or row.is_text or _is_title(row):
            titles.append(row)
        else:
            blocks[-1][1].extend([*titles, row])
            titles = []
    if blocks:
        blocks[-1][1].extend(titles)
    return blocks


def read_matrices(rows: list[Row]) -> Cells:
    """There are no cells if there is no matrix."""
    found, blocks, winds = Cells(), _blocks(rows), list[Bin | None]()
    for index, (titles, own) in enumerate(blocks):
        # What the first titles say of the sides holds for every matrix.
        shared = [row for row in blocks[0][0] if index and not _is_title(row)]
        winds.append(_Matrix(shared + titles, own, found).wind)
        if len(blocks) > 1 and (winds[-1] is None or winds[-1] in winds[:-1]):
            raise own[0].error(
                "each of several matrices needs a wind speed of its own. Give this one a title "
                "such as 'Wind 8-10 m/s', or remove it."
            )
    return found
