"""A scatter diagram with a row for each sea."""

from collections import defaultdict

from cosim.case.scatter.cells import Cell, Cells, read_bin
from cosim.case.scatter.labels import PERIODS, Role, bin_of, is_total, name_of, split_unit
from cosim.case.scatter.rows import Row
from cosim.core.records.file import HEADING_WITHIN


def _roles(row: Row) -> set[Role]:
    return {name.role for name in map(name_of, row.cells) if name}


def find_heading(rows: list[Row]) -> int | None:
    """The last row above the numbers that names a height and a period, each in its own cell."""
    found = None
    for index, row in enumerate(rows[:HEADING_WITHIN]):
        has_bins = any(bin_of(split_unit(cell)[0]) for cell in row.cells)
        if found is not None and not row.is_text:
            break
        if not has_bins and "Hs" in (roles := _roles(row)) and roles & {*PERIODS}:
            found = index
    return found


def _columns(heading: Row, found: Cells) -> dict[Role, list[int]]:
    """The one that gives each quantity, or the two that give the ends of its bins."""
    centres, edges = (defaultdict[Role, list[int]](list) for _ in range(2))
    for place, name in enumerate(map(name_of, heading.cells)):
        if name:
            (edges if name.is_edge else centres)[name.role].append(place)
            found.wind_at_height = heading.cells[place] if name.has_height else found.wind_at_height
    for role in edges.keys() - centres.keys():
        if len(edges[role]) != 2:
            raise heading.error(
                f"'{heading.cells[edges[role][0]]}' gives one end of a bin. Add the other, or give "
                "the centre."
            )
    for role, places in centres.items():
        if len(places) > 1 and role != "share":
            first, second = (heading.cells[place] for place in places[:2])
            raise heading.error(f"both '{first}' and '{second}' give {role}. Remove one.")
    columns = edges | {role: places[:1] for role, places in centres.items()}
    if "Tp" in columns:
        columns.pop("Tz", None)
    if "share" not in columns:
        raise heading.error(
            "no column says how often a sea occurs. Name it probability, percent, hours or count."
        )
    used = {place for places in columns.values() for place in places}
    others = [name for place, name in enumerate(heading.cells) if name and place not in used]
    for other in (x for x in others if "wind" not in columns and "wind" in x.lower()):
        raise heading.error(f"'{other}' is no known column. Name it 'wind speed', or remove it.")
    if others:
        found.warnings.append(
            f"{heading.place}: the seas take no account of {', '.join(map(repr, others))}."
        )
    return columns


def read_long_form(rows: list[Row]) -> Cells:
    """The first row is the heading."""
    (heading, *rows), found = rows, Cells()
    columns, names = _columns(heading, found), heading.cells
    (occurrence,) = columns.pop("share")[:1]
    if (
        rows
        and not any(x[:1].isdigit() for x in rows[0].cells)
        and sum(map(bool, rows[0].cells)) > 1
    ):
        units, *rows = rows
        if units.is_spaced and len(units.cells) != len(names):
            raise units.error("give each column one unit, or a dash.")
        names = [f"{name} [{units.cell(n).strip('()[]')}]" for n, name in enumerate(names)]
    for row in rows:
        texts = {role: [row.cell(x) for x in places] for role, places in columns.items()}
        if row.cells == heading.cells or any(is_total(x[0]) for x in (row.cells, *texts.values())):
            continue
        if row.is_text and not any(bin_of(split_unit(x[0])[0]) for x in texts.values()):
            found.pass_over(row)
            continue
        is_short = len(row.cells) < (len(names) if row.is_spaced else occurrence + 1)
        if is_short or any(row.cells[len(names) :]):
            raise row.error(f"there are {len(row.cells)} cells for {len(names)} columns. Mend it.")
        bins = {x: read_bin(row, own, x, names[columns[x][0]]) for x, own in texts.items()}
        if not row.cell(occurrence):
            raise row.error(f"'{heading.cells[occurrence]}' is empty. Give a number from 0.")
        found.cells.append(Cell(row, bins, row.cell(occurrence)))
    return found
