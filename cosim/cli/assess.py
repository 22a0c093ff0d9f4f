"""The assess command."""

from pathlib import Path
from typing import Annotated

import typer

from cosim.cli.options import JobsOption, NoCompileOption, SchedulerOption, SetOption
from cosim.cli.terminal import say, warn


def assess(
    subject: Annotated[
        str,
        typer.Argument(
            metavar="TURBINE|CASE", help="A turbine's name or folder, a .fst, or a case."
        ),
    ],
    lidars: Annotated[
        list[str] | None,
        typer.Option(
            "--lidar", metavar="DEVICE", help="A lidar device; repeat it to rank several."
        ),
    ] = None,
    feedback: Annotated[
        str | None, typer.Option(metavar="NAME", help="The turbine's controller, such as rosco.")
    ] = None,
    also: Annotated[
        list[str] | None,
        typer.Option(metavar="predictive|ipc", help="Tune this too; repeat it for both."),
    ] = None,
    effort: Annotated[
        str, typer.Option(metavar="quick|normal|thorough", help="How long it searches and scores.")
    ] = "normal",
    confirm: Annotated[
        bool, typer.Option("--confirm", help="Repeat a few conditions on OpenFAST.")
    ] = False,
    out: Annotated[
        Path | None, typer.Option(help="The folder; by default results/NAME-assessment.")
    ] = None,
    assignments: SetOption = None,
    jobs: JobsOption = None,
    scheduler: SchedulerOption = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Delete the stored runs, and start anew.")
    ] = False,
    no_compile: NoCompileOption = False,
) -> None:
    """Find what a lidar is worth on a turbine. Repeat the command to resume."""
    from cosim.case.source import parse_overrides
    from cosim.cli.campaign_view import ProgressBar, show_failures
    from cosim.results.folder import REPORT
    from cosim.workflows.assess import assess as workflow
    from cosim.workflows.assess.setting import source_of
    from cosim.workflows.tuning.store import TUNED_CASE

    overrides = parse_overrides([*(assignments or []), *["compile=false"] * no_compile])
    found = workflow.assess(
        source_of(subject, overrides),
        out,
        lidars=lidars or (),
        feedback=feedback,
        also=also or (),
        effort=effort,
        confirms=confirm,
        overwrite=overwrite,
        notify=warn,
        bars=lambda noun: ProgressBar(noun=noun),
        jobs=jobs,
        scheduler=scheduler,
    )
    study = found.study
    failed = sum(map(show_failures, filter(None, (study.check, *study.scenarios.values()))))
    for warning in found.warnings:
        warn(warning)
    for number, sentence in enumerate(found.answer):
        say(sentence, "" if number else "bold")
    say(f"Tuned case: {found.folder / TUNED_CASE}")
    say(f"Report: {found.folder / REPORT}")
    raise typer.Exit(1 if failed or None in study.winners.values() else 0)
