"""Writes reference.md from the code. A test checks that it is up to date."""

import inspect
import re
from itertools import takewhile
from pathlib import Path

import typer

from cosim.case.events import EVENTS
from cosim.case.model import Case
from cosim.cli.installation import own_settings, settings_of
from cosim.cli.main import app
from cosim.contract import hooks
from cosim.contract.registry import installed
from cosim.contract.wind import WindSettings
from cosim.core import shipped
from cosim.physics.mismatch import Mismatch
from cosim.physics.turbine.definition import Rating
from cosim.workflows.fitting.settings import SonicSettings

PATH = Path(__file__).with_name("reference.md")
INTRODUCTION = (
    "`python docs/make_reference.py` makes this page from the code. `cosim --help` and "
    "`cosim plugins` list the keys.\n[The glossary](glossary.md) explains the abbreviations, and "
    "[the bibliography](bibliography.md) has the works that are cited."
)
SHIPPED = "Any command takes these names for its CASE, and `cosim init NAME` writes a copy to edit."
SONIC = "[`cosim fit`](site.md#fitting-turbulence) takes these as `--set sonic.KEY=VALUE`."


def table(rows):
    lines = [
        f"| `{name}` | {default and f'`{default}`'} | {meaning} |"
        for name, default, meaning in rows
    ]
    return "\n".join(["| Key | Default | Meaning |", "|---|---|---|", *lines]) if lines else ""


def hook_table():
    lines = [
        f"| `{hook}` | `{base.__name__}` | {getattr(hooks, hook).__doc__} |"
        for hook, base in hooks.KINDS.values()
    ]
    return "\n".join(["| Hook | Base class | What it offers |", "|---|---|---|", *lines])


def commands():
    for name, command in typer.main.get_command(app).commands.items():
        yield from (f"### `cosim {name}`", " ".join(command.help.split()))
        rows = [
            f"| `{each.opts[0] if each.opts[0][0] == '-' else each.metavar or each.name.upper()}` "
            f"| {each.help or ''} |"
            for each in command.params
        ]
        yield "\n".join(["| Argument | Meaning |", "|---|---|", *rows]) if rows else ""


def shipped_cases():
    """Each with the first sentence of its file."""
    rows = ["| Case | What it is |", "|---|---|"]
    for name, path in shipped.cases().items():
        heading = takewhile(
            lambda line: re.match(r"# \S", line), path.read_text("utf-8").split("\n")
        )
        sentence = re.split(r"(?<=[.?]) (?=[A-Z])", " ".join(line[2:] for line in heading))[0]
        rows.append(f"| [`{name}`](../cases/{path.name}) | {sentence} |")
    return "\n".join(rows)


def reference():
    blocks = ["# Commands, keys and plugins", INTRODUCTION]
    blocks += ["## Commands", *commands(), "## Shipped cases", SHIPPED, shipped_cases()]
    blocks += ["## Case keys", table(settings_of(Case))]
    blocks += ["## Keys of `rating`", "Those that you leave out keep the turbine's own values."]
    blocks += [table((key, "", meaning) for key, _, meaning in settings_of(Rating))]
    blocks += ["## Keys of `mismatch`", table(settings_of(Mismatch))]
    blocks += ["## Keys of `sonic`", SONIC, table(settings_of(SonicSettings))]
    blocks += ["## Events", "[The load cases](load-cases.md#events) say how to use them."]
    for name, event in EVENTS.items():
        blocks += [f"### `{name}`", event.__doc__, table(settings_of(event))]
    blocks += ["## Keys of every wind model", table(settings_of(WindSettings))]
    blocks += [
        "## Hooks",
        "Each takes no argument, and returns classes by their names.",
        hook_table(),
    ]
    kind = None
    for entry in installed().entries:
        if entry.package == "lidar-cosim":
            blocks += [f"## {entry.kind.capitalize()} plugins"] * (entry.kind != kind)
            blocks += [
                f"### `{entry.name}`",
                inspect.getdoc(entry.plugin),
                table(own_settings(entry)),
            ]
            kind = entry.kind
    return "\n\n".join(filter(None, blocks)) + "\n"


if __name__ == "__main__":
    PATH.write_text(reference(), "utf-8")
