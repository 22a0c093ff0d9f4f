"""Each design value's driving run on the twin, beside the same run on OpenFAST."""

import math
from typing import Any

import pandas as pd

from cosim.core.files.json_file import read_json
from cosim.results.analysis.design_loads import components
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.store import Store

FOLDER, CONFIRMED = "confirmation", "confirmed.json"
"""Within a results folder; and within that, the fingerprints of the twin's runs that it repeats."""
COLUMNS = (
    *("variant", "channel", "extreme", "dlc", "run", "unit", "twin", "openfast", "difference_pct"),
    *("design", "design_confirmed", "reason"),
)
TOLERANCE = 5.0
"""Per cent by which a component's design value may be milder than on OpenFAST."""
_NEEDLESS = "it ran on OpenFAST."


def _reasons(analysis: Analysis, repeated: Analysis, confirmed: dict[str, str]) -> dict[str, str]:
    """By run: why it has no confirmation, or nothing."""
    done = {x.name: x.reason or x.breaches for x in repeated.runs.itertuples()}
    reasons = {}
    for run in analysis.manifest["runs"]:
        name = run["name"]
        if run["engine"] not in analysis.manifest["twins"]:
            reasons[name] = _NEEDLESS
        elif name in done and confirmed.get(name) == run["fingerprint"]:
            reasons[name] = done[name]
        else:
            reasons[name] = "it was not repeated. Repeat 'cosim run' with --confirm."
    return reasons


def confirmation(analysis: Analysis, design_loads: pd.DataFrame) -> pd.DataFrame:
    """`design_confirmed` is the design value, moved by the factored difference of that one run."""
    store = Store(analysis.store.folder / FOLDER)
    if design_loads.empty or not (store.folder / CONFIRMED).is_file():
        return pd.DataFrame(columns=COLUMNS)
    repeated = Analysis(store)
    reasons, peaks = (
        _reasons(analysis, repeated, read_json(store.folder / CONFIRMED)),
        repeated.peaks,
    )

    def both(row: Any) -> dict[str, Any]:
        metric, reason = f"{row.extreme}_{row.channel}", reasons[row.run]
        twin = analysis.peaks.at[row.run, metric]
        real = math.nan if reason or metric not in peaks else peaks.at[row.run, metric]
        if reason == _NEEDLESS:
            return {"openfast": twin, "design_confirmed": row.design, "reason": reason}
        return {
            "twin": twin,
            "openfast": real,
            "difference_pct": 100 * (twin - real) / (abs(real) or math.nan),
            "design_confirmed": row.design + row.factor * (real - twin),
            "reason": reason or "OpenFAST gives no such channel." * math.isnan(real),
        }

    return pd.DataFrame([x._asdict() | both(x) for x in design_loads.itertuples()], columns=COLUMNS)


def confirmation_warnings(table: pd.DataFrame) -> list[str]:
    found = [
        f"{len(rows)} design values are not confirmed, such as that from {rows.run.iloc[0]}: {why}"
        for why, rows in table[table.openfast.isna()].groupby("reason")
    ]
    return found + [
        f"On OpenFAST, the {name} of {x.variant} has a design value of {x.design_confirmed:.4g} "
        f"{x.unit}, for the twin's {x.design:.4g}. Run DLC {x.dlc} there."
        for name, rows in components(table)
        for x in rows.itertuples()
        if x.difference_pct * (1 if x.extreme == "min" else -1) > TOLERANCE
    ]
