"""The few metrics that decide a comparison, in the order in which they are shown."""

from collections.abc import Mapping

from cosim.case.statistics import Statistics
from cosim.core.channel_names import fairlead_of

_BLADE_LOADS = {
    "del_RootMyc1": "blade DEL",
    "del_RootMyb1": "blade flap DEL",
    "del_RootMxb1": "blade edge DEL",
}
HEADLINE = {
    "std_RotSpeed": "rotor speed, std",
    "max_RotSpeed": "rotor speed, max",
    "peak_RotSpeed": "rotor speed, highest of any run",
    "std_PitchRate": "pitch rate, std",
    "travel_BldPitch1": "pitch travel",
    "del_TwrBsMyt": "tower DEL",
    **_BLADE_LOADS,
    "del_B1RootMyr": "blade DEL",
    "del_LSShftMxa": "shaft DEL",
    "std_PtfmPitch": "platform pitch, std",
    "stdabove_RotSpeed": "rotor speed, std above rated",
    "stdabove_PtfmPitch": "platform pitch, std above rated",
    "std_GenPwr": "power, std",
    "mean_GenPwr": "mean power",
    "aep_GenPwr": "annual energy",
}


def short_words(metric: str, otherwise: str) -> str:
    if metric.startswith("del_") and (line := fairlead_of(metric.removeprefix("del_"))):
        return f"fairlead {line} DEL"
    return HEADLINE.get(metric, otherwise)


def headline(statistics: Statistics, fairleads: Mapping[str, float] = {}) -> dict[str, str]:
    """With the one blade load that the case chose, and the greatest of the `fairleads`' DELs."""
    others = _BLADE_LOADS.keys() - {f"del_{statistics.blade_load}"}
    metrics = [metric for metric in HEADLINE if metric not in others]
    if fairleads:
        metrics.insert(metrics.index("std_PtfmPitch"), max(fairleads, key=fairleads.__getitem__))
    return {metric: short_words(metric, metric) for metric in metrics}
