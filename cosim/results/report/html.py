"""Pieces of HTML. Whatever is not `Markup` is escaped on its way in."""

import json
import re
from collections.abc import Iterable, Sequence
from html import escape, unescape
from typing import NamedTuple
from urllib.parse import parse_qs, urlencode

import pandas as pd

from cosim.results.report import verdict


class Markup(str):
    pass


def tag(name: str, *content: object, style: str = "", **attributes: str) -> Markup:
    inside = "".join(item if isinstance(item, Markup) else escape(str(item)) for item in content)
    given = {"class": style} | attributes
    opening = "".join(f' {key}="{escape(value)}"' for key, value in given.items() if value)
    return Markup(f"<{name}{opening}>{inside}</{name}>")


def json_text(value: object) -> str:
    """Safe within a script element, whatever its strings hold."""
    return json.dumps(value, separators=(",", ":")).replace("<", "\\u003c")


def folded(summary: str, *blocks: Markup) -> Markup:
    return tag("details", tag("summary", summary), *blocks)


def titled(title: str, blocks: Iterable[Markup], *, fold: bool) -> list[Markup]:
    """The blocks under a heading, or folded away behind it."""
    return [folded(title, *blocks)] if fold else [*[tag("h3", title)] * bool(title), *blocks]


def run_link(run: str, *channels: str, text: str = "") -> Markup:
    """Opens that run in the time series, which give linked runs the first place."""
    return tag("a", text or run, href="#" + urlencode({"run": run, "channel": channels}, True))


def linked_runs(blocks: Iterable[Markup]) -> list[tuple[str, list[str]]]:
    """The run and the channels of each `run_link`, in order."""
    found = (x for block in blocks for x in re.findall(r'<a href="#(run=[^"]*)"', block))
    return [(x["run"][0], x.get("channel", [])) for x in map(parse_qs, map(unescape, found))]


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
    return tag("p", *keys, style="legend")


def change_cell(row: object) -> Markup:
    found, change = verdict.finding(row), verdict.percent(row.change_pct)  # type: ignore[attr-defined]
    marked = f"({change})" if found == verdict.NOISE else change
    return tag(
        "span",
        tag("span", marked, style=found.replace(" ", "-")),
        tag("small", verdict.interval(row)),
    )


class _Change(NamedTuple):
    metric: str
    change_pct: float
    ci_low: float
    ci_high: float


def change_matrix(blocks: list[tuple[str, pd.DataFrame]], corner: str) -> Markup:
    """A row for each labelled block of changes, and a column for each metric."""
    metrics = list(dict.fromkeys(name for _, rows in blocks for name in rows.metric))
    lines = []
    for label, rows in blocks:
        # As itertuples would give them, but sooner.
        changes = map(_Change, *(rows[name].tolist() for name in _Change._fields))
        cells = {row.metric: change_cell(row) for row in changes}
        lines.append([label, *(cells.get(name, "") for name in metrics)])
    return table([corner, *(verdict.metric_words(name) for name in metrics)], lines, "matrix")
