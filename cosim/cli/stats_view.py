"""The metrics of output files, on screen."""

import glob
from collections import defaultdict
from pathlib import Path
from typing import Any

from cosim.case.source import statistics_overrides
from cosim.case.statistics import Statistics
from cosim.cli.terminal import say, show_table, warn
from cosim.core.files.json_file import dumps
from cosim.core.settings import validate
from cosim.results.analysis.outputs import measure_files, short_files

STATISTICS = ("mean", "std", "min", "max", "del", "travel")


def _expanded(files: list[Path]) -> list[Path]:
    """Windows' shells leave wildcards to the program."""
    matches = ([] if path.exists() else sorted(glob.glob(str(path))) for path in files)  # noqa: PTH207
    return [
        Path(name)
        for path, found in zip(files, matches, strict=True)
        for name in found or [str(path)]
    ]


def _show(row: dict[str, Any]) -> None:
    channels: dict[str, dict[str, str]] = defaultdict(dict)
    for metric, value in row.items():
        statistic, _, channel = metric.partition("_")
        if statistic in STATISTICS and isinstance(value, float):
            channels[channel][statistic] = f"{value:.5g}"
    say(f"{row['file']}, {row['duration_s']:g} s", "bold")
    show_table(
        ["channel", *STATISTICS],
        ([name, *(x.get(s, "") for s in STATISTICS)] for name, x in channels.items()),
    )


def show_stats(
    files: list[Path], channels: list[str], discard: float, assignments: list[str], as_json: bool
) -> int:
    """Gives the exit status."""
    statistics = validate(
        Statistics,
        statistics_overrides(assignments),
        Path(),
        lambda key: f"--set statistics.{'.'.join(map(str, key))}",
    )
    rows = measure_files(_expanded(files), statistics, channels, discard)
    good = [row for row in rows if row["status"] == "ok"]
    if as_json:
        print(dumps(rows, indent=1))
    elif good:
        for row in good:
            _show(row)
        say(f"{statistics.convention}.", "dim")
    for row in rows:
        if row["status"] != "ok":
            warn(row["reason"], "error")
    for warning in short_files(rows):
        warn(warning)
    return 0 if len(good) == len(rows) else 2
