"""How well a moving lidar's winds and statistics match those of the fixed lidar."""

import math
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from cosim.core.arrays import Array, Flags
from cosim.core.errors import InputError
from cosim.physics.buoy.owa import COLUMNS, owa_indicators

UNITS = {
    **{"rmse_HWS": "m/s", "error_HWS": "m/s", "error_TI": "points", "error_Shear": "-"},
    **{"mean_HWS": "m/s", "mean_TI": "%", "mean_Shear": "-"},
    **{"ratio_HWS": "-", "ratio_Variance": "-"},
}
_NUMBERS = {side + name for side in ("", "twin_") for name in ("HWS", "WD", "TI")}


def read_table(path: Path) -> pd.DataFrame:
    if not path.is_file():
        return pd.DataFrame()
    try:
        table = pd.read_csv(path, low_memory=False)
        kinds = table.dtypes.items()
        odd = [name for name, kind in kinds if name in _NUMBERS and kind != np.float64]
        return table.astype(dict.fromkeys(odd, float)) if odd else table
    except (ValueError, OSError):
        raise InputError(
            f"{path}: the table was changed or cut short. Repeat 'cosim run' with --overwrite."
        ) from None


def _paired(table: pd.DataFrame, name: str) -> tuple[Array, Array, Flags]:
    """That quantity of the lidar and of its twin where both have it, and which rows those are."""
    if name not in table or f"twin_{name}" not in table:
        return np.zeros(0), np.zeros(0), np.zeros(len(table), bool)
    own, twin = (table[column].to_numpy(float) for column in (name, f"twin_{name}"))
    both = ~(np.isnan(own) | np.isnan(twin))
    return own[both], twin[both], both


def against_twin(winds: pd.DataFrame, periods: pd.DataFrame) -> dict[str, float]:
    """One run's metrics, over all its heights. An error is positive where the lidar reads high."""
    metrics = {}
    own, twin, both = _paired(winds, "HWS")
    if len(own) > 1:
        metrics["rmse_HWS"] = math.sqrt(np.mean((own - twin) ** 2))
        gates = pd.factorize(winds.gate)[0][both] if "gate" in winds else np.zeros(len(own))
        heights = [scans for gate in np.unique(gates) if (scans := gates == gate).sum() > 1]
        ours, theirs = (sum(x[scans].var(ddof=1) for scans in heights) for x in (own, twin))
        if theirs > 1e-12:
            metrics["ratio_Variance"] = ours / theirs
    # A short last period counts for as long as it lasts.
    spans = periods.end.to_numpy(float) - periods.start.to_numpy(float)
    for name in ("TI", "HWS", "Shear"):
        own, twin, both = _paired(periods, name)
        if len(own):
            ours, theirs = np.average([own, twin], axis=1, weights=spans[both])
            metrics |= {f"error_{name}": ours - theirs, f"mean_{name}": ours}
            if name == "HWS" and theirs:
                metrics["ratio_HWS"] = ours / theirs
    return {name: float(value) for name, value in metrics.items()}


def twin_of(periods: pd.DataFrame) -> pd.DataFrame:
    return periods.filter(regex="^twin_").rename(columns=lambda name: name.removeprefix("twin_"))


def indicators(periods: pd.DataFrame) -> pd.DataFrame:
    """The OWA indicators of each variant, over all its periods and heights."""
    tables = [
        owa_indicators(rows, twin_of(rows)).assign(variant=name)
        for name, rows in (periods.groupby("variant", sort=False) if len(periods) else ())
    ]
    return pd.concat(tables or [pd.DataFrame()], ignore_index=True).reindex(
        columns=["variant", *COLUMNS]
    )


def ranking(runs: pd.DataFrame) -> pd.DataFrame:
    """A row a variant, with its means over the runs; first the one whose TI is least in error.

    `interval_TI` is half of the 95 % interval of `error_TI`, from the scatter between seeds.
    """
    shown = [name for name in UNITS if name in runs]
    if "error_TI" not in shown:
        return pd.DataFrame()
    finished = runs[(runs.status == "ok") & runs.flagged.notna()]
    groups = finished.groupby("variant", sort=False)
    table = groups[shown].mean()
    table["rms_TI"] = np.sqrt((finished.error_TI**2).groupby(finished.variant).mean())
    by_seed = finished.groupby(["variant", "seed"]).error_TI.mean().groupby("variant")
    table["interval_TI"] = by_seed.sem() * stdtrit(by_seed.count() - 1.0, 0.975)
    table["flagged"], table["runs"] = groups.flagged.sum().astype(int), groups.size()
    return table.sort_values("rms_TI", kind="stable")
