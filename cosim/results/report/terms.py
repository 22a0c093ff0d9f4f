"""What abbreviations and channels' names mean. A page explains each where it first uses it."""

import re
from collections.abc import Iterable

from cosim.core.channel_names import fairlead_of

ABBREVIATIONS = {
    "AEP": "annual energy production",
    "CNR": "carrier-to-noise ratio, the strength of the lidar's return",
    "DEL": "damage-equivalent load, the constant load range that gives the same fatigue",
    "DLC": "design load case of IEC 61400",
    "HWS": "horizontal wind speed",
    "IEC": "International Electrotechnical Commission",
    "MBART": "Bischoff's model-based approach using rotational and translational motion",
    "MPC": "model predictive control",
    "OWA": "the Carbon Trust's Offshore Wind Accelerator, which sets marks for floating lidars",
    "R²": "the share of the variance that a regression explains",
    "REWS": "rotor-effective wind speed, the mean over the rotor",
    "RMSE": "root-mean-square error",
    "TI": "turbulence intensity",
    "UKF": "unscented Kalman filter",
    "VAD": "velocity-azimuth display, the fit of one wind to a cone of beams",
    "VWS": "vertical wind speed",
    "WD": "wind direction",
    "ecd": "extreme coherent gust with direction change",
    "edc": "extreme direction change",
    "eog": "extreme operating gust",
    "ews": "extreme wind shear",
    "fb": "feedback",
    "ff": "feedforward",
    "ipc": "individual pitch control",
    "predictive": "model predictive control (MPC)",
    "r.m.s.": "root mean square",
    "std": "standard deviation",
    "twin": "the fast model of the turbine, which stands in for OpenFAST",
}
_IN_EITHER_CASE = ("AEP", "CNR", "DEL", "MBART", "UKF", "VAD")
"""Plugins and metrics have these in their names."""

CHANNELS = {
    "Azimuth": "rotor azimuth",
    "B1RootMxr": "blade root moment, edgewise",
    "B1RootMyr": "blade root moment, flapwise",
    "B1TipTDxr": "blade tip deflection, flapwise",
    "BldPitch": "blade pitch",
    "FFRate": "pitch rate from feedforward",
    "GenPwr": "electrical power",
    "GenSpeed": "generator speed",
    "GenTq": "generator torque",
    "LidarTrust": "trust in the lidar, from 0 to 1",
    "LidarValid": "share of the latest shot's gates that are valid",
    "LSShftMxa": "shaft torque",
    "LSSTipM": "shaft bending moment, resultant",
    "LSSTipMys": "shaft tilting moment",
    "LSSTipMzs": "shaft yawing moment",
    "OoPDefl": "blade tip deflection, out of plane",
    "OpState": "0 producing, 1 normal stop, 2 emergency stop, 3 idling, 4 starting",
    "PitchRate": "pitch rate",
    "PtfmHeave": "platform heave",
    "PtfmPitch": "platform pitch",
    "PtfmRoll": "platform roll",
    "PtfmSurge": "platform surge",
    "PtfmSway": "platform sway",
    "PtfmYaw": "platform yaw",
    "REWSError": "error of the lidar's estimate",
    "REWSLidar": "the lidar's estimate of the wind",
    "REWSValid": "whether the lidar has an estimate",
    "RootM": "blade root moment, resultant",
    "RootMxb": "blade root moment, edgewise",
    "RootMxc": "blade root moment, in plane",
    "RootMyb": "blade root moment, flapwise",
    "RootMyc": "blade root moment, out of plane",
    "RotSpeed": "rotor speed",
    "TipClrnc": "distance from blade tip to the tower's axis",
    "TipGap": "tip clearance, from the nearest blade tip to the tower's surface",
    "TTDspFA": "tower top displacement, fore-aft",
    "TTDspSS": "tower top displacement, side to side",
    "TwrBsM": "tower base moment, resultant",
    "TwrBsMxt": "tower base moment, side to side",
    "TwrBsMyt": "tower base moment, fore-aft",
    "Wind1VelX": "hub-height wind, longitudinal",
    "Wind1VelY": "hub-height wind, lateral",
    "Wind1VelZ": "hub-height wind, vertical",
}
"""A blade's number may follow a name."""

_WORD = re.compile(r"r\.m\.s\.|[^\W_]+")


def _spelt(word: str) -> str:
    return word.upper() if word.upper() in _IN_EITHER_CASE else word


def meaning(word: str) -> str:
    """Empty for a word that needs none, or that is not known."""
    if line := fairlead_of(word):
        return f"tension at the fairlead of mooring line {line}"
    return ABBREVIATIONS.get(word) or CHANNELS.get(re.sub(r"[123]$", "", word), "")


def terms_in(texts: Iterable[str]) -> dict[str, str]:
    """With their meanings, in the order of their first use."""
    words = dict.fromkeys(_spelt(word) for text in texts for word in _WORD.findall(text))
    return {word: found for word in words if (found := meaning(word))}
