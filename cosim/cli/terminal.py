"""Printing. Markup is off, so users' text stays text; messages are never wrapped."""

from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table

output = Console(markup=False, highlight=False, emoji=False)
errors = Console(markup=False, highlight=False, emoji=False, stderr=True)


def say(text: str = "", style: str | None = None) -> None:
    output.print(text, style=style, soft_wrap=True)


def warn(text: str, kind: str = "warning") -> None:
    errors.print(f"{kind}: {text}", style="red" if kind == "error" else "yellow", soft_wrap=True)


def show_table(heading: Sequence[str], rows: Iterable[Sequence[str]], words: int = 1) -> None:
    """The first `words` columns are text, and the rest numbers."""
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for index, name in enumerate(heading):
        table.add_column(name, justify="left" if index < words else "right", overflow="fold")
    for row in rows:
        table.add_row(*row)
    # A file or a pipe has no edge to fold at.
    (output if output.is_terminal else Console(markup=False, emoji=False, width=400)).print(table)
    say()
