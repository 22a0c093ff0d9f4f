"""Writes a results folder's tables and report."""

from collections.abc import Sequence

from cosim.core.files.atomic import write_text
from cosim.core.files.csv_file import write_csv
from cosim.results.analysis.results import Results, tabulate
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.folder import REPORT
from cosim.results.report.page import render
from cosim.results.store import TABLES


def summarise(analysis: Analysis, traces: Sequence[str] = ()) -> Results:
    results = tabulate(analysis)
    for name in TABLES:
        write_csv(results.folder / f"{name}.csv", getattr(results, name))
    write_text(results.folder / REPORT, render(analysis, results, traces))
    return results
