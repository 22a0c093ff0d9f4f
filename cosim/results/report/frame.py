"""What every page has around its sections: a title, a list of contents, and terms explained."""

import re
from collections.abc import Iterable, Iterator
from html import unescape
from pathlib import Path

from cosim.results.report.html import Markup, note, tag
from cosim.results.report.terms import terms_in

FEWEST_LISTED = 4
"""Sections, for a list of contents."""
_NO_PROSE = re.compile(r"<(pre|script)\b.*?</\1>|<[^>]*>", re.S)
_HEADING = re.compile(r"<h[23]>")


def asset(name: str) -> str:
    return Path(__file__).with_name(name).read_text("utf-8")


def _explained(blocks: Iterable[Markup]) -> Iterator[Markup]:
    """After each block, the terms that it or its headings are the first to use."""
    known, due = set[str](), dict[str, str]()
    for block in blocks:
        yield block
        due |= terms_in([unescape(_NO_PROSE.sub(" ", block))])
        if not _HEADING.match(block) and (new := [word for word in due if word not in known]):
            known.update(new)
            yield tag(
                "p",
                *(tag("span", tag("dfn", word), f": {due[word]}. ") for word in new),
                style="terms",
            )


def _sections(blocks: Iterable[Markup]) -> list[list[Markup]]:
    """The first holds what comes before any heading."""
    sections: list[list[Markup]] = [[]]
    for block in blocks:
        if block.startswith("<h2>"):
            sections.append([])
        sections[-1].append(block)
    return sections


def page(name: str, summary: str, blocks: Iterable[Markup], scripts: Iterable[Markup] = ()) -> str:
    """An `h2` among the blocks starts a section. The scripts come last, so the text shows first."""
    lead, *sections = _sections(_explained([note(summary), *blocks]))
    titles = [unescape(_NO_PROSE.sub("", section[0])) for section in sections]
    links = (tag("a", title, href=f"#section-{n}") for n, title in enumerate(titles, 1))
    head = tag(
        "head",
        Markup(
            '<meta charset="utf-8"><meta name="viewport" content="width=device-width, '
            'initial-scale=1">'
        ),
        tag("title", name),
        tag("style", Markup(asset("style.css"))),
    )
    body = tag(
        "body",
        tag("h1", name),
        *lead,
        tag("nav", *links) if len(sections) >= FEWEST_LISTED else "",
        *(tag("section", *each, id=f"section-{n}") for n, each in enumerate(sections, 1)),
        *scripts,
    )
    return f'<!doctype html>\n<html lang="en">{head}{body}</html>\n'
