"""How well a moving lidar's winds and statistics match those of its fixed twin."""

import math
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from cosim.core.errors import InputError
from cosim.physics.buoy.owa import COLUMNS, owa_indicators

UNITS = {
    **{"rmse_HWS": "m/s", "error_HWS": "m/s", "error_TI": "points", "error_Shear": "-"},
    **{"mean_HWS": "m/s", "mean_TI": "%", "mean_Shear": "-"},
    **{"ratio_HWS": "-", "ratio_Variance": "-"},
}


def read_table(path: Path) -> pd.DataFrame:
    if not path.is_file():
        return pd.DataFrame()
    try:
        table = pd.read_csv(path)
        known = [name for name in table if name.removeprefix("twin_") in ("HWS", "WD", "TI")]
        return table.astype(dict.fromkeys(known, float))
    except (ValueError, OSError):
        raise InputError(
            f"{path}: the table was changed or cut short. Repeat 'cosim run' with --overwrite."
        ) from None


def _paired(table: pd.DataFrame, name: str) -> pd.DataFrame:
    """The rows in which both lidars have that quantity, as `own` and `twin`."""
    both = table.reindex(columns=[name, f"twin_{name}", "gate"])
    return both.set_axis(["own", "twin", "gate"], axis=1).dropna(subset=["own", "twin"])


def against_twin(winds: pd.DataFrame, periods: pd.DataFrame) -> dict[str, float]:
    """One run's metrics, over all its heights. An error is positive where the lidar reads high."""
    metrics = {}
    if len(scans := _paired(winds, "HWS")) > 1:
        metrics["rmse_HWS"] = math.sqrt(((scans.own - scans.twin) ** 2).mean())
        variances = scans.groupby("gate", dropna=False).var().sum()
        if variances.twin > 1e-12:
            metrics["ratio_Variance"] = variances.own / variances.twin
    # A short last period counts for as long as it lasts.
    spans = periods.end - periods.start
    for name in ("TI", "HWS", "Shear"):
        if len(both := _paired(periods, name)):
            own, twin = np.average(both[["own", "twin"]], axis=0, weights=spans[both.index])
            metrics |= {f"error_{name}": own - twin, f"mean_{name}": own}
            if name == "HWS" and twin:
                metrics["ratio_HWS"] = own / twin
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
