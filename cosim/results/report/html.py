"""Pieces of HTML. Whatever is not `Markup` is escaped on its way in."""

from collections.abc import Iterable, Sequence
from html import escape

import pandas as pd

from cosim.results.analysis.headline import HEADLINE
from cosim.results.report import verdict


class Markup(str):
    pass


def tag(name: str, *content: object, style: str = "") -> Markup:
    inside = "".join(item if isinstance(item, Markup) else escape(str(item)) for item in content)
    return Markup(f"<{name}" + (f' class="{style}"' if style else "") + f">{inside}</{name}>")


def note(text: str) -> Markup:
    return tag("p", text, style="note")


def warnings(texts: Iterable[str]) -> list[Markup]:
    return [tag("p", text, style="warning") for text in texts]


def table(heading: Sequence[object], rows: Iterable[Sequence[object]], style: str = "") -> Markup:
    head = tag("tr", *(tag("th", cell) for cell in heading))
    body = (tag("tr", *(tag("td", cell) for cell in row)) for row in rows)
    return tag("div", tag("table", head, *body, style=style), style="scroll")


def gallery(figures: Iterable[str], style: str = "") -> Markup:
    return tag("div", *map(Markup, figures), style=f"figures {style}")


def legend(colours: dict[str, str]) -> Markup:
    keys = (
        tag("span", Markup(f'<i style="background:{c}"></i>'), name, style="key")
        for name, c in colours.items()
    )
    return tag("p", *keys)


def change_cell(row: object) -> Markup:
    found, change = verdict.finding(row), verdict.percent(row.change_pct)  # type: ignore[attr-defined]
    marked = f"({change})" if found == verdict.NOISE else change
    return tag(
        "span",
        tag("span", marked, style=found.replace(" ", "-")),
        tag("small", verdict.interval(row)),
    )


def change_matrix(blocks: list[tuple[str, pd.DataFrame]], corner: str) -> Markup:
    """A row for each labelled block of changes, and a column for each metric."""
    metrics = list(dict.fromkeys(name for _, rows in blocks for name in rows.metric))
    lines = []
    for label, rows in blocks:
        cells = {row.metric: change_cell(row) for row in rows.itertuples()}
        lines.append([label, *(cells.get(name, "") for name in metrics)])
    return table([corner, *(HEADLINE.get(name, name) for name in metrics)], lines)
