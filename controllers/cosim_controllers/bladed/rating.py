"""Brings a case's rating to a controller library, or says what cannot reach it."""

import math
from collections.abc import Collection

import numpy as np

from cosim.api import Component, DeckFile, Scratch, Signals, Turbine

RECORDS = {
    "power_kw": (13, 22),
    "rotor_speed_rpm": (18, 19, 22),
    "min_rotor_speed_rpm": (17,),
    "fine_pitch_deg": (5, 6),
    "pitch_rate_limit_deg_s": (8, 9),
    "peak_shaving": (),
}
"""Where the swap array holds each key that bears on a controller."""
_ENTRIES = {13: "VS_RtPwr", 19: "PC_RefSpd", 17: "VS_MinOMSpd", 5: "PC_FinePit", 9: "PC_MaxRat"}
"""ROSCO reads none of those records, but has these entries in the same units."""


def changed_records(turbine: Turbine) -> dict[int, float]:
    keys, rated = turbine.deck.overridden_rating, turbine.rated_records
    return {record: rated[record] for key in keys for record in RECORDS.get(key, ())}


def _differs(file: DeckFile, record: int, value: float, tolerance: float) -> bool:
    return not math.isclose(file.number(_ENTRIES[record]), value, rel_tol=tolerance, abs_tol=1e-5)


def _minimum_pitch(file: DeckFile, turbine: Turbine, own: list[float]) -> dict[str, list[float]]:
    """ROSCO's table, with the pitch that holds the thrust at the steady curves' peak.

    What its `own` table asks in low wind, for the sake of power, stays.
    """
    steady, rotor, wind = turbine.steady, turbine.rotor_map, np.arange(3, 25.1, 0.25)
    lowest = int(np.argmin(own))
    pitch = np.interp(wind, file.numbers("PS_WindSpeeds")[: lowest + 1], own[: lowest + 1])
    if turbine.rating.peak_shaving < 1:
        falling = np.maximum.accumulate(rotor.thrust[:, ::-1], axis=1)
        limit = steady.at(steady.rated_wind_speed).thrust
        held = np.interp(
            wind, rotor.wind_speed, [np.interp(limit, x, rotor.pitch[::-1]) for x in falling]
        )
        below = np.interp(wind, steady.wind_speed, steady.pitch)
        pitch = np.maximum(pitch, np.where(wind <= steady.rated_wind_speed, below, held))
    return {"PS_WindSpeeds": wind.tolist(), "PS_BldPitchMin": pitch.round(5).tolist()}


def rosco_entries(file: DeckFile, turbine: Turbine) -> dict[str, float | list[float]]:
    """What to change in ROSCO's parameter file. Its gains and its shutdown limits stay."""
    new = {
        _ENTRIES[record]: value
        for record, value in changed_records(turbine).items()
        if record in _ENTRIES and _differs(file, record, value, 1e-3)
    }
    power, speed = (new.get(x, file.number(x)) / file.number(x) for x in ("VS_RtPwr", "PC_RefSpd"))
    factors = dict.fromkeys(("VS_RtTq", "VS_ArSatTq", "VS_MaxTq"), power / speed)
    entries: dict[str, float | list[float]] = {
        label: [factor * x for x in file.numbers(label)]
        for label, factor in (factors | {"VS_RefSpd": speed, "PRC_GenSpeeds": speed}).items()
        if factor != 1 and label in file
    }
    if "PC_MaxRat" in new:
        new["PC_MinRat"] = -new["PC_MaxRat"]
    table = file.numbers("PS_BldPitchMin")
    if (fine := new.get("PC_FinePit")) is not None:
        new["PC_MinPit"], before = fine, file.number("PC_FinePit")
        entries["PS_BldPitchMin"] = table = [fine if x <= before else x for x in table]
    if "peak_shaving" in turbine.deck.overridden_rating:
        table = table if file.number("PS_Mode") else [math.radians(turbine.rating.fine_pitch_deg)]
        columns = _minimum_pitch(file, turbine, table)
        entries |= columns | {"PS_Mode": 1, "PS_BldPitchMin_N": len(columns["PS_WindSpeeds"])}
    return entries | new


def rosco_disagreements(file: DeckFile, turbine: Turbine, stated: Collection[str]) -> list[str]:
    """`stated` are the entries that the case sets itself, in upper case."""
    found, rated, overridden = [], turbine.rated_records, turbine.deck.overridden_rating
    for key, records in RECORDS.items():
        asked = key in overridden or key in ("power_kw", "rotor_speed_rpm", "fine_pitch_deg")
        found += [
            f"ROSCO's {_ENTRIES[n]} is {file.number(_ENTRIES[n]):.5g}, but 'rating.{key}' means "
            f"{rated[n]:.5g}, and the start, the actuator and other controllers go by that. Set "
            "it under 'rating' alone."
            for n in records
            if asked and n in _ENTRIES and _differs(file, n, rated[n], 0.01)
        ]
    if "peak_shaving" in overridden and any(label.startswith("PS_") for label in stated):
        found.append("'parameters' sets ROSCO's minimum pitch, in place of 'rating.peak_shaving'.")
    density = turbine.aerodynamics.air_density
    if not math.isclose(own := file.number("WE_RhoAir", default=density), density, rel_tol=0.01):
        found.append(
            f"ROSCO's parameters stay as they are for air of {own:g} kg/m³ (WE_RhoAir), but the "
            f"turbine's is {density:g}. The 'parameters' of 'feedback: rosco' can change them."
        )
    return found


def not_told(turbine: Turbine) -> list[str]:
    """For a library that is not ROSCO."""
    found = []
    for key, before in turbine.deck.overridden_rating.items():
        may_describe = before is None and key in ("power_kw", "rotor_speed_rpm")
        if key in RECORDS and before != getattr(turbine.rating, key) and not may_describe:
            records = " and ".join(map(str, RECORDS[key]))
            how = f"only in swap record {records}, if it reads that" if records else "in no way"
            found.append(f"the library learns of 'rating.{key}' {how}. See to its own parameters.")
    return found


class HeldRating(Component):
    """The mean power and speed that a library holds while it pitches, once it has settled."""

    count: Scratch[int] = 0
    power: Scratch[float] = 0.0
    speed: Scratch[float] = 0.0

    def __init__(self, turbine: Turbine) -> None:
        self.turbine, self.pitched = turbine, math.radians(turbine.rating.fine_pitch_deg + 8)

    def __call__(self, signals: Signals) -> None:
        if signals.sensors.time > 40 and signals.demand.collective_pitch > self.pitched:
            self.count += 1
            self.power += (signals.sensors.power / 1e3 - self.power) / self.count
            self.speed += (signals.sensors.rotor_speed * 30 / math.pi - self.speed) / self.count

    def warnings(self) -> list[str]:
        rating, overridden = self.turbine.rating, self.turbine.deck.overridden_rating
        return [
            f"the library held {held:.4g}, where 'rating.{key}' says {getattr(rating, key):g}."
            for key, held in {"power_kw": self.power, "rotor_speed_rpm": self.speed}.items()
            if key in overridden
            and self.count > 400
            and abs(held / getattr(rating, key) - 1) > 0.05
        ]
