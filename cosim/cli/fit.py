"""The fit command."""

from pathlib import Path
from typing import Annotated

import typer

from cosim.cli.terminal import say, show_table, warn


def fit(
    records: Annotated[
        list[Path],
        typer.Argument(metavar="RECORD...", help="A sonic's files or folders: time, u, v, w, T."),
    ],
    height: Annotated[float, typer.Option(metavar="M", help="Of the sonic above ground.")],
    lidar: Annotated[
        list[Path] | None,
        typer.Option(metavar="RECORD", help="A nacelle lidar's record; repeat for more."),
    ] = None,
    case: Annotated[
        str | None,
        typer.Option("--case", metavar="CASE", help="Describes that lidar and its record."),
    ] = None,
    out: Annotated[Path, typer.Option(help="The site file; its page goes beside it.")] = Path(
        "site.yaml"
    ),
    as_json: Annotated[bool, typer.Option("--json", help="Print one object a class.")] = False,
    assignments: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="KEY=VALUE", help="Such as sonic.u=Ux, or a key of the case."
        ),
    ] = None,
) -> None:
    """Fit a site's turbulence to its records, for a case's wind.site."""
    from cosim.case.source import parse_overrides
    from cosim.core.files.json_file import dumps
    from cosim.workflows.fitting.fit import fit_site, page_path
    from cosim.workflows.fitting.page import HEADINGS, cell

    found = fit_site(records, height, lidar or [], case, parse_overrides(assignments or []), out)
    if as_json:
        print(dumps(found.rows))
    else:
        say(found.summary + "\n")
        lines = ([row["stability"], *(cell(row[key]) for key in HEADINGS)] for row in found.rows)
        show_table(["class", *HEADINGS.values()], lines)
        say(f"Wrote {out} and {page_path(out)}.")
    for warning in found.warnings:
        warn(warning)
