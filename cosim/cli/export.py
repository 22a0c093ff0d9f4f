"""The export command."""

from pathlib import Path
from typing import Annotated

import typer

from cosim.cli.options import CaseArgument, SetOption, case_source
from cosim.cli.terminal import say, warn


def export(
    case: CaseArgument,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")],
    variant: Annotated[
        str | None, typer.Option(metavar="NAME", help="Which one, if the case has several.")
    ] = None,
    target: Annotated[
        str | None,
        typer.Option(
            metavar="SYSTEM",
            help="linux, windows, macos, linux-arm64 or macos-x86_64; by default this one.",
        ),
    ] = None,
    step: Annotated[
        float | None, typer.Option(help="Seconds between the host's calls; by default the case's.")
    ] = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace the export that is in the folder.")
    ] = False,
    assignments: SetOption = None,
) -> None:
    """Write a variant's controller as a Bladed-style library, with a deck for plain OpenFAST."""
    source = case_source(case, assignments)

    from cosim.case.plan import make_plan
    from cosim.workflows.export.controller.command import export_controller

    made = export_controller(
        make_plan(source), variant, out, target=target, step=step, overwrite=overwrite, notify=say
    )
    say(f"Library: {made.library}")
    say(f"Its gains and tables: {made.input}")
    if made.deck:
        say(f"Run its deck with: openfast {made.deck}")
    for note in made.notes:
        say(note)
    for warning in made.warnings:
        warn(warning)
