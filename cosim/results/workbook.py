"""`loads.xlsx`: the tables of a loads report, a sheet each. Text is always written as text."""

import io
import math
from collections.abc import Iterable, Iterator
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd
import xlsxwriter

from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis

SHEETS = {
    "design_loads": (
        "Design loads",
        "Each channel's design value and driving load case. 'required' has the factors for "
        "material and consequence too. A name without a blade's number is the worst blade's.",
    ),
    "completeness": ("Completeness", "For each load case, the runs required and those that ran."),
    "extreme_matrix": (
        "Extreme matrix",
        "Each section's design values in kN and kN-m, with the other loads at that instant. They "
        "are the driving run's, times 'scale' and 'factor'. An angle is from the first axis across "
        "the part towards the second.",
    ),
    "design_by_dlc": ("By load case", "The design value that each load case alone would give."),
    "confirmation": ("Confirmation", "The driving runs, repeated on OpenFAST."),
    "extrapolation": (
        "Extrapolation",
        "DLC 1.1's 50-year loads with 95 % intervals, beside the design value by the rule of wetb.",
    ),
    "load_roses": (
        "Load roses",
        "The bending moment about each direction of the part's own frame, on the worst blade.",
    ),
    "fatigue": (
        "Fatigue",
        "Lifetime DELs, at 1 Hz and for 1e7 cycles, and damage and life where there is an S-N "
        "curve. A resultant has those of its worst direction.",
    ),
    "rainflow_matrices": (
        "Rainflow matrices",
        "Cycles in the design life, by the middle of their range and mean, with no mean-load "
        "correction.",
    ),
    "lifetime": ("Lifetime changes", "Each variant against the reference variant."),
}
"""By table: its sheet's name, and what it holds."""
_MOST_ROWS = 1_048_576
_WIDEST = 40


def _grids(matrices: pd.DataFrame) -> Iterator[tuple[list[Any], bool]]:
    """Rows, each with whether it is a heading."""
    figures = ["mean", "range", "cycles", "mean_step", "range_step"]
    labels = [name for name in matrices.dropna(axis=1, how="all") if name not in figures]
    for values, cells in matrices.groupby(labels, sort=False, dropna=False):
        ranges, means = cells.range.to_numpy(), cells["mean"].to_numpy()
        size, step = cells.range_step.iloc[0], cells.mean_step.iloc[0]
        rows, columns = (ranges // size).astype(int), np.rint((means - means.min()) / step)
        grid = np.full((rows.max() + 1, int(columns.max()) + 1), math.nan)
        grid[rows, columns.astype(int)] = cells.cycles
        yield list(values), True
        yield ["range \\ mean", *(means.min() + step * np.arange(grid.shape[1]))], True
        yield from (([(place + 0.5) * size, *row], False) for place, row in enumerate(grid))
        yield [], False


def _listed(table: pd.DataFrame) -> Iterator[tuple[list[Any], bool]]:
    yield list(table), True
    yield from ((row, False) for row in table.astype(object).to_numpy().tolist())


def _about(analysis: Analysis, results: Results, names: list[str]) -> Iterator[list[str]]:
    yield ["Loads of", analysis.manifest["name"]]
    yield ["Made by", f"lidar-cosim {analysis.manifest['versions']['lidar-cosim']}"]
    yield ["Wind", str(analysis.climate(analysis.baseline))]
    yield ["Cycles", analysis.statistics.convention]
    yield [
        "Status",
        "The rules follow open implementations of IEC 61400-1. This is no certification.",
    ]
    yield from ([*SHEETS[name]] for name in names)
    yield from (["Warning", text] for text in results.warnings)


def _fill(sheet: Any, rows: Iterable[tuple[list[Any], bool]], bold: Any) -> None:
    for place, (cells, heading) in enumerate(rows):
        if place == _MOST_ROWS - 1:
            sheet.write_string(place, 0, "The sheet is full. The CSV file has the rest.", bold)
            return
        style = bold if heading else None
        for column, value in enumerate(cells):
            if isinstance(value, str):
                if value:
                    sheet.write_string(place, column, value, style)
            elif isinstance(value, bool | np.bool_):
                sheet.write_boolean(place, column, bool(value), style)
            elif isinstance(value, float | Real) and math.isfinite(value):
                sheet.write_number(place, column, value, style)
            elif isinstance(value, float) and math.isinf(value):
                sheet.write_string(place, column, "unlimited", style)


def _shown(name: str, table: pd.DataFrame, analysis: Analysis) -> pd.DataFrame:
    """The design loads go without their simultaneous loads, which the extreme matrix has."""
    simultaneous = analysis.units if name == "design_loads" else ()
    return table[[column for column in table if column not in simultaneous]]


def workbook(analysis: Analysis, results: Results) -> bytes | None:
    """None for a campaign that has neither design loads nor fatigue tables."""
    if results.design_loads.empty and results.fatigue.empty:
        return None
    tables = {name: x for name in SHEETS if len(x := getattr(results, name, ()))}
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        bold, about = book.add_format({"bold": True}), book.add_worksheet("About")
        about.set_column(0, 0, 20, bold)
        about.set_column(1, 1, 110, book.add_format({"text_wrap": True}))
        _fill(about, ((row, False) for row in _about(analysis, results, [*tables])), bold)
        for name, whole in tables.items():
            sheet, table = book.add_worksheet(SHEETS[name][0]), _shown(name, whole, analysis)
            if name == "rainflow_matrices":
                sheet.set_column(0, 30, 13)
                _fill(sheet, _grids(table), bold)
                continue
            for place, column in enumerate(table):
                texts = [column, *(x for x in table[column][:2000] if isinstance(x, str))]
                sheet.set_column(place, place, min(max(9, *map(len, texts)) + 3, _WIDEST))
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, min(len(table), _MOST_ROWS - 2), table.shape[1] - 1)
            _fill(sheet, _listed(table), bold)
    return content.getvalue()
