"""Writes a results folder's tables and report."""

from collections.abc import Sequence

from cosim.core.files.csv_file import spreadsheet_text
from cosim.core.files.json_file import dumps
from cosim.results.analysis.results import Results, tabulate
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.folder import MANIFEST, REPORT
from cosim.results.publish import publish
from cosim.results.report.page import render
from cosim.results.store import TABLES, WORKBOOK
from cosim.results.workbook import workbook


def conclude(analysis: Analysis, traces: Sequence[str] = (), *, manifest: bool = False) -> Results:
    """With `manifest`, that of the analysis is written too."""
    results = tabulate(analysis)
    texts: dict[str, str | bytes | None] = {WORKBOOK: workbook(analysis, results)}
    texts |= {f"{name}.csv": spreadsheet_text(getattr(results, name)) for name in TABLES}
    texts[REPORT] = render(analysis, results, traces)
    publish(results.folder, texts | ({MANIFEST: dumps(analysis.manifest, 1)} if manifest else {}))
    return results
