"""A study on screen."""

from cosim.cli.campaign_view import show_failures
from cosim.cli.glosses import explain
from cosim.cli.terminal import say, show_table, warn
from cosim.results.folder import REPORT
from cosim.results.report import verdict
from cosim.workflows.tuning.store import TUNED_CASE
from cosim.workflows.tuning.study import Study


def show_study(study: Study) -> int:
    """Gives the exit status."""
    for variant, choice in study.winners.items():
        if choice is None:
            continue
        say(f"{variant}: the winner", "bold")
        show_table(["parameter", "value"], ([key, f"{x:g}"] for key, x in choice.items()))
        say(f"{variant} against the reference, in the check", "bold")
        show_table(
            ["metric", "condition", "constraint", "change %", "95 % interval", "in the search"],
            (
                [
                    *(row.metric, row.condition, row.verdict, verdict.percent(row.change_pct)),
                    *(verdict.interval(row), verdict.percent(row.search_pct)),
                ]
                for row in study.score[study.score.variant == variant].itertuples()
            ),
            words=3,
        )
    if study.check and study.score.metric.str.contains("del_").any():
        say(f"{study.check.runs.del_convention.iloc[0]}.", "dim")
    if study.check:
        explain([*study.winners, *study.score.metric])
    failed = sum(map(show_failures, filter(None, (study.check, *study.scenarios.values()))))
    for warning in study.warnings:
        warn(warning)
    if study.check:
        say(f"Tuned case: {study.folder / TUNED_CASE}")
    say(f"Report: {study.folder / REPORT}")
    return 1 if failed or None in study.winners.values() else 0
