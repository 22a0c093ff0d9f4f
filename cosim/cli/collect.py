"""The collect command."""

from pathlib import Path
from typing import Annotated

import typer


def collect(
    table: Annotated[
        Path,
        typer.Argument(
            metavar="TABLE.csv", help="A row for each output: file, variant, dlc, wind_speed, seed."
        ),
    ],
    out: Annotated[
        Path | None, typer.Option(help="The results folder; by default results/TABLE.")
    ] = None,
    assignments: Annotated[
        list[str] | None,
        typer.Option(
            "--set",
            metavar="KEY=VALUE",
            help="Set discard, turbine, turbine_class, rating, channels or a key of statistics.",
        ),
    ] = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace other results in the folder.")
    ] = False,
) -> None:
    """Give the tables and the report for OpenFAST outputs that others have run."""
    from cosim.case.source import parse_overrides
    from cosim.cli.campaign_view import ProgressBar, show_results
    from cosim.workflows.collect.collect import collect as gather

    folder, overrides = out or Path("results", table.stem), parse_overrides(assignments or [])
    with ProgressBar(noun="files") as bar:
        results = gather(table, folder, overrides, overwrite=overwrite, progress=bar)
    raise typer.Exit(show_results(results))
