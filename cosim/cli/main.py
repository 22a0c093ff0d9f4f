"""The commands. Each imports what it needs as it starts, so that mistakes are answered at once."""

import atexit
import gc
import signal
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cosim.cli.assess import assess
from cosim.cli.collect import collect
from cosim.cli.export import export
from cosim.cli.fit import fit
from cosim.cli.linear import linear
from cosim.cli.options import (
    CaseArgument,
    JobsOption,
    NoCompileOption,
    SchedulerOption,
    SetOption,
    case_source,
)
from cosim.cli.replay import replay
from cosim.cli.terminal import say, warn
from cosim.core.errors import InputError, RunError

if TYPE_CHECKING:
    from cosim.case.plan import Plan

app = typer.Typer(
    help="Lidar-assisted wind turbine control, on stock OpenFAST or a fast twin of it.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)


def _plan(case: str, assignments: list[str] | None, no_compile: bool = False) -> "Plan":
    source = case_source(case, assignments, no_compile)

    from cosim.case.plan import make_plan

    return make_plan(source)


@app.command()
def run(
    case: CaseArgument,
    out: Annotated[
        Path | None, typer.Option(help="The results folder; by default results/CASE.")
    ] = None,
    engine: Annotated[str | None, typer.Option(help="Short for --set engine=NAME.")] = None,
    assignments: SetOption = None,
    jobs: JobsOption = None,
    scheduler: SchedulerOption = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="List the runs and what they need.")
    ] = False,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Delete stored runs that do not match.")
    ] = False,
    no_compile: NoCompileOption = False,
    confirm: Annotated[
        bool,
        typer.Option("--confirm", help="Repeat the runs that drive design values on OpenFAST."),
    ] = False,
) -> None:
    """Run a case, and compare its variants. Repeat the command to resume."""
    plan = _plan(
        case, [*([f"engine={engine}"] if engine else []), *(assignments or [])], no_compile
    )

    from cosim.cli import campaign_view
    from cosim.workflows.campaign.campaign import results_folder, run_campaign
    from cosim.workflows.campaign.confirmation import plan_on_openfast

    folder = results_folder(plan, out)
    if dry_run:
        if confirm:
            plan_on_openfast(plan)
        campaign_view.show_plan(plan, folder, jobs)
        return
    with campaign_view.ProgressBar(len(plan.runs), in_lines=no_compile) as bar:
        results = run_campaign(
            plan,
            folder,
            jobs=jobs,
            scheduler=scheduler,
            overwrite=overwrite,
            notify=warn,
            progress=bar,
            confirm=confirm,
        )
    if plan.until:
        campaign_view.show_seeds(results)
    unconfirmed = confirm and results.confirmation.openfast.isna().any()
    raise typer.Exit(campaign_view.show_results(results) or int(unconfirmed))


@app.command()
def tune(
    case: CaseArgument,
    out: Annotated[
        Path | None, typer.Option(help="The study's folder; by default results/CASE-study.")
    ] = None,
    assignments: SetOption = None,
    jobs: JobsOption = None,
    scheduler: SchedulerOption = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Delete the stored study, and start anew.")
    ] = False,
    no_compile: NoCompileOption = False,
) -> None:
    """Search for the best settings, and score them on fresh seeds. Repeat the command to resume."""
    source = case_source(case, assignments, no_compile)

    from cosim.cli.campaign_view import ProgressBar
    from cosim.cli.study_view import show_study
    from cosim.workflows.campaign.campaign import results_folder
    from cosim.workflows.tuning.space import Space
    from cosim.workflows.tuning.study import run_study

    space = Space(source)
    with ProgressBar(noun="candidates") as search, ProgressBar(noun="runs of the check") as check:
        study = run_study(
            space,
            results_folder(space.plan, out, "-study"),
            jobs=jobs,
            scheduler=scheduler,
            overwrite=overwrite,
            notify=warn,
            progress=search,
            check_progress=check,
        )
    raise typer.Exit(show_study(study))


@app.command()
def report(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A results folder.")],
    assignments: SetOption = None,
    traces: Annotated[
        list[str] | None,
        typer.Option(
            metavar="RUN",
            help="Give the page's time series to this run and those on its wind. "
            "Repeat it, or use * for any part of a name. Series that were not kept are made again.",
        ),
    ] = None,
) -> None:
    """Compute the statistics and the report again, from stored runs."""
    from cosim.case.source import statistics_overrides
    from cosim.cli.campaign_view import show_results
    from cosim.workflows.campaign.campaign import report_again

    statistics = statistics_overrides(assignments or [])
    raise typer.Exit(show_results(report_again(folder, statistics, traces or ())))


@app.command()
def stats(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="OpenFAST .out or .outb files.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print one flat object a file.")] = False,
    channels: Annotated[
        list[str] | None, typer.Option("--channel", help="Only this channel; repeat for more.")
    ] = None,
    discard: Annotated[
        float, typer.Option(min=0, help="Seconds to drop from each file's start.")
    ] = 0.0,
    assignments: SetOption = None,
) -> None:
    """Give the metrics of any OpenFAST output."""
    from cosim.cli.stats_view import show_stats

    raise typer.Exit(show_stats(files, channels or [], discard, assignments or [], as_json))


class WindFormat(StrEnum):
    BTS = "bts"
    WND = "wnd"
    HAWC2 = "hawc2"


@app.command()
def wind(
    case: CaseArgument,
    out: Annotated[Path, typer.Option(help="A new or empty folder.")],
    kind: Annotated[
        WindFormat, typer.Option("--format", help="TurbSim, Bladed or HAWC2.")
    ] = WindFormat.BTS,
    assignments: SetOption = None,
    jobs: JobsOption = None,
) -> None:
    """Write the case's wind fields, with their upstream planes and a picture of each."""
    plan = _plan(case, assignments)

    from cosim.workflows.export.winds import write_winds

    write_winds(plan, out, kind.value, jobs, say)


@app.command()
def preview(
    case: CaseArgument,
    as_json: Annotated[bool, typer.Option("--json", help="Print one object a condition.")] = False,
    optimise: Annotated[
        bool, typer.Option("--optimise", help="Search for the best cone angle and range.")
    ] = False,
    out: Annotated[
        Path | None,
        typer.Option(help="The plot; by default results/CASE-preview.png, and none with --json."),
    ] = None,
    assignments: SetOption = None,
) -> None:
    """Predict how good the lidar's preview is, and the filter and buffer that suit it."""
    from cosim.cli.preview_view import show_preview
    from cosim.workflows.preview.preview import preview as predict

    source = case_source(case, assignments)
    if out and out.suffix.lower() != ".png":
        raise InputError(f"--out {out}: the plot is a PNG file. End its name with .png.")
    picture = out or (None if as_json else Path("results", f"{source.name}-preview.png"))
    show_preview(predict(source, optimise), picture, as_json)


app.command()(collect)
app.command()(assess)
app.command()(linear)
app.command()(replay)
app.command()(fit)
app.command()(export)


@app.command("import")
def import_(
    deck: Annotated[Path, typer.Argument(metavar="DECK.fst", help="OpenFAST's main input file.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The turbine folder to write.")],
    assignments: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="KEY=VALUE", help="Such as turbine_class=IIB, or a rating."),
    ] = None,
) -> None:
    """Derive a turbine folder from a deck, and name what the twin leaves out."""
    from cosim.case.source import parse_overrides
    from cosim.cli.import_view import show_import
    from cosim.workflows.turbine_import import import_deck

    show_import(import_deck(deck, out, parse_overrides(assignments or [])), out)


@app.command()
def init(
    example: Annotated[str, typer.Argument(help="The shipped case to start from.")] = "quickstart",
    out: Annotated[
        Path | None, typer.Option(help="The file to write; by default EXAMPLE.yaml.")
    ] = None,
) -> None:
    """Write a case to edit."""
    from cosim.core import shipped
    from cosim.core.errors import suggest
    from cosim.core.files.atomic import write_text

    cases = shipped.cases()
    if example not in cases:
        raise InputError(f"there is no shipped case '{example}'. {suggest(example, cases)}")
    path = out or Path(f"{example}.yaml")
    if path.exists():
        raise InputError(f"{path} exists already. Choose another name with --out.")
    path.parent.mkdir(parents=True, exist_ok=True)
    write_text(path, text := cases[example].read_text("utf-8"))
    command = "tune" if "\ntune:" in text else "run"
    say(f"Wrote {path}. Edit it, then: cosim {command} {path}")


@app.command()
def plugins(
    name: Annotated[str | None, typer.Argument(help="Only the plugin of this name.")] = None,
) -> None:
    """List every plugin and its settings."""
    from cosim.cli.installation import show_plugins

    show_plugins(name)


@app.command()
def doctor() -> None:
    """Say what is installed, and what to do about the rest."""
    from cosim.cli.installation import show_doctor

    show_doctor()


def main() -> None:
    # Most objects are the libraries' own. Searching them for garbage slows the start and the end.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):  # a legacy console cannot show every character
        stream.reconfigure(errors="replace")  # type: ignore[union-attr]
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        app(prog_name="cosim")
    except (InputError, RunError) as error:
        warn(str(error), "error")
        sys.exit(2 if isinstance(error, InputError) else 1)
    except OSError as error:
        warn(
            f"{error.filename or 'a file'}: {error.strerror}. Check the path, its permissions and "
            "the free space.",
            "error",
        )
        sys.exit(1)
