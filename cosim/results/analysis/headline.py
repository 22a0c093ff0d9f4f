"""The few metrics that decide a comparison, in the order in which they are shown."""

from cosim.case.statistics import Statistics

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
    "std_GenPwr": "power, std",
    "mean_GenPwr": "mean power",
    "aep_GenPwr": "annual energy",
}


def headline(statistics: Statistics) -> dict[str, str]:
    """With the one blade load that the case chose."""
    others = _BLADE_LOADS.keys() - {f"del_{statistics.blade_load}"}
    return {metric: words for metric, words in HEADLINE.items() if metric not in others}
