"""Writes reference.md from the code. A test checks that it is up to date."""

from pathlib import Path

from cosim.case.events import EVENTS
from cosim.case.model import Case
from cosim.cli.installation import own_settings, settings_of, summary
from cosim.contract import hooks
from cosim.contract.registry import installed
from cosim.contract.wind import WindSettings
from cosim.physics.turbine.definition import Rating

PATH = Path(__file__).with_name("reference.md")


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


def reference():
    blocks = ["# Reference", "Made from the code by `python docs/make_reference.py`."]
    blocks += ["## Case keys", table(settings_of(Case))]
    blocks += ["## Keys of `rating`", "Those that you leave out keep the turbine's own values."]
    blocks += [table((key, "", meaning) for key, _, meaning in settings_of(Rating))]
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
            blocks += [f"### `{entry.name}`", summary(entry), table(own_settings(entry))]
            kind = entry.kind
    return "\n\n".join(filter(None, blocks)) + "\n"


if __name__ == "__main__":
    PATH.write_text(reference(), "utf-8")
