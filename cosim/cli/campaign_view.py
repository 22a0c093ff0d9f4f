"""A campaign on screen: its plan, its progress and its results."""

import shutil
import time
from collections import defaultdict
from pathlib import Path

import pandas as pd
from rich.progress import BarColumn, Progress, TextColumn

from cosim.case.axes import describe
from cosim.case.plan import Plan
from cosim.cli.design_view import show_design_loads
from cosim.cli.glosses import explain, show_lost_samples
from cosim.cli.terminal import errors, say, show_table, warn
from cosim.results.analysis.accuracy import ranking
from cosim.results.analysis.comparison import by_condition
from cosim.results.analysis.headline import short_words
from cosim.results.analysis.results import Results
from cosim.results.folder import REPORT
from cosim.results.report import verdict
from cosim.results.store import Store
from cosim.workflows.campaign.pools import usable_cores

PROCESS_BYTES = 250_000_000
"""Python, its libraries and the engine, in one process."""
LISTED_FAILURES = 10
LISTED_CONDITIONS = 24
"""Of a variant. With more, design loads or lifetimes are shown in their place."""
LISTED_LIFETIMES = 6
"""Of a variant. With more, each gets a line."""


def _size(count: float) -> str:
    return f"{count / 1e9:.1f} GB" if count >= 1e9 else f"{count / 1e6:.1f} MB"


def show_plan(plan: Plan, folder: Path, jobs: int | None) -> None:
    store, jobs = Store(folder), min(jobs or usable_cores(), len(plan.runs))
    missing = {run.name: run for run in plan.runs if not store.has(run)}
    width = max(len(run.name) for run in plan.runs)
    for run in plan.runs:
        say(f"{run.name:{width}}  {_size(run.output_bytes) if run.name in missing else 'stored'}")
    disk = sum(run.output_bytes for run in missing.values())
    scratch = (jobs + 1) * max(run.wind_bytes for run in plan.runs)
    memory = PROCESS_BYTES + max(run.memory_bytes for run in plan.runs)
    free = shutil.disk_usage(
        next(path for path in (store.folder, *store.folder.parents) if path.exists())
    ).free
    say(
        f"\n{len(plan.runs)} runs on {len({run.field_key for run in plan.runs})} winds; "
        f"{len(missing)} still to do."
    )
    if plan.reserve:
        say(f"'until' may add up to {len(plan.reserve)} runs, which the sizes below leave out.")
    say(
        f"Disk: about {_size(disk)} of results and {_size(scratch)} of scratch in {store.folder}; "
        f"{_size(free)} is free."
    )
    say(
        f"Memory: about {_size(memory)} a job, {_size(PROCESS_BYTES + jobs * memory)} in "
        f"all with {jobs} jobs."
    )
    for warning in plan.warnings:
        warn(warning)


class ProgressBar:
    """A bar on a terminal; in a log, a line now and then. It starts when it first hears of work."""

    def __init__(self, planned: int = 0, noun: str = "runs", *, in_lines: bool = False) -> None:
        self.draws = errors.is_terminal and not in_lines
        self.planned, self.noun, self.started, self.logged = planned, noun, 0.0, 0.0
        self.bar = Progress(
            BarColumn(),
            TextColumn("{task.description}"),
            console=errors,
            transient=True,
            disable=not self.draws,
        )
        self.task, self.finished = self.bar.add_task("starting"), False

    def __enter__(self) -> "ProgressBar":
        return self

    def stop(self) -> None:
        if self.draws:
            self.bar.stop()

    def __exit__(self, kind: type | None, *error: object) -> None:
        self.stop()
        if kind is KeyboardInterrupt and self.started and not self.finished:
            warn("stopped. Finished runs are kept; repeat the command to go on.")

    def __call__(self, done: float, total: int) -> None:
        now = time.monotonic()
        if self.finished and not done and total:  # further seeds
            self.started, self.finished, self.planned = 0.0, False, 0
            self.noun = f"more {self.noun.removeprefix('more ')}"
        if not self.started:
            self.started = now
            stored = f", {self.planned - total} already stored" if self.planned else ""
            errors.print(f"{total} {self.noun} to do{stored}.")
            self.bar.start()
        if self.finished:
            return
        text, self.finished = f"{int(done)} of {total} {self.noun}", done >= total
        telling = done >= min(0.05 * total, 0.5) > 0  # any sooner, start-up time would mislead
        if telling:
            minutes, seconds = divmod(round((now - self.started) * (total - done) / done), 60)
            text += f", {minutes // 60}:{minutes % 60:02}:{seconds:02} left"
        self.bar.update(self.task, completed=done, total=total, description=text)
        if not self.draws and telling and (now - self.logged > 10 or done == total):
            self.logged = now
            errors.print(text)
        if self.finished:
            self.stop()


def _show_marks(rows: pd.DataFrame) -> None:
    for words, texts in (("Incomplete", rows.left_out), ("Not alike", rows.unlike)):
        if distinct := list(dict.fromkeys(filter(None, texts))):
            say(f"{words}: {'; '.join(distinct)}.", "yellow")


def _show_values(title: str, rows: pd.DataFrame) -> None:
    say(title, "bold")
    _show_marks(rows)
    show_table(
        ["metric", "unit", "reference", "value", "change %", "95 % interval", ""],
        (
            [
                *(row.metric, row.unit, verdict.number(row.baseline), verdict.number(row.value)),
                *(verdict.percent(row.change_pct), verdict.interval(row)),
                "noise" if verdict.finding(row) == verdict.NOISE else "",
            ]
            for row in rows.itertuples()
        ),
        words=2,
    )


def _show_alone(title: str, rows: pd.DataFrame) -> None:
    say(title, "bold")
    _show_marks(rows)
    cells = ([row.metric, row.unit, verdict.number(row.value)] for row in rows.itertuples())
    show_table(["metric", "unit", "value"], cells, words=2)


def _show_matrix(title: str, blocks: list[tuple[str, pd.DataFrame]]) -> None:
    metrics = list(blocks[0][1].metric)
    lines = []
    for label, rows in blocks:
        cells = {
            row.metric: ("({})" if verdict.finding(row) == verdict.NOISE else "{} ").format(
                verdict.percent(row.change_pct)
            )
            for row in rows.itertuples()
        }
        mark = " (incomplete)" * (not rows.complete.all()) + " (not alike)" * any(rows.unlike)
        lines.append([label + mark, *(cells.get(name, "") for name in metrics)])
    say(f"{title}: change in %, in brackets where it is within noise", "bold")
    show_table(
        ["", *(short_words(x, x).replace(", ", " ").replace(" ", "\n") for x in metrics)],
        lines,
    )


def _show_turbine(results: Results) -> None:
    runs, compared = results.runs, defaultdict(list)
    for each in verdict.by_conditions(results):
        compared[each.title].append((each.label, each.rows))
    for title, blocks in compared.items():
        if len(blocks) > LISTED_CONDITIONS and len(results.design_loads) + len(results.lifetime):
            say(f"{title}: comparison.csv has the changes in {len(blocks)} conditions.\n")
            continue
        if len(blocks) > 3:
            _show_matrix(title, blocks)
            continue
        for label, rows in blocks:
            _show_values(f"{title}, {label}, seeds: {rows.pairs.max()}", rows)
    lifetimes, by_title = [*verdict.over_the_lifetime(results)], defaultdict(list)
    for each in (each for each in lifetimes if each.rows.change_pct.notna().any()):
        by_title[each.title].append((each.label, each.rows))
    for title, blocks in by_title.items():
        if len(blocks) > LISTED_LIFETIMES:
            least = min(rows.time_covered.min() for _, rows in blocks)
            _show_matrix(f"{title} over the lifetime, {least:.0%} of the time covered", blocks)
    for each in (each for each in lifetimes if len(by_title[each.title]) <= LISTED_LIFETIMES):
        covered = f"{each.rows.time_covered.min():.0%} of the time covered"
        alone = each.rows.change_pct.isna().all()
        words = f"{each.variant if alone else each.title} over the lifetime", each.label, covered
        (_show_alone if alone else _show_values)(", ".join(filter(None, words)), each.rows)
    if not compared and (metrics := [name for name in results.headline if name in runs]):
        keys = [key for key in ("variant", "dlc", "event", "wind_speed") if key in runs]
        say("Nothing to compare. Medians over the runs:", "bold")
        rows = (
            [f"{x.pop('variant')}, {describe(x)}", *map(verdict.number, own[metrics].median())]
            for x, own in by_condition(runs[runs.status == "ok"], keys)
        )
        show_table(["", *(name.replace("_", "\n") for name in metrics)], rows)
    show_design_loads(results)
    if (runs.status == "ok").any():
        say(f"{runs.del_convention.iloc[0]}.", "dim")


def show_seeds(results: Results) -> None:
    """Of a case that adds them until its intervals are narrow enough."""
    keys = [key for key in ("dlc", "wind_speed") if key in results.runs]
    counts = (
        f"{own.seed.nunique()} at {describe(x)}" for x, own in by_condition(results.runs, keys)
    )
    say(f"Seeds: {'; '.join(counts)}.\n")


def show_failures(results: Results) -> int:
    """Gives their number."""
    failed = results.runs[results.runs.status != "ok"]
    for row in failed.head(LISTED_FAILURES).itertuples():
        warn(f"{row.name} failed: {row.reason}", "error")
    return len(failed)


def show_results(results: Results) -> int:
    """Gives the exit status."""
    runs, used = results.runs, list(results.variants)
    if not (ranked := ranking(runs)).empty:
        say("Against a fixed lidar; an error is positive where too high:", "bold")
        heading, rows = verdict.ranking_cells(ranked)
        show_table(heading, rows)
        used += heading
    if ranked.empty or "std_RotSpeed" in runs:
        _show_turbine(results)
        used += [f"{words} {name}" for name, words in results.headline.items() if name in runs]
        used += [f"DLC {name}" for name in set(runs.get("dlc", ()))]
    explain([*used, show_lost_samples(results)])
    failed = show_failures(results)
    for warning in results.warnings:
        warn(warning)
    say(f"Report: {results.folder / REPORT}")
    return 1 if failed else 0
