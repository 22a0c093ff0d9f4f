"""The accuracy indicators of the Carbon Trust's OWA roadmap (2018), at its best-practice limits.

The limits are those of Salcedo Bosch (2023, Table 2.1).
"""

import math
from typing import Any

import numpy as np
import pandas as pd

from cosim.core.arrays import Array

LIMITS = {
    ("HWS", "slope"): (0.98, 1.02),
    ("HWS", "r2"): (0.98, math.inf),
    ("WD", "slope"): (0.97, 1.03),
    ("WD", "r2"): (0.97, math.inf),
    ("WD", "offset"): (-5.0, 5.0),
}
COLUMNS = ["quantity", "indicator", "value", "low", "high", "passed", "periods"]
SLOWEST = 2.0
"""m/s of the reference, below which a period is left out."""
FEWEST = 3
NARROWEST = {"HWS": 1.0, "WD": 10.0, "TI": 0.0}
"""The range of the reference, in m/s and degrees, below which a regression says nothing."""


def turn_between(direction: Array, reference: Array) -> Array:
    """Degrees, the short way round."""
    return (direction - reference + 180) % 360 - 180


def _indicators(quantity: str, x: Array, y: Array) -> dict[str, Any]:
    if quantity == "WD":
        y = x + turn_between(y, x)
    found: dict[str, Any] = dict.fromkeys(("slope", "offset", "r2", "mean_error", "rmse"), math.nan)
    if len(x):
        found |= {"mean_error": np.mean(y - x), "rmse": math.sqrt(np.mean((y - x) ** 2))}
    if len(x) >= FEWEST and np.ptp(x) > NARROWEST[quantity] and np.ptp(y):
        slope, offset = (x @ y / (x @ x), 0.0) if quantity == "HWS" else np.polyfit(x, y, 1)
        found |= {"slope": slope, "r2": 1 - np.mean((y - slope * x - offset) ** 2) / y.var()}
        found["offset"] = offset
    if quantity == "WD":  # an intercept would depend on where north is
        found["offset"] = found["mean_error"]
    return found


def owa_indicators(measured: pd.DataFrame, reference: pd.DataFrame) -> pd.DataFrame:
    """Regresses ten-minute `HWS`, `WD` and `TI` on a reference's, matching rows by their index.

    Gives a row for each quantity and indicator. `passed` is missing where the roadmap sets no
    limit, or the reference varies too little to tell. The speed's line goes through the origin,
    and the direction's offset is the mean difference.
    """
    measured, reference = measured.align(reference, join="inner", axis=0)
    windy = reference.HWS >= SLOWEST if "HWS" in reference else True
    rows = []
    for quantity in (name for name in NARROWEST if name in measured and name in reference):
        both = measured[quantity].notna() & reference[quantity].notna() & windy
        x, y = (table[quantity][both].to_numpy(float) for table in (reference, measured))
        for indicator, value in _indicators(quantity, x, y).items():
            low, high = LIMITS.get((quantity, indicator), (math.nan, math.nan))
            passed = None if math.isnan(value + low) else bool(low <= value <= high)
            rows.append((quantity, indicator, value, low, high, passed, len(x)))
    return pd.DataFrame(rows, columns=COLUMNS).astype({"passed": "boolean"})
